#include "testing.h"

using namespace baryon;

// The argument, if any, names the kernels that this processor should be given.
int main(int count, char** arguments) {
    const KernelChoices choices = supportedKernels();
    const Test* const lists[] = {kernelTests, filterTests, sweepTests, mixerTests};
    int passed = 0, failed = 0;
    for (const Kernels* const* kernels = choices.all; *kernels; ++kernels) {
        printf("Testing the %s kernels\n", (*kernels)->name);
        for (const Test* test : lists) {
            for (; test->name; ++test) {
                const int before = failures;
                test->run(**kernels);
                ++(failures == before ? passed : failed);
                if (failures != before)
                    printf("FAILED: %s\n", test->name);
            }
        }
    }
    if (count > 1)
        EXPECT(strcmp(chooseKernels(nullptr).name, arguments[1]) == 0);
    printf("kernels: %d passed, %d failed\n", passed, failed);
    return failures > 0;
}
