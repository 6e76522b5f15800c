#include "loops.h"

namespace baryon {

void filterScalar(Section* sections, int count, double gain, const float* in, float* out, int frames) {
    double signal[maxFrames];
    widen(in, signal, frames);
    for (int i = 0; i < count; ++i)
        runSection(sections[i], signal, frames);
    narrow(signal, gain, out, frames);
}

static void mixScalar(const Mix& job) {
    gatherFrom(job, 0);
    mixFrom(job, 0);
}

const Kernels scalarKernels = {"scalar", filterScalar, mixScalar};

} // namespace baryon
