/** Who made a sound, on what terms it may be used, and which terms the composer accepts. */

const CREATIVE_COMMONS = ['by', 'by-sa', 'by-nc', 'by-nc-sa', 'by-nd', 'by-nc-nd'] as const;
export const LICENCE_CODES = ['own', 'cc0', 'public-domain', ...CREATIVE_COMMONS, 'unknown'] as const;
export type LicenceCode = (typeof LICENCE_CODES)[number];

export interface Licence {
  code: LicenceCode;
  name: string;
  /** Of the deed, or empty. */
  address: string;
}

/** All of it is plain text, and most of it comes from strangers. */
export interface Credit {
  title: string;
  author: string;
  licence: Licence;
  /** The sound's page on the web. Empty for the user's own. */
  address: string;
  /** Where it was found, as in "Freesound". */
  source: string;
}

export const OWN_LICENCE: Licence = { code: 'own', name: 'your own', address: '' };

const FREE: LicenceCode[] = ['own', 'cc0', 'public-domain'];
const ACCEPTED = {
  'public-domain': FREE,
  commercial: [...FREE, 'by', 'by-sa'],
  remix: [...FREE, 'by', 'by-sa', 'by-nc', 'by-nc-sa'],
  any: LICENCE_CODES,
} satisfies Record<string, readonly LicenceCode[]>;

export type LicenceFilter = keyof typeof ACCEPTED;
export const LICENCE_FILTERS = Object.keys(ACCEPTED) as LicenceFilter[];

export function accepts(filter: LicenceFilter, code: LicenceCode): boolean {
  return (ACCEPTED[filter] as readonly LicenceCode[]).includes(code);
}

const DEEDS = 'https://creativecommons.org';
const CC0: Licence = { code: 'cc0', name: 'CC0 1.0', address: `${DEEDS}/publicdomain/zero/1.0/` };
const PUBLIC_DOMAIN: Licence = { code: 'public-domain', name: 'public domain', address: '' };

function creativeCommons(terms: string, version?: string, country?: string): Licence | undefined {
  // Version 1.0 has the last two in the other order.
  const code = CREATIVE_COMMONS.find((each) => each === terms.replace('nd-nc', 'nc-nd'));
  if (!code) return undefined;
  const name = ['CC', code, version, country].filter(Boolean).join(' ').toUpperCase();
  const path = [terms, version, country].filter(Boolean).join('/');
  return { code, name, address: version ? `${DEEDS}/licenses/${path}/` : '' };
}

function recognise(statement: string): Licence | undefined {
  const text = statement.trim().toLowerCase();
  const deed = /^(?:https?:)?\/\/(?:www\.)?creativecommons\.org\/(.*)/.exec(text)?.[1];
  if (deed === undefined ? /^(cc0|cc-zero|creative commons 0)\b/.test(text) : deed.startsWith('publicdomain/zero')) {
    return CC0;
  }
  if (deed === undefined ? /^(pdm?\b|public domain)/.test(text) : /^(licenses\/)?publicdomain/.test(deed)) {
    return PUBLIC_DOMAIN;
  }
  if (/^creative commons attribution licen[cs]e/.test(text)) return creativeCommons('by');
  const parts =
    deed === undefined
      ? /^(?:cc[ -])?(by(?:-(?:nc|nd|sa))*)(?:[ -](\d\.\d)(?: ([a-z]{2,3}))?)?$/.exec(text)
      : /^licenses\/([a-z-]+)(?:\/(\d\.\d)(?:\/([a-z]{2,3})(?=\/|$))?|\/?$)/.exec(deed);
  return parts ? creativeCommons(parts[1], parts[2], parts[3]) : undefined;
}

/** From a service's statements, the most exact first: a deed's address, a code or a short name. Doubt gives `unknown`. */
export function readLicence(...statements: string[]): Licence {
  for (const statement of statements) {
    const licence = recognise(statement);
    if (licence) return licence;
  }
  return { code: 'unknown', name: statements.findLast(Boolean)?.slice(0, 120) ?? 'rights unknown', address: '' };
}

/** One line of plain text. */
export function creditLine({ title, author, licence, address, source }: Credit): string {
  const terms = licence.address ? `${licence.name} (${licence.address})` : licence.name;
  return [`"${title}"${author && ` by ${author}`}`, terms, source, address].filter(Boolean).join(', ');
}
