#include "lanes.h"

// The case of `polyphase` in which the periods are one frame apart and follow each other in the output, 16 at a time.
static WIDE void upsample(char *heap, const uint32_t *given) {
  float *out = (float *)(heap + given[0]);
  const float *from = (const float *)(heap + given[1]), *weights = (const float *)(heap + given[3]);
  for (uint32_t period = 0; period < given[2]; period += 16, from += 16) {
    __m256 sums[2][4] = {0};
    for (uint32_t tap = 0; tap < given[4]; tap++) {
      const __m256 early = _mm256_loadu_ps(from + tap), late = _mm256_loadu_ps(from + tap + 8);
      for (int phase = 0; phase < 4; phase++) {
        const __m256 weight = _mm256_broadcast_ss(weights + 4 * tap + phase);
        sums[0][phase] = _mm256_fmadd_ps(weight, early, sums[0][phase]);
        sums[1][phase] = _mm256_fmadd_ps(weight, late, sums[1][phase]);
      }
    }
    for (int half = 0; half < 2; half++, out += 32) {
      __m256 periods[4];
      transpose(sums[half], periods);
      for (int i = 0; i < 4; i++) _mm256_storeu2_m128(out + 4 * i + 16, out + 4 * i, periods[i]);
    }
  }
}
