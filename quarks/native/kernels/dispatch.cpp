#include "kernels.h"

#include <string.h>

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(__arm__)
#include <sys/auxv.h>
#endif

namespace baryon {

#if defined(__x86_64__)

static bool hasAvx2() {
    constexpr unsigned needed = bit_OSXSAVE | bit_AVX | bit_FMA, wideRegisters = 6;
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || (c & needed) != needed)
        return false;
    // The operating system, too, must save the wide registers.
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & wideRegisters) == wideRegisters && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2);
}

KernelChoices supportedKernels() {
    return {{&scalarKernels, &vector128Kernels, hasAvx2() ? &avx2Kernels : nullptr}};
}

#elif defined(__arm__)

KernelChoices supportedKernels() {
    return {{&scalarKernels, getauxval(AT_HWCAP) & HWCAP_ARM_NEON ? &vector128Kernels : nullptr}};
}

#else

KernelChoices supportedKernels() {
    return {{&scalarKernels, &vector128Kernels}};
}

#endif

const Kernels& chooseKernels(const char* name) {
    const KernelChoices choices = supportedKernels();
    const Kernels* const* choice = choices.all;
    while (choice[1] && !(name && strcmp(name, choice[0]->name) == 0))
        ++choice;
    return **choice;
}

} // namespace baryon
