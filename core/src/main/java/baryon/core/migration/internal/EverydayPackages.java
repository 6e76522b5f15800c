package baryon.core.migration.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Proposal;
import baryon.core.install.Result;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestEditor;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.UserFile;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;

/** The command {@code init --from-global}: a piece with what the user's own SuperCollider has, at those versions. */
public final class EverydayPackages {
    /** The window is no part of a piece, and reaches it by being everywhere. */
    private static final PackageName WINDOW = PackageName.of("Baryon");

    private final Workspace workspace;
    private final Project project;
    private final Project global;

    public EverydayPackages(Workspace workspace) throws IOException {
        this.workspace = workspace;
        this.project = workspace.project();
        this.global = Project.global(workspace.host());
    }

    public Result start() throws IOException {
        try (RepositoryLock unused = workspace.enter()) {
            Documents before = workspace.read();
            if (project.folder().equals(global.folder())
                    || !before.manifest().dependencies().isEmpty()) {
                throw new BaryonException(
                                ExitCode.USAGE,
                                "there is already a " + Manifest.FILE + " with packages in " + project.folder())
                        .hint("start the piece in a new folder, with `baryon -C DIR init --from-global`");
            }
            Documents start = withBaryons(before);
            QuarkImport quarks = new QuarkImport(workspace, true);
            quarks.trace(quarks.installed(), start, CheckoutTracer.Evidence.CHECKOUT);
            Proposal merged = quarks.propose(before, start);
            Deployment deployment = new Deployment(workspace, merged);
            quarks.prepare(deployment, true);
            quarks.keepOwnLibrary(deployment);
            carrySavedFiles(start.lockOrEmpty(), merged.solution().lock(), deployment);
            return deployment.install(InstallOptions.ALL);
        }
    }

    /** The piece with the global manifest's entries, and the global lock to start its solve from. */
    private Documents withBaryons(Documents before) throws IOException {
        Text text = QuarkImport.started(before, project).text();
        if (!global.exists()) {
            return before.edited(text, project);
        }
        Manifest manifest = ManifestReader.read(global.manifest(), workspace.reporter());
        manifest.locations().forEach(workspace.sources()::remember);
        for (Dependency entry : manifest.dependencies()) {
            if (!(entry.everywhere() && WINDOW.equals(entry.name()))) {
                text = ManifestEditor.append(
                        text,
                        ManifestEditor.Section.DEPENDENCIES,
                        entry.withEverywhere(false).relocated(this::fromAnywhere));
            }
        }
        for (Dependency entry : manifest.overrides()) {
            text = ManifestEditor.append(text, ManifestEditor.Section.OVERRIDES, entry.relocated(this::fromAnywhere));
        }
        return new Documents(
                text,
                before.edited(text, project).manifest(),
                LockReader.read(global.lockFile(), workspace.reporter()));
    }

    /** A piece gets shared, so its manifest has no login. */
    private String fromAnywhere(String location) {
        return GitUrl.looksLikeUrl(location) || location.startsWith("~")
                ? Access.redacted(location)
                : workspace.host().resolve(global.folder(), location).toString();
    }

    private void carrySavedFiles(Lock everyday, Lock piece, Deployment deployment) throws IOException {
        ProjectFolder folder = ProjectRecord.folderOf(global, workspace.repository());
        for (LockedPackage locked : everyday.packages()) {
            PackageFolder member = folder.member(locked.name().toString());
            if (piece.find(locked.name()) == null || !Files.isDirectory(member.path())) {
                continue;
            }
            if (member.isCheckout()) {
                workspace.reporter().warn("the piece gets " + locked + " without your edits in " + member.path());
            } else {
                deployment.carry(
                        locked.name(),
                        member.path(),
                        member.userFiles().stream().map(UserFile::path).toList());
            }
        }
    }
}
