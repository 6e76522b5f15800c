package baryon.core.supercollider.testrun;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Launch;
import baryon.core.supercollider.Sclang;
import baryon.core.supercollider.Scratch;
import baryon.core.supercollider.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the .scd files and UnitTest classes of a package. All share one sclang until a test hangs or crashes it. */
public final class TestRun {
    /** How long the routines that a test method leaves behind are watched for failures. */
    private static final long GRACE_MILLIS = 3000;

    private final Host host;
    private final Path program;
    private final Path configuration;

    public TestRun(Host host, Path program, Path configuration) {
        this.host = host;
        this.program = program;
        this.configuration = host.workingDirectory().resolve(configuration);
    }

    /**
     * Tells the listener of each result as it comes.
     *
     * @param filter only tests whose {@code suite:name} holds this text, in any letter case
     * @param timeout for each test
     */
    public TestReport run(Path packageFolder, @Nullable String filter, Duration timeout, Consumer<TestResult> listener)
            throws IOException {
        Sclang.requireConfiguration(configuration);
        Launch launch = new Launch(host, program);
        launch.requireUsableFolder();
        List<TestFolder> folders = TestFolder.allOf(host.workingDirectory().resolve(packageFolder));
        List<TestResult> results = new ArrayList<>();
        try (Scratch scratch = Scratch.create(host)) {
            Path extended = configure(scratch, folders);
            String plan = Code.strings(folders.stream().map(TestFolder::path).toList()) + ", "
                    + scripts(scratch, folders) + ", "
                    + Code.string(filter == null ? "" : filter.replace(": ", ":")) + ", "
                    + Math.min(GRACE_MILLIS, timeout.toMillis() / 2) + " / 1000";
            boolean finished = false;
            while (!finished) {
                TestRunObserver observer = new TestRunObserver(timeout, listener.andThen(results::add));
                Path start = scratch.write(
                        "start.scd",
                        "BaryonTestRunner(" + Code.string(observer.mark()) + ", " + plan + ").runFrom(" + results.size()
                                + ")");
                ProcessBuilder command = launch.headless(List.of("-l", extended.toString(), start.toString()));
                try (Session session = Session.start(command.redirectErrorStream(true))) {
                    session.input().close();
                    finished = observer.follow(session);
                }
            }
        }
        return new TestReport(results);
    }

    /** The project's configuration, with the runner's classes and with the tests even where it leaves them out. */
    private Path configure(Scratch scratch, List<TestFolder> folders) throws IOException {
        scratch.write("classes/BaryonTestRunner.sc", Code.resource(TestRun.class, "BaryonTestRunner.sc"));
        scratch.write("classes/BaryonTestWork.sc", Code.resource(TestRun.class, "BaryonTestWork.sc"));
        scratch.write("classes/SystemOverwrites/overwrites.sc", Code.resource(TestRun.class, "overwrites.sc"));
        LanguageConfig project = LanguageConfig.read(configuration);
        List<String> includes = new ArrayList<>(project.includePaths());
        List<String> excludes = new ArrayList<>();
        for (String excluded : project.excludePaths()) {
            if (!isAmong(host.resolve(host.workingDirectory(), excluded), folders)) {
                excludes.add(excluded);
            }
        }
        folders.forEach(folder -> includes.add(folder.path().toString()));
        includes.add(scratch.folder().resolve("classes").toString());
        return scratch.write(
                "sclang_conf.yaml", LanguageConfig.plain(includes, excludes, project.excludeDefaultPaths()));
    }

    private static boolean isAmong(Path path, List<TestFolder> folders) throws IOException {
        for (TestFolder folder : folders) {
            if (Files.exists(path) && Files.isSameFile(path, folder.path())) {
                return true;
            }
        }
        return false;
    }

    private static String scripts(Scratch scratch, List<TestFolder> folders) throws IOException {
        StringJoiner scripts = new StringJoiner(", ", "[", "]");
        int count = 0;
        for (TestFolder folder : folders) {
            for (Path script : folder.scripts()) {
                Path copy = scratch.write("scripts/" + count++ + ".scd", Code.script(script) + "\n");
                scripts.add(Code.strings(
                        List.of(Disk.name(folder.path()), Disk.below(folder.path(), script), script, copy)));
            }
        }
        return scripts.toString();
    }
}
