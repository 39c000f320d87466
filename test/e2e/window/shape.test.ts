import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEnvelope } from '../../../core/generators/kits/locus/curves';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder } from '../../rigs/command-line';
import { describeWindow, dropFiles, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

/** Points are fractions of the element, from its top left. */
async function drag(page, target, ...points) {
  const { x, y, width, height } = await target.boundingBox();
  for (const [index, [across, down]] of points.entries()) {
    await page.mouse.move(x + across * width, y + down * height, { steps: index === 0 ? 1 : 5 });
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

function dropDragged(page, kind, value) {
  return page.locator('.shape-page').evaluate(
    (element, [type, data]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.setData(type, data);
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [`application/x-spindrift-${kind}`, value],
  );
}

describeWindow('the Shape page', () => {
  test('shapes a group by drawing, by its controls and by dropping', async () => {
    const { page, state } = await openWindow();
    const labelled = (label) => page.getByLabel(label, { exact: true });
    const settled = (settings) => eventually(() => expect(state().sketch.settings).toMatchObject(settings));
    const picture = () => labelled('Events against time and rate').evaluate((canvas) => canvas.toDataURL());

    await labelled('Coordinates').selectOption('cartesian');
    await labelled('Z extent drawing').waitFor();
    expect(await page.locator('.curve-plot').count()).toBe(12);
    const overflow = (box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
    expect(await page.locator('.dimensions').evaluate(overflow)).toEqual([0, 0]);

    // Its mult is 0, so the stroke brings one with it, and both are undone together.
    await drag(page, labelled('Z position drawing'), [0.01, 0.97], [0.5, 0], [1, 1]);
    await eventually(() => {
      const { position } = state().sketch.settings.z;
      expect(position.mult).toBe(10);
      expect([0, 0.25, 0.5, 1].map(createEnvelope(position)).map((height) => Math.round(4 * height))).toEqual([
        0, 2, 4, 0,
      ]);
    });
    expect(await labelled('Z position scale').innerText()).toBe('10 m\n5 m\n0 m');
    await page.keyboard.press('Control+z');
    await settled({ coordinates: 'cartesian', z: { position: { mult: 0, curve: 'rise' } } });
    await page.keyboard.press('ArrowUp');
    await settled({ z: { position: { mult: 10, curve: expect.arrayContaining([0.063]) } } });

    const before = await picture();
    await labelled('Rate position curve').selectOption('arch');
    await labelled('Rate position invert').click();
    await labelled('Rate zones on').click();
    await labelled('Rate zones settings').click();
    await typeInto(labelled('Rate zones skew'), '0,5');
    await labelled('Rate zones settings').click();
    await typeInto(labelled('Gain'), '-20 dB');
    await settled({ gain: 0.1, rate: { position: { curve: 'arch', invert: true }, zones: { on: true, skew: 0.5 } } });
    await eventually(async () => expect(await picture()).not.toBe(before));
    await labelled('Length in').selectOption('events');
    await typeInto(labelled('Events'), 120);
    await page.getByText(/^120 events/).waitFor();

    await typeInto(labelled('Rate position mult'), -0.3);
    await settled({ rate: { position: { mult: -0.3 } } });
    await drag(page, labelled('Rate position mult'), [0.5, 0.5], [0.5, 3], [0.5, 8]);
    await typeInto(labelled('Attack'), 0.01);
    await settled({ attack: 0.01 });
    expect(await page.getByRole('alert').filter({ hasText: 'was not changed' }).count()).toBe(1);
    expect(state().sketch.content.problem).toBeNull();

    await dropDragged(page, 'sound', 'palette:thud');
    await settled({ sound: 'palette:thud' });
    await dropFiles(page.locator('.launch'), shippedPath('presets', 'sounds', 'wood.wav'));
    await settled({ sound: expect.stringMatching(/wood\.wav$/) });
    writeFileSync(join(folder, 'notes.wav'), 'This is not a sound, whatever its name says.');
    await dropFiles(page.locator('.launch'), join(folder, 'notes.wav'));
    await page.getByRole('alert').filter({ hasText: 'notes.wav' }).waitFor();
    await settled({ sound: expect.stringMatching(/wood\.wav$/) });

    await labelled('List all settings').click();
    await labelled('All settings').getByLabel('Delay by distance').click();
    await settled({ distanceDelay: true });
  }, 120_000);

  test('fires variations, keeps and recalls one, and puts it on the timeline', async () => {
    const { page, state } = await openWindow({ args: ['swirls'] });
    const card = (number) => page.getByRole('listitem', { name: `Variation ${number}`, exact: true });
    for (const number of [2, 3]) {
      await page.keyboard.press('Space');
      await card(number).waitFor();
    }
    await page.keyboard.press('k');
    await card(3).getByRole('button', { name: 'Keep', pressed: true }).waitFor();
    await page.keyboard.press(']');
    await eventually(() => expect(state().sketch.seed).toBe(state().variations[1].seed));
    await card(1).getByLabel('Recall').click();
    await eventually(() => expect(state().sketch.seed).toBe(1));
    await card(2).getByLabel('Delete').click();
    await card(2).waitFor({ state: 'detached' });

    await page.keyboard.press('t');
    await eventually(() => expect(state().piece.clips[1]).toMatchObject({ name: 'Spiral', seed: 1, track: 1 }));
    await page.keyboard.press('r');
    await page.locator('.time-playhead').waitFor();
    await page.keyboard.press('s');
    await page.locator('.time-playhead').waitFor({ state: 'hidden' });
  }, 120_000);

  test('edits a clip of the piece, and falls back to the sketch when that is frozen', async () => {
    const { page, state } = await openWindow({ args: ['swirls'] });
    const heading = page.locator('.shape-bar h2');
    async function shapeTheClip() {
      await goToPage(page, 'Timeline');
      await page.getByLabel('Clips', { exact: true }).focus();
      await page.keyboard.press('Control+a');
      await page.keyboard.press('Enter');
      await heading.getByText('Clip of the piece').waitFor();
    }
    await shapeTheClip();
    await typeInto(page.getByLabel('Seconds', { exact: true }), 3);
    await eventually(() => expect(state().piece.clips[0].settings.seconds).toBe(3));
    expect(state().sketch.settings.seconds).toBe(16);
    await page.getByRole('button', { name: 'Sketch', exact: true }).click();
    await heading.getByText('Sketch').waitFor();

    await shapeTheClip();
    await goToPage(page, 'Timeline');
    await page.keyboard.press('f');
    await eventually(() => expect(state().piece.clips[0].kind).toBe('events'));
    await goToPage(page, 'Shape');
    await page.getByText('has gone or is frozen').waitFor();
    await heading.getByText('Sketch').waitFor();
  }, 120_000);
});
