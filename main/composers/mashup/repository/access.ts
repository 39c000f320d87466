import { statSync } from 'node:fs';
import { InputError } from '../../../../core/base/input-error';
import { fileError } from '../../../io/files/file-error';
import { link } from '../../../io/web/remote-values';
import { labelsBeside, readLabels } from '../comprehenders/class-labels';
import type { ClassifierChoice } from '../comprehenders/classifier';
import { KEY_VARIABLE } from '../crawlers/crawler';

/**
 * What the person at this computer allows. None of it may come from a piece or go into one: it reaches the network,
 * runs a program and holds a secret.
 */
export interface Access {
  /** Nothing goes online without it. */
  online?: boolean;
  /** Kept in memory only. Without it, the variable SPINDRIFT_FREESOUND_KEY is read. */
  freesoundKey?: string;
  /** The user's own yt-dlp, as a path or a command's name. Naming it turns YouTube on. */
  ytDlp?: string;
  /** An ImageNet classifier in ONNX form, and its labels. Naming it turns the image crawlers on. */
  classifier?: ClassifierChoice;
  /** An e-mail or web address at which services can reach the user, as Wikimedia asks. */
  contact?: string;
  /** The address of a ConceptNet server of the user's own. */
  conceptNet?: string;
}

/** With the key from the environment, and without what was left empty. No error shows the key. */
export function checkedAccess(access: Access): Access {
  const given = (text?: string): string | undefined => text?.trim() || undefined;
  const freesoundKey = given(access.freesoundKey) ?? given(process.env[KEY_VARIABLE]);
  const [contact, conceptNet, ytDlp] = [access.contact, access.conceptNet, access.ytDlp].map(given);
  const { online, classifier } = access;
  if (online && freesoundKey && !/^[!-~]{8,200}$/.test(freesoundKey)) {
    throw new InputError('The Freesound key is too short, too long or has spaces or accents in it. Copy it again.');
  }
  if (contact && !/^[ -~]{1,200}$/.test(contact)) {
    throw new InputError('The contact must be an e-mail or web address in plain letters.');
  }
  if (conceptNet && !link(conceptNet)) {
    throw new InputError("The ConceptNet server's address must begin with http:// or https://.");
  }
  if (classifier) {
    try {
      statSync(classifier.model);
    } catch (error) {
      throw fileError(classifier.model, error);
    }
    readLabels(classifier.labels ?? labelsBeside(classifier.model));
  }
  return { online, freesoundKey, contact, conceptNet, ytDlp, classifier };
}
