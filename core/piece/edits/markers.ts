/** Markers are kept in time order, so an edit gives the index at which its marker has come to lie. */
import { InputError } from '../../base/input-error';
import { pointsUpTo } from '../../base/parameters/lanes';
import { checked } from '../../base/stored-document';
import { counted } from '../../base/text/wording';
import { markerSchema, MOST_MARKERS, type Marker } from '../markers';
import type { Piece } from '../piece';

interface Marked {
  piece: Piece;
  index: number;
}

/** What is left out stays as it is. An end of null makes a region a plain marker. */
export type MarkerChange = Partial<Omit<Marker, 'end'>> & { end?: number | null };

/** A to Z, then AA. */
function rehearsalLetters(number: number): string {
  return (number >= 26 ? rehearsalLetters(Math.floor(number / 26) - 1) : '') + String.fromCharCode(65 + (number % 26));
}

function freshName(markers: readonly Marker[]): string {
  const taken = new Set(markers.map(({ name }) => name.toUpperCase()));
  // INF would be read as a number.
  for (let number = 0; ; number++) {
    const name = rehearsalLetters(number);
    if (!taken.has(name) && name !== 'INF') return name;
  }
}

/** Without a name, it takes the first letter that is free. */
export function addMarker(piece: Piece, { time, name, end }: MarkerChange): Marked {
  const { markers = [] } = piece;
  if (markers.length >= MOST_MARKERS)
    throw new InputError(`A piece can have ${counted(MOST_MARKERS)} markers. Remove some first.`);
  const marker = checked(markerSchema, {
    time,
    name: name ?? freshName(markers),
    ...(typeof end === 'number' && { end }),
  });
  const index = pointsUpTo(markers, marker.time);
  return { piece: { ...piece, markers: markers.toSpliced(index, 0, marker) }, index };
}

function markerAt({ markers = [] }: Piece, index: number): Marker {
  if (index >= markers.length) throw new InputError('That marker is not in the piece any more.');
  return markers[index];
}

export function removeMarker(piece: Piece, index: number): Piece {
  const gone = markerAt(piece, index);
  const { markers = [], ...bare } = piece;
  return markers.length > 1 ? { ...bare, markers: markers.filter((marker) => marker !== gone) } : bare;
}

export function changeMarker(piece: Piece, index: number, change: MarkerChange): Marked {
  const old = markerAt(piece, index);
  const { time = old.time, name = old.name, end = old.end } = change;
  if (time === old.time && name === old.name && (end ?? undefined) === old.end) return { piece, index };
  return addMarker(removeMarker(piece, index), { time, name, end });
}
