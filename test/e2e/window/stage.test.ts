import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { describeWindow, dragOver, eventually, goToPage, openWindow, typeInto } from '../../rigs/window';

describeWindow('a rehearsal', () => {
  test('starts from a marker, rides tracks and groups, recalls a snapshot, pauses, loops and stops a clip', async () => {
    const path = join(folder, 'rehearsed.spindrift');
    const bed = (name, track, start) => ({
      id: name,
      name,
      track,
      start,
      sound: 'palette:breath',
      loop: true,
      duration: 900,
    });
    const piece = {
      format: 'spindrift-piece',
      version: 3,
      markers: [
        { time: 60, name: 'II' },
        { time: 600, name: 'Storm', end: 600.5 },
      ],
      tracks: [{ name: 'Near' }, { name: 'Far' }],
      clips: [bed('Hum', 0, 0), bed('Wind', 1, 0), bed('Rain', 1, 500)],
    };
    writeFileSync(path, JSON.stringify(piece));
    const { page, state, signal } = await openWindow({ args: [path] });
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const pullDown = (name: string) =>
      dragOver(page.getByRole('slider', { name: `Fader of ${name}` }), [
        [0.5, 0.02],
        [0.5, 0.98],
      ]);
    await goToPage(page, 'Stage');
    await page.getByLabel('Marker to start from').selectOption({ label: 'II' });
    expect(await page.getByRole('timer', { name: 'Time left' }).textContent()).toBe('22:20 left');
    expect(await page.getByRole('region', { name: 'Coming' }).textContent()).toMatch(/Rainin 7:20Stormin 9:00/);
    await button('Mute Far').click({ button: 'right' });
    await eventually(() => expect(state().learning).toMatchObject({ owner: { track: 1 }, address: 'muted' }));
    await button('Cancel').click();
    await button('Start').click();
    await eventually(() => expect(signal('strips').tracks.filter(Boolean)).toHaveLength(2));
    expect(signal('performance').position).toBeGreaterThanOrEqual(60);
    expect(await button('Play the piece').isDisabled()).toBe(true);

    await button('Keep a snapshot').click();
    await typeInto(page.getByLabel('Morph time of Snapshot 1'), 0.3);
    await pullDown('Near');
    await button('Mute Far').click();
    await eventually(() => expect(state().stageTracks).toMatchObject([{ gain: 0 }, { muted: true }]));
    await eventually(() => expect(signal('strips').master).toBe(0));
    await button('Recall Snapshot 1').click();
    await eventually(() => expect(state().stageTracks).toMatchObject([{ gain: 1 }, { muted: false }]));
    expect(state().piece.snapshots).toMatchObject([{ name: 'Snapshot 1', morph: 0.3 }]);

    await button('Stop Hum').click();
    await eventually(() => expect(signal('performance').clips).toEqual(['Wind']));
    await button('Pause').click();
    await page.getByLabel('Region to loop').selectOption({ label: 'Storm' });
    await button('Jump there').click();
    await eventually(() => expect(signal('performance').position).toBe(600));
    await button('Continue').click();
    const { time } = signal('performance');
    await eventually(() => expect(signal('performance').time).toBeGreaterThan(time + 1));
    expect(signal('performance').position).toBeLessThanOrEqual(600.5);

    await button('Groups').click();
    await pullDown('Front');
    await eventually(() => expect(state().speakerGroups[0]).toMatchObject({ name: 'front', level: 0 }));
    await button('End').click();
    await typeInto(page.getByLabel('Name of Snapshot 1'), 'Full');
    await button('Remove Full').click();
    await goToPage(page, 'Timeline');
    await button('Groups to 0 dB').click();
    await eventually(() => expect(state().speakerGroups[0].level).toBe(1));
    expect(state().piece.snapshots).toBeUndefined();
  });
});
