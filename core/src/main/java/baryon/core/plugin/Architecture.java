package baryon.core.plugin;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The processor that a binary is built for. */
public enum Architecture {
    X86_64,
    X86,
    ARM64,
    ARM,
    RISCV64,
    /** Only in names: one file that holds both x86_64 and arm64. */
    UNIVERSAL,
    /** Never in names: a processor that no plugin can be named for. */
    OTHER;

    /** Reads any usual spelling, Java's included; null for another word. */
    public static @Nullable Architecture parse(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "x86_64", "x86-64", "amd64", "x64" -> X86_64;
            case "x86", "i386", "i486", "i586", "i686", "ia32" -> X86;
            case "arm64", "aarch64", "armv8" -> ARM64;
            case "arm", "armhf", "arm32", "armv6", "armv6l", "armv7", "armv7l" -> ARM;
            case "riscv64" -> RISCV64;
            case "universal", "universal2" -> UNIVERSAL;
            default -> null;
        };
    }

    /** Whether a binary named for this holds code for {@code processor}. */
    public boolean includes(Architecture processor) {
        return this == processor || (this == UNIVERSAL && (processor == X86_64 || processor == ARM64));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
