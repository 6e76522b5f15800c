package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.terminal.Streams;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.testing.GitFixture;
import baryon.core.testing.RealSclang;
import baryon.core.testing.RegistryFixture;
import baryon.core.testing.Sandbox;
import baryon.core.yaml.YamlScalars;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A throwaway home, registry, quarks directory and project, and the real command run against them. */
abstract class World {
    /** What a command printed. The throwaway folder reads as {@code ROOT}. */
    record Output(int status, String out, String err) {}

    Path root;
    Path project;
    Path home;
    Path directory;
    RegistryFixture registry;
    Map<String, String> environment;
    Os os = Os.LINUX;
    /** Where /usr and /Applications are looked for. */
    Path systemRoot = Host.current().root();

    private final Map<String, GitFixture> repositories = new HashMap<>();

    @BeforeEach
    void makeWorld(@TempDir Path temporary) throws IOException {
        root = temporary.toRealPath();
        home = root.resolve("home");
        project = Files.createDirectories(root.resolve("project"));
        directory = Sandbox.write(root, "directory.txt", "").resolve("directory.txt");
        registry = new RegistryFixture(root.resolve("registry"));
        environment = new HashMap<>(Sandbox.host(root).environment());
        settings();
    }

    /** Writes the global settings: the local sources, then these lines, which may replace them. */
    void settings(String... lines) {
        Map<String, String> byKey = new LinkedHashMap<>();
        byKey.put(
                "registries",
                "registries: [" + YamlScalars.write(registry.folder().toString()) + "]");
        byKey.put("quarks_directory", "quarks_directory: " + YamlScalars.write(directory.toString()));
        for (String line : lines) {
            byKey.put(line.substring(0, line.indexOf(':')), line);
        }
        Sandbox.write(host().baryonHome(), "baryon_settings.yaml", String.join("\n", byKey.values()) + "\n");
    }

    /** Forgets every cache. */
    void newMachine(String... settings) throws IOException {
        Disk.delete(host().baryonHome());
        settings(settings);
    }

    Host host() {
        Host real = Host.current();
        return new Host(os, real.osVersion(), real.javaArchitecture(), Map.copyOf(environment), project, systemRoot);
    }

    Path repository() {
        return host().baryonHome().resolve("repository");
    }

    /** A class whose {@code which} tells what was installed. */
    static String answering(String className, String answer) {
        return className + " { *which { ^\"" + answer + "\" } }\n";
    }

    /** Releases a package of one class. Its needs are given as name, range, name, range. */
    Path release(String name, String version, Object... needs) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (int i = 0; i < needs.length; i += 2) {
            byName.put((String) needs[i], needs[i + 1]);
        }
        return registry.release(name, version, byName, "Classes/" + name + ".sc", answering(name, version));
    }

    GitFixture git(String name) {
        return repositories.computeIfAbsent(
                name, key -> new GitFixture(root.resolve("git").resolve(key)));
    }

    /** Commits a quark of one class with these fields in its .quark file, and lists it in the directory. */
    String quark(String name, String answer, String fields, String... morePathsAndContents) {
        if (!repositories.containsKey(name)) {
            Sandbox.write(
                    root,
                    "directory.txt",
                    read(directory) + name + "=" + git(name).url() + "\n");
        }
        Sandbox.write(git(name).folder(), morePathsAndContents);
        return git(name)
                .commit(
                        name + ".quark",
                        "(name: \"" + name + "\", " + fields + ")\n",
                        "Classes/" + name + ".sc",
                        answering(name, answer));
    }

    /** Writes a manifest with these dependencies, each a YAML flow mapping. */
    void manifest(String... dependencies) {
        Sandbox.write(project, "baryon.yaml", "dependencies: [" + String.join(", ", dependencies) + "]\n");
    }

    /** Runs a command in this process, whatever comes of it. */
    Output attempt(String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false,
                false);
        int status = UpToDateFastPath.run(words, host(), streams);
        if (status == UpToDateFastPath.NOT_TAKEN) {
            status = new Baryon(host(), streams, null).run(List.of(words));
        }
        return new Output(status, portable(out), portable(err));
    }

    private String portable(ByteArrayOutputStream printed) {
        return printed.toString(StandardCharsets.UTF_8).replace(root.toString(), "ROOT");
    }

    /** Runs a command that must succeed. */
    Output baryon(String... words) {
        Output output = attempt(words);
        assertThat(output.status())
                .as("%s%n%s%s", List.of(words), output.out(), output.err())
                .isZero();
        return output;
    }

    /** Runs a command that must fail so and change nothing, and gives its message. */
    String refused(ExitCode code, String... words) {
        Map<String, String> before = state();
        Output output = attempt(words);
        assertThat(output.status())
                .as("%s%n%s%s", List.of(words), output.out(), output.err())
                .isEqualTo(code.status());
        assertThat(state()).isEqualTo(before);
        return output.err();
    }

    /** Runs the command in a process of its own, with these options for its JVM. */
    ProcessBuilder process(List<String> jvmOptions, String... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> new File(entry).getAbsolutePath())
                        .collect(Collectors.joining(File.pathSeparator))));
        command.addAll(jvmOptions);
        command.add(Main.class.getName());
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    /** The manifest, the lock and the configuration, of those that exist. */
    Map<String, String> state() {
        Map<String, String> files = new TreeMap<>();
        for (String name : List.of("baryon.yaml", "baryon.lock", "sclang_conf.yaml")) {
            if (Files.exists(project.resolve(name))) {
                files.put(name, read(project.resolve(name)));
            }
        }
        return files;
    }

    /** One field of every package in {@code list --json}, by name. */
    Map<String, String> listed(String field, String... flags) {
        List<String> words = new ArrayList<>(List.of("list", "--json"));
        words.addAll(List.of(flags));
        String json = baryon(words.toArray(new String[0])).out().replace("ROOT", root.toString());
        Map<String, String> values = new TreeMap<>();
        for (JsonElement element :
                JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("packages")) {
            JsonElement value = element.getAsJsonObject().get(field);
            values.put(
                    element.getAsJsonObject().get("name").getAsString(),
                    value.isJsonNull() ? null : value.getAsString());
        }
        return values;
    }

    Map<String, String> versions() {
        return listed("version");
    }

    Path folderOf(String name) {
        return Path.of(listed("path").get(name));
    }

    /** What an installed package's class would answer, read without starting sclang. */
    String which(String name) {
        String source = read(folderOf(name).resolve("Classes/" + name + ".sc"));
        return source.substring(source.indexOf('"') + 1, source.lastIndexOf('"'));
    }

    /** The value of an expression in a real sclang that is given the project's configuration and nothing else. */
    String sclang(String expression) {
        return RealSclang.evaluate(host(), project.resolve("sclang_conf.yaml"), expression);
    }

    /** The words of the last command that a message offers in backquotes, without {@code baryon}. */
    static String[] offered(String message) {
        int end = message.lastIndexOf('`');
        String command = message.substring(message.lastIndexOf('`', end - 1) + 1, end);
        return command.substring("baryon ".length()).replace("'", "").split(" ", -1);
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
