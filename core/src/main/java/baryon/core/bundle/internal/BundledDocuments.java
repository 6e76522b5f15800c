package baryon.core.bundle.internal;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockWriter;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.ProjectRecord;
import baryon.core.settings.Access;
import baryon.core.settings.SettingKey;
import baryon.core.settings.Settings;
import baryon.core.source.Sources;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts into a bundle the manifest, lock, settings and record that make it a project with a local repository. */
final class BundledDocuments {
    /** The settings that mean the same on another machine. */
    private static final List<SettingKey> TRAVELLING = List.of(
            SettingKey.REGISTRIES,
            SettingKey.QUARKS_DIRECTORY,
            SettingKey.MAX_UNPACKED_SIZE,
            SettingKey.MAX_UNPACKED_FILES);

    private final Project project;
    private final Sources sources;
    private final BundleLayout layout;

    BundledDocuments(Project project, Sources sources, BundleLayout layout) {
        this.project = project;
        this.sources = sources;
        this.layout = layout;
    }

    void addTo(BundleFiles files, Documents documents) throws IOException {
        files.entries().remove(Project.CONFIGURATION);
        files.put(Disk.name(project.manifest()), manifest(documents).encode());
        files.put(Lock.FILE, LockWriter.write(lock(documents.lockOrEmpty())));
        Path settings = Settings.projectFile(project.folder());
        files.put(Disk.name(settings), settings(settings));
        files.put(".baryon/.gitignore", "*\n");
        files.put(
                Disk.below(project.folder(), ProjectRecord.file(project.folder())),
                new ProjectRecord(BundleLayout.FOLDER_ID, List.of(), false, "./" + BundleLayout.REPOSITORY).bytes());
    }

    private Text manifest(Documents documents) {
        Text text = documents.text();
        for (ManifestEditor.Section section : ManifestEditor.Section.values()) {
            List<Dependency> entries = section.of(documents.manifest());
            for (int i = 0; i < entries.size(); i++) {
                if (entries.get(i).path() != null) {
                    text = ManifestEditor.replace(text, section, i, relocated(entries.get(i)));
                }
            }
        }
        return BundleFiles.withoutLogins(text);
    }

    private Lock lock(Lock lock) {
        List<LockedPackage> packages = new ArrayList<>();
        for (LockedPackage locked : lock.packages()) {
            packages.add(new LockedPackage(
                    locked.name(),
                    locked.version(),
                    locked.origin() instanceof Origin.Local local
                            ? new Origin.Local(place(local.path()), local.declared())
                            : locked.origin(),
                    locked.requirements().stream().map(this::relocated).toList(),
                    locked.leftOut()));
        }
        return new Lock(packages, lock.ownComponents(), lock.successors());
    }

    private Dependency relocated(Dependency dependency) {
        return dependency.path() == null ? dependency : dependency.relocated(this::place);
    }

    /** A path that still leads to its package stays as it is written. */
    private String place(String written) {
        try {
            Path folder = sources.folder(written);
            for (BundleLayout.Member member : layout.members()) {
                if (member.isPathDependency() && Disk.real(member.folder()).equals(Disk.real(folder))) {
                    boolean holds = written.equals(member.place()) || written.equals("./" + member.place());
                    return holds ? written : member.place();
                }
            }
            return written;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Written anew, since even a comment may hold a login. */
    private static String settings(Path file) throws IOException {
        StringBuilder text = new StringBuilder(SettingKey.USE_LOCAL_REPO.key() + ": true\n");
        YamlValue root = Disk.exists(file) ? YamlFile.read(file).root() : null;
        for (SettingKey key : TRAVELLING) {
            YamlValue value = root == null ? null : root.get(key.key());
            if (value != null && !value.isNull()) {
                String items = value.oneOrMany().stream()
                        .map(item -> YamlScalars.write(Access.redacted(item.text())))
                        .collect(Collectors.joining(", "));
                text.append(key.key() + ": " + (value.isList() ? "[" + items + "]" : items) + "\n");
            }
        }
        return text.toString();
    }
}
