import { oscAddresses, oscName } from '../../../core/control/osc/addresses';
import { oscActions } from '../../../core/control/osc/osc-actions';
import { pieceWith } from './played';

const { clips } = pieceWith();
const act = (address: string, ...values) => oscActions({ address, values }, { clips });
const values = (address: string, ...given) => act(address, ...given).map(({ value }) => value);

test('every address that is listed does something, whatever its clip is called', () => {
  const renamed = clips.map((clip, at) => ({ ...clip, id: ['*', 'Vögel / 2 {50%}\ud800'][at] }));
  const odd = { ...pieceWith(), clips: renamed, rooms: [{ name: 'a [b]/c' }], snapshots: [{ name: 'ü?' }] };
  const listed = oscAddresses(odd).map(({ address }) => address);
  expect(oscName('ö *')).toBe('%C3%B6%20%2A');
  expect(new Set(listed).size).toBe(listed.length);
  expect(listed.filter((address) => /[^!-~]|[#*,?[\]{}]/.test(address))).toEqual([]);
  expect(listed.filter((address) => oscActions({ address, values: [1, 1, 1] }, odd).length === 0)).toEqual([]);
});

test('values come in their own units or from a fader, and are brought into range', () => {
  expect(act('/set/b/rate/position/add', 0.5)).toEqual([
    { kind: 'set', clip: 'b', address: 'rate/position/add', value: 0.5 },
  ]);
  expect([2.4, 99].flatMap((value) => values('/set/a/scene', value))).toEqual([2, 8]);
  expect(['wild', 1].flatMap((value) => values('/set/a/mood', value))).toEqual(['wild', 'wary']);
  expect([true, 0].flatMap((value) => values('/set/*/pause', value))).toEqual([true, false]);
  expect([-1, 0.25, 7].flatMap((value) => values('/fader/a/listener/x', value))).toEqual([-50, -25, 50]);
  expect(values('/pad/*/listener/x+mood', 1, 0.5)).toEqual([50, 'wary']);
  expect(act('/fader/level', 0.5)).toEqual([{ kind: 'level', level: 0.25 }]);
});

test('a button that sends 1 and then 0 acts once, or holds', () => {
  for (const address of [
    '/panic',
    '/restart',
    '/go',
    '/stop',
    '/next-cue',
    '/standby/2',
    '/trigger/a/next',
    '/fire/b',
  ]) {
    expect([act(address, 1), act(address, 0), act(address)].map(({ length }) => length)).toEqual([1, 0, 1]);
  }
  const [fired] = act('/hold/b', 0.5, 2);
  expect(fired).toMatchObject({ kind: 'fire', clip: 'b', gain: 0.5, rate: 2 });
  expect(act('/hold/b', 0)).toEqual([{ kind: 'release', key: fired.key }]);
});

test("ADM-OSC's listener moves the clips that have one, and its yaw turns the other way", () => {
  expect(values('/adm/lis/xyz', 0.5, -3, 0)).toEqual([25, -50, 2]);
  expect([90, -30, 270, 180].flatMap((yaw) => values('/adm/lis/ypr', yaw, 0, 0))).toEqual([-90, 30, 90, 180]);
  expect(act('/adm/lis/xyz')).toEqual([]);
});

test.each([
  ['/set/a/amount', [NaN], /needs a number/],
  ['/set/a/amount', ['loud'], /"loud"/],
  ['/pad/a/amount+scene', [1], /too few/],
  ['/set/a/mood', ['glad'], /calm, wary, wild/],
  ['/set/b/sound', ['a.wav'], /no such address/],
  ['/trigger/a/constructor', [], /no such address/],
  ['/set/c/amount', [1], /no such address/],
  ['/', [], /no such address/],
])('%s with %j is refused', (address, given, message) => {
  expect(() => act(address, ...given)).toThrow(message);
});
