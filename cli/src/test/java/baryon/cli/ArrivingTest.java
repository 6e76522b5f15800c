package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.supercollider.Places;
import baryon.core.testing.Sandbox;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user who has quarks and Extensions already. */
class ArrivingTest extends World {
    private Path checkout(String name) {
        Path folder = Places.of(host()).downloadedQuarks().resolve(name);
        git(name).git("clone", git(name).url(), folder.toString());
        Path configuration = Places.of(host()).userConfiguration();
        String earlier = Files.exists(configuration) ? read(configuration) : "includePaths:\n";
        Sandbox.write(configuration.getParent(), "sclang_conf.yaml", earlier + "  - " + folder + "\n");
        return folder;
    }

    private Path extensions() {
        return Places.of(host()).userExtensions();
    }

    private List<String> outside(String... flags) {
        List<String> words = new ArrayList<>(List.of("list", "--json"));
        words.addAll(List.of(flags));
        List<String> found = new ArrayList<>();
        for (JsonElement each : JsonParser.parseString(
                        baryon(words.toArray(String[]::new)).out())
                .getAsJsonObject()
                .getAsJsonArray("outside")) {
            found.add(each.getAsJsonObject().get("name").getAsString() + " "
                    + each.getAsJsonObject().get("by").getAsString());
        }
        return found;
    }

    @Test
    void listAndSearchShowWhatOthersInstalled() {
        quark("Fern", "1", "");
        quark("Vowel", "1", "");
        quark("Moss", "1", "");
        checkout("Fern");
        Sandbox.write(
                extensions(),
                "SC3plugins/Josh/classes/A.sc",
                "A {}",
                "Vowel-master/V.sc",
                "V {}",
                "Sounds/a.wav",
                "",
                "ignore/B.sc",
                "B {}");

        assertThat(outside("--global")).containsExactly("Fern quarks", "sc3-plugins extensions", "Vowel extensions");
        assertThat(baryon("list", "--global").out()).containsPattern("Fern +quarks +installed");
        assertThat(baryon("list", "--all").out())
                .containsPattern("Fern .*installed by Quarks.*\nMoss +.legacy.\nVowel .*installed in Extensions");

        baryon("add", "Moss");
        assertThat(outside()).containsExactly("sc3-plugins extensions", "Vowel extensions");
        assertThat(baryon("search", "Moss", "--json").out()).contains("\"installed\": \"baryon\"");
        Sandbox.write(project, "sclang_conf.yaml", "includePaths: [");
        assertThat(versions()).containsOnlyKeys("Moss");
    }
}
