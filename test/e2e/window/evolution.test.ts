import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, dragOver, eventually, openWindow } from '../../rigs/window';

describeWindow('Evolution', () => {
  test('records a gesture, loads a score, and shows the generations as they are heard', async () => {
    const { page, state } = await openWindow();
    const settings = () => state().sketch.settings;
    const field = page.getByLabel('Localisation field');
    await page.getByLabel('Generator', { exact: true }).selectOption('evolution');
    await page.getByText(/^Generation 1 /).waitFor();

    await dragOver(field, [
      [0.2, 0.6],
      [0.5, 0.35],
      [0.8, 0.6],
    ]);
    await eventually(() => expect(settings().gesture.at(-1).localisation).toBeGreaterThan(0.5));
    expect(settings().gesture[0]).toMatchObject({ time: 0, localisation: expect.closeTo(-0.85, 0) });
    const { localisation } = settings().target;
    await field.press('ArrowRight');
    await eventually(() =>
      expect(settings()).toMatchObject({ gesture: [], target: { localisation: localisation + 0.05 } }),
    );

    const path = join(folder, 'score.txt');
    for (const [text, shown] of [
      ['0, 0, 2, 6\n0, 7', /score.txt: line 2: the flag is "7"/],
      ['0, 0, 2, 6\n9000, 3', /individuals 2 to 5/],
    ]) {
      writeFileSync(path, text);
      await page.getByRole('button', { name: 'Load a score' }).click();
      await chooseFile(page, path);
      await page.getByText(shown).waitFor();
    }

    await page.getByRole('button', { name: 'Replay' }).click();
    await page.getByText(/^Generation ([3-9]|\d\d) /).waitFor();
  });
});
