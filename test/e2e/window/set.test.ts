import { join } from 'node:path';
import { writeSet } from '../../rigs/sets';
import { chooseFile, describeWindow, eventually, openWindow, pickMenu, typeInto } from '../../rigs/window';

describeWindow('a set on the Stage page', () => {
  test('is opened, edited, checked and played from the keys', async () => {
    const { place, path } = writeSet([
      { piece: 'long', from: 560 },
      { piece: 'long', from: 'III' },
    ]);
    const { page, state } = await openWindow();
    const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
    await pickMenu(page, 'File', /Open a set/);
    await chooseFile(page, path);
    await button('Add pieces').click();
    await chooseFile(page, join(place, 'short.spindrift'));
    await button(/^2 ?long/).click();
    await typeInto(page.getByLabel('Crossfade'), 3);
    await eventually(() => expect(state().set.content.cues).toMatchObject([{}, { crossfade: 3 }, {}]));
    await button('Check').click();
    await page.getByText(/"III" is neither a time nor a marker/).waitFor();
    await typeInto(page.getByLabel('From', { exact: true }), 'II');
    await button(/^1 ?long/).click();
    await page.keyboard.press('Control+s');
    await eventually(() => expect(state().set.unsaved).toBe(false));
    await button('Start').click();
    await eventually(() => expect(state().runningSet).toMatchObject({ standby: 1, ready: true }));
    await eventually(async () => expect(await button('GO').isEnabled()).toBe(true));
    await page.keyboard.press('Space');
    await eventually(async () =>
      expect(await page.getByLabel('Time left in the cue').textContent()).toMatch(/^0:[0-3]\d$/),
    );
    await page.keyboard.press('ArrowDown');
    await eventually(async () => expect(await page.getByLabel('Standing by').textContent()).toBe('Standing by3 short'));
    await page.keyboard.press('s');
    await eventually(() => expect(state().runningSet).toMatchObject({ standby: 3, playing: null }));
    await button('End').click();
    await eventually(() => expect(state().stage.takes).toHaveLength(1));
  });
});
