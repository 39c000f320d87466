/** What passes to and from the process that holds PortAudio. Audio goes to its standard input, and comes from INPUT_PIPE. */
import type { AudioDevice, DeviceName } from '../../core/base/live-choices';
import type { Hertz } from '../../core/base/units';
import type { OutputFormat } from '../master/master';

/** The descriptor on which the process gives an input's samples, as 32-bit floats. PortAudio prints to the usual ones. */
export const INPUT_PIPE = 4;

export interface InputFormat {
  sampleRate: Hertz;
  /** The one that is listened to, from 1. */
  channel: number;
}

export type DeviceRequest =
  | { kind: 'list' }
  | { kind: 'open'; device: DeviceName; format: OutputFormat }
  | { kind: 'capture'; device: DeviceName; format: InputFormat }
  /** Lets what is queued be heard, and ends the process. */
  | { kind: 'close' };

export type DeviceReport =
  | { kind: 'devices'; devices: AudioDevice[] }
  | { kind: 'opened' }
  /** A block has gone into PortAudio's queue, and the next is wanted. */
  | { kind: 'taken'; underflow: boolean }
  /** In PortAudio's words. */
  | { kind: 'failed'; reason: string };
