import { multiplyAdd } from './multiply-add';
import { highPairs, lowPairs, zipHigh, zipLow } from './transpose';

// The filters keep eight sums going at once, which hides the latency of an addition and shares each weight's load.

function plus(sum: v128, a: v128, b: v128): v128 {
  return multiplyAdd(a, b, sum);
}

/** Stores four periods, given each of their four outputs as a vector across them. */
// prettier-ignore
function storePeriods(out: usize, hop: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = zipLow(a, b), cdLow = zipLow(c, d), abHigh = zipHigh(a, b), cdHigh = zipHigh(c, d);
  v128.store(out, lowPairs(abLow, cdLow));
  v128.store(out + hop, highPairs(abLow, cdLow));
  v128.store(out + 2 * hop, lowPairs(abHigh, cdHigh));
  v128.store(out + 3 * hop, highPairs(abHigh, cdHigh));
}

/** In the usual band the periods are one frame apart, so one load serves four of them. The sums are the same. */
// prettier-ignore
function upsample(out: usize, outStride: i32, from: usize, periods: i32, weights: usize, taps: i32): void {
  const hop = <usize>outStride << 2;
  const lastWeight = weights + (<usize>taps << 4);
  for (let period = 0; period < periods; period += 8, out += 8 * hop, from += 32) {
    let s0 = f32x4.splat(0);
    let s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    let weight = weights, at = from;
    do {
      const early = v128.load(at), late = v128.load(at, 16);
      const w0 = v128.load32_splat(weight);
      s0 = plus(s0, w0, early);
      s4 = plus(s4, w0, late);
      const w1 = v128.load32_splat(weight, 4);
      s1 = plus(s1, w1, early);
      s5 = plus(s5, w1, late);
      const w2 = v128.load32_splat(weight, 8);
      s2 = plus(s2, w2, early);
      s6 = plus(s6, w2, late);
      const w3 = v128.load32_splat(weight, 12);
      s3 = plus(s3, w3, early);
      s7 = plus(s7, w3, late);
      at += 4;
    } while ((weight += 16) < lastWeight);
    storePeriods(out, hop, s0, s1, s2, s3);
    storePeriods(out + 4 * hop, hop, s4, s5, s6, s7);
  }
}

// prettier-ignore
export function polyphase(
  out: usize, outStride: i32, from: usize, fromStride: i32, periods: i32, weights: usize, taps: i32,
): void {
  if (fromStride === 1) return upsample(out, outStride, from, periods, weights, taps);
  const hop = <usize>fromStride << 2;
  const outHop = <usize>outStride << 2;
  const lastWeight = weights + (<usize>taps << 4);
  for (let period = 0; period < periods; period += 8) {
    let s0 = f32x4.splat(0);
    let s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    for (let weight = weights, at = from; weight < lastWeight; weight += 16, at += 4) {
      const w = v128.load(weight);
      let x = at;
      s0 = plus(s0, w, v128.load32_splat(x));
      s1 = plus(s1, w, v128.load32_splat((x += hop)));
      s2 = plus(s2, w, v128.load32_splat((x += hop)));
      s3 = plus(s3, w, v128.load32_splat((x += hop)));
      s4 = plus(s4, w, v128.load32_splat((x += hop)));
      s5 = plus(s5, w, v128.load32_splat((x += hop)));
      s6 = plus(s6, w, v128.load32_splat((x += hop)));
      s7 = plus(s7, w, v128.load32_splat(x + hop));
    }
    v128.store(out, s0);
    v128.store((out += outHop), s1);
    v128.store((out += outHop), s2);
    v128.store((out += outHop), s3);
    v128.store((out += outHop), s4);
    v128.store((out += outHop), s5);
    v128.store((out += outHop), s6);
    v128.store((out += outHop), s7);
    out += outHop;
    from += 8 * hop;
  }
}

function addTo(to: usize, samples: v128): void {
  v128.store(to, f32x4.add(v128.load(to), samples));
}

// prettier-ignore
export function convolve(from: usize, count: i32, to: usize, weights: usize, taps: i32): void {
  const lastWeight = weights + (<usize>taps << 2);
  for (const end = to + (<usize>count << 2); to < end; to += 128, from += 128) {
    let s0 = f32x4.splat(0);
    let s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    for (let weight = weights, at = from; weight < lastWeight; weight += 4, at -= 4) {
      const w = v128.load32_splat(weight);
      s0 = plus(s0, w, v128.load(at));
      s1 = plus(s1, w, v128.load(at, 16));
      s2 = plus(s2, w, v128.load(at, 32));
      s3 = plus(s3, w, v128.load(at, 48));
      s4 = plus(s4, w, v128.load(at, 64));
      s5 = plus(s5, w, v128.load(at, 80));
      s6 = plus(s6, w, v128.load(at, 96));
      s7 = plus(s7, w, v128.load(at, 112));
    }
    addTo(to, s0);
    addTo(to + 16, s1);
    addTo(to + 32, s2);
    addTo(to + 48, s3);
    addTo(to + 64, s4);
    addTo(to + 80, s5);
    addTo(to + 96, s6);
    addTo(to + 112, s7);
  }
}
