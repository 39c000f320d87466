/** MIDI 1.0's channel messages, from the bytes of a cable. */
import type { MessageKind } from '../../piece/mappings/mapping';

export interface MidiMessage {
  kind: MessageKind;
  /** The port that it came from, from 1. Without it, the first. */
  controller?: number;
  /** From 1. */
  channel: number;
  /** The key, the controller, the program or the NRPN. A bend and a channel's pressure have 0. */
  number: number;
  /** Up to 127, or 16,383 for a bend or an NRPN. A key that is let go has 0, and a program change has its program. */
  value: number;
  /** Of a program, once a bank has been selected. */
  bank?: number;
  /** The controller's message that carried an NRPN's value or stepped it. */
  entry?: { number: number; value: number };
}

function messageOf(status: number, first: number, second: number): MidiMessage {
  const channel = (status & 15) + 1;
  switch (status >> 4) {
    case 0x8:
      return { kind: 'note', channel, number: first, value: 0 };
    case 0x9:
      return { kind: 'note', channel, number: first, value: second };
    case 0xa:
      return { kind: 'key-pressure', channel, number: first, value: second };
    case 0xb:
      return { kind: 'cc', channel, number: first, value: second };
    case 0xc:
      return { kind: 'program', channel, number: first, value: first };
    case 0xd:
      return { kind: 'pressure', channel, number: 0, value: first };
    default:
      return { kind: 'bend', channel, number: 0, value: first + (second << 7) };
  }
}

/** Bytes may be cut anywhere. System messages are passed over. */
export class MidiParser {
  /** The running status, or 0 while data belongs to no channel message. */
  private status = 0;
  private first: number | undefined;

  read(bytes: Iterable<number>): MidiMessage[] {
    const messages: MidiMessage[] = [];
    for (const byte of bytes) {
      // Clock and active sensing can come in the middle of a message, and leave it whole.
      if (byte >= 0xf8) continue;
      if (byte >= 0x80) [this.status, this.first] = [byte < 0xf0 ? byte : 0, undefined];
      else if (this.status === 0) continue;
      else if (this.status >> 5 === 0b110) messages.push(messageOf(this.status, byte, 0));
      else if (this.first === undefined) this.first = byte;
      else {
        messages.push(messageOf(this.status, this.first, byte));
        this.first = undefined;
      }
    }
    return messages;
  }
}
