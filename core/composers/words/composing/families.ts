/** Related sounds, which one source joins into its sequences. */
import type { Descriptors } from '../../../base/signal/descriptors';
import type { LibrarySound, Measures } from '../library/library';
import { familyOf } from '../library/names';
import type { Match } from '../search/word-index';
import { COPY, unlikeness } from './memory';

export interface Take {
  match: Match;
  measures: Measures;
  /** Those of its loudest segment, with the whole sound's duration if it was cut. */
  descriptors: Descriptors;
}

/** The takes of one sound, best first. There is at least one. */
export type Family = Take[];

/** No more than this are listened to for one layer, however many its words find. */
const MOST = { families: 16, takes: 12 };
/** A family that scores this far below the best is not considered. */
const MARGIN = 0.3;

/** `matches` are best first. */
export function shortlist(matches: readonly Match[]): Match[][] {
  const families = new Map<string, Match[]>();
  for (const match of matches.filter(({ score }) => score >= matches[0].score - MARGIN)) {
    const name = familyOf(match.sound.file);
    if (!families.get(name)?.push(match)) families.set(name, [match]);
  }
  return [...families.values()].slice(0, MOST.families).map((takes) => takes.slice(0, MOST.takes));
}

/** Without the sounds that could not be measured, and without copies, such as an MP3 beside its WAV. */
export function measuredFamily(matches: readonly Match[], measured: ReadonlyMap<LibrarySound, Measures>): Family {
  const family: Family = [];
  for (const match of matches) {
    const measures = measured.get(match.sound);
    if (!measures) continue;
    const { segments, duration } = measures;
    const loudest = segments.reduce((a, b) => (b.descriptors.amplitude > a.descriptors.amplitude ? b : a));
    const descriptors = { ...loudest.descriptors, ...(segments.length > 1 && { duration }) };
    const bare = (sound: LibrarySound): string => sound.file.replace(/\.[^.]*$/, '');
    const isCopy = (take: Take): boolean =>
      bare(take.match.sound) === bare(match.sound) || unlikeness(take.descriptors, descriptors) < COPY;
    if (!family.some(isCopy)) family.push({ match, measures, descriptors });
  }
  return family;
}
