import { typedNumber } from '../../../../core/base/text/typed-number';

test.each([
  ['20 ms', 's', 0.02],
  ['1.5 s', 'ms', 1500],
  ['4:30', 's', 270],
  ['1:02:03.5', 's', 3723.5],
  ['90:00', 's', 5400],
  ['0:01', 'ms', 1000],
  ['-0:30', 's', -30],
  ['12 st', '×', 2],
  ['2x', 'st', 12],
  ['1 st', 'ct', 100],
  ['50 cm', 'm', 0.5],
  ['−6 dB', 'dB', -6],
  ['10%', 'dB', -20],
  ['-inf', 'dB', -Infinity],
  ['-1 dB', 'dBTP', -1],
  ['2 kHz', 'Hz', 2000],
  ['0,5', 's', 0.5],
  ['50 %', '', 0.5],
  ['50 %', '%', 50],
  ['3 m/s', 'm/s', 3],
  ['45 deg', '°', 45],
])('%p in %p is %p', (text, unit, value) => expect(typedNumber(text, { unit })).toBe(value));

test('a linear gain takes decibels', () => expect(typedNumber('-20 dB', { decibels: true })).toBe(0.1));

test.each([
  ['20 Hz', 's', '"Hz" is not a unit that fits here. Use s or ms.'],
  ['3 m/s', 's', '"m/s" is not a unit'],
  ['3 ms', 'm/s', 'Use m/s'],
  ['3 dB', '', '"dB"'],
  ['3 !', 's', '"!"'],
  ['4:30', 'm', 'is a time'],
  ['4:75', 's', 'is not a time'],
  ['1:75:00', 's', 'is not a time'],
  ['1,000', 'Hz', 'Write 1000 or 1.000'],
  ['-1 x', 'st', 'cannot be put in st'],
  ['loud', 'dB', 'is not a number'],
  ['1.2.3', '', 'is not a number'],
])('%p in %p is refused', (text, unit, words) => expect(() => typedNumber(text, { unit })).toThrow(words));
