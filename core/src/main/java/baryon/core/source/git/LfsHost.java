package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.FileSink;
import baryon.core.report.Progress;
import baryon.core.source.git.transport.internal.GitRemote;
import baryon.core.transfer.Retries;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.core.transfer.WebResponse;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Where a repository's Git LFS objects are: on a host with the batch API, or in a folder. Any thread may use it. */
final class LfsHost {
    private static final String TYPE = "application/vnd.git-lfs+json";
    private static final int LONGEST_ANSWER = 8 << 20;

    /** The API's JSON, of which a host may leave out any part. */
    private record Link(@Nullable String href, @Nullable Map<String, @Nullable String> header) {
        Map<String, String> headers() {
            Map<String, String> all = new HashMap<>();
            Objects.requireNonNullElse(header, all).forEach((name, value) -> all.put(name, String.valueOf(value)));
            return all;
        }
    }

    private record Actions(@Nullable Link download) {}

    private record Remark(@Nullable String message) {}

    private record Offer(
            @Nullable String oid,
            @Nullable Actions actions,
            @Nullable Remark error) {}

    private record Batch(@Nullable List<@Nullable Offer> objects) {}

    private final RemoteAddress address;
    private final @Nullable String configured;
    private final Path downloads;
    private final Transfer transfer;
    private final Gson gson = new Gson();
    private final Map<String, Offer> offers = new ConcurrentHashMap<>();
    private final AtomicBoolean warned = new AtomicBoolean();
    private @Nullable Link endpoint;
    private volatile @Nullable ServerFault failure;

    /** @param configured the API's address, when the repository names one */
    LfsHost(RemoteAddress address, @Nullable String configured, Path downloads, Transfer transfer) {
        this.address = address;
        this.configured = configured;
        this.downloads = downloads;
        this.transfer = transfer;
    }

    /** Why each of these files that cannot be had cannot. */
    Map<LfsFile, BaryonException> refusals(List<LfsFile> batch) throws IOException {
        requireOnline();
        Map<LfsFile, BaryonException> refused = new LinkedHashMap<>();
        for (LfsFile file : batch) {
            try {
                link(file, batch);
            } catch (BaryonException e) {
                refused.put(file, e);
            }
        }
        return refused;
    }

    void warnOnce(BaryonException refusal) {
        if (!warned.getAndSet(true)) {
            transfer.reporter().warn(refusal.getMessage() + ". " + String.join(" ", refusal.reasons()));
        }
    }

    /** Gives a sink one file, once its hash is right. The host is asked about the whole batch at once. */
    void download(LfsFile file, List<LfsFile> batch, FileSink sink, Progress progress) throws IOException {
        requireOnline();
        Path target = downloads.resolve(file.sha256().toString());
        Link link = link(file, batch);
        try {
            save(file, link, target, progress);
        } catch (ServerFault fault) {
            if (fault.kind() != ServerFault.Kind.REFUSED) {
                throw fault;
            }
            // A link may have expired while earlier files came.
            offers.remove(file.sha256().toString());
            forgetEndpoint();
            save(file, link(file, List.of(file)), target, progress);
        }
        sink.movedFile(file.path(), file.executable(), file.sha256(), target);
        Deletion.ofNamed(target);
    }

    private void save(LfsFile file, Link link, Path target, Progress progress) throws IOException {
        transfer.downloadForGit(
                repository(),
                Objects.requireNonNull(link.href()),
                link.headers(),
                target,
                file.size(),
                file.sha256(),
                file.path() + " from Git LFS",
                progress);
    }

    private void requireOnline() {
        if (transfer.isOffline()) {
            throw new BaryonException(
                            ExitCode.UNREACHABLE,
                            "the Git LFS files of " + address.shown() + " are not cached, and Baryon is offline")
                    .hint("run the command once without --offline");
        }
    }

    private Link link(LfsFile file, List<LfsFile> batch) throws IOException {
        String oid = file.sha256().toString();
        String folder = configured != null ? null : GitUrl.localPath(address.target());
        if (folder != null) {
            return onDisk(folder, oid);
        }
        synchronized (batch) {
            if (!offers.containsKey(oid)) {
                ask(batch);
            }
        }
        Offer offer = offers.getOrDefault(oid, new Offer(oid, null, null));
        Link link = offer.actions() == null ? null : offer.actions().download();
        if (link != null && link.href() != null && Urls.isHttp(link.href())) {
            return link;
        }
        throw worded(ServerFault.of(ServerFault.Kind.REFUSED, "The host does not give " + file.path() + ".")
                .quoting(
                        "It",
                        offer.error() == null
                                ? ""
                                : Objects.toString(offer.error().message(), "")));
    }

    private Link onDisk(String folder, String oid) {
        String object = "lfs/objects/" + oid.substring(0, 2) + "/" + oid.substring(2, 4) + "/" + oid;
        for (String gitFolder :
                List.of(folder + "/.git", folder, folder + ".git", folder.replaceFirst("\\.git$", "/.git"))) {
            Path file = transfer.access().host().workingDirectory().resolve(new File(gitFolder, object).getPath());
            if (Files.isRegularFile(file)) {
                return new Link(file.toString(), null);
            }
        }
        throw worded(ServerFault.of(ServerFault.Kind.REFUSED, "That folder lacks them; `git lfs fetch` gets them."));
    }

    private void ask(List<LfsFile> batch) throws IOException {
        // A dead host costs its time-outs once.
        ServerFault earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        List<Map<String, Object>> objects = batch.stream()
                .map(file -> Map.<String, Object>of("oid", file.sha256().toString(), "size", file.size()))
                .toList();
        byte[] question = gson.toJson(
                        Map.of("operation", "download", "transfers", List.of("basic"), "objects", objects))
                .getBytes(StandardCharsets.UTF_8);
        Set<String> logins = new HashSet<>();
        try {
            for (Offer offer : Retries.of(() -> post(question, logins))) {
                if (offer != null && offer.oid() != null) {
                    offers.put(offer.oid(), offer);
                }
            }
        } catch (ServerFault fault) {
            ServerFault worded = worded(fault);
            failure = worded;
            throw worded;
        }
        for (LfsFile file : batch) {
            offers.putIfAbsent(file.sha256().toString(), new Offer(null, null, null));
        }
    }

    private List<@Nullable Offer> post(byte[] question, Set<String> logins) throws IOException {
        Link api = endpoint();
        Map<String, String> headers = api.headers();
        headers.putAll(Map.of("Accept", TYPE, "Content-Type", TYPE));
        String url = GitUrl.withoutSlashes(String.valueOf(api.href())) + "/objects/batch";
        try (WebResponse answer = transfer.client().forGit(repository(), url, headers, question)) {
            if (!answer.isSuccess()) {
                ServerFault fault = answer.fault();
                // As for git itself, a host may refuse those who have not logged in without asking them to.
                if ((fault.status() == 403 || fault.isThrottle())
                        && transfer.client().volunteerLogin(repository(), logins)) {
                    return post(question, logins);
                }
                throw fault;
            }
            Batch batch = parse(answer.body().readNBytes(LONGEST_ANSWER), Batch.class);
            if (batch == null || batch.objects() == null) {
                throw ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The answer is not Git LFS's.");
            }
            return batch.objects();
        }
    }

    private <T> @Nullable T parse(byte[] json, Class<T> type) {
        try {
            return gson.fromJson(new String(json, StandardCharsets.UTF_8), type);
        } catch (JsonParseException e) {
            return null;
        }
    }

    /** The URL whose logins and settings apply. */
    private String repository() throws IOException {
        return Urls.isHttp(address.withLogin()) || (configured == null && GitUrl.localPath(address.target()) != null)
                ? address.withLogin()
                : String.valueOf(endpoint().href());
    }

    /** Found as git-lfs finds it. Over ssh, the host names it and gives a login for it. */
    private synchronized Link endpoint() throws IOException {
        if (endpoint == null) {
            String url = address.withLogin();
            Link named = null;
            if (configured == null && !Urls.isHttp(url)) {
                try (GitRemote remote = new GitRemote(url, address.described(), transfer)) {
                    named = parse(remote.lfsLogin(), Link.class);
                    url = remote.overHttps();
                }
            }
            String usual = url.replaceFirst("(\\.git)?$", ".git/info/lfs");
            endpoint = named != null && named.href() != null && Urls.isHttp(named.href())
                    ? named
                    : new Link(configured != null ? configured : usual, null);
        }
        return endpoint;
    }

    private synchronized void forgetEndpoint() {
        endpoint = null;
    }

    private ServerFault worded(ServerFault fault) {
        return fault.about("cannot fetch the Git LFS files of " + address.described());
    }
}
