package baryon.core.source.release;

import baryon.core.files.Digest;
import baryon.resolver.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One published release on a release page. */
public final class PageRelease {
    /**
     * A file of a release.
     *
     * @param size -1 when the forge does not know it
     * @param sha256 GitHub gives one for files that were uploaded since June 2025
     * @param uploaded changes when the file is replaced; empty when the forge does not say
     */
    record Asset(
            String fileName,
            AssetName name,
            String url,
            long size,
            @Nullable Digest sha256,
            String uploaded) {}

    private final String tag;
    private final Version version;
    private final boolean marked;
    private final List<Asset> assets;

    /** @param marked whether the forge calls it a pre-release */
    PageRelease(String tag, boolean marked, List<Asset> assets) {
        this.tag = tag;
        this.marked = marked;
        this.assets = assets;
        Version numbered = Version.lenient(tag);
        this.version =
                numbered != null ? numbered : AssetName.orZero(null).withBuild(tag.replaceAll("[^A-Za-z0-9]+", "-"));
    }

    public String tag() {
        return tag;
    }

    /** A tag without a number, such as nightly, is {@code 0.0.0+nightly}. */
    public Version version() {
        return version;
    }

    /** Whether the forge or the version says so. */
    public boolean prerelease() {
        return marked || version.isPrerelease();
    }

    List<Asset> assets() {
        return assets;
    }
}
