package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.install.internal.request.TypedRange;
import baryon.core.legacy.QuarkReference;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.DependencyReader;
import baryon.core.manifest.Download;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.CommitVersions;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.release.DownloadLink;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code add}, as typed.
 *
 * @param target a name, {@code NAME@RANGE}, a git URL, a folder, an archive or a release page
 * @param registry the only registry to ask for it
 * @param excludes each a path in the package or in one of its dependencies, or {@code NAME:PATH}
 */
public record AddRequest(
        String target,
        @Nullable String range,
        @Nullable GitRef ref,
        @Nullable String registry,
        List<String> excludes) {

    /** The requests in the words of one command. A word that reads as a range belongs to the package before it. */
    public static List<AddRequest> of(
            List<String> words, @Nullable GitRef ref, @Nullable String registry, List<String> excludes) {
        List<AddRequest> requests = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String target = words.get(i);
            String range = i + 1 < words.size() && TypedRange.isMeant(words.get(i + 1)) ? words.get(++i) : null;
            requests.add(new AddRequest(target, range, ref, registry, requests.isEmpty() ? excludes : List.of()));
        }
        if (ref != null && requests.size() > 1) {
            throw new BaryonException(
                            ExitCode.USAGE,
                            "--" + ref.kind().key() + " goes with one package, and " + requests.size() + " are named")
                    .hint("add that package in a command of its own");
        }
        return requests;
    }

    /** The package in one folder of the repository that the only request names. */
    public static List<AddRequest> inFolder(List<AddRequest> requests, String subdir) {
        if (requests.size() > 1 || subdir.isBlank()) {
            throw new BaryonException(ExitCode.USAGE, "--subdir takes one folder of one repository")
                    .hint("add each package in a command of its own");
        }
        AddRequest only = requests.get(0);
        return List.of(only.withTarget(new GitFolder(only.target, subdir).toString()));
    }

    private AddRequest withTarget(String other) {
        return new AddRequest(other, range, ref, registry, excludes);
    }

    /** The command again, for a hint to extend. */
    static String words(List<AddRequest> requests) {
        StringBuilder words = new StringBuilder("add");
        for (AddRequest request : requests) {
            words.append(' ').append(Shell.quote(Access.redacted(request.target)));
            words.append(request.range == null ? "" : " " + Shell.quote(request.range));
        }
        AddRequest first = requests.get(0);
        if (first.ref != null) {
            words.append(" --").append(first.ref.kind().key()).append(' ').append(Shell.quote(first.ref.name()));
        }
        if (first.registry != null) {
            words.append(" --repo ").append(Shell.quote(Access.redacted(first.registry)));
        }
        for (String exclude : first.excludes) {
            words.append(" --exclude ").append(Shell.quote(exclude));
        }
        return words.toString();
    }

    /** With the repository in the place of one of its pages. The page's branch, tag or commit yields to a typed one. */
    AddRequest asPasted(Sources sources) throws IOException {
        GitFolder folder = GitFolder.of(target);
        if (!Urls.isHttp(target) || DownloadLink.parse(folder.repository()) != null) {
            return this;
        }
        Dependency page = sources.git().pasted(folder.repository());
        GitRef chosen = ref != null || range != null ? ref : page.ref();
        return new AddRequest(folder.at(Objects.requireNonNull(page.git())), range, chosen, registry, excludes);
    }

    /** The dependency that was asked for, with a relative location made relative to the project. */
    Dependency dependency(Host host, Path project) throws IOException {
        try {
            Dependency dependency = subject(host, project);
            int constraints = (dependency.range() != null || dependency.ref() != null ? 1 : 0)
                    + (range != null ? 1 : 0)
                    + (ref != null ? 1 : 0);
            if (constraints > 1) {
                throw new IllegalArgumentException("give only one of a range, --tag, --branch and --commit");
            }
            if (range != null) {
                dependency = dependency.withRange(TypedRange.parse(range));
            }
            if (ref != null) {
                dependency = dependency.withRef(ref);
            }
            if (registry != null) {
                dependency = dependency.withRegistry(
                        GitUrl.looksLikeUrl(registry) || MavenAddress.isOne(registry)
                                ? registry
                                : relative(registry, host, project));
            }
            dependency = dependency.withLegacy(
                    dependency.git() == null && dependency.download() == null && dependency.ref() != null);
            DependencyReader.fromFields(dependency.fields());
            return dependency;
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, String.valueOf(e.getMessage()), e);
        }
    }

    private Dependency subject(Host host, Path project) throws IOException {
        GitFolder inner = GitFolder.of(target);
        if (!inner.isWhole()) {
            Dependency whole = withTarget(inner.repository()).subject(host, project);
            String path = whole.path();
            String url =
                    path != null && Files.exists(host.resolve(project, path).resolve(".git")) ? path : whole.git();
            if (url == null) {
                throw new IllegalArgumentException("--subdir goes with a git repository's URL or folder");
            }
            return DependencyReader.fromFields(Map.of("git", inner.at(url))).withRef(whole.ref());
        }
        Dependency download = download(host, project);
        if (download != null) {
            return download;
        }
        if (GitUrl.looksLikeUrl(target)) {
            Dependency pinned = QuarkReference.parse(target);
            return pinned != null && pinned.git() != null ? pinned : Dependency.ofGit(target);
        }
        int at = target.indexOf('@');
        String name = at > 0 ? target.substring(0, at) : target;
        if (!isPath(name)) {
            return at > 0
                    ? constrained(Dependency.named(PackageName.of(name)), target.substring(at + 1))
                    : Dependency.named(PackageName.of(name));
        }
        Path folder = host.resolve(host.workingDirectory(), target);
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("there is no folder at " + folder);
        }
        boolean bare = Files.isRegularFile(folder.resolve("HEAD")) && Files.isDirectory(folder.resolve("objects"));
        boolean history = ref != null || (range != null && Files.exists(folder.resolve(".git")));
        String location = relative(target, host, project);
        return bare || history ? Dependency.ofGit(location) : Dependency.ofPath(location);
    }

    /** Null unless the target is an archive or a release page. */
    private @Nullable Dependency download(Host host, Path project) throws IOException {
        boolean url = GitUrl.looksLikeUrl(target);
        Path file = url || target.indexOf('.') < 0 || (target.indexOf('@') > 0 && !isPath(target))
                ? null
                : host.resolve(host.workingDirectory(), target);
        DownloadLink link = url || (file != null && !Files.isDirectory(file)) ? DownloadLink.parse(target) : null;
        if (link == null) {
            return null;
        }
        if (file != null && !Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file at " + file);
        }
        Download download = file != null ? Download.Archives.of(relative(target, host, project)) : link.download();
        return Dependency.of(download)
                .withName(link.name())
                .withRef(link.tag() == null ? null : new GitRef(GitRef.Kind.TAG, link.tag()));
    }

    /** After the {@code @} comes a range, or as in Quarks {@code tags/NAME} or a commit. */
    private static Dependency constrained(Dependency named, String suffix) {
        if (suffix.isEmpty()) {
            throw new IllegalArgumentException(
                    "nothing follows the @; put a range in double quotes, as in \"" + named.label() + "@>=1\"");
        }
        return CommitVersions.looksLikeCommit(suffix) || suffix.startsWith("tags/")
                ? named.withRef(new GitRef(GitRef.Kind.REF, suffix))
                : named.withRange(TypedRange.parse(suffix));
    }

    static boolean isPath(String word) {
        return word.startsWith(".") || word.startsWith("~") || word.contains("/") || word.contains("\\");
    }

    /** An absolute path stays as typed. */
    static String relative(String typed, Host host, Path project) throws IOException {
        if (typed.startsWith("~") || Path.of(typed).isAbsolute()) {
            return typed;
        }
        String path = Disk.below(
                project, Disk.real(host.workingDirectory()).resolve(typed).normalize());
        return path.isEmpty() ? "." : path.startsWith(".") ? path : "./" + path;
    }
}
