package baryon.core.failure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words inside the commands that hints offer, written so that they can be pasted into the user's shell. */
public final class Shell {
    private Shell() {}

    public static String quote(Object word) {
        return syntax().quote(word.toString());
    }

    /** The words of a command that a hint offers. */
    public static List<String> words(String commandLine) {
        return syntax().words(commandLine);
    }

    private static ShellSyntax syntax() {
        return System.getProperty("os.name", "").startsWith("Windows") ? windowsShell() : ShellSyntax.SH;
    }

    /** The nearest shell among the programs that started this one. */
    private static ShellSyntax windowsShell() {
        Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
        // Windows reuses process numbers, so the chain of parents can loop.
        for (int depth = 0; depth < 4 && ancestor.isPresent(); depth++) {
            String program = ancestor.get().info().command().orElse("").toLowerCase(Locale.ROOT);
            switch (program.substring(program.lastIndexOf('\\') + 1)) {
                case "cmd.exe" -> {
                    return ShellSyntax.CMD;
                }
                case "powershell.exe", "pwsh.exe" -> {
                    return ShellSyntax.POWERSHELL;
                }
                case "bash.exe", "sh.exe", "zsh.exe" -> {
                    return ShellSyntax.SH;
                }
                default -> ancestor = ancestor.get().parent();
            }
        }
        return ShellSyntax.CMD;
    }
}
