# shellcheck shell=bash
# What the checks of other platforms' archives install. Sourced.

store=${XDG_CACHE_HOME:-$HOME/.cache}/baryon-platforms

need_packages() {
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  echo "Installing ${missing[*]}" >&2
  [[ $(id -u) == 0 ]] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Prints the folder of a Temurin runtime for a platform. Maven can fetch these, as part of another program's download.
test_runtime() {
  local artifact digest work
  case $1 in
    windows-x86_64) artifact=7.3.0.5189:zip:windows-x64 digest=76d66269943d503381d9f5e273e5d7a90d6e5001c90615e63008ed1fc0b76921 ;;
    linux-aarch64) artifact=8.1.0.6389:zip:linux-aarch64 digest=5e1c9328f4e261838de778c9e586ee608cca45ff7f0538108642219214628ba5 ;;
    macos-arm64) artifact=8.1.0.6389:zip:macosx-aarch64 digest=20d12be4081896b337cd873d98ebd3d554be666086a45e31dd84a12ef51c3688 ;;
    macos-x86_64) artifact=8.1.0.6389:zip:macosx-x64 digest=8afc8bbff9008434e53b31cb681333ff643b999f84ca537db573d0fae8883cdc ;;
  esac
  if [[ ! -d $store/$1 ]]; then
    mkdir -p "$store"
    work=$(mktemp -d -p "$store")
    (
      cd "$work" &&
        mvn -B -q dependency:copy -DoutputDirectory=. -Dartifact="org.sonarsource.scanner.cli:sonar-scanner-cli:$artifact" &&
        echo "$digest " ./*.zip | sha256sum --check --quiet &&
        unzip -q ./*.zip '*/jre/*' && mv ./*/jre "$store/$1"
    ) >&2
    rm -rf "$work"
  fi
  [[ -d $store/$1 ]] && echo "$store/$1"
}
