/** Banks and NRPNs, which MIDI 1.0 selects with controllers that come before the message that they apply to. */
import type { MidiMessage } from './messages';

export const BANK = { coarse: 0, fine: 32 } as const;
export const NRPN = { coarse: 99, fine: 98 } as const;
export const DATA = { coarse: 6, fine: 38, up: 96, down: 97 } as const;
const RPN = [100, 101];
const RESET_CONTROLLERS = 121;
/** As both halves of a number, it selects nothing. */
const NONE = 127;

interface Selected {
  bank?: number;
  nrpn: { coarse?: number; fine?: number };
  /** The upper seven bits of the selected NRPN's value, and the lower. */
  data?: [number, number];
}

/** Follows one port. A program gains its bank, and data entry becomes a message of the NRPN that is selected. */
export class Selections {
  private readonly channels = Array.from({ length: 16 }, (): Selected => ({ nrpn: {} }));

  read(message: MidiMessage): MidiMessage {
    const { kind, number, value } = message;
    const selected = this.channels[message.channel - 1];
    const { bank = 0, nrpn } = selected;
    if (kind === 'program' && selected.bank !== undefined) return { ...message, bank };
    if (kind !== 'cc') return message;
    if (number === BANK.coarse) selected.bank = (value << 7) + (bank & 127);
    else if (number === BANK.fine) selected.bank = (bank & ~127) + value;
    else if (RPN.includes(number) || number === RESET_CONTROLLERS) [selected.nrpn, selected.data] = [{}, undefined];
    else if (number === NRPN.coarse || number === NRPN.fine) {
      const half = number === NRPN.coarse ? 'coarse' : 'fine';
      if (nrpn[half] !== value) [nrpn[half], selected.data] = [value, undefined];
    } else if (Object.values<number>(DATA).includes(number)) return entered(message, selected);
    return message;
  }
}

function entered(message: MidiMessage, selected: Selected): MidiMessage {
  const { number, value } = message;
  const { coarse, fine } = selected.nrpn;
  if (coarse === undefined || fine === undefined || (coarse === NONE && fine === NONE)) return message;
  if (number === DATA.coarse && value !== selected.data?.[0]) selected.data = [value, 0];
  if (number === DATA.fine) {
    if (!selected.data) return message;
    selected.data[1] = value;
  }
  const [upper, lower] = selected.data ?? [0, 0];
  return {
    ...message,
    kind: 'nrpn',
    number: (coarse << 7) + fine,
    value: (upper << 7) + lower,
    entry: { number, value },
  };
}

/** An NRPN's message as a mapping of CC 6 hears it. */
export function asSent({ entry, ...message }: MidiMessage): MidiMessage {
  return entry ? { ...message, kind: 'cc', ...entry } : message;
}
