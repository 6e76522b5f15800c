package baryon.core.doctor;

import baryon.core.classes.ClassIndex;
import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.BaryonException;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.ide.IdePreferences;
import baryon.core.index.ClassProviders;
import baryon.core.install.UnlockedQuarks;
import baryon.core.lockfile.LockedPackage;
import baryon.core.piece.internal.PieceClasses;
import baryon.core.project.Documents;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.query.Inventory;
import baryon.core.settings.Settings;
import baryon.core.solve.Resolution;
import baryon.core.source.internal.YankedReleases;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.supercollider.Places;
import baryon.core.supercollider.Scratch;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command {@code doctor}. Each check goes on without whatever an earlier one found broken. */
public final class Doctor {
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

    private Host host;
    private Project project;
    private final List<Finding> findings = new ArrayList<>();

    /** Opens the workspace, which throws when the settings are broken. */
    public interface Opening {
        Workspace open(Project project) throws IOException;
    }

    /** One examination. Without a manifest at {@code around}, it is of the user's own SuperCollider. */
    public Doctor(Host host, Project around) throws IOException {
        this.host = host;
        this.project = around.exists() ? around : Project.global(host);
    }

    public Diagnosis examine(Opening opening) throws IOException {
        Workspace workspace = null;
        try {
            workspace = opening.open(project);
            // Its sclang may keep the user's files elsewhere.
            host = workspace.host();
            project = workspace.project();
        } catch (BaryonException e) {
            findings.add(Finding.of(Subject.SETTINGS, e, "correct the setting at that place"));
        }
        try (Scratch scratch = Scratch.create(host)) {
            return examine(workspace, scratch.folder());
        }
    }

    /** @param cache a throwaway one, as a remembered answer could hide a fault */
    private Diagnosis examine(@Nullable Workspace workspace, Path cache) throws IOException {
        boolean readable = workspace != null && project.exists();
        List<Inventory.Item> packages =
                workspace != null && readable ? ProjectCheck.run(project, questions(workspace), findings) : List.of();
        Settings settings = workspace == null ? null : workspace.settings();
        boolean ownSclang = (settings != null && settings.sclangIsFromProject())
                || packages.stream().anyMatch(item -> Components.RUNTIME.equals(PackageName.of(item.name())));
        Installation official = official(packages);
        Installation installation = official != null ? official : find(workspace, ownSclang, cache);
        packages = packages.stream().filter(item -> !isOfficial(item)).toList();
        Path folder = workspace != null && readable
                ? ProjectRecord.folderOf(project, workspace.repository()).path()
                : null;
        ExaminedSetup setup = new ExaminedSetup(host, project, installation, project.configuration(), packages, folder);
        Duration patience =
                settings == null ? USUAL_PATIENCE : settings.access().timeout();

        ClassIndex index = new ClassIndex(cache.resolve("classes"));
        SearchPath search = new ConfigurationCheck(setup, findings).run();
        ClassSources sources = workspace == null ? names -> Map.of() : new ClassProviders(workspace)::of;
        ClassCheck classes = new ClassCheck(setup, search, index, sources);
        findings.addAll(classes.run());
        boolean compiles = findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.FATAL);
        // A start that is sure to fail would add nothing, unless sclang itself is broken too.
        boolean trial = !ownSclang && installation != null && (compiles || installation.version() == null);
        if (installation != null && trial) {
            findings.addAll(new SclangStartTrial(setup, classes).run(installation.sclang(), patience));
        } else if (ownSclang) {
            findings.add(Finding.note(
                    Subject.SCLANG,
                    "the project brings its own sclang, which was not started",
                    "try it with " + setup.command("run")));
        }
        boolean installed = findings.stream()
                .noneMatch(
                        finding -> finding.subject() == Subject.PROJECT && finding.severity() != Finding.Severity.NOTE);
        List<PieceClasses.Use> uses =
                workspace != null && readable && compiles && installed ? usesOf(workspace) : List.of();
        findings.addAll(new PieceCheck(setup, sources).run(uses));
        MissingParts missing = new MissingParts(
                setup,
                classes,
                sources,
                uses.stream().map(PieceClasses.Use::name).toList());
        if (compiles) {
            findings.addAll(missing.classes());
        }
        findings.addAll(new PluginCheck(setup, missing, patience).run(search));
        checkTheIde(setup);
        if (!project.global() && compiles) {
            glanceAtTheUsersOwn(installation, index);
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return new Diagnosis(installation, project.configuration(), trial, List.copyOf(findings));
    }

    private static List<PieceClasses.Use> usesOf(Workspace workspace) throws IOException {
        try {
            return PieceClasses.of(workspace).uses();
        } catch (BaryonException hasItsOwnFinding) {
            return List.of();
        }
    }

    private static ProjectCheck.Questions questions(Workspace workspace) {
        return new ProjectCheck.Questions() {
            @Override
            public Documents documents() throws IOException {
                return workspace.peek();
            }

            @Override
            public List<Inventory.Item> installed(Documents documents) throws IOException {
                return new Inventory(workspace, documents, false).items();
            }

            @Override
            public void confirm(Documents documents) throws IOException {
                new Resolution(workspace).confirm(documents);
            }

            @Override
            public List<Path> unlocked(Documents documents) throws IOException {
                return UnlockedQuarks.of(workspace, documents);
            }

            @Override
            public List<LockedPackage> yanked(Documents documents) throws IOException {
                return new YankedReleases(workspace.sources(), documents.lockOrEmpty()).find();
            }
        };
    }

    private static boolean isOfficial(Inventory.Item item) {
        return item.locked() != null && LocalSuperCollider.isOfficial(item.locked());
    }

    /** The project's own official release, without its servers, since doctor starts no program that a project chose. */
    private @Nullable Installation official(List<Inventory.Item> packages) throws IOException {
        for (Inventory.Item item : packages) {
            Installation own = item.locked() != null && isOfficial(item) && item.path() != null
                    ? Installations.in(host, item.path(), item.locked().version())
                    : null;
            if (own != null) {
                return new Installation(
                        own.sclang(),
                        own.version(),
                        own.classLibrary(),
                        own.systemExtensions(),
                        null,
                        null,
                        own.corePlugins());
            }
        }
        return null;
    }

    private @Nullable Installation find(@Nullable Workspace workspace, boolean ownSclang, Path cache)
            throws IOException {
        Settings settings = workspace == null ? null : workspace.settings();
        String named = settings == null || settings.sclangIsFromProject() ? null : settings.useSclang();
        try {
            List<String> broken = new ArrayList<>();
            Installation installation = Installations.choose(
                    host,
                    named,
                    cache,
                    version -> workspace == null || workspace.supercollider().allows(version),
                    broken);
            if (!broken.isEmpty()) {
                findings.add(Finding.note(Subject.SCLANG, "another sclang does not work", "mend or remove it")
                        .showing(broken));
            }
            if (installation == null && !ownSclang) {
                findings.add(Finding.error(
                        Subject.SCLANG,
                        "cannot find sclang on the PATH or in the usual places",
                        "install SuperCollider, or name it: `baryon config --global use_sclang /path/to/sclang`"));
            }
            return installation;
        } catch (BaryonException e) {
            // Reading the project may have met the same fault.
            findings.removeIf(finding -> finding.problem().equals(e.getMessage()));
            findings.add(Finding.of(Subject.SCLANG, e, "correct use_sclang"));
            return null;
        }
    }

    /** Someone who has never started the IDE has no preferences, and needs no word about it. */
    private void checkTheIde(ExaminedSetup setup) throws IOException {
        if (!Files.exists(Places.of(host).userConfiguration().resolveSibling("sc_ide_conf.yaml"))) {
            return;
        }
        try {
            IdePreferences ide = IdePreferences.read(host);
            if (!ide.startsWith(project)) {
                findings.add(Finding.note(
                        Subject.CONFIGURATION,
                        "the IDE starts with " + ide.configuration() + ", so it does not have these packages",
                        "switch it: " + setup.command("use")));
            }
        } catch (BaryonException e) {
            findings.add(Finding.of(Subject.CONFIGURATION, e, "correct the IDE's preferences file"));
        }
    }

    /** Someone whose IDE will not start may well be standing in a project that is sound. */
    private void glanceAtTheUsersOwn(@Nullable Installation installation, ClassIndex index) throws IOException {
        Project global = Project.global(host);
        ExaminedSetup setup = new ExaminedSetup(host, global, installation, global.configuration(), List.of(), null);
        List<Finding> own = new ArrayList<>();
        SearchPath search = new ConfigurationCheck(setup, own).run();
        own.addAll(new ClassCheck(setup, search, index, names -> Map.of()).run());
        own.removeIf(finding -> finding.severity() == Finding.Severity.NOTE);
        if (!own.isEmpty()) {
            findings.add(Finding.note(
                            Subject.CONFIGURATION,
                            "outside this project, SuperCollider has faults",
                            "run " + setup.command("doctor"))
                    .showing(own.stream().map(Finding::problem).toList()));
        }
    }
}
