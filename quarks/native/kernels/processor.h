// Which vectors this processor has, beyond those of the oldest of its kind.
#pragma once

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(__arm__)
#include <sys/auxv.h>
#endif

namespace baryon {

#if defined(__x86_64__)

inline bool hasAvx2() {
    constexpr unsigned needed = bit_OSXSAVE | bit_AVX | bit_FMA, wideRegisters = 6;
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || (c & needed) != needed)
        return false;
    // The operating system, too, must save the wide registers.
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & wideRegisters) == wideRegisters && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2);
}

#elif defined(__arm__)

inline bool hasNeon() {
    return getauxval(AT_HWCAP) & HWCAP_ARM_NEON;
}

#endif

} // namespace baryon
