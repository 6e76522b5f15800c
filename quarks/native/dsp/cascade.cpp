#include "cascade.h"

namespace baryon {
namespace {

constexpr int a0Column = 3;

double magnitude(double value) {
    return __builtin_fabs(value);
}

double larger(double a, double b) {
    return a > b ? a : b;
}

bool isFinite(double value) {
    return magnitude(value) < __builtin_inf();
}

// The denominator at z = 1 and at z = -1: the product of the poles' distances from there.
double fromDc(const Section& s) {
    return 1 + s.a1 + s.a2;
}

double fromNyquist(const Section& s) {
    return 1 - s.a1 + s.a2;
}

bool isStable(const Section& s) {
    return s.a2 < 1 && fromDc(s) > 0 && fromNyquist(s) > 0;
}

// The largest of the gains at DC, at Nyquist and at the resonance, which is close to the true peak.
double roughPeak(const Section& s) {
    const double cosine = -s.a1 / (1 + s.a2);
    const double sine = __builtin_sqrt(fromDc(s) * fromNyquist(s)) / (1 + s.a2);
    const double real = (s.b0 + s.b2) * cosine + s.b1, imaginary = (s.b0 - s.b2) * sine;
    const double atResonance = __builtin_sqrt(real * real + imaginary * imaginary) / ((1 - s.a2) * sine);
    const double atDc = magnitude(s.b0 + s.b1 + s.b2) / fromDc(s);
    const double atNyquist = magnitude(s.b0 - s.b1 + s.b2) / fromNyquist(s);
    return larger(atResonance, larger(atDc, atNyquist));
}

bool withinFactorTwo(double a, double b) {
    return a < 2 * b && b < 2 * a;
}

// Poles within about half an octave of each other ring about equally loud from the same history.
bool ringAlike(const Section& a, const Section& b) {
    return withinFactorTwo(fromDc(a), fromDc(b)) && withinFactorTwo(fromNyquist(a), fromNyquist(b));
}

} // namespace

Fault Cascade::load(const float* rows, int rowCount) {
    count = 0;
    gain = 1;
    const Fault fault = parse(rows, rowCount);
    if (fault != Fault::none)
        silence();
    return fault;
}

Fault Cascade::parse(const float* rows, int rowCount) {
    int needed = 0;
    for (int row = 0; row < rowCount; ++row)
        needed += rows[row * rowSize + a0Column] != 0;
    if (needed == 0 || rows[a0Column] == 0)
        return Fault::noSections;
    if (!sections.reserve(needed))
        return Fault::noMemory;
    for (int row = 0; row < rowCount;) {
        double sum[rowSize] = {};
        do {
            for (int column = 0; column < rowSize; ++column)
                sum[column] += rows[row * rowSize + column];
            ++row;
        } while (row < rowCount && rows[row * rowSize + a0Column] == 0);
        if (const Fault fault = append(sum); fault != Fault::none)
            return fault;
    }
    return isFinite(gain) ? Fault::none : Fault::notFinite;
}

// Every section is scaled to a peak near 1 and the gain is applied last. The levels between sections
// then depend on the filter alone, not on where its author put the gain, so designs can share state.
Fault Cascade::append(const double* row) {
    for (int column = 0; column < rowSize; ++column)
        if (!isFinite(row[column]))
            return Fault::notFinite;
    const double a0 = row[a0Column];
    Section s = {row[0] / a0, row[1] / a0, row[2] / a0, row[4] / a0, row[5] / a0, 0, 0, 0, 0};
    if (!isStable(s))
        return Fault::unstable;
    const double peak = roughPeak(s), scale = peak > 0 ? 1 / peak : 0;
    s.b0 *= scale, s.b1 *= scale, s.b2 *= scale;
    gain *= peak;
    sections[count++] = s;
    return Fault::none;
}

void Cascade::inherit(const Cascade& other) {
    if (count != other.count)
        return;
    for (int i = 0; i < count; ++i)
        if (!ringAlike(sections[i], other.sections[i]))
            return;
    // What is ringing must not come out louder than it did.
    const double share = gain > other.gain ? other.gain / gain : 1;
    for (int i = 0; i < count; ++i) {
        const Section& from = other.sections[i];
        Section& to = sections[i];
        to.x1 = from.x1 * share, to.x2 = from.x2 * share;
        to.y1 = from.y1 * share, to.y2 = from.y2 * share;
    }
}

void Cascade::run(const Kernels& kernels, const float* in, float* out, int frames) {
    if (isSilent())
        memset(out, 0, size_t(frames) * sizeof(float));
    else
        kernels.filter(sections.data(), count, gain, in, out, frames);
}

} // namespace baryon
