package baryon.core.publish;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestEditor;
import baryon.core.publish.internal.QuarkFields;
import baryon.core.report.Reporter;
import baryon.core.source.Metadata;
import baryon.core.source.git.GitUrl;
import baryon.core.yaml.YamlScalars;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The baryon.yaml of a quark that is becoming a package. It says all that the .quark file does. */
final class QuarkManifest {
    private QuarkManifest() {}

    /** Null when the folder has no .quark file. */
    static @Nullable String of(Path folder, String repo, CoreLibrary core, Reporter reporter) throws IOException {
        String file = QuarkFields.fileIn(folder, Disk.name(folder));
        if (file == null) {
            return null;
        }
        Metadata metadata = Metadata.of(folder, core);
        metadata.warnings().forEach(reporter::warn);
        Manifest about = metadata.manifest();
        String stem = file.substring(0, file.lastIndexOf('.'));
        String name = Scaffold.packageName(PackageName.isValid(stem) ? stem : Disk.name(folder));
        if (about.version() == null) {
            reporter.note(file + " gives no version, so the package starts at 0.1.0");
        }
        StringBuilder text = new StringBuilder("baryon_version: 1.0\n");
        line(text, "name", name);
        line(
                text,
                "version",
                about.version() == null ? "0.1.0" : about.version().toString());
        line(text, "description", about.description());
        text.append(about.authors().isEmpty() ? "" : "authors:\n");
        about.authors()
                .forEach(author ->
                        text.append("  - ").append(YamlScalars.write(author)).append('\n'));
        line(text, "license", about.license());
        line(text, "url", about.url());
        line(text, "repo", repo);
        Text manifest = Text.utf8(text + "dependencies:\n");
        Set<String> seen = new HashSet<>(Set.of(name.toLowerCase(Locale.ROOT), "unittesting"));
        for (Dependency dependency : about.dependencies()) {
            String key = dependency.git() != null ? GitUrl.folderName(dependency.git()) : dependency.label();
            if (dependency.constraint().equals(QuarkFile.NO_VERSION)) {
                reporter.warn("isCompatible in " + file + " refuses every SuperCollider, and is not carried over");
            } else if (seen.add(key.toLowerCase(Locale.ROOT))) {
                manifest = ManifestEditor.append(manifest, ManifestEditor.Section.DEPENDENCIES, dependency);
            }
        }
        return manifest.content();
    }

    private static void line(StringBuilder text, String key, String value) {
        if (!value.isBlank()) {
            text.append(key)
                    .append(": ")
                    .append(YamlScalars.write(value.strip()))
                    .append('\n');
        }
    }
}
