import { multiplyAdd } from './multiply-add';
import { highPairs, lowPairs, zipHigh, zipLow } from './transpose';

/** A state below this is taken for silence, which keeps it clear of denormal numbers. */
const FLOOR: f32 = 1e-20;

function flushed(state: v128): v128 {
  return v128.and(state, f32x4.gt(f32x4.abs(state), f32x4.splat(FLOOR)));
}

// Each lane is a channel. Four frames go through one band after another, so that the bands' waits overlap.
// prettier-ignore
function steadily(samples: usize, hop: usize, count: i32, setting: usize, bands: i32, states: usize): void {
  for (const end = samples + (<usize>count << 2); samples < end; samples += 16) {
    let a = v128.load(samples), b = v128.load(samples + hop), c = v128.load(samples + 2 * hop), d = v128.load(samples + 3 * hop);
    let abLow = zipLow(a, b), cdLow = zipLow(c, d), abHigh = zipHigh(a, b), cdHigh = zipHigh(c, d);
    a = lowPairs(abLow, cdLow); b = highPairs(abLow, cdLow); c = lowPairs(abHigh, cdHigh); d = highPairs(abHigh, cdHigh);
    for (let row = setting, state = states, last = setting + 48 * <usize>bands; row < last; row += 48, state += 32) {
      const p = v128.load32_splat(row), q = v128.load32_splat(row, 4), r = v128.load32_splat(row, 8);
      const c0 = v128.load32_splat(row, 12), c1 = v128.load32_splat(row, 16), c2 = v128.load32_splat(row, 20);
      let band = v128.load(state), low = v128.load(state, 16);
      let v = f32x4.sub(a, low);
      a = multiplyAdd(c2, low, multiplyAdd(c1, band, f32x4.mul(c0, a)));
      low = multiplyAdd(r, v, multiplyAdd(q, band, low)); band = multiplyAdd(q, v, f32x4.mul(p, band));
      v = f32x4.sub(b, low);
      b = multiplyAdd(c2, low, multiplyAdd(c1, band, f32x4.mul(c0, b)));
      low = multiplyAdd(r, v, multiplyAdd(q, band, low)); band = multiplyAdd(q, v, f32x4.mul(p, band));
      v = f32x4.sub(c, low);
      c = multiplyAdd(c2, low, multiplyAdd(c1, band, f32x4.mul(c0, c)));
      low = multiplyAdd(r, v, multiplyAdd(q, band, low)); band = multiplyAdd(q, v, f32x4.mul(p, band));
      v = f32x4.sub(d, low);
      d = multiplyAdd(c2, low, multiplyAdd(c1, band, f32x4.mul(c0, d)));
      low = multiplyAdd(r, v, multiplyAdd(q, band, low)); band = multiplyAdd(q, v, f32x4.mul(p, band));
      v128.store(state, flushed(band)); v128.store(state, flushed(low), 16);
    }
    abLow = zipLow(a, b); cdLow = zipLow(c, d); abHigh = zipHigh(a, b); cdHigh = zipHigh(c, d);
    v128.store(samples, lowPairs(abLow, cdLow)); v128.store(samples + hop, highPairs(abLow, cdLow));
    v128.store(samples + 2 * hop, lowPairs(abHigh, cdHigh)); v128.store(samples + 3 * hop, highPairs(abHigh, cdHigh));
  }
}

function sloped(field: usize, index: v128): v128 {
  return multiplyAdd(v128.load32_splat(field, 24), index, v128.load32_splat(field));
}

// prettier-ignore
function equaliseFour(samples: usize, stride: i32, count: i32, setting: usize, bands: i32, states: usize, gliding: i32): void {
  const hop = <usize>stride << 2;
  const done = gliding ? 0 : count & ~3;
  steadily(samples, hop, done, setting, bands, states);
  for (let i = done; i < count; i++) {
    const at = samples + (<usize>i << 2), index = f32x4.splat(<f32>i);
    let x = v128.load32_lane(at + 3 * hop, v128.load32_lane(at + 2 * hop, v128.load32_lane(at + hop, v128.load32_zero(at), 1), 2), 3);
    for (let row = setting, state = states, last = setting + 48 * <usize>bands; row < last; row += 48, state += 32) {
      const band = v128.load(state), low = v128.load(state, 16), v = f32x4.sub(x, low), q = sloped(row + 4, index);
      x = multiplyAdd(sloped(row + 20, index), low, multiplyAdd(sloped(row + 16, index), band, f32x4.mul(sloped(row + 12, index), x)));
      v128.store(state, flushed(multiplyAdd(q, v, f32x4.mul(sloped(row, index), band))));
      v128.store(state, flushed(multiplyAdd(sloped(row + 8, index), v, multiplyAdd(q, band, low))), 16);
    }
    v128.store32_lane(at, x, 0); v128.store32_lane(at + hop, x, 1); v128.store32_lane(at + 2 * hop, x, 2); v128.store32_lane(at + 3 * hop, x, 3);
  }
}

// prettier-ignore
export function equalise(samples: usize, stride: i32, fours: i32, count: i32, setting: usize, bands: i32, states: usize, gliding: i32): void {
  for (; fours > 0; fours--, samples += <usize>stride << 4, states += 256) equaliseFour(samples, stride, count, setting, bands, states, gliding);
}
