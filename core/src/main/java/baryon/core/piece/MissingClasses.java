package baryon.core.piece;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.index.ClassProviders;
import baryon.core.piece.internal.PresentClasses;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how to get the classes that a run of sclang lacked. */
public final class MissingClasses {
    private MissingClasses() {}

    /** The error to show, with hints that name the script as the user did. */
    public static BaryonException explain(List<String> classes, @Nullable String script, Workspace workspace) {
        Project project = workspace.project();
        PresentClasses present = present(workspace);
        String file = script == null ? "" : " " + Shell.quote(script);
        List<String> inIde =
                classes.stream().filter(present.onlyInIde()::contains).toList();
        String open = "play it there with `" + project.command("open" + file) + "`";
        if (inIde.size() == classes.size()) {
            return new BaryonException(ExitCode.FAILURE, subject(inIde) + " only in SuperCollider's IDE").hint(open);
        }
        List<String> absent = new ArrayList<>(classes);
        absent.removeAll(inIde);
        BaryonException failure = new BaryonException(ExitCode.FAILURE, subject(absent) + " not installed");
        ClassProviders providers = new ClassProviders(workspace);
        providers.of(absent).forEach((name, packages) -> {
            PackageName installed =
                    packages.stream().filter(present::hasInstalled).findFirst().orElse(null);
            if (installed != null) {
                absent.remove(name);
                failure.hint(name + " is in another version of " + installed
                        + ", or in a file that you have excluded; get the newest with `"
                        + project.command("update " + Shell.quote(installed)) + "`");
            }
        });
        failure.hints(providers.hints(absent));
        if (script != null && !absent.isEmpty()) {
            failure.hint("add all that the piece lacks: `" + project.command("add --for" + file) + "`");
        }
        return inIde.isEmpty() ? failure : failure.hint(subject(inIde) + " only in SuperCollider's IDE: " + open);
    }

    private static PresentClasses present(Workspace workspace) {
        try {
            return PresentClasses.of(workspace.project(), List.of(), workspace.host(), workspace.supercollider());
        } catch (IOException | BaryonException unreadable) {
            return PresentClasses.NONE;
        }
    }

    private static String subject(List<String> classes) {
        return classes.size() == 1
                ? "the class " + classes.get(0) + " is"
                : "the classes " + String.join(", ", classes) + " are";
    }
}
