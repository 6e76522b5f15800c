// The wave of wave.h, for swept sections. A section whose warp is 0 and whose input stands still does not
// change, so the wave fills and drains without masks: the warps are padded with 0, and the input is held.
#pragma once

#include "swept_loops.h"

namespace baryon {
namespace {

// Two vectors, with the even sections in one and the odd in the other. Section k runs k frames late. The
// signal moves from the last lane to the first, so that a vector's warps lie in memory in the order of time.
template <class Doubles> class SweptWave {
public:
    static void sweep(const SweepJob& job) {
        SweptWave wave(job);
        for (int first = 0; first < job.count; first += size) {
            if (first == job.count - 1 || job.frames < size)
                wave.runOneByOne(first);
            else if (wave.areLowpasses(first))
                wave.run<true>(first);
            else
                wave.run<false>(first);
        }
        narrow(wave.signal(), job.gain, job.out, job.frames);
    }

private:
    static constexpr int width = sizeof(Doubles) / sizeof(double), size = 2 * width, lag = size - 1;
    // Frame t is at index size + t, with room for the wave on both sides.
    static constexpr int length = size + maxFrames + size;

    const SweepJob& job;
    SweptCoefficients<Doubles> coefficients[2];
    alignas(Doubles) double samples[length];
    // The even frames and the odd ones.
    alignas(Doubles) double warps[2][length / 2];

    double* signal() { return samples + size; }

    explicit SweptWave(const SweepJob& job) : job(job) {
        const int pairs = job.frames / 2;
        const double* __restrict from = job.warps;
        const double scale = job.scale;
        widen(job.in, signal(), job.frames);
        for (int i = 0; i < width; ++i)
            warps[0][i] = warps[1][i] = warps[0][width + pairs + i] = warps[1][width + pairs + i] = 0;
        for (int i = 0; i < pairs; ++i)
            warps[0][width + i] = from[2 * i] * scale, warps[1][width + i] = from[2 * i + 1] * scale;
        if (job.frames % 2)
            warps[0][width + pairs] = from[job.frames - 1] * scale;
    }

    void runOneByOne(int first) {
        for (int k = first; k < first + size && k < job.count; ++k)
            sweepSections<1>(job, k, signal());
    }

    // The factor is kept within limits, because the state is divided by it.
    static bool isPlainLowpass(const SweptSection& s) {
        const double factor = __builtin_fabs(s.fromLow);
        return s.fromInput == 0 && s.fromBand == 0 && factor > 1e-9 && factor < 1e9;
    }

    bool areLowpasses(int first) const {
        for (int k = first; k < first + size; ++k)
            if (k >= job.count || !isPlainLowpass(job.sections[k]))
                return false;
        return true;
    }

    static constexpr int laneOf(int k) { return width - 1 - k / 2; }

    // The warps of the frames up to this one, every other frame.
    [[gnu::always_inline]] Doubles warpsUpTo(long pair, int parity) const {
        Doubles values;
        __builtin_memcpy(&values, warps[parity] + pair + 1, sizeof values);
        return values;
    }

    [[gnu::always_inline]] static Doubles shiftIn(Doubles values, double sample) {
        if constexpr (width == 2)
            return __builtin_shufflevector(values, sample - Doubles{}, 1, 2);
        else
            return __builtin_shufflevector(values, sample - Doubles{}, 1, 2, 3, 7);
    }

    template <bool isLowpass> [[gnu::noinline]] void run(int first) {
        SweptSection* sections = job.sections + first;
        const int count = job.count - first, frames = job.frames;
        SweptState<Doubles> states[2] = {};
        Doubles outputs[2] = {};
        load(sections, count, states, outputs);
        // Lowpasses leave out their factors, which would lengthen the path from one section to the next.
        // So each works at a level of its own, and the last output is brought back.
        Doubles levels[2] = {};
        const double level = isLowpass ? findLevels(sections, levels) : 1;
        for (int v = 0; isLowpass && v < 2; ++v) {
            states[v].multiply(1 / levels[v]);
            outputs[v] = states[v].low;
        }
        double* const sound = signal();
        const double last = sound[frames - 1];
        for (int t = 0; t < size; ++t)
            sound[frames + t] = last;
        const auto advance = [&](int v, Doubles x, Doubles k) __attribute__((always_inline)) {
            return isLowpass ? states[v].advanceLowpass(coefficients[v], x, k)
                             : states[v].advance(coefficients[v], x, k);
        };
        for (long pair = 0; 2 * pair < frames + lag; ++pair) {
#pragma GCC unroll 2
            for (int parity = 0; parity < 2; ++parity) {
                const long t = 2 * pair + parity;
                const Doubles input = shiftIn(outputs[1], sound[t]);
                outputs[1] = advance(1, outputs[0], warpsUpTo(pair + parity - 1, 1 - parity));
                outputs[0] = advance(0, input, warpsUpTo(pair, parity));
                sound[t - lag] = outputs[1][0] * level;
            }
        }
        for (int v = 0; isLowpass && v < 2; ++v)
            states[v].multiply(levels[v]);
        store(sections, count, states);
    }

    // The product of the factors before each section. Answers the product of all.
    [[gnu::always_inline]] static double findLevels(const SweptSection* sections, Doubles* levels) {
        double product = 1;
#pragma GCC unroll 8
        for (int k = 0; k < size; ++k) {
            levels[k % 2][laneOf(k)] = product;
            product *= sections[k].fromLow;
        }
        return product;
    }

    [[gnu::always_inline]] void load(const SweptSection* sections, int count, SweptState<Doubles>* states,
                                     Doubles* outputs) {
        static constexpr SweptSection wire = {1, 1, 1, 0, 0, 0, 0, 0};
#pragma GCC unroll 8
        for (int k = 0; k < size; ++k) {
            const SweptSection& from = k < count ? sections[k] : wire;
            auto& to = coefficients[k % 2];
            auto& state = states[k % 2];
            const int lane = laneOf(k);
            to.square[lane] = from.square, to.damping[lane] = from.damping;
            to.fromInput[lane] = from.fromInput, to.fromBand[lane] = from.fromBand;
            to.fromLow[lane] = from.fromLow, to.fromChange[lane] = from.fromBand * from.square;
            state.band[lane] = from.band, state.low[lane] = from.low, state.lead[lane] = from.lead;
            if (k > 0)
                outputs[(k - 1) % 2][laneOf(k - 1)] = from.lead + from.low;
        }
    }

    [[gnu::always_inline]] static void store(SweptSection* sections, int count,
                                             const SweptState<Doubles>* states) {
#pragma GCC unroll 8
        for (int k = 0; k < size; ++k) {
            const auto& from = states[k % 2];
            const int lane = laneOf(k);
            if (k < count)
                sections[k].band = from.band[lane], sections[k].low = from.low[lane],
                sections[k].lead = from.lead[lane];
        }
    }
};

} // namespace
} // namespace baryon
