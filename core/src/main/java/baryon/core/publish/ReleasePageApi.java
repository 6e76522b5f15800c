package baryon.core.publish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.settings.Access;
import baryon.core.transfer.Reply;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The calls that write a release on GitHub or Forgejo. Every address is made from the page's own, and none is taken from
 * an answer, so a login goes nowhere else.
 *
 * @param releases the API's list of the project's releases, without a query
 * @param uploads the same list on the host that takes files, which on GitHub is another
 */
record ReleasePageApi(String releases, String uploads, Transfer transfer) {
    private static final int MOST_PARTS = 100;

    /** Whether a forge is there. It words even a refusal in JSON. */
    boolean answers() throws IOException {
        JsonElement json =
                json(transfer.send("GET", releases + "?limit=1", headers("application/json"), (byte[]) null));
        return json.isJsonArray() || (json instanceof JsonObject fault && fault.has("message"));
    }

    /** With the drafts, when the login may write. */
    List<JsonObject> list() throws IOException {
        return all(releases);
    }

    /** With those whose upload broke off, which GitHub leaves out of the release itself. */
    List<JsonObject> assets(JsonObject release) throws IOException {
        return all(of(release) + "/assets");
    }

    private List<JsonObject> all(String url) throws IOException {
        List<JsonObject> found = new ArrayList<>();
        for (int part = 1; part <= MOST_PARTS; part++) {
            Reply reply = transfer.send(
                    "GET", url + "?per_page=100&limit=50&page=" + part, headers("application/json"), (byte[]) null);
            if (!(body(reply, url) instanceof JsonArray list)) {
                throw new BaryonException(ExitCode.UNREACHABLE, Access.redacted(url) + " answered without a list")
                        .hint("check the address: Baryon writes the release pages of GitHub and Forgejo");
            }
            list.asList().stream().filter(JsonElement::isJsonObject).forEach(item -> found.add(item.getAsJsonObject()));
            if (!String.valueOf(reply.header("Link")).matches(".*rel=\"?next\\b.*")) {
                break;
            }
        }
        return found;
    }

    JsonObject create(JsonObject fields) throws IOException {
        return send("POST", releases, fields) instanceof JsonObject made ? made : new JsonObject();
    }

    void edit(JsonObject release, JsonObject fields) throws IOException {
        var unused = send("PATCH", of(release), fields);
    }

    /** False when the release has a file of that name already. */
    boolean upload(JsonObject release, String name, Path zip) throws IOException {
        String url = uploads + "/" + id(release) + "/assets?name=" + Urls.encode(name);
        Reply reply = transfer.send("POST", url, headers("application/zip"), zip);
        if (reply.status() == 422 && Text.decode(reply.body()).content().contains("already_exists")) {
            return false;
        }
        var unused = body(reply, url);
        return true;
    }

    void delete(JsonObject release, JsonObject asset) throws IOException {
        String url = (uploads.equals(releases) ? of(release) : releases) + "/assets/" + id(asset);
        var unused = body(transfer.send("DELETE", url, headers("application/json"), (byte[]) null), url);
    }

    private JsonElement send(String method, String url, JsonObject fields) throws IOException {
        byte[] json = fields.toString().getBytes(StandardCharsets.UTF_8);
        return body(transfer.send(method, url, headers("application/json"), json), url);
    }

    private static Map<String, String> headers(String type) {
        return Map.of(
                "Content-Type", type,
                "Accept", "application/vnd.github+json, application/json",
                "X-GitHub-Api-Version", "2022-11-28");
    }

    private String of(JsonObject release) {
        return releases + "/" + id(release);
    }

    private static String id(JsonObject object) {
        String id = JsonDocument.text(object, "id");
        if (!id.matches("\\d+")) {
            throw new BaryonException(ExitCode.UNREACHABLE, "the forge's answer lacks an id");
        }
        return id;
    }

    private static JsonElement json(Reply reply) {
        try {
            return JsonParser.parseString(Text.decode(reply.body()).content());
        } catch (JsonParseException e) {
            return JsonNull.INSTANCE;
        }
    }

    private JsonElement body(Reply reply, String url) {
        JsonElement json = json(reply);
        int status = reply.status();
        if (status / 100 == 2) {
            return json;
        }
        String words = json instanceof JsonObject fault
                ? JsonDocument.text(fault, "message") + (fault.has("errors") ? " " + fault.get("errors") : "")
                : "";
        String forge = Urls.origin(Access.redacted(releases)).replace("//api.github.com", "//github.com");
        throw ServerFault.of(
                        ServerFault.Kind.REFUSED,
                        Access.redacted(url).replaceFirst("\\?.*", "") + " answered " + status + ".")
                .quoting("It", words)
                .hint(
                        List.of(401, 403, 404).contains(status)
                                ? "check the address, and give a token that may write to it under `credentials` in the"
                                        + " global settings, for " + forge
                                : "run the same command again, which goes on from here; the release's commit must be"
                                        + " pushed");
    }
}
