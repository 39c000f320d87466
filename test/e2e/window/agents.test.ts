import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('the agents', () => {
  test('are edited on the Shape page, which shows what they think at any time', async () => {
    const { page, state } = await openWindow();
    const labelled = (label) => page.getByLabel(label, { exact: true });
    const settled = (settings) => eventually(() => expect(state().sketch.settings).toMatchObject(settings));
    const picture = (label) => labelled(label).evaluate((canvas) => canvas.toDataURL());

    await labelled('Pitch selector').click();
    await labelled('Choose the rates').click();
    await labelled('Named scale').selectOption('fifths');
    await labelled('Interval 7').fill('0.5');
    await page.keyboard.press('Escape');
    await eventually(() => expect(state().sketch.settings.pitches.intervals[7]).toBe(0.5));
    await settled({ pitches: { on: true, scale: [1, 0, 0, 0, 0, 0, 0, 0.7, 0, 0, 0, 0] } });

    await labelled('Generator').selectOption('exploration');
    await labelled('Time shown').fill('0');
    await page.getByText('Nothing has been heard yet').waitFor();
    await labelled('Time shown').fill('25');
    await labelled('Corpus and agents').getByText('22 sounds').waitFor();
    const before = await picture('Channel 2 table');
    await labelled('Channel 2 duration').getByLabel('very long').click();
    await settled({ channel2: { duration: { highest: true } } });
    await eventually(async () => expect(await picture('Channel 2 table')).not.toBe(before));

    await labelled('Generator').selectOption('harvester');
    await dragOver(labelled('Pad for density and pace'), [
      [0.2, 0.8],
      [0.75, 0.5],
    ]);
    await settled({ density: 9, pace: 0.5 });

    await labelled('Generator').selectOption('guitar-piece');
    await labelled('Add a copy of the scene').click();
    await labelled('Scenes').getByText('2 Echoes').waitFor();
    const score = () => state().sketch.settings.score;
    await typeInto(labelled('Name of the action'), 'tap');
    await typeInto(labelled('Weight of tap'), 7);
    await eventually(() => expect(score().scenes[1].actions[0]).toEqual({ action: 'tap', weight: 7 }));
    await labelled('Pitch bias').selectOption('highWide');
    await eventually(() => expect(score().actions[0].biases.pitch).toBe('highWide'));
    expect(score().scenes[0].actions[0]).toEqual({ action: 'tap', weight: 2 });

    await goToPage(page, 'Stage');
    await labelled('What is performed').getByText('Sketch').click();
    await page.getByRole('button', { name: 'Start', exact: true }).click();
    await goToPage(page, 'Shape');
    await page.locator('.thought-bar').getByLabel('Next scene').click();
    await labelled('Scenes').locator('[aria-current=true]').getByText('2 Echoes').waitFor();
    await labelled('Corpus and agents')
      .getByText(/^[1-9]/)
      .waitFor();
  });
});
