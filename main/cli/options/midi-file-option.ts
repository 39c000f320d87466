import { actionsOf } from '../../../core/control/midi/midi-mapper';
import { within } from '../../../core/input-error';
import type { Piece } from '../../../core/piece/piece';
import { rehearse } from '../../../core/stage/rehearse';
import { onceEach } from '../../../core/text/wording';
import type { Seconds } from '../../../core/units';
import { readMidiFile } from '../../control/midi-file';
import type { SoundShelf } from '../../sounds/sound-shelf';
import { warn } from '../terminal';

/** The take of a piece that is played by a MIDI file. */
export async function rehearsed(piece: Piece, shelf: SoundShelf, midiFile: string, seconds?: Seconds): Promise<Piece> {
  const actions = actionsOf(await readMidiFile(midiFile), piece);
  if (actions.length === 0) warn(`${midiFile}: nothing in it is mapped. "spindrift controls" lists what is.`);
  const fault = onceEach((message) => warn(`${midiFile}: ${message}`));
  return within(midiFile, () => rehearse(piece, shelf, actions, { seconds, fault }));
}
