// The busiest kernels on AVX2's eight lanes, where WebAssembly has four. Each lane does the arithmetic of the
// fused build in the same order, so the samples are the same to the bit. ../kernels.ts says what each does.
#include <immintrin.h>
#include <node_api.h>
#include <stdint.h>

#define WIDE __attribute__((target("avx2,fma")))

typedef struct {
  uint32_t channel;
  float gains[4];
} Row;

// Every thread sets these, to the same values.
static float interpolator[6];

static inline WIDE __m256 two_taps(const float *table, uint64_t low, uint64_t high) {
  // A blend can go to more of the processor's units than an insertion can.
  const __m256 first = _mm256_castps128_ps256(_mm_loadu_ps(table + (low >> 32)));
  return _mm256_blend_ps(first, _mm256_loadu_ps(table + (high >> 32) - 4), 0xf0);
}

// Each half of the vectors is a 4 × 4 matrix.
static inline WIDE void transpose(const __m256 rows[4], __m256 columns[4]) {
  const __m256 ab_low = _mm256_unpacklo_ps(rows[0], rows[1]), cd_low = _mm256_unpacklo_ps(rows[2], rows[3]);
  const __m256 ab_high = _mm256_unpackhi_ps(rows[0], rows[1]), cd_high = _mm256_unpackhi_ps(rows[2], rows[3]);
  columns[0] = _mm256_shuffle_ps(ab_low, cd_low, 0x44);
  columns[1] = _mm256_shuffle_ps(ab_low, cd_low, 0xee);
  columns[2] = _mm256_shuffle_ps(ab_high, cd_high, 0x44);
  columns[3] = _mm256_shuffle_ps(ab_high, cd_high, 0xee);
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

// `inputs` and `rows` are constants wherever this is inlined, so its inner loops unroll and the gains stay in registers.
static inline WIDE __attribute__((always_inline)) void add_rows(
    char *heap, const float *from, int stride, int count, const Row *plan, int inputs, int rows) {
  float *to[3];
  __m256 gains[3][4];
  for (int row = 0; row < rows; row++) {
    to[row] = (float *)(heap + plan[row].channel);
    for (int input = 0; input < inputs; input++) gains[row][input] = _mm256_set1_ps(plan[row].gains[input]);
  }
  int at = 0;
  for (; at + 4 < count; at += 8) {
    __m256 sums[3];
    for (int row = 0; row < rows; row++) sums[row] = _mm256_loadu_ps(to[row] + at);
    for (int input = 0; input < inputs; input++) {
      const __m256 samples = _mm256_loadu_ps(from + input * stride + at);
      for (int row = 0; row < rows; row++) sums[row] = _mm256_fmadd_ps(samples, gains[row][input], sums[row]);
    }
    for (int row = 0; row < rows; row++) _mm256_storeu_ps(to[row] + at, sums[row]);
  }
  // An input is zero only up to the next multiple of 4.
  for (int row = 0; row < rows && at < count; row++) {
    __m128 sum = _mm_loadu_ps(to[row] + at);
    for (int input = 0; input < inputs; input++) {
      sum = _mm_fmadd_ps(_mm_loadu_ps(from + input * stride + at), _mm_set1_ps(plan[row].gains[input]), sum);
    }
    _mm_storeu_ps(to[row] + at, sum);
  }
}

// Many channels are fed a stretch at a time, so that the inputs stay in the nearest cache.
static inline WIDE __attribute__((always_inline)) void add(
    char *heap, const float *from, int stride, int count, const Row *plan, int inputs, int rows) {
  const int stretch = rows > 3 ? 512 : count;
  for (int done = 0; done < count; done += stretch, heap += 4 * stretch, from += stretch) {
    const int length = count - done < stretch ? count - done : stretch;
    int row = 0;
    for (; row + 3 <= rows; row += 3) add_rows(heap, from, stride, length, plan + row, inputs, 3);
    if (rows - row == 2) add_rows(heap, from, stride, length, plan + row, inputs, 2);
    if (rows - row == 1) add_rows(heap, from, stride, length, plan + row, inputs, 1);
  }
}

static WIDE void mix_one(char *heap, const uint32_t *given) {
  add(heap, (const float *)(heap + given[0]), 0, given[1], (const Row *)(heap + given[2]), 1, given[3]);
}

static WIDE void mix_four(char *heap, const uint32_t *given) {
  add(heap, (const float *)(heap + given[0]), given[1], given[2], (const Row *)(heap + given[3]), 4, given[4]);
}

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

// A kernel takes no arguments, which cost more to fetch than a short run takes. It finds them in the heap, at `given`,
// where a seventh word says how far into the heap that is.
#define KERNEL(name)                                                     \
  static napi_value call_##name(napi_env env, napi_callback_info call) { \
    uint32_t *given;                                                     \
    napi_get_cb_info(env, call, NULL, NULL, NULL, (void **)&given);      \
    name((char *)given - given[6], given);                               \
    return NULL;                                                         \
  }

KERNEL(resample)
KERNEL(mix_one)
KERNEL(mix_four)
KERNEL(upsample)

// Takes a view of those seven words, and the interpolator's six numbers as 32-bit floats.
static napi_value bind(napi_env env, napi_callback_info call) {
  size_t count = 2;
  napi_value given[2], kernels;
  void *heap, *numbers;
  napi_get_cb_info(env, call, &count, given, NULL, NULL);
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return NULL;
  if (napi_get_typedarray_info(env, given[0], NULL, NULL, &heap, NULL, NULL) != napi_ok) return NULL;
  if (napi_get_typedarray_info(env, given[1], NULL, NULL, &numbers, NULL, NULL) != napi_ok) return NULL;
  for (int i = 0; i < 6; i++) interpolator[i] = ((float *)numbers)[i];

  const char *names[] = {"resample", "mixOne", "mixFour", "upsample"};
  const napi_callback calls[] = {call_resample, call_mix_one, call_mix_four, call_upsample};
  napi_create_object(env, &kernels);
  for (int i = 0; i < 4; i++) {
    napi_value kernel;
    napi_create_function(env, names[i], NAPI_AUTO_LENGTH, calls[i], heap, &kernel);
    napi_set_named_property(env, kernels, names[i], kernel);
  }
  return kernels;
}

NAPI_MODULE_INIT() {
  napi_value function;
  napi_create_function(env, "bind", NAPI_AUTO_LENGTH, bind, NULL, &function);
  napi_set_named_property(env, exports, "bind", function);
  return exports;
}
