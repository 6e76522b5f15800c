package baryon.core.manifest;

import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a baryon.yaml says. A project needs no name or version; other absent text is empty. */
public record Manifest(
        @Nullable PackageName name,
        @Nullable Version version,
        String description,
        List<String> authors,
        String license,
        String url,
        String repo,
        String help,
        List<Dependency> dependencies,
        List<Dependency> overrides,
        List<Asset> assets) {

    public static final String FILE = "baryon.yaml";

    public static final Manifest EMPTY =
            new Manifest(null, null, "", List.of(), "", "", "", "", List.of(), List.of(), List.of());

    public Manifest withDependencies(List<Dependency> others) {
        return new Manifest(name, version, description, authors, license, url, repo, help, others, overrides, assets);
    }
}
