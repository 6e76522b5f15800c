package baryon.core.project;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.supercollider.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folder of a manifest, which need not exist yet.
 *
 * @param folder absolute, with links resolved as sclang resolves them
 * @param configuration the sclang_conf.yaml that Baryon keeps for it
 */
public record Project(Path folder, Path manifest, Path configuration, boolean global) {
    public static final String CONFIGURATION = "sclang_conf.yaml";

    /** The first line of a manifest that Baryon makes in the home folder, whose other folders are not parts of it. */
    public static final String THIS_FOLDER_ONLY = "# For this folder only, not for the folders inside it.";

    /** The project at the nearest manifest upwards; without one, a new project in the working directory. */
    public static Project around(Host host) throws IOException {
        Path start = Disk.real(host.workingDirectory());
        for (Path folder = start; folder != null && Files.isDirectory(folder); folder = folder.getParent()) {
            Path manifest = ManifestFile.in(folder);
            if (manifest != null && (folder.equals(start) || coversFoldersBelow(manifest, host))) {
                return SharedFolder.on(host, at(folder));
            }
        }
        return at(start);
    }

    private static boolean coversFoldersBelow(Path manifest, Host host) throws IOException {
        return !manifest.resolveSibling("").equals(Disk.real(host.home()))
                || !Files.isRegularFile(manifest)
                || !Text.read(manifest).content().contains(THIS_FOLDER_ONLY);
    }

    public static Project at(Path given) throws IOException {
        Path folder = Disk.real(given);
        return new Project(folder, manifestIn(folder), folder.resolve(CONFIGURATION), false);
    }

    /** The packages that every sclang of this user has, unless it is given another configuration. */
    public static Project global(Host host) throws IOException {
        Path folder = Disk.real(host.baryonHome().resolve("global"));
        return new Project(folder, manifestIn(folder), Places.of(host).userConfiguration(), true);
    }

    private static Path manifestIn(Path folder) {
        Path found = ManifestFile.in(folder);
        return found != null ? found : folder.resolve(Manifest.FILE);
    }

    public boolean isHome(Host host) throws IOException {
        return folder.equals(Disk.real(host.home()));
    }

    public boolean exists() {
        return Files.isRegularFile(manifest);
    }

    /** Throws unless there is a manifest. The global project counts as empty until it has one. */
    public void require() throws IOException {
        if (!global && !exists() && !journal().isBinding()) {
            throw new BaryonException(ExitCode.USAGE, "no " + Manifest.FILE + " in " + folder + " or above it")
                    .hint(
                            Files.exists(folder.resolve("baryon.yml"))
                                    ? "rename baryon.yml to " + Manifest.FILE
                                    : "start a project with `baryon init` or `baryon add NAME`, or use --global");
        }
    }

    public Path lockFile() {
        return folder.resolve(Lock.FILE);
    }

    /** What Baryon keeps inside the project for this machine. It stays out of version control. */
    public Path hidden() {
        return folder.resolve(".baryon");
    }

    /** The configuration without the packages that are in every project. It is current after an install. */
    public Path isolatedConfiguration() {
        return Files.isRegularFile(isolatedFile()) ? isolatedFile() : configuration;
    }

    /** Where {@link #isolatedConfiguration} is kept once it differs from the usual one. */
    public Path isolatedFile() {
        return hidden().resolve("isolated_conf" + SharedFolder.suffix(this) + ".yaml");
    }

    /** Whether the folder is shared with a machine that keeps sclang_conf.yaml, so that this one has another file. */
    public boolean isGuest() {
        return configuration.startsWith(hidden());
    }

    /** The file that says which machine keeps sclang_conf.yaml. */
    public Path keeperFile() {
        return hidden().resolve("ide");
    }

    /** Has any other machine that shares the folder leave this one's configuration alone. */
    public void keepConfigurationFor(Host host) throws IOException {
        SharedFolder.keepFor(host, this);
    }

    public Journal journal() {
        return new Journal(folder, hidden().resolve("journal"));
    }

    /** A command as the user would type it for this project. */
    public String command(String words) {
        return "baryon " + words + (global ? " --global" : "");
    }
}
