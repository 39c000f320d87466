/** Bounds far above real use. Input past them is refused before any work starts. */
export const LIMITS = {
  events: 5_000_000,
  /** Events that sound at once. */
  voices: 1_000_000,
  channels: 256,
  /** A day. */
  seconds: 86_400,
  minRate: 0.001,
  maxRate: 1000,
  /** +60 dB. */
  gain: 1000,
  metres: 100_000,
  minSampleRate: 8000,
  maxSampleRate: 384_000,
} as const;
