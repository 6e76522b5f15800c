package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.core.source.release.internal.ForgeAddress;
import baryon.core.supercollider.Scratch;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.Version;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a package on a release page as one archive, plugins and all. A new release is a draft until it has its file, so
 * nobody finds it empty, and a forge that freezes published releases takes it too.
 */
record ReleasePageUpdate(String page, String repository, ReleasePageApi api, Transfer transfer) {
    /** Null for a location that is no release page, such as a plain server's folder of that name. */
    static @Nullable ReleasePageUpdate at(String location, Transfer transfer) throws IOException {
        ForgeAddress address = location.matches("(?i).*/releases/*") ? ForgeAddress.of(location) : null;
        if (address == null) {
            return null;
        }
        if (address.repository().equals("-")) {
            throw new BaryonException(ExitCode.USAGE, "cannot write the releases at " + Access.redacted(location))
                    .because("That is GitLab, and Baryon writes the release pages of GitHub and Forgejo.")
                    .hint("publish to the project's Maven repository, with maven+ before its address");
        }
        String releases = address.listing().replaceFirst("\\?.*", "");
        String uploads = releases.replaceFirst("^(https://(?:[^/]*@)?)api(\\.github\\.com/)", "$1uploads$2");
        ReleasePageApi api = new ReleasePageApi(releases, uploads, transfer);
        return !uploads.equals(releases) || api.answers()
                ? new ReleasePageUpdate(location.replaceFirst("/+$", ""), address.repository(), api, transfer)
                : null;
    }

    Published add(CheckedPackage source, Path folder) throws IOException {
        // GitHub renames a file with other characters, and the project's name is never taken for a platform's.
        String name = (repository + "-" + source.version().withBuild("")).replaceAll("[^\\w.-]+", "_") + ".zip";
        try (Scratch scratch = Scratch.create(transfer.access().host())) {
            Path zip = scratch.folder().resolve(name);
            ZipWriter.write(source.files(), zip, source.toString(), transfer.reporter());
            JsonObject release = find(source.version());
            boolean isDraft =
                    release == null || JsonDocument.text(release, "draft").equals("true");
            if (release != null && !isDraft && has(release, source, zip)) {
                return new Published(source.name(), source.version(), true);
            }
            transfer.reporter().beforeChanges();
            release = release != null ? release : api.create(draft(source, folder));
            for (JsonObject asset : api.assets(release)) {
                if (JsonDocument.text(asset, "name").equals(name) && (isDraft || !isComplete(asset))) {
                    api.delete(release, asset);
                }
            }
            if (!api.upload(release, name, zip) && !has(release, source, zip)) {
                throw new BaryonException(ExitCode.FAILURE, "someone else is publishing to " + this)
                        .hint("retry the same command in a moment");
            }
            if (isDraft) {
                JsonObject published = new JsonObject();
                published.addProperty("tag_name", JsonDocument.text(release, "tag_name"));
                published.addProperty("draft", false);
                api.edit(release, published);
            }
            return new Published(source.name(), source.version(), false);
        } catch (ServerFault fault) {
            throw fault.about("cannot publish " + source + " to " + this);
        }
    }

    /** Its tag may be spelled in any way that means the version. One that is published comes before a draft. */
    private @Nullable JsonObject find(Version version) throws IOException {
        JsonObject found = null;
        for (JsonObject release : api.list()) {
            if (version.equals(Version.lenient(JsonDocument.text(release, "tag_name")))
                    && (found == null || JsonDocument.text(found, "draft").equals("true"))) {
                found = release;
            }
        }
        return found;
    }

    /** Where the forge lacks the tag it makes one: on the author's commit, or else on its default branch. */
    private JsonObject draft(CheckedPackage source, Path folder) throws IOException {
        String tag = "v" + source.version();
        JsonObject fields = new JsonObject();
        try (AuthorRepository git = AuthorRepository.around(folder)) {
            if (git != null && GitUrl.folderName(git.publicUrl()).equalsIgnoreCase(GitUrl.folderName(repository))) {
                String bare = source.version().toString();
                tag = git.commit("refs/tags/" + tag) == null && git.commit("refs/tags/" + bare) != null ? bare : tag;
                String commit = git.commit("refs/tags/" + tag);
                fields.addProperty("target_commitish", commit != null ? commit : git.commit("HEAD"));
            }
        }
        fields.addProperty("tag_name", tag);
        fields.addProperty("name", source.toString());
        fields.addProperty(
                "body", (source.manifest().description() + "\n\nInstall it with `baryon add " + this + "`.").strip());
        fields.addProperty("draft", true);
        fields.addProperty("prerelease", source.version().isPrerelease());
        return fields;
    }

    private static boolean isComplete(JsonObject asset) {
        return List.of("", "uploaded").contains(JsonDocument.text(asset, "state"));
    }

    /** Whether a release has this archive. Throws when it has other content under that name. */
    private boolean has(JsonObject release, CheckedPackage source, Path zip) throws IOException {
        for (JsonObject asset : api.assets(release)) {
            String name = JsonDocument.text(asset, "name");
            if (isComplete(asset) && zip.endsWith(name)) {
                if (!JsonDocument.text(asset, "digest").equals("sha256:" + Digest.of(zip))) {
                    requireSame(JsonDocument.text(asset, "browser_download_url"), source, zip);
                }
                return true;
            }
            if (name.matches("(?i).*\\.(zip|tar\\.gz|tgz)") && isComplete(asset)) {
                transfer.reporter().warn("the release also has " + name + ", which `baryon add` may take instead");
            }
        }
        return false;
    }

    private void requireSame(String url, CheckedPackage source, Path zip) throws IOException {
        if (!Urls.isHttp(url)) {
            throw new BaryonException(ExitCode.UNREACHABLE, this + " gives no address for the file of " + source);
        }
        Path released = zip.resolveSibling("released");
        try (Transfer direct = transfer.direct()) {
            var unused = direct.downloadUnlocked(url, released, -1, source.toString());
        }
        PackedRelease.refuse(
                source,
                PackedRelease.differences(
                        ArchiveContents.of(released).files(),
                        ArchiveContents.of(zip).files()),
                this);
    }

    @Override
    public String toString() {
        return Access.redacted(page);
    }
}
