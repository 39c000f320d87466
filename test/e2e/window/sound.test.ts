import { peakOf } from '../../native-audio/rig';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse } from '../../rigs/pulse-server';
import { describeWindow, eventually, goToPage, openWindow, pickMenu, typeInto } from '../../rigs/window';

/** Runs in the page: how many different pictures the top canvas shows in so many frames. */
async function picturesOver(view, frames) {
  const seen = new Set();
  while (frames-- > 0) {
    await new Promise(requestAnimationFrame);
    seen.add([...view.querySelectorAll('canvas')].at(-1).toDataURL());
  }
  return seen.size;
}

describeWindow('sound in the window', () => {
  describeWithPulse('on a device', () => {
    let pulse;
    beforeAll(async () => void (pulse = await startPulse()));
    afterAll(() => pulse.stop());

    test('is chosen, played, turned down, stopped in a panic, and plays on when the device has gone', async () => {
      const { page, state } = await openWindow({ extraEnv: pulse.env });
      await pickMenu(page, 'Play', /Audio device/);
      await page.getByLabel('Device', { exact: true }).selectOption({ label: 'refusing (32 channels)' });
      await page.getByRole('dialog').getByText('would not open').waitFor();
      await page.getByLabel('Device', { exact: true }).selectOption({ label: 'pulse (16 channels)' });
      await page.getByLabel('Buffer').selectOption('2048');
      await page.getByText('pulse · 48 kHz · 2048 frames').waitFor();
      await page.getByRole('button', { name: 'Done' }).click();

      const recording = await pulse.record();
      const position = page.getByRole('timer', { name: 'Position' });
      await typeInto(page.getByLabel('Master level'), -3);
      await page.keyboard.press('Shift+Space');
      await eventually(async () => expect(await position.textContent()).toMatch(/:(0[2-9]|[1-5]\d)/));
      await page.keyboard.press('Escape');
      await eventually(() => expect(state()).toMatchObject({ transport: { playing: false }, masterLevel: -3 }));
      expect(Math.max(...(await recording.stop()).map(peakOf))).toBeGreaterThan(0.001);

      await pulse.unplug();
      await page.getByText('No device: playing silently').waitFor();
      await page.getByRole('button', { name: 'Go to the start' }).click();
      await page.getByRole('button', { name: 'Play the piece' }).click();
      await eventually(async () => expect(await position.textContent()).toMatch(/^0:0(0\.[1-9]|[1-9])/));
      await pulse.plugIn();
      await page.getByRole('button', { name: 'Try again' }).click();
      await page.getByText('pulse · 48 kHz · 2048 frames').waitFor();
    });

    test('lights no loudspeaker with the level of an ear, and says in full that it monitors', async () => {
      const { page, signal } = await openWindow({ extraEnv: pulse.laptopEnv });
      const remark = page.locator('.sound-remark', { hasText: 'Monitoring in binaural' });
      expect(
        await remark.evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]),
      ).toEqual([0, 0]);
      await goToPage(page, 'Loudspeakers');
      await page.keyboard.press('Space');
      await eventually(() => expect(Math.max(...signal('meters'))).toBeGreaterThan(0.01));
      expect(await page.getByRole('region', { name: 'Layout' }).evaluate(picturesOver, 20)).toBe(1);
    });
  });
});
