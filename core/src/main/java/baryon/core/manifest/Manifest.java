package baryon.core.manifest;

import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.util.ArrayList;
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

    /** The URLs and folders that its dependencies, overrides and assets are fetched from. */
    public List<String> locations() {
        List<String> locations = new ArrayList<>();
        for (List<Dependency> section : List.of(dependencies, overrides)) {
            for (Dependency dependency : section) {
                locations.addAll(dependency.locations());
            }
        }
        for (Asset asset : assets) {
            locations.add(asset.url());
        }
        return locations;
    }

    public Manifest withDependencies(List<Dependency> others) {
        return new Manifest(name, version, description, authors, license, url, repo, help, others, overrides, assets);
    }
}
