package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command line and environment that start an sclang on this platform. */
public final class Launch {
    private static final String QT_PLATFORM = "QT_QPA_PLATFORM";

    /**
     * A shell can only ignore a signal, which sclang's prompt and supernova undo. Perl can block one, and comes with
     * macOS and nearly every Linux. SIGPIPE would end a server that posts after sclang has gone, as 3.14's does while
     * it quits.
     */
    private static final String BLOCKING_SIGNALS = "eval { require POSIX; POSIX::sigprocmask(POSIX::SIG_BLOCK(),"
            + " POSIX::SigSet->new(POSIX::SIGINT(), POSIX::SIGHUP(), POSIX::SIGPIPE())) }; exec { $ARGV[0] } @ARGV; die \"$ARGV[0]: $!\\n\"";

    private final Host host;
    private final Path program;

    public Launch(Host host, Path program) {
        this.host = host;
        this.program = program;
    }

    /** Uses the display when there is one. */
    public ProcessBuilder command(List<String> arguments) {
        List<String> words = new ArrayList<>();
        words.add(program.toString());
        words.addAll(arguments);
        ProcessBuilder command =
                new ProcessBuilder(words).directory(host.workingDirectory().toFile());
        Map<String, String> environment = command.environment();
        adopt(environment);
        environment.remove(Places.LEARNT_CONFIGURATION);
        environment.remove(Places.LEARNT_SUPPORT);
        restoreLocale(environment);
        offerServers(environment);
        if (host.variable("DISPLAY") == null && host.variable("WAYLAND_DISPLAY") == null) {
            goOffscreen(environment);
        }
        if (host.os() == Os.LINUX && "root".equals(System.getProperty("user.name"))) {
            // The help browser's engine aborts sclang rather than start its sandbox as root.
            environment.putIfAbsent("QTWEBENGINE_DISABLE_SANDBOX", "1");
        }
        return command;
    }

    /** Java works in folders that are too deep for any program to start in. */
    public void requireUsableFolder() {
        int length = host.workingDirectory().toString().length();
        if (host.os() == Os.WINDOWS && length >= ConfigurationArgument.LONGEST_WINDOWS_PATH) {
            throw new BaryonException(ExitCode.FAILURE, "Windows cannot start sclang in " + host.workingDirectory())
                    .because("That path has " + length + " characters, and the limit is 258.")
                    .hint("move the project to a folder with a shorter path");
        }
    }

    /** Needs no display, even where the environment names one. */
    public ProcessBuilder headless(List<String> arguments) {
        ProcessBuilder command = command(arguments);
        goOffscreen(command.environment());
        return command;
    }

    /**
     * Ctrl-C goes to every process of a terminal, and would end a server in the middle of its recording. This keeps it
     * from sclang and all that it starts, so that Baryon can stop them in order.
     */
    ProcessBuilder withoutCtrlC(List<String> arguments) {
        ProcessBuilder command = command(arguments);
        String launcher = System.getProperty("baryon.launcher");
        Path perl = new ProgramFinder(host).find("perl");
        List<String> words = command.command();
        if (host.os() == Os.WINDOWS) {
            words.addAll(0, launcher == null ? List.of() : List.of(launcher, "--without-ctrl-c"));
        } else if (perl != null) {
            command.environment().putIfAbsent("PERL_BADLANG", "0");
            words.addAll(0, List.of(perl.toString(), "-e", BLOCKING_SIGNALS, "--"));
        } else {
            words.addAll(0, List.of("/bin/sh", "-c", "trap '' INT HUP PIPE; exec \"$@\"", "sclang"));
        }
        return command;
    }

    /** Touches only what differs, because Java cannot copy a value that is not text in its own encoding. */
    private void adopt(Map<String, String> environment) {
        for (String name : new ArrayList<>(environment.keySet())) {
            if (!host.environment().containsKey(name)) {
                environment.remove(name);
            }
        }
        for (Map.Entry<String, String> variable : host.environment().entrySet()) {
            if (!variable.getValue().equals(environment.get(variable.getKey()))) {
                environment.put(variable.getKey(), variable.getValue());
            }
        }
    }

    private static void restoreLocale(Map<String, String> environment) {
        String users = environment.remove("BARYON_LC_ALL");
        if ("-".equals(users)) {
            environment.remove("LC_ALL");
        } else if (users != null) {
            environment.put("LC_ALL", users);
        }
    }

    /** sclang starts the server, and the IDE sclang, by its bare name, which should mean the one beside it. */
    private void offerServers(Map<String, String> environment) {
        ProgramFinder search = new ProgramFinder(host);
        Path folder = folderOfServer(search);
        if (folder != null && !leadsOnThePath(folder, search)) {
            String name = "PATH";
            for (String spelling : environment.keySet()) {
                name = host.os() == Os.WINDOWS && spelling.equalsIgnoreCase(name) ? spelling : name;
            }
            String path = host.variable("PATH");
            environment.put(name, path == null ? folder.toString() : folder + search.delimiter() + path);
        }
    }

    /** Beside the program, or beside what it is a link to. */
    private @Nullable Path folderOfServer(ProgramFinder search) {
        try {
            Path beside = search.program(program.resolveSibling("scsynth"));
            Path server = beside != null
                    ? beside
                    : search.program(program.toRealPath().resolveSibling("scsynth"));
            return server == null ? null : server.getParent();
        } catch (IOException e) {
            return null;
        }
    }

    /** Whether a folder comes before any other SuperCollider's. A server alone before it is the user's choice. */
    private static boolean leadsOnThePath(Path folder, ProgramFinder search) {
        for (Path entry : search.folders()) {
            if (entry.equals(folder) || search.program(entry.resolve("sclang")) != null) {
                return entry.equals(folder);
            }
        }
        return false;
    }

    private void goOffscreen(Map<String, String> environment) {
        // The macOS and Windows builds ship only their native Qt platform.
        if (host.os() == Os.LINUX && host.variable(QT_PLATFORM) == null) {
            environment.put(QT_PLATFORM, "offscreen");
        }
    }
}
