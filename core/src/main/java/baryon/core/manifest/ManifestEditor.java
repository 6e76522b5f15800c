package baryon.core.manifest;

import baryon.core.files.Text;
import baryon.core.report.Warnings;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlLists;
import baryon.core.yaml.YamlMappings;
import baryon.core.yaml.YamlValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Changes the entries of a manifest, and leaves its comments, order, quoting, indentation and line ends. */
public final class ManifestEditor {
    /** A list of dependencies in a manifest. */
    public enum Section {
        DEPENDENCIES,
        OVERRIDES;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public List<Dependency> of(Manifest manifest) {
            return this == DEPENDENCIES ? manifest.dependencies() : manifest.overrides();
        }
    }

    private ManifestEditor() {}

    public static Text append(Text text, Section section, Dependency dependency) {
        return YamlLists.append(parse(text), section.key(), dependency.fields(), null);
    }

    /** Rewrites only the keys whose meaning changes; unknown keys stay. */
    public static Text replace(Text text, Section section, int index, Dependency dependency) {
        YamlFile file = parse(text);
        YamlValue entry = entry(file, section, index);
        Map<String, Object> old = DependencyReader.read(entry, new Warnings()).fields();
        Map<String, Object> wanted = dependency.fields();
        if (old.equals(wanted)) {
            return text;
        }
        if (!entry.isMapping()) {
            return YamlLists.replace(file, section.key(), index, wanted);
        }
        for (Map.Entry<String, Object> field : wanted.entrySet()) {
            if (!field.getValue().equals(old.get(field.getKey()))) {
                file = YamlMappings.put(file, entry(file, section, index), field.getKey(), field.getValue());
            }
        }
        for (String key : old.keySet()) {
            if (!wanted.containsKey(key)) {
                file = YamlMappings.remove(file, entry(file, section, index), key);
            }
        }
        return file.text();
    }

    public static Text remove(Text text, Section section, int index) {
        return YamlLists.remove(parse(text), section.key(), index);
    }

    private static YamlFile parse(Text text) {
        return YamlFile.parse(text, Manifest.FILE);
    }

    private static YamlValue entry(YamlFile file, Section section, int index) {
        return file.root().require(section.key()).items().get(index);
    }
}
