import { join } from 'node:path';
import { soundPath } from '../../../main/material/sound-paths';
import { folder, readChannels } from '../../rigs/command-line';
import { chooseFile, describeWindow, dropFiles, eventually, goToPage, openWindow } from '../../rigs/window';

describeWindow('the Alloy page', () => {
  test('two sounds are dropped, blended, placed, used and convolved', async () => {
    const { page, state } = await openWindow({ args: ['spiral'] });
    const button = (name) => page.getByRole('button', { name, exact: true });
    async function picture(name) {
      await page.locator('.alloy-page[aria-busy=false]').waitFor();
      return page.getByRole('img', { name }).evaluate((canvas) => canvas.toDataURL());
    }
    await goToPage(page, 'Alloy');
    await dropFiles(page.getByRole('region', { name: 'Sound A' }), soundPath('palette:glass'));
    await eventually(() => expect(state().alloy.a).toMatch(/glass.wav$/));
    await page.getByText('1.80 s').waitFor();
    const [grid, result] = [await picture('grid'), await picture('the result')];

    const { x, y, width, height } = await page.getByRole('slider', { name: 'after 000' }).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y - 20, { steps: 4 });
    await page.mouse.up();
    await eventually(() => expect(state().alloy.settings.rule).toBe('1,0.1,0.5,0.9,0.1,0.5,0.8,0.9'));
    await eventually(async () => expect((await picture('grid')) === grid).toBe(false));
    expect((await picture('the result')) === result).toBe(false);
    await page.keyboard.press('Control+z');
    await eventually(async () => expect((await picture('grid')) === grid).toBe(true));

    await page.getByLabel('Round the dome').click();
    await page.getByLabel('Arrangement').waitFor();
    await button('Hear').click();
    await page.locator('.alloy-playhead').first().waitFor({ state: 'attached' });
    await button('To timeline').hover();
    await page.mouse.down();
    await page.mouse.move(700, 300, { steps: 4 });
    await page.locator('.alloy-page').waitFor({ state: 'detached' });
    await page.mouse.move(720, 330, { steps: 4 });
    await page.mouse.up();
    await eventually(() =>
      expect(state().piece.clips.at(-1)).toMatchObject({ name: 'glass × breath', content: { eventCount: 16 } }),
    );

    await goToPage(page, 'Alloy');
    expect(await page.getByLabel('Round the dome').isChecked()).toBe(true);
    await button('Convolve').click();
    await page.getByText('3.00 s').waitFor();
    await button('Save WAV…').click();
    await chooseFile(page, join(folder, 'saved.wav'));
    await page.getByText('Saved saved.wav.').waitFor();
    expect((await readChannels('saved.wav'))[0]).toHaveLength(3 * 48000 - 1);
    await button('Use as source').click();
    await page.getByText('glass ∗ breath').first().waitFor();
    expect(state().sketch.content.problem).toBeNull();
  }, 90_000);
});
