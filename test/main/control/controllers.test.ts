import { join } from 'node:path';
import { createRandom } from '../../../core/base/random/random';
import { Controllers } from '../../../main/control/controllers';
import { Floodgate } from '../../../main/control/floodgate';
import { listenToMidi, typedPort } from '../../../main/control/midi-input';
import { systemPorts } from '../../../native-audio/midi/ports';
import { pieceWith } from '../../core/control/played';
import { folder } from '../../rigs/command-line';
import { openTablet, oscPacket, plugIn, sendPackets } from '../../rigs/controllers';
import { eventually } from '../../rigs/eventually';

const open = [];
afterEach(() => {
  jest.useRealTimers();
  return Promise.all(open.splice(0).map((controllers) => controllers.close()));
});

function start(mappings?) {
  const [actions, warnings, links] = [[], [], []];
  const controllers = new Controllers(pieceWith(mappings), {
    act: (action) => actions.push(action),
    warn: (warning) => warnings.push(warning),
    onMidiLink: (problem) => links.push(problem),
  });
  open.push(controllers);
  return { controllers, actions, warnings, links };
}

const set = (value, address = 'amount') => ({ kind: 'set', clip: 'a', address, value });

describe('MIDI', () => {
  test("the system's ports are listed, or it is said why there are none", async () => {
    const ports = await systemPorts();
    expect(() => typedPort(ports, 'no such port')).toThrow(ports.problem ?? 'There is no MIDI port');
  });

  test('a port is found by a part of its name, and again when it comes back under another number', () => {
    jest.useFakeTimers();
    let names = ['Pads:Pads MIDI 1 24:0', 'Keys:Keys MIDI 1 28:0'];
    const log = [];
    const ports = { names: () => names, open: (name) => log.push(name) && (() => log.push('closed')) };
    expect(() => typedPort(ports, 'midi')).toThrow(/fits several/);
    const stop = listenToMidi(ports, typedPort(ports, 'pads'), {
      onLink: (problem) => log.push(problem ? 'lost' : 'linked'),
    });
    for (names of [[], [], ['Pads:Pads MIDI 1 32:0']]) jest.advanceTimersByTime(300);
    stop();
    expect(log).toEqual([
      'Pads:Pads MIDI 1 24:0',
      'linked',
      'lost',
      'closed',
      'Pads:Pads MIDI 1 32:0',
      'linked',
      'closed',
    ]);
  });

  test('two of one model are both found, and neither takes the place of the other', () => {
    jest.useFakeTimers();
    let names = ['Pads 24:0', 'Pads 28:0'];
    const opened = [];
    const ports = { names: () => names, open: (name) => opened.push(name) && (() => {}) };
    const chosen = ['pad', 'pad #2', 'Pads 28:0'].map((typed) => typedPort(ports, typed));
    expect(chosen).toEqual(['Pads', 'Pads #2', 'Pads #2']);
    const stops = chosen.slice(0, 2).map((name) => listenToMidi(ports, name, { onLink() {} }));
    for (names of [['Pads 28:0'], ['Pads 28:0', 'Pads 32:0']]) jest.advanceTimersByTime(300);
    for (const stop of stops) stop();
    expect(opened).toEqual(['Pads 24:0', 'Pads 28:0', 'Pads 32:0']);
  });

  test('a cable that is pulled lets go of its keys, and plays on when it is back', async () => {
    const { controllers, actions, links } = start([
      { from: { kind: 'note' }, to: { kind: 'fire', clip: 'b', gated: true } },
    ]);
    const path = join(folder, 'cable');
    let cable = plugIn(path);
    await controllers.openMidi(path);
    cable.send(0x90, 60, 127, 62);
    await eventually(() => expect(actions).toHaveLength(1));
    cable.unplug();
    await eventually(() => expect(actions[1]).toEqual({ kind: 'release', key: 60 }));
    cable = plugIn(path);
    cable.send(5, 0x90, 64, 127);
    await eventually(() => expect(actions.slice(2)).toMatchObject([{ kind: 'fire', key: 64 }]));
    expect(links).toEqual([undefined, expect.stringContaining('is not plugged in'), undefined]);
    cable.unplug();
  });
});

describe('OSC', () => {
  test('listens on loopback, and takes nested bundles and every kind of number', async () => {
    const { controllers, actions } = start();
    const { port, address } = await controllers.openOsc(0);
    expect(address).toBe('127.0.0.1');
    const inner = {
      timetag: [0, 1],
      elements: [{ address: '/set/a/pause', args: [true] }, { address: '/trigger/a/next' }],
    };
    const first = { address: '/set/a/scene', args: [{ type: 'integer', value: 3 }] };
    await sendPackets(port, { timetag: [0, 1], elements: [first, inner, { address: '/set/a/amount', args: [7n] }] });
    await eventually(() =>
      expect(actions).toEqual([
        set(3, 'scene'),
        set(true, 'pause'),
        { kind: 'trigger', clip: 'a', name: 'next' },
        set(7),
      ]),
    );
    await expect(start().controllers.openOsc(port)).rejects.toThrow(/another program has this port/);
    await expect(start().controllers.openOsc(0, 'phone')).rejects.toThrow(/not an IP address/);
  });

  test('answers a query, and sends changes only to a subscriber and to the destination that was named', async () => {
    const { controllers } = start();
    const [named, asking, following, silent] = await Promise.all([1, 2, 3, 4].map(openTablet));
    const { port } = await controllers.openOsc(0, '127.0.0.1', [named.address]);
    asking.send(port, '/{set,fader}/a/mood');
    following.send(port, '/subscribe', '/track/*/gain');
    await eventually(() => expect(following.shown).toEqual({ '/track/1/gain': 1 }));
    await eventually(() => expect(asking.shown).toEqual({ '/set/a/mood': 'calm', '/fader/a/mood': 0 }));
    silent.send(port, '/track/1/gain/fader', 0.5);
    silent.send(port, '/set/a/mood', 'wild');
    await eventually(() =>
      expect(named.shown).toMatchObject({ '/track/1/gain': 0.5, '/track/1/gain/fader': 0.5, '/set/a/mood': 'wild' }),
    );
    await eventually(() => expect(following.shown).toEqual({ '/track/1/gain': 0.5 }));
    expect([asking.shown['/set/a/mood'], silent.shown]).toEqual(['calm', {}]);
    for (const tablet of [named, asking, following, silent]) tablet.close();
    await expect(controllers.openOsc(port, '127.0.0.1', [`127.0.0.1:${port}`])).rejects.toThrow('another port');
    await expect(controllers.openOsc(0, '127.0.0.1', ['tablet'])).rejects.toThrow('not an IP address and a port');
  });

  test('carries on through damaged packets and a flood, with few complaints', async () => {
    const { controllers, actions, warnings } = start();
    const { port } = await controllers.openOsc(0);
    const random = createRandom(1, 'packets');
    const good = oscPacket({ timetag: [0, 1], elements: [{ address: '/fader/a/amount', args: [0.5] }] });
    const damaged = Array.from({ length: 1000 }, (_, trial) => {
      const packet = Buffer.from(good.subarray(0, trial % 3 ? undefined : trial % good.length));
      packet[trial % good.length] = 256 * random.uniform();
      return packet;
    });
    await sendPackets(port, ...damaged, ...Array(2000).fill(good));
    await eventually(async () => {
      await sendPackets(port, { address: '/panic' });
      expect(actions.at(-1)).toEqual({ kind: 'panic' });
    });
    const values = actions.filter(({ kind }) => kind === 'set').map(({ value }) => value);
    expect(values.at(-1)).toBe(63.5);
    expect(values.every((value) => value >= 0 && value <= 127)).toBe(true);
    expect(warnings).toContain('A packet that is not OSC was ignored.');
    expect(warnings.length).toBeLessThanOrEqual(8);
  });
});

describe('the floodgate', () => {
  function gate() {
    jest.useFakeTimers();
    const passed = [];
    const floodgate = new Floodgate((action) => passed.push(action));
    return { passed, take: (...actions) => actions.forEach((action) => floodgate.take(action)) };
  }

  test('passes lone values at once, and of a flood the first and the last', () => {
    const { passed, take } = gate();
    take(set(1), set(2, 'scene'));
    expect(passed).toHaveLength(2);
    take(...Array.from({ length: 100 }, (_, value) => set(value)));
    jest.advanceTimersByTime(20);
    take(set(5));
    expect(passed).toEqual([set(1), set(2, 'scene'), set(99), set(5)]);
  });

  test('fires with the values that came before, and never turns away a release or a panic', () => {
    const { passed, take } = gate();
    const fire = { kind: 'fire', clip: 'b', gain: 1, rate: 1, key: 1 };
    take(set(1), set(2), ...Array(5000).fill(fire), { kind: 'release', key: 1 }, { kind: 'panic' });
    expect(passed).toEqual([set(1), set(2), ...Array(256).fill(fire), { kind: 'release', key: 1 }, { kind: 'panic' }]);
  });
});
