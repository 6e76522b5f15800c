package baryon.core.index;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassScanner;
import baryon.core.classes.CompileRules;
import baryon.core.classes.internal.MethodNames;
import baryon.core.failure.BaryonException;
import baryon.core.files.Text;
import baryon.core.host.Os;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.legacy.QuarkReference;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.report.Warnings;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads one commit of a quark from its class files and the file that describes it, the same on every platform. */
final class QuarkScanner {
    private final Sources sources;

    QuarkScanner(Sources sources) {
        this.sources = sources;
    }

    /** @param methods as {@link QuarkIndex#methodsOf} gives them; null when the quark was not read */
    record Scan(IndexedQuark quark, @Nullable Set<String> methods) {}

    Scan scan(PackageName name, String url, String commit) throws IOException {
        Map<String, byte[]> files = sources.git().files(url, commit, path -> isClassFile(path) || describes(path));
        Set<String> classes = new TreeSet<>();
        Map<String, Set<String>> byClass = new HashMap<>();
        List<String> descriptions = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (describes(file.getKey())) {
                descriptions.add(file.getKey());
            } else {
                for (ClassDefinition definition : ClassScanner.scan(file.getValue())) {
                    classes.add(definition.name());
                }
                MethodNames.gather(file.getValue(), byClass);
            }
        }
        Set<String> methods = new TreeSet<>();
        byClass.forEach((owner, names) ->
                names.forEach(method -> methods.add(classes.contains(owner) ? method : owner + ":" + method)));
        String manifestName = ManifestFile.among(descriptions);
        if (manifestName != null) {
            try {
                Text text = Text.decode(Objects.requireNonNull(files.get(manifestName)));
                Manifest manifest = ManifestReader.parse(text, manifestName, new Warnings());
                return new Scan(
                        IndexedQuark.of(name, commit, manifest.description(), names(manifest.dependencies()), classes),
                        methods);
            } catch (BaryonException broken) {
                // Its classes can be found all the same, and `add` will say what is wrong with it.
            }
        }
        String quarkName = QuarkFile.pick(descriptions, name.toString());
        QuarkFile quark = quarkName == null
                ? QuarkFile.NONE
                : QuarkFile.read(Objects.requireNonNull(files.get(quarkName)), quarkName, CoreLibrary.UNKNOWN);
        List<Dependency> dependencies = quark.dependencies().stream()
                .map(QuarkReference::parse)
                .filter(Objects::nonNull)
                .toList();
        return new Scan(IndexedQuark.of(name, commit, quark.summary(), names(dependencies), classes), methods);
    }

    private static boolean isClassFile(String path) {
        for (Os os : Os.values()) {
            if (CompileRules.isCompiled(path, os)) {
                return true;
            }
        }
        return false;
    }

    private static boolean describes(String path) {
        return path.indexOf('/') < 0
                && (path.toLowerCase(Locale.ROOT).endsWith(".quark") || path.equalsIgnoreCase(Manifest.FILE));
    }

    private Set<String> names(List<Dependency> dependencies) throws IOException {
        Set<String> names = new TreeSet<>();
        for (Dependency dependency : dependencies) {
            String url = dependency.git();
            QuarksDirectory.Entry entry = url == null ? null : sources.entryAt(url);
            if (entry != null || dependency.name() != null) {
                names.add(String.valueOf(entry != null ? entry.name() : dependency.name()));
            } else if (url != null && PackageName.isValid(GitUrl.folderName(url))) {
                names.add(GitUrl.folderName(url));
            }
        }
        return names;
    }
}
