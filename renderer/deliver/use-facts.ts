import type { TourVenue } from '../../core/piece/tour';
import type { VenueFacts } from '../../core/protocol/subjects/deliver';
import { canCrossOver } from '../../core/space/feeds/feed-stages';
import { channelCount } from '../../core/space/layout';
import { call, useStudio } from '../studio/connection';
import { useLatest } from '../studio/use-latest';

const UNKNOWN: VenueFacts = { name: '', kind: 'loudspeakers', channels: 0, hasSubwoofer: false, warnings: [] };

/** The studio is asked about a name. A piece from a newer Spindrift may have one that it does not know. */
export function useFacts(venue: TourVenue): VenueFacts {
  const studioLayout = useStudio((state) => state.layout);
  const { layout = studioLayout } = venue;
  const named = useLatest(typeof layout === 'string' ? [layout] : undefined, () => call('render.inspect', { layout }));
  if (typeof layout === 'string') return named.value ?? { ...UNKNOWN, warnings: named.problem ? [named.problem] : [] };
  return { ...UNKNOWN, name: layout.name, channels: channelCount(layout), hasSubwoofer: canCrossOver(layout) };
}
