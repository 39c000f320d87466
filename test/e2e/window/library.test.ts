import { copyFileSync, linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, dropFiles, eventually, goToPage, openWindow } from '../../rigs/window';

describeWindow('the browser', () => {
  test('finds a sound among thousands, and gives sounds and presets to the sketch and the timeline', async () => {
    const corpus = join(folder, 'corpus');
    mkdirSync(corpus);
    const wood = shippedPath('presets', 'sounds', 'wood.wav');
    for (const name of ['Étude.wav', '0.wav', '1.wav', '2.wav']) copyFileSync(wood, join(corpus, name));
    for (let take = 3; take < 3000; take++) linkSync(join(corpus, `${take % 3}.wav`), join(corpus, `${take}.wav`));
    const { page, state } = await openWindow({ args: ['spiral'] });
    await goToPage(page, 'Timeline');
    const browser = page.getByRole('complementary', { name: 'Browser' });
    const rows = browser.getByRole('option');
    const lanes = page.getByRole('application', { name: 'Clips' });

    await browser.getByRole('button', { name: 'Add a folder…' }).click();
    await chooseFile(page, corpus);
    await browser.getByText('3,001').waitFor();
    expect(await rows.count()).toBeLessThan(40);
    await page.keyboard.press('Control+f');
    await page.keyboard.type('etude corp');
    const found = rows.filter({ hasText: /Étude[\d.]+ s/ });
    await found.locator('polygon').waitFor();
    await found.dragTo(lanes);
    await eventually(() => expect(state().piece.clips[1]).toMatchObject({ name: 'Étude', kind: 'sound' }));

    await dropFiles(page.locator('.status'), wood);
    await eventually(() => expect(state().library.files).toEqual([expect.stringMatching(/wood\.wav$/)]));

    await browser.getByRole('button', { name: 'Presets' }).click();
    await rows.filter({ hasText: 'Implosion' }).dragTo(lanes);
    await eventually(() => expect(state().piece.clips[2]).toMatchObject({ name: 'Implosion', kind: 'generator' }));
    await rows.filter({ hasText: 'Implosion' }).dblclick();
    await eventually(() => expect(state().sketch.name).toBe('Implosion'));
    await lanes.waitFor({ state: 'detached' });

    await browser.getByRole('searchbox').fill('spiral');
    await eventually(async () => expect(await rows.first().getByRole('heading').textContent()).toBe('Spiral'));

    await browser.getByRole('button', { name: 'Sounds' }).click();
    await browser.getByRole('searchbox').fill('2999');
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await eventually(() => expect(state().sketch.settings.sound).toBe(join(corpus, '2999.wav')));

    await page.keyboard.press('Control+b');
    await browser.getByRole('button', { name: 'Show the browser' }).waitFor();
  });
});
