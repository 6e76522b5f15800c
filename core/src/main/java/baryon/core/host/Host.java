package baryon.core.host;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that Baryon knows of the machine without asking the disk. Nothing else reads the process's environment or
 * working directory, so a test can stand in for another user or another platform.
 *
 * @param osVersion as Java reports it, such as {@code 14.2} on macOS
 * @param javaArchitecture as Java reports it; the server's may differ
 * @param root where the platform's fixed places (/usr, /Applications) are looked for
 */
public record Host(
        Os os,
        String osVersion,
        String javaArchitecture,
        Map<String, String> environment,
        Path workingDirectory,
        Path root) {

    public static Host current() {
        String name = System.getProperty("os.name", "");
        Os os = name.startsWith("Windows") ? Os.WINDOWS : name.startsWith("Mac") ? Os.OSX : Os.LINUX;
        Path here = Path.of("").toAbsolutePath();
        Path root = here.getRoot();
        return new Host(
                os,
                System.getProperty("os.version", ""),
                System.getProperty("os.arch", ""),
                System.getenv(),
                here,
                root == null ? here : root);
    }

    /** An environment variable; null when it is unset or empty. */
    public @Nullable String variable(String name) {
        String value = environment.get(name);
        if (value == null && os == Os.WINDOWS) {
            for (Map.Entry<String, String> entry : environment.entrySet()) {
                if (entry.getKey().equalsIgnoreCase(name)) {
                    value = entry.getValue();
                }
            }
        }
        return value == null || value.isEmpty() ? null : value;
    }

    /** The user's home as SuperCollider sees it: from the environment, where Java would ask the account database. */
    public Path home() {
        String home = variable(os == Os.WINDOWS ? "USERPROFILE" : "HOME");
        return workingDirectory.resolve(home != null ? home : System.getProperty("user.home", ""));
    }

    public Path baryonHome() {
        String home = variable("BARYON_HOME");
        return home != null ? resolve(workingDirectory, home) : home().resolve(".baryon");
    }

    /** A path as a user wrote it: {@code ~} is the home, and a relative one starts at {@code base}. */
    public Path resolve(Path base, String typed) {
        if (typed.equals("~") || typed.startsWith("~/") || (os == Os.WINDOWS && typed.startsWith("~\\"))) {
            return home().resolve(typed.substring(Math.min(2, typed.length()))).normalize();
        }
        return base.resolve(typed).normalize();
    }

    public Host in(Path directory) {
        return new Host(os, osVersion, javaArchitecture, environment, directory, root);
    }
}
