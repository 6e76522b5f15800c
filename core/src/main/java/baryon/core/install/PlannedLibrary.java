package baryon.core.install;

import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.classes.CompileRules;
import baryon.core.files.Digest;
import baryon.core.files.Parallel;
import baryon.core.guard.Contribution;
import baryon.core.guard.Library;
import baryon.core.guard.SearchPath;
import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.project.Workspace;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The class library that a plan would give, read from the store so that nothing has to be linked first. */
final class PlannedLibrary {
    private PlannedLibrary() {}

    private record Part(Contribution contribution, List<ClassFile> files) {}

    static Library of(InstallPlan plan, SearchPath search, Lock previous, Workspace workspace) throws IOException {
        List<ClassFile> onDisk = search.scan(workspace);
        List<ClassFile> files = new ArrayList<>(onDisk);
        List<Contribution> packages = new ArrayList<>();
        int threads = Runtime.getRuntime().availableProcessors();
        for (Part part :
                Parallel.map(plan.placements(), threads, each -> part(each, onDisk, search, previous, workspace))) {
            files.addAll(part.files());
            packages.add(part.contribution());
        }
        workspace.supercollider().classIndex().save();
        return new Library(files, packages);
    }

    private static Part part(
            PackagePlacement placement, List<ClassFile> onDisk, SearchPath search, Lock previous, Workspace workspace)
            throws IOException {
        ClassIndex index = workspace.supercollider().classIndex();
        Os os = workspace.host().os();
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
                Path stored = workspace.repository().store().locate(file);
                sources.put(folder.resolve(file.path()), stored);
                files.add(index.file(file.digest(), stored, folder.resolve(file.path())));
            }
        }
        for (String foreign : survey == null ? List.<String>of() : survey.foreign()) {
            Path file = folder.resolve(foreign);
            if (isCompiled(folder, foreign, search, os) && Files.isRegularFile(file) && !sources.containsKey(file)) {
                files.add(index.file(Digest.of(file), file, file));
            }
        }
        PackageName name = placement.locked().name();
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
