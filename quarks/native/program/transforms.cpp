// The jobs that rest on the Fourier transform, by pocketfft. Nothing is scaled on the way to the spectrum.
#include "table.h"

#define POCKETFFT_NO_MULTITHREADING
#define POCKETFFT_CACHE_SIZE 2
#include <algorithm>
#include <pocketfft_hdronly.h>
#include <stdint.h>
#include <utility>

namespace baryon {
namespace {

// Transforms each row in place, several at once in the lanes of a vector. A spectrum is packed as
// r0, r1, i1, r2, i2 and so on, without the parts that are always 0.
template <class Value> void transformRows(Value* values, size_t rows, size_t size, bool forward) {
    const pocketfft::stride_t strides = {ptrdiff_t(size * sizeof(Value)), sizeof(Value)};
    pocketfft::r2r_fftpack({rows, size}, strides, strides, {1}, forward, forward, values, values,
                           Value(forward ? 1 : 1 / double(size)));
}

void unpack(const float* packed, size_t size, float* real, float* imaginary) {
    real[0] = packed[0], imaginary[0] = 0;
    for (size_t k = 1; 2 * k < size; ++k)
        real[k] = packed[2 * k - 1], imaginary[k] = packed[2 * k];
    if (size % 2 == 0)
        real[size / 2] = packed[size - 1], imaginary[size / 2] = 0;
}

void pack(const float* real, const float* imaginary, size_t size, float* packed) {
    packed[0] = real[0];
    for (size_t k = 1; 2 * k < size; ++k)
        packed[2 * k - 1] = real[k], packed[2 * k] = imaginary[k];
    if (size % 2 == 0)
        packed[size - 1] = real[size / 2];
}

// [real, imaginary] -> the same
void fourier(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0 && request[0].size() == request[1].size());
    const size_t size = request[0].size();
    float *real = request[0].values<float>(), *imaginary = request[1].values<float>();
    std::vector<std::complex<float>> values(size);
    for (size_t i = 0; i < size; ++i)
        values[i] = {real[i], imaginary[i]};
    const pocketfft::stride_t strides = {sizeof values[0]};
    pocketfft::c2c({size}, strides, strides, {0}, true, values.data(), values.data(), 1.0f);
    for (size_t i = 0; i < size; ++i)
        real[i] = values[i].real(), imaginary[i] = values[i].imag();
    reply = std::move(request);
}

// [signal] -> [real, imaginary]
void realFourier(Tables& request, Tables& reply) {
    require(request.size() == 1 && request[0].size() > 0);
    const size_t size = request[0].size();
    float *signal = request[0].values<float>(), *real = append<float>(reply, 1, size / 2 + 1);
    transformRows(signal, 1, size, true);
    unpack(signal, size, real, append<float>(reply, 1, size / 2 + 1));
}

// [real, imaginary, size] -> [signal]
void inverseRealFourier(Tables& request, Tables& reply) {
    const size_t size = countIn(request, 0);
    require(request.size() == 3 && request[0].size() == size / 2 + 1 && request[1].size() == size / 2 + 1);
    float* signal = append<float>(reply, 1, size);
    pack(request[0].values<float>(), request[1].values<float>(), size, signal);
    transformRows(signal, 1, size, false);
}

// [signal] -> [its Hilbert transform]
void hilbert(Tables& request, Tables& reply) {
    require(request.size() == 1 && request[0].size() > 0);
    const size_t size = request[0].size();
    float* values = request[0].values<float>();
    transformRows(values, 1, size, true);
    values[0] = 0;
    for (size_t k = 2; k < size; k += 2)
        values[k] = -std::exchange(values[k - 1], values[k]);
    if (size % 2 == 0)
        values[size - 1] = 0;
    transformRows(values, 1, size, false);
    reply = std::move(request);
}

std::vector<double> doublesOf(const Table& table) {
    if (table.width == sizeof(float))
        return {table.values<float>(), table.values<float>() + table.size()};
    return {table.values<double>(), table.values<double>() + table.size()};
}

// Overlap and add, in doubles: the longer signal goes through in blocks, so the time grows with its length.
// Answers as many samples as the signal has, and leaves the rest in `tail`, which is added at the start.
void overlapAdd(const float* signal, size_t length, std::vector<double> kernel, double* tail, float* out) {
    const size_t overlap = kernel.size() - 1;
    const size_t wanted = std::min(length, std::max<size_t>(2048, (overlap < 8192 ? 7 : 3) * overlap));
    const size_t size = pocketfft::detail::util::good_size_real(wanted + overlap), step = size - overlap;
    std::vector<double> block(size);
    kernel.resize(size);
    transformRows(kernel.data(), 1, size, true);
    for (size_t from = 0; from < length; from += step) {
        const size_t count = std::min(step, length - from);
        std::fill(std::copy_n(signal + from, count, block.begin()), block.end(), 0.0);
        transformRows(block.data(), 1, size, true);
        block[0] *= kernel[0];
        for (size_t k = 2; k < size; k += 2) {
            const double real = block[k - 1], imaginary = block[k];
            block[k - 1] = real * kernel[k - 1] - imaginary * kernel[k];
            block[k] = real * kernel[k] + imaginary * kernel[k - 1];
        }
        if (size % 2 == 0)
            block[size - 1] *= kernel[size - 1];
        transformRows(block.data(), 1, size, false);
        for (size_t i = 0; i < overlap; ++i)
            block[i] += tail[i];
        std::copy_n(block.data(), count, out + from);
        std::copy_n(block.data() + count, overlap, tail);
    }
}

// [signal, kernel] -> [their full convolution]
void convolve(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0 && request[1].size() > 0);
    const bool swaps = request[1].size() > request[0].size();
    const Table &signal = request[swaps], &kernel = request[!swaps];
    std::vector<double> tail(kernel.size() - 1);
    float* out = append<float>(reply, 1, signal.size() + tail.size());
    overlapAdd(signal.values<float>(), signal.size(), doublesOf(kernel), tail.data(), out);
    std::copy(tail.begin(), tail.end(), out + signal.size());
}

// [signal, taps, state] -> [signal, state]
void taps(Tables& request, Tables& reply) {
    require(request.size() == 3 && request[0].size() > 0 && request[1].size() > 0 &&
            request[2].size() == request[1].size());
    float* signal = request[0].values<float>();
    overlapAdd(signal, request[0].size(), doublesOf(request[1]), request[2].values<double>(), signal);
    reply.push_back(std::move(request[0]));
    reply.push_back(std::move(request[2]));
}

// Frame i is centred on sample i * hop. They are transformed a few at a time, which stay in the cache.
struct Frames {
    static constexpr size_t batch = 16;
    const float* window;
    size_t size, hop, length;

    // Calls visit(place in the frame, place in the signal) for the samples that the signal has.
    template <class Visit> void overlap(size_t frame, Visit visit) const {
        const int64_t start = int64_t(frame) * int64_t(hop) - int64_t(size / 2);
        const int64_t end = std::min(int64_t(size), int64_t(length) - start);
        for (int64_t i = std::max<int64_t>(0, -start); i < end; ++i)
            visit(size_t(i), size_t(start + i));
    }
};

// [signal, window, hop and the number of frames] -> [real, imaginary], with a row for each frame
void shortTimeFourier(Tables& request, Tables& reply) {
    require(request.size() == 3 && request[1].size() > 0);
    const Frames frames = {request[1].values<float>(), request[1].size(), countIn(request, 0),
                           request[0].size()};
    const size_t count = countIn(request, 1), size = frames.size, bins = size / 2 + 1;
    const float* signal = request[0].values<float>();
    float *real = append<float>(reply, count, bins), *imaginary = append<float>(reply, count, bins);
    std::vector<float> rows;
    for (size_t first = 0; first < count; first += Frames::batch) {
        const size_t now = std::min(Frames::batch, count - first);
        rows.assign(now * size, 0);
        for (size_t r = 0; r < now; ++r)
            frames.overlap(first + r,
                           [&](size_t i, size_t t) { rows[r * size + i] = signal[t] * frames.window[i]; });
        transformRows(rows.data(), now, size, true);
        for (size_t r = 0; r < now; ++r)
            unpack(&rows[r * size], size, real + (first + r) * bins, imaginary + (first + r) * bins);
    }
}

// [real, imaginary, window, hop and length] -> [signal]
void inverseShortTimeFourier(Tables& request, Tables& reply) {
    require(request.size() == 4 && request[2].size() > 0);
    const Frames frames = {request[2].values<float>(), request[2].size(), countIn(request, 0),
                           countIn(request, 1)};
    const size_t count = request[0].rows, size = frames.size, bins = size / 2 + 1;
    require(request[0].columns == bins && request[1].size() == request[0].size());
    const float *real = request[0].values<float>(), *imaginary = request[1].values<float>();
    float* signal = append<float>(reply, 1, frames.length);
    std::vector<float> rows(Frames::batch * size), weights(frames.length);
    std::fill_n(signal, frames.length, 0.0f);
    for (size_t first = 0; first < count; first += Frames::batch) {
        const size_t now = std::min(Frames::batch, count - first);
        for (size_t r = 0; r < now; ++r)
            pack(real + (first + r) * bins, imaginary + (first + r) * bins, size, &rows[r * size]);
        transformRows(rows.data(), now, size, false);
        for (size_t r = 0; r < now; ++r)
            frames.overlap(first + r, [&](size_t i, size_t t) {
                signal[t] += rows[r * size + i] * frames.window[i];
                weights[t] += frames.window[i] * frames.window[i];
            });
    }
    for (size_t t = 0; t < frames.length; ++t)
        signal[t] /= weights[t];
}

} // namespace

const Job transformJobs[] = {{"fourier", fourier},
                             {"realFourier", realFourier},
                             {"inverseRealFourier", inverseRealFourier},
                             {"hilbert", hilbert},
                             {"convolve", convolve},
                             {"taps", taps},
                             {"shortTimeFourier", shortTimeFourier},
                             {"inverseShortTimeFourier", inverseShortTimeFourier},
                             {}};

} // namespace baryon
