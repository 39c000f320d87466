import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, dragOver, eventually, openWindow, typeInto } from '../../rigs/window';

describeWindow('MorphGun, ASGScan and patching', () => {
  test('steers through a folder, scans a sound, and patches one dimension to another', async () => {
    const library = join(folder, 'library');
    for (const file of ['thud.wav', 'wood.wav', 'crack.wav'])
      cpSync(shippedPath('presets', 'sounds', file), join(library, file));
    const { page, state } = await openWindow();
    const labelled = (label) => page.getByLabel(label, { exact: true });
    const settled = (settings) => eventually(() => expect(state().sketch.settings).toMatchObject(settings));
    const map = () =>
      page
        .locator('.morph-part > :first-child canvas')
        .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());

    await labelled('Generator').selectOption('morphgun');
    await labelled('Corpus').click();
    await page.getByText('A folder of sounds…').click();
    await chooseFile(page, library);
    await page.getByRole('group', { name: 'Descriptors to steer' }).getByText('Pitch').click();
    await labelled('Choice method').selectOption('threshold');
    await settled({ corpus: library, pitch: { on: true }, choice: { method: 'threshold' } });
    await eventually(async () => expect(await labelled('Across').inputValue()).toBe('pitch'));
    const before = await map();
    await labelled('Pitch target curve').selectOption('arch');
    await eventually(async () => expect(await map()).not.toBe(before));

    await labelled('Generator').selectOption('scan');
    await dragOver(page.locator('.scan-view'), [
      [0.75, 0.2],
      [0.25, 0.2],
    ]);
    await settled({ scan: { position: { add: expect.closeTo(0.75, 2), mult: expect.closeTo(-0.5, 2) } } });

    await page.getByRole('button', { name: 'Locus' }).click();
    await labelled('Spread position patch').click();
    await labelled('Spread position follows').selectOption('scan');
    await typeInto(labelled('Spread position to'), 0.5);
    await page.getByText('scan 0 → 0.5').waitFor();
    await labelled('Spread position follows').selectOption('spread');
    await page.getByText('spread cannot follow itself').waitFor();
    await settled({ spread: { position: { follows: 'scan', to: 0.5 } } });
  });
});
