package baryon.cli;

import static baryon.core.testing.Archives.tarGz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;

/**
 * Stands in for macOS's hdiutil, with the verbs and options of its manual. Its images are tar.gz files with the trailer
 * of a real one. Files in its folder make it misbehave: {@code busy} until it is forced, {@code slow} after attaching.
 */
final class Hdiutil {
    private static final String SCRIPT = """
            PATH=/usr/bin:/bin here=${0%/*} verb=$1 force= && shift
            while [ $# -gt 1 ]; do
              case $verb$1 in
                attach-readonly | attach-nobrowse | attach-noautoopen) ;;
                attach-mountpoint) volume=$2 && shift ;;
                detach-force) force=1 ;;
                *) echo "hdiutil: $verb: unknown option \\"$1\\"" >&2 && exit 1 ;;
              esac
              shift
            done
            if [ "$verb" = attach ]; then
              head -c -512 "$1" | tar -tz >/dev/null 2>&1 || { echo 'hdiutil: attach failed - corrupt image' >&2 && exit 1; }
              head -c -512 "$1" | tar -xz -C "$volume" && chmod -R +x "$volume"
              echo "$volume" >"$here/attached"
              [ ! -e "$here/slow" ] || exec sleep 600
              printf '/dev/disk4s1\\tApple_HFS\\t%s\\n' "$volume"
            elif ! grep -qxF "$1" "$here/attached" 2>/dev/null; then
              echo 'hdiutil: detach failed - No such file or directory' >&2 && exit 1
            elif [ -e "$here/busy" ] && [ -z "$force" ]; then
              echo "hdiutil: couldn't unmount \\"disk4\\" - Resource busy" >&2 && exit 16
            else
              find "$1" -mindepth 1 -delete && rm "$here/attached" && echo '"disk4" ejected.'
            fi
            """;

    final Path folder;

    Hdiutil(Path systemRoot) throws IOException {
        folder = Plugins.script(systemRoot.resolve("usr/bin/hdiutil"), SCRIPT).getParent();
    }

    static byte[] image(Map<String, byte[]> files, TarArchiveEntry... links) throws IOException {
        return withTrailer(tarGz(files, links));
    }

    static byte[] withTrailer(byte[] content) {
        byte[] image = Arrays.copyOf(content, content.length + 512);
        System.arraycopy("koly".getBytes(StandardCharsets.US_ASCII), 0, image, content.length, 4);
        return image;
    }

    List<String> attached() throws IOException {
        Path list = folder.resolve("attached");
        return Files.exists(list) ? Files.readAllLines(list) : List.of();
    }
}
