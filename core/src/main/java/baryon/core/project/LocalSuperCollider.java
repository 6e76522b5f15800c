package baryon.core.project;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.legacy.CoreLibrary;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.PlatformChoice;
import baryon.core.report.Reporter;
import baryon.core.settings.Settings;
import baryon.core.source.Once;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.supercollider.Places;
import baryon.core.supercollider.Targets;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The SuperCollider that a project uses on this machine, if there is one, chosen when first needed. */
public final class LocalSuperCollider implements CoreLibrary {
    private final Host started;
    private final Host host;
    private final Settings settings;
    private final Path cache;
    private final Reporter reporter;
    private final Callable<Manifest> saved;
    private final Queue<String> unsaid = new ConcurrentLinkedQueue<>();
    private @Nullable List<Range> ranges;
    private volatile Choice choice = new Choice(this::choose);

    /** One SuperCollider, with what has been read from it. */
    private final class Choice {
        final Once<Optional<Installation>> installation;
        final Once<Set<String>> coreClasses = new Once<>(LocalSuperCollider.this::scanCore);
        final Once<ClassIndex> index = new Once<>(LocalSuperCollider.this::openIndex);

        Choice(Callable<Optional<Installation>> find) {
            installation = new Once<>(find);
        }
    }

    /** @param saved the manifest on disk, which is read only when there are several to choose from */
    LocalSuperCollider(Host started, Settings settings, Path cache, Callable<Manifest> saved, Reporter reporter) {
        this.started = started;
        this.settings = settings;
        this.cache = cache;
        this.saved = saved;
        this.reporter = reporter;
        this.host = withItsFolders();
    }

    private Host withItsFolders() {
        try {
            return Installations.mayMoveFolders(started, settings.trustedSclang())
                    ? Installations.withFoldersOf(
                            started, choice.installation.get().orElse(null), cache.resolve("sclang"))
                    : started;
        } catch (BaryonException | IOException e) {
            // A command that needs SuperCollider meets the same fault, and `config` must be able to mend it.
            return started;
        }
    }

    /** The machine, with the user's folders where this SuperCollider has them. */
    Host host() {
        return host;
    }

    public @Nullable Installation installation() throws IOException {
        Installation found = choice.installation.get().orElse(null);
        for (String note; (note = unsaid.poll()) != null; ) {
            reporter.note(note);
        }
        return found;
    }

    private Optional<Installation> choose() throws IOException {
        List<String> notes = new ArrayList<>();
        if (settings.sclangIsFromProject()) {
            notes.add("This project chooses its own sclang (use_sclang), which only `run` and `test` start."
                    + " To let other commands start it too: `baryon trust`");
        }
        Installation found =
                Installations.choose(started, settings.trustedSclang(), cache.resolve("sclang"), this::allows, notes);
        unsaid.addAll(notes);
        return Optional.ofNullable(found);
    }

    /** Whether the manifest allows this version of SuperCollider. One that cannot be read allows all. */
    public synchronized boolean allows(Version version) {
        if (ranges == null) {
            try {
                ranges = rangesIn(new Once<>(saved).get());
            } catch (BaryonException | IOException e) {
                ranges = List.of();
            }
        }
        return ranges.stream().allMatch(range -> range.contains(version));
    }

    /** Chooses by this manifest from now on, which a command may be about to save. */
    public synchronized void follow(Manifest manifest) {
        List<Range> before = ranges;
        ranges = rangesIn(manifest);
        if (before != null && !before.equals(ranges)) {
            choice = new Choice(this::choose);
        }
    }

    private static List<Range> rangesIn(Manifest manifest) {
        Map<PackageName, Range> byPart = new TreeMap<>();
        for (List<Dependency> entries : List.of(manifest.dependencies(), manifest.overrides())) {
            for (Dependency entry : entries) {
                if (entry.name() != null && entry.range() != null && Components.isCore(entry.name())) {
                    byPart.put(entry.name(), entry.range());
                }
            }
        }
        return List.copyOf(byPart.values());
    }

    /** The sclang of each SuperCollider that is installed and starts, by version, in the order of preference. */
    public Map<Version, Path> installed() throws IOException {
        Map<Version, Path> installed = new LinkedHashMap<>();
        for (Installation found : Installations.all(started, cache.resolve("sclang"))) {
            installed.putIfAbsent(found.version(), found.sclang());
        }
        return installed;
    }

    /** What an sclang says of itself, for a command that is about to start it anyway; null when it does not. */
    public @Nullable Version versionOf(Path sclang) throws IOException {
        Installation found = Installations.find(started, sclang.toString(), cache.resolve("sclang"));
        return found == null ? null : found.version();
    }

    /** A sentence that names them. */
    public String describeInstalled() throws IOException {
        StringJoiner each =
                new StringJoiner(", ", "This machine has ", ".").setEmptyValue("This machine has no SuperCollider.");
        installed().forEach((version, sclang) -> each.add("SuperCollider " + version + " (" + sclang + ")"));
        return each.toString();
    }

    /** Two sentences for someone on Linux who has asked for a SuperCollider. */
    public String describeLackOfRelease() throws IOException {
        return "SuperCollider has no official release for Linux, so install it with your system's packages. "
                + describeInstalled();
    }

    public ClassIndex classIndex() throws IOException {
        return choice.index.get();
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
            Set<String> names = choice.coreClasses.get();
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

    /** Whether it is a part of one of SuperCollider's official releases, which is used whole and as it lies. */
    public static boolean isOfficial(LockedPackage locked) {
        return Components.isCore(locked.name())
                && locked.origin() instanceof Origin.Archive archive
                && Components.RELEASES.equals(archive.page());
    }

    /** The archive of an official release that runs on this machine; null for any other package, and on Linux. */
    public @Nullable RegistryFile officialArchive(LockedPackage locked) {
        if (!isOfficial(locked)) {
            return null;
        }
        Map<String, RegistryFile> files = ((Origin.Archive) locked.origin()).files();
        // Both systems run Intel's programs on ARM, and Windows its 32-bit ones too.
        for (Architecture processor : List.of(Targets.machine(host), Architecture.X86_64, Architecture.X86)) {
            String key =
                    host.os() == Os.LINUX ? null : new PlatformChoice(host.os(), processor).bestAmong(files.keySet());
            if (key != null) {
                return files.get(key);
            }
        }
        return null;
    }

    /** Whether a lock brings an official release that runs on this machine. */
    public boolean hasOfficial(Lock lock) {
        LockedPackage runtime = lock.find(Components.RUNTIME);
        return runtime != null && officialArchive(runtime) != null;
    }

    /** Uses the project's own SuperCollider from now on. */
    public void adopt(Installation own) {
        choice = new Choice(() -> Optional.of(own));
    }

    /**
     * Whether a component needs no folder in the project: it is part of an official release, or it was locked on a
     * machine that lacked it, while this one has its own.
     */
    public boolean standsInFor(LockedPackage locked, Lock lock) throws IOException {
        return isOfficial(locked)
                || (Components.isComponent(locked.name())
                        && locked.origin() instanceof Origin.Registry
                        && !lock.ownComponents()
                        && has(locked.name()));
    }
}
