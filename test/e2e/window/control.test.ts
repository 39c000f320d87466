import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { plugIn } from '../../rigs/controllers';
import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('the Stage page', () => {
  test('learns, performs through a reload, and opens the take', async () => {
    const home = mkdtempSync(join(folder, 'home-'));
    const midiPort = join(home, 'cable');
    const cable = plugIn(midiPort);
    writeFileSync(join(home, 'control.json'), JSON.stringify({ format: 'spindrift-control', version: 1, midiPort }));
    const { page, state, signal } = await openWindow({ args: ['guitar-piece'], home });
    const button = (name: string) => page.getByRole('button', { name, exact: true });

    await page.locator('[data-address=gain]').click({ button: 'right' });
    await page.getByRole('status', { name: 'MIDI learn' }).waitFor();
    cable.send(0xb0, 16, 1, 16, 1, 16, 127);
    await page.locator('[data-address=gain][data-midi=mapped]').waitFor();
    cable.send(0xb0, 16, 10);
    await eventually(() => expect(state().sketch.settings.gain).toBeGreaterThan(0.2));

    await goToPage(page, 'Mixer');
    await button('Solo track 1').click({ button: 'right' });
    await page.getByRole('status', { name: 'MIDI learn' }).waitFor();
    cable.send(0x90, 30, 127, 30, 0);
    await page.locator('[aria-label="Solo track 1"][data-midi=mapped]').waitFor();
    cable.send(0x90, 30, 127, 30, 0);
    await eventually(() => expect(state().piece.tracks[0].solo).toBe(true));

    await goToPage(page, 'Stage');
    expect(await page.locator('.toolbar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
    await button('Set-up').click();
    await button('All parameters').click();
    await page.getByLabel('Search the parameters').fill('guitar scatter azimuth');
    await page.getByRole('button', { name: /by hand$/ }).click();
    await typeInto(page.getByRole('group', { name: /^Mapping of .*Scatter/ }).getByLabel('To', { exact: true }), 33);
    await eventually(() => expect(state().piece.mappings.at(-1).range).toEqual([0, 33]));
    cable.send(0xb0, 20, 127);
    await eventually(() => expect(state().piece.clips[0].settings.scatter.azimuth).toBe(33));

    await button('Controls').click();
    await button('Start').click();
    const scene = page.getByRole('status', { name: 'Scene', exact: true });
    const next = await page.getByLabel('Next scene', { exact: true }).textContent();
    cable.send(0xb0, 64, 127, 64, 0);
    await eventually(async () => expect(`Next: ${await scene.textContent()}`).toBe(next));
    await dragOver(page.getByRole('slider', { name: 'Stage level' }), [
      [0.5, 0.2],
      [0.5, 0.7],
    ]);
    await eventually(() => expect(state().stage.level).toBeCloseTo(0.25, 1));

    const { take } = state().stage;
    const before = signal('performance').time;
    await page.reload();
    expect(`Next: ${await scene.textContent()}`).toBe(next);
    expect(state().stage).toMatchObject({ performing: 'piece', take, takes: [] });
    expect(signal('performance').time).toBeGreaterThan(before);
    await eventually(() => expect(signal('load').voices).toBeGreaterThan(0));

    await button('End').click();
    await button('Set-up').click();
    await button('Open').click();
    await button('Don’t save').click();
    await eventually(() => expect(state().piece.clips.map(({ kind }) => kind)).toContain('events'));
    expect(await button('Timeline').getAttribute('aria-pressed')).toBe('true');
    cable.unplug();
  });
});
