package baryon.core.guard;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFaults;
import baryon.core.classes.ClassFile;
import baryon.core.files.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A class library as it would be after a change, and whose each file is. */
public record Library(List<ClassFile> files, List<Contribution> packages) {
    /** Null for a file of SuperCollider's or of the user's own. */
    @Nullable
    Contribution owner(Path file) {
        Contribution nearest = null;
        for (Contribution contribution : packages) {
            if (file.startsWith(contribution.folder())
                    && (nearest == null || contribution.folder().startsWith(nearest.folder()))) {
                nearest = contribution;
            }
        }
        return nearest;
    }

    /** A file in the user's terms. */
    String describe(Path file) {
        Contribution owner = owner(file);
        return owner == null ? file.toString() : owner.name() + "'s " + Disk.below(owner.folder(), file);
    }

    /** A fault as a sentence. */
    public String describe(ClassFault fault) {
        if (fault instanceof ClassFault.Duplicate duplicate) {
            StringJoiner places = new StringJoiner(" and in ");
            for (ClassFile file : duplicate.files()) {
                places.add(describe(file.path()));
            }
            return duplicate.className() + " is defined in " + places + ".";
        }
        if (fault instanceof ClassFault.MissingSuperclass orphan) {
            return orphan.className() + ", in " + describe(orphan.file().path()) + ", inherits from "
                    + orphan.superclass() + ", which nothing defines.";
        }
        ClassFault.Unparsable broken = (ClassFault.Unparsable) fault;
        return describe(broken.file().path()) + ", line " + broken.line() + ": " + broken.cause() + ".";
    }

    /** The faults that can be judged. Without a core library, no superclass is known to be missing. */
    public List<ClassFault> faults(Set<Path> without) {
        List<ClassFile> kept = new ArrayList<>(files.size());
        boolean hasCore = hasCore();
        for (ClassFile file : files) {
            if (without.isEmpty() || !without.contains(file.path())) {
                kept.add(file);
            }
        }
        List<ClassFault> faults = new ArrayList<>();
        for (ClassFault fault : ClassFaults.find(kept)) {
            if (hasCore || !(fault instanceof ClassFault.MissingSuperclass)) {
                faults.add(fault);
            }
        }
        return faults;
    }

    /** Whether SuperCollider's own classes are among them. */
    boolean hasCore() {
        for (ClassFile file : files) {
            if (defines(file, "Object")) {
                return true;
            }
        }
        return false;
    }

    static boolean defines(ClassFile file, String className) {
        for (ClassDefinition definition : file.classes()) {
            if (definition.name().equals(className)) {
                return true;
            }
        }
        return false;
    }
}
