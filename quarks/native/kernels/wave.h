// A recursion cannot be spread over time, so it is spread over sections: each lane runs one section, a
// sample behind the lane that feeds it. The wave fills and drains within a call, so it adds no latency.
#pragma once

#include "loops.h"

namespace baryon {
namespace {

// Keeps the compiler from merging this value into a slower instruction, or a longer chain of them.
template <class Vector> [[gnu::always_inline]] inline Vector opaque(Vector value) {
#ifdef __x86_64__
    __asm__("" : "+x"(value));
#endif
    return value;
}

// With the output put into the two state equations, neither has to wait for it: c1 = b1 - a1 * b0, and so c2.
template <class Doubles> struct SectionLanes {
    Doubles b0, c1, c2, a1, a2;
    Doubles s1, s2;
    Doubles output, position;

    [[gnu::always_inline]] void advance(Doubles x) {
        const Doubles before = s1;
        output = b0 * x + before;
        s1 = opaque(c1 * x + s2) - a1 * before;
        s2 = opaque(c2 * x) - a2 * before;
    }
};

// Section k is in lane k / depth of vector k % depth. Most results then pass to the same lane of the
// next vector, and a step needs one shuffle however deep the wave is.
template <class Doubles, int depth> class Wave {
public:
    static constexpr int width = sizeof(Doubles) / sizeof(double);
    static constexpr int size = width * depth;

    // Takes at most `size` sections and at least `size` frames.
    static void run(Section* sections, int count, double* signal, int frames) {
        constexpr int lag = size - 1;
        Wave wave;
        wave.load(sections, count);
        for (int t = 0; t < lag; ++t)
            wave.stepWhere(signal[t], [t](Doubles position) { return position <= double(t); });
        for (int t = lag; t < frames; ++t)
            signal[t - lag] = wave.step(signal[t]);
        for (int t = 0; t < lag; ++t)
            signal[frames - lag + t] =
                wave.stepWhere(0, [t](Doubles position) { return position > double(t); });
        wave.store(sections, count);
    }

private:
    SectionLanes<Doubles> lanes[depth] = {};

    [[gnu::always_inline]] void load(const Section* sections, int count) {
        static constexpr Section wire = {1, 0, 0, 0, 0, 0, 0};
#pragma GCC unroll 16
        for (int k = 0; k < size; ++k) {
            const Section& from = k < count ? sections[k] : wire;
            auto& to = lanes[k % depth];
            const int lane = k / depth;
            to.b0[lane] = from.b0, to.c1[lane] = from.b1, to.c2[lane] = from.b2;
            to.a1[lane] = from.a1, to.a2[lane] = from.a2;
            to.s1[lane] = from.s1, to.s2[lane] = from.s2;
            to.position[lane] = k;
        }
        for (auto& s : lanes)
            s.c1 -= s.a1 * s.b0, s.c2 -= s.a2 * s.b0;
    }

    [[gnu::always_inline]] void store(Section* sections, int count) const {
#pragma GCC unroll 16
        for (int k = 0; k < size; ++k) {
            const auto& from = lanes[k % depth];
            const int lane = k / depth;
            if (k < count)
                sections[k].s1 = from.s1[lane], sections[k].s2 = from.s2[lane];
        }
    }

    [[gnu::always_inline]] Doubles shiftIn(double sample) const {
        const Doubles last = lanes[depth - 1].output, fresh = sample - Doubles{};
        if constexpr (width == 2)
            return __builtin_shufflevector(fresh, last, 0, 2);
        else
            return __builtin_shufflevector(opaque(__builtin_shufflevector(fresh, last, 0, 1, 4, 5)), last, 1,
                                           4, 3, 6);
    }

    [[gnu::always_inline]] double step(double sample) {
        const Doubles first = shiftIn(sample);
#pragma GCC unroll 4
        for (int v = depth - 1; v >= 0; --v)
            lanes[v].advance(v > 0 ? lanes[v - 1].output : first);
        return lanes[depth - 1].output[width - 1];
    }

    // While the wave fills or drains, the lanes that have no sample keep their state.
    template <class Test> [[gnu::always_inline]] double stepWhere(double sample, Test hasSample) {
        const Doubles first = shiftIn(sample);
#pragma GCC unroll 4
        for (int v = depth - 1; v >= 0; --v) {
            auto& s = lanes[v];
            const auto moves = hasSample(s.position);
            const Doubles s1 = s.s1, s2 = s.s2;
            s.advance(v > 0 ? lanes[v - 1].output : first);
            s.s1 = moves ? s.s1 : s1;
            s.s2 = moves ? s.s2 : s2;
        }
        return lanes[depth - 1].output[width - 1];
    }
};

template <class Doubles>
void filterVector(Section* sections, int count, double gain, const float* in, float* out, int frames) {
    using Deep = Wave<Doubles, 2>;
    using Shallow = Wave<Doubles, 1>;
    double signal[maxFrames];
    widen(in, signal, frames);
    for (int done = 0; done < count;) {
        const int left = count - done;
        if (left == 1 || frames < Deep::size) {
            runSections<1>(sections + done++, signal, frames);
        } else if (left <= Shallow::size) {
            Shallow::run(sections + done, left, signal, frames);
            done += Shallow::size;
        } else {
            Deep::run(sections + done, left, signal, frames);
            done += Deep::size;
        }
    }
    narrow(signal, gain, out, frames);
}

} // namespace
} // namespace baryon
