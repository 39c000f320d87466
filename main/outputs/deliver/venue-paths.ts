/** Where each venue's files go. */
import { basename, join } from 'node:path';
import { pathsInFolder } from '../../io/files/earlier-files';
import { portableStem } from '../export/portable-names';
import { FIGURES_ENDING, isAnotherVenues, wasForOtherLoudspeakers } from './figures-file';
import { venueName, type Venue, type VenuePaths } from './venue';

/** Most disks outside Linux take no notice of case, and a delivery will be copied to one. */
const folded = (name: string): string => name.normalize().toLowerCase();

function pathsIn(folder: string, stem: string): VenuePaths {
  const file = (ending: string): string => join(folder, `${stem}${ending}`);
  return { folder, audio: file('.wav'), sheet: file('-channel-sheet.html'), figures: file(FIGURES_ENDING) };
}

/**
 * A folder for each venue. A name gets a number if another venue has it, in this job or in an earlier one, though a name
 * that the composer chose has the first claim and replaces what an earlier job left.
 */
export function venuePaths(folder: string, pieceName: string, venues: readonly Venue[]): VenuePaths[] {
  const stem = portableStem(pieceName, 'piece');
  const existing = pathsInFolder(folder).map((path) => basename(path));
  const taken = new Set<string>();

  function claim(venue: Venue): VenuePaths {
    const wanted = portableStem(venueName(venue), 'venue');
    for (let count = 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}-${count}`;
      const paths = pathsIn(join(folder, existing.find((other) => folded(other) === folded(name)) ?? name), stem);
      const chosen = count === 1 && venue.name !== undefined;
      if (taken.has(folded(name)) || (!chosen && isAnotherVenues(paths, venue))) continue;
      taken.add(folded(name));
      return { ...paths, passedOver: count > 1 ? wanted : undefined, displaces: wasForOtherLoudspeakers(paths, venue) };
    }
  }

  const named = venues.map((venue) => (venue.name === undefined ? undefined : claim(venue)));
  return venues.map((venue, index) => named[index] ?? claim(venue));
}
