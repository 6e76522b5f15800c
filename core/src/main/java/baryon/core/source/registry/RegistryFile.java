package baryon.core.source.registry;

import baryon.core.files.Digest;
import baryon.core.transfer.Urls;

/**
 * An archive or a plugin.
 *
 * @param url as written: absolute, or relative to the registry
 * @param size -1 when it is not stated
 */
public record RegistryFile(String url, Digest sha256, long size) {
    private static final String NAMED = "#name=";

    /** The last segment of the URL's path, or of its {@code #name=}, where Maven has renamed the file. */
    public String fileName() {
        int named = url.indexOf(NAMED);
        int query = url.indexOf('?');
        String path = Urls.decode(
                named >= 0 ? url.substring(named + NAMED.length()) : query < 0 ? url : url.substring(0, query));
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
