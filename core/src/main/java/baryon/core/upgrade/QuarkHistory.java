package baryon.core.upgrade;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.source.Sources;
import baryon.core.source.git.Checkout;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A quark's repository, and the releases in it.
 *
 * @param location where it is read from: a URL or an absolute folder
 * @param home the address by which others know it, without a login
 * @param releases one for each version, oldest first
 */
record QuarkHistory(PackageName name, String location, String home, List<ProxyRelease> releases) {

    /** @param target a git URL, a folder, or a name in the quarks directory */
    static QuarkHistory of(String target, Host host, Sources sources, Reporter reporter) throws IOException {
        if (GitUrl.looksLikeUrl(target)) {
            return at(target, target, sources, reporter);
        }
        Path folder = host.resolve(host.workingDirectory(), target);
        if (Files.isDirectory(folder) || !PackageName.isValid(target)) {
            Checkout checkout = Checkout.open(folder);
            String origin = checkout == null ? null : checkout.originUrl();
            return at(folder.toString(), origin != null ? origin : folder.toString(), sources, reporter);
        }
        QuarksDirectory.Entry entry = sources.directory().find(PackageName.of(target));
        if (entry == null) {
            throw new BaryonException(ExitCode.NO_SOLUTION, target + " is neither a folder nor in the quarks directory")
                    .hint("give its git URL");
        }
        return of(entry, sources, reporter);
    }

    static QuarkHistory of(QuarksDirectory.Entry entry, Sources sources, Reporter reporter) throws IOException {
        return read(entry.name(), sources.locate(entry.url()), entry.url(), sources, reporter);
    }

    private static QuarkHistory at(String location, String home, Sources sources, Reporter reporter)
            throws IOException {
        // A repository that is not there should be the complaint, whatever its name.
        sources.git().refs(location);
        QuarksDirectory.Entry entry = sources.entryAt(home);
        if (entry != null) {
            return read(entry.name(), location, entry.url(), sources, reporter);
        }
        String folder = GitUrl.folderName(location);
        if (!PackageName.isValid(folder)) {
            throw new BaryonException(ExitCode.USAGE, "'" + folder + "' cannot be a package's name")
                    .hint("clone the repository into a folder with the name that the package should have");
        }
        return read(PackageName.of(folder), location, home, sources, reporter);
    }

    private static QuarkHistory read(PackageName name, String location, String home, Sources sources, Reporter reporter)
            throws IOException {

        Map<Version, ProxyRelease> byVersion = new LinkedHashMap<>();
        for (ProxyRelease release : sources.history().of(location, name.toString())) {
            byVersion.putIfAbsent(release.version(), release);
        }
        for (Map.Entry<String, String> tag : sources.git().refs(location).tags().entrySet()) {
            Version version = Version.lenient(tag.getKey());
            ProxyRelease release = version == null ? null : byVersion.get(version);
            if (release == null || !release.commit().equals(tag.getValue())) {
                String why = release == null ? "names no version of a commit" : "repeats the version " + version;
                reporter.note(name + ": left out the tag " + tag.getKey() + ", which " + why);
            }
        }
        List<ProxyRelease> releases = new ArrayList<>(byVersion.values());
        Collections.reverse(releases);
        return new QuarkHistory(name, location, Access.redacted(home), releases);
    }
}
