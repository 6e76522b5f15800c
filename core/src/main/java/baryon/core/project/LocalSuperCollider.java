package baryon.core.project;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.legacy.CoreLibrary;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.report.Reporter;
import baryon.core.settings.Settings;
import baryon.core.source.Once;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The SuperCollider of this machine, if it has one, looked for when first needed. */
public final class LocalSuperCollider implements CoreLibrary {
    private final Host host;
    private final Settings settings;
    private final Path cache;
    private final Reporter reporter;
    private final Once<Optional<Installation>> installation = new Once<>(this::find);
    private final Once<Set<String>> coreClasses = new Once<>(this::scanCore);
    private final Once<ClassIndex> index = new Once<>(this::openIndex);

    LocalSuperCollider(Host host, Settings settings, Path cache, Reporter reporter) {
        this.host = host;
        this.settings = settings;
        this.cache = cache;
        this.reporter = reporter;
    }

    public @Nullable Installation installation() throws IOException {
        return installation.get().orElse(null);
    }

    private Optional<Installation> find() throws IOException {
        if (settings.sclangIsFromProject()) {
            reporter.note("This project chooses its own sclang (use_sclang), which only `run` and `test` start."
                    + " To let other commands start it too: `baryon trust`");
        }
        return Optional.ofNullable(Installations.find(host, settings.trustedSclang(), cache.resolve("sclang")));
    }

    public ClassIndex classIndex() throws IOException {
        return index.get();
    }

    /** Whether an earlier command has left its scan of the classes. */
    public boolean hasScanned() {
        return Files.isRegularFile(cache.resolve("classes"));
    }

    private ClassIndex openIndex() throws IOException {
        Installation found = installation();
        return new ClassIndex(cache.resolve("classes"), found == null ? null : found.classLibrary(), version());
    }

    /** The version to solve for. */
    @Override
    public @Nullable Version version() {
        try {
            Installation found = settings.scVersion() == null ? installation() : null;
            return found != null ? found.version() : settings.scVersion();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean hasClass(String name) {
        try {
            Set<String> names = coreClasses.get();
            return names.isEmpty() ? CoreLibrary.UNKNOWN.hasClass(name) : names.contains(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Os os() {
        return host.os();
    }

    private Set<String> scanCore() throws IOException {
        Installation found = installation();
        Set<String> names = new HashSet<>();
        if (found != null && found.classLibrary() != null) {
            for (ClassFile file : classIndex().below(List.of(found.classLibrary()), List.of(), host.os())) {
                for (ClassDefinition definition : file.classes()) {
                    names.add(definition.name());
                }
            }
        }
        return names;
    }

    /** Whether this machine has one of SuperCollider's components. */
    public boolean has(PackageName component) throws IOException {
        Installation found = installation();
        return found != null && Components.hostHas(component, found, Places.of(host));
    }

    /** Whether a component was locked on a machine that lacked it, while this one has its own. */
    public boolean standsInFor(LockedPackage locked, Lock lock) throws IOException {
        return Components.isComponent(locked.name())
                && locked.origin() instanceof Origin.Registry
                && !lock.ownComponents()
                && has(locked.name());
    }
}
