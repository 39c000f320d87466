import { SPEED_OF_SOUND, toDecibels } from '../../base/units';
import { hasDistance } from '../feeds/alignment';
import { distanceText, isPannedTo, type Layout } from '../layout';
import { finding, findingAbout, type Finding } from './findings';
import { median } from './hall-maps';

const STRAY_RATIO = 4;

/** Whether the nearest loudspeaker leads the farthest by enough to pull an image: 1 ms, or 1 dB. */
export function unequalDistances(layout: Layout): string | undefined {
  const distances = layout.speakers
    .filter((each) => isPannedTo(each) && hasDistance(each))
    .map(({ distance }) => distance);
  const [nearest, farthest] = [Math.min(...distances), Math.max(...distances)];
  const [lead, level] = [(1000 * (farthest - nearest)) / SPEED_OF_SOUND, toDecibels(farthest / nearest)];
  if (!((lead > 1 && !layout.unscaled) || level > 1)) return undefined;
  return layout.unscaled
    ? `The nearest loudspeaker is ${level.toFixed(1)} dB louder than the farthest.`
    : `The nearest loudspeaker, at ${nearest.toFixed(1)} m, is ${lead.toFixed(1)} ms earlier and ${level.toFixed(1)} dB louder than the farthest, at ${farthest.toFixed(1)} m.`;
}

export function distanceSlips(layout: Layout, unscaled = false): Finding[] {
  const speakers = layout.speakers.filter(isPannedTo);
  const placed = speakers.filter(hasDistance);
  const usual = median(placed.map(({ distance }) => distance));
  const strays = placed.filter(({ distance }) => Math.max(distance / usual, usual / distance) > STRAY_RATIO);
  const scale = unscaled
    ? "The file's distances are proportions, not metres, so aligning cannot match the delays. Ask the hall for measured ones."
    : usual > 60
      ? `The loudspeakers are about ${Math.round(usual)} m away. Check that the distances are in metres.`
      : usual < 1.5 &&
        unequalDistances(layout) &&
        'The distances look like proportions, not metres. Aligning would match the levels, but its delays would be too short.';
  return [
    ...findingAbout(
      'distance',
      speakers.filter((each) => !hasDistance(each)),
      (channels) => `The distance is 0 for ${channels}, which cannot be aligned. Check for a row left empty.`,
    ),
    ...findingAbout(
      'distance',
      strays,
      (channels) =>
        `The distance of ${channels} is far from the usual ${distanceText(usual.toFixed(1), layout)}. Check the decimal point and the unit.`,
    ),
    ...(scale ? [finding('distance', scale)] : []),
  ];
}
