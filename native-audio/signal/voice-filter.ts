import type { Frames, Hertz } from '../../core/base/units';
import type { EventFilter } from '../../core/events/sound-event';

/** Nepers by which the state must decay before it is forgotten: about 140 dB. */
export const FORGOTTEN = 16;
/** States below this are zeroed, since denormal numbers are slow. */
export const NEGLIGIBLE = 1e-25;

/** A state-variable filter with trapezoidal integrators: the bilinear transform of the two-pole analogue filter. */
export class VoiceFilter {
  /** How much earlier input it takes to bring the filter, from rest, into the state that it would have been in. */
  readonly memory: Frames;
  private readonly warp: number;
  private readonly damping: number;
  private band = 0;
  private low = 0;

  constructor(
    private readonly setting: EventFilter,
    sampleRate: Hertz,
  ) {
    const g = (this.warp = Math.tan(Math.PI * Math.min(setting.frequency / sampleRate, 0.499)));
    const k = (this.damping = 1 / setting.q);
    const a0 = 1 + g * k + g * g;
    const a1 = (2 * (g * g - 1)) / a0;
    const a2 = (1 - g * k + g * g) / a0;
    const spread = a1 * a1 - 4 * a2;
    const poleRadius = spread < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(spread)) / 2;
    this.memory = 16 + Math.ceil(FORGOTTEN / Math.abs(Math.log(poleRadius)));
  }

  reset(): void {
    this.band = this.low = 0;
  }

  process(samples: Float32Array, count: Frames): void {
    const { warp, damping } = this;
    const { type } = this.setting;
    const scale = 1 / (1 + warp * (warp + damping));
    let { band: bandState, low: lowState } = this;
    for (let i = 0; i < count; i++) {
      const high = (samples[i] - (damping + warp) * bandState - lowState) * scale;
      const band = warp * high + bandState;
      const low = warp * band + lowState;
      bandState = warp * high + band;
      lowState = warp * band + low;
      samples[i] = type === 'lowpass' ? low : type === 'highpass' ? high : damping * band;
    }
    this.band = Math.abs(bandState) < NEGLIGIBLE ? 0 : bandState;
    this.low = Math.abs(lowState) < NEGLIGIBLE ? 0 : lowState;
  }
}
