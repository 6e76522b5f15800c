// SSE2 and NEON: the compiler lowers the same 16-byte vectors to either.
#include "swept_wave.h"
#include "tiles.h"
#include "wave.h"

namespace baryon {

using Floats4 = float __attribute__((vector_size(16)));
using Doubles2 = double __attribute__((vector_size(16)));

#if defined(__SSE2__)
const Kernels vector128Kernels = {"sse2", filterVector<Doubles2>, Tiles<Floats4>::mix, warpAll,
                                  SweptWave<Doubles2>::sweep};
#elif defined(__aarch64__)
const Kernels vector128Kernels = {"neon", filterVector<Doubles2>, Tiles<Floats4>::mix, warpAll,
                                  SweptWave<Doubles2>::sweep};
#elif defined(__ARM_NEON)
// 32-bit NEON has no doubles.
const Kernels vector128Kernels = {"neon", filterScalar, Tiles<Floats4>::mix, warpAll, sweepScalar};
#else
#error "compile this file with SSE2 or NEON"
#endif

} // namespace baryon
