import fc from 'fast-check';
import { InputError } from '../../../../core/base/input-error';
import { readVenueFile } from '../../../../core/space/formats/venue-file';
import { parseLayout, serialiseLayout } from '../../../../core/space/layout';
import { open, read } from './reading';
import { SAMPLES, SEVERAL_LAYOUTS } from './samples';

test.each(Object.entries(SAMPLES))('%s is recognised and read, with any line ending', (_, text) => {
  for (const ending of ['\n', '\r\n', '\r'])
    expect(read(text.replaceAll('\n', ending))).toEqual(['1 -45 0 2', '2 90 45 2']);
  expect(read(`\`\`\`text\n${text}\n\`\`\`\n`)).toEqual(read(text));
  expect(read(text, { mirror: true, rotate: -100 })).toEqual(['1 -55 0 2', '2 170 45 2']);
});

test('only XML and YAML ask for a parser', () => {
  for (const text of [SAMPLES.own, SAMPLES.iem, SAMPLES.table, SAMPLES.ambdec]) {
    expect(readVenueFile(text, 'hall', {}, { xml: undefined, yaml: undefined }).layout.speakers).toHaveLength(2);
  }
});

test('an IEM file’s imaginary loudspeaker has no channel, and its subwoofer no position', () => {
  const file = JSON.parse(SAMPLES.iem);
  file.LoudspeakerLayout.Loudspeakers.push({ Azimuth: 30, Elevation: -90, IsImaginary: true, Channel: 2, Gain: 0 });
  const text = JSON.stringify({ ...file, Decoder: { SubwooferChannel: 9 } });
  expect(read(text).slice(2)).toEqual(['0 0 -90 1 imaginary', '9 0 0 2 sub']);
  expect(open(text)).toMatchObject({ layout: { name: 'Loft' }, warnings: [] });
});

test('SpatGRIS’s direct outs, gains and mutes are kept', () => {
  const text = SAMPLES.spatgris3
    .replaceAll('SPEAKER_2', 'SPEAKER_256')
    .replace('<SPEAKER_256', '$& DIRECT_OUT_ONLY="1" GAIN="-20" STATE="muted"');
  expect(open(text).layout.speakers[1]).toMatchObject({ channel: 256, sub: true, muted: true, trim: 0.1 });
});

test('a rotated SpatGRIS group also makes half a turn, and draws a warning', () => {
  const text =
    '<SPEAKER_SETUP><SPEAKER_GROUP CARTESIAN_POSITION="(0,0,0)" YAW="30"><SPEAKER SPEAKER_PATCH_ID="1" CARTESIAN_POSITION="(0,1,0)"/></SPEAKER_GROUP></SPEAKER_SETUP>';
  expect(read(text)).toEqual(['1 150 0 1']);
  expect(open(text).warnings).toEqual([expect.stringMatching(/rotated/)]);
});

test('the SoundScape Renderer’s arrays, skips and subwoofers are laid out in order', () => {
  const at = (name: string, x: number, y: number) => `<${name}><position x="${x}" y="${y}"/></${name}>`;
  const text = `<asdf><reproduction_setup>
    <circular_array number="3">${at('first', 2, 0)}</circular_array><skip number="2"/>
    <linear_array number="2">${at('first', 1, 1)}${at('second', 1, 0)}</linear_array>
    <linear_array number="3">${at('first', -1, 1)}${at('last', -1, -1)}</linear_array>
    <circular_array number="2">${at('center', 1, 0)}${at('first', 2, 0)}<last><angle azimuth="-90"/></last></circular_array>
    <loudspeaker model="subwoofer"><position x="0" y="0"/></loudspeaker></reproduction_setup></asdf>`;
  expect(read(text).join(', ')).toBe(
    '1 0 0 2, 2 -120 0 2, 3 120 0 2, 6 -45 0 1.41, 7 0 0 1, 8 -135 0 1.41, 9 180 0 1, 10 135 0 1.41, 11 0 0 2, 12 45 0 1.41, 13 0 0 2 sub',
  );
});

test('AmbDec’s channels come from its ports, unless those clash', () => {
  const text = (second: string) => `add_spkr A 1 0 0 system:playback_7\nadd_spkr B 1 90 0 ${second}`;
  expect(read(text('system:playback_3'))).toEqual(['7 0 0 1', '3 -90 0 1']);
  expect(read(text('other:playback_7'))).toEqual(['1 0 0 1', '2 -90 0 1']);
});

test('EAR’s labels stand in for positions, and a table of layouts gives the one that is asked for', () => {
  expect(read('speakers:\n- {channel: 3, names: UH+180}\n- {channel: 0, names: LFE2}')).toEqual([
    '4 180 45 1',
    '1 0 0 1 sub',
  ]);
  expect(open(SEVERAL_LAYOUTS).entries).toEqual(['one', 'two']);
  expect(read(SEVERAL_LAYOUTS, { entry: 'two' })).toEqual(['1 -15 0 1', '2 0 0 1 sub']);
  expect(() => open(SEVERAL_LAYOUTS, { entry: 'three' })).toThrow(/one, two/);
});

const swelling = Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`).join('\n');

test.each([
  [' \n', /empty/],
  ['{"Decoder": {"Matrix": [[1]]}}', /decoder but no loudspeakers/],
  ['<SPEAKER_SETUP VERSION="3.2.11"/>', /no loudspeakers/],
  [`Here it is:\n${JSON.stringify(JSON.parse(SAMPLES.iem), null, 2)}`, /not valid JSON at line 1/],
  ['speakers: []', /no loudspeakers/],
  ['<html><body/></html>', /"html" is not a loudspeaker file/],
  [SAMPLES.iem.replace('270', '"left"'), /Loudspeakers\[1\]\.Azimuth/],
  [SAMPLES.iem.replace('"Channel":2', '"Channel":257'), /Loudspeakers\[1\].*256/],
  [SAMPLES.spatgris3.slice(0, -20), /not valid XML at line 5/],
  [SAMPLES.spatgris3.replace('Y="0"', 'Y="far"'), /line 5, Y.*"far"/],
  [SAMPLES.ambdec.replace(/add_spkr B.*/, ''), /does not match its 1/],
  [SAMPLES.spat.replace('45 2', '45'), /line 2/],
  [SAMPLES.ear.replace('}}', '}'), /not valid YAML at line 3/],
  ['<asdf><reproduction_setup><circular_array number="1e9"/></reproduction_setup></asdf>', /0 to 256/],
  ['<!DOCTYPE a [<!ENTITY b "c">]><asdf>&b;</asdf>', /entities/],
  [`a0: &a0 [x]\n${swelling}\nspeakers: *a12`, /aliases/],
  [`speakers:\n${'- [a, b]\n'.repeat(10_000)}`, /too long/],
  ['<a/>'.repeat(200_000), /too long/],
  ['['.repeat(100_000), /nest/],
  ['<a>'.repeat(100_000), /nest/],
  ['<a>'.repeat(70) + '</a>'.repeat(70), /nest/],
  [`speakers: ${'['.repeat(100_000)}`, /nests/],
  [`speakers:\n${'- '.repeat(100_000)}`, /nests/],
])('bad file %# is refused', (text, message) => {
  expect(() => open(text)).toThrow(InputError);
  expect(() => open(text)).toThrow(message);
});

test('a damaged file gives an input error or a layout that can be stored', () => {
  const scrap = fc.constantFrom(
    '',
    '0',
    '-',
    '1e999',
    '9'.repeat(30),
    '"',
    '\n',
    ',',
    ' ',
    '<',
    '{',
    ']',
    'null',
    '*a',
    '#',
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), scrap), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...Object.values(SAMPLES), SEVERAL_LAYOUTS), damage, (sample, cuts) => {
    const text = cuts.reduce(
      (was, [at, length, put]) => was.slice(0, at % was.length) + put + was.slice((at % was.length) + length),
      sample,
    );
    let layout;
    try {
      layout = open(text).layout;
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    expect(parseLayout(serialiseLayout(layout)).speakers).toHaveLength(layout.speakers.length);
  });
  fc.assert(property, { seed: 4, numRuns: 600 });
});
