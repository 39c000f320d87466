import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import {
  chooseFile,
  describeWindow,
  dragOver,
  eventually,
  goToPage,
  joinStudio,
  openWindow,
  pickMenu,
  typeInto,
} from '../../rigs/window';

/** Longer than any test, and next to nothing to mix. */
const LONG = join(folder, 'long.csv');
writeFileSync(LONG, 'time,file\n0,palette:wood\n3000,palette:wood\n');

describeWindow('while the piece plays', () => {
  test('Escape backs out of things without stopping the piece, and panics when there are none', async () => {
    const { page, state, signal } = await openWindow({ args: [LONG] });
    const labelled = (label) => page.getByLabel(label, { exact: true });
    const escape = () => page.keyboard.press('Escape');
    const isPlaying = (playing) => eventually(() => expect(state().transport.playing).toBe(playing));
    async function closes(opener, selector) {
      await opener();
      await page.locator(selector).waitFor();
      await escape();
      await page.locator(selector).waitFor({ state: 'detached' });
    }
    await page.keyboard.press('Shift+Space');
    await isPlaying(true);
    const { settings } = state().sketch;

    await labelled('Fill the window with the space').click();
    await closes(() => page.keyboard.press('?'), 'dialog');
    await closes(() => labelled('File menu').click(), '[role=menu]');
    const [large, middle] = await Promise.all(
      ['.space-view.large', '.middle'].map((it) => page.locator(it).boundingBox()),
    );
    expect(large).toEqual(middle);
    await closes(() => {}, '.space-view.large');
    await closes(() => labelled('Rate zones settings').click(), '.settings-popover:popover-open');
    await closes(() => labelled('Master level').fill('-40'), 'input:focus');
    await closes(() => labelled('Title of the piece').fill('Slip'), 'input:focus');
    await dragOver(
      labelled('Rate position drawing'),
      [
        [0.1, 0.1],
        [0.9, 0.9],
      ],
      escape,
    );
    await dragOver(
      labelled('Master level'),
      [
        [0.5, 0.5],
        [0.5, 3],
      ],
      escape,
    );
    await eventually(() => expect(state().masterLevel).toBe(0));
    // Commands are carried out in order, so any panic would have come before this.
    await page.keyboard.press('PageDown');
    await eventually(() => expect(state().masterLevel).toBe(-1));
    expect(state()).toMatchObject({ transport: { playing: true }, document: { unsaved: false }, sketch: { settings } });

    await escape();
    await isPlaying(false);
    await page.keyboard.press('Shift+Space');
    await isPlaying(true);
    await page.keyboard.press('Control+s');
    await page.getByLabel('Name or path').press('Control+.');
    await isPlaying(false);
    await escape();

    await page
      .getByRole('option', { name: /^breath/ })
      .first()
      .click();
    await eventually(() => expect(signal('meters').some(Boolean)).toBe(true));
    await eventually(() => expect(signal('clock')).toEqual({ piece: null, audition: null }));
    await page.getByRole('button', { name: 'Presets' }).click();
    await page.getByRole('option', { name: /^Implosion/ }).click();
    await eventually(() => expect(signal('clock').audition).toMatchObject({ clip: null }));
    await escape();
    await eventually(() => expect(signal('clock').audition).toBeNull());
  });

  test('the piece plays on through a reload, a second window and a failed save, until another is opened', async () => {
    const { page, state, address } = await openWindow({ args: [LONG] });
    const position = (of) => of.getByRole('timer', { name: 'Position' }).textContent();
    await page.keyboard.press('Shift+Space');
    await typeInto(page.getByLabel('Title of the piece'), 'Tonight');
    await eventually(() =>
      expect(state()).toMatchObject({ transport: { playing: true }, piece: { title: 'Tonight' } }),
    );
    await page.reload();
    const reloadedAt = await position(page);
    await eventually(async () => expect(await position(page)).not.toBe(reloadedAt));

    const remote = await joinStudio(address);
    await goToPage(remote.page, 'Timeline');
    await page.keyboard.press('Space');
    await eventually(() => expect(remote.state().variations.length).toBeGreaterThan(0));
    await remote.page.keyboard.press('Control+s');
    await chooseFile(remote.page, join(LONG, 'tonight'));
    await remote.page.getByRole('alert').filter({ hasText: 'long.csv' }).waitFor();
    expect(state()).toMatchObject({ transport: { playing: true }, document: { path: null, unsaved: true } });

    await pickMenu(page, 'File', 'Open the demo piece');
    await page.getByRole('button', { name: 'Don’t save' }).click();
    await eventually(() => expect(remote.state().transport).toEqual({ playing: false, position: 0, loop: null }));
    await eventually(async () => expect(await position(remote.page)).toBe('0:00.0'));
  });
});
