import { isSubwoofer } from '../../../../core/space/feeds/levels';
import { formatForName, LAYOUT_FORMATS, LAYOUT_WRITERS } from '../../../../core/space/formats/write/write-layout';
import { builtInLayouts } from '../../../../main/material/layouts/load-layout';
import { layoutOf } from '../listening';
import { open } from './reading';

const hall = layoutOf(
  [
    [-30.125, 5, { label: '=SUM("a", <b>) & é # c', trim: 0.5, distance: 3.2 }],
    [180, -12, { muted: true, channel: 9, label: 'Sub balcony' }],
    [0, 90, { channel: 200, label: "'7", distance: 1.125 }],
    [20, -20, { sub: true, channel: 256 }],
    [0, 60, { direct: true, channel: 255 }],
  ],
  'hall',
);
const awkward = layoutOf([[-30], [30, 0, { channel: 1 }], [0, -90, { imaginary: true, channel: 0 }]]);
const byChannel = ({ speakers }) => speakers.toSorted((a, b) => a.channel - b.channel);

test.each(LAYOUT_FORMATS)('%s gives back every loudspeaker as it was, with nothing assumed', (format) => {
  for (const layout of [hall, ...builtInLayouts(), ...(format === 'spatgris' ? [] : [awkward])]) {
    const back = open(LAYOUT_WRITERS[format].write(layout).text.replace('\uFEFF', ''));
    expect(byChannel(back.layout)).toEqual(byChannel(layout));
    expect(Object.values(back.table?.sources ?? {})).not.toContain('assumed');
    expect(back.layout.name).toBe(format === 'csv' ? 'hall' : layout.name);
  }
});

test('each format is written in its own convention, and says what it cannot hold', () => {
  const iem = LAYOUT_WRITERS.iem.write(hall);
  expect(JSON.parse(iem.text).LoudspeakerLayout.Loudspeakers).toMatchObject([{ Azimuth: 30.125, Channel: 1 }, {}, {}]);
  expect(iem.warnings[0]).toMatch(/subwoofers.*channels 255 and 256/);
  const spatgris = LAYOUT_WRITERS.spatgris.write(awkward);
  expect(spatgris.text).toMatch(
    /<SPEAKER_1 STATE="normal" GAIN="0" DIRECT_OUT_ONLY="0".*\n.*X="-0.5" Y="0.866\d+" Z="0"/,
  );
  expect(spatgris.warnings).toEqual([/first on channel 1/, /imaginary/].map(expect.stringMatching));
  expect(LAYOUT_WRITERS.csv.write(hall).text).toContain(`,"'=SUM(""a"",`);
});

test('a file’s ending names its format', () => {
  expect(['a.json', 'a.IEM.json', 'a.xml', 'a.csv', 'a'].map(formatForName)).toEqual([
    'spindrift',
    'iem',
    'spatgris',
    'csv',
    undefined,
  ]);
});

test('a direct out is a subwoofer once it is said to be', () => {
  const { text } = LAYOUT_WRITERS.spatgris.write(hall);
  expect(open(text, { subs: [255] }).layout.speakers.filter(isSubwoofer)).toHaveLength(2);
  expect(() => open(text, { subs: [7] })).toThrow(/nothing on channel 7/);
});
