import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { peakOf, residue } from '../../native-audio/rig';
import { folder, readChannels, succeed } from '../../rigs/command-line';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse } from '../../rigs/pulse-server';
import {
  chooseFile,
  describeWindow,
  dragOver,
  dropFiles,
  eventually,
  goToPage,
  openWindow,
  pickMenu,
  typeInto,
} from '../../rigs/window';

const SOUND = shippedPath('presets', 'sounds', 'wood.wav');
const sounding = (channels) => channels.flatMap((channel, index) => (peakOf(channel) > 0 ? index + 1 : []));
const peakAt = (channel) => channel.indexOf(channel.reduce((most, sample) => Math.max(most, sample)));
const onset = (channel) => channel.findIndex((sample) => sample !== 0);

describeWindow('a composer with no terminal', () => {
  describeWithPulse('and a device', () => {
    let pulse;
    beforeAll(async () => void (pulse = await startPulse()));
    afterAll(() => pulse.stop());

    test('drops in a sound, shapes and hears it, arranges it, edits a map, saves, reopens and renders', async () => {
      const home = mkdtempSync(join(folder, 'home-'));
      writeFileSync(join(home, 'audio.json'), JSON.stringify({ format: 'spindrift-audio', version: 1, buffer: 4096 }));
      const { page, state, signal } = await openWindow({ home, extraEnv: pulse.env });
      const labelled = (label) => page.getByLabel(label, { exact: true });
      const becomes = (fields) => eventually(() => expect(state()).toMatchObject(fields));
      await pickMenu(page, 'File', 'New piece');
      await labelled('Loudspeaker layout').selectOption('built-in:ring-8');
      await becomes({ piece: { clips: [] }, audio: { channels: 8, opening: false, device: { hostApi: 'ALSA' } } });

      await page.keyboard.press('n');
      await becomes({ sketch: { name: 'Sketch' } });
      await dropFiles(page.locator('.launch'), SOUND);
      await becomes({ sketch: { settings: { sound: expect.stringContaining('dropped') } } });
      for (const [label, value] of Object.entries({
        Seconds: 1,
        'Azimuth position add': 10,
        'Azimuth position mult': 160,
        'Azimuth extent mult': 0,
      }))
        await typeInto(labelled(label), value);
      // From behind to the front, on the right.
      await dragOver(labelled('Azimuth position drawing'), [
        [0.01, 0.02],
        [0.99, 0.98],
      ]);
      await eventually(() => expect(state().sketch.settings.azimuth.position.curve).toBeInstanceOf(Array));

      const channelAt = (wanted) => state().layout.speakers.find(({ azimuth }) => azimuth === wanted).channel;
      const [behind, ahead] = [112.5, 67.5].map(channelAt);
      // On a busy machine the device may drop out, so what it got is judged on a take that it did not.
      await eventually(async () => {
        const recording = await pulse.record();
        await page.keyboard.press('Space');
        await eventually(() => expect(signal('clock').audition).not.toBeNull());
        await eventually(() => expect(signal('clock').audition).toBeNull());
        const heard = await recording.stop();
        for (const azimuth of [-112.5, -67.5]) expect(sounding(heard)).not.toContain(channelAt(azimuth));
        expect(onset(heard[behind - 1])).toBeGreaterThan(0);
        expect(onset(heard[ahead - 1])).toBeGreaterThan(onset(heard[behind - 1]) + 4800);
      });

      const lanes = page.getByRole('application', { name: 'Clips' });
      await page.locator('.variation-picture').first().hover();
      await page.mouse.down();
      const tab = page.getByRole('group', { name: 'Pages' }).getByRole('button', { name: 'Timeline' });
      for (const x of [10, 20, 30]) await tab.hover({ position: { x, y: 10 } });
      for (const x of [30, 2, 1]) await lanes.hover({ position: { x, y: 30 } });
      await page.mouse.up();
      await becomes({ piece: { clips: [{ start: 0, track: 0, seed: state().sketch.seed }] } });

      await goToPage(page, 'Loudspeakers');
      await typeInto(labelled(`Channel of loudspeaker ${behind}`), 12);
      await becomes({ audio: { channels: 12 } });
      await page.getByRole('button', { name: 'Save as a map…' }).click();
      await chooseFile(page, join(folder, 'Our hall'));
      await becomes({ chosenMap: 'own:Our hall' });

      await page.keyboard.press('Control+s');
      await chooseFile(page, join(folder, 'First'));
      await becomes({ document: { path: join(folder, 'First.spindrift'), unsaved: false } });
      await pickMenu(page, 'File', 'New piece');
      await becomes({ piece: { clips: [] } });
      await pickMenu(page, 'File', 'First.spindrift');
      await becomes({ piece: { clips: [{ content: { problem: null } }] } });

      // It is rendered while it plays round a loop.
      await goToPage(page, 'Timeline');
      await dragOver(page.locator('.timeline-ruler'), [
        [0.001, 0.5],
        [0.1, 0.5],
      ]);
      await becomes({ transport: { loop: [0, expect.any(Number)] } });
      await page.keyboard.press('Space');
      await page.keyboard.press('Control+e');
      await page.getByRole('dialog').getByRole('button', { name: 'Render…' }).click();
      await chooseFile(page, join(folder, 'First'));
      await page.getByRole('heading', { name: 'Rendered', exact: true }).waitFor();
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await eventually(() => expect(signal('meters').some(Boolean)).toBe(true));
      expect(state()).toMatchObject({ transport: { playing: true }, document: { unsaved: false } });
      await page.keyboard.press('Control+.');
      await becomes({ transport: { playing: false } });

      const rendered = await readChannels('First.wav');
      expect(sounding(rendered)).toEqual(expect.arrayContaining([ahead, 12]));
      expect(sounding(rendered)).not.toContain(behind);
      succeed('render', 'First.spindrift', '--layout', 'Our hall.json', '-o', 'expected.wav');
      expect(residue(rendered, await readChannels('expected.wav'))).toBe(0);

      await page.keyboard.press('l');
      await becomes({ transport: { loop: null } });
      await eventually(async () => {
        const recording = await pulse.record();
        await page.keyboard.press('Home');
        await page.keyboard.press('Space');
        await becomes({ transport: { playing: true } });
        await becomes({ transport: { playing: false } });
        const heard = await recording.stop();
        const from = peakAt(heard[11]) - peakAt(rendered[11]);
        const laid = rendered.map(({ length }, channel) => heard[channel].subarray(from, from + length));
        expect(laid[11]).toHaveLength(rendered[11].length);
        // The file has 24 bits.
        expect(residue(laid, rendered)).toBeLessThan(1e-6);
      }, 120);
    });
  });
});
