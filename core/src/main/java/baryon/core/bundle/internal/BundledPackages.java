package baryon.core.bundle.internal;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.host.Os;
import baryon.core.install.Contents;
import baryon.core.lockfile.Origin;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.Target;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Puts the packages into a bundle: their folders, each platform's plugins, and what an offline install needs besides. */
public final class BundledPackages {
    private static final List<Target> PLATFORMS = List.of(
            platform(Os.OSX, Architecture.ARM64),
            platform(Os.OSX, Architecture.X86_64),
            platform(Os.WINDOWS, Architecture.X86_64),
            platform(Os.WINDOWS, Architecture.X86),
            platform(Os.WINDOWS, Architecture.ARM64),
            platform(Os.LINUX, Architecture.X86_64),
            platform(Os.LINUX, Architecture.X86),
            platform(Os.LINUX, Architecture.ARM64),
            platform(Os.LINUX, Architecture.ARM));

    private final Workspace workspace;
    private final Repository repository;
    private final BundleLayout layout;
    private final BundleFiles files;

    /** Where the bundle holds each content, so that it is not in the store a second time. */
    private final Map<Digest, String> held = new HashMap<>();

    private final Map<String, Set<String>> platforms = new TreeMap<>();

    BundledPackages(Workspace workspace, BundleLayout layout, BundleFiles files) {
        this.workspace = workspace;
        this.repository = workspace.repository();
        this.layout = layout;
        this.files = files;
    }

    private static Target platform(Os os, Architecture architecture) {
        return new Target(os, null, architecture, null);
    }

    /** Gives the platforms of each package that has plugins. The piece's own come under its title. */
    Map<String, Set<String>> add(Documents documents, String title) throws IOException {
        ProjectFolder installed = layout.installed();
        for (BundleLayout.Member member : layout.members()) {
            if (!layout.isInPiece(member.folder())) {
                files.putFolder(member.place(), member.folder(), member.isPathDependency());
            }
            if (!member.isPathDependency()) {
                addReceipt(member, installed.member(member.locked().name().toString()));
            }
        }
        for (Target platform : PLATFORMS) {
            addPlugins(platform, documents, title);
        }
        addContent(installed);
        return platforms;
    }

    private void addReceipt(BundleLayout.Member member, PackageFolder folder) throws IOException {
        if (folder.isCheckout()) {
            workspace
                    .reporter()
                    .warn("the bundle plays your checkout of " + member.locked().name()
                            + ", and its lock names another version");
        }
        files.put(layout.receipt(member), folder.receipt());
        for (StoredFile file : folder.placed()) {
            String place = member.place() + "/" + file.path();
            if (files.entries().get(place) instanceof BundleFiles.Copied copied
                    && copied.attributes().size() == file.size()
                    && copied.attributes().lastModifiedTime().toMillis() == file.modified()) {
                held.put(file.digest(), place);
            }
        }
    }

    private void addPlugins(Target platform, Documents documents, String title) throws IOException {
        PlatformPlugins plugins = new PlatformPlugins(workspace, documents, platform.os(), platform.architecture());
        for (BundleLayout.Member member : layout.members()) {
            if (member.isCompiled() && (member.isPathDependency() || mayHavePlugins(member))) {
                addPlugins(platform, member.locked().name().toString(), plugins.of(member.locked()));
            }
        }
        addPlugins(platform, title, plugins.ofProject());
    }

    /** Spares a package of samples nine more looks at each of its files. */
    private boolean mayHavePlugins(BundleLayout.Member member) {
        Origin origin = member.locked().origin();
        return origin instanceof Origin.Archive
                || (origin instanceof Origin.Registry release
                        && !release.plugins().isEmpty())
                || files.entries().subMap(member.place() + "/", member.place() + "0").keySet().stream()
                        .anyMatch(BinaryName::hasPluginEnding);
    }

    private void addPlugins(Target platform, String owner, List<StoredFile> plugins) throws IOException {
        String name = platform.os() + "-" + platform.architecture();
        for (StoredFile plugin : plugins) {
            String place = BundleLayout.PLUGINS + "/" + name + "/from-" + owner + "/" + plugin.path();
            files.put(place, repository.store().locate(plugin));
            held.put(plugin.digest(), place);
            platforms.computeIfAbsent(owner, key -> new TreeSet<>()).add(name);
        }
    }

    private void addContent(ProjectFolder installed) throws IOException {
        Set<ContentId> wanted = new HashSet<>();
        for (BundleLayout.Member member : layout.members()) {
            wanted.addAll(Contents.all(member.locked()));
            if (member.locked().origin() instanceof Origin.Registry release) {
                release.plugins().forEach(plugin -> wanted.add(Contents.of(plugin)));
            }
        }
        // The last install knows of the packages' assets, and of a commit that goes without a submodule.
        for (String line : installed.uses()) {
            ContentId id = Holdings.contentOf(line);
            if (id != null
                    && (id.kind() == ContentId.Kind.FILE
                            ? held.containsKey(Digest.parse(id.hash()))
                            : wanted.stream().anyMatch(id::hasSourceOf))) {
                wanted.add(id);
            }
        }
        Holdings holdings = new Holdings(repository);
        for (Map.Entry<Path, ContentId> listing : holdings.listings().entrySet()) {
            ContentId id = listing.getValue();
            if (wanted.contains(id) && Disk.name(listing.getKey()).equals(id.toString())) {
                addOfRepository(listing.getKey());
                for (StoredFile file : holdings.filesOf(id)) {
                    if (!held.containsKey(file.digest())) {
                        addOfRepository(repository.store().locate(file));
                    }
                }
            }
        }
        List<String> index = new ArrayList<>();
        held.forEach(
                (digest, place) -> index.add(digest + " " + place.substring(BundleLayout.REPOSITORY.length() + 1)));
        index.sort(null);
        files.put(BundleLayout.REPOSITORY + "/" + Repository.UNSTORED, Lines.bytes(index));
    }

    private void addOfRepository(Path file) throws IOException {
        files.put(BundleLayout.REPOSITORY + "/" + Disk.below(repository.root(), file), file);
    }
}
