package baryon.core.doctor;

import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.lockfile.LockedPackage;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.query.Inventory;
import baryon.core.query.Status;
import baryon.core.repository.Survey;
import baryon.core.source.internal.YankedReleases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compares a project's manifest, lock and disk. It asks no source, but for whether a release is yanked. */
final class ProjectCheck {
    /** What the check asks about a project. Each may throw, which is a finding too. */
    interface Questions {
        Documents documents() throws IOException;

        List<Inventory.Item> installed(Documents documents) throws IOException;

        /** Throws when the lock does not fit the manifest. */
        void confirm(Documents documents) throws IOException;

        /** The folders that the configuration has and the lock does not. */
        List<Path> unlocked(Documents documents) throws IOException;

        List<LockedPackage> yanked(Documents documents) throws IOException;
    }

    private ProjectCheck() {}

    /** Gives the packages that are locked. */
    static List<Inventory.Item> run(Project project, Questions ask, List<Finding> findings) throws IOException {
        String install = "run `" + project.command("install") + "`";
        Documents documents;
        List<Inventory.Item> items;
        try {
            documents = ask.documents();
            items = ask.installed(documents).stream()
                    .filter(item -> item.locked() != null)
                    .toList();
        } catch (BaryonException e) {
            findings.add(Finding.of(Subject.PROJECT, e, "correct the file at that place"));
            return List.of();
        } catch (IOException e) {
            findings.add(Finding.error(Subject.PROJECT, "cannot read the project", "make that file readable")
                    .showing(List.of(DiskFaults.describe(e))));
            return List.of();
        }
        if (documents.lock() == null && documents.manifest().dependencies().isEmpty()) {
            findings.add(Finding.note(Subject.PROJECT, "the project has not been installed yet", install));
            return items;
        }
        try {
            ask.confirm(documents);
        } catch (BaryonException e) {
            findings.add(
                    e.code() == ExitCode.STALE_LOCK
                            ? Finding.error(Subject.PROJECT, e.getMessage(), install)
                                    .showing(e.reasons())
                            : Finding.of(Subject.PROJECT, e, install));
        }
        if (!project.global()) {
            findUnlocked(project, ask, documents, findings);
        }
        for (LockedPackage yanked : ask.yanked(documents)) {
            findings.add(Finding.note(
                    Subject.PROJECT,
                    YankedReleases.problem(yanked),
                    "move to a later release with `" + project.command(YankedReleases.update(yanked)) + "`"));
        }
        for (Inventory.Item item : items) {
            Survey survey = item.survey();
            if (item.status() == Status.MISSING) {
                String remedy = item.source().equals("path")
                        ? "put its folder back, or run `" + project.command("remove " + Shell.quote(item.name())) + "`"
                        : install;
                findings.add(Finding.error(Subject.PROJECT, item.name() + " is not installed", remedy));
            } else if (item.status() == Status.MODIFIED && survey != null) {
                List<String> changes = new ArrayList<>();
                survey.modified().forEach(path -> changes.add(path + " has been changed."));
                survey.missing().forEach(path -> changes.add(path + " is missing."));
                findings.add(Finding.error(
                                Subject.PROJECT,
                                item.name() + " differs from the lock",
                                "run `" + project.command("verify --repair") + "`")
                        .showing(changes));
            }
        }
        return items;
    }

    private static void findUnlocked(Project project, Questions ask, Documents documents, List<Finding> findings) {
        try {
            for (Path folder : ask.unlocked(documents)) {
                findings.add(Finding.note(
                                Subject.PROJECT,
                                Disk.name(folder)
                                        + " is in the configuration and not in the lock, so another machine will lack it",
                                "lock it: `" + project.command("import") + "`")
                        .showing(List.of(folder.toString())));
            }
        } catch (BaryonException | IOException ignored) {
            // A configuration that cannot be read has a finding of its own.
        }
    }
}
