# shellcheck shell=sh
# Whether the checkout at $1 has been built since a source last changed, came or went.
is_fresh() {
  [ -f "$1/target/baryon/built" ] &&
    [ -z "$(find "$1/pom.xml" "$1"/*/pom.xml "$1"/*/src/main "$1"/quarks/Baryon*/* "$1"/quarks/release[d] \
      "$1/dist/windows/baryon.exe" -newer "$1/target/baryon/built" ! -name baryon.lock ! -name sclang_conf.yaml -print 2>/dev/null)" ]
}
