#include "../dsp/sweep.h"
#include "testing.h"

namespace baryon {
namespace {

constexpr double rate = 48000, pi = 3.14159265358979323846;
constexpr float designHertz = 1000;

enum Shape { lowpass, highpass, notches };
constexpr Shape shapes[] = {lowpass, highpass, notches};

// Section i of a filter with Butterworth's poles.
ReferenceSection sectionAt(Shape shape, int i, int count, double hertz) {
    const double k = tan(pi * hertz / rate), damping = 2 * cos((2 * i + 1) * pi / (4 * count));
    const double high = shape == lowpass ? 0 : 1, low = shape == highpass ? 0 : k * k;
    const double a0 = 1 + damping * k + k * k, ends = (high + low) / a0;
    return {ends, 2 * (low - high) / a0, ends, 2 * (k * k - 1) / a0, (1 - damping * k + k * k) / a0};
}

struct Butterworth {
    static constexpr int most = 19;
    TestPool pool;
    Sweep sweep;
    const Shape shape;
    const int count;
    ReferenceSection references[most];

    Butterworth(const Kernels& kernels, Shape shape, int count)
        : sweep(kernels, pool, rate), shape(shape), count(count) {
        float rows[most][2][6];
        for (int i = 0; i < count; ++i)
            splitSection(sectionAt(shape, i, count, designHertz), rows[i][0], rows[i][1]);
        EXPECT(sweep.setDesignCutoff(designHertz, rate));
        EXPECT(sweep.follow(rows[0][0], 12 * count, 0) == Fault::none);
    }

    // Holds the cutoff for a block of noise, and answers the largest difference from a design made for it.
    double errorAt(float hertz, Random& random, int frames, bool isAudioRate) {
        float signal[3 * maxFrames], cutoffs[3 * maxFrames];
        double expected[3 * maxFrames], error = 0;
        for (int t = 0; t < frames; ++t) {
            expected[t] = signal[t] = random.sample(), cutoffs[t] = hertz;
            for (int i = 0; i < count; ++i)
                expected[t] = references[i].next(expected[t]);
        }
        isAudioRate ? sweep.run(signal, cutoffs, signal, frames) : sweep.glide(signal, hertz, signal, frames);
        for (int t = 0; t < frames; ++t)
            error = fabs(signal[t] - expected[t]) <= error ? error : fabs(signal[t] - expected[t]);
        return error;
    }

    void expectDesignFor(float hertz) {
        for (int i = 0; i < count; ++i)
            references[i] = sectionAt(shape, i, count, hertz);
    }
};

void warpsAreTangents(const Kernels& kernels) {
    Random random;
    for (int frames = 1; frames <= maxFrames; ++frames) {
        float hertz[maxFrames];
        double warps[maxFrames];
        for (float& each : hertz)
            each = float(random.below(2) ? exp(random.between(-5, 10)) : random.between(23000, 23995));
        kernels.warp(hertz, 1 / rate, warps, frames);
        for (int t = 0; t < frames; ++t)
            EXPECT(fabs(atan(warps[t]) * rate / pi / hertz[t] - 1) < 1e-12);
    }
}

void heldStillItIsTheDesignForThatCutoff(const Kernels& kernels) {
    static const float cutoffs[] = {20, 333.3f, 5000, 20000, 23900};
    Random random;
    for (const Shape shape : shapes) {
        for (int count = 1; count <= Butterworth::most; ++count) {
            Butterworth filter(kernels, shape, count);
            const float hertz = cutoffs[(count + shape) % 5];
            filter.expectDesignFor(hertz);
            for (int frames = 1; frames <= 3 * maxFrames; frames += frames < 20 ? 1 : 11)
                EXPECT(filter.errorAt(hertz, random, frames, frames % 3) < 1e-6);
        }
    }
}

// Whichever lane a section is in, it must meet each sample together with that sample's warp.
void aMovingCutoffSoundsTheSameInEveryKernel(const Kernels& kernels) {
    Random random;
    for (const Shape shape : shapes) {
        for (int count = 1; count <= Butterworth::most; ++count) {
            Butterworth tested(kernels, shape, count), plain(scalarKernels, shape, count);
            for (int block = 0; block < 6; ++block) {
                float signal[maxFrames], hertz[maxFrames], expected[maxFrames];
                const int frames = 1 + random.below(maxFrames);
                for (int t = 0; t < frames; ++t)
                    signal[t] = random.sample(), hertz[t] = float(random.between(2000, 20000));
                for (int t = 0; t < frames; ++t)
                    plain.sweep.run(signal + t, hertz + t, expected + t, 1);
                tested.sweep.run(signal, hertz, hertz, frames);
                for (int t = 0; t < frames; ++t)
                    EXPECT(fabs(hertz[t] - expected[t]) < 1e-6);
            }
        }
    }
}

void aLevelPassesALowpassWhateverTheCutoffDoes(const Kernels& kernels) {
    Random random;
    Butterworth filter(kernels, lowpass, 8);
    for (int block = 0; block < 40; ++block) {
        float signal[maxFrames], hertz[maxFrames];
        for (int t = 0; t < maxFrames; ++t)
            signal[t] = 0.5f, hertz[t] = block < 10 ? 12000 : float(exp(random.between(0, 11)));
        filter.sweep.run(signal, hertz, signal, maxFrames);
        for (int t = 0; block >= 10 && t < maxFrames; ++t)
            EXPECT(signal[t] == 0.5f);
    }
}

// Plays noise with a cutoff that is picked anew every `hold` frames, then holds 3 kHz.
template <class Pick> void expectBoundedAndRecovering(const Kernels& kernels, Pick pick) {
    static const int holds[] = {1, 3, 8, 64, 1000};
    Random random;
    for (const Shape shape : shapes) {
        for (const int hold : holds) {
            Butterworth filter(kernels, shape, 8);
            float cutoff = 0;
            for (int block = 0; block < 120; ++block) {
                float signal[maxFrames], hertz[maxFrames];
                for (int t = 0; t < maxFrames; ++t) {
                    cutoff = (block * maxFrames + t) % hold ? cutoff : pick(random);
                    signal[t] = random.sample(), hertz[t] = cutoff;
                }
                hold == 64 ? filter.sweep.glide(signal, cutoff, signal, maxFrames)
                           : filter.sweep.run(signal, hertz, signal, maxFrames);
                for (const float sample : signal)
                    EXPECT(fabsf(sample) < 4);
            }
            filter.expectDesignFor(3000);
            for (int block = 0; block < 12; ++block)
                filter.errorAt(3000, random, maxFrames, hold != 64);
            EXPECT(filter.errorAt(3000, random, maxFrames, hold != 64) < 1e-6);
        }
    }
}

void jumpsAcrossTheRangeStayBounded(const Kernels& kernels) {
    expectBoundedAndRecovering(kernels, [](Random& random) { return random.below(2) ? 20.0f : 20000.0f; });
}

void badCutoffsAreNeitherLoudNorLasting(const Kernels& kernels) {
    static const float bad[] = {NAN, INFINITY, -INFINITY, -1000, 0, 1e-44f, 23999.99f, 24000, 48000, 3e38f};
    expectBoundedAndRecovering(kernels, [](Random& random) { return bad[random.below(10)]; });
}

void nanKeepsTheLastCutoff(const Kernels& kernels) {
    Random random;
    for (int isAudioRate = 0; isAudioRate < 2; ++isAudioRate) {
        Butterworth fresh(kernels, lowpass, 3), moved(kernels, lowpass, 3);
        fresh.expectDesignFor(designHertz), moved.expectDesignFor(5000);
        EXPECT(fresh.errorAt(NAN, random, maxFrames, isAudioRate) < 1e-6);
        EXPECT(moved.errorAt(5000, random, maxFrames, isAudioRate) < 1e-6);
        EXPECT(moved.errorAt(NAN, random, maxFrames, isAudioRate) < 1e-6);
    }
}

void badDesignCutoffsAreRefused(const Kernels& kernels) {
    static const float bad[] = {NAN, INFINITY, -1, 0, 24000};
    Butterworth filter(kernels, lowpass, 1);
    for (const float hertz : bad)
        EXPECT(!filter.sweep.setDesignCutoff(hertz, rate));
}

} // namespace

const Test sweepTests[] = {
    {"warps are tangents", warpsAreTangents},
    {"held still, a sweep is the design for that cutoff", heldStillItIsTheDesignForThatCutoff},
    {"a moving cutoff sounds the same in every kernel", aMovingCutoffSoundsTheSameInEveryKernel},
    {"a level passes a lowpass whatever the cutoff does", aLevelPassesALowpassWhateverTheCutoffDoes},
    {"jumps across the range stay bounded", jumpsAcrossTheRangeStayBounded},
    {"bad cutoffs are neither loud nor lasting", badCutoffsAreNeitherLoudNorLasting},
    {"NaN keeps the last cutoff", nanKeepsTheLastCutoff},
    {"bad design cutoffs are refused", badDesignCutoffsAreRefused},
    {}};

} // namespace baryon
