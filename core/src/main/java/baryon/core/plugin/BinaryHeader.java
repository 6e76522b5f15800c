package baryon.core.plugin;

import baryon.core.host.Os;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a binary is really built for, from its ELF, Mach-O or PE header. It has at least one architecture. */
public record BinaryHeader(Os os, Set<Architecture> architectures) {
    static final int BYTES_READ = 4096;
    /** A Java class file starts like a fat binary, with a number of 45 or more where the count would be. */
    private static final int MOST_SLICES = 20;

    /** Null for a file that is not a binary, or is cut short inside its header. */
    public static @Nullable BinaryHeader read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(BYTES_READ));
        }
    }

    static @Nullable BinaryHeader of(byte[] start) {
        if (start.length < 8) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(start);
        return switch (bytes.getInt(0)) {
            case 0x7F454C46 -> elf(bytes);
            case 0xFEEDFACE, 0xFEEDFACF -> thin(bytes);
            case 0xCEFAEDFE, 0xCFFAEDFE -> thin(bytes.order(ByteOrder.LITTLE_ENDIAN));
            case 0xCAFEBABE -> fat(bytes, 20);
            case 0xCAFEBABF -> fat(bytes, 32);
            default -> start[0] == 'M' && start[1] == 'Z' ? pe(bytes.order(ByteOrder.LITTLE_ENDIAN)) : null;
        };
    }

    private static @Nullable BinaryHeader elf(ByteBuffer bytes) {
        if (bytes.limit() < 20) {
            return null;
        }
        bytes.order(bytes.get(5) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Architecture architecture =
                switch (bytes.getShort(18)) {
                    case 3 -> Architecture.X86;
                    case 40 -> Architecture.ARM;
                    case 62 -> Architecture.X86_64;
                    case 183 -> Architecture.ARM64;
                    case 243 -> bytes.get(4) == 2 ? Architecture.RISCV64 : Architecture.OTHER;
                    default -> Architecture.OTHER;
                };
        return new BinaryHeader(Os.LINUX, Set.of(architecture));
    }

    private static BinaryHeader thin(ByteBuffer bytes) {
        return new BinaryHeader(Os.OSX, Set.of(machProcessor(bytes.getInt(4))));
    }

    private static @Nullable BinaryHeader fat(ByteBuffer bytes, int entrySize) {
        int slices = bytes.getInt(4);
        if (slices < 1 || slices > MOST_SLICES || bytes.limit() < 8 + slices * entrySize) {
            return null;
        }
        Set<Architecture> architectures = EnumSet.noneOf(Architecture.class);
        for (int i = 0; i < slices; i++) {
            architectures.add(machProcessor(bytes.getInt(8 + i * entrySize)));
        }
        return new BinaryHeader(Os.OSX, Collections.unmodifiableSet(architectures));
    }

    static Architecture machProcessor(int type) {
        return switch (type) {
            case 7 -> Architecture.X86;
            case 12 -> Architecture.ARM;
            case 0x01000007 -> Architecture.X86_64;
            case 0x0100000C -> Architecture.ARM64;
            default -> Architecture.OTHER;
        };
    }

    private static @Nullable BinaryHeader pe(ByteBuffer bytes) {
        int signature = bytes.limit() < 64 ? -1 : bytes.getInt(60);
        if (signature < 0 || signature > bytes.limit() - 6 || bytes.getInt(signature) != 0x4550) {
            return null;
        }
        Architecture architecture =
                switch (bytes.getChar(signature + 4)) {
                    case 0x014C -> Architecture.X86;
                    case 0x01C4 -> Architecture.ARM;
                    case 0x8664 -> Architecture.X86_64;
                    case 0xAA64 -> Architecture.ARM64;
                    default -> Architecture.OTHER;
                };
        return new BinaryHeader(Os.WINDOWS, Set.of(architecture));
    }

    /** Whether the file holds all that its name promises. */
    public boolean bearsOut(BinaryName name) {
        return os == name.os()
                && (name.architecture() == Architecture.UNIVERSAL
                        ? architectures.contains(Architecture.X86_64) && architectures.contains(Architecture.ARM64)
                        : architectures.contains(name.architecture()));
    }

    /** Such as "osx x86_64 and arm64". */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ", os + " ", "");
        for (Architecture architecture : architectures) {
            words.add(architecture.toString());
        }
        return words.toString();
    }
}
