import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AWKWARD_NAMES, awkwardWav } from '../../../bench/mashup/awkward-sounds';
import { heardCredits } from '../../../main/material/pieces/credits-file';
import { loadInput } from '../../../main/material/pieces/load-input';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

const AUTHOR = '<img src=x onerror=alert(1)>';

describeWindow('the Mashup page', () => {
  test('starts a mashup, shows it, is steered by keys, and saves it', async () => {
    const library = join(folder, 'library');
    mkdirSync(library);
    for (const name of AWKWARD_NAMES) writeFileSync(join(library, `rain ${name}.wav`), awkwardWav(name));
    writeFileSync(join(library, 'library.csv'), `file,author\nrain sweep.wav,${AUTHOR}\n`);
    const { page, state, signal } = await openWindow();
    const labelled = (label) => page.getByLabel(label, { exact: true });
    const titles = () => state().mashup.view.pool.map(({ credit }) => credit.title);
    await goToPage(page, 'Mashup');
    expect(await labelled('Go online').isChecked()).toBe(false);
    await page.getByText('Keys and programs').click();
    await typeInto(labelled('Freesound key'), 'a-secret-key');
    await page.getByRole('button', { name: 'Add a library' }).click();
    await chooseFile(page, library);
    await typeInto(labelled('Seed words'), 'rain');
    await eventually(() => expect(state().mashup.choice).toMatchObject({ words: 'rain', libraries: [library] }));
    await page.keyboard.press('Space');
    await eventually(() => expect(signal('insights')?.mashup.sounding.length).toBeGreaterThan(0));
    await page.getByRole('region', { name: 'Pool' }).getByText(AUTHOR).waitFor();
    expect(JSON.stringify(state())).not.toContain('a-secret-key');

    await page.keyboard.press('w');
    await typeInto(page.locator(':focus'), 'harbour');
    await page.getByRole('option', { name: 'harbour', exact: true }).waitFor();
    await eventually(() => expect(titles()).toContain('rain gaps'));
    await labelled('Word').fill('gaps');
    await page.getByRole('button', { name: 'Ban', exact: true }).click();
    await eventually(() => expect(titles()).not.toContain('rain gaps'));
    await page.getByRole('listbox', { name: 'Words of the genome' }).focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('f');
    await eventually(() => expect(state().mashup.view.genome.words[0].favoured).toBe(true));

    await page.keyboard.press('k');
    await chooseFile(page, join(folder, 'kept.spindrift'));
    await eventually(() => expect(heardCredits(loadInput(join(folder, 'kept.spindrift')))).toContain(AUTHOR));
    await page.keyboard.press('Shift+X');
    await eventually(() => expect([state().mashup.status, state().stage.performing]).toEqual(['stopped', null]));
  });
});
