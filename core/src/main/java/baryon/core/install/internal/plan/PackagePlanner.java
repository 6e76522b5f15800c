package baryon.core.install.internal.plan;

import baryon.core.files.Parallel;
import baryon.core.host.Os;
import baryon.core.install.internal.fetch.ContentIds;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches packages, in parallel, and works out what each one's folder should hold. */
public final class PackagePlanner {
    /**
     * A package that this command gives a checkout, or takes one from.
     *
     * @param checkout null to go back to the locked version
     */
    public record Edit(PackageName name, @Nullable Path checkout) {}

    /** Gathers a package, without what is excluded from it. */
    public interface Fetcher {
        FetchedPackage fetch(LockedPackage locked, List<String> excluded) throws IOException;
    }

    private final Fetcher fetcher;
    private final ProjectFolder folder;
    private final Os os;
    private final boolean rehash;
    private final @Nullable Edit edit;
    private final Reporter reporter;

    public PackagePlanner(
            Fetcher fetcher, ProjectFolder folder, Os os, boolean rehash, @Nullable Edit edit, Reporter reporter) {
        this.fetcher = fetcher;
        this.folder = folder;
        this.os = os;
        this.rehash = rehash;
        this.edit = edit;
        this.reporter = reporter;
    }

    public List<PackagePlacement> place(List<LockedPackage> packages, ExcludedFiles exclusions) throws IOException {
        boolean stored = !rehash;
        for (LockedPackage locked : packages) {
            ContentId content = ContentIds.of(locked);
            stored &= content != null
                    && folder.repository().knows(content)
                    && !(locked.origin() instanceof Origin.Registry release
                            && !release.plugins().isEmpty());
        }
        // With nothing to wait for, threads of a cold JVM only get in each other's way.
        return Parallel.map(packages, stored ? 1 : Parallel.TRANSFERS, locked -> place(locked, exclusions));
    }

    private PackagePlacement place(LockedPackage locked, ExcludedFiles exclusions) throws IOException {
        FetchedPackage fetched = fetcher.fetch(locked, exclusions.of(locked.name()));
        PackageFolder member = folder.member(locked.name().toString());
        Edit asked = edit != null && edit.name().equals(locked.name()) ? edit : null;
        Path place = fetched.place();
        if (place == null && asked == null && member.isCheckout()) {
            reporter.note(locked.name() + " is your checkout, whatever the lock says: " + member.path());
            place = member.path();
        }
        if (place != null) {
            List<Path> passedOver = exclusions.inPlace(locked, place, fetched.legacy(), reporter);
            return new PackagePlacement(locked, fetched, place, List.of(), null, passedOver);
        }
        List<StoredFile> files = PackagePaths.holdable(
                exclusions.filter(locked, fetched, reporter),
                os,
                (path, reason) -> reporter.warn(locked.name() + ": left out " + path + ", because " + reason));
        List<Path> passedOver = new ArrayList<>();
        Path checkout = asked == null ? null : asked.checkout();
        if (checkout != null) {
            for (Path path : exclusions.inPlace(locked, checkout, fetched.legacy(), new Warnings())) {
                passedOver.add(member.path().resolve(checkout.relativize(path)));
            }
        }
        return new PackagePlacement(locked, fetched, member.path(), files, member.survey(rehash), passedOver);
    }
}
