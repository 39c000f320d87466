import { familyOf, subjectOf, wordsOf } from '../../../../core/composers/words/library/names';
import { WordIndex } from '../../../../core/composers/words/search/word-index';
import { openWordNet } from '../../../../main/composers/words/wordnet';

test.each([
  ['BIRDCrow_Caw02', 'bird crow caw'],
  ['dogBarkDistant', 'dog bark distant'],
  ['2019-05-01 Café (take 3)', 'cafe take'],
  ['12345__someone__rain-on-tent', 'someone rain on tent'],
  ["Children's%20SUVs", 'children suvs'],
])('the words of %s', (name, words) => expect(wordsOf(name).join(' ')).toBe(words));

test('a UCS name loses its maker and its collection', () => {
  expect(subjectOf('a/DOORWood_Old creak_Wren_Storm Library.wav')).toBe('DOORWood_Old creak');
  expect(subjectOf('ANMLDog_bark_large_close.wav')).toBe('ANMLDog_bark_large_close');
});

test('takes are one family, and a recorder’s numbered files are not', () => {
  expect(familyOf('a/step_gravel_01.wav')).toBe(familyOf('a/Step Gravel take 2 b.aif'));
  expect(familyOf('a/step_gravel_01.wav')).not.toBe(familyOf('a/step_snow_01.wav'));
  expect(familyOf('ZOOM0001.WAV')).not.toBe(familyOf('ZOOM0002.WAV'));
});

const NAMES = `misc_crow gulls geese poodle_yap dogbark frankfurter_sizzle shuttlecock drum_tom_hi bass_hit train_pass
  weight_training drumming carpet_beating automobile FEETHmn_Gravel Rain/ZOOM0001 meadow_no_birds thunderstorm
  jet_fly_by cricket chase ambi_drone male_choir cello cow 雨の音`.split(/\s+/);

let index;
beforeAll(async () => {
  const sounds = NAMES.map((name) => ({ file: `${name}.wav`, tags: { texts: [] } }));
  index = new WordIndex(sounds, await openWordNet());
});

test.each([
  ['bird', 'geese gulls misc_crow'],
  ['goose', 'geese'],
  ['dogs', 'dogbark poodle_yap'],
  ['cat', ''],
  ['fish', ''],
  ['rain', 'Rain/ZOOM0001'],
  ['rainy', 'Rain/ZOOM0001'],
  ['drizzle', 'Rain/ZOOM0001'],
  ['train', 'train_pass'],
  ['drum', 'drum_tom_hi drumming'],
  ['car', 'automobile'],
  ['footsteps', 'FEETHmn_Gravel'],
  ['thunder', 'thunderstorm'],
  ['insect', 'cricket'],
  ['雨', '雨の音'],
  ['mammal', 'cow poodle_yap'],
  ['animal', 'cow cricket geese gulls misc_crow poodle_yap'],
  ['instruments', 'cello drum_tom_hi'],
  ['constructor', ''],
])('%s finds "%s"', (word, names) => {
  const found = index.find(word).map(({ sound }) => sound.file.slice(0, -4));
  expect(found.sort().join(' ')).toBe(names);
});

test('a slip of the keys gets a suggestion', () => expect(index.suggestion('criket')).toBe('cricket'));
