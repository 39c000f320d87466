import { oscActions } from '../../../core/control/osc/osc-actions';
import { MidiMapper } from '../../../core/control/midi/midi-mapper';
import { speaker } from '../../../core/space/layout';
import { channelGains, speakerGroups, withGroupLevel } from '../../../core/space/speaker-groups';

const layoutOf = (...speakers) => ({
  name: '',
  description: '',
  speakers: speakers.map((fields, index) => speaker({ channel: index + 1, azimuth: 0, ...fields })),
});
const hall = layoutOf(
  ...[-30, 30, -90, 90, -150, 150].map((azimuth, index) => ({ azimuth, elevation: index })),
  { azimuth: 0, elevation: 40 },
  { azimuth: 180, elevation: 45 },
  { elevation: 90 },
  { sub: true },
  { direct: true },
  { channel: 0, elevation: -90, imaginary: true },
);

test('a hall has its sectors, its rings and its subwoofers, and a stereo pair has none', () => {
  expect(Object.fromEntries(speakerGroups(hall).map(({ name, channels }) => [name, channels]))).toEqual({
    front: [1, 2, 7],
    sides: [3, 4],
    rear: [5, 6, 8],
    'ring-1': [1, 2, 3, 4, 5, 6],
    'ring-2': [7, 8],
    'ring-3': [9],
    subwoofers: [10],
  });
  expect(speakerGroups(layoutOf({ azimuth: -30 }, { azimuth: 30 }))).toEqual([]);
});

test('a loudspeaker has the product of its groups’ levels', () => {
  const groups = withGroupLevel(withGroupLevel(speakerGroups(hall), 'front', 0.5), 'ring-2', 0.25);
  expect(channelGains(groups, 9)).toEqual([0.5, 0.5, 1, 1, 1, 1, 0.125, 0.25, 1]);
  expect(() => withGroupLevel(groups, 'ring-4', 1)).toThrow(/no group of loudspeakers "ring-4"/);
});

test('MIDI and OSC move a group', () => {
  const to = { kind: 'group', group: 'rear' };
  const mapper = new MidiMapper({ clips: [], mappings: [{ from: { kind: 'cc', number: 20 }, to }] });
  expect(mapper.receive({ kind: 'cc', channel: 1, number: 20, value: 0 })).toEqual([{ ...to, level: 0 }]);
  expect(oscActions({ address: '/group/rear', values: [0.5] }, { clips: [] })).toEqual([{ ...to, level: 0.5 }]);
  expect(oscActions({ address: '/group/rear/fader', values: [1] }, { clips: [] })).toEqual([{ ...to, level: 1 }]);
  expect(() => oscActions({ address: '/group/attic', values: [1] }, { clips: [] })).toThrow(/no such address/);
});
