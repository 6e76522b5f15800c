#include "testing.h"

namespace baryon {
namespace {

float sometimesBroken(Random& random, float& meaning) {
    static const float broken[] = {NAN, INFINITY, -INFINITY};
    const bool breaks = random.below(50) == 0;
    meaning = breaks ? 0 : random.sample();
    return breaks ? broken[random.below(3)] : meaning;
}

void filterEveryLength(const Kernels& kernels, Random& random, int count) {
    auto* sections = static_cast<Section*>(malloc(size_t(count) * sizeof(Section)));
    ReferenceSection references[20];
    for (int i = 0; i < count; ++i) {
        const double radius = i % 3 ? random.between(0, 0.99) : 0.9997, angle = random.between(0.01, 3.13);
        const ReferenceSection& s =
            references[i] = {1, random.sample(), random.sample(), -2 * radius * cos(angle), radius * radius};
        sections[i] = {s.b0, s.b1, s.b2, s.a1, s.a2, 0, 0};
    }
    double peak = 0;
    for (int frames = 1; frames <= maxFrames; ++frames) {
        float signal[maxFrames + 1], clean[maxFrames];
        for (int t = 0; t < frames; ++t)
            signal[t] = sometimesBroken(random, clean[t]);
        signal[frames] = 7;
        kernels.filter(sections, count, 0.5, signal, signal, frames);
        for (int t = 0; t < frames; ++t) {
            double expected = 0.5 * clean[t];
            for (int i = 0; i < count; ++i)
                expected = references[i].next(expected);
            peak = fmax(peak, fabs(expected));
            EXPECT(fabs(signal[t] - expected) <= 1e-7 * peak);
        }
        EXPECT(signal[frames] == 7);
    }
    free(sections);
}

void filtersInPlaceAtEverySize(const Kernels& kernels) {
    Random random;
    for (int count = 1; count <= 20; ++count)
        filterEveryLength(kernels, random, count);
}

void mixOnce(const Kernels& kernels, Random& random, int rows, int columns, int frames, bool gliding) {
    constexpr int most = 11, offset = 3;
    float wires[most][offset + maxFrames + 1], clean[most][maxFrames], scratch[most * maxFrames];
    float gains[most * most], slopes[most * most];
    float *inputs[most], *outputs[most];
    for (int i = 0; i < most; ++i) {
        inputs[i] = outputs[most - 1 - i] = wires[i];
        wires[i][offset - 1] = wires[i][offset + frames] = 7;
        for (int t = 0; t < frames; ++t)
            wires[i][offset + t] = sometimesBroken(random, clean[i][t]);
    }
    for (int i = 0; i < rows * columns; ++i)
        gains[i] = random.sample(), slopes[i] = gliding ? random.sample() / maxFrames : 0;
    kernels.mix({gains, gliding ? slopes : nullptr, inputs, outputs, scratch, rows, columns, offset, frames});
    for (int row = 0; row < rows; ++row) {
        for (int t = 0; t < frames; ++t) {
            double expected = 0;
            for (int i = row * columns; i < (row + 1) * columns; ++i)
                expected += (gains[i] + double(t) * slopes[i]) * clean[i % columns][t];
            EXPECT(fabs(outputs[row][offset + t] - expected) < 2e-6);
        }
        EXPECT(outputs[row][offset - 1] == 7 && outputs[row][offset + frames] == 7);
    }
}

void mixesSharedWiresAtEverySize(const Kernels& kernels) {
    Random random;
    for (int rows = 1; rows <= 11; ++rows)
        for (int frames = 1; frames <= maxFrames; ++frames)
            for (int gliding = 0; gliding < 2; ++gliding)
                mixOnce(kernels, random, rows, 1 + random.below(11), frames, gliding);
}

void areChosenByName(const Kernels& kernels) {
    EXPECT(&chooseKernels(kernels.name) == &kernels);
    EXPECT(&chooseKernels("abacus") == &chooseKernels(nullptr));
}

} // namespace

const Test kernelTests[] = {{"the filter works in place at every size", filtersInPlaceAtEverySize},
                            {"the mix works on shared wires at every size", mixesSharedWiresAtEverySize},
                            {"kernels are chosen by name", areChosenByName},
                            {}};

} // namespace baryon
