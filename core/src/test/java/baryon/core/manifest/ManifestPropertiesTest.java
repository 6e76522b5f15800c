package baryon.core.manifest;

import static baryon.core.manifest.ManifestEditor.Section.DEPENDENCIES;
import static baryon.core.manifest.ManifestEditor.Section.OVERRIDES;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.testing.Messages;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.yaml.snakeyaml.Yaml;

@PropertyDefaults(tries = 800, shrinking = ShrinkingMode.OFF)
class ManifestPropertiesTest {
    private static Manifest read(Text text) {
        return ManifestReader.parse(text, "m", new Messages());
    }

    private static List<Dependency> some(RandomManifest source, Random random) {
        List<Dependency> dependencies = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            dependencies.add(source.dependency());
        }
        return dependencies;
    }

    @Property(seed = "1")
    void appendThenRemoveRestoresTheText(@ForAll Random random) {
        RandomManifest source = new RandomManifest(random);
        List<Dependency> dependencies = some(source, random);
        Text before = Text.utf8(source.text(dependencies));
        Text one = ManifestEditor.append(before, DEPENDENCIES, source.dependency());
        Text two = ManifestEditor.append(one, OVERRIDES, source.dependency());
        assertThat(ManifestEditor.remove(two, OVERRIDES, 0)).isEqualTo(one);
        assertThat(ManifestEditor.remove(one, DEPENDENCIES, dependencies.size()))
                .isEqualTo(before);
    }

    @Property(seed = "2")
    void everyEditReadsBackAsMeant(@ForAll Random random) {
        RandomManifest source = new RandomManifest(random);
        List<Dependency> meant = some(source, random);
        Text text = Text.utf8(source.text(meant));
        Manifest original = read(text);
        for (int step = 0; step < 4; step++) {
            Text before = text;
            Dependency fresh = source.dependency();
            int index = random.nextInt(meant.size() + 1);
            try {
                if (index == meant.size()) {
                    meant.add(fresh);
                    text = ManifestEditor.append(text, DEPENDENCIES, fresh);
                } else if (random.nextBoolean()) {
                    meant.set(index, fresh);
                    text = ManifestEditor.replace(text, DEPENDENCIES, index, fresh);
                } else {
                    meant.remove(index);
                    text = ManifestEditor.remove(text, DEPENDENCIES, index);
                }
            } catch (BaryonException e) {
                throw new AssertionError("entry " + index + " of\n" + before.content() + "\ninto " + meant, e);
            }
            Manifest edited = read(text);
            assertThat(edited.dependencies().stream()
                            .map(entry -> entry.withLocation(null))
                            .toList())
                    .as(before.content())
                    .isEqualTo(meant);
            assertThat(List.of(edited.authors(), edited.description(), edited.license()))
                    .isEqualTo(List.of(original.authors(), original.description(), original.license()));
        }
        // SnakeYAML's own reader, which knows nothing of ours, must take the result too.
        new Yaml().load(text.content().replace('\t', ' '));
    }

    @Property(seed = "3", tries = 4000)
    void damagedTextIsReadOrRefusedWithItsPlace(@ForAll Random random) {
        RandomManifest source = new RandomManifest(random);
        StringBuilder damaged = new StringBuilder(
                random.nextBoolean() ? ManifestReaderTest.EVERY_FORM : source.text(some(source, random)));
        String[] noise =
                ("- |: |? |[|]|{|}|,|\"|'|#|\n|\r|\t| |&a |*a|!|!!|>|\\|\\x|\\U99999999|%|\n---\n|<<: |~|\0|\u001A"
                                + "|\u0085|\u2028|\uFEFF|\u00A0|🎹|@|..|99999999999999999999|")
                        .split("\\|", -1);
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(at, at + random.nextInt(3), noise[random.nextInt(noise.length)]);
        }
        Text text = Text.utf8(damaged.toString());
        try {
            int count = read(text).dependencies().size();
            Text longer = ManifestEditor.append(text, DEPENDENCIES, Dependency.named(PackageName.of("Fresh")));
            assertThat(read(longer).dependencies()).hasSize(count + 1);
            assertThat(read(ManifestEditor.remove(longer, DEPENDENCIES, 0)).dependencies())
                    .hasSize(count);
        } catch (BaryonException e) {
            assertThat(e.code()).isEqualTo(ExitCode.USAGE);
            assertThat(e.getMessage()).matches("(?s)[a-z.]+:\\d+:\\d+: .+");
        }
    }
}
