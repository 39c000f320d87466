import { ownOptions } from '../../../../main/hosts/cli/options/venue-options';

test.each([
  ['method=hoa,order=5,split', { method: 'hoa', order: 5, split: true }],
  ['--bits 16 --sample-rate=44100 --no-dither', { bits: '16', sampleRate: 44100, dither: false }],
  ['no-split, normalize=no, dither, no-to', { split: false, normalize: false, dither: true, to: undefined }],
  ['name=Graz, small hall,split', { name: 'Graz, small hall', split: true }],
])('%s', (text, options) => expect(ownOptions(text)).toStrictEqual(options));

test.each([
  ['bit=16', 'Did you mean bits?'],
  ['split,normalise', 'Did you mean normalize?'],
  ['bits=17', 'Allowed choices are 16, 24, 32f'],
  ['order=9', 'a whole number from 1 to 7'],
  ['order', 'order needs a value'],
  ['split=maybe', 'Give split or no-split'],
  ['threads=2', 'not an option that a venue can have for itself'],
  ['', 'as in --with method=hoa'],
])('"%s" is refused', (text, message) => expect(() => ownOptions(text)).toThrow(message));
