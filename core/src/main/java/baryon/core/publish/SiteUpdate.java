package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.report.Reporter;
import baryon.core.site.Html;
import baryon.core.site.IndexPage;
import baryon.core.site.PackagePage;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.RegistryFormat;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Document;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Brings a registry's web pages in line with its JSON files. It never writes over a page that is someone else's. */
final class SiteUpdate {
    private final Destination registry;
    private final Reporter reporter;
    private final RegistryFormat format = new RegistryFormat();

    SiteUpdate(Destination registry, Reporter reporter) {
        this.registry = registry;
        this.reporter = reporter;
    }

    /** Writes every page, and says how many packages have one. */
    int writeAll() throws IOException {
        index();
        Document front = read(IndexPage.PATH);
        if (front != null && !Html.isGenerated(front.bytes())) {
            throw new BaryonException(
                            ExitCode.FAILURE, label(IndexPage.PATH) + " is there, and Baryon did not write it")
                    .hint("give that file another name, then run this again");
        }
        try (Destination.Turn turn = registry.awaitTurn()) {
            List<IndexEntry> index = index();
            write(index.stream().map(IndexEntry::name).toList(), index, turn);
            return index.size();
        }
    }

    /** Writes the front page and these packages' pages, if the registry has pages. */
    void refresh(Collection<PackageName> names) throws IOException {
        if (!hasSite()) {
            return;
        }
        try (Destination.Turn turn = registry.awaitTurn()) {
            write(names, index(), turn);
        } catch (BaryonException e) {
            throw e.within("the registry has the change, but its pages do not")
                    .hint("write them with `baryon site " + Shell.quote(registry) + "`");
        }
    }

    private boolean hasSite() throws IOException {
        try {
            Document front = read(IndexPage.PATH);
            return front != null && Html.isGenerated(front.bytes());
        } catch (BaryonException e) {
            // A server need not answer for anything but the registry's own files.
            reporter.detail(e.getMessage());
            return false;
        }
    }

    private List<IndexEntry> index() throws IOException {
        Document index = read(RegistryFormat.INDEX);
        if (index == null) {
            throw new BaryonException(
                            ExitCode.USAGE, registry + " is not a registry: it has no " + RegistryFormat.INDEX)
                    .hint("start one in a package's folder with `baryon publish " + Shell.quote(registry) + "`");
        }
        return RegistryFormat.readIndex(index.bytes(), label(RegistryFormat.INDEX));
    }

    /** The front page comes last, so that it leads to no page that is not there yet. */
    private void write(Collection<PackageName> names, List<IndexEntry> index, Destination.Turn turn)
            throws IOException {
        Map<PackageName, IndexEntry> listed = new HashMap<>();
        index.forEach(entry -> listed.put(entry.name(), entry));
        for (PackageName name : names) {
            String path = RegistryFormat.path(name);
            Document described = read(path);
            if (described == null) {
                reporter.warn(name + " gets no page, as there is no " + label(path));
            } else {
                byte[] page =
                        PackagePage.of(format.readPackage(name, described.bytes(), label(path)), listed.get(name));
                write(PackagePage.path(name), page, turn);
            }
        }
        write(IndexPage.PATH, IndexPage.of(index), turn);
    }

    private void write(String path, byte[] page, Destination.Turn turn) throws IOException {
        Document seen = read(path);
        if (seen != null && !Html.isGenerated(seen.bytes())) {
            reporter.warn("kept " + label(path) + " as it is, since Baryon did not write it");
        } else if (seen == null || !Arrays.equals(seen.bytes(), page)) {
            turn.confirm();
            if (!registry.replace(path, seen, page)) {
                throw registry.contended();
            }
        }
    }

    private @Nullable Document read(String path) throws IOException {
        return registry.read(path, RegistryFormat.MAX_BYTES);
    }

    private String label(String path) {
        return Urls.below(registry.toString(), path);
    }
}
