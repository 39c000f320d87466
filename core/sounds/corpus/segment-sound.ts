import { derivedSound } from '../../events/derived-sound';
import type { SoundId } from '../../events/sound-event';
import type { CorpusEntry } from './corpus';

export const SEGMENT = 'segment';

/** An entry as a sound of its own, for wherever there is no room for an offset and a length. */
export function segmentSound({ sound, offset, length }: CorpusEntry): SoundId {
  const settings = { offset: offset.toFixed(6), length: length.toFixed(6) };
  return derivedSound({ method: SEGMENT, settings, sources: [sound] });
}
