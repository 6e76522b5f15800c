package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.install.InstallOptions;
import baryon.core.install.Installer;
import baryon.core.install.Result;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.publish.Packager;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.publish.internal.QuarkFields;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.RepositoryLock;
import baryon.core.source.git.GitUrl;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Scratch;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlMappings;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command {@code release}. Nothing in the author's folder changes until every check, and the push, has passed. */
public final class Releaser {
    /**
     * What an author asks for.
     *
     * @param version a number, major, minor or patch; null for the manifest's own
     * @param timeout for each test
     */
    public record Options(@Nullable String version, boolean dryRun, boolean push, Duration timeout) {}

    /**
     * A release that was made, or after a dry run could be.
     *
     * @param files the names of those that it writes
     * @param pushedTo the remote's name; null when it was not asked to push
     */
    public record Released(
            PackageName name,
            Version version,
            String tag,
            List<String> files,
            @Nullable String pushedTo) {}

    private final Workspace workspace;
    private final Project project;
    private final Reporter reporter;

    public Releaser(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
        this.reporter = workspace.reporter();
    }

    public Released release(Options options) throws IOException {
        project.require();
        Documents documents = workspace.readManifest();
        PackageName name = documents.manifest().name();
        if (name == null || project.global()) {
            throw new BaryonException(ExitCode.USAGE, project.manifest() + ": a package needs a name")
                    .hint("add a line such as `name: Lucid`");
        }
        try (AuthorRepository git = AuthorRepository.around(project.folder())) {
            if (git == null) {
                throw new BaryonException(ExitCode.FAILURE, project.folder() + " is not in a git repository")
                        .hint("start one with `git init`, and commit; or use `baryon publish`, which needs none");
            }
            return release(name, documents, git, options);
        }
    }

    private Released release(PackageName name, Documents documents, AuthorRepository git, Options options)
            throws IOException {
        WorkingCopy work = new WorkingCopy(git, workspace.sources().transfer().gitSettings(), workspace.host());
        work.requireClean();
        String branch = git.branch();
        if (branch == null && (!options.dryRun() || options.push())) {
            throw new BaryonException(ExitCode.FAILURE, "no branch is checked out, so a release would be on none")
                    .hint("go back to yours with `git switch BRANCH`");
        }
        Upstream upstream = new Upstream(
                git, work, branch == null ? "HEAD" : branch, workspace.sources().transfer(), options.push());
        upstream.requireNotBehind();
        ReleaseNumbers numbers = new ReleaseNumbers(git, work, project.manifest(), name, options.version());
        Version unpushed =
                options.push() ? numbers.lastMade(documents.manifest().version()) : null;
        if (unpushed != null && !upstream.hasTag(ReleaseNumbers.tag(unpushed))) {
            String tag = ReleaseNumbers.tag(unpushed);
            if (!options.dryRun()) {
                upstream.push(work.head(), tag, work.tag(tag));
            }
            return new Released(name, unpushed, tag, List.of(), upstream.pushesTo());
        }
        Version version = numbers.next(documents.manifest().version(), upstream);
        String tag = ReleaseNumbers.tag(version);
        if (!options.dryRun()) {
            var unused = work.person("COMMITTER");
        }
        Map<Path, Text> files;
        try {
            files = check(documents, version, git, options.timeout());
        } catch (BaryonException e) {
            BaryonException cause = e.within("cannot release " + name + " " + version);
            throw e.code() == ExitCode.UNREACHABLE
                    ? cause
                    : new BaryonException(ExitCode.FAILURE, cause.getMessage(), e)
                            .because(cause.reasons())
                            .hints(cause.hints());
        }
        reporter.beforeChanges();
        if (branch != null && !options.dryRun()) {
            // The tests may have taken minutes, with the files open in an editor.
            work.requireClean();
            ReleaseCommit commit =
                    new ReleaseCommit(git.repository(), work, files, tag, ReleaseNumbers.message(name, version));
            if (options.push()) {
                upstream.push(commit.commit(), tag, commit.tag());
            }
            try (RepositoryLock unused = workspace.enter()) {
                commit.record(project.journal(), branch);
            }
            if (work.signs()) {
                reporter.note("The commit and the tag are not signed, as Baryon has no access to your key.");
            }
        }
        return new Released(
                name, version, tag, files.keySet().stream().map(Disk::name).toList(), upstream.pushesTo());
    }

    /** Tries a copy of the package as it will be released, and gives the author's files that must change. */
    private Map<Path, Text> check(Documents documents, Version version, AuthorRepository git, Duration timeout)
            throws IOException {
        YamlFile yaml = withVersion(documents, version);
        Manifest manifest = ManifestReader.parse(yaml.text(), yaml.label(), new Warnings());
        String quarkFile = quarkFile(manifest, git);
        Path quarkPath = project.folder().resolve(quarkFile);
        Text before = Disk.exists(quarkPath) ? Text.read(quarkPath) : Text.utf8("");
        // A file that cannot be written is refused before anything is fetched.
        String quark = QuarkFields.updated(before, quarkFile, manifest, List.of());
        try (Scratch scratch = Scratch.create(workspace.host())) {
            Path copy = scratch.folder().resolve("package").resolve(String.valueOf(manifest.name()));
            ReleaseCopy.write(git, project.folder(), copy);
            Path copied = copy.resolve(Disk.name(project.manifest()));
            // Users get no overrides, nor the lock that they led to.
            boolean overridden = !manifest.overrides().isEmpty();
            Disk.replace(
                    copied,
                    (overridden ? YamlMappings.remove(yaml, yaml.root(), "overrides") : yaml)
                            .text()
                            .encode());
            Installation installation = workspace.supercollider().installation();
            new Packager(reporter, installation).check(project.folder(), manifest);
            if (!overridden && Disk.isFile(project.lockFile())) {
                Files.copy(project.lockFile(), copy.resolve(Lock.FILE));
            }
            Project trial = Project.at(copy);
            try {
                Installer installer = new Installer(workspace.forCopy(trial));
                Result installed = installer.install(false, InstallOptions.ALL);
                quark = QuarkFields.updated(
                        before,
                        quarkFile,
                        manifest,
                        new QuarkDependencies(workspace.sources(), installed.lock(), reporter)
                                .of(manifest.dependencies()));
                Disk.replace(copy.resolve(quarkFile), Text.utf8(quark).encode());
                ReleaseTrial sclang = new ReleaseTrial(
                        workspace.host(),
                        scratch,
                        trial,
                        installer.sclang(installed),
                        installation,
                        needsPlugins(manifest, installed.lock()));
                sclang.inspect(quarkFile);
                int tests = sclang.test(timeout);
                reporter.note("It compiles with its dependencies alone, its help renders, and "
                        + (tests == 0
                                ? "it has no tests"
                                : tests == 1 ? "its test passes" : "its " + tests + " tests pass"));
            } catch (BaryonException e) {
                throw inAuthorsFolder(e, trial.folder());
            } finally {
                forget(trial);
            }
        }
        Map<Path, Text> files = new LinkedHashMap<>();
        if (!yaml.text().content().equals(documents.text().content())) {
            files.put(project.manifest(), yaml.text());
        }
        if (!quark.equals(before.content())) {
            // sclang reads bytes, and shows them as UTF-8.
            files.put(quarkPath, Text.utf8(quark));
        }
        return files;
    }

    private YamlFile withVersion(Documents documents, Version version) {
        YamlFile yaml = YamlFile.parse(documents.text(), project.manifest().toString());
        if (version.equals(documents.manifest().version())) {
            return yaml;
        }
        Text text = YamlMappings.put(yaml, yaml.root(), "version", version.toString())
                .text();
        // Three numbers need no quotes, so there are none unless the author had them.
        boolean quoted = Pattern.compile("(?m)^version: *\"")
                .matcher(documents.text().content())
                .find();
        return YamlFile.parse(
                quoted ? text : text.with(text.content().replaceFirst("(?m)^(version: +)\"([^\"]*)\"", "$1$2")),
                yaml.label());
    }

    /** Quarks opens only the file that is named after the repository. */
    private String quarkFile(Manifest manifest, AuthorRepository git) throws IOException {
        String url = GitUrl.looksLikeUrl(manifest.repo()) ? manifest.repo() : git.publicUrl();
        String cloned = git.isAtTop() ? GitUrl.folderName(url) : "";
        String name = PackageName.isValid(cloned) ? cloned : String.valueOf(manifest.name());
        String file = QuarkFields.fileIn(project.folder(), name);
        if (file != null && PackageName.isValid(cloned) && !file.equals(name + ".quark")) {
            reporter.warn(
                    "Quarks does not read " + file + " when it installs " + url + "\nRename it to " + name + ".quark.");
        }
        return file != null ? file : name + ".quark";
    }

    private static boolean needsPlugins(Manifest manifest, Lock lock) {
        return manifest.dependencies().stream().anyMatch(need -> Components.SC3_PLUGINS.equals(need.name()))
                || lock.packages().stream()
                        .flatMap(locked -> locked.requirements().stream())
                        .anyMatch(need -> Components.SC3_PLUGINS.equals(need.name()));
    }

    /** The copy is gone by the time that a message is read. */
    private BaryonException inAuthorsFolder(BaryonException failure, Path copy) {
        String from = copy.toString();
        String to = project.folder().toString();
        return new BaryonException(failure.code(), failure.getMessage().replace(from, to), failure)
                .because(failure.reasons().stream()
                        .map(line -> line.replace(from, to))
                        .toList())
                .hints(failure.hints().stream()
                        .map(line -> line.replace(from, to))
                        .toList());
    }

    private void forget(Project trial) throws IOException {
        try (RepositoryLock unused = workspace.repository().lock()) {
            if (!ProjectRecord.read(trial.folder()).folderId().isEmpty()) {
                Deletion.ofNamed(
                        ProjectRecord.folderOf(trial, workspace.repository()).path());
            }
        }
    }
}
