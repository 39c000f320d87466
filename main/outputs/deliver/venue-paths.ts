/** Where each venue's files go. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { portableStem } from '../export/portable-names';
import { describesAnotherVenue } from './figures-file';
import { venueName, type Venue, type VenuePaths } from './venue';

/** Most disks outside Linux take no notice of case, and a delivery will be copied to one. */
const folded = (name: string): string => name.normalize().toLowerCase();

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function pathsIn(folder: string, stem: string): VenuePaths {
  const file = (ending: string): string => join(folder, `${stem}${ending}`);
  return { folder, audio: file('.wav'), sheet: file('-channel-sheet.html'), figures: file('-figures.json') };
}

/**
 * A folder for each venue. A name gets a number if another venue has it, in this job or in an earlier one, though a name
 * that the composer chose has the first claim and replaces what an earlier job left.
 */
export function venuePaths(folder: string, pieceName: string, venues: readonly Venue[]): VenuePaths[] {
  const stem = portableStem(pieceName, 'piece');
  const existing = namesIn(folder);
  const taken = new Set<string>();

  function claim(venue: Venue): VenuePaths {
    const wanted = portableStem(venueName(venue), 'venue');
    for (let count = 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}-${count}`;
      const paths = pathsIn(join(folder, existing.find((other) => folded(other) === folded(name)) ?? name), stem);
      const chosen = count === 1 && venue.name !== undefined;
      if (taken.has(folded(name)) || (!chosen && describesAnotherVenue(paths.figures, venue))) continue;
      taken.add(folded(name));
      return paths;
    }
  }

  const named = venues.map((venue) => (venue.name === undefined ? undefined : claim(venue)));
  return venues.map((venue, index) => named[index] ?? claim(venue));
}
