import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

const settings = { sound: 'palette:wood', seconds: 10 };
const clips = [0, 10].map((start) => ({ name: 'Wood', start, duration: 10, generator: 'spray', settings }));

describeWindow('lanes and markers', () => {
  test('are drawn, typed, named and reached by right-click', async () => {
    const path = join(folder, 'drawn.spindrift');
    writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, clips }));
    const { page, state } = await openWindow({ args: [path] });
    await goToPage(page, 'Timeline');
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    const holds = (fields) => eventually(() => expect(state().piece).toMatchObject(fields));
    const points = () => state().piece.tracks[0].lanes?.gain;
    async function addLane(words) {
      await page.keyboard.press('a');
      await typeInto(page.getByLabel('Search the parameters'), words);
    }

    await addLane('track gain');
    const lane = page.getByRole('application', { name: 'Lane Track 1: Gain' });
    await dragOver(lane, [
      [0.4, 0.6],
      [0.48, 0.8],
    ]);
    await eventually(() => expect(points()).toHaveLength(2));
    await typeInto(field('Value'), '-inf');
    await holds({
      tracks: [
        {
          lanes: {
            gain: [
              { time: 0, value: 1 },
              { time: 10, value: 0 },
            ],
          },
        },
      ],
    });
    await dragOver(lane, [
      [0.2404, 0.41],
      [0.2404, 0.7],
    ]);
    await eventually(() => expect(points()[0].curve).toBeLessThan(-1));
    await dragOver(
      lane,
      [
        [0.7, 0.5],
        [0.8, 0.2],
      ],
      async () => {
        // The studio has the point, and so plays it, while the button is still down.
        await eventually(() => expect(points()).toHaveLength(3));
        await page.keyboard.press('Escape');
      },
    );
    await eventually(() => expect(points()).toHaveLength(2));
    await page.keyboard.press(']');
    await page.keyboard.press('Delete');
    await eventually(() => expect(points()).toMatchObject([{ time: 0 }]));

    await dragOver(page.getByRole('group', { name: 'Markers' }), [
      [0.6, 0.5],
      [0.8, 0.5],
    ]);
    await typeInto(field('Name of the marker'), 'Coda');
    await page.getByRole('button', { name: 'Region Coda' }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Make the selection the range to render' }).click();
    const [{ time, end }] = state().piece.markers;
    await holds({ renderRange: { from: time, to: end } });

    const area = page.getByRole('application', { name: 'Clips' });
    await dragOver(area, [
      [0.75, 0.15],
      [0.65, 0.15],
    ]);
    await holds({
      clips: [
        { fadeOut: 2, fadeOutShape: 'equal-power' },
        { start: 8, fadeIn: 2 },
      ],
    });
    await addLane('wood at 0:08 azimuth add');
    await eventually(() => expect(Object.values(state().piece.clips[1].lanes)).toMatchObject([[{ time: 0 }]]));
    await expect(field('Time').inputValue()).resolves.toBe('8');

    await dragOver(area, [[0.2, 0.15]]);
    await page.keyboard.press('Control+a');
    await typeInto(field('Start'), 'coda');
    await typeInto(field('Fade in'), 0);
    await holds({ clips: [{ start: time }, { start: time + 8, fadeIn: 0 }] });

    await page.keyboard.press('g');
    await page.getByLabel('State of the spectrogram').getByText('Up to date').waitFor();
  });
});
