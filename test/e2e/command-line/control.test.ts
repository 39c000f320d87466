import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { idleWarnings } from '../../../core/control/mapping-words';
import { loadInput } from '../../../main/material/pieces/load-input';
import { presetNames } from '../../../main/material/pieces/presets';
import { CLI, env, folder, spindrift, succeed } from '../../rigs/command-line';
import { midiFile, openTablet, plugIn, sendPackets } from '../../rigs/controllers';
import { eventually } from '../../rigs/eventually';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse } from '../../rigs/pulse-server';

/** One event, which sounds only when it is fired. */
const clips = [{ id: 'tap', muted: true, events: [{ time: 0, sound: 'palette:wood', length: 0.05 }] }];
writeFileSync(join(folder, 'tap.spindrift'), JSON.stringify({ format: 'spindrift-piece', version: 2, clips }));

const eventsOf = (name: string) => loadInput(join(folder, name)).clips.flatMap(({ events }) => events);

test('a MIDI file fires a clip in time, with its pitches and velocities', () => {
  writeFileSync(
    join(folder, 'two.mid'),
    midiFile([
      [[0, 0xff, 0x51, 3, 0x0f, 0x42, 0x40]],
      [
        [250, 0x90, 72, 127],
        [250, 48, 64],
      ],
    ]),
  );
  const [heading, ...rows] = succeed('events', 'tap.spindrift', '--midi-file', 'two.mid')
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  const columns = ['time', 'rate', 'gain'].map((name) => rows.map((row) => Number(row[heading.indexOf(name)])));
  expect(columns).toEqual([
    [0.5, 1],
    [2, 0.5],
    [1, expect.closeTo((64 / 127) ** 2, 6)],
  ]);
  const { stderr, status } = spindrift('events', 'tap.spindrift', '--midi-file', 'tap.spindrift');
  expect([status, stderr]).toEqual([1, expect.stringContaining('tap.spindrift: this is not a Standard MIDI File')]);
});

test('controls lists what a piece answers to, and collect keeps its mappings', () => {
  expect(succeed('controls', 'spiral')).toMatch(
    /MIDI \(defaults\)[^]*Any note +Spiral: Fire[^]*\/fader\/clip-1\/gain +0 to 1/,
  );
  succeed('collect', 'guitar-piece', '-o', 'tour');
  const { mappings, defaults, osc } = JSON.parse(succeed('controls', 'tour/guitar-piece.spindrift', '--json'));
  expect([mappings, defaults]).toEqual([loadInput('guitar-piece').mappings, false]);
  expect(osc).toContainEqual({ address: '/trigger/clip-1/next', takes: 'a press' });
});

test('no preset has a mapping that does nothing', () => {
  const mapped = presetNames()
    .map(loadInput)
    .filter(({ mappings }) => mappings);
  expect(mapped.length).toBeGreaterThan(2);
  expect(mapped.flatMap((piece) => idleWarnings(piece.mappings, piece))).toEqual([]);
});

describeWithPulse('on a device', () => {
  let pulse;
  beforeAll(async () => void (pulse = await startPulse()));
  afterAll(() => pulse.stop());

  test('a MIDI port, a MIDI file and OSC play together into one take', async () => {
    const cable = plugIn(join(folder, 'cable'));
    writeFileSync(join(folder, 'one.mid'), midiFile([[[200, 0x90, 48, 127]]]));
    const controllers = ['--midi', join(folder, 'cable'), '--midi-file', 'one.mid', '--osc-port', '0'];
    const args = [
      'play',
      'tap.spindrift',
      '--layout',
      'ring-8',
      '--device',
      'pulse',
      '--take',
      'take.spindrift',
      ...controllers,
    ];
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env: { ...env, ...pulse.env } });
    const closed = once(child, 'close');
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    try {
      await eventually(() => expect(said).toContain('Listening to MIDI'));
      cable.send(0x90, 72, 127);
      const port = Number(/OSC on 127\.0\.0\.1, port (\d+)/.exec(said)[1]);
      await sendPackets(port, Buffer.from('nonsense'), { address: '/fire/tap', args: [1, 3] });
      await eventually(() =>
        expect(readFileSync(join(folder, 'take.spindrift'), 'utf8').match(/"rate"/g)).toHaveLength(3),
      );
    } finally {
      child.kill('SIGINT');
      await closed;
      cable.unplug();
    }
    const events = eventsOf('take.spindrift');
    expect(events.map(({ rate }) => rate).sort()).toEqual([0.5, 2, 3]);
    // The file follows a clock that is guessed between statuses, up to 0.1 s ahead.
    expect(events.find(({ rate }) => rate === 0.5).time).toBeGreaterThanOrEqual(0.1);
    expect(said).toContain('warning: A packet that is not OSC was ignored.');
  });

  test('a surface and a tablet follow a lane, and each other', async () => {
    const tracks = [
      {
        name: 'Bed',
        lanes: {
          gain: [
            { time: 0, value: 1 },
            { time: 0.2, value: 0.5 },
          ],
        },
      },
    ];
    writeFileSync(
      join(folder, 'bed.spindrift'),
      JSON.stringify({ format: 'spindrift-piece', version: 3, tracks, clips }),
    );
    const [surface, motors, keys] = ['surface', 'motors', 'keys'].map((name) => plugIn(join(folder, name)));
    const tablet = await openTablet();
    const midi = ['--midi', './surface', '--surface', 'mackie', '--midi-out', './motors', '--midi', 'keys'];
    const args = [
      'play',
      'bed.spindrift',
      '--layout',
      'ring-8',
      '--device',
      'pulse',
      ...midi,
      '--osc-port',
      '0',
      '--osc-send',
      tablet.address,
    ];
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env: { ...env, ...pulse.env } });
    const closed = once(child, 'close');
    try {
      await eventually(() => expect(tablet.shown['/track/1/gain']).toBe(0.5));
      await eventually(() => expect(motors.received().includes(Buffer.from([0xe0, 0, 0x40]))).toBe(true));
      surface.send(0xe0, 0x7f, 0x7f, 0x90, 0x08, 0x7f);
      keys.send(0xb0, 7, 0);
      await eventually(() =>
        expect(tablet.shown).toMatchObject({ '/track/1/gain': 2, '/track/1/solo': 1, '/set/level': 0 }),
      );
    } finally {
      child.kill('SIGINT');
      await closed;
      tablet.close();
      for (const cable of [surface, motors, keys]) cable.unplug();
    }
  });
});

test('controls is brief about many clips, and lists one of them or all on request', () => {
  const many = Array(8).fill({ generator: 'spray' });
  writeFileSync(join(folder, 'many.spindrift'), JSON.stringify({ format: 'spindrift-piece', version: 3, clips: many }));
  const brief = succeed('controls', 'many.spindrift');
  expect(brief.split('\n').length).toBeLessThan(60);
  const { osc } = JSON.parse(succeed('controls', 'many.spindrift', '--json'));
  expect(brief).toContain(`There are ${osc.length.toLocaleString('en')} addresses`);
  expect(succeed('controls', 'many.spindrift', '--clip', 'clip-8')).toContain(osc.at(-1).address);
});
