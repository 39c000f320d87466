import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

const lane = (...pairs) => pairs.map(([time, value]) => ({ time, value }));

describeWindow('the Mixer view', () => {
  test('mixes a piece of 200 tracks while it plays', async () => {
    const path = join(folder, 'many.spindrift');
    const tracks = Array.from({ length: 200 }, () => ({}));
    tracks[1] = { lanes: { gain: lane([0, 0.5], [100, 0.25]), muted: lane([0, false], [9, true]) } };
    const clips = [{ sound: 'palette:breath', loop: true, duration: 600 }];
    writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, tracks, clips }));
    const { page, state, signal } = await openWindow({ args: [path] });
    const track = (index) => state().piece.tracks[index];
    const field = (name) => page.getByLabel(name, { exact: true });
    await goToPage(page, 'Mixer');

    // A control with a lane shows the lane, and moves it.
    expect(await field('Gain of track 2').inputValue()).toBe('-6.02');
    await typeInto(field('Gain of track 2'), 0);
    await eventually(() => expect(track(1).lanes.gain).toEqual(lane([0, 1], [100, 0.5])));
    await page.keyboard.press('m');
    await eventually(() => expect(track(1).lanes.muted).toEqual(lane([0, true], [9, true])));
    expect(await page.getByRole('slider', { name: /^Fader of/ }).count()).toBeLessThan(20);

    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Space');
    await eventually(() => expect(signal('strips').tracks[0]).toBeGreaterThan(0));
    await eventually(() => expect(signal('spectra').map(({ strip }) => strip)).toContain(0));
    await dragOver(field('Fader of track 1'), [
      [0.5, 0.3],
      [0.5, 0.59],
    ]);
    await eventually(() => expect(track(0).gain).toBeCloseTo(0.25, 1));

    await field('EQ curve').dblclick();
    await dragOver(field('Band 1'), [
      [0.5, 0.5],
      [5, -2],
    ]);
    await eventually(() => expect(track(0).eq[0].gain).toBeGreaterThan(2));
    expect(track(0).eq[0].frequency).toBeGreaterThan(1000);
    await page.keyboard.press('Control+z');
    await eventually(() => expect(track(0).eq[0].gain).toBeCloseTo(1, 1));
    await field('Band 1').press('Delete');
    await eventually(() => expect(track(0).eq).toBeUndefined());

    await field('Room of track 1').selectOption('church');
    await page.getByRole('button', { name: /^Church/ }).click();
    await typeInto(field('Name of the room'), 'Nave');
    await eventually(() => expect(track(0).room).toBe('Nave'));
    await field('Remove the room').click();
    await eventually(() => expect(track(0).room).toBeUndefined());

    // What is typed replaces a value that its lane is moving.
    await field('Gain of track 2').click();
    const shown = await field('Gain of track 2').inputValue();
    await eventually(async () => expect(await field('Gain of track 2').inputValue()).not.toBe(shown));
    await page.keyboard.type('3');
    expect(await field('Gain of track 2').inputValue()).toBe('3');
  });
});
