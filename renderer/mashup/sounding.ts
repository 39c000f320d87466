import type { SoundscapeInsight } from '../../core/generators/soundscape/playing/scene-player';
import { MASHUP_CLIP } from '../../core/mashup/composition/mashup-piece';
import type { Signals } from '../../core/protocol/protocol';
import { useSignal } from '../space/use-signal';

type Sounding = SoundscapeInsight['sounding'];

const NOTHING: Sounding = [];
const read = (insights: Signals['insights']): Sounding | undefined =>
  (insights[MASHUP_CLIP] as SoundscapeInsight | undefined)?.sounding;

export function useSounding(): Sounding {
  return useSignal('insights', read) ?? NOTHING;
}
