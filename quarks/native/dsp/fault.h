#pragma once

namespace baryon {

// Why a unit is silent.
enum class Fault {
    none,
    noBuffer,
    wrongSize,
    noSections,
    notFinite,
    unstable,
    badDesignFreq,
    noMemory,
    badInputs
};

} // namespace baryon
