import { GENERATORS } from '../../../core/generators/registry';
import { describeWindow, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('the narrowest window', () => {
  test('needs no sideways scrolling on any page, or for any generator', async () => {
    const { page, state } = await openWindow({ width: 1100, height: 700 });
    const tooWide = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('div, section')]
          .filter((one) => one.matches('.panel') || /auto|scroll/.test(getComputedStyle(one).overflowX))
          .filter((one) => one.scrollWidth > one.clientWidth + 1)
          .map((one) => one.className),
      );
    for (const name of ['Timeline', 'Events', 'Corpus', 'Alloy', 'Mashup', 'Loudspeakers', 'Stage', 'Shape']) {
      await goToPage(page, name);
      expect([name, await tooWide()]).toEqual([name, []]);
    }
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    await goToPage(page, 'Timeline');
    await page.keyboard.press(']');
    for (const [name, text] of [
      ['Title of the piece', 'Low tide II'],
      ['Transpose', '-12'],
    ]) {
      await typeInto(field(name), text);
      await eventually(async () => {
        expect(await field(name).evaluate((one) => [one.value, one.scrollWidth > one.clientWidth])).toEqual([
          text,
          false,
        ]);
      });
    }
    await goToPage(page, 'Mixer');
    // The row of strips is as long as the piece has tracks.
    await eventually(async () => expect(await tooWide()).toEqual(['mixer-tracks']));
    await goToPage(page, 'Shape');
    for (const { name } of GENERATORS) {
      await page.getByLabel('Generator', { exact: true }).selectOption(name);
      await eventually(async () => expect(await page.getByLabel('Generator', { exact: true }).inputValue()).toBe(name));
      expect([state().sketch.generator, await tooWide()]).toEqual([name, []]);
    }
  });
});
