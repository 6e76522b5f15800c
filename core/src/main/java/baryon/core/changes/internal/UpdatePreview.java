package baryon.core.changes.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.classes.ClassUses;
import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.install.internal.fetch.ContentDownloader;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.piece.internal.PieceCode;
import baryon.core.plugin.PlatformChoice;
import baryon.core.plugin.Target;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.StoredFile;
import baryon.core.source.Sources;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Targets;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The command {@code changes}. It fetches what an update would, and leaves the project as it is. */
public final class UpdatePreview {
    /**
     * What would become of one package.
     *
     * @param commits newest first
     * @param compared false when its present classes could not be had, so that nothing is known to go
     */
    public record Preview(
            Change change,
            @Nullable LocalDate fromDate,
            @Nullable LocalDate toDate,
            List<Commit> commits,
            boolean compared,
            List<Loss> losses) {}

    /** One commit that the update brings. */
    public record Commit(String id, LocalDate date, String subject) {}

    /**
     * Something that the new versions no longer have.
     *
     * @param method null when the whole class goes
     */
    public record Loss(String className, @Nullable String method, List<PieceLines.Line> uses) {}

    private final Workspace workspace;
    private final Sources sources;
    private @Nullable PieceLines piece;

    public UpdatePreview(Workspace workspace) {
        this.workspace = workspace;
        this.sources = workspace.sources();
    }

    /** Of the named packages, or with no names of all. */
    public List<Preview> run(List<PackageName> names) throws IOException {
        Result planned = new Installer(workspace).update(names, true);
        try (RepositoryLock unused = workspace.enter();
                VersionDates dates = new VersionDates(workspace)) {
            Documents documents = workspace.read();
            Manifest manifest = documents.manifest();
            ExcludedFiles excluded = new ExcludedFiles(manifest, manifest.dependencies(), documents.lockOrEmpty());
            // A class that moves to another package of the update does not go.
            Vocabulary after = new Vocabulary();
            boolean loses = planned.changes().stream().anyMatch(change -> change.before() != null);
            for (Change change : loses ? planned.changes() : List.<Change>of()) {
                after.addAll(vocabulary(change.after(), excluded));
            }
            List<Preview> previews = new ArrayList<>();
            for (Change change : planned.changes()) {
                List<Commit> commits = commits(change);
                List<Loss> losses = null;
                try {
                    losses = losses(vocabulary(change.before(), excluded), after);
                } catch (BaryonException e) {
                    workspace.reporter().warn("cannot compare the classes of " + change.name() + ": " + e.getMessage());
                }
                previews.add(new Preview(
                        change,
                        dates.of(change.before()),
                        dates.of(change.after()),
                        commits,
                        losses != null,
                        Objects.requireNonNullElse(losses, List.of())));
            }
            return previews;
        }
    }

    private List<Commit> commits(Change change) throws IOException {
        String earlier = change.before() == null ? null : change.before().commit();
        if (earlier == null || change.after() == null || !(change.after().origin() instanceof Origin.Git git)) {
            return List.of();
        }
        return sources.git().commit(sources.locate(git.url()), git.commit()).since(earlier).stream()
                .map(entry -> new Commit(entry.id(), VersionDates.day(entry.time()), entry.subject()))
                .toList();
    }

    /** A path dependency is used as it is on the disk, so an update takes nothing from it. */
    private Vocabulary vocabulary(@Nullable LockedPackage locked, ExcludedFiles excluded) throws IOException {
        Vocabulary vocabulary = new Vocabulary();
        if (locked == null || locked.origin() instanceof Origin.Local || Components.isCore(locked.name())) {
            return vocabulary;
        }
        Repository repository = workspace.repository();
        ContentDownloader downloads =
                new ContentDownloader(sources, repository, workspace.settings(), workspace.reporter(), false);
        Target here = Targets.of(workspace.host(), workspace.supercollider().installation());
        List<String> without = new ArrayList<>(excluded.of(locked.name()));
        List<StoredFile> files = downloads.files(locked, new PlatformChoice(here.os(), here.architecture()), without);
        if (files.stream().anyMatch(file -> file.path().equalsIgnoreCase(Manifest.FILE))) {
            without.add(ExcludedFiles.TESTS);
        }
        for (StoredFile file : files) {
            if (CompileRules.isCompiled(file.path(), here.os())
                    && !ExcludedFiles.covers(without, file.path())
                    && file.size() <= Text.MAX_BYTES) {
                vocabulary.read(
                        ClassUses.text(Files.readAllBytes(repository.store().locate(file)))
                                .getBytes(UTF_8));
            }
        }
        return vocabulary;
    }

    private List<Loss> losses(Vocabulary before, Vocabulary after) throws IOException {
        List<Loss> losses = new ArrayList<>();
        Set<String> gone = new TreeSet<>(before.classes());
        gone.removeAll(after.classes());
        for (String className : gone) {
            losses.add(new Loss(className, null, List.copyOf(piece().naming(className))));
        }
        for (Map.Entry<String, Set<String>> methods : before.methods().entrySet()) {
            String className = methods.getKey();
            for (String method : gone.contains(className) ? Set.<String>of() : methods.getValue()) {
                if (!after.answers(className, method)) {
                    losses.add(new Loss(className, method, List.copyOf(piece().sending(className, method, before))));
                }
            }
        }
        return losses;
    }

    private PieceLines piece() throws IOException {
        if (piece == null) {
            PieceLines lines = new PieceLines();
            for (Path file : PieceCode.of(workspace.project(), workspace.host()).files()) {
                lines.read(Disk.below(workspace.project().folder(), file), ClassUses.text(Files.readAllBytes(file)));
            }
            piece = lines;
        }
        return piece;
    }
}
