package baryon.core.settings;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.host.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the user has allowed one project's files to choose. It is kept in the user's home, out of a project's reach, and
 * holds each value as it was allowed: one that changes later, as by {@code git pull}, is a stranger's again.
 */
final class TrustRecord {
    private final Path file;
    private final Path project;
    private @Nullable Set<String> facts;

    TrustRecord(Host host, Path project) throws IOException {
        this.project = Disk.real(project);
        this.file = host.baryonHome()
                .resolve("trusted")
                .resolve(Digest.of(this.project.toString()).toString());
    }

    static String program(String path) {
        return "program " + path;
    }

    static String origin(String origin) {
        return "origin " + origin;
    }

    Path file() {
        return file;
    }

    synchronized boolean has(String fact) {
        return facts().contains(fact);
    }

    synchronized void add(Collection<String> more) throws IOException {
        if (facts().addAll(more)) {
            facts().add("project " + project);
            Disk.replace(file, Lines.bytes(List.copyOf(facts())));
        }
    }

    synchronized void clear() throws IOException {
        if (!facts().isEmpty()) {
            facts().clear();
            Disk.replace(file, Lines.bytes(List.of()));
        }
    }

    private Set<String> facts() {
        if (facts == null) {
            try {
                facts = new TreeSet<>(Lines.read(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return facts;
    }
}
