package baryon.core.install.internal.plan;

import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.classes.CompileRules;
import baryon.core.files.Digest;
import baryon.core.files.Parallel;
import baryon.core.guard.Contribution;
import baryon.core.guard.Library;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.project.LocalSuperCollider;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import baryon.core.repository.UserFile;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The class library that a plan would give, read from the store so that nothing has to be linked first. */
public final class PlannedLibrary {
    private record Part(Contribution contribution, List<ClassFile> files) {}

    private final Lock previous;
    private final IncomingFiles incoming;
    private final Host host;
    private final LocalSuperCollider supercollider;

    public PlannedLibrary(Lock previous, IncomingFiles incoming, Host host, LocalSuperCollider supercollider) {
        this.previous = previous;
        this.incoming = incoming;
        this.host = host;
        this.supercollider = supercollider;
    }

    public Library of(InstallPlan plan, SearchPath search) throws IOException {
        List<ClassFile> onDisk = search.scan(host, supercollider);
        List<ClassFile> files = new ArrayList<>(onDisk);
        List<Contribution> packages = new ArrayList<>();
        int threads = Runtime.getRuntime().availableProcessors();
        for (Part part : Parallel.map(plan.placements(), threads, each -> part(each, plan.folder(), onDisk, search))) {
            files.addAll(part.files());
            packages.add(part.contribution());
        }
        supercollider.classIndex().save();
        return new Library(files, packages);
    }

    private Part part(PackagePlacement placement, ProjectFolder project, List<ClassFile> onDisk, SearchPath search)
            throws IOException {
        ClassIndex index = supercollider.classIndex();
        Os os = host.os();
        List<ClassFile> files = new ArrayList<>();
        Path folder = placement.folder();
        Map<Path, Path> sources = new LinkedHashMap<>();
        Survey survey = placement.survey();
        if (survey == null) {
            for (ClassFile file : onDisk) {
                if (file.path().startsWith(folder)) {
                    sources.put(file.path(), file.path());
                }
            }
        }
        for (StoredFile file : placement.files()) {
            if (isCompiled(folder, file.path(), search, os)) {
                Path stored = project.repository().store().locate(file);
                sources.put(folder.resolve(file.path()), stored);
                files.add(index.file(file.digest(), stored, folder.resolve(file.path())));
            }
        }
        PackageName name = placement.locked().name();
        if (survey != null) {
            List<UserFile> users = new ArrayList<>(survey.saved());
            users.addAll(project.member(name.toString()).waitingFiles());
            users.removeAll(incoming.superseded(name.toString()));
            users.addAll(incoming.arriving(name.toString()));
            Set<Path> taken = new HashSet<>(sources.keySet());
            for (UserFile user : users) {
                Path file = user.source();
                if (isCompiled(folder, user.name(), search, os)
                        && Files.isRegularFile(file)
                        && taken.add(folder.resolve(user.path()))) {
                    files.add(index.file(Digest.of(file), file, file));
                }
            }
        }
        return new Part(
                new Contribution(name, folder, sources, placement.parcel().legacy(), previous.find(name) == null),
                files);
    }

    private static boolean isCompiled(Path folder, String path, SearchPath search, Os os) {
        if (!CompileRules.isCompiled(path, os)) {
            return false;
        }
        for (Path excluded : search.excluded()) {
            if (excluded.startsWith(folder) && folder.resolve(path).startsWith(excluded)) {
                return false;
            }
        }
        return true;
    }
}
