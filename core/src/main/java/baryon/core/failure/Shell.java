package baryon.core.failure;

import java.util.Locale;
import java.util.Optional;

/** Words inside the commands that hints offer, written so that they can be pasted into the user's shell. */
public final class Shell {
    private Shell() {}

    public static String quote(Object word) {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return (windows ? windowsShell() : ShellSyntax.SH).quote(word.toString());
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
