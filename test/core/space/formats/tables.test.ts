import fc from 'fast-check';
import { InputError } from '../../../../core/base/input-error';
import { open, read } from './reading';

const HALL = ['1 -30.5 0 2.5', '2 30.5 0 2.5', '5 180 12.5 3'];

test.each([
  ['commas', 'channel,azimuth,elevation,distance\n1,-30.5,0,2.5\n2,30.5,0,2.5\n5,180,12.5,3'],
  ['decimal commas', 'Kanal;Azimut;Höhe (°);Abstand\r\n1;-30,5;0;2,5\r\n2;30,5;0;2,5\r\n5;180;12,5;3\r\n'],
  ['quoted decimal commas', '"ch","az","el","r"\n1,"-30,5",0,"2,5"\n2, "30,5",0,"2,5"\n5,180,"12,5",3'],
  [
    'a paste with margins',
    '\tHall 2\t\t\t\n\t\t\t\t\n\t#\tAz\tEl\tDist\n\t1\t−30,5°\t0°\t2,5 m\n\t2\t30,5°\t0°\t250 cm\n\t\t\t\t\n\t5\t180°\t12,5°\t3 m',
  ],
  [
    'a row of units',
    'sep=;\nMeasured;2024\nOut;Distance;Azimuth;Elevation\n;cm;deg;deg\n1;250;329.5;0\n2;250;30.5;0\n5;300;-180;12.5',
  ],
  [
    'a heading on two lines',
    'Channel,"Azimuth\n(deg)",Elevation,"Distance\nin mm"\n1,-30.5,0,2500\n2,30.5,0,2500\n5,180,12.5,3000',
  ],
  [
    'aligned columns',
    'name         ch  azimuth  elevation  distance\nBy the door   1    -30.5        0.0       2.5\nBox 2         2     30.5        0.0       2.5\nRear          5    180.0       12.5       3.0',
  ],
  [
    'spaces and names',
    'ch az el dist (m) name\n1 -30.5 0 2.5 by the door\nRing 2\n2 30.5 0 2.5 box 2\n5 180 12.5 3 rear',
  ],
  [
    'a commented header',
    '# Our hall\n# channel, azimuth, elevation, distance\n1 -30.5 0 2.5\n2 30.5 0 2.5 # new\n# 3 0 0 1\n5 180 12.5 3',
  ],
  ['a sentence above', 'Azimuth and elevation of speakers\n1 -30,5 0 2,5\n2 30,5 0 2,5\n5 180 12,5 3'],
  [
    'Markdown',
    '| speaker | azimuth | elevation | radius |\n|---|--:|--:|--:|\n| 1 | -30.5 | 0 | 2.5 |\n| 2 | 30.5 | 0 | 2.5 |\n| 5 | 180 | 12.5 | 3 |',
  ],
  ['mixed marks, from 0', '% the hall\n0\t-30.5, 0, 2.5\n1\t 30.5,0, 2.5\n4   180, 12.5, 3\x1a'],
  ['tuples', '1: (-30.5, 0, 2.5)\n2: (30.5, 0, 2.5)\n5: (180, 12.5, 3)'],
  [
    'radians and a colatitude',
    'id,theta,phi,r\n1,1.570796,-0.532325,2.5\n2,1.570796,0.532325,2.5\n5,1.352630,3.141592,3',
  ],
  [
    'a repeated header and a slip',
    'Output,Azimuth,Elevaton,Dist\nCh 1,-30.5,0,2.5\nCh 2,30.5,0,2.5\nUpper ring,,,\nOutput,Azimuth,Elevaton,Dist\nCh 5,180,12.5,3',
  ],
  [
    'angles and coordinates',
    'No.,Channel,X,Y,Azimuth,Elevation,Distance\n1,1,9,9,-30.5,0,2.5\n2,2,9,9,30.5,0,2.5\n3,5,9,9,180,12.5,3',
  ],
  ['a sign in the heading', 'ch,azimuth (deg CCW),el,r\n1,30.5,0,2.5\n2,-30.5,0,2.5\n5,180,12.5,3'],
  [
    'a sign in a title',
    'Azimuth: left positive, right negative\nch,az,el,r\n1,30.5,0,2.5\n2,-30.5,0,2.5\n5,180,12.5,3',
  ],
  [
    'no sign in the numbering',
    '# Azimuth in degrees, numbered anticlockwise\nch,az,el,r\n1,-30.5,0,2.5\n2,30.5,0,2.5\n5,180,12.5,3',
  ],
  ['a sign in the labels', 'ch,az,el,r,name\n1,30.5,0,2.5,Front L\n2,-30.5,0,2.5,Front R\n5,180,12.5,3,Rear'],
  ['BS.2051 remarks', '0 30.5 0 2.5 % M+030\n1 -30.5 0 2.5 % M-030\n4 180 12.5 3 % M+180'],
  [
    'axes in headings',
    'LS,x (cm; front),y (cm; left),z (cm)\n1,215.41,126.88,0\n2,215.41,-126.88,0\n5,-292.89,0,64.93',
  ],
  [
    'corners and triangles',
    '% x is forward, y is left\n% id chan x y z\nc 1\t1\t2.1541\t\t1.2688\t0\nc 2\t2\t2.1541\t\t-1.2688\t0\nc 3\t5\t-2.9289\t0\t\t0.6493\nt 1 1 2 3',
  ],
  ['bare coordinates', '1,-1.2688,2.1541,0\n2,1.2688,2.1541,0\n5,0,-2.9289,0.6493'],
  ['heights along the floor', 'ch,azimuth,distance,height\n1,-30.5,2.5,0\n2,30.5,2.5,0\n5,180,2.9289,0.6493'],
  ['row names', '"azimuth" "elevation" "distance"\n"1" -30.5 0 2.5\n"2" 30.5 0 2.5\n"5" 180 12.5 3'],
])('a table with %s reads as the clean one', (_, text) => {
  expect(read(text)).toEqual(HALL);
});

test.each([
  ['azimuth\n-22,5\n22,5', ['1 -22.5 0 1', '2 22.5 0 1']],
  ['0\n90\n180', ['1 0 0 1', '2 90 0 1', '3 180 0 1']],
  ['0,0\n45,0\n90,30', ['1 0 0 1', '2 45 0 1', '3 90 30 1']],
  ['1 180\n2 120\n3 240', ['1 180 0 1', '2 120 0 1', '3 -120 0 1']],
  ['1,1,0\n-1,1,0\n1,-1,0', ['1 45 0 1.41', '2 -45 0 1.41', '3 135 0 1.41']],
  ['L,-30,0\nR,30,0', ['1 -30 0 1', '2 30 0 1']],
  ['channel,azimuth\n256,10', ['256 10 0 1']],
])('a short table %j needs no more', (text, expected) => {
  expect(read(text)).toEqual(expected);
});

test('it says which choices were assumed, and takes the user’s over the table’s', () => {
  expect(open('ch,az (left)\n0,30').table.sources).toEqual({
    columns: 'table',
    angles: 'table',
    azimuth: 'table',
    firstChannel: 'assumed',
  });
  expect(open('ch,az\n1,30').table.sources.azimuth).toBe('assumed');
  expect(read('ch,az (left)\n1,30', { azimuth: 'right', firstChannel: 0 })).toEqual(['2 30 0 1']);
  const floor = 'x (m),y (m),z (m)\n400,0,120\n0,300,420';
  const reading = { axes: ['front', 'left', 'up'], units: 'cm', listenerHeight: 1.2 } as const;
  expect(read(floor, reading)).toEqual(['1 0 0 4', '2 -90 45 4.24']);
  expect(read(floor, { ...reading, mirror: true, rotate: 10 })).toEqual(['1 10 0 4', '2 100 45 4.24']);
  expect(open(floor, { units: 'cm' }).doubts).toEqual([expect.stringMatching(/1\.20 m up/)]);
  expect(read('2,0,7\n2,90,9', { columns: ['distance', 'azimuth', 'channel'] })).toEqual(['7 0 0 2', '9 90 0 2']);
});

test('subwoofers, dummies and spare channels are told from the rest', () => {
  const text = 'ch,az,el,r,name\n1,0,0,4,Subway\n1,90,0,2,\n2,,,,LFE\n3,,,,spare\n-1,0,-90,1,\nSubwoofers\n9,10,,3,';
  expect(read(text)).toEqual(['1 0 0 4', '1 90 0 2', '2 0 0 4 sub', '0 0 -90 1 imaginary', '9 10 0 3 sub']);
  expect([...open(text).warnings, ...open(text).doubts]).toEqual(
    [/position: line 5/, /taken as 0.*line 8/, /on channel 1\./].map(expect.stringMatching),
  );
  expect(open('az,gain\n0,-6\n90,0').layout.speakers.map(({ trim }) => trim.toFixed(2))).toEqual(['0.50', '1.00']);
});

test.each([
  ['Dear composer,\nsee you tomorrow', /no loudspeakers/],
  ['width = 12\nheight = 30\n', /no loudspeakers/],
  ['channel,azimuth', /no loudspeakers/],
  ['time,file,azimuth\n0,a.wav,30', /event list/],
  ['ch,az,el\n1,30,0\n2,3O,0', /line 3, column 2 \(azimuth\).*"3O"/],
  ['1,2.5,1\n2,(2.5),1\n3,(1.5),(1)\n4,(1.5),2', /expected a number but found "\(/],
  ['ch,az,el\n1,30,0\n2,30,5,0', /line 3.*semicolons/],
  ['1 30 0 2\n2 60 2\n3 90 0 2', /line 2/],
  ['ch,az,el\n1,0,120', /line 2, column 3.*-90° to 90°/],
  ['Speaker\tAz\tEl\nBox 1\t30° L\t0\nBox 2\t30° R\t0', /line 2, column 2.*"30° L"/],
  ['channel,1,2,3,4\nazimuth,-45,45,-135,135\nelevation,0,0,0,0', /line 1.*run across/],
  ['x\t-1\t1\t1\ny\t1\t1\t-1', /run across/],
  ['0 45 90 135 180 225 270 315', /run across/],
  ['[30, 0], [-30, 0], [110, 10]', /run across/],
  ['ch,az,el,,ch,az,el\n1,30,0,,3,45,30\n2,-30,0,,4,-45,30', /"az".*side by side/],
  ['ch,az,el\n1,30,0\n2,-30,0\nUpper\nch,el,az\n3,30,45', /line 5: the columns change/],
  ['ch,az,el\n1,30,0\n2,-30,0\nch,x,y\n3,1,2', /line 4: the columns change/],
  ['ch,az\n257,0', /line 2.*256/],
  ['ch\tx\ty\n1\t1,250\t2.5', /two ways/],
  ['az\n' + '10\n'.repeat(513), /more than 512/],
  ['1,2\n'.repeat(100_000), /too long/],
])('bad table %# is refused', (text, message) => {
  expect(() => open(text)).toThrow(InputError);
  expect(() => open(text)).toThrow(message);
});

test.each(['\t', ';', ',', '|'])('a number in a name stays in it, where %j parts the cells', (mark) => {
  const text = 'Name/Azimuth\nBox 1/-30\nBox 2/30'.replaceAll('/', mark);
  expect(read(text)).toEqual(['1 -30 0 1', '2 30 0 1']);
});

test('a header may come again, shorter or in other words', () => {
  expect(read('ch,az,el\n1,30,10\nOutput,Azimuth\n2,-30')).toEqual(['1 30 10 1', '2 -30 0 1']);
});

test('letters that name loudspeakers are not headings', () => {
  expect(read('A,-30,0\nD,30,0\nE,180,0')).toEqual(['1 -30 0 1', '2 30 0 1', '3 180 0 1']);
});

test('a lone line of numbers is read with a warning', () => {
  expect(open('30 -30 110 -110').warnings.join()).toMatch(/read as one loudspeaker/);
});

test('any hall reads the same in any mix of habits', () => {
  const speaker = fc.tuple(
    fc.integer({ min: -1799, max: 1800 }),
    fc.integer({ min: -899, max: 899 }),
    fc.integer({ min: 5, max: 200 }),
  );
  const habits = fc.record({
    separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   ', ' | '),
    comma: fc.boolean(),
    degrees: fc.constantFrom('', '°'),
    first: fc.constantFrom(0, 1),
    title: fc.constantFrom('', 'Great hall\n\n', '# dome 24, 2019\n', 'Studio 2\n'),
    header: fc.boolean(),
    ending: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  });
  const property = fc.property(fc.array(speaker, { minLength: 1, maxLength: 12 }), habits, (tenths, habit) => {
    const rows = [[1350, 0, 20], ...tenths].map((row) => row.map((value) => value / 10));
    const mark = habit.comma && !habit.separator.includes(',') ? ',' : '.';
    const cells = rows.map((row, at) => [
      at + habit.first,
      ...row.map((value, column) => String(value).replace('.', mark) + (column < 2 ? habit.degrees : '')),
    ]);
    const lines = [...(habit.header ? [['Channel', 'Azimuth', 'Elevation', 'Distance']] : []), ...cells];
    const text = habit.title + lines.map((line) => line.join(habit.separator)).join(habit.ending);
    expect(read(text)).toEqual(rows.map((row, at) => [at + 1, ...row].join(' ')));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
