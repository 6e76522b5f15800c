package baryon.core.transfer;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts the programs that the user's git would: ssh and credential helpers. Never in a project's folder. */
public final class UserPrograms {
    private UserPrograms() {}

    /** The words that run a command line from git's settings with more arguments after it, as git does. */
    public static List<String> inShell(Host host, String commandLine) throws IOException {
        Path git = host.os() == Os.WINDOWS ? gitForWindows(host) : null;
        Path shell = git != null ? git.resolve("bin/sh.exe") : new ProgramFinder(host).find("sh");
        if (shell == null && host.os() == Os.WINDOWS) {
            throw new IOException("it needs the shell of Git for Windows");
        }
        // Java on Windows passes a double quote inside an argument on as it is, where the shell expects it escaped.
        String script = (commandLine + " \"$@\"").replace("\"", host.os() == Os.WINDOWS ? "\\\"" : "\"");
        return new ArrayList<>(List.of(shell != null ? shell.toString() : "/bin/sh", "-c", script, "sh"));
    }

    public static ProcessBuilder builder(Host host, List<String> command, Map<String, String> variables) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        builder.environment().putAll(host.environment());
        builder.environment().putAll(variables);
        return builder.directory((Files.isDirectory(host.home()) ? host.home() : host.root()).toFile());
    }

    /** The folder that Git for Windows is installed in. */
    public static @Nullable Path gitForWindows(Host host) {
        Path program = new ProgramFinder(host).find("git");
        for (Path folder = program; folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("cmd/git.exe"))) {
                return folder;
            }
        }
        return null;
    }
}
