/** From the flags of `mashup` to its setup. */
import { InputError, within } from '../../../../core/base/input-error';
import { checkedForm } from '../../../../core/base/stored-document';
import { quoted } from '../../../../core/base/text/wording';
import type { LicenceFilter } from '../../../../core/composers/mashup/licences';
import {
  COMPOSITION_PARAMETERS,
  REPOSITORY_PARAMETERS,
  type Composition,
} from '../../../../core/composers/mashup/settings';
import { REPOSITORY_SETTINGS, type RepositoryChoices } from '../../../../core/composers/mashup/sources';
import { checkLibraries, seedsOf } from '../../../composers/mashup/running/beginning';
import type { Mashup, MashupSetup } from '../../../composers/mashup/running/mashup';
import type { DeviceOptions } from '../playing/hall';
import { tell, warn } from '../terminal';

type Numbers = Composition & Record<keyof typeof REPOSITORY_PARAMETERS, number>;

export interface MashupOptions extends Partial<Numbers>, Omit<DeviceOptions, 'layout'> {
  library?: string[];
  offline?: boolean;
  output?: string;
  play?: boolean;
  layout?: string;
  take?: string;
  seconds?: number;
  seed?: number;
  folder?: string;
  shares?: string;
  licences?: LicenceFilter;
  ban?: string[];
  favour?: string[];
  contact?: string;
  classifier?: string;
  labels?: string;
  ytDlp?: string;
  conceptnet?: string;
}

function sharesOf(list: string): RepositoryChoices['shares'] {
  const pairs = list.split(',').map((pair) => {
    const [, name, share] = /^\s*([\w-]+)\s*=\s*(\d*\.?\d+)\s*$/.exec(pair) ?? [];
    if (!name) throw new InputError(`${quoted(pair)} is not a source and a number. Write it as in freesound=3.`);
    return [name, Number(share)];
  });
  return checkedForm(REPOSITORY_SETTINGS, { shares: Object.fromEntries(pairs) }).shares;
}

export function setupOf(words: string, options: MashupOptions): Omit<MashupSetup, 'clock' | 'folder'> {
  const { library = [], offline, seed, shares, licences, contact, classifier, labels, ytDlp, conceptnet } = options;
  const given = (table: object): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(table, name)));
  if (offline && library.length === 0) {
    throw new InputError('--offline leaves only your own sounds. Name a folder of them with --library.');
  }
  if (labels !== undefined && classifier === undefined) throw new InputError('--labels needs --classifier.');
  return {
    seeds: seedsOf(words),
    seed,
    libraries: within('--library', () => checkLibraries(library)),
    composition: given(COMPOSITION_PARAMETERS),
    settings: {
      ...given(REPOSITORY_PARAMETERS),
      licences,
      shares: shares === undefined ? undefined : within('--shares', () => sharesOf(shares)),
    },
    access: {
      ...{ online: !offline, contact, ytDlp, conceptNet: conceptnet },
      classifier: classifier === undefined ? undefined : { model: classifier, labels },
    },
    warn,
  };
}

/** Comes before the first generation, and so before anything is sent. */
export function prepare(mashup: Mashup, { ban = [], favour = [] }: MashupOptions): void {
  const { repository, onlineServices } = mashup;
  for (const word of ban) within('--ban', () => mashup.steer('ban', word));
  for (const word of favour) within('--favour', () => mashup.steer('favour', word));
  if (repository.resumed) tell(`Resuming the genome at generation ${repository.genome().generation}.`);
  if (onlineServices.length === 0) return;
  tell(`Going online. Words will be sent to: ${onlineServices.join(', ')}. Add --offline to send nothing.`);
}
