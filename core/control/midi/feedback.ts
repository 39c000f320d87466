/** The messages that show a value on a control: its own, sent back. */
import { CONTROLLERS, FINE_OFFSET, FULL_14_BITS, type Source } from '../../piece/mappings/mapping';
import { DATA, NRPN } from './selections';

/** Each is one whole message. */
export type MidiBytes = number[][];

const [NOTE_ON, CONTROL_CHANGE, BEND] = [0x90, 0xb0, 0xe0];

/** `position` is from 0 to 1. Programs, pressure and runs of keys have nothing to show it on. */
export function showingBytes({ kind, channel = 1, number, upTo, coding }: Source, position: number): MidiBytes {
  const [byte, wide] = [Math.round(127 * position), Math.round(FULL_14_BITS * position)];
  const [upper, lower] = [wide >> 7, wide & 127];
  const cc = (controller: number, value: number): number[] => [CONTROL_CHANGE + channel - 1, controller, value];
  if (kind === 'bend') return [[BEND + channel - 1, lower, upper]];
  if (number === undefined || upTo !== undefined) return [];
  if (kind === 'note') return [[NOTE_ON + channel - 1, number, byte]];
  if (kind === 'nrpn') {
    const data = coding === '7-bit' ? [cc(DATA.coarse, byte)] : [cc(DATA.coarse, upper), cc(DATA.fine, lower)];
    return [cc(NRPN.coarse, number >> 7), cc(NRPN.fine, number & 127), ...data];
  }
  if (kind !== 'cc' || number >= CONTROLLERS.allSoundOff) return [];
  if (coding === '14-bit') return [cc(number, upper), cc(number + FINE_OFFSET, lower)];
  return [cc(number, coding === 'reversed-switch' ? 127 - byte : byte)];
}
