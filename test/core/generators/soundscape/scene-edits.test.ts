import { spellPattern } from '../../../../core/generators/kits/patterns/notation';
import { SOURCE_KINDS } from '../../../../core/generators/soundscape/scene';
import * as edits from '../../../../core/generators/soundscape/scene-edits';
import { sceneOf } from '../../../../core/generators/soundscape/scene-schema';
import { source } from './scenes';

const atoms = ['a', 'b', 'c'].map((name) => ({ name, sound: '/1.wav' }));
const scene = sceneOf({
  zones: [{ id: 'z', box: { min: [-5, 5, 0], max: [5, 15, 5] } }],
  sources: [source({ atoms, order: 'Pseq([a, Prand([b, 2, 3])])' })],
});
const [first] = scene.sources;

test.each(SOURCE_KINDS)('a source of kind %s can become any other, and be moved to the edge of the world', (kind) => {
  for (const other of SOURCE_KINDS) {
    const changed = edits.withKind(edits.withKind(first, kind, scene, 1), other, scene, 1);
    const next = edits.withSource(scene, edits.movedSource(changed, [1e6, -2, 0]));
    expect(sceneOf(next).sources).toMatchObject([{ kind: other, atoms }]);
  }
});

test('the order follows atoms that are renamed or removed', () => {
  const order = (changed) => spellPattern(sceneOf(edits.withSource(scene, changed)).sources[0].order);
  expect(order(edits.withoutAtom(first, 1))).toBe('Pseq([a, Prand([s, s, 2])])');
  expect(order(edits.withAtomChanged(first, 0, { name: 'woof' }))).toBe('Pseq([woof, Prand([b, 2, 3])])');
  for (const name of ['b', 's', 'two words']) expect(edits.withAtomChanged(first, 0, { name })).toBe(first);
});

test('a zone takes its atmosphere with it', () => {
  const aired = edits.withSource(scene, edits.withKind(first, 'atmosphere', scene, 1));
  expect(edits.withoutZone(aired, 'z')).toEqual({ zones: [], sources: [] });
});
