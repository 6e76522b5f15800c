package baryon.core.supercollider.testrun;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class TestRunTest {
    @TempDir
    Path root;

    private Path folder;
    private final List<TestResult> heard = new ArrayList<>();

    @BeforeEach
    void configure() {
        folder = root.resolve("my \"é\" #1");
        Sandbox.write(folder, "Classes/Lucid.sc", "Lucid { *fail { nil.noSuchMethod; ^1 } }");
        Sandbox.write(root, "conf.yaml", "includePaths: ['" + folder + "']\nexcludePaths: ['" + folder + "/Tests']\n");
    }

    private List<String> run(String filter, int seconds) throws IOException {
        TestReport report = new TestRun(Sandbox.host(root), Path.of("sclang"), root.resolve("conf.yaml"))
                .run(folder, filter, Duration.ofSeconds(seconds), heard::add);
        assertThat(report.results()).isEqualTo(heard);
        return heard.stream()
                .map(result -> result.name() + " " + result.outcome())
                .toList();
    }

    private String messageOf(String name) {
        return heard.stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow()
                .message();
    }

    @Test
    void eachMethodGetsItsOwnOutcome() throws IOException {
        Sandbox.write(folder, "Tests/TestLucid.sc", """
                TestLucid : UnitTest {
                    test_passes { this.assertEquals(1, 1); this.assertException({ Lucid.fail }, Error) }
                    test_fails { this.assertEquals(1, 2, "café <&>"); UnitTest.reset }
                    test_throws { Lucid.fail }
                    test_throwsSymbol { \\oops.throw }
                    test_throwsInStream { Routine { Lucid.fail }.next }
                    test_waits { var done = false; fork { 0.02.wait; done = true }; this.wait({ done }); this.assert(done) }
                    test_failsLate { fork { 0.05.wait; this.assert(false) } }
                    test_throwsForked { fork { 0.05.wait; Lucid.fail } }
                    test_throwsDeferred { { Lucid.fail }.defer(0) }
                    test_throwsOnAppClock { { 0.01.wait; Lucid.fail }.fork(AppClock); 0.05.wait }
                    test_exits { 0.exit }
                    test_stopsItsLoop { fork { loop { 100.wait } }.stop; Pbind(\\type, \\rest).play.stop }
                    test_last { this.assert(true) }
                    notATest { Lucid.fail }
                }
                """);
        assertThat(run(null, 30))
                .containsExactly(
                        "test_passes PASSED",
                        "test_fails FAILED",
                        "test_throws ERROR",
                        "test_throwsSymbol ERROR",
                        "test_throwsInStream ERROR",
                        "test_waits PASSED",
                        "test_failsLate FAILED",
                        "test_throwsForked ERROR",
                        "test_throwsDeferred ERROR",
                        "test_throwsOnAppClock ERROR",
                        "test_exits ERROR",
                        "test_stopsItsLoop PASSED",
                        "test_last PASSED");
        assertThat(messageOf("test_fails")).contains("café <&>", "Should be:");
        assertThat(messageOf("test_throws")).contains("noSuchMethod", "in Meta_Lucid:fail");
    }

    @Test
    void eachScriptGetsItsOwnOutcome() throws IOException {
        Sandbox.write(
                folder.resolve("tests"),
                "a.scd",
                "0.01.wait; UnitTest.new.assertEquals(\"deep/data.txt\".resolveRelative.load, 7)",
                "b.scd",
                "UnitTest.new.assert(false, \"no\"); 0.exit",
                "c.scd",
                "1 + ;",
                "d.scd",
                "var go = Condition.new; fork { go.hang; Lucid.fail }; \"sleep 0.1\".unixCmd { go.unhang }",
                "deep/data.txt",
                "7",
                "deep/e.SCD",
                "fork { loop { 0.01.wait } }; fork { 0.02.wait; 0.exit }",
                "f.scd",
                "3.exit",
                "g.scd",
                "{ |test| test.assert(false) }",
                "h.scd",
                "",
                "._h.scd",
                "1 + ;",
                "ignore/helper.scd",
                "1 + ;");
        Files.writeString(folder.resolve("tests/i.scd"), "UnitTest.new.assertEquals(\"é\".size, 2)\r\n", UTF_16);
        assertThat(run(null, 30))
                .containsExactly(
                        "a.scd PASSED",
                        "b.scd FAILED",
                        "c.scd ERROR",
                        "d.scd ERROR",
                        "deep/e.SCD PASSED",
                        "f.scd ERROR",
                        "g.scd FAILED",
                        "h.scd PASSED",
                        "i.scd PASSED");
        assertThat(messageOf("c.scd")).contains("syntax error", "line 1");
    }

    @Test
    void whatAScriptLeavesBehindFailsNoOther() throws IOException {
        Sandbox.write(folder, "Tests/a.scd", "fork { 0.05.wait; Lucid.fail }; 0.exit", "Tests/b.scd", "0.2.wait");
        assertThat(run(null, 30)).containsExactly("a.scd PASSED", "b.scd PASSED");
    }

    @Test
    void fixturesRunInOrderAndTearDownFollowsAnError() throws IOException {
        Sandbox.write(folder, "Tests/Tests.sc", """
                TestA : UnitTest {
                    classvar <log = "";
                    *setUpClass { 0.01.wait; log = log ++ "(" }
                    *tearDownClass { log = log ++ ")" }
                    setUp { log = log ++ "[" }
                    tearDown { log = log ++ "]" }
                    test_one { log = log ++ 1; Lucid.fail }
                    test_two { log = log ++ 2 }
                }
                TestB : UnitTest { *setUpClass { Lucid.fail } test_three { } }
                TestC : UnitTest { test_log { this.assertEquals(TestA.log, "([1][2])") } }
                TestNothing : UnitTest { }
                """);
        assertThat(run(null, 30))
                .containsExactly("test_one ERROR", "test_two PASSED", "test_three ERROR", "test_log PASSED");
    }

    @Test
    void theRestRunAfterATestHangsOrCrashes() throws IOException {
        Sandbox.write(folder, "Tests/TestLucid.sc", """
                TestLucid : UnitTest {
                    test_spins { "spinning".postln; inf.do { } }
                    test_crashes { ("kill -9" + thisProcess.pid).systemCmd }
                    test_hangs { Condition.new.hang }
                    test_leavesALoop { fork { loop { 0.1.wait } } }
                }
                """);
        assertThat(run(null, 2))
                .containsExactly(
                        "test_spins TIMED_OUT",
                        "test_crashes ERROR",
                        "test_hangs TIMED_OUT",
                        "test_leavesALoop PASSED");
        assertThat(messageOf("test_spins")).contains("within 2 s", "spinning");
    }

    @Test
    void onlyTheMatchingTestsOfThePackageRunAndNoStartupFile() throws IOException {
        Sandbox.write(root, "home/.config/SuperCollider/startup.scd", "inf.do { }");
        Sandbox.write(
                folder,
                "Tests/TestLucid.sc",
                "TestLucid : UnitTest { test_one { } test_other { } test_two { } }",
                "Tests/lucid.scd",
                "1",
                "TestsOld/TestOldLucid.sc",
                "TestOldLucid : UnitTest { test_old { } }");
        assertThat(run("LUCID: test_o", 30)).containsExactly("test_one PASSED", "test_other PASSED");
    }

    @Test
    void aPackageWithoutTestsHasAnEmptyReport() throws IOException {
        assertThat(run(null, 30)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"test_it { this.assert(; }", "*initClass { Lucid.fail; ^1 }"})
    void aBrokenLibraryIsToldInSclangsWords(String method) {
        Sandbox.write(folder, "Tests/TestLucid.sc", "TestLucid : UnitTest { " + method + " }");
        assertThatExceptionOfType(BaryonException.class)
                .isThrownBy(() -> run(null, 30))
                .satisfies(failure -> {
                    assertThat(failure.code()).isEqualTo(ExitCode.CLASS_LIBRARY);
                    assertThat(String.join("\n", failure.reasons())).contains("ERROR", "TestLucid");
                });
    }
}
