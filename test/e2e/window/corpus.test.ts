import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { library, tone } from '../../main/material/corpus/library';
import { chooseFile, describeWindow, eventually, goToPage, openWindow } from '../../rigs/window';

describeWindow('the Corpus page', () => {
  test('a folder is harvested and mapped, and its sounds are heard, dragged and sprayed', async () => {
    const root = library({
      'low.wav': tone(110, 0.2),
      'middle.wav': tone(220, 0.4),
      '<b>high.wav': tone(3520, 1.6),
      'broken.wav': 'words',
    });
    const { page, state } = await openWindow();
    const requests = [];
    await page.exposeFunction('note', (request) => requests.push(JSON.parse(request)));
    await page.evaluate(() => {
      const { send } = WebSocket.prototype;
      WebSocket.prototype.send = function (data) {
        window.note(data);
        send.call(this, data);
      };
    });
    const heard = () => requests.findLast(({ command }) => command === 'audition.sound')?.parameters.sound;

    await goToPage(page, 'Corpus');
    await page.getByRole('button', { name: 'Harvest a folder…' }).click();
    await chooseFile(page, root);
    await page.getByText('3 sounds').waitFor();
    expect(await page.getByRole('region', { name: 'Skipped files' }).textContent()).toMatch(/broken.wav.*not a sound/);

    const map = page.getByRole('application', { name: 'Corpus map' });
    await page.getByLabel('Across').selectOption('pitch');
    await page.getByRole('button', { name: 'Rank' }).click();
    const { width, height } = await map.boundingBox();
    const middle = { position: { x: width / 2 + 26, y: height / 2 - 9 } };
    await map.hover(middle);
    await eventually(() => expect(heard()).toBe(join(root, 'middle.wav')));
    expect(await map.getByRole('status').textContent()).toBe('middle.wav220 Hz · 400 ms');

    await page.evaluate(() =>
      addEventListener(
        'dragstart',
        (event) => (window.dragged = event.dataTransfer.getData('application/x-spindrift-sound')),
      ),
    );
    await map.dragTo(page.getByRole('region', { name: 'Skipped files' }), { sourcePosition: middle.position });
    expect(await page.evaluate(() => window.dragged)).toBe(join(root, 'middle.wav'));

    await page.getByRole('button', { name: 'Save the index' }).click();
    await chooseFile(page, join(root, 'mine'));
    await page.getByRole('heading', { name: 'mine.json' }).waitFor();
    expect(existsSync(join(root, 'mine.json'))).toBe(true);

    await map.press('ArrowRight');
    await page.getByRole('heading', { name: '<b>high.wav' }).waitFor();
    await eventually(() => expect(heard()).toBe(join(root, '<b>high.wav')));
    await map.press('s');
    await eventually(() => expect(JSON.stringify(state().sketch)).toContain('<b>high.wav'));

    await goToPage(page, 'Corpus');
    await page.getByRole('button', { name: 'Cut at onsets' }).click();
    await page.getByRole('button', { name: 'Update' }).click();
    await eventually(() => expect(state().corpus.cut).toBe(true));
    await page.reload();
    await goToPage(page, 'Corpus');
    await page.getByRole('button', { name: 'Cut at onsets', pressed: true }).waitFor();
  }, 60_000);
});
