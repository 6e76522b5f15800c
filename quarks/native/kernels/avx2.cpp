#include "swept_wave.h"
#include "tiles.h"
#include "wave.h"

#if !defined(__AVX2__) || !defined(__FMA__)
#error "compile this file with AVX2 and FMA"
#endif

namespace baryon {

using Floats8 = float __attribute__((vector_size(32)));
using Doubles4 = double __attribute__((vector_size(32)));

const Kernels avx2Kernels = {"avx2", filterVector<Doubles4>, Tiles<Floats8>::mix, warpAll,
                             SweptWave<Doubles4>::sweep};

} // namespace baryon
