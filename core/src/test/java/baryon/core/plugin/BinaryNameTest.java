package baryon.core.plugin;

import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.resolver.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryNameTest {
    private static Target target(Os os, String system, Architecture architecture, String supercollider) {
        return new Target(os, Version.lenient(system), architecture, Version.lenient(supercollider));
    }

    @ParameterizedTest
    @CsvSource({
        "new_quark_ugens-0.9-scsynth-3.13a-osx-14-arm64.scx, new_quark_ugens 0.9 scsynth 3.13a osx 14 arm64 true",
        "sc3-plugins-3.13.0-rc1-supernova-3.13.0-rc-1-linux-2.17-aarch64.so, sc3-plugins 3.13.0-rc1 supernova 3.13.0-rc-1 linux 2.17 arm64 true",
        "tb-303-1.0-2-scsynth-3.9-MacOS-10.15-universal.scx, tb-303 1.0-2 scsynth 3.9 osx 10.15 universal true",
        "linux-scsynth-v2-scsynth-3.14-windows-10-amd64.scx, linux-scsynth v2 scsynth 3.14 windows 10 x86_64 true",
        "tool-1-sclang-3.13-linux-2.31-x86-64, tool 1 sclang 3.13 linux 2.31 x86_64 false",
        "tool-1.0-sclang-3.13-win-10-x64.exe, tool 1.0 sclang 3.13 windows 10 x86_64 false"
    })
    void namesAreReadWithTheirHyphensAndAliases(String fileName, String parts) {
        BinaryName name = BinaryName.parse(fileName);
        assertThat(List.of(
                        name.name(),
                        name.version(),
                        name.runtime(),
                        name.runtimeVersion(),
                        name.os(),
                        name.osVersion(),
                        name.architecture(),
                        name.isPlugin()))
                .map(Object::toString)
                .containsExactly(parts.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Half.so",
                "1.0-scsynth-3.13-linux-2.17-x86_64.so",
                "a-b-scsynth-3.13-linux-2.17-x86_64.so",
                "a-1-sclang-3.13-linux-2.17-x86_64.so",
                "a-1-scsynth-new-linux-2.17-x86_64.so",
                "a-1-scsynth-3.13-beos-5-x86.so",
                "a-1-scsynth-3.13-linux-2.17-z80.so",
                "../a-1-scsynth-3.13-linux-2.17-x86.so",
                "a--1-scsynth-3-linux-2-x86.so"
            })
    void otherNamesAreNone(String fileName) {
        assertThat(BinaryName.parse(fileName)).isNull();
    }

    @Test
    void whateverIsReadFromRandomWordsAddsUpToTheNameAgain() {
        String[] words = {
            "a",
            "",
            "1",
            "v",
            "1.0",
            "99999999999999.1",
            "3.15",
            "scsynth",
            "sclang",
            "linux",
            "osx",
            "x86",
            "64",
            ".",
            "é",
            "arm64.so"
        };
        Random random = new Random(7);
        Target target = target(Os.LINUX, "2.36", Architecture.ARM64, "3.13.0");
        List<BinaryName> read = new ArrayList<>();
        for (int round = 0; round < 30_000; round++) {
            List<String> parts = new ArrayList<>(List.of("a-1.0-scsynth-3.13-linux-2.17-arm64.so".split("-")));
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                parts.add(random.nextInt(parts.size() + 1), words[random.nextInt(words.length)]);
                if (random.nextBoolean()) {
                    parts.remove(random.nextInt(parts.size()));
                }
            }
            BinaryName name = BinaryName.parse(String.join("-", parts));
            if (name != null) {
                assertThat(name.fileName())
                        .startsWith(String.join(
                                "-",
                                name.name(),
                                name.version(),
                                name.runtime(),
                                name.runtimeVersion(),
                                name.os().toString(),
                                name.osVersion()));
                read.add(name);
            }
        }
        List<BinaryName> chosen = Binaries.choose(read, target);
        Collections.shuffle(read, random);
        assertThat(Binaries.choose(read, target)).hasSizeGreaterThan(10).isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource({
        "scsynth-3.9-linux-2.17-x86_64.so, 3.14.1, ",
        "scsynth-3.13a-linux-2.36-amd64.so, 3.13.0-rc1, ",
        "scsynth-3.15-linux-2.17-x86_64.scx, 3.15.0-dev, ",
        "scsynth-3.14-linux-2.17-x86_64.so, unknown, ",
        "sclang-3.9-linux-2.17-x86_64, 3.15.0, ",
        "scsynth-3.14-linux-2.17-x86_64.so, 3.13.0, needs SuperCollider 3.14",
        "scsynth-3.13-linux-2.17-x86_64.so, 3.15.0, another plugin API",
        "scsynth-3.8-linux-2.17-x86_64.so, 3.13.0, another plugin API",
        "scsynth-3.15-linux-2.17-x86_64.so, 3.15.0, end in .scx",
        "scsynth-3.13-linux-2.4-x86_64.scx, 3.13.0, end in .so",
        "scsynth-3.13-linux-2.38-x86_64.so, 3.13.0, glibc 2.38",
        "scsynth-3.13-linux-2.17-arm64.so, 3.13.0, the server is x86_64",
        "scsynth-3.13-osx-11-x86_64.scx, 3.13.0, it is for osx"
    })
    void aMisfitSaysWhy(String ending, String supercollider, String why) {
        String misfit = Binaries.misfit(
                BinaryName.parse("a-1-" + ending), target(Os.LINUX, "2.36", Architecture.X86_64, supercollider));
        if (why == null) {
            assertThat(misfit).isNull();
        } else {
            assertThat(misfit).contains(why);
        }
    }

    @Test
    void theBestThatFitsIsChosenForEachNameAndRuntime() {
        List<BinaryName> offered = Stream.of(
                        "a-1.9-scsynth-3.13-osx-14-arm64.scx",
                        "a-1.10-scsynth-3.9-osx-11-arm64.scx",
                        "a-1.10-scsynth-3.12-osx-11-universal.scx",
                        "a-1.10-scsynth-3.12-osx-11-arm64.scx",
                        "a-1.10-beta-scsynth-3.13-osx-11-arm64.scx",
                        "a-2.0-scsynth-3.13-osx-15-arm64.scx",
                        "a-1.0-supernova-3.13-osx-11-universal.scx",
                        "b-1.0-scsynth-3.13-osx-11-x86_64.scx")
                .map(BinaryName::parse)
                .toList();
        assertThat(Binaries.choose(offered, target(Os.OSX, "14.2", Architecture.ARM64, "3.13.0")))
                .map(BinaryName::fileName)
                .containsExactly("a-1.10-scsynth-3.12-osx-11-arm64.scx", "a-1.0-supernova-3.13-osx-11-universal.scx");
    }

    @Test
    void aPlatformCoversItsOwnAndUniversalBinaries() {
        BinaryName universal = BinaryName.parse("a-1-scsynth-3.13-osx-11-universal.scx");
        assertThat(List.of("all", "macos-aarch64", "osx-x86-64", "osx-x86", "linux-arm64"))
                .map(text -> PlatformChoice.parse(text).covers(universal))
                .containsExactly(true, true, true, false, false);
        assertFails(ExitCode.USAGE, () -> PlatformChoice.parse("amiga")).contains("amiga", "osx-arm64");
    }
}
