package baryon.core.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuarkFileAgainstSclangTest {
    private static final List<String> FILES = """
            (dependencies: ["Oak", "Elm@1.0", "a://b/c.git@v1",],);
            /* a /* b */ c */ (\\url: "a://b", 'dependencies': #["O" "ak"]) // end
            (\\dependencies : ["Oak" -> 0.21, ["Elm", 1, "url"], \\Ash -> nil])
            (dependencies: [], dependencies: ["Oak", "Elm"], isCompatible: false)
            var d = #["Oak"] ++ nil; if('Nothing'.asClass.isNil) { d = d.add("Elm") }; (dependencies: d)
            (var a, b = ["Oak"]; a = a.add("Elm"); (dependencies: nil ++ a ++ b))
            (dependencies: ["Oak"] ++ (Main.scVersionMinor < 5).if(["Elm"]))
            (dependencies: (if(\\SinOsc.asClass.notNil && Main.versionAtLeast(3, 6)) { ["Ash" -> 0.2] };))
            (dependencies: if(Main.versionAtMost(3, 4).not, { ["Oak"] }, { ["Elm"] }))
            (dependencies: if((Main.scVersionMajor == 3) and: { Main.scVersionMinor <= 8 }) { ["Oak"] } { ["Elm"] })
            (dependencies: (Main.scVersionMajor * 100 + Main.scVersionMinor > 309).if { ["Oak"] })
            (dependencies: (1 + 2 * 3 == 9).if(["Oak"], ["Elm"]), isCompatible: { Main.versionAtLeast(4) })
            (dependencies: { |a, b = "Elm"| var c = [a]; c.add(b) }.value("Oak"))
            (dependencies: { arg a; [a ++ 2] }.("Oak"), isCompatible: { 'UnitTest'.asClass.notNil })
            (dependencies: ["Oak", "Elm"].collect { |name| "a://b/" ++ name ++ ".git" })
            (dependencies: ["SinOsc", "Elm"].select { |name| name.asSymbol.asClass.isNil })
            (dependencies: case { false } { ["Oak"] } { nil.isNil or: false } { ["Elm"] } { ["Ash"] })
            (dependencies: ('Nothing'.asClass !? { ["Oak"] }) ?? { ["Elm"] })
            (dependencies: List["Oak"].add("Elm").addAll(["Ash"]).asArray)
            (dependencies: [if(false) { "Oak" }, "Elm"].reject(_.isNil))
            var d = List.new; ["Oak", "Elm"].do { |name| d.add(name) }; (dependencies: d)
            var d = ["Oak"]; (dependencies: d = d.add("Elm"); d ++ ["Ash"])
            var q = (); q.dependencies = ["Oak"]; q[\\dependencies] = q.dependencies.add("Elm"); q
            ~needs = ["Oak"]; IdentityDictionary[\\dependencies -> ~needs, \\isCompatible -> false]
            if(Main.versionAtLeast(3, 99)) { (dependencies: ["Oak"]) } { (dependencies: ["Elm"]) }
            """.lines().toList();

    /** Takes the names from a file as Quark.parseDependency does, without looking them up. */
    private static String readAll(Path folder) {
        return """
            ([Main.scVersionMajor, Main.scVersionMinor, Main.scVersionPatch].join(".") ++ "\\n") ++ %d.collect { |i|
                var data = ("%s/" ++ i).load;
                var names = data[\\dependencies].asArray.collect { |it|
                    case { it.isString } { it } { it.isKindOf(Association) } { it.key } { it.first }
                };
                names.join(" ") + (data[\\isCompatible].value !== false)
            }.join("\\n")""".formatted(FILES.size(), folder);
    }

    @Test
    void readsWhatSclangReads(@TempDir Path root) {
        for (int i = 0; i < FILES.size(); i++) {
            Sandbox.write(root, String.valueOf(i), FILES.get(i));
        }
        List<String> answers = RealSclang.evaluate(Sandbox.host(root), null, readAll(root))
                .lines()
                .toList();

        assertThat(answers).hasSize(FILES.size() + 1);
        for (int i = 0; i < FILES.size(); i++) {
            QuarkFile file = Quarks.read(FILES.get(i), Quarks.core(answers.get(0)));
            assertThat(String.join(" ", file.dependencies()) + " " + file.compatible())
                    .as(FILES.get(i))
                    .isEqualTo(answers.get(i + 1));
            assertThat(file.warnings()).as(FILES.get(i)).isEmpty();
        }
    }
}
