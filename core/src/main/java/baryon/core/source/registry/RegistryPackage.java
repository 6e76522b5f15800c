package baryon.core.source.registry;

import baryon.resolver.PackageName;
import java.util.List;

/** What a registry knows of one package. Absent text is empty, and the releases are newest first. */
public record RegistryPackage(
        PackageName name,
        String description,
        List<String> authors,
        String license,
        String url,
        String repo,
        List<Release> releases) {}
