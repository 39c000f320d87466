import { multiplyAdd } from './multiply-add';

/** Keeps the states clear of denormal numbers, which are slow. It is 400 dB down. */
const FLOOR: f32 = 1e-20;

// Each lane is a filter of its own, so four of them cost the same wait for the last sample as one would.
// prettier-ignore
export function absorb(out: usize, stride: i32, count: i32, filters: usize): void {
  const hop = <usize>stride << 2;
  const a = load<usize>(filters), b = load<usize>(filters, 4), c = load<usize>(filters, 8), d = load<usize>(filters, 12);
  const gains = v128.load(filters, 16), poles = v128.load(filters, 32), floor = f32x4.splat(FLOOR);
  let state = v128.load(filters, 48);
  for (let i: usize = 0, end = <usize>count << 2; i < end; i += 4) {
    const x = v128.load32_lane(d + i, v128.load32_lane(c + i, v128.load32_lane(b + i, v128.load32_zero(a + i), 1), 2), 3);
    state = multiplyAdd(state, poles, multiplyAdd(x, gains, floor));
    v128.store32_lane(out + i, state, 0);
    v128.store32_lane(out + i + hop, state, 1);
    v128.store32_lane(out + i + 2 * hop, state, 2);
    v128.store32_lane(out + i + 3 * hop, state, 3);
  }
  v128.store(filters, state, 48);
}

// prettier-ignore
export function shade(samples: usize, count: i32, index: i32, setting: usize): void {
  let dull = load<f64>(setting), low = load<f64>(setting, 8);
  const pole = load<f64>(setting, 16), poleSlope = load<f64>(setting, 24);
  const lift = load<f64>(setting, 32), liftSlope = load<f64>(setting, 40);
  const lowPole = load<f64>(setting, 48), lowGain = 1 - lowPole;
  let at = <f64>index;
  for (const end = samples + (<usize>count << 2); samples < end; samples += 4, at += 1) {
    const p = pole + poleSlope * at;
    dull = p * dull + (1 - p) * <f64>load<f32>(samples);
    low = lowPole * low + lowGain * dull;
    store<f32>(samples, <f32>(dull + (lift + liftSlope * at) * low));
  }
  store<f64>(setting, dull);
  store<f64>(setting, low, 8);
}
