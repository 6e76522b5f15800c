package baryon.core.migration.internal;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.install.AddOptions;
import baryon.core.install.AddRequest;
import baryon.core.install.Addition;
import baryon.core.install.Result;
import baryon.core.install.internal.fetch.InstallPrefetch;
import baryon.core.legacy.QuarkReference;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.outside.internal.UserConfigurationLines;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.Checkout;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.Release;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code add} for a user who has quarks from Quarks: it builds on those, and downloads none of them again. */
public final class TakeOver {
    private final Workspace workspace;
    private final Map<String, Path> installed = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<Path> needed = new LinkedHashSet<>();

    private TakeOver(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * With {@code --global}, the quarks that the requests name or need become Baryon's in the same change, as they are.
     * A piece gets today's versions as always, but fetches only what those checkouts lack.
     */
    public static Result add(Workspace workspace, List<AddRequest> requests, AddOptions options) throws IOException {
        TakeOver search = new TakeOver(workspace);
        search.findInstalled();
        if (search.installed.isEmpty() || (workspace.project().global() && !options.install())) {
            return new Addition(workspace).add(requests, options);
        }
        try (RepositoryLock unused = workspace.enter();
                InstallPrefetch unusedScan = options.install() ? new InstallPrefetch(workspace) : null) {
            Documents before = workspace.read();
            before.lockOrEmpty()
                    .packages()
                    .forEach(locked -> search.seen.add(locked.name().key()));
            for (AddRequest request : requests) {
                search.visit(QuarkReference.parse(request.target()));
            }
            if (search.needed.isEmpty() || !workspace.project().global()) {
                search.lendObjects();
                return new Addition(workspace).add(requests, options, null, deployment -> {});
            }
            boolean asTheyAre = options.before() == null
                    && requests.stream()
                            .allMatch(request -> request.range() == null
                                    && request.ref() == null
                                    && request.target().lastIndexOf('@') < 0);
            QuarkImport quarks = new QuarkImport(workspace, true);
            quarks.trace(
                    search.needed.stream().map(ListedQuark::ofFolder).toList(),
                    before,
                    asTheyAre ? CheckoutTracer.Evidence.CHECKOUT : CheckoutTracer.Evidence.HOST_WITH_NEW_FILES);
            return new Addition(workspace)
                    .add(
                            requests,
                            options,
                            quarks.propose(before, before),
                            deployment -> quarks.prepare(deployment, true));
        }
    }

    private void findInstalled() throws IOException {
        UserConfigurationLines lines;
        try {
            lines = UserConfigurationLines.of(Project.global(workspace.host()), workspace.host());
        } catch (BaryonException | IOException unreadable) {
            // A piece does without that file, and a global change will say what is wrong with it.
            return;
        }
        for (Path folder : lines.includes().values()) {
            if (Files.isDirectory(folder) && !lines.excludes().containsValue(folder)) {
                installed.putIfAbsent(Disk.name(folder).toLowerCase(Locale.ROOT), folder);
            }
        }
    }

    private void visit(@Nullable Dependency wanted) throws IOException {
        if (wanted == null || wanted.path() != null || wanted.download() != null) {
            return;
        }
        String url = wanted.git();
        String name = url == null ? wanted.label() : GitUrl.folderName(url);
        String key = name.toLowerCase(Locale.ROOT);
        if (!seen.add(key) || !PackageName.isValid(name) || Components.isComponent(PackageName.of(name))) {
            return;
        }
        Path folder = installed.get(key);
        List<Dependency> dependencies = List.of();
        try {
            QuarksDirectory.Entry entry =
                    folder == null && url != null ? workspace.sources().entryAt(url) : null;
            folder = entry != null ? installed.get(entry.name().key()) : folder;
            if (folder != null) {
                needed.add(folder);
                dependencies = Metadata.of(folder, workspace.supercollider())
                        .manifest()
                        .dependencies();
            } else if (workspace.project().global()) {
                dependencies = dependenciesOfAbsent(wanted, PackageName.of(name));
            }
        } catch (BaryonException e) {
            // The solve meets the same fault, and says what it means.
            workspace.reporter().detail(e.getMessage());
        }
        for (Dependency dependency : dependencies) {
            visit(dependency);
        }
    }

    /** Reads no more of it than its description, since what it needs may be large, and here already. */
    private List<Dependency> dependenciesOfAbsent(Dependency wanted, PackageName name) throws IOException {
        Sources sources = workspace.sources();
        String url = wanted.git();
        Sources.Listed listed = url != null ? null : sources.find(name, wanted.registry());
        if (listed != null) {
            return listed.entry().releases().stream()
                    .findFirst()
                    .map(Release::dependencies)
                    .orElse(List.of());
        }
        QuarksDirectory.Entry entry = url != null ? null : sources.directory().find(name);
        url = entry != null ? entry.url() : url;
        if (url == null) {
            return List.of();
        }
        GitCommit commit = sources.git()
                .browse(sources.locate(url), entry != null && wanted.ref() == null ? entry.pin() : wanted.ref());
        return Metadata.of(commit, name.toString(), workspace.supercollider())
                .manifest()
                .dependencies();
    }

    private void lendObjects() {
        for (Path folder : needed) {
            try {
                Checkout checkout = Checkout.open(folder);
                String url = checkout == null ? null : checkout.originUrl();
                if (checkout != null && url != null && checkout.isPushed()) {
                    workspace.sources().git().adopt(url, checkout, false);
                }
            } catch (BaryonException | IOException e) {
                workspace.reporter().detail("Could not use " + folder + ": " + e.getMessage());
            }
        }
    }
}
