#include "server.h"

#include <stdlib.h>

InterfaceTable* baryon::ft;
const baryon::Kernels* baryon::kernels;

// Also exports api_version, and server_type, by which each server passes over the other's binary.
PluginLoad(BaryonMath) {
    baryon::ft = inTable;
    baryon::kernels = &baryon::chooseKernels(getenv("BARYON_MATH_KERNELS"));
    baryon::defineZFilter();
    baryon::defineZSweep();
    baryon::defineMatrixMix();
}
