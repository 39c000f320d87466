import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('the soundscape editor', () => {
  test('draws a scene, marks a faulty pattern, and walks the listener while it plays', async () => {
    const { page, state, signal } = await openWindow();
    const settings = () => state().sketch.settings;
    const last = () => settings().scene.sources.at(-1);
    await goToPage(page, 'Shape');
    await page.getByLabel('Generator', { exact: true }).selectOption('soundscape');
    const field = page.getByRole('application', { name: 'Scene' });
    const draw = async (key, points) => {
      await field.press(key);
      await dragOver(field, points);
    };

    await draw('z', [
      [0.1, 0.1],
      [0.4, 0.4],
    ]);
    await eventually(() => expect(settings().scene.zones[0].box.max[0]).toBeGreaterThan(-3));
    await typeInto(page.getByLabel('Decay', { exact: true }), 4);
    await eventually(() => expect(settings().scene.zones).toMatchObject([{ acoustics: { decay: 4 } }]));

    await draw('m', [
      [0.2, 0.8],
      [0.5, 0.9],
      [0.8, 0.8],
    ]);
    await eventually(() => expect(last().path).toHaveLength(3));
    const [x, y, z] = last().path[0].position;
    await field.press('.');
    await field.press('PageUp');
    await eventually(() => expect(last().path[0].position).toEqual([x, y, z + 1]));

    const order = page.getByLabel('Order', { exact: true });
    await typeInto(order, 'Pseq([a, woof], 2)');
    expect(await page.locator('.pattern-fault mark').textContent()).toBe('woof');
    expect(last().order).toBeUndefined();
    await typeInto(order, 'Pseq([a, s], 2)');
    await eventually(() => expect(last().order).toEqual({ kind: 'Pseq', items: ['a', 's'], repeats: 2 }));

    // The first scene is framed about the middle of the bird and the listener.
    await field.press('r');
    await eventually(() => expect(signal('clock').audition.time).toBeGreaterThan(0.3));
    const { width, height } = await field.boundingBox();
    const metre = (Math.min(width, height) - 52) / 30;
    const at = (east, north) => [0.5 + ((east - 2) * metre) / width, 0.5 - ((north - 3) * metre) / height];
    await dragOver(field, [at(0, 0), at(10, 6)]);
    await eventually(() =>
      expect(settings().listener).toMatchObject({ x: expect.closeTo(10, 0), y: expect.closeTo(6, 0) }),
    );
    const isBirdAt = (azimuth) =>
      signal('sounding').some((value, index) => index % 5 === 0 && Math.abs(value - azimuth) < 3);
    await eventually(() => expect(isBirdAt(-90)).toBe(true));
    await field.press('q');
    await eventually(() => expect(isBirdAt(-75)).toBe(true));

    await field.press('d');
    await page.getByLabel('Chosen').selectOption({ label: 'Zone: Zone 1' });
    await field.press('Delete');
    await eventually(() => expect(settings().scene.zones).toEqual([]));
    await field.press('Control+z');
    await eventually(() => expect(settings().scene.zones).toHaveLength(1));
  });
});
