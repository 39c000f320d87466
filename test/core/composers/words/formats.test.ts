import {
  behavioursText,
  ownBehaviours,
  readBehaviours,
} from '../../../../core/composers/words/composing/behaviour-list';
import { SHIPPED_BEHAVIOURS } from '../../../../core/composers/words/composing/behaviours';
import { readSidecar } from '../../../../core/composers/words/library/sidecar';

describe('the sidecar table', () => {
  const read = (text) => readSidecar([text], ['Card/Été 1.WAV', 'a/x.wav', 'b/x.wav']);

  test.each([
    'file,words,author\nCard/Été 1.WAV,"owl, night",Me\n',
    'My log;;\r\n;;\r\nFile Name;Keywords;Recordist\r\nété 1;owl, night;Me\r\n;;\r\n',
    'Author\tTake\tPath\tDescription\nMe\t4\tD:\\Sounds\\Card\\Été 1.wav\towl, night',
    `name,artist,tags\n${'Été 1.WAV'.normalize('NFD')},Me,"owl, night"\n`,
  ])('is read from %j', (text) => {
    const { rows, warnings } = read(text);
    expect([[...rows], warnings]).toEqual([[['Card/Été 1.WAV', { texts: ['owl, night'], author: 'Me' }]], []]);
  });

  test('says which rows it leaves out', () => {
    expect(read('file,words\ngone.wav,owl\nx.wav,owl\n').warnings).toEqual([
      'line 2: "gone.wav" is not in the library.',
      'line 3: "x.wav" is in several folders. Give its folder too.',
    ]);
  });

  test('takes bare commas only in a last column of words', () => {
    expect(read('file,words\na/x.wav,owl,night\n').rows.get('a/x.wav').texts).toEqual(['owl', 'night']);
    expect(() => read('file,words,author\na/x.wav,owl,night,Me\n')).toThrow(/^line 2: it has more cells/);
  });

  test('needs a header', () => expect(() => read('a/x.wav,owl\n')).toThrow(/no header/));
});

describe('the behaviour list', () => {
  const read = (...behaviours) => readBehaviours(behavioursText(behaviours));

  test('the shipped one survives being stored', () => expect(read(...SHIPPED_BEHAVIOURS)).toEqual(SHIPPED_BEHAVIOURS));

  test('a list changes shipped behaviours by name, and its own come first', () => {
    const list = read({ name: 'Birds', height: 2 }, { name: 'ghost', motion: 'fly' });
    expect(list[0]).toMatchObject({ words: ['ghost'], motion: 'fly' });
    expect(ownBehaviours(list).slice(1)).toEqual([{ name: 'birds', height: [2, 2] }]);
  });

  test.each([
    [{ name: 'a', motion: 'flyy' }, /behaviours\[0\].motion: .*Did you mean "fly"/],
    [{ name: 'a', wait: [5, 1] }, /wait: the first number is above/],
    [{ name: 'a', hieght: 1 }, /Did you mean "height"/],
    [{ words: ['a'] }, /name: this is missing/],
  ])('%j is refused', (behaviour, message) => expect(() => read(behaviour)).toThrow(message));

  test('a newer version is refused', () => {
    expect(() => readBehaviours('{"format": "spindrift-behaviours", "version": 2}')).toThrow(/newer Spindrift/);
  });
});
