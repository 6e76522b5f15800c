#include "swept_loops.h"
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

void sweepScalar(const SweepJob& job) {
    double signal[maxFrames];
    widen(job.in, signal, job.frames);
    int done = 0;
    for (; done + 2 <= job.count; done += 2)
        sweepSections<2>(job, done, signal);
    if (done < job.count)
        sweepSections<1>(job, done, signal);
    narrow(signal, job.gain, job.out, job.frames);
}

const Kernels scalarKernels = {"scalar", filterScalar, Tiles<float>::mix, warpAll, sweepScalar};

} // namespace baryon
