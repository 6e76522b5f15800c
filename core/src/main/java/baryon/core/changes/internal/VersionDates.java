package baryon.core.changes.internal;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.project.Workspace;
import baryon.core.query.Description;
import baryon.core.report.Warnings;
import baryon.core.repository.RepositoryLock;
import baryon.core.settings.Access;
import baryon.core.source.Sources;
import baryon.core.source.git.GitSource;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The days, in UTC, on which versions were committed. Only git knows them, and a date that cannot be had is no fault. */
public final class VersionDates implements AutoCloseable {
    private final Workspace workspace;
    private final Sources sources;
    private @Nullable GitSource cached;

    public VersionDates(Workspace workspace) {
        this.workspace = workspace;
        this.sources = workspace.sources();
    }

    static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    /** Asks no source. The answer is kept beside the clone, so that listing packages need not load JGit. */
    public @Nullable LocalDate of(@Nullable LockedPackage locked) {
        if (locked == null || !(locked.origin() instanceof Origin.Git git)) {
            return null;
        }
        LocalDate date = null;
        try {
            String url = sources.locate(git.url());
            Path clone = sources.cache()
                    .resolve("git")
                    .resolve(GitSource.cacheName(GitFolder.of(url).repository()));
            Path file = clone.resolve("date-" + git.commit());
            List<String> kept = Lines.read(file);
            if (kept.size() == 1 && kept.get(0).matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(kept.get(0));
            }
            Instant time =
                    Disk.isFolder(clone) ? cached().commit(url, git.commit()).time() : null;
            if (time != null) {
                date = day(time);
                Disk.replace(file, Lines.bytes(List.of(date.toString())));
            }
        } catch (BaryonException | IOException | DateTimeException e) {
            workspace.reporter().detail("The date of " + locked + ": " + e.getMessage());
        }
        return date;
    }

    private GitSource cached() {
        if (cached == null) {
            Access access = workspace.settings().access();
            cached = new GitSource(
                    sources.cache().resolve("git"),
                    new Access(
                            access.host(),
                            true,
                            access.mirrors(),
                            access.credentials(),
                            access.timeout(),
                            access.trust()),
                    new Warnings());
        }
        return cached;
    }

    /** Of the described version and of those that can be chosen, from what {@code info} has fetched already. */
    public Map<String, LocalDate> of(Description found) throws IOException {
        Map<String, LocalDate> dates = new LinkedHashMap<>();
        LockedPackage locked = found.item() == null ? null : found.item().locked();
        if (List.of("legacy", "git").contains(found.source())) {
            try (RepositoryLock unused = workspace.enter()) {
                sources.history()
                        .times(sources.locate(found.location()), found.name())
                        .forEach((version, time) -> dates.put(version.toString(), day(time)));
                QuarksDirectory.Entry entry =
                        locked != null ? null : sources.directory().find(PackageName.of(found.name()));
                Instant tip = entry == null
                        ? null
                        : sources.git()
                                .browse(sources.locate(entry.url()), entry.pin())
                                .time();
                if (tip != null && found.version() != null) {
                    dates.put(found.version().toString(), day(tip));
                }
            } catch (BaryonException | DateTimeException e) {
                workspace.reporter().detail("The dates of " + found.name() + ": " + e.getMessage());
            }
        }
        LocalDate own = of(locked);
        if (locked != null && own != null) {
            dates.put(locked.version().toString(), own);
        }
        return dates;
    }

    @Override
    public void close() {
        if (cached != null) {
            cached.close();
        }
    }
}
