package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.manifest.Download;
import baryon.core.plugin.PlatformChoice;
import baryon.core.report.Reporter;
import baryon.core.source.release.PageRelease.Asset;
import baryon.resolver.PackageName;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Matches a release's assets to platforms by their names. */
final class AssetChoice {
    private static final String UNIVERSAL = "osx-universal";
    private static final String APPLE_SILICON = "osx-arm64";
    private static final String INTEL_MAC = "osx-x86_64";

    /** A build for an older system runs on the newer ones too. */
    private static final Comparator<Asset> OLDEST_SYSTEM =
            Comparator.comparing((Asset asset) -> asset.name().systemVersion()).thenComparing(Asset::fileName);

    private final PackageName name;
    private final PageRelease release;
    private final PlatformChoice here;

    AssetChoice(PackageName name, PageRelease release, PlatformChoice here) {
        this.name = name;
        this.release = release;
        this.here = here;
    }

    /** Throws when this machine's is unclear or cannot be opened. Another platform in that state is left out, and named. */
    Map<String, Asset> byPlatform(Reporter reporter) {
        Map<String, List<Asset>> offered = openable();
        String own = here.bestAmong(offered.keySet());
        if (own == null) {
            refuseWhatCannotBeOpened();
        }
        boolean plain = offered.containsKey(Download.Archives.ANY);
        if (plain && offered.size() > 1) {
            offered.remove(Download.Archives.ANY);
            if (Download.Archives.ANY.equals(own)) {
                throw unclear("None of its files is named for " + here + ".", offered);
            }
        }
        if (offered.isEmpty()) {
            throw unclear("None of its files looks like a build in a zip or tar.gz archive, or a disk image.", offered);
        }
        Map<String, Asset> chosen = new TreeMap<>();
        offered.forEach((platform, assets) -> {
            if (assets.size() == 1) {
                chosen.put(platform, assets.get(0));
            } else if (platform.equals(own)) {
                throw unclear("Several files could be the one for " + here + ": " + names(assets) + ".", offered);
            } else {
                reporter.warn(this + " has several files for " + platform + ", so the lock has none: " + names(assets)
                        + "\nTo choose one, name each platform's file under `archive:` in baryon.yaml.");
            }
        });
        return chosen;
    }

    /** Whether there is a build for a system, whichever its processor. */
    boolean serves(Os os) {
        return !new PlatformChoice(os, null)
                .among(openable().keySet()).stream().allMatch(Download.Archives.ANY::equals);
    }

    /** Archives, and a disk image for each Mac that has none. */
    private Map<String, List<Asset>> openable() {
        Map<String, List<Asset>> offered = offered(AssetName.Kind.ARCHIVE);
        if (!offered.containsKey(UNIVERSAL) && !offered.keySet().equals(Set.of(Download.Archives.ANY))) {
            offered(AssetName.Kind.DISK_IMAGE).forEach(offered::putIfAbsent);
        }
        List<Asset> both = offered.getOrDefault(UNIVERSAL, List.of());
        if (offered.containsKey(APPLE_SILICON)
                && !offered.containsKey(INTEL_MAC)
                && !both.isEmpty()
                && both.stream().noneMatch(asset -> asset.name().namesProcessor())) {
            // Beside a build that is named for Apple silicon, the plain one is for Intel.
            offered.put(INTEL_MAC, offered.remove(UNIVERSAL));
        } else if (!both.isEmpty() && !both.get(0).name().isSecondChoice()) {
            offered.entrySet()
                    .removeIf(platform -> platform.getKey().startsWith("osx")
                            && platform.getValue().get(0).name().isSecondChoice());
        }
        return offered;
    }

    /** The likeliest assets of one kind for each platform. */
    private Map<String, List<Asset>> offered(AssetName.Kind kind) {
        Map<String, List<Asset>> offered = new TreeMap<>();
        for (Asset asset : release.assets()) {
            if (asset.name().kind() == kind && asset.name().isBuild()) {
                List<String> platforms = asset.name().platforms().stream()
                        .map(PlatformChoice::toString)
                        .toList();
                String unnamed = kind == AssetName.Kind.DISK_IMAGE ? UNIVERSAL : Download.Archives.ANY;
                for (String platform : platforms.isEmpty() ? List.of(unnamed) : platforms) {
                    offered.computeIfAbsent(platform, unused -> new ArrayList<>())
                            .add(asset);
                }
            }
        }
        offered.replaceAll((platform, assets) -> likeliest(assets));
        return offered;
    }

    private static List<Asset> likeliest(List<Asset> assets) {
        List<Asset> usual =
                assets.stream().filter(asset -> !asset.name().isSecondChoice()).toList();
        List<Asset> sorted = (usual.isEmpty() ? assets : usual)
                .stream().sorted(OLDEST_SYSTEM).toList();
        long builds = sorted.stream()
                .map(asset -> asset.name().withoutSystemVersion())
                .distinct()
                .count();
        return builds == 1 ? sorted.subList(0, 1) : sorted;
    }

    private void refuseWhatCannotBeOpened() {
        Map<String, List<Asset>> offered = offered(AssetName.Kind.OTHER_PACKAGE);
        String own = here.bestAmong(offered.keySet());
        if (own != null) {
            Asset asset = offered.getOrDefault(own, List.of()).get(0);
            throw ArchiveFormat.unsupported(asset.fileName())
                    .because("It is at " + asset.url())
                    .within("cannot install " + this + " on this machine");
        }
    }

    private BaryonException unclear(String reason, Map<String, List<Asset>> offered) {
        Map<String, String> example = new TreeMap<>();
        offered.forEach(
                (platform, assets) -> example.put(platform, assets.get(0).url()));
        if (here.bestAmong(example.keySet()) == null) {
            example.put(here.toString(), "URL");
        }
        StringBuilder entry = new StringBuilder("  - name: " + yaml(name.toString()) + "\n    archive:");
        example.forEach((platform, url) -> entry.append(
                        platform.equals(Download.Archives.ANY) ? " " : "\n      " + platform + ": ")
                .append(yaml(url)));
        return new BaryonException(ExitCode.USAGE, "cannot tell which file of " + this + " to install")
                .because(reason + " The release has:")
                .because(release.assets().stream()
                        .map(asset -> "  " + asset.url())
                        .toList())
                .hint("write the one that you want under `dependencies:` in baryon.yaml, then run `baryon install`:\n"
                        + entry);
    }

    /** YAML reads JSON's strings. */
    private static String yaml(String text) {
        return text.matches("[A-Za-z][\\w./:%+-]*\\w") ? text : new JsonPrimitive(text).toString();
    }

    private static String names(List<Asset> assets) {
        return assets.stream().map(Asset::fileName).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return name + " " + release.tag();
    }
}
