package baryon.core.install.internal.fetch;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.plugin.PlatformChoice;
import baryon.core.project.LocalSuperCollider;
import baryon.core.report.Reporter;
import baryon.core.settings.Settings;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The SuperCollider that a lock takes from its official releases. It stays whole in the repository, for all projects,
 * and out of their configurations: so it finds its own classes and servers, and no other sclang compiles them.
 */
public final class OfficialRelease {
    private final ContentDownloader downloads;
    private final LocalSuperCollider supercollider;
    private final Host host;
    private final Settings settings;
    private final Reporter reporter;

    public OfficialRelease(
            ContentDownloader downloads,
            LocalSuperCollider supercollider,
            Host host,
            Settings settings,
            Reporter reporter) {
        this.downloads = downloads;
        this.supercollider = supercollider;
        this.host = host;
        this.settings = settings;
        this.reporter = reporter;
    }

    /** Fetches it, makes it the one that the command goes on with, and gives its sclang; null when there is none. */
    public @Nullable Path adopt(Lock lock, List<PlatformChoice> otherPlatforms) throws IOException {
        LockedPackage runtime = lock.find(Components.RUNTIME);
        if (runtime == null || !LocalSuperCollider.isOfficial(runtime)) {
            if (settings.installComponents()
                    && lock.packages().stream().noneMatch(each -> Components.isComponent(each.name()))) {
                warnOfNone();
            }
            return null;
        }
        Origin.Archive release = (Origin.Archive) runtime.origin();
        for (PlatformChoice platform : otherPlatforms) {
            for (String key : platform.among(release.files().keySet())) {
                downloads.forAnotherMachine(
                        runtime, Objects.requireNonNull(release.files().get(key)));
            }
        }
        RegistryFile archive = supercollider.officialArchive(runtime);
        if (archive == null) {
            doWithout(runtime.version());
            return null;
        }
        Installation own = Installations.in(host, downloads.shelf(runtime, archive), runtime.version());
        if (own == null || own.classLibrary() == null) {
            throw new BaryonException(ExitCode.INTEGRITY, archive.fileName() + " does not hold a whole SuperCollider")
                    .because("It has no " + (own == null ? "sclang." : "class library."))
                    .hint("use this machine's own: `baryon install --install-components=false`");
        }
        supercollider.adopt(own);
        return own.sclang();
    }

    private void warnOfNone() throws IOException {
        reporter.warn(
                "no SuperCollider was installed\n"
                        + (host.os() == Os.LINUX
                                ? supercollider.describeLackOfRelease()
                                : "Say which one the piece needs, as in `baryon add SCClassLibrary 3.13.x --install-components`."));
    }

    /** The lock's version has stood in for the machine's in the solve, so the machine's is judged here. */
    private void doWithout(Version locked) throws IOException {
        Version present = supercollider.version();
        String lack = host.os() == Os.LINUX
                ? supercollider.describeLackOfRelease()
                : "It has no release for this machine. " + supercollider.describeInstalled();
        if (present != null && !supercollider.allows(present)) {
            throw new BaryonException(ExitCode.NO_SOLUTION, "cannot install the piece's SuperCollider " + locked)
                    .because(lack)
                    .hint("install one that the manifest allows");
        }
        if (present == null || present.major() != locked.major() || present.minor() != locked.minor()) {
            reporter.warn(
                    "the piece was made with SuperCollider " + locked + ", which cannot be installed here\n" + lack);
        }
    }
}
