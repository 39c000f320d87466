import { readVenueFile } from '../../../../core/space/formats/venue-file';
import { speaker } from '../../../../core/space/layout';
import { loadSpatialiser, spatialiserFor } from '../../../../main/material/layouts/load-spatialiser';
import { PARSERS } from '../../../../main/material/layouts/venue-parsers';
import { channelSheet } from '../../../../main/outputs/deliver/sheet/channel-sheet';
import { spreadMarks } from '../../../../main/outputs/deliver/sheet/spread-marks';

const options = { method: 'vbap', sampleRate: 48000, bits: '24' };

function sheetFor(spatialiser, title = 'Squall') {
  const levels = Array.from({ length: spatialiser.channels }, (_, i) => ({
    peak: i ? 0 : 2,
    overs: i ? 0 : 9,
    firstOver: 48000,
  }));
  const measurement = { truePeaks: levels.map(({ peak }) => peak), integrated: -23.04 };
  const result = { files: [`${title}.wav`], duration: 59.999, gain: 1, mastering: {}, levels, measurement };
  return channelSheet({ title, venue: { ...options, spatialiser }, made: new Date(), result });
}

const hall = (name, ...speakers) => spatialiserFor({ name, description: '', speakers: speakers.map(speaker) }, options);
const rows = (sheet) => [...sheet.matchAll(/<tr[^>]*><th>\d.*/g)].map(([row]) => row.replace(/(<[^>]*>)+/g, '|'));

test('every channel has a row: shared, unused or a subwoofer', () => {
  const sheet = sheetFor(
    hall(
      'Hall',
      { channel: 1, azimuth: -30, label: 'L' },
      { channel: 1, azimuth: 100, label: 'Fill' },
      { channel: 3, azimuth: 0, sub: true },
      { channel: 0, azimuth: 180, imaginary: true },
    ),
  );
  expect(rows(sheet)).toEqual([
    '|1|L, Fill|30° left|100° right|0°|0°|1.00 m|1.00 m|+6.0|+6.0|1.41|past full scale|',
    '|2|Not used|-∞|-∞|0|silent|',
    '|3|0° front|0°|1.00 m|-∞|-∞|0|subwoofer, silent|',
  ]);
  expect(sheet).toMatch(/1 min 0\.00 s[^]*-23\.0 LUFS[^]*too short or quiet[^]*channel 1: first at 1\.000 s/);
});

test('the front is drawn at the top and the right on the right', () => {
  const marks = [...sheetFor(loadSpatialiser('quad', options)).matchAll(/translate\((\S+) (\S+)\).*?>(\d+)</g)];
  expect(
    marks.map(([, x, y, channel]) => `${channel} ${x < 0 ? 'left' : 'right'} ${y < 0 ? 'top' : 'bottom'}`),
  ).toEqual(['1 left top', '2 right top', '3 left bottom', '4 right bottom']);
});

test('outputs without loudspeakers name their channels', () => {
  expect(rows(sheetFor(loadSpatialiser('ambix', options)))[3]).toMatch('|4|ACN 3: order 1, degree 1, X|');
  expect(rows(sheetFor(loadSpatialiser('binaural', options)))[1]).toMatch('|2|Right ear|');
});

test('names stay text, and the page loads nothing', () => {
  const tags = (name) => sheetFor(hall(name, { channel: 1, azimuth: 0, label: name }), name).match(/<[^>]*>/g);
  expect(tags('<b>Kubus & "Co"</title>')).toEqual(tags('Kubus'));
  expect(tags('Kubus').join()).not.toMatch(/src=|href=|<script/);
});

test('marks in one place or in one row are parted', () => {
  const places = Array.from({ length: 60 }, (_, i) => [i < 30 ? 0 : 5 * i - 200, 235]);
  const marks = spreadMarks(places, 20, 262);
  const gaps = marks.flatMap((a, i) => marks.slice(0, i).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])));
  expect(Math.min(...gaps)).toBeGreaterThan(19);
  expect(Math.max(...marks.flat().map(Math.abs))).toBeLessThanOrEqual(262);
});

test('a direct out is not drawn as a subwoofer, and proportions are not called metres', () => {
  const speakers = [
    { channel: 1, azimuth: 0, distance: 0.8 },
    { channel: 2, azimuth: 90, direct: true },
  ].map(speaker);
  const sheet = sheetFor(spatialiserFor({ name: 'Dome', description: '', speakers, unscaled: true }, options));
  expect(sheet).toMatch(/<polygon[^]*Diamonds are direct outs[^]*Relative distance/);
  expect(sheet).not.toMatch(/<rect|\d m</);
});

test.each(['\t', ',', '   ', ' '])('its azimuths are read back from a table parted by %j', (gap) => {
  const cells = [
    ['Channel', 'Azimuth', 'Elevation'],
    [1, '22.5° left', '0°'],
    [2, '100° right', '30°'],
    [3, '180° back', '0°'],
  ];
  const text = cells.map((row) => row.join(gap)).join('\n');
  for (const reading of [{}, { azimuth: 'left' }]) {
    const { layout, table } = readVenueFile(text, 'Sheet', reading, PARSERS);
    expect(layout.speakers.map(({ azimuth }) => azimuth)).toEqual([-22.5, 100, 180]);
    expect(table.sources.azimuth).not.toBe('assumed');
  }
});

test('its notes of subwoofers and direct outs are read back too', () => {
  const text =
    'Channel\tAzimuth\tNotes\n1\t30° left\t\n2\t0° front\tsubwoofer, silent\n3\t30° right\tdirect out, silent';
  const { speakers } = readVenueFile(text, 'Sheet', {}, PARSERS).layout;
  expect(speakers).toMatchObject([{ sub: false }, { sub: true }, { direct: true }]);
});
