import type { Speaker } from '../../../core/space/layout';
import type { LoadedSpatialiser } from '../../material/layouts/load-spatialiser';

/** What one channel of a render feeds. */
export interface ChannelUse {
  /** Empty for a loudspeaker without a label. */
  name: string;
  speakers: Speaker[];
}

const FIRST_ORDER_LETTERS = 'WYZX';

function harmonicName(acn: number): string {
  const order = Math.floor(Math.sqrt(acn));
  const letter = acn < FIRST_ORDER_LETTERS.length ? `, ${FIRST_ORDER_LETTERS[acn]}` : '';
  return `ACN ${acn}: order ${order}, degree ${acn - order * (order + 1)}${letter}`;
}

export function channelList({ kind, channels, layout }: LoadedSpatialiser): ChannelUse[] {
  return Array.from({ length: channels }, (_, index) => {
    if (kind === 'ambix') return { name: harmonicName(index), speakers: [] };
    if (kind === 'binaural') return { name: ['Left ear', 'Right ear'][index], speakers: [] };
    const speakers = layout?.speakers.filter(({ channel, imaginary }) => !imaginary && channel === index + 1) ?? [];
    const labels = speakers.map(({ label }) => label).filter(Boolean);
    return { name: speakers.length === 0 ? 'Not used' : labels.join(', '), speakers };
  });
}
