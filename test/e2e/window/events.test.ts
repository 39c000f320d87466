import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

async function openList(name: string, rows: string[], width?: number) {
  writeFileSync(join(folder, name), ['time,file,rate,azimuth,distance', ...rows].join('\n'));
  const opened = await openWindow({ args: [name], width });
  await goToPage(opened.page, 'Timeline');
  await opened.page.keyboard.press(']');
  await opened.page.keyboard.press('e');
  await opened.page.getByRole('row').nth(1).waitFor();
  return opened;
}

/** Between two places in a view, given as shares of its width and height. */
async function drag(page: Page, view: string, from: number[], to: number[], beforeRelease = async () => {}) {
  const { x, y, width, height } = await page.getByRole('application', { name: view }).boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await beforeRelease();
  await page.mouse.up();
}

/** Where the one selected event is marked in a view. */
function markIn(page: Page, view: string) {
  const marks = page.getByRole('application', { name: view }).locator('canvas').last();
  return marks.evaluate((canvas: HTMLCanvasElement) => {
    const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const top = data.findIndex((value, at) => at % 4 === 3 && value > 0) >> 2;
    return [((top % width) + 2) / width, (top / width + 4) / height];
  });
}

const column = (page: Page, number: number) => page.locator(`[role=gridcell]:nth-child(${number})`).allTextContents();
const [SOUND, TIME, RATE, GAIN, AZIMUTH] = [2, 3, 5, 6, 7];

describeWindow('the Events page', () => {
  test('selects in each view, edits by drag, key, number and rule, and undoes', async () => {
    const rows = [0, 1, 2, 3].map((at) => `${at},palette:wood,${0.25 * 2 ** at},${60 * at - 90},2`);
    const { page, state } = await openList('four.csv', rows);
    const shows = (number: number, cells: string) =>
      eventually(async () => expect((await column(page, number)).join(' ')).toBe(cells));
    const selected = (count: number) =>
      eventually(async () => expect(await page.getByRole('row', { selected: true }).count()).toBe(count));

    await page.getByRole('row').nth(1).click();
    const inTime = await markIn(page, 'Events in time');
    await drag(page, 'Events in time', inTime, [inTime[0] + 0.42, inTime[1] + 0.02]);
    await shows(RATE, '0.500 0.250 1.000 2.000');
    expect(await page.getByRole('row', { selected: true }).getAttribute('aria-rowindex')).toBe('3');
    await page.keyboard.press('Control+z');
    await shows(TIME, '0.000 1.000 2.000 3.000');
    expect(state().history.undo).toBeNull();

    const inSpace = await markIn(page, 'Events in space');
    await page.keyboard.press('Control+Shift+a');
    await drag(page, 'Events in space', inSpace, [inSpace[0] + 0.1, inSpace[1] - 0.1]);
    await eventually(async () => expect((await column(page, AZIMUTH))[0]).not.toBe('-90.0'));
    expect(state().history.undo).toBe('move 1 event');
    await page.keyboard.down('Shift');
    await drag(page, 'Events in space', [0.98, 0.02], [0.52, 0.9]);
    await page.keyboard.up('Shift');
    await selected(3);

    await drag(page, 'Events in time', [0.99, 0.01], [0.55, 0.9]);
    await selected(2);
    await typeInto(page.getByLabel('Rate', { exact: true }), 2);
    await shows(RATE, '0.250 0.500 2.000 4.000');
    for (const key of [',', ',', 'f']) await page.keyboard.press(key);
    await shows(GAIN, '0.0 0.0 -2.0 -32.0');
    await page.keyboard.press('h');
    await page.locator('body').press('Delete');
    await shows(RATE, '0.250 0.500');
    await page.keyboard.press('Control+z');
    await selected(2);

    await page.keyboard.press('n');
    await page.getByText('2 events match').waitFor();
    await typeInto(page.getByLabel('Value'), 0.3);
    await page.getByText('1 event matches').waitFor();
    await page.getByRole('button', { name: 'Layer' }).click();
    await page.getByLabel('Sound', { exact: true }).selectOption('palette:glass');
    await page.getByRole('button', { name: 'Apply' }).click();
    await shows(SOUND, 'wood glass wood wood wood');
    await page.getByRole('button', { name: 'Save the rules…' }).click();
    await chooseFile(page, 'mine');
    await page.getByText('The rules were saved').waitFor();
    expect(JSON.parse(readFileSync(join(folder, 'mine.json'), 'utf8')).rules).toMatchObject([{ action: 'layer' }]);
    await page.getByRole('button', { name: 'Remove the rule' }).click();
    await page.getByRole('button', { name: 'Open rules…' }).click();
    await chooseFile(page, join(folder, 'mine.json'));
    await page.getByText('2 events match').waitFor();

    await page.getByLabel('Clip', { exact: true }).selectOption({ index: 0 });
    await eventually(async () => expect((await column(page, SOUND)).length).toBeGreaterThan(5));
    await page.getByRole('grid').press('End');
    await page.keyboard.press('Delete');
    await page.getByText('was frozen onto track 2').waitFor();
    await eventually(async () => expect(await page.getByLabel('Clip', { exact: true }).inputValue()).toBe('clip-2'));
  });

  test('does what it shows: units, Escape, a typed number, a double-click, the start, trims, paths and the sketch', async () => {
    const { page, state } = await openList(
      'three.csv',
      ['0.05,palette:wood,1,-60,2', '1,palette:wood,2,0,2', '2,palette:wood,0.5,60,2'],
      1100,
    );
    const shows = (number: number, cells: string) =>
      eventually(async () => expect((await column(page, number)).join(' ')).toBe(cells));
    const field = (label: string) => page.getByLabel(label, { exact: true });
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

    await page.getByRole('row').nth(2).click();
    const second = await markIn(page, 'Events in time');
    await drag(page, 'Events in time', second, [second[0] + 0.2, second[1]], () => page.keyboard.press('Escape'));
    await page.getByRole('row').nth(1).click();
    await typeInto(field('Rate'), -1);
    await page.getByText('Rate: "-1" was not taken').waitFor();
    await typeInto(field('Time'), '3 Hz');
    await page.getByText('"Hz" is not a unit that fits here').waitFor();
    expect(state().history.undo).toBeNull();

    await field('Time').fill('20 ms');
    await drag(page, 'Events in time', second, second);
    await shows(TIME, '0.020 1.000 2.000');
    expect(await page.getByRole('row', { selected: true }).getAttribute('aria-rowindex')).toBe('3');
    await page.keyboard.press('Control+a');
    for (const key of ['Shift+ArrowLeft', 'Shift+ArrowLeft', ',']) await page.keyboard.press(key);
    await shows(GAIN, '-1.0 -1.0 -1.0');
    await shows(TIME, '0.000 0.980 1.980');

    await page.keyboard.press('n');
    await field('Field to change').selectOption('gain');
    await page.getByText('1 event matches').waitFor();
    await page.getByRole('button', { name: 'Apply' }).dblclick();
    await page.getByRole('row').nth(1).click();
    await field('Filter').selectOption('lowpass');
    await typeInto(field('Frequency'), '2 kHz');
    await page.getByRole('gridcell', { name: 'LP 2000' }).waitFor();
    await shows(GAIN, '-1.0 -1.0 -7.0');

    await typeInto(field('Room'), 'nave');
    await typeInto(field('Send'), '50 %');
    await press('End point');
    await typeInto(field('Azimuth of the point'), 30);
    await typeInto(field('Azimuth'), -70);
    await eventually(async () => expect(await field('Azimuth of the point').inputValue()).toBe('20'));
    await page.getByRole('gridcell', { name: '-6.0' }).waitFor();

    // With its end where the second event is, the point can be found by that event's mark.
    await typeInto(field('Azimuth of the point'), 0);
    await page.getByRole('row').nth(2).click();
    const end = await markIn(page, 'Events in space');
    await page.getByRole('row').nth(1).click();
    await eventually(async () => expect(await field('Azimuth of the point').inputValue()).toBe('0'));
    await drag(page, 'Events in space', end, [end[0] + 0.2, end[1] + 0.05]);
    await eventually(() => expect(state().history.undo).toBe('move a point of 1 event'));
    await shows(AZIMUTH, '-70.0 0.0 60.0');

    await goToPage(page, 'Timeline');
    await typeInto(field('Length'), '0:01.5');
    await goToPage(page, 'Events');
    await page.getByText('Trimmed: heard from 0 s to 1.5 s').waitFor();
    await page.getByRole('row').nth(3).click();
    // The last event begins at 1.98 s and lasts 1.6 s, and the plot reaches its end.
    expect((await markIn(page, 'Events in time'))[0]).toBeLessThan(0.7);
    await page.keyboard.press(',');
    await page.getByText('lie outside the clip’s trims').waitFor();

    await goToPage(page, 'Shape');
    await page.keyboard.press('t');
    await eventually(() => expect(state().piece.clips).toHaveLength(2));
    await goToPage(page, 'Events');
    expect(await field('Clip').inputValue()).toBe(state().piece.clips[1].id);
  });

  test('takes the events that a thinned picture leaves out', async () => {
    const rows = Array.from({ length: 45_000 }, (_, at) => `${at / 100},palette:wood,${at % 3 ? 0.5 : 2},0,2`);
    const { page, state } = await openList('many.csv', rows);
    await drag(page, 'Events in time', [0.995, 0.45], [0.01, 0.01]);
    await page.keyboard.press('Delete');
    await eventually(() => expect(state().piece.clips[0].content.eventCount).toBe(30_000));
    await page.getByText('30,000 events').waitFor();
    await page.getByRole('grid').press('End');
    await page.getByRole('row', { selected: true }).getByText('449.990').waitFor();
  });
});
