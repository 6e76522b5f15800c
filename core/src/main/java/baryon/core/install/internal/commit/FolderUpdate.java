package baryon.core.install.internal.commit;

import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.files.Transaction;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.install.internal.fetch.LocalAssets;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.install.internal.plan.PackagePlanner;
import baryon.core.lockfile.LockedPackage;
import baryon.core.report.Reporter;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Prepares a project's folder in the repository, and its assets, to be as a plan has them. */
public final class FolderUpdate {
    private final InstallPlan plan;
    private final ProjectFolder folder;
    private final Repository repository;
    private final Transaction transaction;
    private final Reporter reporter;

    public FolderUpdate(InstallPlan plan, Repository repository, Transaction transaction, Reporter reporter) {
        this.plan = plan;
        this.folder = plan.folder();
        this.repository = repository;
        this.transaction = transaction;
        this.reporter = reporter;
    }

    /** Gives the packages whose folders are made again. */
    public List<LockedPackage> stagePackages(PackagePlanner.@Nullable Edit edit) throws IOException {
        Set<String> leaving = new TreeSet<>(folder.members());
        leaving.remove(ProjectFolder.GENERATED);
        List<PackagePlacement> outdated = new ArrayList<>();
        for (PackagePlacement placement : plan.placements()) {
            Path checkout =
                    edit != null && edit.name().equals(placement.locked().name()) ? edit.checkout() : null;
            if (placement.parcel().place() == null) {
                leaving.remove(Disk.name(placement.folder()));
            }
            if (checkout != null) {
                member(placement).replaceByCheckout(checkout, placement.parcel().files(), transaction, reporter);
            } else if (placement.outdated()) {
                outdated.add(placement);
            }
        }
        for (String name : leaving) {
            if (!isRespelled(folder.member(name).path())) {
                folder.member(name).remove(transaction, reporter);
            }
        }
        return Parallel.map(outdated, Runtime.getRuntime().availableProcessors(), placement -> {
            Survey survey = Objects.requireNonNull(placement.survey());
            member(placement).replace(placement.files(), survey, transaction, reporter);
            return placement.locked();
        });
    }

    private PackageFolder member(PackagePlacement placement) {
        return folder.member(Disk.name(placement.folder()));
    }

    /** On a drive that folds letter case, a package whose name changes its spelling keeps its folder. */
    private boolean isRespelled(Path old) throws IOException {
        for (PackagePlacement placement : plan.placements()) {
            if (placement.parcel().place() == null
                    && Disk.name(placement.folder()).equalsIgnoreCase(Disk.name(old))
                    && Disk.exists(old)
                    && Disk.exists(placement.folder())
                    && Files.isSameFile(old, placement.folder())) {
                return true;
            }
        }
        return false;
    }

    /** The start-up class and the plugins, which the global project has only while it has packages. */
    public void stageStartup(@Nullable String pieceClass, @Nullable Path serversOwnPlugins, boolean rehash)
            throws IOException {
        PackageFolder generated = folder.member(ProjectFolder.GENERATED);
        if (plan.needsStartup()) {
            GeneratedFolder wanted = new GeneratedFolder(plan, pieceClass, serversOwnPlugins);
            Survey survey = generated.survey(rehash);
            if (!survey.holds(wanted.files())) {
                generated.replace(wanted.files(), wanted.classes(), survey, transaction, reporter);
            }
        } else if (Disk.exists(generated.receipt())) {
            generated.remove(transaction, reporter);
        }
    }

    /** Gives what to tell the user once the transaction is committed. */
    public List<String> stageAssets(boolean rehash) throws IOException {
        List<String> notes = new ArrayList<>();
        for (FetchedPackage inPlace : plan.inPlace()) {
            for (StoredFile asset : inPlace.files()) {
                Path place = Objects.requireNonNull(inPlace.place());
                notes.addAll(LocalAssets.place(place, asset, rehash ? folder : null, repository, transaction));
            }
        }
        return notes;
    }

    public void claim(Path project) throws IOException {
        List<ContentId> uses =
                new ArrayList<>(plan.own() == null ? List.of() : plan.own().uses());
        for (PackagePlacement placement : plan.placements()) {
            uses.addAll(placement.parcel().uses());
        }
        folder.claim(project, uses, transaction);
    }
}
