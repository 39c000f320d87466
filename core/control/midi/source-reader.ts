import { CONTROLLERS, FINE_OFFSET, FULL_14_BITS, type Coding, type Source } from '../../piece/mappings/mapping';
import type { MidiMessage } from './messages';
import { DATA } from './selections';

/** What one message says of a source: where it now stands, from 0 to 1, or how many notches it has been turned. */
export type Reading = { position: number; edge?: 'press' | 'release' } | { notches: number };

const NOTCHES: Partial<Record<Coding, (value: number) => number>> = {
  'twos-complement': (value) => (value < 64 ? value : value - 128),
  'binary-offset': (value) => value - 64,
  'sign-magnitude': (value) => (value < 64 ? value : 64 - value),
};

const BEND_CENTRE = 8192;

/** An encoder presses when it is turned up. */
export function isPress(reading: Reading): boolean {
  return 'notches' in reading ? reading.notches > 0 : reading.edge === 'press';
}

export function isEncoder({ coding }: Source): boolean {
  return coding !== undefined && coding in NOTCHES;
}

export function hears(source: Source, message: MidiMessage): boolean {
  const { kind, controller, channel, bank, number, upTo = number, coding } = source;
  if (controller !== undefined && controller !== (message.controller ?? 1)) return false;
  if (bank !== undefined && bank !== (message.bank ?? 0)) return false;
  if (kind !== message.kind || (channel ?? message.channel) !== message.channel) return false;
  if (number === undefined || upTo === undefined) return true;
  if (kind === 'cc' && coding === '14-bit' && message.number === number + FINE_OFFSET) return true;
  return message.number >= number && message.number <= upTo;
}

/** Follows one source through the messages that it hears. */
export class SourceReader {
  private coarse: number | undefined;
  private fine = 0;
  private last = { position: 0, channel: 0 };

  constructor(private readonly source: Source) {}

  read(message: MidiMessage): Reading | undefined {
    const { kind, channel, number, value } = message;
    const notches = this.source.coding && NOTCHES[this.source.coding];
    if (notches) return { notches: notches(value) };
    const entry = message.entry?.number;
    if (entry === DATA.up || entry === DATA.down) return { notches: entry === DATA.up ? 1 : -1 };
    if (kind === 'note') return { position: value / 127, edge: value > 0 ? 'press' : 'release' };
    if (kind === 'program') return { position: this.source.number === undefined ? value / 127 : 1, edge: 'press' };
    // These are orders, whose value is 0.
    if (kind === 'cc' && number >= CONTROLLERS.allSoundOff && value === 0 && this.last.position === 0) {
      return { position: 0, edge: 'press' };
    }
    const position = this.positionOf(message);
    if (position === undefined) return undefined;
    const before = this.last;
    this.last = { position, channel };
    // Some buttons send nothing when they are let go. A layered keyboard sends each press on several channels.
    const again = kind === 'cc' && position === 1 && before.position === 1 && before.channel === channel;
    const [down, wasDown] = [position > 0.5, before.position > 0.5];
    return { position, edge: again || (down && !wasDown) ? 'press' : wasDown && !down ? 'release' : undefined };
  }

  private positionOf({ kind, number, value }: MidiMessage): number | undefined {
    if (kind === 'bend')
      return 0.5 + (value - BEND_CENTRE) / (2 * (value < BEND_CENTRE ? BEND_CENTRE : BEND_CENTRE - 1));
    if (kind === 'nrpn') return this.source.coding === '7-bit' ? (value >> 7) / 127 : value / FULL_14_BITS;
    if (this.source.coding === 'reversed-switch') return 1 - value / 127;
    if (this.source.coding !== '14-bit') return value / 127;
    if (number >= FINE_OFFSET) this.fine = value;
    else if (value !== this.coarse) [this.coarse, this.fine] = [value, 0];
    return this.coarse === undefined ? undefined : ((this.coarse << 7) + this.fine) / FULL_14_BITS;
  }
}
