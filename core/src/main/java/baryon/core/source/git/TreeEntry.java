package baryon.core.source.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.util.StringUtils;

/** A name in one of git's folders. */
record TreeEntry(String name, int mode, ObjectId id) {
    /** The most that a commit or the listing of one folder may hold. */
    static final int MAX_BYTES = 32 << 20;

    static List<TreeEntry> parse(byte[] tree) throws IOException {
        return parse(tree, List.of(""));
    }

    /** Only the entries whose names end in one of these lower-case ways, in any letter case; a history has many others. */
    static List<TreeEntry> parse(byte[] tree, List<String> endings) throws IOException {
        String[] wanted = endings.toArray(new String[0]);
        List<TreeEntry> entries = new ArrayList<>();
        try {
            CanonicalTreeParser parser = new CanonicalTreeParser();
            for (parser.reset(tree); !parser.eof(); parser.next(1)) {
                if (endsInAny(parser.getEntryPathBuffer(), parser.getEntryPathLength(), wanted)) {
                    entries.add(new TreeEntry(
                            parser.getEntryPathString(), parser.getEntryRawMode(), parser.getEntryObjectId()));
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw new CorruptObjectException("the listing of a folder is malformed", e);
        }
        return entries;
    }

    private static boolean endsInAny(byte[] name, int length, String[] endings) {
        for (String ending : endings) {
            int matched = 0;
            while (matched < Math.min(length, ending.length())
                    && StringUtils.toLowerCase((char) (name[length - 1 - matched] & 0xFF))
                            == ending.charAt(ending.length() - 1 - matched)) {
                matched++;
            }
            if (matched == ending.length()) {
                return true;
            }
        }
        return false;
    }

    boolean isFolder() {
        return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_TREE;
    }

    boolean isSubmodule() {
        return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_GITLINK;
    }

    boolean isLink() {
        return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_SYMLINK;
    }

    boolean isExecutable() {
        return FileMode.EXECUTABLE_FILE.equals(mode);
    }

    boolean hasContent() {
        return !isFolder() && !isSubmodule();
    }
}
