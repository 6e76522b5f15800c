package baryon.core.manifest;

import baryon.core.yaml.YamlScalars;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Manifests in the many layouts that people and programs write. */
final class RandomManifest {
    private final Random random;
    private int made;

    RandomManifest(Random random) {
        this.random = random;
    }

    /** Differs from all that came before. */
    Dependency dependency() {
        String word = pick("Leaf", "no", "3", "Zoë's ", "🎹", "a #") + made++;
        Dependency named = Dependency.named(PackageName.of(word));
        Dependency dependency =
                switch (random.nextInt(6)) {
                    case 0 -> named;
                    case 1 -> named.withLegacy(true);
                    case 2 -> Dependency.ofPath(pick("../", "C:\\Users\\", "~/a, b/") + word);
                    case 3 ->
                        Dependency.ofGit("https://example.org/" + word)
                                .withRef(new GitRef(GitRef.Kind.TAG, pick("1.10", "v1", "null")));
                    default -> named.withRange(Range.parse(pick("^1", "3.10", "*", ">=1, <2", "~1.2")));
                };
        return random.nextInt(4) > 0 ? dependency : dependency.withExclude(List.of("A/[" + made + "].sc", "B"));
    }

    String text(List<Dependency> dependencies) {
        boolean flow = random.nextInt(5) == 0;
        List<String> entries = new ArrayList<>();
        if (!dependencies.isEmpty() || random.nextBoolean()) {
            boolean flowList = flow || random.nextInt(3) == 0;
            entries.add("dependencies:" + (flowList ? flowList(dependencies) : blockList(dependencies)));
        }
        String description = flow ? "description: 'a # b'" : "description: |\n  - name: X\n  # text";
        for (String other : List.of("authors: [Zoë, 🎹]", "license: 'MIT'", "help:", description)) {
            if (random.nextBoolean()) {
                entries.add(flow && other.endsWith(":") ? other + " ~" : other);
            }
        }
        Collections.shuffle(entries, random);
        String body = flow
                ? bracketed("{", entries, "}")
                : String.join(pick("\n", "\n\n", "\n# between\n"), entries)
                        .replaceAll("(?m)^(?=.)", pick("", "", "  "));
        String whole = pick("", "", "# 🎹\n", "---\n", "\n") + body + pick("", "\n", "\n", "\n\n", "\n# end");
        return (whole + (body.isEmpty() ? "" : pick("", "", "\n...\n"))).replace("\n", pick("\n", "\n", "\r\n", "\r"));
    }

    private String blockList(List<Dependency> dependencies) {
        String indent = pick("", "  ", "    ");
        StringBuilder out = new StringBuilder(pick("", "", " &all") + comment());
        for (Dependency dependency : dependencies) {
            out.append(pick("", "", "\n", "\n" + indent + "# - name: Gone", "\n      # deep"));
            String dash = pick("- ", "- ", "-   ", "-\n" + indent + "  ");
            out.append("\n" + indent + dash);
            List<String> pairs = pairs(dependency);
            if (random.nextInt(4) == 0) {
                out.append("{" + String.join(", ", pairs) + "}" + comment());
                continue;
            }
            String inner = "\n" + indent + (dash.equals("-   ") ? "    " : "  ");
            pairs.replaceAll(pair -> pair.startsWith("exclude") && random.nextBoolean()
                    ? "exclude:" + inner + "- " + String.join(inner + "- ", written(dependency.exclude()))
                    : pair);
            out.append(String.join(comment() + inner, pairs)).append(comment());
        }
        return out.toString();
    }

    private String flowList(List<Dependency> dependencies) {
        List<String> items = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            boolean bare = dependency.name() != null && dependency.fields().size() == 1 && random.nextBoolean();
            items.add(bare ? YamlScalars.write(dependency.label()) : bracketed("{", pairs(dependency), "}"));
        }
        return pick(" ", "\n  ") + bracketed("[", items, "]");
    }

    private String bracketed(String open, List<String> members, String close) {
        String comma = members.isEmpty() ? "" : pick("", "", ",");
        if (random.nextInt(3) > 0) {
            String space = pick("", "", "  ");
            return open + space + String.join(pick(", ", ",", " , ", ",\n   "), members) + comma + space + close;
        }
        return open + comment() + "\n    " + String.join("," + comment() + "\n    ", members) + comma + comment()
                + pick("\n  ", "\n    ") + close;
    }

    private List<String> pairs(Dependency dependency) {
        List<String> pairs = new ArrayList<>();
        dependency.fields().forEach((key, value) -> {
            String written = value instanceof String text
                    ? pick(YamlScalars.write(text), "'" + text.replace("'", "''") + "'")
                    : value instanceof Boolean
                            ? pick("true", "yes")
                            : written(dependency.exclude()).toString();
            pairs.add(key + pick(": ", ": ", ":   ", ":\t") + written);
        });
        Collections.shuffle(pairs, random);
        return pairs;
    }

    private static List<String> written(List<String> texts) {
        return texts.stream().map(YamlScalars::write).toList();
    }

    private String comment() {
        return pick("", "", "", " ", " # - [a, b]", "   # 🎹");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
