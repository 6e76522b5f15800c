package baryon.core.legacy.history;

import baryon.core.failure.BaryonException;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.source.git.GitHistory;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlValue;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the version that a commit declares, going through each distinct file only once. */
final class DeclaredVersions {
    private static final String MANIFEST = "baryon.yaml";
    private static final List<String> ENDINGS = List.of(MANIFEST, ".quark");

    private final GitHistory history;
    private final String quarkName;
    private final Map<String, String> versionsByFile;

    /** Adds what it reads to {@code versionsByFile}, whose keys are git's ids. */
    DeclaredVersions(GitHistory history, String quarkName, Map<String, String> versionsByFile) {
        this.history = history;
        this.quarkName = quarkName;
        this.versionsByFile = versionsByFile;
    }

    /** Empty when the commit declares none that can be read. */
    String in(GitHistory.Commit commit) throws IOException {
        Map<String, String> files = history.rootFiles(commit, ENDINGS);
        String name =
                files.containsKey(MANIFEST) ? MANIFEST : QuarkFile.pick(new ArrayList<>(files.keySet()), quarkName);
        String id = name == null ? null : files.get(name);
        if (name == null || id == null) {
            return "";
        }
        String declared = versionsByFile.get(id);
        if (declared == null) {
            byte[] content = history.file(id);
            String typed = content == null ? null : typed(name, content);
            Version version = typed == null ? null : Version.lenient(typed);
            declared = version == null ? "" : version.toString();
            versionsByFile.put(id, declared);
        }
        return declared;
    }

    private static @Nullable String typed(String name, byte[] content) {
        try {
            if (!name.equals(MANIFEST)) {
                return QuarkFile.read(content, name, CoreLibrary.UNKNOWN).version();
            }
            YamlValue version =
                    YamlFile.parse(Text.decode(content), name).root().get("version");
            return version == null ? null : version.text();
        } catch (BaryonException unreadable) {
            return null;
        }
    }
}
