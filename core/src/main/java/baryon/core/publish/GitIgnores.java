package baryon.core.publish;

import baryon.core.files.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/**
 * The .gitignore files from a package's root down to one of its folders. Those above the package and the user's own
 * play no part, so that every copy of a package gives the same archive.
 */
record GitIgnores(@Nullable GitIgnores outer, String prefix, IgnoreNode rules) {
    static GitIgnores none() {
        return new GitIgnores(null, "", new IgnoreNode());
    }

    /** The rules that hold inside {@code folder}, whose files' paths start with {@code inner}. */
    GitIgnores entering(Path folder, String inner) throws IOException {
        Path file = folder.resolve(".gitignore");
        if (!Files.isRegularFile(file)) {
            return this;
        }
        IgnoreNode read = new IgnoreNode();
        read.parse(new ByteArrayInputStream(
                PackageWalk.composed(Text.read(file).content()).getBytes(StandardCharsets.UTF_8)));
        return new GitIgnores(this, inner, read);
    }

    boolean ignores(String path, boolean isFolder) {
        Boolean verdict = rules.checkIgnored(path.substring(prefix.length()), isFolder);
        return verdict != null ? verdict : outer != null && outer.ignores(path, isFolder);
    }
}
