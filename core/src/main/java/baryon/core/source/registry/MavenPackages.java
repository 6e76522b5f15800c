package baryon.core.source.registry;

import baryon.core.failure.BaryonException;
import baryon.core.files.Digest;
import baryon.core.files.Text;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.maven.internal.MavenRepository;
import baryon.core.transfer.Document;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Joins the descriptions of a package's releases in a Maven repository into the file that a registry would have. */
record MavenPackages(MavenAddress address, Transfer transfer) {
    /** Null when there is no such package, and {@code known} while the versions and the newest release are the same. */
    @Nullable
    Document read(PackageName name, @Nullable Document known) throws IOException {
        if (!MavenRepository.canHold(name)) {
            return null;
        }
        try (MavenRepository repository = new MavenRepository(address, name, transfer)) {
            NavigableSet<Version> versions = repository.versions();
            if (versions == null || versions.isEmpty()) {
                return null;
            }
            Version newest = versions.last();
            Map<Version, byte[]> descriptions = repository.descriptions(known == null ? versions : List.of(newest));
            String state = Digest.of(versions + Arrays.toString(descriptions.get(newest)))
                    .toString();
            if (known != null && state.equals(known.etag())) {
                return known;
            }
            if (known != null) {
                descriptions.putAll(repository.descriptions(versions.headSet(newest)));
            }
            JsonObject joined = null;
            JsonArray releases = new JsonArray();
            for (Version version : versions) {
                String label = Urls.below(
                        Access.redacted(address.url()), repository.url(version, MavenRepository.DESCRIPTION));
                JsonObject description = parse(name, version, descriptions.get(version), label);
                if (description != null) {
                    releases.addAll(description.getAsJsonArray("releases"));
                    joined = joined == null || !version.isPrerelease() ? description : joined;
                }
            }
            if (joined == null) {
                // The name is taken all the same, and must not go to the next registry.
                joined = new JsonObject();
                joined.addProperty("name", name.toString());
            }
            joined.add("releases", releases);
            return new Document(
                    joined.toString().getBytes(StandardCharsets.UTF_8), state, releases.size() == versions.size());
        }
    }

    private @Nullable JsonObject parse(PackageName name, Version version, byte @Nullable [] bytes, String label) {
        String fault = "It is missing, so the publish was cut off, or was not Baryon's.";
        if (bytes != null) {
            try {
                List<Release> releases =
                        new RegistryFormat().readPackage(name, bytes, label).releases();
                if (releases.size() == 1 && releases.get(0).version().equals(version)) {
                    return JsonParser.parseString(Text.decode(bytes).content()).getAsJsonObject();
                }
                fault = "It describes another release.";
            } catch (BaryonException e) {
                fault = String.join(" ", e.reasons());
            }
        }
        transfer.reporter().warn("passing over " + name + " " + version + ": cannot read " + label + ". " + fault);
        return null;
    }
}
