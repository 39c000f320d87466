/** The words in the names that recordists give their files. */

/** Shorthand, with the category prefixes of the Universal Category System that are not plain words. */
const SHORTHAND = new Map(
  `aero:aircraft amb:ambience ambi:ambience ambiance:ambience anml:animal atmo:ambience atmos:ambience
  atmosphere:ambience bd:bass+drum bg:background chem:chemical clk:clock comm:communication crwd:crowd cym:cymbal
  dist:distant dsgn:design elec:electric expl:explosion ext:exterior feet:footstep foly:foley forst:forest
  fs:footstep fst:footstep ftstp:footstep glas:glass gtr:guitar guit:guitar heli:helicopter hmn:human hvy:heavy
  insc:insect int:interior lrg:large mach:machine mech:mechanism metl:metal motr:motor musc:music papr:paper
  perc:percussion+instrument plas:plastic rurl:rural sml:small sn:snare+drum steps:footstep thun:thunder tom:tom-tom
  traf:traffic trn:train urbn:urban veg:vegetation vege:vegetation veh:vehicle vox:voice walla:crowd watr:water
  weap:weapon whsh:whoosh woosh:whoosh`
    .split(/\s+/)
    .map((pair) => pair.split(':'))
    .map(([short, long]) => [short, long.replace('+', ' ')]),
);

export function longhand(word: string): string | undefined {
  return SHORTHAND.get(word);
}

export const WEB_ADDRESS = /\b(?:https?:\/\/|www\.)\S+/gi;

/** In lower case and without accents. "BIRDCrow_caw02" and "birdCrowCaw" both give bird, crow and caw. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .replace(WEB_ADDRESS, ' ')
    .replaceAll('%20', ' ')
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .replace(/['’]s\b/gi, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}(?!s\b)\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/(?<!\p{L})fly[ _-]bys?(?!\p{L})/gu, 'flyby');
  return spaced.normalize().match(/[\p{L}\p{M}]+/gu) ?? [];
}

export function stemOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}

/** The part of a file's name that is about the sound. A UCS name goes on with its maker and its collection. */
export function subjectOf(file: string): string {
  const stem = stemOf(file);
  const [, subject, own] = /^([A-Z]{3,}[A-Z][a-z]+[^_]*_[^_]+)_[^_]+_[^_]+(_.*)?$/.exec(stem) ?? [];
  // A name that only begins like one, such as ANMLDog_bark_large_close, has no capitals there.
  return subject && /^_[A-Z]/.test(stem.slice(subject.length)) ? subject + (own ?? '') : stem;
}

/** Files that differ only by a number, a letter or a word such as "take" are takes of one sound, and share this. */
export function familyOf(file: string): string {
  const words = wordsOf(subjectOf(file)).filter((word) => !/^([a-z]|take|tk|var|rr|alt|copy)$/.test(word));
  // A recorder's own names, such as ZOOM0012, say nothing of what belongs together.
  const isNameless = words.every((word) => /^(zoom|ste|tascam|dr|rec|track|tr|audio|file|untitled|mono)$/.test(word));
  return isNameless ? file : file.slice(0, file.lastIndexOf('/') + 1) + words.join(' ');
}
