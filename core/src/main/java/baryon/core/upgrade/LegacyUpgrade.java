package baryon.core.upgrade;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.files.Parallel;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.project.Workspace;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The command {@code upgrade_legacy}. A repository that cannot be read does not stop the others. */
public final class LegacyUpgrade {
    private final Workspace workspace;
    private final @Nullable String registry;
    private final Consumer<Upgraded> listener;

    /** A repository's history, or why there is none. */
    private record Reading(
            String label,
            @Nullable QuarkHistory history,
            @Nullable BaryonException failure) {}

    /** @param registry a URL or an absolute folder; null to fill the local cache instead */
    public LegacyUpgrade(Workspace workspace, @Nullable String registry, Consumer<Upgraded> listener) {
        this.workspace = workspace;
        this.registry = registry;
        this.listener = listener;
    }

    /** Each is a git URL, a folder or a quark's name. Throws at the end if any could not be read. */
    public void of(List<String> targets) throws IOException {
        List<Reading> failed = upgrade(Parallel.map(
                new LinkedHashSet<>(targets),
                Parallel.TRANSFERS,
                target -> read(
                        Access.redacted(target),
                        target,
                        given -> QuarkHistory.of(given, workspace.host(), workspace.sources(), workspace.reporter()))));
        if (!failed.isEmpty()) {
            throw unread(failed);
        }
    }

    /** Every quark of the directory. It always lists some dead ones, so they are only warnings while others live. */
    public void ofDirectory() throws IOException {
        workspace.sources().directory().refresh();
        List<QuarksDirectory.Entry> entries = workspace.sources().directory().entries();
        List<Reading> failed = upgrade(Parallel.map(
                entries,
                Parallel.TRANSFERS,
                entry -> read(
                        entry.name().toString(),
                        entry,
                        given -> QuarkHistory.of(given, workspace.sources(), workspace.reporter()))));
        if (!failed.isEmpty() && failed.size() == entries.size()) {
            throw unread(failed);
        }
        for (Reading reading : failed) {
            workspace.reporter().warn(leftOut(reading.label(), Objects.requireNonNull(reading.failure())));
        }
    }

    private static <T> Reading read(String label, T subject, Parallel.Task<T, QuarkHistory> task) {
        try {
            return new Reading(label, task.apply(subject), null);
        } catch (BaryonException e) {
            return new Reading(label, null, e);
        } catch (IOException e) {
            return new Reading(label, null, new BaryonException(ExitCode.FAILURE, DiskFaults.describe(e), e));
        }
    }

    /** Gives back the readings that failed. */
    private List<Reading> upgrade(List<Reading> readings) throws IOException {
        List<Reading> failed = new ArrayList<>();
        Set<PackageName> done = new HashSet<>();
        for (Reading reading : readings) {
            QuarkHistory history = reading.history();
            if (history == null) {
                failed.add(reading);
            } else if (history.releases().isEmpty()) {
                workspace
                        .reporter()
                        .warn(history.name()
                                + " has no releases: it has no version tag and has never declared a version");
            } else if (registry != null && !done.add(history.name())) {
                workspace.reporter().warn("left out " + reading.label() + ": " + history.name() + " was named twice");
            } else {
                List<Version> added = registry != null
                        ? new ReleaseConverter(
                                        workspace.settings(),
                                        workspace.sources(),
                                        workspace.supercollider(),
                                        workspace.reporter(),
                                        registry)
                                .publish(history)
                        : List.of();
                if (registry == null) {
                    cache(history);
                }
                listener.accept(new Upgraded(history.name(), history.releases().size(), added));
            }
        }
        return failed;
    }

    /** With their commits at hand, the releases can be installed offline. */
    private void cache(QuarkHistory history) throws IOException {
        for (ProxyRelease release : history.releases()) {
            try {
                workspace.sources().git().commit(history.location(), release.commit());
            } catch (BaryonException e) {
                workspace.reporter().warn(leftOut(history.name() + " " + release.version(), e));
            }
        }
    }

    private static BaryonException unread(List<Reading> failed) {
        BaryonException first = Objects.requireNonNull(failed.get(0).failure());
        if (failed.size() == 1) {
            return first.within("cannot upgrade " + failed.get(0).label());
        }
        BaryonException all = new BaryonException(first.code(), "cannot upgrade " + failed.size() + " quarks", first);
        for (Reading reading : failed) {
            all.because(reading.label() + ": "
                    + Objects.requireNonNull(reading.failure()).getMessage());
        }
        return all.hints(first.hints());
    }

    static String leftOut(String what, BaryonException failure) {
        List<String> lines = new ArrayList<>(List.of("left out " + what + ": " + failure.getMessage()));
        lines.addAll(failure.reasons());
        return String.join("\n", lines);
    }
}
