package baryon.core.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import baryon.core.files.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YamlListsTest {
    private static YamlFile file(String content) {
        return YamlFile.parse(Text.utf8(content), "f");
    }

    static List<Arguments> commented() {
        return List.of(
                arguments("k:\n    -   a\nz: 1\n", "k:\n    -   a\n    -   /new # note\nz: 1\n"),
                arguments("k:\r\n- 🎹 # 🎹", "k:\r\n- 🎹 # 🎹\r\n- /new # note"),
                arguments("k: # mine\nz:\n- a\n", "k: # mine\n- /new # note\nz:\n- a\n"),
                arguments("z: 1\n", "z: 1\nk:  # added by baryon\n  - /new # note\n"),
                arguments("k: [a] # mine\n", "k: [a,\n  /new # note\n  ] # mine\n"),
                arguments("k:\n    []\n", "k:\n    [\n      /new # note\n      ]\n"),
                arguments("k: [\n  a # mine\n  ]\n", "k: [\n  a, # mine\n  /new # note\n  ]\n"),
                arguments("{z: 1}", "{z: 1, k: [ /new # note\n ]}"));
    }

    @ParameterizedTest
    @MethodSource("commented")
    void anItemComesAndGoesWithItsComment(String before, String after) {
        assertThat(YamlLists.append(file(before), "k", "/new", "note").content())
                .isEqualTo(after);
        int last = file(after).root().require("k").items().size() - 1;
        assertThat(YamlLists.remove(file(after), "k", last).content()).isEqualTo(before);
    }

    static List<Arguments> removals() {
        return List.of(
                arguments("k:\n  # one\n  - a # mine\n  # two\n  - b\n", 0, "k:\n  # one\n  # two\n  - b\n"),
                arguments("k:\n  -\n    a\n  - b\n", 0, "k:\n  - b\n"),
                arguments("k: [a, b, c]", 0, "k: [b, c]"),
                arguments("k: [a, b, c]", 1, "k: [a, c]"),
                arguments("k: [a,]", 0, "k: []"),
                arguments("k: [\n  a, # one\n  b, # two\n]", 0, "k: [\n  b, # two\n]"),
                arguments("k: [a, # one\n  b]", 1, "k: [a # one\n  ]"));
    }

    @ParameterizedTest
    @MethodSource("removals")
    void removalLeavesTheNeighbours(String before, int index, String after) {
        assertThat(YamlLists.remove(file(before), "k", index).content()).isEqualTo(after);
    }

    @Test
    void usersTextStaysText() {
        assertThat(YamlLists.append(file("k:\n- a\n"), "k", "b\n- c #", "x\ny: 1")
                        .content())
                .isEqualTo("k:\n- a\n- \"b\\n- c #\" # x y: 1\n");
    }

    @Test
    void replacementKeepsTheComment() {
        assertThat(YamlLists.replace(file("k:\n- a # mine\n- b\n"), "k", 0, "no")
                        .content())
                .isEqualTo("k:\n- \"no\" # mine\n- b\n");
    }

    @Test
    void aSpelledOutNullGivesWay() {
        assertThat(YamlLists.append(file("k: null # mine\n"), "k", "a", null).content())
                .isEqualTo("k: # mine\n  - a\n");
    }

    @Test
    void anEditThatWouldReachThroughAnAliasIsRefused() {
        for (String shared : List.of("z: &l [a]\nk: *l\n", "k: &l [a]\nz: *l\n", "k: [&i a]\nz: *i\n")) {
            assertThatThrownBy(() -> YamlLists.remove(file(shared), "k", 0)).hasMessageContaining("cannot change this");
        }
    }
}
