/** Each JSON file was taken from that release's own build (see pin.ts), and may never be changed. */
import { COMMANDS } from '../../../core/protocol/protocol';
import * as library from '../../../main/hosts/library/library';
import { shippedPath } from '../../../main/io/files/package-root';
import { CLI, env, folder } from '../../rigs/command-line';
import first from './0.1.0.json';
import { digest } from './digest';
import second from './ea5a060.json';
import { flagsOf } from './flags';
import { protocolOf, surveyOf } from './survey';

const { generateEvents } = library;
const survey = surveyOf(shippedPath(), folder);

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

test.each(Object.entries(first.presets))('%s gives the same events', async (name, pinned) => {
  expect(differences(await generateEvents(name), pinned)).toEqual([]);
});

test.each(Object.entries(second.presets))('%s gives the same first 20 s', async (name, pinned) => {
  expect(differences(await generateEvents(name, { seconds: 20 }), pinned)).toEqual([]);
});

test('one event that is moved by a degree would be noticed', async () => {
  const events = await generateEvents('spiral');
  const moved = events.with(0, { ...events[0], azimuth: events[0].azimuth + 1 });
  expect(differences(moved, first.presets.spiral)).toEqual(['azimuth']);
});

test.each(Object.entries(second.audio))('%s gives the same audio', async (job, { frames, channels }) => {
  expect(await survey.audio(job)).toEqual({ frames, channels: channels.map((sum) => expect.closeTo(sum, 5)) });
});

test.each(Object.keys({ ...first.commands, ...second.commands }))('%s has its flags', async (command) => {
  const flags = [first, second].flatMap(({ commands }) => commands[command]?.split(' ') ?? []);
  expect(await flagsOf(CLI, command)).toEqual(expect.arrayContaining(flags));
});

test.each(Object.entries(second.osc))('%s has its OSC addresses, and each takes what it did', async (piece, pinned) => {
  expect(await survey.oscAddresses(piece)).toMatchObject(pinned);
});

test('each command of the protocol takes what it did, and asks for nothing more', () => {
  const present = protocolOf(COMMANDS);
  expect(Object.keys(present)).toEqual(expect.arrayContaining([...first.protocol, ...Object.keys(second.protocol)]));
  const broken = Object.entries(second.protocol).flatMap(([command, pinned]) => {
    const [before, now] = [pinned, present[command]].map((names) => names.split(' ').filter(Boolean));
    const lost = before.filter((name) => !now.includes(name) && !now.includes(name.replace('!', '')));
    const demanded = now.filter((name) => name.endsWith('!') && !before.includes(name));
    return [...lost, ...demanded].map((name) => `${command} ${name}`);
  });
  expect(broken).toEqual([]);
});

test("the studio's state, the library's exports and the maps are all there", async () => {
  expect(await survey.stateFields()).toEqual(expect.arrayContaining(second.state));
  expect(Object.keys(library)).toEqual(expect.arrayContaining(second.exports));
  expect(await survey.maps()).toEqual(expect.arrayContaining([...first.maps, ...second.maps]));
});
