# shellcheck shell=bash
# Ties the binaries to what they were built from. Sourced by `build` and `check`, from this folder.

plugins=../BaryonMath/Platform/Plugins
programs=../BaryonMath/Platform/Programs

# Lists the files afresh, so that one added or removed counts as a change too.
stamp() {
  find build stamp.sh toolchain.sh kernels dsp ugens program "$plugins" "$programs" -type f ! -name '.*' -print0 |
    LC_ALL=C sort -z | xargs -0 sha256sum
}
