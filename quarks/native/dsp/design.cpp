#include "design.h"

namespace baryon {
namespace {

constexpr int a0Column = 3;

double magnitude(double value) {
    return __builtin_fabs(value);
}

double larger(double a, double b) {
    return a > b ? a : b;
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

} // namespace

float DesignReader::rateOf(const float* values, int count) {
    if (count < 2 * rowSize)
        return 0;
    const float *row = values + count - rowSize, r = row[0];
    const bool isRate = row[1] == -r && row[2] == r && row[a0Column] == 0 && row[4] == -r && row[5] == r;
    return isRate && r >= 1 && r < 1e9f ? r : 0;
}

int DesignReader::countSections() const {
    int sections = 0;
    for (int i = 0; i < rowCount; ++i)
        sections += rows[i * rowSize + a0Column] != 0;
    return sections > 0 && rows[a0Column] != 0 ? sections : 0;
}

Fault DesignReader::next(Section& s) {
    double sum[rowSize] = {};
    do {
        for (int column = 0; column < rowSize; ++column)
            sum[column] += rows[row * rowSize + column];
        ++row;
    } while (row < rowCount && rows[row * rowSize + a0Column] == 0);
    for (const double value : sum)
        if (!(magnitude(value) < __builtin_inf()))
            return Fault::notFinite;
    const double a0 = sum[a0Column];
    s = {sum[0] / a0, sum[1] / a0, sum[2] / a0, sum[4] / a0, sum[5] / a0, 0, 0};
    if (!isStable(s))
        return Fault::unstable;
    const double scale = takeGain(roughPeak(s));
    s.b0 *= scale, s.b1 *= scale, s.b2 *= scale;
    return product < __builtin_inf() ? Fault::none : Fault::notFinite;
}

// Answers the factor for the section. The peaks of a comb of 256 poles multiply to 1e400, although no
// frequency meets two of them. So a gain that drifts far from 1 goes back into the section.
double DesignReader::takeGain(double peak) {
    constexpr double far = 0x1p200;
    ++count;
    product *= peak;
    if (peak == 0)
        return 0;
    const double returned = product > far ? far : product < 1 / far ? 1 / far : 1;
    if (returned != 1)
        rescaled = rescaled * 1000003 + uint64_t(2 * count + (returned > 1));
    product /= returned;
    return returned / peak;
}

} // namespace baryon
