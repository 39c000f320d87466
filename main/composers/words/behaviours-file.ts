import { behavioursText, ownBehaviours, readBehaviours } from '../../../core/composers/words/composing/behaviour-list';
import { SHIPPED_BEHAVIOURS, type Behaviour } from '../../../core/composers/words/composing/behaviours';
import type { Stamp } from '../../io/files/file-version';
import { writeFileAtomically } from '../../io/files/pending-file';
import { parseTextFile } from '../../io/files/text-file';
import { UserFile, type Save } from '../../io/settings/user-file';

const read = (path: string): readonly Behaviour[] => parseTextFile(path, readBehaviours);
const OWN = new UserFile('behaviours.json', () => SHIPPED_BEHAVIOURS, read, write);

function write(path: string, behaviours: readonly Behaviour[], replacing: Stamp): Stamp {
  return writeFileAtomically(path, behavioursText(ownBehaviours(behaviours)), replacing);
}

/** Without a path: the list that the user keeps from the window, if there is one. */
export function loadBehaviours(given?: string): readonly Behaviour[] {
  return given === undefined ? OWN.read() : read(given);
}

export const followBehaviours = (): Save<readonly Behaviour[]> => OWN.follow();
