#pragma once

#include "crossfade.h"

namespace baryon {

// The quickest form for coefficients that stand still. See Cascade for the members.
struct DirectForm {
    using Stage = Section;
    static Section stageOf(const Section& section) { return section; }
    static bool areNear(const Section& a, const Section& b);
    static void carry(const Section* from, Section* to, int count, double share);
};

// Plays a design as it is.
class Filter : public Crossfade<DirectForm> {
public:
    Filter(const Kernels& kernels, Pool pool) : Crossfade(pool), kernels(kernels) {}

    void run(const float* in, float* out, int frames);

private:
    const Kernels& kernels;
};

} // namespace baryon
