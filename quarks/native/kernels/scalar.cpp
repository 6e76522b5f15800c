#include "tiles.h"

namespace baryon {

void filterScalar(Section* sections, int count, double gain, const float* in, float* out, int frames) {
    double signal[maxFrames];
    widen(in, signal, frames);
    int done = 0;
    for (; done + 4 <= count; done += 4)
        runSections<4>(sections + done, signal, frames);
    for (; done < count; ++done)
        runSections<1>(sections + done, signal, frames);
    narrow(signal, gain, out, frames);
}

const Kernels scalarKernels = {"scalar", filterScalar, Tiles<float>::mix};

} // namespace baryon
