// What the wide kernels share. Each takes its arguments as `given`, in the order that widen.ts puts them.
#pragma once
#include <immintrin.h>
#include <stdint.h>

#define WIDE __attribute__((target("avx2,fma")))
#define WIDEST __attribute__((target("avx512f,avx2,fma")))
// For functions whose last arguments are constants at every call, so that their inner loops unroll into registers.
#define UNROLLED static inline __attribute__((always_inline))

// Of a mixing plan.
typedef struct {
  uint32_t channel;
  float gains[4];
} Row;

// Each half of the vectors is a 4 × 4 matrix.
static inline WIDE void transpose(const __m256 rows[4], __m256 columns[4]) {
  const __m256 ab_low = _mm256_unpacklo_ps(rows[0], rows[1]), cd_low = _mm256_unpacklo_ps(rows[2], rows[3]);
  const __m256 ab_high = _mm256_unpackhi_ps(rows[0], rows[1]), cd_high = _mm256_unpackhi_ps(rows[2], rows[3]);
  columns[0] = _mm256_shuffle_ps(ab_low, cd_low, 0x44);
  columns[1] = _mm256_shuffle_ps(ab_low, cd_low, 0xee);
  columns[2] = _mm256_shuffle_ps(ab_high, cd_high, 0x44);
  columns[3] = _mm256_shuffle_ps(ab_high, cd_high, 0xee);
}
