import { openWordNet } from '../../../../main/composers/words/wordnet';

let wordnet;
beforeAll(async () => (wordnet = await openWordNet()));

test.each([
  ['geese', 'goose'],
  ['Dogs', 'dog'],
  ['humming', 'hum'],
  ['flies', 'fly'],
  ['church bells', 'church bell'],
  ['rang', 'ring'],
  ['buzzing', 'buzz'],
])('%s is a form of %s', (word, lemma) => expect(wordnet.lemmas(word)).toContain(lemma));

test.each([
  ['taping', 'tap'],
  ['cared', 'car'],
  ['hiss', 'his'],
  ['sing', 's'],
])('%s is no form of %s', (word, lemma) => expect(wordnet.lemmas(word)).not.toContain(lemma));

test('the ends of the index are found, and what is not in it is not', () => {
  expect(wordnet.lemmas('zyrian')).toEqual(['zyrian']);
  expect(wordnet.lemmas('0')).toEqual(['0']);
  for (const word of ['', 'zzzzz', 'dog%1', '鳥', 'constructor x']) expect(wordnet.senses(word)).toEqual([]);
});

test('words lead to their neighbours', () => {
  expect(wordnet.synonyms('cars')).toContain('automobile');
  expect(wordnet.hypernyms('crow', 4)).toContain('bird');
  expect(wordnet.hyponyms('dog')).toContain('poodle');
  expect(wordnet.related('rain')).toContain('raindrop');
});

test('rare senses lead nowhere', () => {
  expect(wordnet.synonyms('dog')).not.toContain('frankfurter');
  expect(wordnet.synonyms('bird')).not.toContain('shuttlecock');
});
