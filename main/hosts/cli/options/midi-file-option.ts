import { within } from '../../../../core/base/input-error';
import { onceEach } from '../../../../core/base/text/wording';
import { actionsOf } from '../../../../core/control/midi/midi-mapper';
import { rehearse, type RehearsalOptions } from '../../../../core/performance/rehearse';
import type { Piece } from '../../../../core/piece/piece';
import { readMidiFile } from '../../../control/midi-file';
import type { SoundShelf } from '../../../material/sounds/sound-shelf';
import { warn } from '../terminal';

/** The take of a piece that is played by a MIDI file. */
export async function rehearsed(
  piece: Piece,
  shelf: SoundShelf,
  midiFile: string,
  options: Omit<RehearsalOptions, 'fault'>,
): Promise<Piece> {
  const actions = actionsOf(await readMidiFile(midiFile), piece);
  if (actions.length === 0) warn(`${midiFile}: nothing in it is mapped. "spindrift controls" lists what is.`);
  const panic = actions.find(({ action }) => action.kind === 'panic');
  if (panic) warn(`${midiFile}: a panic at ${panic.time.toFixed(1)} s stops all that is playing, the timeline too.`);
  const fault = onceEach((message) => warn(`${midiFile}: ${message}`));
  return within(midiFile, () => rehearse(piece, shelf, actions, { ...options, fault }));
}
