package baryon.core.lockfile;

import baryon.core.manifest.Dependency;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.settings.Access;
import baryon.core.source.registry.RegistryFile;
import baryon.core.yaml.YamlScalars;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The text of a lock. It depends on nothing but the lock: not on the platform, the locale or the order of solving. */
public final class LockWriter {
    /** The newest format. A lock is written in the oldest that can say it, which earlier Baryons read too. */
    static final int FORMAT = 3;

    private final StringBuilder text = new StringBuilder();

    private LockWriter() {}

    public static String write(Lock lock) {
        LockWriter writer = new LockWriter();
        writer.text
                .append("lock_version: ")
                .append(hasSubdir(lock) ? FORMAT : needsSecondFormat(lock) ? 2 : 1)
                .append('\n');
        if (lock.ownComponents()) {
            writer.text.append("install_components: true\n");
        }
        writer.text.append(lock.successors().isEmpty() ? "" : "successors:\n");
        for (Map.Entry<String, PackageName> successor : lock.successors().entrySet()) {
            writer.text.append("  " + value(successor.getKey()) + ": "
                    + value(successor.getValue().toString()) + "\n");
        }
        writer.text.append(lock.packages().isEmpty() ? "packages: []\n" : "packages:\n");
        for (LockedPackage locked : lock.packages()) {
            writer.entry(locked);
        }
        return writer.text.toString();
    }

    /** An earlier Baryon would pass over that key, and install the whole repository. */
    private static boolean hasSubdir(Lock lock) {
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Git git && !git.subdir().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static boolean needsSecondFormat(Lock lock) {
        for (LockedPackage locked : lock.packages()) {
            if (locked.origin() instanceof Origin.Archive || !locked.leftOut().isEmpty()) {
                return true;
            }
            for (Dependency requirement : locked.requirements()) {
                if (requirement.download() != null) {
                    return true;
                }
            }
        }
        return false;
    }

    private void entry(LockedPackage locked) {
        text.append("  - name: ").append(value(locked.name().toString())).append('\n');
        field("version", locked.version().toString());
        field("source", locked.origin().kind());
        if (locked.origin() instanceof Origin.Registry release) {
            if (release.registry() != null) {
                field("registry", Access.redacted(release.registry()));
            }
            for (Map.Entry<String, Object> field : fields(release.archive()).entrySet()) {
                field(field.getKey(), field.getValue());
            }
            Set<String> plugins = new TreeSet<>();
            for (RegistryFile plugin : release.plugins()) {
                plugins.add(mapping(fields(plugin)));
            }
            list("plugins", plugins);
        } else if (locked.origin() instanceof Origin.Git git) {
            field("git", Access.redacted(GitFolder.of(git.url()).repository()));
            if (!git.subdir().isEmpty()) {
                field("subdir", git.subdir());
            }
            field("commit", git.commit());
            field("selected_by", new TreeSet<>(git.selectors()));
        } else if (locked.origin() instanceof Origin.Local local) {
            field("path", local.path());
            field("declared", local.declared());
        } else if (locked.origin() instanceof Origin.Archive archive) {
            archives(archive);
        }
        Set<String> requirements = new TreeSet<>();
        for (Dependency requirement : locked.requirements()) {
            requirements.add(mapping(requirement.fields()));
        }
        list("requires", requirements);
        Set<String> leftOut = new TreeSet<>();
        for (LeftOut part : locked.leftOut()) {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of(part.kind().key(), part.name()));
            if (!part.url().isEmpty()) {
                fields.put("url", Access.redacted(part.url()));
            }
            leftOut.add(mapping(fields));
        }
        list("left_out", leftOut);
    }

    private void archives(Origin.Archive archive) {
        if (archive.page() != null && archive.tag() != null) {
            field("release", Access.redacted(archive.page()));
            field("tag", archive.tag());
        }
        List<String> files = new ArrayList<>();
        for (Map.Entry<String, RegistryFile> file : archive.files().entrySet()) {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of("platform", file.getKey()));
            fields.putAll(fields(file.getValue()));
            files.add(mapping(fields));
        }
        list("archives", files);
    }

    private static Map<String, Object> fields(RegistryFile file) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("url", Access.redacted(file.url()));
        fields.put("sha256", file.sha256().toString());
        if (file.size() >= 0) {
            fields.put("size", file.size());
        }
        return fields;
    }

    private void field(String key, Object value) {
        text.append("    ").append(key).append(": ").append(value(value)).append('\n');
    }

    private void list(String key, Collection<String> items) {
        if (!items.isEmpty()) {
            text.append("    ").append(key).append(":\n");
        }
        for (String item : items) {
            text.append("      - ").append(item).append('\n');
        }
    }

    private static String mapping(Map<?, ?> fields) {
        StringJoiner mapping = new StringJoiner(", ", "{", "}");
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            mapping.add(value(field.getKey()) + ": " + value(field.getValue()));
        }
        return mapping.toString();
    }

    private static String value(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return mapping(fields);
        }
        if (value instanceof Collection<?> items) {
            StringJoiner list = new StringJoiner(", ", "[", "]");
            for (Object item : items) {
                list.add(value(item));
            }
            return list.toString();
        }
        return value instanceof String string ? YamlScalars.write(string) : value.toString();
    }
}
