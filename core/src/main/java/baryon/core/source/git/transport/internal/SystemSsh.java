package baryon.core.source.git.transport.internal;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import baryon.core.transfer.GitSettings;
import baryon.core.transfer.UserPrograms;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jgit.transport.URIish;
import org.jspecify.annotations.Nullable;

/**
 * The ssh program that the user's git would run, so that all of their ssh configuration holds.
 *
 * @param command a program's path, or with {@code inShell} a command line
 */
record SystemSsh(String command, boolean inShell, URIish uri, Host host, Duration timeout) implements Pipe.Opener {
    /** Null when the machine has none. */
    static @Nullable SystemSsh find(URIish uri, Host host, GitSettings git, Duration timeout) {
        String line = host.variable("GIT_SSH_COMMAND");
        line = line != null ? line : git.value("core", "sshCommand");
        if (line != null && !line.isBlank()) {
            return new SystemSsh(line.strip(), true, uri, host, timeout);
        }
        String named = host.variable("GIT_SSH");
        Path gitFolder = named == null && host.os() == Os.WINDOWS ? UserPrograms.gitForWindows(host) : null;
        ProgramFinder programs = new ProgramFinder(host);
        Path program = gitFolder == null ? null : programs.program(gitFolder.resolve("usr/bin/ssh"));
        program = program != null ? program : programs.find(named != null ? named : "ssh");
        return program == null ? null : new SystemSsh(program.toString(), false, uri, host, timeout);
    }

    @Override
    public Pipe open(String remoteCommand, Map<String, String> variables) {
        String name = programName();
        boolean putty = name.contains("plink") || name.equals("putty");
        try {
            List<String> words = inShell ? UserPrograms.inShell(host, command) : new ArrayList<>(List.of(command));
            // Several fetches run at once and often without a terminal, so none may ask a question.
            if (name.equals("ssh")) {
                words.addAll(List.of("-o", "BatchMode=yes", "-o", "SendEnv=GIT_PROTOCOL"));
            } else if (putty) {
                words.add("-batch");
            }
            if (uri.getPort() > 0) {
                words.addAll(List.of(putty ? "-P" : "-p", String.valueOf(uri.getPort())));
            }
            words.add((uri.getUser() == null ? "" : uri.getUser() + "@")
                    + uri.getHost().replaceAll("^\\[|]$", ""));
            words.add(remoteCommand);
            Process process = UserPrograms.builder(host, words, variables).start();
            return new SshPipe(process, () -> stop(process), !putty, timeout);
        } catch (IOException e) {
            throw SshPipe.failure(String.valueOf(e.getMessage()));
        }
    }

    private String programName() {
        boolean quoted = command.startsWith("\"") || command.startsWith("'");
        String program = !inShell ? command : quoted ? command.split("[\"']", -1)[1] : command.split("\\s", -1)[0];
        return program.toLowerCase(Locale.ROOT).replaceAll(".*[/\\\\]|\\.exe$", "");
    }

    private static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
