#include "cascade.h"

#include "values.h"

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

// Within about half an octave. Further apart, they are other poles rather than the same ones moved.
bool areNear(const Section& a, const Section& b) {
    return withinFactorTwo(fromDc(a), fromDc(b)) && withinFactorTwo(fromNyquist(a), fromNyquist(b));
}

// The state is carried over as the next two samples that it would ring with. Their sum and difference
// are the two axes of the ringing, and each is scaled so that its amplitude and phase stay as they were.
// So no change adds energy, and no run of changes can pump a sharp resonance up.
void carryRinging(const Section& from, Section& to, double share) {
    const double first = from.s1, second = from.s2 - from.a1 * from.s1, scale = (1 + from.a2) / (1 + to.a2);
    const double sum = (first + second) * __builtin_sqrt(scale * fromNyquist(to) / fromNyquist(from));
    const double difference = (first - second) * __builtin_sqrt(scale * fromDc(to) / fromDc(from));
    to.s1 = share * (sum + difference) / 2;
    to.s2 = share * (sum - difference) / 2 + to.a1 * to.s1;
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
    Section s = {row[0] / a0, row[1] / a0, row[2] / a0, row[4] / a0, row[5] / a0, 0, 0};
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
        if (!areNear(sections[i], other.sections[i]))
            return;
    // What is ringing must not come out louder than it did.
    const double share = gain > other.gain ? other.gain / gain : 1;
    for (int i = 0; i < count; ++i)
        carryRinging(other.sections[i], sections[i], share);
}

void Cascade::run(const Kernels& kernels, const float* in, float* out, int frames) {
    if (isSilent())
        clearValues(out, frames);
    else
        kernels.filter(sections.data(), count, gain, in, out, frames);
}

} // namespace baryon
