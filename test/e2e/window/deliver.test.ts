import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { noise, peakOf, residue } from '../../native-audio/rig';
import { folder, readChannels, succeed } from '../../rigs/command-line';
import { chooseFile, describeWindow, eventually, goToPage, openWindow, pickMenu, typeInto } from '../../rigs/window';
import { write, writeList, writeSound } from '../command-line/material';

const NAME = '<b>Hall & "Co"</b>';

async function expectSameAudio(path, ...options) {
  succeed('render', 'piece.csv', '-o', 'expected.wav', ...options);
  expect(residue(await readChannels(path), await readChannels('expected.wav'))).toBe(0);
}

describeWindow('the render dialog', () => {
  test('renders a file, delivers to several venues, and is put away and cancelled', async () => {
    writeSound('hiss.wav', noise(48000));
    writeList('piece.csv', 'time,file,azimuth,gain', '0,hiss.wav,67.5,4', '1,hiss.wav,-40,0.5');
    write(
      'hall.json',
      JSON.stringify({ name: NAME, speakers: [-90, 0, 90].map((azimuth, i) => ({ channel: i + 1, azimuth })) }),
    );
    const { page, state } = await openWindow({ args: ['piece.csv'] });
    const dialog = page.getByRole('dialog', { name: /^Render(ing|ed| cancelled)?$/ });
    const press = (name) => dialog.getByRole('button', { name, exact: true }).click();
    const title = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
    const listed = (name) => dialog.getByRole('group', { name: 'Venues' }).locator('b').getByText(name).waitFor();

    await page.keyboard.press('Control+e');
    await press('Render…');
    await chooseFile(page, join(folder, 'mix'));
    await title('Rendered');
    expect(await dialog.innerText()).toMatch(/Peak\s+\+6\.0 dBFS[^]*LUFS[^]*clipped\.\s+channel 4: first at 0\.00/);
    await expectSameAudio('mix.wav', '--layout', 'dome-16');

    await press('Back to the settings');
    await dialog.getByLabel('Layout', { exact: true }).selectOption('ring-8');
    await listed('ring-8');
    await press('Normalise');
    await press('Ambisonics');
    await dialog.getByLabel('Add a venue').selectOption('binaural');
    await listed('binaural');
    await press('16-bit');
    await dialog.getByLabel('Add a venue').selectOption({ label: 'A venue’s file…' });
    await chooseFile(page, join(folder, 'hall.json'));
    const preview = page.getByRole('dialog', { name: 'Read hall.json' });
    await preview.getByRole('button', { name: 'Mirror' }).click();
    await preview.getByRole('button', { name: 'Use this layout' }).click();
    await listed(NAME);
    await press('Mono files');
    await press('Part');
    await typeInto(dialog.getByLabel('From', { exact: true }), 0.5);
    await press('Render…');
    await chooseFile(page, join(folder, 'tour'));
    await title('Rendered');
    await title(NAME);
    const shared = ['--normalize', '--from', 0.5, '--to', 2];
    await expectSameAudio('tour/ring-8/piece.wav', '--layout', 'ring-8', '--method', 'hoa', ...shared);
    await expectSameAudio('tour/binaural/piece.wav', '--layout', 'binaural', '--bits', 16, ...shared);
    // The loud event is on the right, which the mirrored map has on its first channel.
    const { files, sheet } = state().rendering.outcomes[2];
    expect([files.length, existsSync(sheet)]).toEqual([3, true]);
    expect(peakOf((await readChannels(files[0]))[0])).toBeCloseTo(0.891, 2);

    await press('Back to the settings');
    await press(`Remove ${NAME}`);
    await press('Remove ring-8');
    await press('Loudness');
    await typeInto(dialog.getByLabel('Target loudness'), -16);
    await typeInto(dialog.getByLabel('Ceiling', { exact: true }), -6);
    await press('Render…');
    await chooseFile(page, join(folder, 'loud'));
    await title('Rendered');
    expect(await dialog.innerText()).toMatch(/−16\.0 LUFS[^]*for a target of -16 LUFS\. Limiter at -6 dBTP/);
    expect(state().piece.tour).toMatchObject([{ normalize: false, targetLoudness: -16, ceiling: -6 }]);

    await press('Back to the settings');
    await press('As mixed');
    await typeInto(dialog.getByLabel('To', { exact: true }), 3600);
    await dialog.getByLabel('In a folder').check();
    await press('Render…');
    await chooseFile(page, join(folder, 'long'));
    await press('Carry on working');
    await typeInto(page.getByLabel('Title of the piece'), 'Still at work');
    await eventually(() =>
      expect(state()).toMatchObject({ piece: { title: 'Still at work' }, rendering: { status: 'running' } }),
    );
    await page.getByRole('button', { name: 'Render', exact: true }).click();
    await press('Cancel the render');
    await title('Render cancelled');
    expect(readdirSync(folder)).not.toContain('long');
  });

  test('asks before it replaces mono files, and carries nothing over to another hall or piece', async () => {
    const clips = [{ name: 'Mine', generator: 'spray', duration: 0.5 }];
    for (const name of ['one', 'two'])
      write(`${name}.spindrift`, JSON.stringify({ format: 'spindrift-piece', version: 3, title: name, clips }));
    const { page, state } = await openWindow({ args: ['one.spindrift'] });
    const press = (name) => page.getByRole('dialog').last().getByRole('button', { name, exact: true }).click();
    const name = page.getByLabel('Name of the venue');
    async function paste(side) {
      await pickMenu(page, 'Loudspeakers', /^Paste a table/);
      await page.getByLabel('The table').fill(`Channel\tAzimuth\n1\t${side}° left\n2\t${side}° right`);
      await press('Use this layout');
      await eventually(() => expect(state().layout.speakers[0].azimuth).toBe(-side));
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await page.keyboard.press('Control+e');
    }

    await paste(30);
    await typeInto(name, 'Graz');
    await press('Close');
    await paste(80);
    expect(await name.inputValue()).toBe('');
    await typeInto(name, 'Bern');
    await page.getByRole('dialog').getByLabel('Layout', { exact: true }).selectOption({ label: 'Pasted table' });
    await eventually(() =>
      expect(state().piece.tour).toMatchObject([{ name: 'Bern', layout: { speakers: [{ azimuth: -30 }, {}] } }]),
    );
    await press('Mono files');
    await press('Part');
    for (const again of [false, true]) {
      await press('Render…');
      await chooseFile(page, join(folder, 'mono'));
      if (again) await page.getByRole('button', { name: 'Replace' }).click();
      await page.getByRole('heading', { name: 'Rendered' }).waitFor();
      expect(state().rendering.outcomes[0].facts).toHaveLength(Number(again));
      await press('Back to the settings');
    }
    await press('Close');

    await goToPage(page, 'Timeline');
    await pickMenu(page, 'Edit', /^Select all/);
    await pickMenu(page, 'Edit', /^Shape/);
    await page.getByRole('heading', { name: 'Clip of the piece' }).waitFor();
    await page.keyboard.press('Control+s');
    await eventually(() => expect(state().document.unsaved).toBe(false));
    await page.keyboard.press('Control+o');
    await chooseFile(page, join(folder, 'two.spindrift'));
    await eventually(() => expect(state().piece.title).toBe('two'));
    await page.keyboard.press('Space');
    await eventually(() => expect(state().history.undo).not.toBeNull());
    expect(state()).toMatchObject({ piece: { clips: [{ seed: 1 }] }, document: { unsaved: false } });
    await page.keyboard.press('Control+e');
    expect([await name.inputValue(), await page.getByLabel('From', { exact: true }).count()]).toEqual(['', 0]);
  });
});
