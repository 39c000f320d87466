import { MASHUP_CLIP } from '../../core/composers/mashup/composition/mashup-piece';
import type { SoundscapeInsight } from '../../core/generators/soundscape/playing/scene-player';
import { useInsight } from '../studio/use-signal';

type Sounding = SoundscapeInsight['sounding'];

const NOTHING: Sounding = [];

export function useSounding(): Sounding {
  return useInsight<SoundscapeInsight>(MASHUP_CLIP)?.sounding ?? NOTHING;
}
