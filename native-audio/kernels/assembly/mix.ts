import { multiplyAdd } from './multiply-add';

function addScaled(to: usize, samples: v128, gain: v128): void {
  v128.store(to, multiplyAdd(samples, gain, v128.load(to)));
}

export function copy(out: usize, from: usize, count: i32): void {
  memory.copy(out, from, (<usize>count) << 2);
}

export function clear(out: usize, count: i32): void {
  memory.fill(out, 0, (<usize>count) << 2);
}

/** The bytes in a row of a plan: a channel's address, then a gain for each of four inputs. */
const ROW: usize = 20;

export function mixOne(from: usize, count: i32, plan: usize, rows: i32): void {
  const end = (<usize>count) << 2;
  for (; rows >= 3; rows -= 3, plan += 3 * ROW) {
    const a = load<usize>(plan);
    const b = load<usize>(plan, ROW);
    const c = load<usize>(plan, 2 * ROW);
    const gainA = v128.load32_splat(plan, 4);
    const gainB = v128.load32_splat(plan, ROW + 4);
    const gainC = v128.load32_splat(plan, 2 * ROW + 4);
    for (let i: usize = 0; i < end; i += 16) {
      const samples = v128.load(from + i);
      addScaled(a + i, samples, gainA);
      addScaled(b + i, samples, gainB);
      addScaled(c + i, samples, gainC);
    }
  }
  for (; rows > 0; rows--, plan += ROW) {
    const to = load<usize>(plan);
    const gain = v128.load32_splat(plan, 4);
    for (let i: usize = 0; i < end; i += 16) addScaled(to + i, v128.load(from + i), gain);
  }
}

// Two channels a pass, since that is as many gains as fit in x86's registers.
// prettier-ignore
export function mixFour(from: usize, stride: i32, count: i32, plan: usize, rows: i32): void {
  const end = <usize>count << 2;
  const hop = <usize>stride << 2;
  const from1 = from + hop, from2 = from1 + hop, from3 = from2 + hop;
  for (; rows > 0; rows -= 2, plan += 2 * ROW) {
    const a = load<usize>(plan);
    const a0 = v128.load32_splat(plan, 4), a1 = v128.load32_splat(plan, 8);
    const a2 = v128.load32_splat(plan, 12), a3 = v128.load32_splat(plan, 16);
    if (rows === 1) {
      for (let i: usize = 0; i < end; i += 16) {
        const half = multiplyAdd(v128.load(from1 + i), a1, multiplyAdd(v128.load(from + i), a0, v128.load(a + i)));
        v128.store(a + i, multiplyAdd(v128.load(from3 + i), a3, multiplyAdd(v128.load(from2 + i), a2, half)));
      }
      return;
    }
    const b = load<usize>(plan, ROW);
    const b0 = v128.load32_splat(plan, ROW + 4), b1 = v128.load32_splat(plan, ROW + 8);
    const b2 = v128.load32_splat(plan, ROW + 12), b3 = v128.load32_splat(plan, ROW + 16);
    for (let i: usize = 0; i < end; i += 16) {
      let x = v128.load(from + i);
      let sumA = multiplyAdd(x, a0, v128.load(a + i)), sumB = multiplyAdd(x, b0, v128.load(b + i));
      x = v128.load(from1 + i);
      sumA = multiplyAdd(x, a1, sumA);
      sumB = multiplyAdd(x, b1, sumB);
      x = v128.load(from2 + i);
      sumA = multiplyAdd(x, a2, sumA);
      sumB = multiplyAdd(x, b2, sumB);
      x = v128.load(from3 + i);
      v128.store(a + i, multiplyAdd(x, a3, sumA));
      v128.store(b + i, multiplyAdd(x, b3, sumB));
    }
  }
}

/** Worked out from the index, not accumulated, so that a ramp is the same however it is cut into blocks. */
function line(base: v128, slope: v128, indices: v128): v128 {
  return f32x4.add(base, f32x4.mul(slope, f32x4.convert_i32x4_s(indices)));
}

/** All ones in the lanes whose index is below the limit. */
function within(indices: v128, limit: v128): v128 {
  return i32x4.lt_s(indices, limit);
}

export function ramp(samples: usize, count: i32, base: f32, slope: f32, index: i32, eased: bool): void {
  const bases = f32x4.splat(base);
  const slopes = f32x4.splat(slope);
  const limit = i32x4.splat(index + count);
  let indices = i32x4(index, index + 1, index + 2, index + 3);
  for (const end = samples + ((<usize>count) << 2); samples < end; samples += 16) {
    let gain = line(bases, slopes, indices);
    if (eased) gain = f32x4.mul(f32x4.mul(gain, gain), f32x4.sub(f32x4.splat(3), f32x4.add(gain, gain)));
    const before = v128.load(samples);
    v128.store(samples, v128.bitselect(f32x4.mul(before, gain), before, within(indices, limit)));
    indices = i32x4.add(indices, i32x4.splat(4));
  }
}

export function mixRamp(from: usize, count: i32, to: usize, base: f32, slope: f32, index: i32): void {
  const bases = f32x4.splat(base);
  // Most gains are level, and then whole vectors need neither a line nor a mask.
  for (; slope === 0 && count >= 16; count -= 16, from += 64, to += 64) {
    addScaled(to, v128.load(from), bases);
    addScaled(to + 16, v128.load(from, 16), bases);
    addScaled(to + 32, v128.load(from, 32), bases);
    addScaled(to + 48, v128.load(from, 48), bases);
  }
  const slopes = f32x4.splat(slope);
  const limit = i32x4.splat(index + count);
  let indices = i32x4(index, index + 1, index + 2, index + 3);
  for (let i: usize = 0, end = (<usize>count) << 2; i < end; i += 16) {
    addScaled(to + i, v128.and(v128.load(from + i), within(indices, limit)), line(bases, slopes, indices));
    indices = i32x4.add(indices, i32x4.splat(4));
  }
}

// Four channels a pass share the samples and the indices.
// prettier-ignore
export function mixRamps(from: usize, count: i32, plan: usize, rows: i32, index: i32): void {
  const limit = i32x4.splat(index + count), four = i32x4.splat(4);
  const first = i32x4(index, index + 1, index + 2, index + 3);
  for (; rows >= 4; rows -= 4, plan += 4 * ROW) {
    const a = load<usize>(plan), b = load<usize>(plan, ROW), c = load<usize>(plan, 2 * ROW), d = load<usize>(plan, 3 * ROW);
    const baseA = v128.load32_splat(plan, 4), slopeA = v128.load32_splat(plan, 8);
    const baseB = v128.load32_splat(plan, ROW + 4), slopeB = v128.load32_splat(plan, ROW + 8);
    const baseC = v128.load32_splat(plan, 2 * ROW + 4), slopeC = v128.load32_splat(plan, 2 * ROW + 8);
    const baseD = v128.load32_splat(plan, 3 * ROW + 4), slopeD = v128.load32_splat(plan, 3 * ROW + 8);
    let indices = first;
    for (let i: usize = 0, end = <usize>count << 2; i < end; i += 16) {
      const samples = v128.and(v128.load(from + i), within(indices, limit));
      addScaled(a + i, samples, line(baseA, slopeA, indices));
      addScaled(b + i, samples, line(baseB, slopeB, indices));
      addScaled(c + i, samples, line(baseC, slopeC, indices));
      addScaled(d + i, samples, line(baseD, slopeD, indices));
      indices = i32x4.add(indices, four);
    }
  }
  for (; rows > 0; rows--, plan += ROW) mixRamp(from, count, load<usize>(plan), load<f32>(plan, 4), load<f32>(plan, 8), index);
}

export function mixProduct(from: usize, count: i32, to: usize, gains: usize): void {
  let i: usize = 0;
  for (const end = (<usize>(count & ~3)) << 2; i < end; i += 16) {
    v128.store(to + i, multiplyAdd(v128.load(from + i), v128.load(gains + i), v128.load(to + i)));
  }
  for (const end = (<usize>count) << 2; i < end; i += 4) {
    v128.store32_lane(to + i, multiplyAdd(v128.load(from + i), v128.load(gains + i), v128.load(to + i)), 0);
  }
}
