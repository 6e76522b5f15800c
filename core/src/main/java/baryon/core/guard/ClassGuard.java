package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.project.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Refuses a change that brings a fault into the class library. A fault that was there already is a warning. */
public final class ClassGuard {
    private static final int MOST_SHOWN = 8;

    private final Workspace workspace;

    public ClassGuard(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Judges the next library. What sclang compiles at {@code present} is scanned only when there is a fault. */
    public void check(Library next, SearchPath present, Occasion occasion) throws IOException {
        List<ClassFault> faults = next.faults(Set.of());
        if (faults.isEmpty()) {
            return;
        }
        List<ClassFile> before = present.scan(workspace);
        ExistingFaults earlier = new ExistingFaults(before);
        List<ClassFault> old = faults.stream().filter(earlier::include).toList();
        List<ClassFault> brought =
                faults.stream().filter(fault -> !earlier.include(fault)).toList();
        if (!old.isEmpty()) {
            workspace
                    .reporter()
                    .warn("the class library already has a fault that will stop sclang; see `"
                            + workspace.project().command("doctor") + "`\n" + String.join("\n", describe(old, next)));
        }
        if (!brought.isEmpty()) {
            throw new BaryonException(
                            ExitCode.CLASS_LIBRARY, "the class library would not compile; nothing was changed")
                    .because(describe(brought, next))
                    .hints(new ClassFaultHints(workspace, next, before, earlier, occasion).hints(brought));
        }
    }

    private static List<String> describe(List<ClassFault> faults, Library library) {
        List<String> lines = new ArrayList<>();
        for (ClassFault fault : faults.subList(0, Math.min(faults.size(), MOST_SHOWN))) {
            lines.add(library.describe(fault));
        }
        if (faults.size() > MOST_SHOWN) {
            lines.add("There are " + (faults.size() - MOST_SHOWN) + " more.");
        }
        return lines;
    }
}
