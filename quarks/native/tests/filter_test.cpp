#include "../dsp/filter.h"
#include "../dsp/sweep.h"
#include "testing.h"

namespace baryon {
namespace {

constexpr int fade = 4 * maxFrames;
const float resonator[] = {0.5f, 0, 0, 1, -1.2f, 0.81f};

// What holds for a Filter also holds for a Sweep that stays at its design's cutoff.
struct StillSweep : Sweep {
    StillSweep(const Kernels& kernels, Pool pool) : Sweep(kernels, pool, 48000) {
        EXPECT(setDesignCutoff(1000, 48000));
    }
    void run(const float* in, float* out, int frames) { glide(in, 1000, out, frames); }
};

template <class Player> double runBlock(Player& filter, float level) {
    float signal[maxFrames];
    double peak = 0;
    for (float& sample : signal)
        sample = level;
    filter.run(signal, signal, maxFrames);
    for (float sample : signal) {
        EXPECT(fabsf(sample) < INFINITY);
        peak = fmax(peak, fabs(sample));
    }
    return peak;
}

template <class Player> double settle(Player& filter, const float* rows, int count) {
    double peak = 0;
    for (int block = 0; block < 16; ++block) {
        filter.follow(rows, count, fade);
        peak = runBlock(filter, 1);
    }
    return peak;
}

template <class Player> bool playsTheResonator(Player& filter) {
    return fabs(settle(filter, resonator, 6) - 0.5 / 0.61) < 1e-6;
}

template <class Player> void addsCorrectionRows(const Kernels& kernels) {
    TestPool pool;
    Player filter(kernels, pool);
    // Rounded to a float, the pole would be on the circle.
    const float rows[] = {1, 0, 0, 1, -1, 0, 0, 0, 0, 0, 1e-9f, 0, 0, 0, 0, 0, 0, 0};
    EXPECT(filter.follow(rows, 6, fade) == Fault::unstable);
    EXPECT(filter.follow(rows, 18, fade) == Fault::none);
    EXPECT(fabs(runBlock(filter, 1) - maxFrames) < 1e-4);
}

template <class Player> void survivesAnyBuffer(const Kernels& kernels) {
    static const float odd[] = {0, 0, 1, 1, -1, 2, -2, 0.99999994f, 3e38f, -3e38f, 1e-44f, NAN, INFINITY};
    Random random;
    TestPool pool;
    Player filter(kernels, pool);
    for (int round = 0; round < 4000; ++round) {
        float rows[60];
        const int count = random.below(8) ? 6 * random.below(11) : random.below(61);
        for (int i = 0; i < count; ++i)
            rows[i] = random.below(12) ? resonator[i % 6] + random.sample() / 16 : odd[random.below(13)];
        pool.refuses = random.below(4) == 0;
        filter.follow(rows, count, 1 + random.below(100));
        runBlock(filter, odd[random.below(13)]);
    }
    pool.refuses = false;
    EXPECT(playsTheResonator(filter));
}

template <class Player> void waitsForMemory(const Kernels& kernels) {
    TestPool pool;
    Player filter(kernels, pool);
    EXPECT(playsTheResonator(filter));
    const float halved[] = {0.5f, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0};
    pool.refuses = true;
    EXPECT(filter.follow(halved, 12, fade) == Fault::noMemory);
    EXPECT(settle(filter, halved, 12) == 0);
    pool.refuses = false;
    EXPECT(settle(filter, halved, 12) == 0.5);
}

template <class Player> void decaysWithoutDenormals(const Kernels& kernels) {
    TestPool pool;
    Player filter(kernels, pool);
    filter.follow(resonator, 6, fade);
    runBlock(filter, 1);
    for (int block = 0; block < 40; ++block) {
        const double peak = runBlock(filter, 0);
        EXPECT(peak == 0 || peak >= 1.17e-38);
    }
    volatile float tiny = 1e-30f;
    EXPECT(tiny * 1e-10f > 0);
}

struct Resonances {
    static constexpr int count = 4;
    double angles[count], widths[count];
    float rows[count * 6];

    static double gainAt(const float* s, double angle) {
        const double c = cos(angle), n = sin(angle);
        return hypot((s[0] + s[2]) * c + s[1], (s[0] - s[2]) * n) /
               hypot((s[3] + double(s[5])) * c + s[4], (s[3] - double(s[5])) * n);
    }

    double gainAt(double angle) const {
        double gain = 1;
        for (int i = 0; i < count; ++i)
            gain *= gainAt(rows + 6 * i, angle);
        return gain;
    }

    // Scales the filter to a peak near 1, and answers where that is.
    double design() {
        for (int i = 0; i < count; ++i) {
            const double radius = 1 - widths[i];
            const float row[] = {1, 0, -1, 1, float(-2 * radius * cos(angles[i])), float(radius * radius)};
            memcpy(rows + 6 * i, row, sizeof row);
        }
        double best = angles[0];
        for (double angle : angles)
            for (int step = -10; step <= 10; ++step)
                if (const double near = angle * (1 + step / 50.0); gainAt(near) > gainAt(best))
                    best = near;
        rows[2] = -(rows[0] = float(1 / gainAt(best)));
        return best;
    }
};

// The worst case for sharing state: a tone on the old peak, and sharp poles that then move.
template <class Player> void changesDoNotOvershoot(const Kernels& kernels) {
    Random random;
    double worst = 0;
    for (int round = 0; round < 120; ++round) {
        TestPool pool;
        Player filter(kernels, pool);
        Resonances poles;
        const double centre = exp(random.between(-4, 0)), move = exp(random.between(-5, 0));
        for (int i = 0; i < poles.count; ++i)
            poles.angles[i] = centre * exp(random.sample() * move),
            poles.widths[i] = exp(random.between(-7, -3));
        const double tone = poles.design();
        for (int block = 0; block < 90; ++block) {
            if (block == 50) {
                for (int i = 0; i < poles.count; ++i) {
                    poles.angles[i] = fmin(3, poles.angles[i] * exp(random.sample() * move));
                    poles.widths[i] *= exp(2 * random.sample() * move);
                }
                poles.design();
            }
            float signal[maxFrames];
            for (int t = 0; t < maxFrames; ++t)
                signal[t] = float(sin(tone * (block * maxFrames + t)));
            EXPECT(filter.follow(poles.rows, poles.count * 6, fade) == Fault::none);
            filter.run(signal, signal, maxFrames);
            for (float sample : signal)
                worst = fmax(worst, fabs(sample));
        }
    }
    EXPECT(worst > 0.9 && worst < 3);
}

// Their poles are the same, and a state that is signal history would ring hundreds of times too loud.
template <class Player> void lowpassTurnsIntoHighpass(const Kernels& kernels) {
    const float designs[][6] = {{2.5e-6f, 5e-6f, 2.5e-6f, 1, -1.996f, 0.99601f},
                                {1, -2, 1, 1, -1.996f, 0.99601f}};
    Random random;
    TestPool pool;
    Player filter(kernels, pool);
    for (int block = 0; block < 400; ++block) {
        float signal[maxFrames];
        for (float& sample : signal)
            sample = random.sample();
        EXPECT(filter.follow(designs[block / 20 % 2], 6, fade) == Fault::none);
        filter.run(signal, signal, maxFrames);
        for (float sample : signal)
            EXPECT(fabsf(sample) < 1.3f);
    }
}

template <class Player> void shakingAPoleDoesNotPumpIt(const Kernels& kernels) {
    Random random;
    TestPool pool;
    Player filter(kernels, pool);
    double first = 0, last = 0;
    for (int block = 0; block < 2000; ++block) {
        const double angle = random.between(0.26, 0.34), radius = 0.999999;
        const float row[] = {float(sin(angle)),     0, 0, 1, float(-2 * radius * cos(angle)),
                             float(radius * radius)};
        filter.follow(row, 6, maxFrames);
        last = runBlock(filter, block == 0);
        first = block == 1 ? last : first;
        EXPECT(block < 2 || last < first * 1.05);
    }
    EXPECT(last > first / 2);
}

// The peaks of its sections multiply to more than a double can hold.
template <class Player> void playsACombOf256Poles(const Kernels& kernels) {
    constexpr int order = 256, count = order / 2;
    const double radius = pow(0.9, 1.0 / order);
    float rows[count][2][6];
    for (int i = 0; i < count; ++i) {
        // In the order of their reversed bits, the poles so far are always spread round the circle.
        int place = 0;
        for (int bit = 1; bit < count; bit *= 2)
            place = 2 * place + (i & bit ? 1 : 0);
        const double angle = 2 * acos(-1) * (place + 0.5) / order;
        splitSection({1, 0, 0, -2 * radius * cos(angle), radius * radius}, rows[i][0], rows[i][1]);
    }
    TestPool pool;
    Player filter(kernels, pool);
    EXPECT(filter.follow(rows[0][0], count * 12, fade) == Fault::none);
    float signal[3 * order] = {1};
    filter.run(signal, signal, 3 * order);
    for (int t = 0; t < 3 * order; ++t)
        EXPECT(fabs(signal[t] - (t % order ? 0 : pow(-0.9, t / order))) < 1e-6);
}

#define ON_BOTH(test) [](const Kernels& kernels) { test<Filter>(kernels), test<StillSweep>(kernels); }

} // namespace

const Test filterTests[] = {
    {"correction rows are added in double precision", ON_BOTH(addsCorrectionRows)},
    {"any buffer leaves the filter finite and able to recover", ON_BOTH(survivesAnyBuffer)},
    {"a design is taken up when memory is free again", ON_BOTH(waitsForMemory)},
    {"a tail ends without denormals", ON_BOTH(decaysWithoutDenormals)},
    {"a change of design does not overshoot", ON_BOTH(changesDoNotOvershoot)},
    {"a lowpass turns into a highpass quietly", ON_BOTH(lowpassTurnsIntoHighpass)},
    {"shaking a pole neither pumps it up nor damps it", ON_BOTH(shakingAPoleDoesNotPumpIt)},
    {"a comb of 256 poles is played", ON_BOTH(playsACombOf256Poles)},
    {}};

} // namespace baryon
