import { distanceText, type Speaker } from '../../../../core/space/layout';
import { signedDecibels } from '../../../../core/base/text/wording';
import { loudnessWeights } from '../../../../core/space/loudness-weights';
import { channelList } from '../channel-list';
import type { Delivery } from '../venue';
import { markup, type Markup } from './markup';

interface Column {
  heading: string;
  unit?: string;
  words?: boolean;
  /** A line for each loudspeaker on the channel, or one for them all. */
  lines(index: number): (string | number)[];
}

/** Words, since halls differ on the sign of azimuth. */
function bearing({ azimuth }: Speaker): string {
  const degrees = +Math.abs(azimuth).toFixed(1);
  const side = degrees === 0 ? 'front' : degrees === 180 ? 'back' : azimuth < 0 ? 'left' : 'right';
  return `${degrees}° ${side}`;
}

function remarks({ sub, direct, muted, trim }: Speaker): string[] {
  return [
    sub && (direct ? 'direct out' : 'subwoofer'),
    muted && 'muted',
    trim !== 1 && `trim ${signedDecibels(trim)} dB`,
  ].filter((word) => word !== false);
}

export function channelTable({ venue, result }: Delivery): Markup {
  const { levels, measurement } = result;
  const uses = channelList(venue.spatialiser);
  const unscaled = venue.spatialiser.layout?.unscaled;
  const weights = loudnessWeights(venue.spatialiser);
  const each = (describe: (speaker: Speaker) => string) => (index: number) => uses[index].speakers.map(describe);
  const notes = (index: number): string[] => [
    ...uses[index].speakers.flatMap(remarks),
    ...(levels[index].overs > 0 ? ['past full scale'] : []),
    ...(levels[index].peak === 0 ? ['silent'] : []),
  ];
  const columns = (
    [
      { heading: 'Name', words: true, lines: (index) => [uses[index].name] },
      { heading: 'Azimuth', lines: each(bearing) },
      { heading: 'Elevation', lines: each(({ elevation }) => `${+elevation.toFixed(1)}°`) },
      {
        heading: unscaled ? 'Relative distance' : 'Distance',
        lines: each(({ distance }) => distanceText(distance.toFixed(2), { unscaled })),
      },
      { heading: 'Peak', unit: 'dBFS', lines: (index) => [signedDecibels(levels[index].peak)] },
      {
        heading: 'True peak',
        unit: 'dBTP',
        lines: (index) => (measurement ? [signedDecibels(measurement.truePeaks[index])] : []),
      },
      { heading: 'Weight', lines: (index) => [weights[index]] },
      { heading: 'Notes', words: true, lines: (index) => [notes(index).join(', ')] },
    ] satisfies Column[] as Column[]
  ).filter(({ lines }) => uses.some((_, index) => lines(index).some((line) => line !== '')));

  const kind = ({ words }: Column): Markup | false => words === true && markup` class="words"`;
  const headings = columns.map(
    (column) =>
      markup`<th${kind(column)}>${column.heading}${column.unit !== undefined && markup` <small>${column.unit}</small>`}</th>`,
  );
  const rows = uses.map((_, index) => {
    const cells = columns.map(
      (column) =>
        markup`<td${kind(column)}>${column.lines(index).map((line, n) => [n > 0 && markup`<br>`, line])}</td>`,
    );
    return markup`<tr${levels[index].peak === 0 && markup` class="unused"`}><th>${index + 1}</th>${cells}</tr>\n`;
  });
  return markup`<table><thead><tr><th>Channel</th>${headings}</tr></thead><tbody>\n${rows}</tbody></table>`;
}
