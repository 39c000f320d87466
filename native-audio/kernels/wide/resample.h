#include "lanes.h"

// Every thread sets these, to the same values.
static float interpolator[6];

static inline WIDE __m256 two_taps(const float *table, uint64_t low, uint64_t high) {
  // A blend can go to more of the processor's units than an insertion can.
  const __m256 first = _mm256_castps128_ps256(_mm_loadu_ps(table + (low >> 32)));
  return _mm256_blend_ps(first, _mm256_loadu_ps(table + (high >> 32) - 4), 0xf0);
}

static WIDE void resample(char *heap, const uint32_t *given) {
  float *out = (float *)(heap + given[0]);
  const float *end = out + (int32_t)given[1], *table = (const float *)(heap + given[2]);
  const uint64_t step = (uint64_t)given[4] << 32 | given[5];
  const __m256 scale = _mm256_set1_ps(interpolator[0] / 4294967296.0f), minus_third = _mm256_set1_ps(-interpolator[1]);
  const __m256 c0 = _mm256_set1_ps(interpolator[2]), c1 = _mm256_set1_ps(interpolator[3]);
  const __m256 c2 = _mm256_set1_ps(interpolator[4]), c3 = _mm256_set1_ps(interpolator[5]);
  const __m256i advance = _mm256_set1_epi32(8 * given[5]);
  const __m256i lanes = _mm256_mullo_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(given[5]));
  __m256i centred = _mm256_add_epi32(_mm256_set1_epi32(given[3] ^ 0x80000000u), lanes);

  for (uint64_t phase = given[3]; out < end; out += 8, phase += 8 * step) {
    __m256 taps[4], y[4];
    for (int i = 0; i < 4; i++) taps[i] = two_taps(table, phase + i * step, phase + (i + 4) * step);
    transpose(taps, y);
    const __m256 z = _mm256_cvtepi32_ps(centred) * scale, square = z * z;
    const __m256 sum = y[2] + y[1], slope = y[2] - y[1], bend = (y[3] + y[0]) - sum;
    const __m256 twist = _mm256_fmadd_ps(slope, minus_third, y[3] - y[0]);
    const __m256 odd = _mm256_fmadd_ps(twist, _mm256_fmadd_ps(square, c3, c1), slope);
    _mm256_storeu_ps(out, _mm256_fmadd_ps(odd, z, _mm256_fmadd_ps(bend, _mm256_fmadd_ps(square, c2, c0), sum)));
    centred = _mm256_add_epi32(centred, advance);
  }
}

// Makes whole sixteens of samples. The lanes form groups, each of which picks its taps from 32 floats of the table.
UNROLLED WIDEST void resample_in_groups(char *heap, const uint32_t *given, uint32_t count, int groups) {
  float *out = (float *)(heap + given[0]);
  const float *end = out + count, *table = (const float *)(heap + given[2]);
  const uint64_t step = (uint64_t)given[4] << 32 | given[5];
  const __m512 scale = _mm512_set1_ps(interpolator[0] / 4294967296.0f), minus_third = _mm512_set1_ps(-interpolator[1]);
  const __m512 c0 = _mm512_set1_ps(interpolator[2]), c1 = _mm512_set1_ps(interpolator[3]);
  const __m512 c2 = _mm512_set1_ps(interpolator[4]), c3 = _mm512_set1_ps(interpolator[5]);
  const __m512i advance = _mm512_set1_epi32(16 * given[5]), one = _mm512_set1_epi32(1);
  const int size = (16 + groups - 1) / groups;
  // Each lane's own fraction, and how far it is past the first of its group.
  uint32_t firsts[16], wholes[16], fractions[16];
  for (int lane = 0; lane < 16; lane++) {
    firsts[lane] = (given[3] + lane * given[5]) ^ 0x80000000u;
    wholes[lane] = lane % size * step >> 32;
    fractions[lane] = (uint32_t)(lane % size * step) ^ 0x80000000u;
  }
  const __m512i whole = _mm512_loadu_si512(wholes), fraction = _mm512_loadu_si512(fractions);
  __m512i centred = _mm512_loadu_si512(firsts);

  for (uint64_t phase = given[3]; out < end; out += 16, phase += 16 * step) {
    // A fraction that is less than what was added to it has carried.
    const __m512i first_tap = _mm512_mask_add_epi32(whole, _mm512_cmplt_epi32_mask(centred, fraction), whole, one);
    // A lane holds a tap's index until its group's turn, and then the tap.
    __m512 y[4];
    for (int i = 0; i < 4; i++) y[i] = _mm512_castsi512_ps(_mm512_add_epi32(first_tap, _mm512_set1_epi32(i)));
    for (int group = 0; group < groups; group++) {
      const float *from = table + ((phase + group * size * step) >> 32);
      const __mmask16 members = ((1 << size) - 1) << group * size;
      __m512 low = _mm512_loadu_ps(from), high = _mm512_loadu_ps(from + 16);
      // Without this, the compiler loads them again for each tap.
      __asm__("" : "+v"(low), "+v"(high));
      for (int i = 0; i < 4; i++) y[i] = _mm512_mask2_permutex2var_ps(low, _mm512_castps_si512(y[i]), members, high);
    }
    const __m512 z = _mm512_cvtepi32_ps(centred) * scale, square = z * z;
    const __m512 sum = y[2] + y[1], slope = y[2] - y[1], bend = (y[3] + y[0]) - sum;
    const __m512 twist = _mm512_fmadd_ps(slope, minus_third, y[3] - y[0]);
    const __m512 odd = _mm512_fmadd_ps(twist, _mm512_fmadd_ps(square, c3, c1), slope);
    _mm512_storeu_ps(out, _mm512_fmadd_ps(odd, z, _mm512_fmadd_ps(bend, _mm512_fmadd_ps(square, c2, c0), sum)));
    centred = _mm512_add_epi32(centred, advance);
  }
}

// Eight lanes find their taps within 32 floats if the step is below 4, and six if it is below 5, as a band's steps are.
static WIDEST void resample_widest(char *heap, const uint32_t *given) {
  const uint32_t count = given[4] < 5 ? given[1] & ~15u : 0;
  if (given[4] < 4) resample_in_groups(heap, given, count, 2);
  else resample_in_groups(heap, given, count, 3);
  const uint64_t phase = given[3] + count * ((uint64_t)given[4] << 32 | given[5]);
  const uint32_t out = given[0] + 4 * count, table = given[2] + 4 * (phase >> 32);
  const uint32_t rest[] = {out, given[1] - count, table, (uint32_t)phase, given[4], given[5]};
  resample(heap, rest);
}
