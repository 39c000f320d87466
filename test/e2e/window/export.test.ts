import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { noise, saveFile, saveSound } from '../../main/outputs/export/material';
import { folder } from '../../rigs/command-line';
import { chooseFile, describeWindow, eventually, openWindow, pickMenu, typeInto } from '../../rigs/window';

describeWindow('older work and exports', () => {
  test('a set of mono files is put in order, added, exported both ways and collected', async () => {
    const names = ['C', 'L', 'LFE', 'Ls', 'R', 'Rs'].map((channel) => `Tide ${channel}.wav`);
    for (const name of names) saveSound(name, noise(1, 4800));
    const { page, state } = await openWindow();
    const dialog = page.getByRole('dialog').last();
    const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();
    await pickMenu(page, 'File', 'New piece');
    await eventually(() => expect(state().piece.clips).toEqual([]));

    await pickMenu(page, 'File', 'Add older work…');
    await press(names[0]);
    await dialog.getByRole('button', { name: names[5] }).click({ modifiers: ['Shift'] });
    await press('Open');
    await page.getByLabel('Made for').selectOption('ambix');
    await dialog.getByText(/AmbiX has 4, 9/).waitFor();
    expect(await dialog.getByRole('button', { name: 'Add to the timeline' }).isDisabled()).toBe(true);
    await press('Choose a map file');
    await chooseFile(page, saveFile('old-hall.csv', 'channel,azimuth\n1,35\n2,-35\n'));
    await press('left');
    await press('Use this layout');
    await dialog.getByRole('listitem').first().getByText('35° left').waitFor();
    await page.getByLabel('Made for').selectOption('5.1');
    await dialog.getByRole('listitem').nth(3).getByText('subwoofers').waitFor();
    for (const channel of ['L', 'R', 'R', 'R']) {
      await dialog
        .getByRole('listitem')
        .filter({ hasText: `Tide ${channel}.wav` })
        .getByLabel('Move up')
        .click();
    }
    await typeInto(page.getByLabel('Begins at'), 0.5);
    await press('Add to the timeline');
    const files = ['L', 'R', 'C', 'LFE', 'Ls', 'Rs'].map((channel) => join(folder, `Tide ${channel}.wav`));
    const clip = { kind: 'recording', name: 'Tide', start: 0.5, files, content: { eventCount: 6 } };
    await eventually(() => expect(state().piece.clips).toMatchObject([clip]));

    await pickMenu(page, 'File', 'Export ADM objects…');
    await typeInto(page.getByLabel('Most tracks'), 4);
    await press('Export…');
    await chooseFile(page, 'objects');
    await dialog.getByText(/1 of the 6 events were merged/).waitFor();
    await press('Done');

    await pickMenu(page, 'File', 'Export a REAPER project…');
    await page.getByLabel('Stems for').selectOption('quad');
    await press('Export…');
    await chooseFile(page, 'mix');
    await dialog.getByText(/1 stem of 4 channels/).waitFor();
    await press('Done');

    await pickMenu(page, 'File', 'Collect into a folder…');
    await typeInto(page.getByLabel('Folder’s name'), 'Tour');
    await press('Collect…');
    await chooseFile(page, folder);
    await dialog.getByText(/6 sounds/).waitFor();
    const written = ['objects.wav', 'mix.rpp', 'mix stems/Tide.wav', 'Tour/Tour.spindrift', 'Tour/sounds/Tide LFE.wav'];
    expect(written.filter((name) => !existsSync(join(folder, name)))).toEqual([]);
  });
});
