#include "kernels.h"
#include "processor.h"

#include <string.h>

namespace baryon {

#if defined(__x86_64__)

KernelChoices supportedKernels() {
    return {{&scalarKernels, &vector128Kernels, hasAvx2() ? &avx2Kernels : nullptr}};
}

#elif defined(__arm__)

KernelChoices supportedKernels() {
    return {{&scalarKernels, hasNeon() ? &vector128Kernels : nullptr}};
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
