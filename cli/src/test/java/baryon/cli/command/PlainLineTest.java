package baryon.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

class PlainLineTest {
    @Test
    void whateverItReadsPicocliReadsTheSame() {
        Random random = new Random(1);
        List<Verb> verbs = List.of(Verb.values());
        int read = 0;
        for (int round = 0; round < 6000; round++) {
            Verb verb = round % 4 == 0 ? Verb.RUN : verbs.get(random.nextInt(verbs.size()));
            List<String> words = new ArrayList<>(
                    List.of("--", "-", "", "true", "False", "-qv", "--offline=false", "--nope", "-1", "@x"));
            for (Usage.Option option : Usage.of(verb).options) {
                words.addAll(List.of(option.name(), option.letter().isEmpty() ? "Leaf" : option.letter(), "a b=\"c\""));
                words.add(option.name() + "=" + words.get(random.nextInt(words.size())));
            }
            List<String> line = random.ints(random.nextInt(6), 0, words.size())
                    .mapToObj(words::get)
                    .toList();
            Arguments plain = PlainLine.read(verb, line);
            if (plain != null) {
                read++;
                ParseResult parsed = new CommandLine(Models.of(verb, "baryon")).parseArgs(line.toArray(new String[0]));
                assertThat(plain).as("%s %s", verb, line).isEqualTo(Models.arguments(verb, parsed));
            }
        }
        assertThat(read).isGreaterThan(500);
    }

    @Test
    void theEverydayLinesArePlain() {
        assertThat(PlainLine.read(Verb.ADD, List.of("-C", "piece", "Leaf", "^1", "--offline", "-q")))
                .isEqualTo(new Arguments(
                        Map.of("-C", List.of("piece"), "--quiet", List.of()),
                        Map.of("offline", "true"),
                        List.of("Leaf", "^1")));
    }
}
