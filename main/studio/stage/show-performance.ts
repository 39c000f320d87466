/** What the windows are told of a performance as it goes. */
import type { Gain } from '../../../core/base/units';
import type { StageTrack } from '../../../core/protocol/subjects/stage';
import type { LivePerformance } from '../../engine/live/live-performance';
import type { Workbench } from '../workbench';

const SHOWN = ['gain', 'muted', 'solo'];

function tracksOf(live: LivePerformance): StageTrack[] {
  return live.piece.tracks.map(({ name }, track) => {
    const [gain, muted, solo] = SHOWN.map((address) => live.value({ kind: 'track', track }, address));
    return { name, gain, muted, solo } as StageTrack;
  });
}

export function showPerformance(bench: Workbench, live: LivePerformance): void {
  let input: Gain | null = null;
  const showTracks = (): void => bench.publish({ stageTracks: tracksOf(live) });
  showTracks();
  live.on('values', (values) => {
    if (values.some(({ owner, address }) => owner.kind === 'track' && SHOWN.includes(address))) showTracks();
  });
  live.on('input', (peak) => (input = Math.max(input ?? 0, peak)));
  live.on('insights', (insights) => {
    bench.signal('insights', insights);
    bench.signal('performance', { time: live.time, position: live.transport.position, clips: live.sounding, input });
    input &&= 0;
  });
}
