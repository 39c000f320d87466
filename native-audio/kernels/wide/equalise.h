// Steady bands on eight channels, which are two fours with their states apart, and a gain for each sample.
#include "lanes.h"

static inline WIDE __m256 flushed(__m256 state) {
  const __m256 size = _mm256_andnot_ps(_mm256_set1_ps(-0.0f), state);
  return _mm256_and_ps(state, _mm256_cmp_ps(size, _mm256_set1_ps(1e-20f), _CMP_GT_OQ));
}

// The count is a multiple of 4.
static WIDE void equalise(char *heap, const uint32_t *given) {
  float *samples = (float *)(heap + given[0]), *states = (float *)(heap + given[5]);
  const float *setting = (float *)(heap + given[3]);
  const uint32_t stride = given[1], count = given[2], bands = given[4];
  enum { MOST_BANDS = 8, FOUR = 8 * MOST_BANDS };
  __m256 held[2 * MOST_BANDS];
  for (uint32_t i = 0; i < 2 * bands; i++) held[i] = _mm256_loadu2_m128(states + FOUR + 4 * i, states + 4 * i);

  for (float *at = samples, *end = samples + count; at < end; at += 4) {
    __m256 rows[4], x[4];
    for (int i = 0; i < 4; i++) rows[i] = _mm256_loadu2_m128(at + (i + 4) * stride, at + i * stride);
    transpose(rows, x);
    for (uint32_t index = 0; index < bands; index++) {
      const float *row = setting + 12 * index;
      const __m256 p = _mm256_set1_ps(row[0]), q = _mm256_set1_ps(row[1]), r = _mm256_set1_ps(row[2]);
      __m256 band = held[2 * index], low = held[2 * index + 1];
      for (int i = 0; i < 4; i++) {
        const __m256 v = _mm256_sub_ps(x[i], low), direct = _mm256_mul_ps(_mm256_set1_ps(row[3]), x[i]);
        x[i] = _mm256_fmadd_ps(_mm256_set1_ps(row[5]), low, _mm256_fmadd_ps(_mm256_set1_ps(row[4]), band, direct));
        low = _mm256_fmadd_ps(r, v, _mm256_fmadd_ps(q, band, low));
        band = _mm256_fmadd_ps(q, v, _mm256_mul_ps(p, band));
      }
      held[2 * index] = flushed(band);
      held[2 * index + 1] = flushed(low);
    }
    transpose(x, rows);
    for (int i = 0; i < 4; i++) _mm256_storeu2_m128(at + (i + 4) * stride, at + i * stride, rows[i]);
  }
  for (uint32_t i = 0; i < 2 * bands; i++) _mm256_storeu2_m128(states + FOUR + 4 * i, states + 4 * i, held[i]);
}

// The count is a multiple of 8.
static WIDE void mix_product(char *heap, const uint32_t *given) {
  const float *from = (float *)(heap + given[0]), *gains = (float *)(heap + given[3]);
  float *to = (float *)(heap + given[2]);
  for (uint32_t i = 0, count = given[1]; i < count; i += 8) {
    _mm256_storeu_ps(to + i, _mm256_fmadd_ps(_mm256_loadu_ps(from + i), _mm256_loadu_ps(gains + i), _mm256_loadu_ps(to + i)));
  }
}
