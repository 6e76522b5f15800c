#pragma once

#include <stdint.h>

namespace baryon {

// While one lives, the processor takes denormal numbers for 0. The servers ask for that on most of
// their threads but not on all, and where they do this costs one read of a register.
class FlushDenormals {
public:
    FlushDenormals() : before(read()) {
        if ((before & flush) != flush)
            write(before | flush);
    }

    ~FlushDenormals() {
        if ((before & flush) != flush)
            write(before);
    }

    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;

private:
#if defined(__x86_64__)
    using Mode = uint32_t;
    static constexpr Mode flush = 0x8040;
#else
    using Mode = uintptr_t;
    static constexpr Mode flush = 1 << 24;
#endif
    const Mode before;

    static Mode read() {
        Mode mode;
#if defined(__x86_64__)
        __asm__ volatile("stmxcsr %0" : "=m"(mode));
#elif defined(__aarch64__)
        __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
#else
        __asm__ volatile("vmrs %0, fpscr" : "=r"(mode));
#endif
        return mode;
    }

    static void write(Mode mode) {
#if defined(__x86_64__)
        __asm__ volatile("ldmxcsr %0" : : "m"(mode) : "memory");
#elif defined(__aarch64__)
        __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
#else
        __asm__ volatile("vmsr fpscr, %0" : : "r"(mode) : "memory");
#endif
    }
};

} // namespace baryon
