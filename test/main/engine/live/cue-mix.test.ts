import { openings, staged } from '../../../../core/performance/staging';
import { headingLine, passageLine, pieceOfJournal } from '../../../../core/performance/take-journal';
import { takeHeading } from '../../../../core/performance/take-piece';
import { pieceEvents } from '../../../../core/piece/piece-events';
import { pieceOfEvents } from '../../../../core/piece/piece-json';
import { fitOf } from '../../../../core/space/fit';
import { createSpatialiser } from '../../../../core/space/recipe';
import { drain } from '../../../core/generators/playing';
import { mix, noise, peakOf, residue, sound, tone } from '../../../native-audio/rig';
import { BLOCK, eventsOf, firstSound, joined, recipeOf, sharpestBend, startLive } from './rig';

const SOUNDS = { a: sound(noise(9600)), long: sound(noise(192_000, 2)), low: sound(tone(100, 192_000)) };
const loudest = (channels) => Math.max(...channels.map(peakOf));

function openSet() {
  const live = startLive(SOUNDS);
  live.obey({ kind: 'supply-set', sounds: [...live.shelf.files] });
  function load(name, events, { fields = {}, level = 1, fit = {} } = {}) {
    const player = `stage/${name}`;
    const piece = staged({ ...pieceOfEvents('', eventsOf(events)), ...fields }, live.shelf);
    const lines = [headingLine(takeHeading(piece))];
    const postMessage = ({ passage }) => passage && lines.push(passageLine(passage, (sound) => sound));
    const cue = { player, level, fit: fitOf(fit) };
    const script = { piece, openings: openings(piece, live.shelf), sounds: [], staysOpen: true, recorded: true, cue };
    live.obey({ kind: 'perform', serial: 1, script, recorder: { on() {}, postMessage } });
    return {
      start: (fadeIn = 0) => live.obey({ kind: 'start-cue', player, fadeIn, level: 1 }),
      fade: (seconds) => live.obey({ kind: 'fade-cue', player, seconds }),
      steps: () => live.reports.filter((it) => it.player === player).map(({ kind, step }) => step ?? kind),
      take: () => drain(pieceEvents(pieceOfJournal(lines), live.shelf)),
    };
  }
  return { ...live, load };
}

test('a cue stands by in silence, and is heard in the block after its start, at its level and turned by its fit', () => {
  const heard = [{}, { level: 0.5, fit: { rotate: 90 } }].map((trim) => {
    const set = openSet();
    const cue = set.load('one', [{ sound: 'a', gain: 0.2, azimuth: trim.fit ? 0 : 90 }], trim);
    expect(loudest(set.hear(0.2))).toBe(0);
    expect(cue.steps()).toEqual(['ready']);
    cue.start();
    const channels = set.hear(0.4);
    expect(firstSound(channels)).toBeLessThan(BLOCK);
    expect(cue.steps()).toEqual(['ready', 'begun', 'played']);
    return channels.map(peakOf);
  });
  heard[0].forEach((peak, channel) => expect(heard[1][channel]).toBeCloseTo(peak / 2, 6));
});

test('loading a cue changes no sample of the one that plays', () => {
  const [alone, beside] = [false, true].map((loads) => {
    const set = openSet();
    const cue = set.load('one', [{ sound: 'long', gain: 0.2 }]);
    set.hear(0.1);
    cue.start();
    const first = set.hear(0.2);
    if (loads) set.load('two', [{ sound: 'long', offset: 1 }]);
    return joined(first, set.hear(0.3));
  });
  expect(loudest(alone)).toBeGreaterThan(0.05);
  expect(beside).toEqual(alone);
});

test('a crossfade between two cues of one tone keeps its level, and makes no click', () => {
  const set = openSet();
  const [one, two] = ['one', 'two'].map((name) => set.load(name, [{ sound: 'low', gain: 0.5 }]));
  set.hear(0.1);
  one.start();
  // A whole number of both blocks and periods.
  const before = set.hear((15 * BLOCK) / 48_000 - 1e-9);
  two.start(0.5);
  one.fade(0.5);
  const during = set.hear(0.7);
  for (let at = 0; at < 33_000; at += 4800) {
    expect(loudest(during.map((x) => x.subarray(at, at + 480)))).toBeCloseTo(loudest(before), 3);
  }
  expect(sharpestBend(during)).toBeLessThan(1e-3);
  expect(one.steps().at(-1)).toBe('ended');
});

test('the room of a cue that is faded out rings on, and then its mixer is given back', () => {
  const set = openSet();
  const fields = { tracks: [{ name: '', room: 'nave', send: 1 }], rooms: [{ name: 'nave', decay: 0.5 }] };
  const used = [1, 2].map((round) => {
    const cue = set.load(round, [{ sound: 'long', gain: 0.2 }], { fields });
    set.hear(0.1);
    cue.start();
    set.hear(0.3);
    cue.fade(0);
    set.hear(0.05);
    expect(loudest(set.hear(0.05))).toBeGreaterThan(1e-3);
    set.hear(1.5);
    expect(cue.steps().at(-1)).toBe('ended');
    return set.heap.bytesUsed;
  });
  expect(used[1]).toBe(used[0]);
});

test('the take of a cue has its fades, also on the events that began during them', () => {
  const set = openSet();
  const grains = Array.from({ length: 30 }, (_, n) => ({ sound: 'a', gain: 0.1, time: n / 20, azimuth: 40 * n }));
  const cue = set.load('one', [{ sound: 'long', gain: 0.1 }, ...grains]);
  set.hear(0.1);
  cue.start(0.3);
  const first = set.hear(0.4);
  cue.fade(0.7);
  const heard = joined(first, set.hear(1));
  const rendered = mix(SOUNDS, cue.take(), heard[0].length, { spatialiser: createSpatialiser(recipeOf('ring-8')) });
  const lead = firstSound(heard) - firstSound(rendered);
  const late = heard.map((x) => x.subarray(lead));
  expect(
    residue(
      late,
      rendered.map((x) => x.subarray(0, x.length - lead)),
    ),
  ).toBeLessThan(1e-3);
  expect(loudest(heard.map((x) => x.subarray(54_000)))).toBe(0);
});

test('a panic ends the cue that plays, and the one that stands by is still heard at once', () => {
  const set = openSet();
  const [one, two] = ['one', 'two'].map((name) => set.load(name, [{ sound: 'long', gain: 0.2 }]));
  set.hear(0.1);
  one.start();
  set.hear(0.1);
  set.obey({ kind: 'panic' });
  set.hear(0.01);
  expect(loudest(set.hear(0.3))).toBe(0);
  expect([one.steps().at(-1), two.steps()]).toEqual(['ended', ['ready']]);
  two.start();
  expect(firstSound(set.hear(0.02))).toBeLessThan(BLOCK);
});
