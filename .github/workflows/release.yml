# On a tag: builds Baryon once, gives it each system's own Java, does the main job there, and attaches the archives.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - run: mvn -B --no-transfer-progress -Dmaven.test.skip package
      - name: Index the quarks, and build again with that index
        run: |
          target_index=$PWD/target/quarks.index
          ./baryon index --save "$target_index"
          mvn -B --no-transfer-progress -Dmaven.test.skip package
          cmp "$target_index" target/baryon/registry/quarks.index
      - name: The tag names this version
        run: test -f "target/baryon-${GITHUB_REF_NAME#v}.zip"
      - uses: actions/upload-artifact@v4
        with:
          name: built
          path: |
            target/baryon
            dist/target/classes
      - uses: actions/upload-artifact@v4
        with:
          name: archive-any
          path: target/baryon-*.zip*

  archive:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: windows-x86_64, runner: windows-2025 }
          - { platform: macos-arm64, runner: macos-15 }
          - { platform: macos-x86_64, runner: macos-15-intel }
          - { platform: linux-x86_64, runner: ubuntu-24.04 }
          - { platform: linux-aarch64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
      - uses: actions/download-artifact@v4
        with:
          name: built
      - name: Assemble, with jlink
        env:
          CLASSPATH: target/baryon/lib/baryon.jar${{ runner.os == 'Windows' && ';' || ':' }}dist/target/classes
        run: java baryon.dist.DistributionArchives . "$PLATFORM" "$JAVA_HOME"
      - name: Install SuperCollider
        run: |
          case $RUNNER_OS in
            Windows) choco install --yes --no-progress supercollider ;;
            macOS) brew install --cask supercollider ;;
            Linux)
              sudo apt-get update
              sudo apt-get install -y --no-install-recommends supercollider-language supercollider-server
              ;;
          esac
      - name: Do the main job with the archive
        run: |
          mkdir unpacked
          if [ "$RUNNER_OS" = Windows ]; then
            7z x -ounpacked target/baryon-*.zip
            dist/main-job "$PWD"/unpacked/*/baryon.exe
          else
            tar -xzf target/baryon-*.tar.gz -C unpacked
            dist/main-job "$PWD"/unpacked/*/baryon
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: archive-${{ matrix.platform }}
          path: target/baryon-*-${{ matrix.platform }}.*

  release:
    needs: archive
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: archive-*
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          cat baryon-*.sha256 >SHA256SUMS
          rm baryon-*.sha256
          sha256sum --check SHA256SUMS
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber baryon-* SHA256SUMS
