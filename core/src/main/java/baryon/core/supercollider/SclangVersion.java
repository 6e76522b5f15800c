package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Asks an sclang for its version, once for each path, size and time. */
final class SclangVersion {
    private static final int PATIENCE_SECONDS = 10;

    private SclangVersion() {}

    /** Null when it does not start. That is not remembered, as the cause is often a library that gets installed. */
    static @Nullable Version of(Host host, Path sclang, Path cacheFolder) throws IOException {
        Path real = sclang.toRealPath();
        BasicFileAttributes file = Files.readAttributes(real, BasicFileAttributes.class);
        String identity =
                real + "\n" + file.size() + "\n" + file.lastModifiedTime().toMillis() + "\n";
        Path cache = cacheFolder.resolve(
                "sclang-" + Integer.toHexString(real.toString().hashCode()));
        Version version = remembered(cache, identity);
        if (version == null) {
            version = ask(host, host.os() == Os.OSX ? real : sclang);
            if (version != null) {
                remember(cache, identity + version);
            }
        }
        return version;
    }

    private static @Nullable Version remembered(Path cache, String identity) {
        try {
            String known = new String(Files.readAllBytes(cache), UTF_8);
            return known.startsWith(identity) ? within(known.substring(identity.length())) : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static void remember(Path cache, String content) {
        try {
            Disk.replace(cache, content.getBytes(UTF_8));
        } catch (IOException ignored) {
            // A cache that cannot be written only means asking again.
        }
    }

    private static @Nullable Version ask(Host host, Path sclang) {
        try {
            ProcessBuilder command = new Launch(host, sclang).command(List.of("-v"));
            Process process = command.directory(null)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                new ProcessFamily(process).stop();
                return null;
            }
            InputStream output = process.getInputStream();
            String answer = new String(output.readNBytes(output.available()), UTF_8);
            int name = answer.lastIndexOf("sclang ");
            return process.exitValue() == 0 && name >= 0 ? within(answer.substring(name)) : null;
        } catch (IOException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    /** The first dotted number in a text. A suffix is dropped, since 3.14.0-dev runs what 3.14.0 does. */
    static @Nullable Version within(String text) {
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && (isDigit(text, end) || isInnerDot(text, end))) {
                end++;
            }
            String number = text.substring(start, end);
            if (number.indexOf('.') > 0) {
                return Version.lenient(number);
            }
            start = end + 1;
        }
        return null;
    }

    private static boolean isInnerDot(String text, int index) {
        return text.charAt(index) == '.' && isDigit(text, index - 1) && isDigit(text, index + 1);
    }

    private static boolean isDigit(String text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
