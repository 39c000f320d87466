import { behavioursText, ownBehaviours, readBehaviours } from '../../../core/composers/words/composing/behaviour-list';
import { SHIPPED_BEHAVIOURS, type Behaviour } from '../../../core/composers/words/composing/behaviours';
import { writeFileAtomically } from '../../io/files/pending-file';
import { parseTextFile } from '../../io/files/text-file';
import { UserFile } from '../../io/settings/settings-file';

const read = (path: string): readonly Behaviour[] => parseTextFile(path, readBehaviours);
const OWN = new UserFile('behaviours.json', () => SHIPPED_BEHAVIOURS, read, write);

function write(path: string, behaviours: readonly Behaviour[]): void {
  writeFileAtomically(path, behavioursText(ownBehaviours(behaviours)));
}

/** Without a path: the list that the user keeps from the window, if there is one. */
export function loadBehaviours(given?: string): readonly Behaviour[] {
  return given === undefined ? OWN.read() : read(given);
}

export const keepBehaviours = (behaviours: readonly Behaviour[]): void => OWN.write(behaviours);
