package baryon.core.source.release;

import baryon.core.files.Digest;
import baryon.core.files.Text;
import baryon.core.transfer.Urls;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON in which GitHub and Forgejo list releases. The two agree on every key that is read here. */
final class ReleaseListing {
    private static final String SHA_256 = "sha256:";

    private ReleaseListing() {}

    /** Null when it is not a JSON list. */
    static @Nullable JsonArray parse(byte[] json) {
        try {
            return JsonParser.parseString(Text.decode(json).content()) instanceof JsonArray list ? list : null;
        } catch (JsonParseException e) {
            return null;
        }
    }

    /** Those that are published and have something to download: the highest version first, then in the forge's order. */
    static List<PageRelease> releases(JsonArray listed, String repository) {
        List<PageRelease> releases = new ArrayList<>();
        for (JsonObject release : objects(listed)) {
            List<PageRelease.Asset> assets = assets(release, repository);
            String tag = text(release, "tag_name");
            if (!assets.isEmpty() && !tag.isEmpty() && !text(release, "draft").equals("true")) {
                releases.add(new PageRelease(tag, text(release, "prerelease").equals("true"), assets));
            }
        }
        releases.sort(Comparator.comparing(PageRelease::version).reversed());
        return List.copyOf(releases);
    }

    private static List<PageRelease.Asset> assets(JsonObject release, String repository) {
        List<PageRelease.Asset> assets = new ArrayList<>();
        for (JsonObject asset : objects(release.get("assets"))) {
            String fileName = text(asset, "name");
            AssetName name = new AssetName(fileName, repository);
            String url = text(asset, "browser_download_url");
            boolean complete = List.of("", "uploaded").contains(text(asset, "state"));
            // A page may not name a file on this machine.
            if (name.kind() != AssetName.Kind.OTHER && complete && Urls.isHttp(url)) {
                String uploaded = text(asset, "updated_at") + text(asset, "uuid");
                assets.add(new PageRelease.Asset(fileName, name, url, size(asset), digest(asset), uploaded));
            }
        }
        return assets;
    }

    /** Forgejo says 0 for an asset that is a link to another site. */
    private static long size(JsonObject asset) {
        String size = text(asset, "size");
        return size.matches("[1-9]\\d{0,17}") ? Long.parseLong(size) : -1;
    }

    private static @Nullable Digest digest(JsonObject asset) {
        String digest = text(asset, "digest");
        return digest.matches(SHA_256 + "\\p{XDigit}{64}") ? Digest.parse(digest.substring(SHA_256.length())) : null;
    }

    private static List<JsonObject> objects(@Nullable JsonElement list) {
        return list instanceof JsonArray array
                ? array.asList().stream()
                        .filter(JsonElement::isJsonObject)
                        .map(JsonElement::getAsJsonObject)
                        .toList()
                : List.of();
    }

    private static String text(JsonObject object, String key) {
        JsonElement value = object.get(key);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }
}
