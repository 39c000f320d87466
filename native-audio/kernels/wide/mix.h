// Included once for each width, with TARGET, NAMED, Vector, FLOATS and the intrinsics' prefix in WITH.
#include "lanes.h"

UNROLLED TARGET void NAMED(add_rows)(
    char *heap, const float *from, int stride, int count, const Row *plan, int inputs, int rows) {
  float *to[3];
  Vector gains[3][4];
  for (int row = 0; row < rows; row++) {
    to[row] = (float *)(heap + plan[row].channel);
    for (int input = 0; input < inputs; input++) gains[row][input] = WITH(set1_ps)(plan[row].gains[input]);
  }
  int at = 0;
  for (; at + FLOATS - 4 < count; at += FLOATS) {
    Vector sums[3];
    for (int row = 0; row < rows; row++) sums[row] = WITH(loadu_ps)(to[row] + at);
    for (int input = 0; input < inputs; input++) {
      const Vector samples = WITH(loadu_ps)(from + input * stride + at);
      for (int row = 0; row < rows; row++) sums[row] = WITH(fmadd_ps)(samples, gains[row][input], sums[row]);
    }
    for (int row = 0; row < rows; row++) WITH(storeu_ps)(to[row] + at, sums[row]);
  }
  // An input is zero only up to the next multiple of 4.
  for (; at < count; at += 4) {
    for (int row = 0; row < rows; row++) {
      __m128 sum = _mm_loadu_ps(to[row] + at);
      for (int input = 0; input < inputs; input++) {
        sum = _mm_fmadd_ps(_mm_loadu_ps(from + input * stride + at), _mm_set1_ps(plan[row].gains[input]), sum);
      }
      _mm_storeu_ps(to[row] + at, sum);
    }
  }
}

// Many channels are fed a stretch at a time, so that the inputs stay in the nearest cache.
UNROLLED TARGET void NAMED(add)(
    char *heap, const float *from, int stride, int count, const Row *plan, int inputs, int rows) {
  const int stretch = rows > 3 ? 512 : count;
  for (int done = 0; done < count; done += stretch, heap += 4 * stretch, from += stretch) {
    const int length = count - done < stretch ? count - done : stretch;
    int row = 0;
    for (; row + 3 <= rows; row += 3) NAMED(add_rows)(heap, from, stride, length, plan + row, inputs, 3);
    if (rows - row == 2) NAMED(add_rows)(heap, from, stride, length, plan + row, inputs, 2);
    if (rows - row == 1) NAMED(add_rows)(heap, from, stride, length, plan + row, inputs, 1);
  }
}

static TARGET void NAMED(mix_one)(char *heap, const uint32_t *given) {
  NAMED(add)(heap, (const float *)(heap + given[0]), 0, given[1], (const Row *)(heap + given[2]), 1, given[3]);
}

static TARGET void NAMED(mix_four)(char *heap, const uint32_t *given) {
  NAMED(add)(heap, (const float *)(heap + given[0]), given[1], given[2], (const Row *)(heap + given[3]), 4, given[4]);
}

#undef TARGET
#undef NAMED
#undef Vector
#undef FLOATS
#undef WITH
