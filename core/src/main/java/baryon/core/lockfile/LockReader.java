package baryon.core.lockfile;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.DependencyReader;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.report.Reporter;
import baryon.core.source.registry.RegistryFile;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlValue;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a lock. It may come from anyone's project, so every value that becomes part of a path is checked. */
public final class LockReader {
    private LockReader() {}

    /** Null when there is no lock, or only the empty file that a power cut leaves of a new one. */
    public static @Nullable Lock read(Path file, Reporter reporter) throws IOException {
        if (!Disk.exists(file) || Files.size(file) == 0) {
            return null;
        }
        String name = file.toString();
        Text text;
        try {
            text = Text.read(file);
        } catch (BaryonException e) {
            throw damaged(e);
        }
        List<String> sides = ConflictedLock.split(text.content());
        if (sides.isEmpty()) {
            return parse(text, name, reporter);
        }
        List<Lock> readable = new ArrayList<>();
        for (String side : sides) {
            try {
                readable.add(parse(text.with(side), name, reporter));
            } catch (BaryonException e) {
                reporter.warn("one side of the merge conflict cannot be read: " + e.getMessage());
            }
        }
        throw new ConflictedLock(file, readable);
    }

    /** A lock that is kept elsewhere than in a file of its own. */
    public static Lock parse(Text text, String file, Reporter reporter) {
        YamlValue root;
        int format;
        try {
            root = YamlFile.parse(text, file).root();
            format = parse(root.require("lock_version"), Integer::parseInt);
        } catch (BaryonException e) {
            throw damaged(e);
        }
        if (format > LockWriter.FORMAT) {
            throw new BaryonException(ExitCode.USAGE, file + " was written by a newer Baryon")
                    .because("Its lock_version is " + format + ", and this Baryon reads " + LockWriter.FORMAT + ".")
                    .hint("upgrade Baryon");
        }
        try {
            List<LockedPackage> packages = new ArrayList<>();
            for (YamlValue entry : root.require("packages").items()) {
                packages.add(entry(entry, reporter));
            }
            YamlValue components = root.get("install_components");
            Map<String, PackageName> successors = new HashMap<>();
            YamlValue quarks = root.get("successors");
            if (quarks != null) {
                quarks.entries().forEach((quark, name) -> successors.put(quark, parse(name, PackageName::of)));
            }
            return new Lock(packages, components != null && components.flag(), successors);
        } catch (BaryonException e) {
            throw damaged(e);
        }
    }

    private static BaryonException damaged(BaryonException fault) {
        return fault.hint("restore " + Lock.FILE + " from version control, or delete it and run `baryon lock`");
    }

    private static LockedPackage entry(YamlValue entry, Reporter reporter) {
        List<Dependency> requirements = new ArrayList<>();
        for (YamlValue requirement : items(entry, "requires")) {
            requirement.require("name");
            requirements.add(DependencyReader.read(requirement, reporter).withLocation(null));
        }
        return new LockedPackage(
                parse(entry.require("name"), PackageName::of),
                parse(entry.require("version"), Version::parse),
                origin(entry),
                requirements,
                leftOut(entry));
    }

    private static List<LeftOut> leftOut(YamlValue entry) {
        List<LeftOut> parts = new ArrayList<>();
        for (YamlValue part : items(entry, "left_out")) {
            LeftOut.Kind kind = LeftOut.Kind.DEPENDENCY;
            for (LeftOut.Kind named : LeftOut.Kind.values()) {
                kind = part.get(named.key()) != null ? named : kind;
            }
            YamlValue name = part.require(kind.key());
            YamlValue url = part.get("url");
            parts.add(new LeftOut(
                    kind,
                    kind != LeftOut.Kind.DEPENDENCY
                            ? name.text()
                            : parse(name, PackageName::of).toString(),
                    url == null ? "" : url.text()));
        }
        return parts;
    }

    private static Origin origin(YamlValue entry) {
        YamlValue source = entry.require("source");
        switch (source.text()) {
            case "registry" -> {
                List<RegistryFile> plugins = new ArrayList<>();
                for (YamlValue plugin : items(entry, "plugins")) {
                    plugins.add(file(plugin));
                }
                YamlValue registry = entry.get("registry");
                return new Origin.Registry(registry == null ? null : registry.text(), file(entry), plugins);
            }
            case "git", "legacy" -> {
                List<String> selectors = new ArrayList<>();
                for (YamlValue selector : items(entry, "selected_by")) {
                    selectors.add(selector.text());
                }
                String commit = parse(entry.require("commit"), LockReader::commit);
                YamlValue subdir = entry.get("subdir");
                GitFolder folder = new GitFolder(entry.require("git").text(), subdir == null ? "" : subdir.text());
                return new Origin.Git(folder.toString(), commit, source.text().equals("legacy"), selectors);
            }
            case "archive", "release" -> {
                Map<String, RegistryFile> files = new HashMap<>();
                YamlValue archives = entry.require("archives");
                for (YamlValue archive : archives.items()) {
                    files.put(archive.require("platform").text(), file(archive));
                }
                if (files.isEmpty()) {
                    throw archives.fault("'archives' names no file");
                }
                return source.text().equals("archive")
                        ? new Origin.Archive(null, null, files)
                        : new Origin.Archive(
                                entry.require("release").text(),
                                entry.require("tag").text(),
                                files);
            }
            case "path" -> {
                return new Origin.Local(
                        entry.require("path").text(), entry.require("declared").text());
            }
            default -> throw BaryonException.at(source.location(), "unknown source '" + source.text() + "'");
        }
    }

    private static RegistryFile file(YamlValue entry) {
        YamlValue size = entry.get("size");
        return new RegistryFile(
                entry.require("url").text(),
                parse(entry.require("sha256"), Digest::parse),
                size == null ? -1 : parse(size, Long::parseLong));
    }

    private static String commit(String text) {
        boolean valid = text.length() == 40;
        for (int i = 0; valid && i < text.length(); i++) {
            valid = "0123456789abcdef".indexOf(text.charAt(i)) >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException("'" + text + "' is not a commit of 40 hexadecimal digits");
        }
        return text;
    }

    private static List<YamlValue> items(YamlValue entry, String key) {
        YamlValue list = entry.get(key);
        return list == null ? List.of() : list.items();
    }

    private static <T> T parse(YamlValue value, Function<String, T> reader) {
        try {
            return reader.apply(value.text());
        } catch (NumberFormatException e) {
            throw BaryonException.at(value.location(), "'" + value.text() + "' is not a whole number");
        } catch (IllegalArgumentException e) {
            throw BaryonException.at(value.location(), String.valueOf(e.getMessage()));
        }
    }
}
