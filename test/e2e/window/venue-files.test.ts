import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { SAMPLES } from '../../core/space/formats/samples';
import { folder, succeed } from '../../rigs/command-line';
import {
  chooseFile,
  describeWindow,
  dropFiles,
  eventually,
  goToPage,
  openWindow,
  pickMenu,
  typeInto,
} from '../../rigs/window';

describeWindow('a venue’s file', () => {
  test('is dropped, pasted or chosen, put right in the preview, and exported, whatever page is on show', async () => {
    const { page, state } = await openWindow();
    const dialog = page.getByRole('dialog');
    const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();
    const accepted = async (name: string, places: number[][]) => {
      await press('Use this layout');
      await eventually(() => expect(state().layout.name).toBe(name));
      expect(state().layout.speakers.map(({ azimuth, elevation }) => [azimuth, elevation])).toEqual(places);
      await dialog.waitFor({ state: 'detached' });
    };

    writeFileSync(join(folder, 'loft.json'), SAMPLES.iem);
    await dropFiles(page.locator('.status'), join(folder, 'loft.json'));
    await dialog.getByText('IEM JSON · 2 loudspeakers').waitFor();
    await press('A quarter turn to the right');
    await press('Mirror');
    await dialog.locator('title', { hasText: 'azimuth 180.0°' }).first().waitFor({ state: 'attached' });
    await accepted('Loft', [
      [-45, 0],
      [180, 45],
    ]);

    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', '1\t4\t0\t1,5\n2\t0\t2\t3,5\n');
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    });
    await dialog.getByText('columns assumed').waitFor();
    await dialog.getByLabel('Column 2').selectOption('skip');
    await dialog.getByRole('alert').getByText('No columns give the positions').waitFor();
    await dialog.getByLabel('Column 2').selectOption('x');
    await dialog.getByLabel('x points').selectOption('front');
    await dialog.getByText('your choice').waitFor();
    await dialog.getByLabel('y points').selectOption('left');
    await typeInto(dialog.getByLabel('Ear height'), 1.5);
    await dialog.getByLabel('Name').fill('<i>Barn</i>');
    await accepted('<i>Barn</i>', [
      [0, 0],
      [-90, 45],
    ]);

    await pickMenu(page, 'Loudspeakers', 'Export the layout…');
    await press('SpatGRIS XML');
    await press('Export…');
    await chooseFile(page, 'barn');
    await page.getByText('Saved barn.xml').waitFor();
    await dialog.waitFor({ state: 'detached' });
    expect(readFileSync(join(folder, 'barn.xml'), 'utf8')).toContain('<SPEAKER_2 ');

    await pickMenu(page, 'Loudspeakers', 'Open a venue’s file…');
    await chooseFile(page, 'barn.xml');
    await dialog.getByText('SpatGRIS XML · 2 loudspeakers').waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+z');
    await eventually(() => expect(state().layout.name).toBe('Loft'));

    await goToPage(page, 'Loudspeakers');
    const units = () => page.getByRole('group', { name: 'Loudspeaker 1', exact: true }).innerText();
    expect(await units()).toMatch(/\bm\b/);
    writeFileSync(join(folder, 'dome.xml'), SAMPLES.spatgris3);
    await dropFiles(page.locator('.status'), join(folder, 'dome.xml'));
    await press('Use this layout');
    await dialog.waitFor({ state: 'detached' });
    await eventually(async () => expect(await units()).not.toMatch(/\bm\b/));

    const index = join(folder, 'index.json');
    succeed('harvest', shippedPath('presets', 'sounds'), '-o', index);
    const ours = { Events: shippedPath('presets', 'rules', 'shorten-low.json'), Corpus: index };
    for (const [name, file] of Object.entries(ours)) {
      await dropFiles(page.locator('.status'), file);
      await page.getByRole('group', { name: 'Pages' }).getByRole('button', { name, pressed: true }).waitFor();
      await dropFiles(page.locator('.status'), join(folder, 'loft.json'));
      await dialog.getByText('IEM JSON · 2 loudspeakers').waitFor();
      await press('Cancel');
    }
  });
});
