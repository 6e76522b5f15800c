package baryon.cli;

import baryon.core.files.Digest;
import baryon.core.testing.ScriptedServer;
import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A stand-in on loopback for one project on GitHub, through mirrors, and on Forgejo, at its own address. */
final class Forge implements AutoCloseable {
    private static final int RELEASES_IN_A_PART = 2;

    final ScriptedServer server = new ScriptedServer(this::answer);
    /** By tag and name. */
    final Map<String, byte[]> assets = new ConcurrentHashMap<>();

    boolean givesDigests;
    /** Answers in the API's place when it is set. */
    volatile ScriptedServer.Step apiFault;

    private final List<Map<String, Object>> releases = new ArrayList<>();

    Forge() throws IOException {}

    /** The setting that sends GitHub's addresses here. */
    String mirrors() {
        return "mirrors: {\"https://api.github.com/\": \"%1$s\", \"https://github.com/\": \"%1$s\"}"
                .formatted(server.url(""));
    }

    /** @param marks any of draft and prerelease */
    void release(String tag, Map<String, byte[]> files, String... marks) {
        List<Map<String, Object>> listed = new ArrayList<>();
        files.forEach((name, content) -> {
            assets.put(tag + "/" + name, content);
            Map<String, Object> asset =
                    new HashMap<>(Map.of("name", name, "size", content.length, "state", "uploaded"));
            asset.put("browser_download_url", server.url("me/Steady/releases/download/" + tag + "/" + name));
            asset.put("digest", givesDigests ? "sha256:" + Digest.of(content) : null);
            listed.add(asset);
        });
        List<String> set = List.of(marks);
        releases.add(
                0,
                Map.of(
                        "tag_name",
                        tag,
                        "assets",
                        listed,
                        "draft",
                        set.contains("draft"),
                        "prerelease",
                        set.contains("prerelease")));
    }

    /** The names of the assets that were downloaded, and "api" for each request to that, since the last call. */
    List<String> asked() {
        List<String> asked = server.requests.stream()
                .map(ScriptedServer.Request::target)
                .filter(target -> !target.contains("/download/"))
                .map(target -> target.startsWith("/storage/") ? target.substring(target.lastIndexOf('/') + 1) : "api")
                .toList();
        server.requests.clear();
        return asked;
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String path = exchange.getRequestURI().getPath();
        ScriptedServer.Step step = ScriptedServer.status(404);
        if (path.contains("/releases/download/")) {
            step = ScriptedServer.status(302, "Location", server.url("storage/" + path.split("/download/", -1)[1]));
        } else if (path.startsWith("/storage/")) {
            step = ScriptedServer.body(assets.get(path.substring("/storage/".length())));
        } else if (apiFault != null) {
            step = apiFault;
        } else if (path.equals("/repos/me/Renamed/releases")) {
            step = ScriptedServer.status(301, "Location", server.url("repositories/1/releases"));
        } else if (path.matches(
                "(/api/v1)?/repos/(me/Steady|supercollider/(?:sc3-plugins|supercollider))/releases|/repositories/1/releases")) {
            step = listing(exchange);
        }
        step.answer(exchange);
    }

    private ScriptedServer.Step listing(HttpExchange exchange) {
        String query = String.valueOf(exchange.getRequestURI().getQuery());
        int part = query.matches("page=\\d+") ? Integer.parseInt(query.substring("page=".length())) : 1;
        int end = Math.min(releases.size(), part * RELEASES_IN_A_PART);
        if (end < releases.size()) {
            String link = "<" + server.url("repositories/1/releases?page=");
            exchange.getResponseHeaders()
                    .add("Link", link + "1>; rel=\"first\", " + link + (part + 1) + ">; rel=\"next\"");
        }
        return ScriptedServer.body(new Gson().toJson(releases.subList((part - 1) * RELEASES_IN_A_PART, end)));
    }

    @Override
    public void close() {
        server.close();
    }
}
