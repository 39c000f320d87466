import fc from 'fast-check';
import { InputError } from '../../../core/base/input-error';
import { eventsOf } from '../../../core/events/event-stream';
import { parseEventList } from '../../../core/events/list/read-list';
import { columnsInUse, eventListLines } from '../../../core/events/list/write-list';
import { FILTER_TYPES, soundEvent } from '../../../core/events/sound-event';

const read = (...blocks) => [...eventsOf(parseEventList(blocks, (name) => name.replace(/^\.\//, '')).events.stream())];
const write = (events) => [...eventListLines(events, (sound) => sound, columnsInUse(events))].join('\n');

const between = (min, max) => fc.double({ min, max, noNaN: true });
const inOrder = (item) =>
  fc.array(item, { minLength: 1, maxLength: 4 }).map((list) => list.sort((a, b) => a.time - b.time));
const time = between(0, 86_400);
const place = {
  azimuth: between(-179.9, 180),
  elevation: between(-90, 90),
  distance: between(0, 1e5),
  spread: between(0, 1),
};
const words = fc.string({ unit: fc.constantFrom(...'aé1 ,;"\'=+-@#\t\n|'), maxLength: 6 });
const required = {
  time,
  sound: words.map((text) => `${text}.wav`),
  rate: between(0.001, 1000),
  ...place,
  gain: between(0, 1000),
  offset: time,
  attack: time,
  release: time,
};
const anyEvent = fc.record(
  {
    ...required,
    length: time,
    channel: fc.integer({ min: 1, max: 256 }),
    contour: inOrder(fc.record({ time, gain: between(0, 2) })),
    path: inOrder(
      fc.record(
        {
          time,
          ...place,
          gain: between(0, 2),
          cutoff: between(1, 2e4),
          bass: between(1, 4),
          delay: between(0, 1),
          send: between(0, 1),
        },
        { requiredKeys: ['time', ...Object.keys(place)] },
      ),
    ),
    filter: fc.record({ type: fc.constantFrom(...FILTER_TYPES), frequency: between(1, 2e4), q: between(0.1, 50) }),
    distanceLaw: fc.constant('none'),
    sub: fc.constant(true),
    directOut: fc.integer({ min: 1, max: 256 }),
    ambisonicOrder: fc.integer({ min: 1, max: 7 }),
    bus: words.map((text) => `${text}x`.trim()),
  },
  { requiredKeys: Object.keys(required) },
);

test('export and import give the same events to the bit, wherever the text is cut into blocks', () => {
  const property = fc.property(inOrder(anyEvent), fc.integer({ min: 1, max: 400 }), (events, size) => {
    expect(read(...write(events).match(new RegExp(`[^]{1,${size}}`, 'g')))).toEqual(events);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('only the columns in use follow the first eight, and no cell is a formula', () => {
  const events = [soundEvent({ time: 0, sound: '=1+1.wav', bus: '@hall' }), soundEvent({ time: 1, sound: '007' })];
  expect(write(events).split('\n')).toEqual([
    'time,file,rate,azimuth,elevation,distance,spread,gain,bus',
    "0,./=1+1.wav,1,0,0,1,0,1,'@hall",
    '1,./007,1,0,0,1,0,1,',
  ]);
});

test('rows are sorted stably, azimuth wraps, and empty cells take the defaults', () => {
  expect(read('time,file,azimuth\n2,a,270\n1,c,-180\n1,b,')).toEqual([
    soundEvent({ time: 1, sound: 'c', azimuth: 180 }),
    soundEvent({ time: 1, sound: 'b' }),
    soundEvent({ time: 2, sound: 'a', azimuth: -90 }),
  ]);
});

const SAVED = {
  CRLF: 'time,file,azimuth,gain\r\n0.5,a b.wav,-30,0.1\r\n',
  CR: 'time,file,azimuth,gain\r0.5,a b.wav,-30,0.1\r',
  'decimal commas': 'time;file;azimuth;gain\n0,5;a b.wav;-30;0,1',
  'quoted decimal commas': 'time,file,azimuth,gain\n"0,5",a b.wav,-30,"0,1"',
  tabs: 'time\tfile\tazimuth\tgain\n0.5\ta b.wav\t-30\t0.1',
  'sep=': 'sep=~\ntime~file~azimuth~gain\n0.5~a b.wav~-30~0.1',
  'aligned columns': 'time   file      azimuth gain\n 0.5   "a b.wav"     -30  0.1',
  'titles and comments':
    'The 12" time and file list,,\n\ntime,file,azimuth,gain\n# "odd\n,,,\n#1,b,0,1\n0.5,a b.wav,-30,0.1',
  'a header in a comment': '# time,file,azimuth,gain\n5.0e-01,a b.wav,-3e1,.1',
  'trailing separators': 'time,file,azimuth,gain,\n0.5,a b.wav,-30,0.1,,',
  'case and spaces': ' Time , FILE, Azimuth,Gain\n0.5, "a b.wav", -30 ,0.1',
  'units in the header': 'time_ms,file (wav),azimuth [°],Gain in dB\n500,a b.wav,-30,-20',
  'units in the cells': 'time,file,azimuth,gain\n500 ms,a b.wav,−30°,−20 dB',
  'foreign columns': ',date,notes,time,file,azimuth,gain,#rate\n1,May,"two\nlines",0.5,a b.wav,-30,0.1,x',
};

test.each(Object.entries(SAVED))('a list with %s reads as a clean one', (_, text) => {
  const clean = [soundEvent({ time: 0.5, sound: 'a b.wav', azimuth: -30, gain: 0.1 })];
  expect(read(text)).toEqual(clean);
  expect(read(...text)).toEqual(clean);
});

test('a name may begin with # in the first column', () => {
  expect(read('file,time\n#1.wav,0\n#a note\n').map(({ sound }) => sound)).toEqual(['#1.wav']);
});

test('a mark is decimal where the rest of the list says so', () => {
  expect(read('time;file\n1,250;a\n1.234,5;a').map(({ time }) => time)).toEqual([1.25, 1234.5]);
  expect(read('time,file\n1.250,a\n"1,234.5",a').map(({ time }) => time)).toEqual([1.25, 1234.5]);
});

test.each([
  ['time,file,rate\n0,a,1\n\n# note\n1,a,0', /^line 5, column 3 \(rate\): expected a number from 0.001 .* found "0"/],
  ['time,file,notes\n0,a,"x\ny"\n-1,a,', /^line 4, column 1 \(time\).*"-1"/],
  ['time,file\nNaN,a', /line 2, column 1 \(time\).*"NaN"/],
  ['time,file\n0x10,a', /found "0x10"/],
  ['time,file\n#REF!,a', /found "#REF!"/],
  ['time,file\n,a', /\(time\).*found nothing/],
  ['time,file\n0,', /column 2 \(file\).*found nothing/],
  ['time,file,gain\n0,a,-6', /gain \(dB\)/],
  ['time,file,elevation\n0,a,120', /from -90 to 90/],
  ['time,file,distance\n0,a,3 dB', /found "3 dB"/],
  ['time,file,azimut\n0,a,1', /line 1: there is no column "azimut". Did you mean "azimuth"/],
  ['time,file,volume\n0,a,1', /Did you mean "gain"/],
  ['time (beats),file\n0,a', /unit of column "time \(beats\)" is not known/],
  ['time,file,offset_samples\n0,a,1', /unit of column/],
  ['time,file,Time\n0,a,1', /columns 1 and 3 both give time/],
  ['time,rate\n0,1', /no "file" column/],
  ['channel,azimuth,elevation\n1,0,0', /loudspeakers/],
  ['0,a.wav\n1,b.wav', /no header row/],
  ['time,file\n', /no events/],
  ['time,file,rate\n0,a', /line 2: it has 2 cells, but the header has 3/],
  ['time,file\n0,5,a', /line 2: it has 3 cells/],
  ['time,file,gain,offset\n0,a,1,\n0,a,0,5,', /line 3: it has 5 cells/],
  ['time,file\n0,a\n1,"b\n2,c', /line 3: a quote is not closed/],
  ['time,file\n1,"b\n2,"c"', /line 2: a quote is not closed/],
  ['time,file\n"1,200",a', /line 2.*"1,200" can be read two ways/],
  ['time;file\n1.200;a\n0,5;a', /line 2.*"1.200" can be read two ways/],
  ['time,file,contour\n0,a,[1 1] [0 1]', /points in order of time/],
  ['time,file,path\n0,a,[1 1]', /\[time azimuth elevation distance spread\]/],
  ['time,file,path\n0,a,[1 0 0 1 0 echo=1]', /may go on with gain=, cutoff=, bass=, delay= or send=/],
  ['time,file,path\n0,a,[1 0 0 1 0 send=1 send=1]', /once each/],
  ['time,file,path\n0,a,[1 0 0 1 0 delay=-1]', /The delay of point 1 must be/],
  ['time,file,path\n0,a,[1 0 0 1 0 gain=]', /The gain of point 1 must be/],
  ['time,file,filter\n0,a,lowpass', /frequency in Hz/],
  ['time,file,frequency\n0,a,100', /no filter/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
  expect(() => read(...text)).toThrow(message);
});

test('too many rows are refused before any is read', () => {
  const blocks = ['time,file\n', ...Array(51).fill('0,a\n'.repeat(100_000))];
  const resolve = jest.fn();
  expect(() => parseEventList(blocks, resolve)).toThrow(/more than 5,000,000 events/);
  expect(resolve).not.toHaveBeenCalled();
});

test('a row of units under the header counts as part of it', () => {
  const [event] = read('time;file;distance;gain\n[ms];-;in;dB\n500;a.wav;100;-20\n');
  expect(event).toMatchObject({ time: 0.5, distance: 2.54, gain: 0.1 });
});

test.each([
  ['Azimuth (° left)', '30', -30],
  ['az (anticlockwise)', '30°', -30],
  ['azimuth (rad; positive left)', String(Math.PI / 6), -30],
  ['azimuth_left', '30', -30],
  ['azimuth (deg; positive to the right)', '30', 30],
])('the heading %s says which way azimuth grows, on paths too', (heading, cell, azimuth) => {
  const [event] = read(`time,file,${heading},path\n0,a.wav,${cell},[1 30 0 1 0]`);
  expect(event.azimuth).toBeCloseTo(azimuth, 9);
  expect(event.path[0].azimuth).toBe(azimuth);
});

test('coordinates are not offered as angles', () => {
  expect(() => read('time,file,x,y,z\n0,a.wav,1,0,0')).toThrow(/line 1.*not by x, y and z/);
  expect(() => read('time,file,azimuth,z (m)\n0,a.wav,1,0')).toThrow(/not by x, y and z/);
  expect(() => read('channel,x,y,z\n1,1,0,0')).toThrow(/table of loudspeakers/);
  expect(read('time,file,#x,#y\n0,a.wav,1,0')).toHaveLength(1);
});
