package baryon.core.install.internal.commit;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.GitIgnoreLines;
import baryon.core.files.Lines;
import baryon.core.files.Text;
import baryon.core.files.Transaction;
import baryon.core.host.Host;
import baryon.core.install.internal.plan.IncomingFiles;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockWriter;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.repository.ProjectFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Prepares the files in a project's own folder: manifest, lock, configuration and Baryon's records. */
public final class ProjectFiles {
    /** The project's files that a command may change. */
    public enum Written {
        MANIFEST,
        LOCK,
        CONFIGURATION
    }

    private final Project project;
    private final Host host;
    private final Transaction transaction;
    private final Set<Written> written = new HashSet<>();

    public ProjectFiles(Project project, Host host, Transaction transaction) {
        this.project = project;
        this.host = host;
        this.transaction = transaction;
    }

    public Set<Written> written() {
        return written;
    }

    public void stageDocuments(Documents before, Text manifest, Lock lock) throws IOException {
        stageManifest(before.text(), manifest);
        // A lock that says the same is left as it is, whatever its line ends.
        String text = LockWriter.write(lock);
        String earlier = before.lock() == null ? null : LockWriter.write(before.lock());
        if (text.equals(earlier)) {
            return;
        }
        if (earlier != null) {
            stageHidden(project.hidden().resolve("previous.lock"), earlier.getBytes(StandardCharsets.UTF_8));
        } else if (!project.global() && !project.isHome(host) && !Disk.exists(project.lockFile())) {
            stageGitIgnore();
        }
        if (editWithin(project.lockFile(), text.getBytes(StandardCharsets.UTF_8))) {
            written.add(Written.LOCK);
        }
    }

    private void stageManifest(Text before, Text after) throws IOException {
        if (before.content().equals(after.content())) {
            return;
        }
        boolean newInHome = !project.exists() && project.isHome(host);
        Text text = newInHome ? after.with(Project.THIS_FOLDER_ONLY + after.lineEnd() + after.content()) : after;
        if (transaction.edit(project.manifest(), text.encode())) {
            written.add(Written.MANIFEST);
        }
        // A download can take minutes, with the manifest open in an editor.
        String now =
                Disk.exists(project.manifest()) ? Text.read(project.manifest()).content() : "";
        if (!now.equals(before.content())) {
            throw Transaction.overtaken(project.manifest());
        }
    }

    /** The configuration holds this machine's paths. */
    private void stageGitIgnore() throws IOException {
        Path file = project.folder().resolve(".gitignore");
        BasicFileAttributes found = Disk.stat(file);
        if (found == null || found.isRegularFile()) {
            transaction.edit(
                    file,
                    GitIgnoreLines.addedTo(found == null ? Text.utf8("") : Text.read(file))
                            .encode());
        }
    }

    public void stageConfiguration(byte[] content, ProjectRecord record) throws IOException {
        stageHidden(ProjectRecord.file(project), record.bytes());
        if (editWithin(project.configuration(), content)) {
            written.add(Written.CONFIGURATION);
        }
    }

    /** Copies the user's files, to join their packages when the folder is settled. */
    public void stageIncoming(IncomingFiles incoming, ProjectFolder folder) throws IOException {
        for (String name : incoming.packages()) {
            folder.member(name).receive(incoming.arriving(name), incoming.superseded(name), transaction);
        }
        if (!incoming.leftBehind().isEmpty()) {
            stageHidden(IncomingFiles.record(project), Lines.bytes(incoming.leftBehind()));
        }
    }

    /** A file in the folder {@code .baryon}, which keeps itself out of git. */
    public void stageHidden(Path file, byte[] content) throws IOException {
        transaction.write(file, content);
        transaction.write(project.hidden().resolve(".gitignore"), Lines.bytes(List.of("*")));
    }

    /** Whoever wrote the project chose its links. Those of the global one are the user's own. */
    private boolean editWithin(Path file, byte[] content) throws IOException {
        Path real = Disk.real(file);
        if (project.global() || (real.startsWith(project.folder()) && !Disk.isGits(real))) {
            return transaction.edit(file, content);
        }
        if (!Transaction.holds(real, content)) {
            throw new BaryonException(ExitCode.INTEGRITY, file + " is a link that leads out of the project")
                    .because("It leads to " + real + ", and Baryon changes nothing there for a project.")
                    .hint("keep the file in the project, and link to it from the other place");
        }
        return false;
    }
}
