import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('a sound clip', () => {
  test('is given a path by a shape, a stroke and a recording, where it is heard', async () => {
    const path = join(folder, 'placed.spindrift');
    const clips = [{ sound: 'palette:breath', loop: true, duration: 600 }];
    writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, tracks: [{ rotate: 90 }], clips }));
    const { page, state } = await openWindow({ args: [path] });
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const azimuths = () => state().piece.clips[0].lanes?.azimuth?.map(({ value }) => Math.round(value / 10) * 10 + 0);
    const space = page.getByRole('application', { name: /^The loudspeakers/ });
    await goToPage(page, 'Timeline');
    await page.keyboard.press(']');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await press('Plan');
    const fields = (name) => page.getByRole('textbox', { name, exact: true }).count();
    // The sound is mono.
    expect([await fields('Distance'), await fields('Width')]).toEqual([1, 0]);

    await page.getByLabel('Path', { exact: true }).selectOption('circle');
    await typeInto(page.getByLabel('Turns'), -2);
    await eventually(() => expect(azimuths()).toEqual([0, -720]));

    await press('Draw');
    await dragOver(space, [
      [0.5, 0.25],
      [0.7, 0.5],
      [0.5, 0.75],
      [0.3, 0.5],
    ]);
    await eventually(() => expect([azimuths()[0], azimuths().at(-1)]).toEqual([-90, 180]));
    const drawn = azimuths();

    await press('Record');
    await dragOver(space, [[0.7, 0.5]], () => eventually(() => expect(azimuths()).not.toEqual(drawn)));
    await eventually(() => expect([azimuths()?.includes(0), azimuths()?.at(-1)]).toEqual([true, 180]));
    await page.keyboard.press('Control+Z');
    await eventually(() => expect(azimuths()).toEqual(drawn));
  });
});
