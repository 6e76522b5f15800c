package baryon.dist;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
            assembly.makeArchives();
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
        // Making an index takes the network, so only the release workflow does.
        if (Files.exists(checkout.resolve("target/quarks.index"))) {
            copy("target/quarks.index", "registry/quarks.index");
        }
        copy("dist/windows/baryon.exe", "baryon.exe");
        Files.write(
                app.resolve("lib/java.options"),
                Files.readAllLines(checkout.resolve("dist/src/main/resources/baryon/dist/java.options")).stream()
                        .filter(line -> line.startsWith("-"))
                        .toList());
        Licences.write(app.resolve("licenses"));
    }

    private void makeArchives() throws IOException {
        try (DistributionArchives archives = new DistributionArchives(checkout, app, version)) {
            archives.portable();
            ArchivePlatform own = ArchivePlatform.of(Host.current());
            if (own != null) {
                archives.selfContained(own, JavaRuntime.installed());
            }
        }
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

    private void copy(String from, String to) throws IOException {
        Disk.copy(checkout.resolve(from), app.resolve(to));
    }
}
