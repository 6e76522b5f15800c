package baryon.core.release.internal;

import baryon.core.classes.ClassUses;
import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.project.Project;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Places;
import baryon.core.supercollider.Scratch;
import baryon.core.supercollider.testrun.Outcome;
import baryon.core.supercollider.testrun.TestReport;
import baryon.core.supercollider.testrun.TestResult;
import baryon.core.supercollider.testrun.TestRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries an installed copy of a package in an sclang that has nothing else: once to inspect it, once for its tests. */
final class ReleaseTrial {
    /** Every SuperCollider has these, but compiles them only in the IDE or on one platform. */
    private static final Set<String> SOMETIMES_COMPILED =
            Set.of("Document", "ScIDE", "OSXPlatform", "WindowsPlatform", "LinuxPlatform");

    /** Code that has a class's name as a symbol can ask whether it is there. */
    private static final Pattern SYMBOL = Pattern.compile("(?<=[\\\\'])[A-Z]\\w*");

    private static final Duration INSPECTION_LIMIT = Duration.ofMinutes(5);
    private static final int MOST_SHOWN = 10;

    private final Host host;
    private final Scratch scratch;
    private final Path folder;
    private final TestRun sclang;

    /** @param needsPlugins whether the package depends on the machine's sc3-plugins */
    ReleaseTrial(
            Host host,
            Scratch scratch,
            Project copy,
            Path program,
            @Nullable Installation installation,
            boolean needsPlugins)
            throws IOException {
        this.host = host;
        this.scratch = scratch;
        this.folder = copy.folder();
        LanguageConfig configuration = LanguageConfig.read(copy.isolatedConfiguration());
        List<String> excluded = new ArrayList<>(configuration.excludePaths());
        hide(Places.of(host).userExtensions(), needsPlugins ? 2 : 0, excluded);
        if (installation != null) {
            hide(installation.systemExtensions(), needsPlugins ? 2 : 0, excluded);
        }
        Path alone = scratch.write(
                "alone.yaml",
                LanguageConfig.plain(configuration.includePaths(), excluded, configuration.excludeDefaultPaths()));
        this.sclang = new TestRun(host.in(folder), program, alone);
    }

    /** Excludes a folder, but for sc3-plugins down to this depth. */
    private static void hide(Path path, int depth, List<String> excluded) throws IOException {
        if (Disk.name(path).toLowerCase(Locale.ROOT).replace("-", "").startsWith("sc3plugins")) {
            return;
        }
        if (depth == 0 || !Files.isDirectory(path)) {
            excluded.add(path.toString());
            return;
        }
        for (Path entry : Disk.list(path)) {
            hide(entry, depth - 1, excluded);
        }
    }

    /** Compiles the classes, looks for those that they use, renders the help and reads the .quark file. */
    void inspect(String quarkFile) throws IOException {
        List<String> paths;
        try (Stream<Path> walk = Files.walk(folder)) {
            paths = walk.filter(Files::isRegularFile)
                    .map(file -> Disk.below(folder, file))
                    .sorted()
                    .toList();
        }
        Map<String, String> checks = new LinkedHashMap<>();
        checks.put("classes", call("classes", uses(paths)));
        checks.put(quarkFile, call("quark", Code.string(folder.resolve(quarkFile))));
        for (String path : paths) {
            if (path.endsWith(".schelp") && ("/" + path).contains("/HelpSource/") && !path.matches("(.*/)?\\..*")) {
                checks.put(path, call("help", Code.strings(List.of(folder.resolve(path), scratch.folder()))));
            }
        }
        Path inspection = scratch.folder().resolve("inspection");
        scratch.write("inspection/Tests/BaryonInspection.sc", Code.resource(ReleaseTrial.class, "BaryonInspection.sc"));
        List<String> subjects = List.copyOf(checks.keySet());
        for (int i = 0; i < subjects.size(); i++) {
            scratch.write("inspection/Tests/" + (100_000 + i) + ".scd", String.valueOf(checks.get(subjects.get(i))));
        }
        List<TestResult> results =
                sclang.run(inspection, null, INSPECTION_LIMIT, result -> {}).results();
        if (results.get(0).outcome() != Outcome.PASSED) {
            throw failure(
                            "it uses classes that neither SuperCollider nor its dependencies define",
                            results.subList(0, 1))
                    .hint("add what it needs with `baryon add --for .`; for a class that is optional, ask"
                            + " `\\Name.asClass.notNil` before using it");
        }
        if (results.get(1).outcome() != Outcome.PASSED) {
            throw failure("sclang cannot read " + quarkFile, results.subList(1, 2));
        }
        if (new TestReport(results).failed() > 0) {
            throw failure("its help does not render", results).hint("mend those pages, and commit them");
        }
    }

    private static String call(String check, String argument) {
        return "BaryonInspection." + check + "(" + argument + ")";
    }

    /** As sclang code: each class that the package cannot do without, and where it is first named. */
    private String uses(List<String> paths) throws IOException {
        Map<String, String> places = new LinkedHashMap<>();
        Set<String> optional = new HashSet<>(SOMETIMES_COMPILED);
        for (String path : paths) {
            if (CompileRules.isCompiled(path, host.os())) {
                byte[] source = Files.readAllBytes(folder.resolve(path));
                ClassUses.of(source).forEach((name, line) -> places.putIfAbsent(name, path + ":" + line));
                SYMBOL.matcher(ClassUses.text(source))
                        .results()
                        .map(MatchResult::group)
                        .forEach(optional::add);
            }
        }
        places.keySet().removeAll(optional);
        // A literal array, since a function may hold only 256 other constants.
        return "#"
                + Code.strings(places.entrySet().stream()
                        .map(use -> use.getKey() + " " + use.getValue())
                        .toList());
    }

    /** Gives how many tests passed, which is all of them. */
    int test(Duration timeout) throws IOException {
        if (Disk.list(folder).stream().noneMatch(entry -> Disk.name(entry).equalsIgnoreCase("Tests"))) {
            return 0;
        }
        TestReport report = sclang.run(folder, null, timeout, result -> {});
        if (report.failed() > 0) {
            List<String> reasons = new ArrayList<>();
            for (TestResult result : failed(report.results())) {
                reasons.add(result.suite() + ": " + result.name());
                result.message().lines().forEach(line -> reasons.add("    " + line));
            }
            throw new BaryonException(
                            ExitCode.FAILURE,
                            report.failed() + " of its " + report.results().size() + " tests did not pass")
                    .because(reasons)
                    .hint(
                            "see them with `baryon test`; one that passes there needs something that is not committed or declared")
                    .hint("a script that is meant to be run by hand belongs in Tests/ignore/");
        }
        return report.passed();
    }

    private static List<TestResult> failed(List<TestResult> results) {
        return results.stream()
                .filter(result -> result.outcome() != Outcome.PASSED)
                .limit(MOST_SHOWN)
                .toList();
    }

    private static BaryonException failure(String message, List<TestResult> results) {
        return new BaryonException(ExitCode.FAILURE, message)
                .because(failed(results).stream()
                        .flatMap(result -> result.message().lines())
                        .filter(line -> !line.isBlank() && !line.equals("Output:"))
                        .toList());
    }
}
