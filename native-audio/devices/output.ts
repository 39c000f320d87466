import type { Frames, Gain } from '../../core/base/units';
import type { OutputMeters } from '../master/output-level';

/** What the mixer sends to the queue on the device's side. */
export type QueueOrder =
  /**
   * One channel after another. A number that has been sent before replaces the queue from that block on, with a
   * crossfade, unless that block has been played. The meters are read after a block that is `metered`.
   */
  | { kind: 'block'; number: number; metered: boolean; samples: Float32Array }
  /** One for each channel. */
  | { kind: 'levels'; levels: Gain[]; atOnce: boolean }
  /** Fades out what is heard within `fade`, and silences all up to and including the next block that is sent. */
  | { kind: 'cut'; fade: Frames };

/** A block has left the queue for the device's own buffers. */
export interface Taken {
  number: number;
  meters?: OutputMeters;
  underflow?: boolean;
}

/** Whatever queues the mixer's blocks and takes them in time, and so sets its pace. */
export interface Output {
  /** It keeps no hold on the order's samples. */
  send(order: QueueOrder): void;
  /** Lets what is queued be heard. It settles within a few seconds, whatever happens. */
  close(): Promise<void>;
}
