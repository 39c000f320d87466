/** The body of the `bext` chunk that makes a WAV file a Broadcast Wave file (EBU Tech 3285). */
import type { Loudness } from '../../../core/base/signal/loudness';
import { clamp, type Decibels, type Frames } from '../../../core/base/units';

export interface BroadcastLoudness extends Loudness {
  truePeak: Decibels;
}

export interface Broadcast {
  description: string;
  /** Where the first sample lies in the piece, so that a workstation can put the file in its place. */
  timeReference: Frames;
  /** Left blank without it. */
  made?: Date;
  loudness?: BroadcastLoudness;
}

/** Where each field begins. The coding history, of any length, comes last. */
const AT = { originator: 256, date: 320, timeReference: 338, version: 346, loudness: 412, history: 602 } as const;
const NO_FIGURE = 0x7fff;

/** The chunk holds only ASCII. The INFO chunk beside it has the full text. */
function ascii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[^ -~]/gu, '?');
}

/** As `2025-03-01` and `19:30:00`. */
export function localDateAndTime(date: Date): string[] {
  const local = new Date(date.getTime() - 60_000 * date.getTimezoneOffset());
  return local.toISOString().slice(0, 19).split('T');
}

function hundredths(figure: Decibels | undefined): number {
  return figure === undefined || !Number.isFinite(figure) ? NO_FIGURE : clamp(Math.round(100 * figure), -9999, 9999);
}

/** Its length does not depend on `broadcast`, so the figures can be filled in once the audio is written. */
export function broadcastBody({ description, timeReference, made, loudness }: Broadcast, history: string): Buffer {
  const body = Buffer.alloc(AT.history + history.length + (history.length % 2));
  body.write(ascii(description), 0, AT.originator, 'latin1');
  body.write('Spindrift', AT.originator, 'latin1');
  if (made) body.write(localDateAndTime(made).join(''), AT.date, 'latin1');
  body.writeBigUInt64LE(BigInt(timeReference), AT.timeReference);
  // Version 1 has no loudness fields, so no reader takes their zeros for 0 LUFS.
  body.writeUInt16LE(loudness ? 2 : 1, AT.version);
  if (loudness) {
    const { integrated, range, truePeak, momentary, shortTerm } = loudness;
    [integrated, range, truePeak, momentary, shortTerm].forEach((figure, index) =>
      body.writeInt16LE(hundredths(figure), AT.loudness + 2 * index),
    );
  }
  body.write(history, AT.history, 'latin1');
  return body;
}
