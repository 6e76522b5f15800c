# shellcheck shell=bash
# How each platform is compiled. Sourced by `build` and `emulate`, from this folder.

zig_version=0.13.0
scripts=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../scripts
cache=${BARYON_NATIVE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/baryon-native}
headers=${SC_HEADERS:-/usr/include/SuperCollider}
eigen=${EIGEN_HEADERS:-/usr/include/eigen3}
# Debian 12 has pocketfft's one header only as a part of gemmi-dev.
pocketfft=${POCKETFFT_HEADERS:-/usr/include/gemmi/third_party}
export ZIG_GLOBAL_CACHE_DIR=$cache/zig ZIG_LOCAL_CACHE_DIR=$cache/zig

# The platform part of a binary's name, and the Zig target that makes its minimum version true.
declare -A targets=(
  [linux-2.17-x86_64]=x86_64-linux-gnu.2.17
  [linux-2.17-aarch64]=aarch64-linux-gnu.2.17
  [linux-2.17-armhf]=arm-linux-gnueabihf.2.17
  [osx-10.13-x86_64]=x86_64-macos.10.13
  [osx-11-arm64]=aarch64-macos.11.0
  [windows-7-x86_64]=x86_64-windows.win7-gnu
)

fail() {
  echo "error: $*" >&2
  exit 1
}

need_toolchain() {
  [[ -f $headers/plugin_interface/SC_InterfaceTable.h ]] ||
    fail "no SuperCollider headers in $headers: install supercollider-dev, or set SC_HEADERS"
  [[ -d $eigen/Eigen ]] || fail "no Eigen in $eigen: install libeigen3-dev, or set EIGEN_HEADERS"
  [[ -f $pocketfft/pocketfft_hdronly.h ]] || fail "no pocketfft in $pocketfft: install gemmi-dev, or set POCKETFFT_HEADERS"
  zig=${ZIG:-$("$scripts/conda-program" zig "$zig_version")}
  [[ $("$zig" version) == "$zig_version" ]] || fail "$zig is not Zig $zig_version"
}

# Everything is built for the oldest processor of its kind, but for the kernels that are chosen at run time.
cpu_for() {
  case $1:$2 in
    *x86_64:kernels/avx2.cpp | *x86_64:wide) echo x86_64+avx2+fma ;;
    *x86_64:*) echo x86_64 ;;
    *armhf:kernels/vector128.cpp | *armhf:wide) echo cortex_a8 ;;
    *armhf:*) echo arm1176jzf_s ;;
    *) echo baseline ;;
  esac
}

# compile PLATFORM FOLDER SERVER SOURCE...
compile() {
  local platform=$1 folder=$2 server=$3 source flags
  shift 3
  mkdir -p "$folder"
  for source; do
    [[ $source != kernels/avx2.cpp || $platform == *x86_64 ]] || continue
    flags=(-std=c++17 -O2 -g0 -DNDEBUG -fPIC -fvisibility=hidden -fno-exceptions -fno-rtti -fno-math-errno
      -ffp-contract=fast -fno-builtin -fno-stack-protector -ffunction-sections -Wall -Wextra -Werror)
    # Unwind tables would pull all of Zig's runtime library into the 32-bit ARM binary.
    [[ $platform != *armhf ]] || flags+=(-fno-unwind-tables -fno-asynchronous-unwind-tables)
    [[ $server != supernova ]] || flags+=(-DSUPERNOVA)
    [[ $source != kernels/scalar.cpp ]] || flags+=(-fno-vectorize -fno-slp-vectorize)
    "$zig" c++ -target "${targets[$platform]}" -mcpu="$(cpu_for "$platform" "$source")" "${flags[@]}" \
      -isystem "$headers/plugin_interface" -isystem "$headers/common" \
      -c "$source" -o "$folder/$(basename "$source" .cpp).o"
  done
}

# link_objects PLATFORM OUTPUT ARGUMENT...
# As C, because the code uses only the headers of the C++ library.
link_objects() {
  local platform=$1 output=$2
  shift 2
  "$zig" cc -target "${targets[$platform]}" -mcpu="$(cpu_for "$platform" link)" -O2 -s -o "$output" "$@"
}

# build_program PLATFORM FOLDER OUTPUT
# The plain objects are linked first, so that a function that both variants hold is taken from them.
build_program() {
  local platform=$1 folder=$2 output=$3 part built=() options=('-Wl,--gc-sections')
  local parts=(plain/main plain/transforms plain/filters plain/matrices)
  [[ $platform != *x86_64 && $platform != *armhf ]] || parts+=(wide/filters)
  [[ $platform != *x86_64 ]] || parts+=(wide/matrices)
  [[ $platform != osx* ]] || options=('-Wl,-dead_strip')
  mkdir -p "$folder"/{plain,wide}
  for part in "${parts[@]}"; do
    built+=("$folder/$part.o")
    "$zig" c++ -target "${targets[$platform]}" -mcpu="$(cpu_for "$platform" "${part%/*}")" -std=c++17 -O2 -g0 -DNDEBUG \
      -fvisibility=hidden -fno-math-errno -ffp-contract=fast -ffunction-sections -Wall -Wextra -Werror \
      -DVARIANT="${part%/*}" -isystem "$eigen" -isystem "$pocketfft" -c "program/${part#*/}.cpp" -o "$folder/$part.o"
  done
  "$zig" c++ -target "${targets[$platform]}" -mcpu="$(cpu_for "$platform" link)" -O2 -s "${options[@]}" -o "$output" "${built[@]}"
}
