import { AWKWARD_NAMES, AWKWARD_RATE, awkwardSamples } from '../../../../bench/mashup/awkward-sounds';
import { createRandom } from '../../../../core/base/random/random';
import { checked } from '../../../../core/base/stored-document';
import { Conductor } from '../../../../core/composers/mashup/composition/conductor';
import { cutAtOnsets } from '../../../../core/composers/mashup/composition/fragments';
import { History } from '../../../../core/composers/mashup/composition/mashup-piece';
import { placeOf, quadraticMean } from '../../../../core/composers/mashup/composition/placing';
import { spawn } from '../../../../core/composers/mashup/composition/spawn';
import { COMPOSITION } from '../../../../core/composers/mashup/settings';
import { Understander } from '../../../../core/composers/mashup/understanding';
import { streamOf } from '../../../../core/generators/kits/patterns/stream';
import { sceneOf } from '../../../../core/generators/soundscape/scene-schema';
import { parsePiece, pieceLines } from '../../../../core/piece/piece-json';

const USUAL = checked(COMPOSITION, {});
const random = createRandom(3);
const noise = () => 2 * random.uniform() - 1;

function understand(samples, rate = AWKWARD_RATE) {
  const understander = new Understander(rate, 0.5);
  understander.push(samples);
  return understander.finish();
}
const made = (seconds, sample, rate = AWKWARD_RATE) =>
  understand(
    Float32Array.from({ length: seconds * rate }, (_, i) => sample(i / rate)),
    rate,
  );
const material = (understanding, more = {}) => ({
  sound: 'a.wav',
  name: 'a',
  music: false,
  channels: 1,
  understanding,
  ...more,
});
const hits = made(6, (time) => 0.5 * noise() * Math.exp(-8 * (time % 0.5)));

describe('understanding', () => {
  test('a tone and white noise lie at the two ends of complexity and spread', () => {
    const tone = made(2, (time) => 0.5 * Math.sin(2 * Math.PI * 1414 * time), 44_100).profiles;
    const white = made(2, () => 0.3 * noise(), 44_100).profiles;
    expect(tone).toHaveLength(4);
    // 1414 Hz is half way from 250 Hz to 8 kHz, in octaves.
    expect(tone[1].centroid).toBeCloseTo(0.5, 2);
    expect(Math.max(tone[1].complexity, tone[1].spread)).toBeLessThan(0.05);
    expect(Math.min(...Object.values(white[1]))).toBeGreaterThan(0.97);
  });

  test('silence and samples that are no numbers give no sources', () => {
    for (const value of [0, 0.4, NaN]) {
      const sound = made(1, () => value);
      for (const feature of sound.profiles.flatMap(Object.values)) expect(feature).toBeLessThanOrEqual(1);
      if (value !== 0.4) expect(spawn('a', material(sound), USUAL, random).sources).toEqual([]);
    }
  });
});

describe('fragments', () => {
  test('are cut at onsets', () => {
    const fragments = cutAtOnsets(hits, 1, USUAL);
    expect(fragments).toHaveLength(6);
    fragments.forEach(({ from }, index) => expect(Math.abs(from - index)).toBeLessThan(0.03));
  });

  test.each(AWKWARD_NAMES)('of %s keep within their limits, and hold no long silence', (name) => {
    const sound = understand(awkwardSamples(name));
    const fragments = cutAtOnsets(sound, 5, { ...USUAL, longestFragment: 3 });
    expect(fragments.length).toBeGreaterThan(0);
    for (const { from, to } of fragments) {
      expect(to - from).toBeLessThanOrEqual(3 + 1e-9);
      const heard = [...sound.levels.subarray(20 * from, 20 * to)].map((level) => (level > 3e-4 ? 'x' : '.'));
      expect(heard.join('')).not.toContain('.'.repeat(14));
    }
  });
});

describe('sources', () => {
  test('lie where equation 6 says', () => {
    const space = { width: 30, depth: 10, height: 8 };
    expect(placeOf({ centroid: 0.2, complexity: 0.3, spread: 0.6 }, space)).toEqual([0, 4, 3.6]);
    const profiles = [0.1, 0.7].map((x) => ({ centroid: x, complexity: x, spread: x }));
    expect(quadraticMean(profiles).spread).toBeCloseTo(0.5);
  });

  test('a short file is one fixed source, which walks 70% of the time and is else scrambled', () => {
    const orders = Array.from({ length: 200 }, () => {
      const { sources } = spawn('a', material(hits), USUAL, random);
      expect(sources.map(({ kind }) => kind)).toEqual(['fixed']);
      return sources[0].order;
    });
    const walks = orders.filter(({ kind }) => kind === 'Pwalk');
    expect(Math.abs(walks.length / 200 - 0.7)).toBeLessThan(0.08);
    expect(orders.filter(({ kind }) => kind === 'Pshuf')).toHaveLength(200 - walks.length);
    const steps = new Set();
    for (const walk of walks) {
      const next = streamOf(walk, random);
      for (let last = next(), now; (now = next()) !== undefined; last = now) steps.add(now - last);
    }
    expect(steps).toEqual(new Set([-1, 0, 1]));
  });

  test('a long file is atmosphere if it is steady and rich, moves if it is restless, and is else fixed', () => {
    const kinds = (sound, more) => spawn('a', material(sound, more), USUAL, random).sources.map(({ kind }) => kind);
    const wind = made(50, () => 0.2 * noise());
    expect(new Set(kinds(wind))).toEqual(new Set(['atmosphere']));
    expect(kinds(wind, { music: true })).toEqual(['fixed']);
    expect(new Set(kinds(made(50, (time) => 0.2 * Math.sin(3000 * time))))).toEqual(new Set(['fixed']));
    const restless = made(30, (time) => 0.2 * (time % 4 < 2 ? noise() : Math.sin(3000 * time)));
    const [moving] = spawn('a', material(restless), USUAL, random).sources;
    const column = Math.floor(moving.atoms[0].offset / 0.5);
    expect(moving.path[2]).toEqual({ time: 1, position: placeOf(restless.profiles[column + 2], USUAL) });
  });
});

describe('the conductor', () => {
  function conduct(settings = {}) {
    const clock = { now: 0 };
    const conductor = new Conductor({ ...USUAL, ...settings }, 1, () => clock.now);
    const admit = (...names) => names.forEach((sound) => conductor.admit(material(hits, { sound })));
    return { clock, conductor, admit, playing: () => conductor.members.map(({ sound }) => sound.sound) };
  }

  test('retires the oldest, leaves the rest as they are, and lets a file go only once it is silent', () => {
    const { clock, conductor, admit, playing } = conduct({ files: 2 });
    admit('a', 'b');
    const [, , before] = conductor.scene.sources;
    admit('c');
    expect(playing()).toEqual(['b', 'c']);
    expect(conductor.scene.sources[1]).toBe(before);
    expect(JSON.stringify(sceneOf(conductor.scene))).not.toContain('"sound":"a"');
    expect(conductor.takeSilent()).toEqual([]);
    clock.now = 20;
    expect([...conductor.takeSilent(), ...conductor.takeSilent()].map(({ sound }) => sound)).toEqual(['a']);
  });

  test('keeps the last unwanted sound until another comes', () => {
    const { conductor, admit, playing } = conduct();
    admit('a', 'b');
    conductor.dismiss(() => true);
    expect(playing()).toEqual(['b']);
    admit('c');
    expect(playing()).toEqual(['c']);
  });

  test('a long history is dealt to clips in which a ground always sounds', () => {
    const { conductor, admit } = conduct();
    const history = new History();
    for (let minute = 0; minute < 300; minute++) {
      admit(`${minute}`);
      history.note(60 * minute, conductor.scene);
    }
    const { clips } = parsePiece(
      [...pieceLines(history.piece({ words: ['a'], seed: 1, radius: 40 }, 18_000))].join('\n'),
    );
    expect(clips).toHaveLength(2);
    const grounds = clips.flatMap(({ start, duration, settings }) =>
      settings.scene.sources
        .filter(({ name }) => name === 'Ground')
        .map(({ from, until = duration }) => [start + from, start + Math.min(until, duration)]),
    );
    grounds.forEach(([, until], index) => expect(until).toBeGreaterThanOrEqual(grounds[index + 1]?.[0] ?? 18_000));
  });
});
