package baryon.core.legacy.evaluator;

import org.jspecify.annotations.Nullable;

/** All that a script can learn about the world. */
public interface Surroundings {
    /** One number of SuperCollider's version: 0 for the major, 1 for the minor, 2 for the patch. */
    int versionPart(int index);

    boolean hasClass(String name);

    /** The name of the platform; null where the answer must be the same on all of them. */
    @Nullable
    String platform();
}
