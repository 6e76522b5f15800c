package baryon.core.install.internal.commit;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.internal.PieceClass;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives a project its {@link PieceClass}. */
public final class ActivePiece {
    private ActivePiece() {}

    /** Null for the global project. Refuses a start-up or main file outside the project, and warns of a missing one. */
    public static @Nullable String source(Project project, Documents documents, Reporter reporter) throws IOException {
        if (project.global()) {
            return null;
        }
        PieceScripts scripts = new PieceScripts(project.manifest(), documents.text());
        for (PieceScripts.Role role : PieceScripts.Role.values()) {
            BaryonException missing = scripts.missing(role);
            if (missing != null) {
                reporter.warn(missing.getMessage() + "\n" + String.join(", ", missing.hints()));
            }
        }
        Path startup = scripts.file(PieceScripts.Role.STARTUP);
        return PieceClass.source(
                title(project, documents.manifest()),
                new PieceClass.Places(
                        Code.string(project.folder()), Code.string(project.configuration()), Code.string(startup)),
                startup != null);
    }

    /** What a piece is called. */
    public static String title(Project project, Manifest manifest) {
        return manifest.name() != null ? manifest.name().toString() : Disk.name(project.folder());
    }
}
