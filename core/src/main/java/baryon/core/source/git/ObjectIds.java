package baryon.core.source.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;

/** Git's object ids as text. */
final class ObjectIds {
    static final int LENGTH = 40;
    private static final int SHORTEST = 4;

    private ObjectIds() {}

    static boolean isFull(String text) {
        return text.length() == LENGTH && isPrefix(text);
    }

    /** Whether this is an id or an abbreviation that git would take. */
    static boolean isPrefix(String text) {
        boolean valid = text.length() >= SHORTEST && text.length() <= LENGTH;
        for (int i = 0; valid && i < text.length(); i++) {
            valid = HexFormat.isHexDigit(text.charAt(i));
        }
        return valid;
    }

    static Set<ObjectId> parse(Collection<String> ids) {
        Set<ObjectId> parsed = new HashSet<>();
        for (String id : ids) {
            parsed.add(ObjectId.fromString(id));
        }
        return parsed;
    }

    /** The commits of a repository whose ids start like this. */
    static List<String> commitsStarting(String prefix, Repository repository) throws IOException {
        List<String> commits = new ArrayList<>();
        try (ObjectReader reader = repository.newObjectReader()) {
            for (ObjectId id : reader.resolve(AbbreviatedObjectId.fromString(prefix))) {
                if (reader.has(id) && reader.open(id).getType() == Constants.OBJ_COMMIT) {
                    commits.add(id.name());
                }
            }
        }
        return commits;
    }
}
