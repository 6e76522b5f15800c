package baryon.dist;

import baryon.cli.Baryon;
import baryon.cli.terminal.Streams;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.Places;
import baryon.core.yaml.YamlScalars;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** Runs the everyday commands in a throwaway home, so that the JVM can list the classes that they load. */
public final class Rehearsal {
    private final Path root;
    private final Path bundled;
    private final Map<String, String> environment = new HashMap<>();

    private Rehearsal(Path root, Path bundled) {
        this.root = root;
        this.bundled = bundled;
    }

    /** Takes an empty folder and the bundled registry. */
    public static void main(String[] arguments) throws Exception {
        Path root = Path.of(arguments[0]);
        try (RehearsalServer stage = new RehearsalServer(root.resolve("served"))) {
            new Rehearsal(root, Path.of(arguments[1])).perform(stage);
        }
        greetOverTls();
    }

    private void perform(RehearsalServer stage) throws Exception {
        Path home = root.resolve("home");
        stage.commit("Near", "(name: \"Near\", version: 1.0, isCompatible: { 'Object'.asClass.notNil })");
        stage.commit("Far", "(name: \"Far\", version: \"1.0\", dependencies: [\"Near\"] ++ nil)");
        write("served/directory.txt", "Near=" + root.resolve("served/Near").toUri() + "\nFar=" + stage.url() + "Far\n");
        write(
                "home/.baryon/baryon_settings.yaml",
                "registries: ['" + stage.url() + "registry/']\nquarks_directory: '" + stage.url()
                        + "directory.txt'\nmirrors: {'https://example.invalid/': '" + stage.url() + "'}\n");
        environment.put("PATH", Objects.requireNonNullElse(Host.current().variable("PATH"), ""));
        for (String name : List.of("HOME", "USERPROFILE", "LOCALAPPDATA")) {
            environment.put(name, home.toString());
        }

        write("home/.local/share/SuperCollider/downloaded-quarks/quarks/directory.txt", "");
        run(0, "-C", "Lucid", "init", "--package");
        run(0, "-C", "Lucid", "publish", "../served/registry");
        String maven = "maven+" + root.resolve("m2").toUri();
        run(0, "-C", "Lucid", "publish", maven);
        run(0, "-C", "forged", "add", "Lucid", "--repo", maven, "--no-install");
        // Whatever is wrong with this machine's SuperCollider must not fail the build.
        run(null, "-C", "piece", "add", "BaryonMath");
        for (String name : List.of("Lucid", "Far")) {
            run(0, "-C", "piece", "add", name, "--no-install");
        }
        run(0, "-C", "piece", "add", "Near", "^1", "--no-install");
        write("piece/end.scd", "0.exit");
        write("old/old.scd", "RehearsedFar.new");
        writeArchive("served/Grit.zip");
        run(0, "-C", "old", "index");
        run(0, "-C", "old", "add", "--for", "old.scd", "--no-install");
        run(0, "-C", "old", "add", stage.url() + "Grit.zip", "--no-install");
        run(null, "-C", "old", "install");
        for (String line : List.of(
                "install",
                "install --locked",
                "update",
                "list --tree",
                "list --json --offline=true",
                "info Far",
                "search r",
                "search RehearsedFar --json",
                "verify",
                "remove Lucid",
                "undo",
                "history",
                "add Nothing",
                "run end.scd",
                "--help")) {
            run(null, ("-C piece " + line).split(" ", -1));
        }
        write("copy/baryon.yaml", Files.readString(root.resolve("piece/baryon.yaml")));
        write("copy/baryon.lock", Files.readString(root.resolve("piece/baryon.lock")));
        run(null, "-C", "copy", "install");
        write("home/.local/share/SuperCollider/Extensions/Mine/Mine.sc", "RehearsedMine {}");
        Places places = Places.of(host());
        Path checkout = places.downloadedQuarks().resolve("Far");
        stage.cloneInto("Far", checkout);
        write(places.userConfiguration().toString(), "includePaths: [" + YamlScalars.write(checkout.toString()) + "]");
        run(null, "list", "--global");
        run(null, "add", "--global", "Far");
        Stamp.check(root.resolve("copy"), host());
        Stamp.check(root.resolve("copy"), Host.current());
        Streams.of(host());
        Digest.warmUp();
    }

    private Host host() {
        Host real = Host.current();
        return new Host(real.os(), real.osVersion(), real.javaArchitecture(), environment, root, real.root());
    }

    private void run(@Nullable Integer expected, String... words) throws IOException {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(said, true, StandardCharsets.UTF_8);
        int status = new Baryon(host(), new Streams(stream, stream, false, false), bundled).run(List.of(words));
        if (expected != null && status != expected) {
            throw new IOException("baryon " + String.join(" ", words) + "\n" + said.toString(StandardCharsets.UTF_8));
        }
    }

    private void write(String path, String text) throws IOException {
        Disk.replace(root.resolve(path), text.getBytes(StandardCharsets.UTF_8));
    }

    /** A release of a plugin, with one of BaryonMath's binaries where this machine has been given one. */
    private void writeArchive(String path) throws IOException {
        Optional<Path> plugin;
        try (Stream<Path> files = Files.walk(root.resolve("home"))) {
            plugin = files.filter(file -> Disk.name(file).matches(".*-scsynth-.*\\.(so|scx)"))
                    .findFirst();
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve(path)))) {
            zip.putNextEntry(new ZipEntry("Grit/Grit.sc"));
            zip.write("RehearsedGrit : UGen {}".getBytes(StandardCharsets.UTF_8));
            if (plugin.isPresent()) {
                zip.putNextEntry(new ZipEntry("Grit/" + Disk.name(plugin.get()).replaceFirst(".*\\.", "Grit.")));
                Files.copy(plugin.get(), zip);
            }
        }
    }

    /** The first message of a handshake, written to memory, loads most of what https needs. */
    private static void greetOverTls() throws IOException, NoSuchAlgorithmException {
        SSLEngine engine = SSLContext.getDefault().createSSLEngine("example.invalid", 443);
        engine.setUseClientMode(true);
        engine.wrap(
                ByteBuffer.allocate(0), ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
    }
}
