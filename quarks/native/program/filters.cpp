// The jobs that run along a signal sample by sample.
#include "../dsp/denormals.h"
#include "../kernels/loops.h"
#include "table.h"

#include <algorithm>
#include <cmath>

namespace baryon::VARIANT {
namespace {

// The compiler splits these where the processor's vectors are narrower.
using Floats = float __attribute__((vector_size(32)));
using Doubles = double __attribute__((vector_size(32)));

// Four sums at a time, so that no addition waits for the one before it.
template <class Vector, class Value> Value dot(const Value* a, const Value* b, size_t count) {
    constexpr size_t width = sizeof(Vector) / sizeof(Value);
    Vector sums[4] = {};
    const auto add = [&](Vector& sum, size_t i) {
        Vector x, y;
        __builtin_memcpy(&x, a + i, sizeof x), __builtin_memcpy(&y, b + i, sizeof y);
        sum += x * y;
    };
    size_t i = 0;
    for (; i + 4 * width <= count; i += 4 * width)
        add(sums[0], i), add(sums[1], i + width), add(sums[2], i + 2 * width), add(sums[3], i + 3 * width);
    for (; i + width <= count; i += width)
        add(sums[0], i);
    const Vector all = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    Value sum = (all[0] + all[2]) + (all[1] + all[3]);
    if constexpr (width == 8)
        sum += (all[4] + all[6]) + (all[5] + all[7]);
    for (; i < count; ++i)
        sum += a[i] * b[i];
    return sum;
}

// [signal, rows of b0, b1, b2, 1, a1, a2, rows of their two states] -> [signal, states]
void sections(Tables& request, Tables& reply) {
    require(request.size() == 3 && request[1].columns == 6 && request[2].size() == 2 * request[1].rows);
    const FlushDenormals flush;
    const size_t count = request[1].rows, length = request[0].size();
    float* signal = request[0].values<float>();
    double *states = request[2].values<double>(), block[1024];
    std::vector<Section> cascade(count);
    for (size_t k = 0; k < count; ++k) {
        const double* row = request[1].values<double>() + 6 * k;
        cascade[k] = {row[0], row[1], row[2], row[4], row[5], states[2 * k], states[2 * k + 1]};
    }
    for (size_t from = 0; from < length; from += std::size(block)) {
        const int frames = int(std::min(std::size(block), length - from));
        std::copy_n(signal + from, frames, block);
        size_t done = 0;
        for (; done + 4 <= count; done += 4)
            runSections<4>(&cascade[done], block, frames);
        for (; done + 2 <= count; done += 2)
            runSections<2>(&cascade[done], block, frames);
        if (done < count)
            runSections<1>(&cascade[done], block, frames);
        std::copy_n(block, frames, signal + from);
    }
    for (size_t k = 0; k < count; ++k)
        states[2 * k] = cascade[k].s1, states[2 * k + 1] = cascade[k].s2;
    reply.push_back(std::move(request[0]));
    reply.push_back(std::move(request[2]));
}

// [signal, feed-forward, feedback, state] -> [signal, state], in transposed direct form II.
// The last three are equally long, and the last of the state stays 0.
void direct(Tables& request, Tables& reply) {
    require(request.size() == 4 && request[1].size() > 0 && request[2].size() == request[1].size() &&
            request[3].size() == request[1].size());
    const FlushDenormals flush;
    const size_t size = request[1].size(), length = request[0].size();
    const double* __restrict forward = request[1].values<double>(), * __restrict back =
                                                                        request[2].values<double>();
    double* __restrict state = request[3].values<double>();
    float* signal = request[0].values<float>();
    for (size_t t = 0; t < length; ++t) {
        const double x = signal[t], y = forward[0] * x + state[0];
        for (size_t k = 1; k < size; ++k)
            state[k - 1] = forward[k] * x + state[k] - back[k] * y;
        signal[t] = float(y);
    }
    reply.push_back(std::move(request[0]));
    reply.push_back(std::move(request[3]));
}

double besselI0(double x) {
    double sum = 1, term = 1;
    for (int k = 1; term > sum * 1e-17; ++k)
        sum += term *= x * x / (4.0 * k * k);
    return sum;
}

// The rows of SignalResampler, which describes them.
std::vector<float> resamplingRows(size_t phases, size_t width, double reach, double cutoff, double beta) {
    std::vector<double> rows((phases + 1) * width);
    double total = 0;
    for (size_t phase = 0; phase <= phases; ++phase)
        for (size_t i = 0; i < width; ++i) {
            const double time = double(i + 1) - double(width / 2) - double(phase) / double(phases);
            const double inside = 1 - (time / reach) * (time / reach), angle = cutoff * time;
            if (inside > -1e-12)
                rows[phase * width + i] = besselI0(beta * std::sqrt(std::max(inside, 0.0))) *
                                          (time == 0 ? 1 : std::sin(angle) / angle);
            total += phase < phases ? rows[phase * width + i] : 0;
        }
    for (double& tap : rows)
        tap *= double(phases) / total;
    return {rows.begin(), rows.end()};
}

// [signal, up, down, size, phases, width, reach, cutoff and beta] -> [signal]
void resample(Tables& request, Tables& reply) {
    require(request.size() == 2);
    const FlushDenormals flush;
    const size_t up = countIn(request, 0), down = countIn(request, 1), size = countIn(request, 2);
    const size_t phases = countIn(request, 3), width = countIn(request, 4, 2), length = request[0].size();
    require(uint64_t(size - 1) * down / up < length && uint64_t(phases + 1) * width < (1 << 28));
    const std::vector<float> rows =
        resamplingRows(phases, width, setting(request, 5), setting(request, 6), setting(request, 7));
    const float* signal = request[0].values<float>();
    float* out = append<float>(reply, 1, size);
    const size_t before = width / 2 - 1, wholeStep = down / up, restStep = down % up;
    const double phasesPerRest = double(phases) / double(up);
    for (size_t t = 0, whole = 0, rest = 0; t < size; ++t) {
        // Beyond its ends the signal is silent, so those taps are left out.
        const size_t skipped = whole < before ? before - whole : 0, first = whole + skipped - before;
        const size_t count = std::min(width - skipped, length - first);
        const auto at = [&](size_t row) {
            return dot<Floats>(signal + first, &rows[row * width + skipped], count);
        };
        if (phases == up) {
            out[t] = at(rest);
        } else {
            const double place = double(rest) * phasesPerRest;
            const float share = float(place - double(size_t(place)));
            out[t] = at(size_t(place)) * (1 - share) + at(size_t(place) + 1) * share;
        }
        whole += wholeStep, rest += restStep;
        if (rest >= up)
            rest -= up, ++whole;
    }
}

// [signal, count] -> [the sums of products at so many lags, from 0]
void autocorrelation(Tables& request, Tables& reply) {
    require(request.size() == 2 && countIn(request, 0) <= request[0].size());
    const size_t count = countIn(request, 0), length = request[0].size();
    const std::vector<double> signal(request[0].values<float>(), request[0].values<float>() + length);
    double* sums = append<double>(reply, 1, count);
    for (size_t lag = 0; lag < count; ++lag)
        sums[lag] = dot<Doubles>(signal.data(), signal.data() + lag, length - lag);
}

} // namespace

const Job filterJobs[] = {{"sections", sections},
                          {"direct", direct},
                          {"resample", resample},
                          {"autocorrelation", autocorrelation},
                          {}};

} // namespace baryon::VARIANT
