import { chooseFile, describeWindow, eventually, goToPage, openWindow, pickMenu, typeInto } from '../../rigs/window';
import { fieldLibrary } from '../../rigs/word-library';

describeWindow('the search box', () => {
  test('composes a scene by an edited behaviour list, and reports on each word', async () => {
    const { page, state } = await openWindow();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await goToPage(page, 'Shape');
    await page.getByLabel('Generator', { exact: true }).selectOption('soundscape');

    await press('Behaviours…');
    await page.getByLabel('Behaviour', { exact: true }).selectOption({ label: 'birds' });
    await typeInto(page.getByLabel('Height to'), 30);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    await typeInto(page.getByLabel('Words', { exact: true }), 'rain, bird, distant dogs, unicorn');
    await chooseFile(page, fieldLibrary());
    await eventually(() => expect(state().sketch.settings.scene.sources[1]).toMatchObject({ z: { high: 30 } }));
    await press('Report…');
    const report = await page.getByRole('dialog').textContent();
    expect(report).toMatch(/Animals\/crow.wav"crow" in its name, a kind of it.*unicorn: found nothing.*dog_broken/);

    await press('Close');
    const words = page.getByLabel('Words', { exact: true });
    await pickMenu(page, 'Edit', /^Undo/);
    await page.getByRole('button', { name: 'Report…' }).waitFor({ state: 'detached' });
    expect(await words.inputValue()).toBe('');
    await words.fill('wind');
    for (const name of ['Alloy', 'Shape']) await goToPage(page, name);
    expect(await words.inputValue()).toBe('wind');
    await pickMenu(page, 'Edit', /^Redo/);
    await eventually(async () => expect(await words.inputValue()).toBe('rain, bird, distant dogs, unicorn'));
  });
});
