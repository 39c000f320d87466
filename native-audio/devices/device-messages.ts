/**
 * What passes to and from the process that holds PortAudio. Orders go to its standard input, whose end closes the device,
 * and an input's audio comes from INPUT_PIPE.
 */
import type { AudioDevice, DeviceName } from '../../core/base/live-choices';
import type { Frames, Hertz } from '../../core/base/units';
import type { OutputFormat } from '../master/master';
import type { Taken } from './output';

/** The descriptor on which the process gives an input's samples, as 32-bit floats. PortAudio prints to the usual ones. */
export const INPUT_PIPE = 4;

export interface InputFormat {
  sampleRate: Hertz;
  /** The one that is listened to, from 1. */
  channel: number;
}

export interface OutputChoice {
  device: DeviceName;
  format: OutputFormat;
  /** The device's own, which need not be as long as the mixer's blocks. */
  buffer: Frames;
}

export type DeviceRequest =
  { kind: 'list' } | ({ kind: 'open' } & OutputChoice) | { kind: 'capture'; device: DeviceName; format: InputFormat };

export type DeviceReport =
  | { kind: 'devices'; devices: AudioDevice[] }
  | { kind: 'opened' }
  | ({ kind: 'taken' } & Taken)
  /** In PortAudio's words. */
  | { kind: 'failed'; reason: string };
