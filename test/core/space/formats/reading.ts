import type { LayoutReading } from '../../../../core/space/formats/reading';
import { readVenueFile } from '../../../../core/space/formats/venue-file';
import { PARSERS } from '../../../../main/material/layouts/venue-parsers';

export const open = (text: string, reading: LayoutReading = {}) => readVenueFile(text, 'hall', reading, PARSERS);

const rounded = (value: number, places: number) => Number(value.toFixed(places)) + 0;

/** Each loudspeaker as "channel azimuth elevation distance" and its marks. */
export function read(text: string, reading?: LayoutReading): string[] {
  return open(text, reading).layout.speakers.map(({ channel, azimuth, elevation, distance, sub, imaginary, muted }) =>
    [
      channel,
      rounded(azimuth, 1),
      rounded(elevation, 1),
      rounded(distance, 2),
      sub && 'sub',
      imaginary && 'imaginary',
      muted && 'muted',
    ]
      .filter((part) => part !== false)
      .join(' '),
  );
}
