import { copyOf, withSource } from '../../../../../core/generators/soundscape/scene-edits';
import type { Pose } from '../../../../../core/generators/soundscape/space/listener';
import type { Vector } from '../../../../../core/space/coordinates';
import { scaled } from '../../../../../core/space/vectors';
import { newGesture } from '../../../../controls/drag';
import { chosenSource, LISTENER, pointsOf, shifted, without } from '../chosen';
import type { Editing, useSteering } from '../use-scene';

const STEPS: Partial<Record<string, Vector>> = {
  Left: [-1, 0, 0],
  Right: [1, 0, 0],
  Up: [0, 1, 0],
  Down: [0, -1, 0],
  PageUp: [0, 0, 1],
  PageDown: [0, 0, -1],
};
const TURN = 15;
const FINE = 0.2;

/** Acts on a key that edits the scene or walks the listener, and says whether it was one. */
export function editByKey(
  keys: string,
  editing: Editing,
  pose: Pose,
  steering: ReturnType<typeof useSteering>,
): boolean {
  const { settings, chosen, choose, change } = editing;
  const { scene } = settings;
  const [key, amount] = keys.startsWith('Shift+') ? [keys.slice('Shift+'.length), FINE] : [keys, 1];
  const step = STEPS[key];
  const source = chosenSource(scene, chosen);
  if (step && chosen.kind === 'listener') steering.move(pose, scaled(step, amount), newGesture());
  else if (step) change(shifted(scene, chosen, scaled(step, amount)));
  else if (key === 'Q' || key === 'E') steering.turn((key === 'Q' ? -TURN : TURN) * amount);
  else if (key === 'L') choose(LISTENER);
  else if (key === 'Delete' || key === 'Backspace') change(without(scene, chosen));
  else if (key === ',' || key === '.') {
    // The whole has its turn between the last point and the first.
    const places = pointsOf(scene, chosen).length + 1;
    const place = ((chosen.point ?? -1) + 1 + (key === '.' ? 1 : places - 1)) % places;
    choose({ ...chosen, point: place === 0 ? undefined : place - 1 });
  } else if (keys === 'CmdOrCtrl+D' && source) {
    const copy = copyOf(source, scene);
    change(withSource(scene, copy));
    choose({ kind: 'source', id: copy.id });
  } else return false;
  return true;
}
