package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An sclang's answer to {@code -v}.
 *
 * @param fault why there is no version, as a clause such as "it stops with status 127"
 */
record SclangVersion(@Nullable Version version, String fault) {
    private static final int PATIENCE_SECONDS = 10;
    private static final String HANGS = "it gives no answer within " + PATIENCE_SECONDS + " seconds";

    /** A failure to start is not remembered, as the cause is often a library that gets installed. */
    static SclangVersion of(Host host, Path sclang, Path cacheFolder) throws IOException {
        RememberedAnswer cache = new RememberedAnswer(cacheFolder, "sclang", sclang, "");
        String known = cache.recall();
        if (known != null && (known.isEmpty() || within(known) != null)) {
            return new SclangVersion(within(known), known.isEmpty() ? HANGS : "");
        }
        SclangVersion answer = ask(host, host.os() == Os.OSX ? sclang.toRealPath() : sclang);
        if (answer.version != null) {
            cache.keep(answer.version.toString());
        } else if (answer.fault.equals(HANGS)) {
            cache.keepSilence();
        }
        return answer;
    }

    private static SclangVersion ask(Host host, Path sclang) {
        try {
            ProcessBuilder command = new Launch(host, sclang).command(List.of("-v"));
            Process process = command.directory(null)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                new ProcessFamily(process).stop();
                return new SclangVersion(null, HANGS);
            }
            if (process.exitValue() != 0) {
                return new SclangVersion(null, "it stops with status " + process.exitValue());
            }
            InputStream output = process.getInputStream();
            Version version = named(new String(output.readNBytes(output.available()), UTF_8));
            return new SclangVersion(version, version == null ? "it does not say which version it is" : "");
        } catch (IOException e) {
            return new SclangVersion(null, "it cannot be started");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new SclangVersion(null, "it was interrupted");
        }
    }

    /** From the last line that has the program's name and then a number. A wrapper may print others before it. */
    static @Nullable Version named(String output) {
        Version version = null;
        for (String line : output.toLowerCase(Locale.ROOT).split("\n", -1)) {
            int name = line.contains("sclang ") ? line.indexOf("sclang ") : line.indexOf("supercollider ");
            Version number = name < 0 ? null : within(line.substring(name));
            version = number != null ? number : version;
        }
        return version;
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
