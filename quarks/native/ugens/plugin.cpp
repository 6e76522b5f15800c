#include "server.h"

#include <stdlib.h>

#if defined(_WIN32)
#include <windows.h>
#elif defined(__APPLE__)
#include <dlfcn.h>
#endif

InterfaceTable* baryon::ft;
const baryon::Kernels* baryon::kernels;

// scsynth 3.14 unloads its plugins before it frees the nodes that still play, and then calls their
// destructors. On Linux the linker marks the file to stay.
static void stayLoaded() {
#if defined(_WIN32)
    HMODULE self;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                       reinterpret_cast<const char*>(&baryon::ft), &self);
#elif defined(__APPLE__)
    if (Dl_info self; dladdr(&baryon::ft, &self))
        dlopen(self.dli_fname, RTLD_NOW | RTLD_NODELETE);
#endif
}

// Also exports api_version, and server_type, by which each server passes over the other's binary.
PluginLoad(BaryonMath) {
    stayLoaded();
    baryon::ft = inTable;
    baryon::kernels = &baryon::chooseKernels(getenv("BARYON_MATH_KERNELS"));
    baryon::defineZFilter();
    baryon::defineZSweep();
    baryon::defineMatrixMix();
}
