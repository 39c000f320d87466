import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { within } from '../../core/input-error';
import { behavioursText, ownBehaviours, readBehaviours } from '../../core/words/composing/behaviour-list';
import { SHIPPED_BEHAVIOURS, type Behaviour } from '../../core/words/composing/behaviours';
import { writeFileAtomically } from '../files/pending-file';
import { readTextFile } from '../files/text-file';
import { userFolder } from '../settings/user-folder';

const ownPath = (): string => join(userFolder(), 'behaviours.json');

/** Without a path: the list that the user keeps from the window, if there is one. */
export function loadBehaviours(given?: string): readonly Behaviour[] {
  if (given === undefined && !existsSync(ownPath())) return SHIPPED_BEHAVIOURS;
  const path = given ?? ownPath();
  const text = readTextFile(path);
  return within(path, () => readBehaviours(text));
}

export function keepBehaviours(behaviours: readonly Behaviour[]): void {
  writeFileAtomically(ownPath(), behavioursText(ownBehaviours(behaviours)));
}
