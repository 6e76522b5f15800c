// The product is worked out in tiles of outputs and frames whose sums stay in registers.
#pragma once

#include "loops.h"

namespace baryon {
namespace {

// Floats is a vector or a plain float.
template <class Floats> class Tiles {
public:
    static void mix(const Mix& job) {
        const int whole = job.frames / tileFrames * tileFrames;
        gather(job, whole);
        if (whole < job.frames)
            gatherFrom(job, whole);
        if (job.slopes)
            mixRows<tallest / 2, true>(job, 0, whole);
        else
            mixRows<tallest, false>(job, 0, whole);
        if (whole < job.frames)
            mixFrom(job, whole);
    }

private:
    static constexpr int width = sizeof(Floats) / sizeof(float);
    // Four outputs by two vectors are enough sums to keep the multipliers busy, and fit 16 registers.
    static constexpr int tallest = 4, span = 2;
    static constexpr int tileFrames = span * width;

    static Floats load(const float* from) {
        Floats value;
        __builtin_memcpy(&value, from, sizeof value);
        return value;
    }

    static void store(float* to, Floats value) { __builtin_memcpy(to, &value, sizeof value); }

    static void gather(const Mix& job, int frames) {
        for (int column = 0; column < job.columns; ++column) {
            const float* from = job.inputs[column] + job.offset;
            float* to = job.scratch + column * maxFrames;
            for (int t = 0; t < frames; t += width) {
                // Infinity less itself is NaN.
                const Floats samples = load(from + t);
                store(to + t, samples - samples == 0 ? samples : Floats{});
            }
        }
    }

    template <int height, bool gliding> static void mixRows(const Mix& job, int row, int frames) {
        for (; row + height <= job.rows; row += height)
            for (int t = 0; t < frames; t += tileFrames)
                tile<height, gliding>(job, row, t);
        if constexpr (height > 1)
            mixRows<height / 2, gliding>(job, row, frames);
    }

    template <int height>
    [[gnu::always_inline]] static void addColumn(Floats (&sums)[height][span], const float* gains,
                                                 long stride, const float* samples) {
#pragma GCC unroll 4
        for (int r = 0; r < height; ++r)
#pragma GCC unroll 4
            for (int v = 0; v < span; ++v)
                sums[r][v] += gains[r * stride] * load(samples + v * width);
    }

    template <int height, bool gliding>
    [[gnu::always_inline]] static void tile(const Mix& job, int row, int t) {
        static constexpr float counting[] = {0, 1, 2, 3, 4, 5, 6, 7};
        const long columns = job.columns, first = row * columns;
        Floats sums[height][span] = {}, drifts[height][span] = {};
        for (long column = 0; column < columns; ++column) {
            const float* samples = job.scratch + column * maxFrames + t;
            addColumn(sums, job.gains + first + column, columns, samples);
            if constexpr (gliding)
                addColumn(drifts, job.slopes + first + column, columns, samples);
        }
#pragma GCC unroll 4
        for (int r = 0; r < height; ++r) {
            float* out = job.outputs[row + r] + job.offset + t;
#pragma GCC unroll 4
            for (int v = 0; v < span; ++v) {
                if constexpr (gliding)
                    sums[r][v] += (load(counting) + float(t + v * width)) * drifts[r][v];
                store(out + v * width, sums[r][v]);
            }
        }
    }
};

} // namespace
} // namespace baryon
