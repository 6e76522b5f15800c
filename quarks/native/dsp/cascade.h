#pragma once

#include "../kernels/kernels.h"
#include "fault.h"
#include "storage.h"

namespace baryon {

// One design and its state. Without sections it is silent.
class Cascade {
public:
    // A design is rows of b0, b1, b2, a0, a1, a2. A row whose a0 is 0 is added to the section before it:
    // that lets two floats carry 48 bits of a coefficient, and makes rows of zeros harmless padding.
    static constexpr int rowSize = 6;

    explicit Cascade(Pool pool) : sections(pool) {}

    // Starts from rest. After a fault the cascade is silent.
    Fault load(const float* rows, int rowCount);
    void silence() { count = 0; }
    bool isSilent() const { return count == 0; }

    // Takes over as much of the other's ringing as is safe.
    void inherit(const Cascade& other);

    void run(const Kernels& kernels, const float* in, float* out, int frames);

private:
    Storage<Section> sections;
    int count = 0;
    double gain = 0;

    Fault append(const double* row);
    Fault parse(const float* rows, int rowCount);
};

} // namespace baryon
