#include "../dsp/mixer.h"
#include "testing.h"

namespace baryon {
namespace {

// Longer than one call of a kernel, and a multiple of no vector.
constexpr int blockSize = 150;

struct OneWire {
    TestPool pool;
    Mixer mixer;
    float wire[blockSize];

    explicit OneWire(const Kernels& kernels) : mixer(kernels, pool) { EXPECT(mixer.allocate(1, 1)); }

    Fault run(float gain, int fadeBlocks, float level = 1) {
        float* const wires[] = {wire};
        for (float& sample : wire)
            sample = level;
        const Fault fault = mixer.follow(&gain, fadeBlocks);
        mixer.run(wires, wires, blockSize);
        return fault;
    }

    bool goes(double from, double to) const {
        for (int t = 0; t < blockSize; ++t)
            if (!(fabs(wire[t] - (from + (to - from) * t / blockSize)) < 1e-6))
                return false;
        return true;
    }
};

void glidesInStraightLines(const Kernels& kernels) {
    OneWire one(kernels);
    const double steps[][3] = {{1, 1, 1}, {3, 1, 2}, {0, 2, 1}, {0, 1, 0}, {0, 0, 0}};
    for (const auto& [target, from, to] : steps) {
        EXPECT(one.run(float(target), 2) == Fault::none);
        EXPECT(one.goes(from, to));
    }
}

void fadesOutOnNanAndComesBack(const Kernels& kernels) {
    OneWire one(kernels);
    one.run(1, 2);
    EXPECT(one.run(NAN, 2) == Fault::notFinite && one.goes(1, 0.5));
    EXPECT(one.run(NAN, 2) == Fault::notFinite && one.goes(0.5, 0));
    EXPECT(one.run(INFINITY, 2) == Fault::notFinite && one.goes(0, 0));
    EXPECT(one.run(1, 1) == Fault::none && one.goes(0, 1));
}

void makesNoDenormals(const Kernels& kernels) {
    OneWire one(kernels);
    one.run(1e-20f, 1, 1e-20f);
    EXPECT(one.wire[0] == 0 && one.wire[blockSize - 1] == 0);
}

void knowsWhenItHasNoMemory(const Kernels& kernels) {
    TestPool pool;
    pool.refuses = true;
    EXPECT(!Mixer(kernels, pool).allocate(2, 2));
}

} // namespace

const Test mixerTests[] = {
    {"gains glide in straight lines", glidesInStraightLines},
    {"a gain that is NaN fades the mix out until it is mended", fadesOutOnNanAndComesBack},
    {"the mix makes no denormals", makesNoDenormals},
    {"the mixer knows when it has no memory", knowsWhenItHasNoMemory},
    {}};

} // namespace baryon
