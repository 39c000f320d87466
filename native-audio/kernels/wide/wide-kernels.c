// The busiest kernels on the eight lanes of AVX2 or the sixteen of AVX-512, where WebAssembly has four. Each lane does
// the arithmetic of the fused build in the same order, so the samples are the same to the bit. ../kernels.ts says what
// each does.
#include <node_api.h>

#include "equalise.h"
#include "resample.h"
#include "upsample.h"

#define TARGET WIDE
#define NAMED(name) name
#define Vector __m256
#define FLOATS 8
#define WITH(operation) _mm256_##operation
#include "mix.h"

#define TARGET WIDEST
#define NAMED(name) name##_widest
#define Vector __m512
#define FLOATS 16
#define WITH(operation) _mm512_##operation
#include "mix.h"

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
KERNEL(resample_widest)
KERNEL(mix_one)
KERNEL(mix_one_widest)
KERNEL(mix_four)
KERNEL(mix_four_widest)
KERNEL(upsample)
KERNEL(equalise)
KERNEL(mix_product)

// Takes a view of those seven words, of which the first is the most lanes to use, and the interpolator's six numbers as
// 32-bit floats.
static napi_value bind(napi_env env, napi_callback_info call) {
  size_t count = 2;
  napi_value given[2], kernels;
  void *heap, *numbers;
  napi_get_cb_info(env, call, &count, given, NULL, NULL);
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return NULL;
  if (napi_get_typedarray_info(env, given[0], NULL, NULL, &heap, NULL, NULL) != napi_ok) return NULL;
  if (napi_get_typedarray_info(env, given[1], NULL, NULL, &numbers, NULL, NULL) != napi_ok) return NULL;
  for (int i = 0; i < 6; i++) interpolator[i] = ((float *)numbers)[i];

  const char *names[] = {"resample", "mixOne", "mixFour", "upsample", "equalise", "mixProduct"};
  const bool widest = *(uint32_t *)heap >= 16 && __builtin_cpu_supports("avx512f");
  const napi_callback calls[] = {
      widest ? call_resample_widest : call_resample,
      widest ? call_mix_one_widest : call_mix_one,
      widest ? call_mix_four_widest : call_mix_four,
      call_upsample,
      call_equalise,
      call_mix_product,
  };
  napi_create_object(env, &kernels);
  for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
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
