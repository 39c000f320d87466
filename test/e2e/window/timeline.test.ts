import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder } from '../../rigs/command-line';
import { describeWindow, dropFiles, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

const settings = { sound: 'palette:wood', seconds: 8 };
const speakers = [-30, 30].map((azimuth, index) => ({ channel: index + 1, azimuth }));
const CLIPS = [
  { id: 'a', start: 2, duration: 6, generator: 'spray', settings },
  { id: 'old', track: 1, start: 4, files: ['palette:chime', 'palette:breath'], madeFor: { speakers } },
  { id: 'lost', track: 2, start: 16, generator: 'spray', settings: { sound: 'nowhere.wav' } },
];

async function openTimeline() {
  const path = join(folder, 'arranged.spindrift');
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 1, clips: CLIPS }));
  const { page, state } = await openWindow({ args: [path] });
  await goToPage(page, 'Timeline');
  const lanes = page.getByRole('application', { name: 'Clips' });
  const view = async () => JSON.parse(await lanes.getAttribute('data-view'));
  await eventually(async () => expect((await view()).width).toBeGreaterThan(0));
  /** A place on the page, `down` pixels into a track and `right` pixels from a time. */
  async function at(time, track, down = 40, right = 0) {
    const [{ x, y }, { from, scale, row, top }] = [await lanes.boundingBox(), await view()];
    return [x + (time - from) * scale + right, y + track * row - top + down];
  }
  async function drag(from, to, beforeRelease = () => {}) {
    await page.mouse.move(...(await from));
    await page.mouse.down();
    await page.mouse.move(...(await to), { steps: 3 });
    await beforeRelease();
    await page.mouse.up();
  }
  const clips = () => state().piece.clips;
  const clip = (id) => clips().find((each) => each.id === id);
  const becomes = (id, fields) => eventually(() => expect(clip(id)).toMatchObject(fields));
  const count = (length) => eventually(() => expect(clips()).toHaveLength(length));
  return { page, state, lanes, view, at, drag, clips, clip, becomes, count };
}

/** Runs in the page. */
function drawingsWhilePlayheadMoves(lanes) {
  let [drawings, moves] = [0, 0];
  const context = lanes.querySelector('canvas').getContext('2d');
  context.reset = () => {
    drawings++;
    CanvasRenderingContext2D.prototype.reset.call(context);
  };
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => ++moves === 8 && resolve(drawings));
    observer.observe(document.querySelector('.timeline-playhead'), { attributeFilter: ['style'] });
  });
}

describeWindow('the timeline', () => {
  test('moves, trims, fades, copies and selects clips with the pointer', async () => {
    const { page, state, lanes, view, at, drag, clips, clip, becomes, count } = await openTimeline();
    await drag(at(5, 0), at(6.03, 2));
    await becomes('a', { start: 3, track: 2 });
    await page.keyboard.press('Control+z');
    await becomes('a', { start: 2, track: 0 });
    await drag(at(5, 0), at(9, 0), () => page.keyboard.press('Escape'));
    await drag(at(2, 0, 40, 2), at(3, 0, 40, 2));
    await becomes('a', { start: 3, offset: 1, duration: 5 });
    await drag(at(8, 0, 40, -2), at(7, 0, 40, -2));
    await becomes('a', { duration: 4 });

    await drag(at(4, 1, 40, 2), at(4.5, 1, 40, 2));
    await becomes('old', { start: 4.5, offset: 0.5 });
    await drag(at(4.5, 1, 19, 4), at(5.5, 1, 19, 4));
    await eventually(() => expect(clip('old').fadeIn).toBeCloseTo(1, 1));
    const { row } = await view();
    await drag(at(5, 0, row - 6), at(5, 0, row + 18));
    await eventually(() => expect(clip('a').gain).toBeCloseTo(0.5, 1));

    await page.keyboard.down('Alt');
    await drag(at(5, 0), at(12, 3));
    await page.keyboard.up('Alt');
    await becomes('clip-1', { start: 10, track: 3, duration: 4 });
    expect([clip('a').start, state().piece.tracks.length]).toEqual([3, 4]);

    await drag(at(1, 0, 5), at(6, 1));
    await page.getByText(/^2 clips/).waitFor();
    await page.keyboard.press('Delete');
    await count(2);
    await page.mouse.click(...(await at(17, 2)));
    await page
      .getByRole('region', { name: 'Clip' })
      .getByText(/nowhere\.wav/)
      .waitFor();

    await dropFiles(lanes, shippedPath('presets', 'sounds', 'thud.wav'));
    await count(3);
    expect(clips()[2]).toMatchObject({ name: 'thud', kind: 'sound', content: { eventCount: 1, problem: null } });
    await page.mouse.dblclick(...(await at(12, 3)));
    await lanes.waitFor({ state: 'detached' });
  });

  test('is worked from the keys, the inspector, the track heads and the ruler', async () => {
    const { page, state, lanes, view, at, drag, clips, clip, becomes, count } = await openTimeline();
    await page.keyboard.press(']');
    await typeInto(page.getByLabel('Fade out'), '0,5');
    await becomes('a', { fadeOut: 0.5 });
    await page.mouse.click(...(await at(5, 0, -10)));
    await eventually(() => expect(state().transport.position).toBe(5));
    for (const [key, isThere] of [
      [',', (time) => time > 4 && time < 5],
      ['.', (time) => time === 5],
    ]) {
      await page.keyboard.press(key);
      await eventually(() => expect(isThere(state().transport.position)).toBe(true));
    }
    await page.keyboard.press('s');
    await becomes('clip-1', { start: 5, offset: 3, duration: 3, fadeOut: 0.5 });
    await eventually(async () => expect(await page.getByLabel('Start', { exact: true }).inputValue()).toBe('5'));
    for (const key of ['r', 'm', 'ArrowDown']) await page.keyboard.press(key);
    await becomes('clip-1', { muted: true, track: 1 });
    expect(clip('clip-1').seed).not.toBe(clip('a').seed);
    for (const key of ['f', 'Control+x']) await page.keyboard.press(key);
    await count(3);
    await page.keyboard.press('Control+v');
    await count(4);
    expect(clips()[3]).toMatchObject({ kind: 'events', start: 5, track: 1 });

    const order = () => [
      state()
        .piece.tracks.map(({ name }) => name.at(-1))
        .join(''),
      clip('a').track,
      clip('old').track,
    ];
    const grip = await page.getByTitle('Drag to move track 1').boundingBox();
    await drag([grip.x + 5, grip.y + 5], [grip.x + 5, grip.y + 3 * grip.height]);
    await eventually(() => expect(order()).toEqual(['231', 2, 0]));
    await page.keyboard.press('Alt+ArrowDown');
    await eventually(() => expect(order()).toEqual(['321', 2, 1]));
    for (const key of ['Control+z', 'Control+z']) await page.keyboard.press(key);
    await eventually(() => expect(order()).toEqual(['123', 0, 1]));

    await typeInto(page.getByLabel('Name of track 2'), '<i>Old</i>');
    await page.getByRole('button', { name: 'Solo track 2' }).click();
    await page.getByLabel('Name of track 1').hover();
    await page.getByRole('button', { name: 'Remove track 1' }).click();
    await eventually(() => expect(state().piece.tracks[0]).toEqual({ name: '<i>Old</i>', muted: false, solo: true }));

    await drag(at(9, 0, -10), at(4, 0, -10));
    await eventually(() => expect(state().transport.loop).toEqual([4, 9]));
    const { scale } = await view();
    await page.keyboard.press('+');
    await eventually(async () => expect((await view()).scale).toBeCloseTo(1.5 * scale));

    await page.keyboard.press('Space');
    await eventually(() => expect(state().transport.playing).toBe(true));
    // A picture that arrives late is drawn once, so the watch is tried again.
    await eventually(async () => expect(await lanes.evaluate(drawingsWhilePlayheadMoves)).toBe(0));
  });
});
