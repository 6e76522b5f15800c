package baryon.core.piece;

import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.source.CommitVersions;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A quark that a piece installs through Quarks.
 *
 * @param word how {@code add} is asked for it
 * @param url null when the index knows its classes; else the repository to read them from, at {@code ref}
 */
record RequestedQuark(
        PackageName name,
        String word,
        @Nullable String url,
        @Nullable GitRef ref) {

    /** Null for a URL that gives no name. */
    static @Nullable RequestedQuark of(Dependency asked, Sources sources) throws IOException {
        GitRef ref = asked.ref();
        String url = asked.git();
        if (url != null) {
            QuarksDirectory.Entry entry = sources.entryAt(url);
            String name = entry != null ? entry.name().toString() : GitUrl.folderName(url);
            return PackageName.isValid(name)
                    ? new RequestedQuark(PackageName.of(name), ref == null ? url : url + "@" + ref.name(), url, ref)
                    : null;
        }
        PackageName name = Objects.requireNonNull(asked.name());
        QuarksDirectory.Entry entry = ref == null ? null : sources.directory().find(name);
        if (ref == null || entry == null) {
            return new RequestedQuark(name, name.toString(), null, null);
        }
        return new RequestedQuark(entry.name(), word(entry, ref.name(), sources), entry.url(), ref);
    }

    /** To Quarks a bare ref is a tag or a branch, but after a name {@code add} would read it as a range. */
    private static String word(QuarksDirectory.Entry entry, String ref, Sources sources) throws IOException {
        if (ref.startsWith("tags/") || CommitVersions.looksLikeCommit(ref)) {
            return entry.name() + "@" + ref;
        }
        return sources.git().refs(entry.url()).tags().containsKey(ref)
                ? entry.name() + "@tags/" + ref
                : entry.url() + "@" + ref;
    }
}
