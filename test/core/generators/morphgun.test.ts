import { carriedOver } from '../../../core/generators/carried-over';
import { MORPHGUN } from '../../../core/generators/morphgun/morphgun';
import { SPRAY } from '../../../core/generators/spray/spray';
import { correlation, share, times } from '../statistics';
import { CORPORA, corpusWith, drain, settingsOf } from './playing';

const start = (corpus, changes) =>
  MORPHGUN.start(settingsOf(MORPHGUN, { lengthIn: 'events', events: 2000, ...changes }), {
    seed: 1,
    sounds: { duration: () => 1, corpus: (name) => (name === 'palette:' ? corpus : CORPORA[name]) },
  });
const play = (corpus, changes = {}) => drain(start(corpus, changes));
const indexOf = ({ sound }) => parseInt(sound.slice(1));
const chosen = (corpus, changes) => play(corpus, changes).map(indexOf);

/** Nineteen dull sounds, and one that is far brighter. */
const CLUMPED = corpusWith([...times(19, (index) => ({ centroid: 200 + index })), { centroid: 12_000 }]);
/** Sound 10 p + c has the pitch of rank p and the centroid of rank c. */
const GRID = corpusWith(times(100, (index) => ({ pitch: 100 + Math.floor(index / 10), centroid: 500 + (index % 10) })));

test('by rank a sweep gives each sound its turn, where by value it lingers at the gap', () => {
  const sweep = (spacing) => chosen(CLUMPED, { spacing, 'choice/method': 'best' });
  const byRank = sweep('rank');
  expect(byRank).toEqual(byRank.toSorted((a, b) => a - b));
  for (let sound = 1; sound < 19; sound++) expect(share(byRank, (it) => it === sound)).toBeCloseTo(1 / 19, 2);
  expect(share(sweep('value'), (sound) => sound >= 18)).toBeGreaterThan(0.95);
});

test.each(['best', 'table', 'threshold'])('a narrow rule crosses a gap without losing an event, by %s', (method) => {
  const sounds = chosen(CLUMPED, { spacing: 'value', 'choice/method': method, 'centroid/width/add': 0.001 });
  expect(sounds).toHaveLength(2000);
  expect(sounds[0]).toBeLessThan(2);
  expect(share(sounds.slice(200, 600), (sound) => sound === 19)).toBe(0);
  expect(share(sounds.slice(-400), (sound) => sound === 19)).toBeGreaterThan(0.55);
});

test('two descriptors are steered at once, each by its own curve', () => {
  const sounds = chosen(GRID, { 'pitch/on': true, 'pitch/target/curve': 'fall' });
  const order = times(2000, (index) => index);
  expect(
    correlation(
      order,
      sounds.map((sound) => sound % 10),
    ),
  ).toBeGreaterThan(0.95);
  expect(
    correlation(
      order,
      sounds.map((sound) => Math.floor(sound / 10)),
    ),
  ).toBeLessThan(-0.95);
});

test('a width that grows lets more sounds in', () => {
  const sounds = chosen(GRID, { 'centroid/target/add': 0.5, 'centroid/target/mult': 0, 'centroid/width/mult': 1.8 });
  const ranks = (part) => new Set(part.map((sound) => sound % 10)).size;
  expect([ranks(sounds.slice(0, 80)), ranks(sounds.slice(-500))]).toEqual([2, 10]);
});

test('Zones keeps a sound from coming twice running', () => {
  const repeats = (on) => {
    const sounds = chosen(CLUMPED, {
      'choice/zones/on': on,
      'choice/zones/attractionWidth': 2,
      'centroid/width/add': 0.4,
    });
    return share(sounds, (sound, index) => sound === sounds[index - 1]);
  };
  expect(repeats(false)).toBeGreaterThan(0.1);
  expect(repeats(true)).toBe(0);
});

test.each(['/one', '/alike'])('the corpus %s plays, though it has nothing to steer by', (name) => {
  expect(new Set(chosen(CORPORA[name], { 'pitch/on': true })).size).toBe(CORPORA[name].entries.length);
});

test('an event plays its own segment, and no more than the longest', () => {
  const corpus = { entries: [{ ...GRID.entries[0], offset: 3, length: 0.5 }] };
  expect(play(corpus)[0]).toMatchObject({ sound: '/0.wav', offset: 3, length: 0.5 });
  expect(play(corpus, { longest: 0.2 })[0]).toMatchObject({ offset: 3, length: 0.2 });
});

test('a dimension can follow the chosen sound, and a target a dimension, but not both ways round', () => {
  const byCentroid = { 'elevation/position/follows': 'centroid', 'elevation/position/mult': 76 };
  for (const event of play(CLUMPED, { ...byCentroid, events: 100 }))
    expect(event.elevation).toBeCloseTo(4 * indexOf(event), 6);
  const events = play(CLUMPED, { 'centroid/target/follows': 'azimuth' });
  expect(
    correlation(
      events.map(({ azimuth }) => azimuth),
      events.map(indexOf),
    ),
  ).toBeGreaterThan(0.95);
  expect(() => start(CLUMPED, { ...byCentroid, 'centroid/target/follows': 'elevation' })).toThrow(
    /the choice of sound.*loop/,
  );
});

test('another generator keeps the locus, without the patches that it has no leader for', () => {
  const settings = settingsOf(MORPHGUN, {
    seconds: 9,
    'spread/position/follows': 'pitch',
    'delta/extent/follows': 'rate',
  });
  expect(carriedOver(settings, MORPHGUN, SPRAY)).toEqual(
    settingsOf(SPRAY, { seconds: 9, 'delta/extent/follows': 'rate' }),
  );
});
