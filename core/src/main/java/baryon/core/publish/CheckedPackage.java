package baryon.core.publish;

import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Location;
import baryon.core.failure.internal.Excerpt;
import baryon.core.host.Os;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.plugin.BinaryName;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.publish.internal.QuarkFields;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.source.git.LfsPointer;
import baryon.core.supercollider.Installation;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A package that is fit to be released: what it says of itself, and its files. */
record CheckedPackage(PackageName name, Version version, Manifest manifest, List<PackedFile> files) {
    private static final int MOST_REASONS = 10;
    private static final int MOST_UNTRACKED = 20;

    /** Reads and checks an author's folder. {@code output} is the file or folder that will be written. */
    static CheckedPackage ofAuthor(
            Path folder, @Nullable Path output, @Nullable Installation installation, Reporter reporter)
            throws IOException {
        Path file = folder.resolve(Manifest.FILE);
        if (!Files.isRegularFile(file)) {
            throw new BaryonException(ExitCode.USAGE, "there is no " + Manifest.FILE + " in " + folder)
                    .hint("start a package with `baryon init --package`");
        }
        CheckedPackage source = ofFiles(folder, ManifestReader.read(file, reporter), output, installation, reporter);
        source.reportUntracked(folder, reporter);
        QuarkFields.reportIfBehind(folder, source.manifest, reporter);
        return source;
    }

    /** The same without a look at git or the .quark file, and with a manifest that need not be saved yet. */
    static CheckedPackage ofFiles(
            Path folder,
            Manifest manifest,
            @Nullable Path output,
            @Nullable Installation installation,
            Reporter reporter)
            throws IOException {
        Path file = folder.resolve(Manifest.FILE);
        CheckedPackage described = described(manifest, file);
        refuseLogins(manifest, file);
        CheckedPackage source = described.with(PackageWalk.ofAuthor(folder, manifest, output, reporter));
        source.refuse(
                ExitCode.FAILURE,
                "files that not every platform can hold",
                PortableNames.faults(source.files),
                "rename them, or list them in .gitignore");
        source.refuse(
                ExitCode.FAILURE,
                "mislabelled binaries",
                BinaryChecks.faults(source, installation, reporter),
                "name each binary for what it is: " + BinaryName.SCHEME);
        source.refuse(
                ExitCode.CLASS_LIBRARY,
                "classes that would not compile",
                ClassChecks.faults(folder, source, installation),
                "mend those files, add the dependency that they need, or list them in .gitignore");
        source.advise(reporter);
        source.reportLfsPointers("; fetch the real files first with `git lfs pull`", reporter);
        return source;
    }

    static CheckedPackage ofSnapshot(Snapshot snapshot, Reporter reporter) throws IOException {
        CheckedPackage source = described(snapshot.manifest(), snapshot.folder())
                .with(PackageWalk.ofSnapshot(snapshot.folder(), reporter));
        source.reportLfsPointers("", reporter);
        return source;
    }

    private static CheckedPackage described(Manifest manifest, Path place) {
        PackageName name = manifest.name();
        Version version = manifest.version();
        if (name == null || version == null) {
            String missing = name == null ? "name" : "version";
            throw new BaryonException(ExitCode.USAGE, place + ": a package needs a " + missing)
                    .hint("add a line such as `" + (name == null ? "name: Lucid" : "version: 0.1.0") + "`");
        }
        for (Dependency dependency : manifest.dependencies()) {
            if (dependency.path() != null) {
                throw fault(dependency, place, "the path dependency " + dependency.path() + " cannot be packaged")
                        .because("Nobody else has that folder.")
                        .hint("depend on it by name or git URL, and keep the path under `overrides` for your own work");
            }
        }
        return new CheckedPackage(name, version, manifest, List.of());
    }

    /** The manifest goes into the archive as it is written. */
    private static void refuseLogins(Manifest manifest, Path place) {
        String hint = "take it out, and keep it under `credentials` in the global settings";
        List<Dependency> dependencies = new ArrayList<>(manifest.dependencies());
        dependencies.addAll(manifest.overrides());
        for (Dependency dependency : dependencies) {
            if (hasLogin(dependency.git()) || hasLogin(dependency.registry())) {
                throw fault(dependency, place, "the login in the URL of " + dependency.label() + " would be published")
                        .hint(hint);
            }
        }
        for (Asset asset : manifest.assets()) {
            if (hasLogin(asset.url())) {
                String message = place + ": the login in the URL of " + asset.path() + " would be published";
                throw new BaryonException(ExitCode.USAGE, message).hint(hint);
            }
        }
    }

    private static boolean hasLogin(@Nullable String url) {
        return url != null && !Access.redacted(url).equals(url);
    }

    private static BaryonException fault(Dependency dependency, Path place, String message) {
        Location location = dependency.location();
        return new BaryonException(ExitCode.USAGE, (location != null ? location : place) + ": " + message);
    }

    private CheckedPackage with(List<PackedFile> found) {
        return new CheckedPackage(name, version, manifest, found);
    }

    private void reportLfsPointers(String advice, Reporter reporter) throws IOException {
        List<String> paths = new ArrayList<>();
        for (PackedFile file : files) {
            if (file.linkTarget() == null && LfsPointer.is(file.source())) {
                paths.add(file.path());
            }
        }
        if (!paths.isEmpty()) {
            reporter.warn(this + " holds only a Git LFS placeholder for " + Excerpt.first(paths) + advice);
        }
    }

    /** Such a file is in no clone, so it may be a secret or a left-over. Plugins and assets are often built. */
    private void reportUntracked(Path folder, Reporter reporter) {
        try (AuthorRepository git = AuthorRepository.around(folder)) {
            List<String> untracked = git == null
                    ? List.of()
                    : git.untracked(files.stream()
                            .map(PackedFile::path)
                            .filter(path -> !PackageWalk.isAlwaysTaken(path))
                            .toList());
            if (!untracked.isEmpty()) {
                int more = untracked.size() - MOST_UNTRACKED;
                reporter.warn(this + " takes in files that git does not track: "
                        + String.join(", ", untracked.subList(0, Math.min(untracked.size(), MOST_UNTRACKED)))
                        + (more > 0 ? " and " + more + " more, which -v names" : "")
                        + "\nCommit those that belong to it, and list the others in .gitignore.");
                untracked.stream().skip(MOST_UNTRACKED).forEach(path -> reporter.detail("untracked " + path));
            }
        } catch (IOException e) {
            reporter.warn("cannot tell which files git tracks: " + e.getMessage());
        }
    }

    private void refuse(ExitCode code, String what, List<String> faults, String hint) {
        if (!faults.isEmpty()) {
            throw new BaryonException(code, name + " has " + what)
                    .because(Excerpt.lines(faults, MOST_REASONS))
                    .hint(hint);
        }
    }

    private void advise(Reporter reporter) {
        if (isSkippedBySclang(name.toString())) {
            reporter.warn("sclang skips a folder called " + name + ", so it would not compile this package");
        }
        String help = "HelpSource/" + manifest.help();
        if (!manifest.help().isEmpty()
                && !manifest.help().contains("://")
                && files.stream().noneMatch(file -> file.path().startsWith(help))) {
            reporter.warn("'help' names " + manifest.help() + ", and the package has no " + help + ".schelp");
        }
        if (!manifest.overrides().isEmpty()) {
            reporter.note("The overrides of " + name + " do not apply to projects that depend on it.");
        }
    }

    static boolean isSkippedBySclang(String folderName) {
        return List.of(Os.values()).stream().anyMatch(os -> !CompileRules.isCompiled(folderName + "/A.sc", os));
    }

    String archiveName() {
        return name + "-" + version + ".zip";
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
