/** What can be chosen for live sound, on the command line and in the window alike. */
import type { Hertz } from './units';

/** PortAudio's numbers shift as devices come and go, so a device is known by these two. */
export interface DeviceName {
  hostApi: string;
  name: string;
}

export interface AudioDevice extends DeviceName {
  inputs: number;
  outputs: number;
  /** Fewer than `outputs` where a sound server offers more channels than the hardware behind it has. */
  usableOutputs: number;
  /** The one that it prefers. */
  sampleRate: Hertz;
  defaultOutput: boolean;
  defaultInput: boolean;
}

export const LOOPBACK = '127.0.0.1';

export const BUFFER_FRAMES = { min: 32, max: 16_384, integer: true };

/** In decibels. */
export const MASTER_LEVELS = { min: -60, max: 12 };

/** The ways to hear a venue on two channels. */
export const MONITORS = ['binaural', 'stereo'] as const;
export type Monitor = (typeof MONITORS)[number];

export const OSC_PORTS = { min: 0, max: 65_535, integer: true };
