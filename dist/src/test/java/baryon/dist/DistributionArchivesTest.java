package baryon.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Nginx;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks each archive outside the checkout and does the main job with it, as a user would. */
class DistributionArchivesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("baryon.checkout"));

    @TempDir
    Path root;

    private Map<String, String> environment;

    @BeforeEach
    void makeHome() {
        environment = new HashMap<>(Sandbox.host(root).environment());
        environment.put(
                "BARYON_QUARKS_DIRECTORY",
                Sandbox.write(root, "directory.txt", "")
                        .resolve("directory.txt")
                        .toString());
        Sandbox.write(
                root, "piece/det.scd", "(\"det\" + Matrix.with([[4, 7], [2, 6]]).det.round.asInteger).postln; 0.exit;");
    }

    /** The launchers let Java pass over an option that it does not know, so a misspelt one would go unseen. */
    @Test
    void javaKnowsEachOfItsOptions() throws Exception {
        List<String> command = new ArrayList<>(Files.readAllLines(CHECKOUT.resolve("target/baryon/lib/java.options")));
        assertThat(command.remove("-XX:+IgnoreUnrecognizedVMOptions")).isTrue();
        command.add(0, System.getProperty("java.home") + "/bin/java");
        command.add("-version");
        assertThat(run(command.toArray(String[]::new)))
                .doesNotContainIgnoringCase("warning")
                .doesNotContainIgnoringCase("error");
    }

    /** The first {@code equals} or {@code hashCode} of a record has Java write classes, for a tenth of such a command. */
    @Test
    void everydayCommandsCompareNoRecords() throws Exception {
        new GitFixture(root.resolve("Old")).commit("Old.quark", "(version: 1.0)", "Old.sc", "Old {}");
        Sandbox.write(root, "directory.txt", "Old=" + root.resolve("Old").toUri());
        new RegistryFixture(root.resolve("registry")).release("Leaf", "1.0.0", Map.of(), "Leaf.sc", "Leaf {}");
        environment.put("BARYON_REGISTRIES", root.resolve("registry").toString());
        environment.put("JAVA_TOOL_OPTIONS", "-Djava.lang.invoke.MethodHandle.TRACE_METHOD_LINKAGE=true");
        String baryon = unpack(".zip", "tools").resolve("baryon").toString();
        for (String line :
                List.of("add Leaf Old", "update", "search old", "list", "add --global ../registry/files/Leaf*.zip")) {
            assertThat(run("sh", "-c", "cd piece && \"$0\" " + line, baryon).lines())
                    .as(line)
                    .anyMatch(said -> said.startsWith("linkCallSite"))
                    .noneMatch(said -> said.matches("linkCallSite baryon.*ObjectMethods.*"));
        }
    }

    @Test
    void theZipRunsThroughALinkUnderTheCLocaleAndAfterAMove() throws Exception {
        Path app = unpack(".zip", "Zoë's \"tools\"");
        Path link = Files.createSymbolicLink(root.resolve("baryon"), root.relativize(app.resolve("baryon")));
        environment.put("LANG", "C");
        String ended = run("sh", "-c", "echo $$").strip();
        Path ofAKilledStart = Files.createFile(app.resolve("lib/classes." + ended + ".jsa"));
        doTheMainJob(link);
        assertThat(ofAKilledStart).doesNotExist();

        Path moved = Files.move(app, root.resolve("moved"));
        run(moved.resolve("baryon").toString(), "--version");
        // With this option, Java refuses to start from an archive that was made for the old place.
        environment.put("JAVA_TOOL_OPTIONS", "-Xshare:on");
        assertThat(run(moved.resolve("baryon").toString(), "-C", "piece", "list"))
                .contains("BaryonMath");
        assertThat(Files.size(moved.resolve("lib/classes.jsa")))
                .as("the class-data archive")
                .isGreaterThan(1 << 20);
    }

    @Test
    void theSelfContainedArchiveNeedsNeitherJavaNorGit() throws Exception {
        Path baryon = unpack(".tar.gz", "tools").resolve("baryon");
        new GitFixture(root.resolve("git/Old")).commit("Old.quark", "(version: 1.0)", "Old.sc", "Old {}");
        new RegistryFixture(root.resolve("registry")).release("Leaf", "1.0.0", Map.of(), "Leaf.sc", "Leaf {}");
        Path bin = Files.createDirectory(root.resolve("bin"));
        for (String tool : List.of("sclang", "scsynth", "mkdir", "mv", "rm", "touch")) {
            Files.createSymbolicLink(
                    bin.resolve(tool),
                    Path.of(run("sh", "-c", "command -v " + tool).strip()));
        }
        environment.put("PATH", bin.toString());
        doTheMainJob(baryon);
        assertThat(baryon.resolveSibling("runtime/release")).content().contains("JAVA_VERSION=\"25");
        assertThat(run(
                        baryon.resolveSibling("runtime/bin/java").toString(),
                        "-Xlog:cds,aot",
                        "-XX:+UseSerialGC",
                        "-XX:SharedArchiveFile=" + baryon.resolveSibling("lib/classes.jsa"),
                        "-cp",
                        baryon.resolveSibling("lib/baryon.jar").toString(),
                        "-version"))
                .contains("Using AOT-linked classes: true");
        String maven = "maven+" + root.resolve("m2").toUri();
        run(baryon.toString(), "-C", "Reed", "init", "--package");
        run(baryon.toString(), "-C", "Reed", "publish", maven);
        // Newer Javas warn of what libraries do.
        assertThat(run(baryon.toString(), "-C", "piece", "add", "Reed", "--repo", maven))
                .doesNotContain("WARNING");

        try (GitHttpServer server = new GitHttpServer(root)) {
            run(baryon.toString(), "-C", "piece", "add", server.gitUrl("git/Old"));
        }
        try (Nginx nginx = new Nginx(Files.createDirectory(root.resolve("nginx")))) {
            Disk.copy(root.resolve("registry"), nginx.folder());
            environment.put("SSL_CERT_FILE", nginx.certificate().toString());
            environment.put("BARYON_CREDENTIALS", nginx.authority() + "=" + Nginx.USER + ":" + Nginx.PASSWORD);
            run(baryon.toString(), "-C", "piece", "add", "Leaf", "--repo", nginx.url());
        }
        assertThat(run(baryon.toString(), "-C", "piece", "list"))
                .containsPattern("Leaf .* installed\nOld .* installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {".zip", ".tar.gz"})
    void eachHoldsLicencesCompletionAndAManPage(String ending) throws Exception {
        Path app = unpack(ending, "tools");
        assertThat(Disk.list(app.resolve("licenses")))
                .allSatisfy(library -> assertThat(library).isNotEmptyDirectory())
                .map(Disk::name)
                .anyMatch(name -> name.startsWith("picocli"))
                .anyMatch(name -> name.startsWith("org.eclipse.jgit"));
        assertThat(app.resolve("share/completions/baryon.bash")).content().contains("--no-install");
        assertThat(app.resolve("Install.scd")).hasSameBinaryContentAs(CHECKOUT.resolve("quarks/Install.scd"));
        assertThat(app.resolve("baryon.cmd")).content().contains("\r\n");
        assertThat(run(
                        "groff",
                        "-man",
                        "-Tascii",
                        "-ww",
                        "-P-cbou",
                        app.resolve("share/man/man1/baryon.1").toString()))
                .contains("baryon add SuperDirt", "--locked", "7 the class library")
                .doesNotContain("warning:");
    }

    @Test
    void aJavaThatDoesNotStartIsNamedAndLeavesNoTrace() throws Exception {
        Path app = unpack(".zip", "tools");
        Sandbox.write(root, "stub/bin/java", "#!/bin/sh\necho Unable to locate a Java Runtime. >&2; exit 1");
        assertThat(root.resolve("stub/bin/java").toFile().setExecutable(true)).isTrue();
        environment.put("JAVA_HOME", root.resolve("stub").toString());
        assertThat(run("sh", "-c", "! \"$0\" --version", app.resolve("baryon").toString()))
                .contains("error: Baryon needs Java 17", "Unable to locate", "hint: use the archive");
        assertThat(app.resolve("lib/classes.jsa")).doesNotExist();
    }

    @Test
    void aRuntimeForAnotherPlatformIsRefused() throws Exception {
        Path runtime = unpack(".tar.gz", "tools").resolve("runtime");
        assertThatThrownBy(() -> JavaRuntime.prepare(runtime, ArchivePlatform.named("osx-aarch64"), root))
                .hasMessageContaining("holds no Java for macos-arm64, but one for");
    }

    private void doTheMainJob(Path baryon) throws Exception {
        assertThat(run(baryon.toString(), "-C", "piece", "add", "BaryonMath")).contains(" + BaryonMath");
        assertThat(run(baryon.toString(), "-C", "piece", "run", "det.scd")).contains("det 10");
    }

    private Path unpack(String ending, String folder) throws Exception {
        Path archive = Disk.list(CHECKOUT.resolve("target")).stream()
                .filter(file ->
                        Disk.name(file).matches("baryon-[\\d.]+(\\.zip|-" + ArchivePlatform.of(Host.current()) + ".*)"))
                .filter(file -> Disk.name(file).endsWith(ending))
                .max(Comparator.comparing(file -> file.toFile().lastModified()))
                .orElseThrow();
        Path place = Files.createDirectory(root.resolve(folder));
        if (ending.equals(".zip")) {
            run("unzip", "-q", archive.toString(), "-d", place.toString());
        } else {
            run("tar", "xzf", archive.toString(), "-C", place.toString());
        }
        return Disk.list(place).get(0);
    }

    private String run(String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.redirectInput(new File("/dev/null")).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", List.of(command), output).isZero();
        return output;
    }
}
