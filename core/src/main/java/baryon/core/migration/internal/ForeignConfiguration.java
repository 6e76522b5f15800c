package baryon.core.migration.internal;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.guard.SearchPath;
import baryon.core.host.Host;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.supercollider.LanguageConfig;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An sclang_conf.yaml from any machine and platform. A folder that is not here is known by its name. */
final class ForeignConfiguration {
    private static final Pattern KEY = Pattern.compile("(?m)^[\\s{\"']*(include|exclude)Paths[\"']?\\s*:");
    private static final List<String> CONTAINERS = List.of("downloaded-quarks", "quarks");

    private final Path file;
    private final Host host;
    private final Sources sources;
    private final Reporter reporter;

    ForeignConfiguration(Path file, Host host, Sources sources, Reporter reporter) {
        this.file = file;
        this.host = host;
        this.sources = sources;
        this.reporter = reporter;
    }

    static boolean isOne(Path file) throws IOException {
        return Files.isRegularFile(file)
                && KEY.matcher(Text.read(file).content()).find();
    }

    List<ListedQuark> quarks() throws IOException {
        LanguageConfig configuration = LanguageConfig.read(file);
        List<String> excludes = configuration.excludePaths().stream()
                .map(ForeignConfiguration::plain)
                .toList();
        List<ListedQuark> listing = new ArrayList<>();
        for (String line : configuration.includePaths()) {
            String path = plain(line);
            List<String> segments = List.of(path.split("/", -1));
            String last = segments.get(segments.size() - 1);
            if (excludes.contains(path)
                    || segments.contains("SCClassLibrary")
                    || last.equals("Extensions")
                    || last.equals(ProjectFolder.GENERATED)) {
                continue;
            }
            Path here = folderHere(line);
            int depth = segments.size();
            for (int i = 0; here == null && i + 1 < segments.size(); i++) {
                // A line may name a folder inside a quark.
                depth = CONTAINERS.contains(segments.get(i)) ? i + 2 : depth;
            }
            String top = String.join("/", segments.subList(0, depth)) + "/";
            List<String> excluded = excludes.stream()
                    .filter(each -> each.startsWith(top))
                    .map(each -> each.substring(top.length()))
                    .toList();
            PackageName name = here == null ? listedAs(segments.get(depth - 1)) : null;
            if (here != null) {
                listing.add(new ListedQuark(line, Disk.name(here), here, null, null, excluded));
            } else if (name == null) {
                reporter.warn("skipped " + line + ": it is not on this machine, and no quark has its name");
            } else if (listing.stream().noneMatch(earlier -> earlier.name().equals(name.toString()))) {
                listing.add(new ListedQuark(line, name.toString(), null, null, null, excluded));
            }
        }
        if (listing.stream().anyMatch(found -> found.folder() == null)) {
            reporter.note("A configuration names no versions, so the quarks are taken as they are today.");
        }
        return listing;
    }

    /** Baryon's own folders are no checkouts, even on the machine that has them. */
    private @Nullable Path folderHere(String line) {
        for (Path folder : SearchPath.resolve(List.of(line), host.in(file.resolveSibling("")))) {
            if (Files.isDirectory(folder) && !plain(line).contains("/" + ProjectFolder.PARENT + "/")) {
                return folder;
            }
        }
        return null;
    }

    /** Quarks names a folder after the directory's entry, or after the repository when it was given a URL. */
    private @Nullable PackageName listedAs(String folderName) throws IOException {
        String name = folderName.replaceFirst("-(master|main)$", "");
        QuarksDirectory.Entry entry =
                PackageName.isValid(name) ? sources.directory().find(PackageName.of(name)) : null;
        if (entry != null) {
            return entry.name();
        }
        List<QuarksDirectory.Entry> named = sources.directory().entries().stream()
                .filter(each ->
                        GitUrl.folderName(each.url()).equalsIgnoreCase(name.replaceFirst("\\.(git|quark)$", "")))
                .toList();
        return named.size() == 1 ? named.get(0).name() : null;
    }

    private static String plain(String line) {
        return line.strip().replace('\\', '/').replaceAll("/+", "/").replaceFirst("/$", "");
    }
}
