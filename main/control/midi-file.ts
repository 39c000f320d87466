/** A Standard MIDI File, as the messages of a controller in time. */
import { readFileSync, statSync } from 'node:fs';
import type { MidiData, MidiEvent } from 'midi-file';
import { InputError, within } from '../../core/base/input-error';
import { LIMITS } from '../../core/base/limits';
import type { Seconds } from '../../core/base/units';
import type { MidiMessage } from '../../core/control/midi/messages';
import type { TimedMessage } from '../../core/control/midi/midi-mapper';
import { fileError } from '../io/files/file-error';

/** Some hours of a controller's cable running full. */
const MOST_BYTES = 16 * 2 ** 20;
const USUAL_BEAT: Seconds = 0.5;

const damaged = (cause: string): InputError => new InputError(`this MIDI file is damaged (${cause}). Export it again.`);

/** The standard's numbers have up to four bytes. The parser takes a longer length for a negative one, and never ends. */
function checkNumbers(track: Buffer): void {
  let at = 8;
  function number(): number {
    for (let value = 0, count = 0; count < 4; count++) {
      const byte = track[at++] ?? 0;
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw damaged('a time or a length is too large');
  }
  for (let status = 0; at < track.length;) {
    number();
    const first = track[at];
    if (first >= 0xf0) {
      at += first === 0xff ? 2 : 1;
      const length = number();
      at += length;
    } else {
      if (first >= 0x80) status = track[at++];
      at += status >= 0xc0 && status < 0xe0 ? 1 : 2;
    }
  }
}

/** The header and the tracks, without a RIFF wrapper or the chunks of other programs, which the parser refuses. */
function standardChunks(file: Buffer): Buffer {
  const start = file.toString('latin1', 8, 12) === 'RMID' ? file.indexOf('MThd') : 0;
  if (start < 0 || file.toString('latin1', start, start + 4) !== 'MThd') {
    throw new InputError('this is not a Standard MIDI File. Export one (.mid) from the sequencer.');
  }
  if (file.length < start + 14) throw damaged('it is cut short');
  const wanted = 1 + file.readUInt16BE(start + 10);
  const chunks: Buffer[] = [];
  for (let at = start; chunks.length < wanted;) {
    const end = at + 8 + (at + 8 <= file.length ? file.readUInt32BE(at + 4) : 0);
    if (end > file.length) throw damaged('it is cut short');
    if (at === start || file.toString('latin1', at, at + 4) === 'MTrk') chunks.push(file.subarray(at, end));
    at = end;
  }
  chunks.slice(1).forEach(checkNumbers);
  return Buffer.concat(chunks);
}

function messageOf(event: MidiEvent): MidiMessage | undefined {
  const channel = 'channel' in event ? event.channel + 1 : 0;
  switch (event.type) {
    case 'noteOn':
      return { kind: 'note', channel, number: event.noteNumber, value: event.velocity };
    case 'noteOff':
      return { kind: 'note', channel, number: event.noteNumber, value: 0 };
    case 'noteAftertouch':
      return { kind: 'key-pressure', channel, number: event.noteNumber, value: event.amount };
    case 'controller':
      return { kind: 'cc', channel, number: event.controllerType, value: event.value };
    case 'programChange':
      return { kind: 'program', channel, number: event.programNumber, value: event.programNumber };
    case 'channelAftertouch':
      return { kind: 'pressure', channel, number: 0, value: event.amount };
    case 'pitchBend':
      return { kind: 'bend', channel, number: 0, value: event.value + 8192 };
    default:
      return undefined;
  }
}

/** The tracks of format 2 follow one another, and those of the others run together. */
function merged({ header, tracks }: MidiData): { tick: number; event: MidiEvent }[] {
  let tick = 0;
  const events = tracks.flatMap((track) => {
    if (header.format !== 2) tick = 0;
    return track.map((event) => ({ tick: (tick += event.deltaTime), event }));
  });
  return events.sort((a, b) => a.tick - b.tick);
}

function timedMessages(data: MidiData): TimedMessage[] {
  const { ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = data.header;
  const frameRate = framesPerSecond === 29 ? 30_000 / 1001 : framesPerSecond;
  const tickLength = (beat: Seconds): Seconds => (ticksPerBeat ? beat / ticksPerBeat : 1 / (frameRate * ticksPerFrame));
  if (tickLength(USUAL_BEAT) === Infinity) throw damaged('its ticks have no length');
  let tempo = { tick: 0, time: 0, beat: USUAL_BEAT };
  const messages: TimedMessage[] = [];
  for (const { tick, event } of merged(data)) {
    const time = tempo.time + (tick - tempo.tick) * tickLength(tempo.beat);
    if (event.type === 'setTempo') tempo = { tick, time, beat: event.microsecondsPerBeat / 1e6 };
    const message = messageOf(event);
    if (!message) continue;
    if (!(time >= 0 && message.number < 128 && message.value < (message.kind === 'bend' ? 16_384 : 128))) {
      throw damaged(`a message at tick ${tick} is out of range`);
    }
    if (time > LIMITS.seconds) throw new InputError('this MIDI file goes on for more than a day. Make it shorter.');
    messages.push({ time, message });
  }
  return messages;
}

function readBytes(path: string): Buffer {
  try {
    const found = statSync(path);
    if (!found.isFile() && !found.isDirectory())
      throw new InputError(`${path}: this is a device. Put it after --midi.`);
    if (found.size > MOST_BYTES) throw new InputError(`${path}: this is too large for a MIDI file. Check the name.`);
    return readFileSync(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function readMidiFile(path: string): Promise<TimedMessage[]> {
  const file = readBytes(path);
  const { parseMidi } = await import('midi-file');
  function parsed(chunks: Buffer): MidiData {
    try {
      return parseMidi(chunks);
    } catch {
      throw damaged('a track cannot be read');
    }
  }
  return within(path, () => timedMessages(parsed(standardChunks(file))));
}
