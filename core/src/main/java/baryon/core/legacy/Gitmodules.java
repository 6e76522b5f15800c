package baryon.core.legacy;

import baryon.core.files.Text;
import java.util.ArrayList;
import java.util.List;

/** The file in which a repository lists its submodules. */
public final class Gitmodules {
    private Gitmodules() {}

    public static List<String> paths(byte[] content) {
        List<String> paths = new ArrayList<>();
        for (String line : Text.decode(content).content().lines().toList()) {
            int equals = line.indexOf('=');
            if (equals > 0 && line.substring(0, equals).strip().equalsIgnoreCase("path")) {
                paths.add(line.substring(equals + 1).strip().replaceAll("^\"|/?\"?$", ""));
            }
        }
        return paths;
    }
}
