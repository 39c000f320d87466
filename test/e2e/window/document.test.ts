import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, dropFiles, eventually, openWindow, pickMenu, typeInto } from '../../rigs/window';

describeWindow('the piece as a document', () => {
  test('is edited, undone, saved, left with a prompt and opened again', async () => {
    const { page, state } = await openWindow();
    const title = page.getByLabel('Title of the piece');
    const demo = await title.inputValue();
    await typeInto(title, '<b>"Mine"</b>');
    await eventually(() => expect(state().document.unsaved).toBe(true));
    await page.keyboard.press('Control+z');
    await eventually(async () => expect(await title.inputValue()).toBe(demo));
    await page.keyboard.press('Control+Shift+z');
    await eventually(() => expect(state().document.unsaved).toBe(true));

    await pickMenu(page, 'File', 'New piece');
    await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
    await chooseFile(page, 'mine');
    await eventually(() => expect(state().piece.clips).toEqual([]));
    expect(JSON.parse(readFileSync(join(folder, 'mine.spindrift'), 'utf8')).title).toBe('<b>"Mine"</b>');

    await pickMenu(page, 'File', 'mine.spindrift');
    await eventually(async () => expect(await title.inputValue()).toBe('<b>"Mine"</b>'));
    expect(state().piece.clips.length).toBeGreaterThan(10);
  });

  test('is changed by another program, chosen between, and brought back from an earlier save', async () => {
    const path = join(folder, 'shared.spindrift');
    const write = (title) =>
      writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 2, title, clips: [] }));
    write('First');
    const { page, state } = await openWindow({ args: [path] });
    await typeInto(page.getByLabel('Title of the piece'), 'Mine');
    await eventually(() => expect(state().document.unsaved).toBe(true));
    write('Theirs');
    await page.getByText('has been changed by another program').waitFor();
    await page.keyboard.press('Control+s');
    await page.getByRole('dialog').getByRole('button', { name: 'Use theirs' }).click();
    await eventually(() => expect(state()).toMatchObject({ piece: { title: 'Theirs' }, earlierSaves: [{}] }));
    expect(readFileSync(join(folder, 'shared (unsaved edits).spindrift'), 'utf8')).toContain('Mine');
    await pickMenu(page, 'File', 'Earlier saves…');
    await page.getByRole('button', { name: 'Bring back' }).click();
    await eventually(() => expect(state().piece.title).toBe('First'));
  });

  test('comes back after a kill', async () => {
    const first = await openWindow();
    await typeInto(first.page.getByLabel('Title of the piece'), 'Not saved');
    const recovery = join(first.home, 'recovery');
    await eventually(() => expect(existsSync(join(recovery, readdirSync(recovery)[0], 'piece.spindrift'))).toBe(true));
    first.server.kill('SIGKILL');
    await first.page.getByText('The studio does not answer').waitFor();
    await first.exited;

    const { page, state } = await openWindow({ home: first.home });
    expect(await page.getByLabel('Title of the piece').inputValue()).toBe('Not saved');
    expect(state().document.unsaved).toBe(true);
  });

  test('opens from a dropped list, and has its missing sounds relinked', async () => {
    mkdirSync(join(folder, 'moved'));
    for (const name of ['a.wav', 'b.wav'])
      copyFileSync(shippedPath('presets', 'sounds', 'wood.wav'), join(folder, 'moved', name));
    writeFileSync(join(folder, 'list.csv'), 'time,file\n0,a.wav\n1,b.wav\n2,palette:glass\n');
    const { page, state } = await openWindow();
    await dropFiles(page.locator('.status'), join(folder, 'list.csv'));
    await page.getByText('2 sounds are missing').waitFor();
    expect(state().piece.clips[0].content.eventCount).toBe(1);

    await page.getByRole('button', { name: 'Relink…' }).click();
    await chooseFile(page, join(folder, 'moved', 'a.wav'));
    await eventually(() => expect(state().piece.clips[0].content).toMatchObject({ eventCount: 3, problem: null }));
  });
});
