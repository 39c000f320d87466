/** 0.1.0.json was taken from that release's own build, and may never be changed. */
import { COMMANDS } from '../../../core/protocol/protocol';
import { builtInLayouts } from '../../../main/layouts/load-layout';
import { generateEvents } from '../../../main/scripting/library';
import { CLI, env } from '../../rigs/command-line';
import released from './0.1.0.json';
import { digest } from './digest';
import { flagsOf } from './flags';

beforeAll(() => void (process.env.SPINDRIFT_HOME = env.SPINDRIFT_HOME));

/** Machines differ in the last bits of a sine, and the kernels that measure a corpus in those of a 32-bit float. */
const TOLERANCE = 1e-6;

function differences(events: object[], pinned) {
  const { count, words, sums } = digest(events);
  const moved = Object.keys({ ...sums, ...pinned.sums }).filter(
    (name) => !(Math.abs(sums[name] - pinned.sums[name]) <= TOLERANCE * Math.max(1, Math.abs(pinned.sums[name]))),
  );
  return [...(count === pinned.count ? [] : ['count']), ...(words === pinned.words ? [] : ['words']), ...moved];
}

test.each(Object.entries(released.presets))('%s gives the same events', async (name, pinned) => {
  expect(differences(await generateEvents(name), pinned)).toEqual([]);
});

test('one event that is moved by a degree would be noticed', async () => {
  const events = await generateEvents('spiral');
  const moved = events.with(0, { ...events[0], azimuth: events[0].azimuth + 1 });
  expect(differences(moved, released.presets.spiral)).toEqual(['azimuth']);
});

test.each(Object.entries(released.commands))('%s has its flags', async (command, flags) => {
  expect(await flagsOf(CLI, command)).toEqual(expect.arrayContaining(flags.split(' ')));
});

test("the protocol's commands and the maps are all there", () => {
  expect(Object.keys(COMMANDS)).toEqual(expect.arrayContaining(released.protocol));
  expect(builtInLayouts().map(({ name }) => name)).toEqual(expect.arrayContaining(released.maps));
});
