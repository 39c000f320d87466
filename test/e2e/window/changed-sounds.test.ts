import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { library, tone } from '../../main/material/corpus/library';
import { chooseFile, describeWindow, eventually, goToPage, openWindow, pickMenu } from '../../rigs/window';

describeWindow('sounds that change on disk', () => {
  test('are followed by the browser and the Alloy page', async () => {
    const list = 'time,file\n0,Day1/ZOOM0001.WAV\n1,Day2/ZOOM0001.WAV\n';
    const root = library({ 'l.csv': list, 'Day1/ZOOM0001.WAV': tone(220), 'Day2/ZOOM0001.WAV': tone(330) });
    const { page } = await openWindow({ args: [join(root, 'l.csv')] });
    const row = (name: string) => page.locator('.library-sound', { hasText: name }).first();
    await row('Day2/ZOOM0001').getByText('0.20 s').waitFor();
    await goToPage(page, 'Alloy');
    await page.getByRole('button', { name: 'Choose sound A' }).click();
    await chooseFile(page, join(root, 'Day1/ZOOM0001.WAV'));
    writeFileSync(join(root, 'Day1/ZOOM0001.WAV'), tone(880, 7));
    await row('Day1/ZOOM0001').getByText('7.00 s').waitFor();
    await page.locator('.alloy-page').getByText('7.00 s').waitFor();

    renameSync(join(root, 'Day1'), join(root, 'First'));
    await page.locator('.alloy-page').getByText('no such file').waitFor();
    await page.getByRole('button', { name: 'Relink…' }).click();
    await chooseFile(page, join(root, 'First/ZOOM0001.WAV'));
    await page.locator('.alloy-page').getByText('7.00 s').waitFor();

    await pickMenu(page, 'File', /folder of sounds/);
    await chooseFile(page, join(root, 'First'));
    await page.locator('.library-group', { hasText: 'First' }).waitFor();
    writeFileSync(join(root, 'First/late.wav'), tone(440));
    await eventually(async () =>
      expect(await page.locator('.library-group', { hasText: 'First' }).textContent()).toBe('First2'),
    );
  });
});
