package baryon.dist;

import baryon.cli.Baryon;
import baryon.cli.terminal.Streams;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lays out {@code target/baryon}, which the checkout's launcher runs and the archives hold. */
public final class Assembly {
    private final Path checkout;
    private final String version;
    private final Path app;

    private Assembly(Path checkout, String version) {
        this.checkout = checkout;
        this.version = version;
        this.app = checkout.resolve("target/baryon-draft");
    }

    /** Takes the checkout, the version, and whether to make the archives too. */
    public static void main(String[] arguments) throws IOException {
        Assembly assembly = new Assembly(Path.of(arguments[0]).toRealPath(), arguments[1]);
        boolean archives = Boolean.parseBoolean(arguments[2]);
        assembly.layOut();
        ClassList.write(assembly.app, assembly.checkout.resolve("dist/target/rehearsal"), archives);
        if (archives) {
            assembly.addPapers();
            new DistributionArchives(assembly.checkout.resolve("target"), assembly.version).make(assembly.app);
        }
        assembly.putInPlace();
    }

    private void layOut() throws IOException {
        Disk.delete(app);
        copy("cli/target/baryon-cli-" + version + ".jar", "lib/baryon.jar");
        copy("core/target/baryon-core-" + version + ".jar", "lib/core.jar");
        copy("resolver/target/baryon-resolver-" + version + ".jar", "lib/resolver.jar");
        copy("dist/target/libraries.jar", "lib/libraries.jar");
        copy("quarks/target/registry", "registry");
        copy("dist/windows/baryon.exe", "baryon.exe");
    }

    private void addPapers() throws IOException {
        for (String name : List.of("baryon", "baryon.cmd", "README.md", "LICENSE", "docs")) {
            copy(name, name);
        }
        Licences.write(app.resolve("licenses"));
        write("share/man/man1/baryon.1", ManPage.of(version));
        write("share/completions/baryon.bash", completion("bash"));
        write("share/completions/baryon.zsh", completion("zsh"));
        write("share/completions/baryon.fish", completion("fish"));
    }

    private static String completion(String shell) throws IOException {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        Streams streams = new Streams(new PrintStream(script, true, StandardCharsets.UTF_8), System.err, false, false);
        if (new Baryon(Host.current(), streams, null).run(List.of("completion", shell)) != 0) {
            throw new IOException("cannot make the completion for " + shell);
        }
        return script.toString(StandardCharsets.UTF_8);
    }

    /** By rename, so that a Baryon which is running keeps its jars. */
    private void putInPlace() throws IOException {
        Path current = app.resolveSibling("baryon");
        Path old = app.resolveSibling("baryon-old");
        Disk.delete(old);
        if (Files.exists(current)) {
            Disk.rename(current, old);
        }
        Disk.rename(app, current);
        Disk.delete(old);
    }

    private void write(String path, String text) throws IOException {
        Disk.replace(app.resolve(path), text.getBytes(StandardCharsets.UTF_8));
    }

    private void copy(String from, String to) throws IOException {
        Disk.copy(checkout.resolve(from), app.resolve(to));
    }
}
