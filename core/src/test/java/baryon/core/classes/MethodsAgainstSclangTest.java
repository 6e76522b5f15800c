package baryon.core.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import baryon.core.host.Host;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** sclang goes on after a bad method and names each file, so one start of it judges a thousand sources. */
class MethodsAgainstSclangTest {
    private static final List<String> GOOD = """
            m { arg x = 1 + a, y(z) ... z; var u = v, v(2); _Prim; x.y_(y).z = u; ^v; }
            m { |x 1 y = -2.5e-3, z(x + y) w = #[a, [1], Set[2], (k: 1, 2: pi)] ...r| ^r }
            m { [2pi, -pi, -inf, 0x1F, 16rfF.A8, 2b, 3ss, 4s50, 1e3, $a, \\, \\1, 'x y', "a" "b", #Set[1]] }
            m { #a, b ... c = [k: 1, 2: 3,]; ~e = `a; (1..); (..2); (1, 3 .. 9); (:1..); (k: 1, 2: 3,); () }
            m { a[1..]; a[..2]; a[1, 3..9] = b; a.[1] = 2; a.[..2]; a.(1, k: 2); a.f(1, *b, k: 2,); f(a) = 2 }
            m { a +.x b max: -1 *.1 a @.(b) b; (+)(1, 2); (max:) { 1 }; f(a) { 1 } #{ |x| x }; Set { }; Set() }
            m { {: x + i + y, x i <- a, var y = x, y > 1, :: b, :while a }; {; x, x <- a } }
            m { while { a } { a.do(_ + 1) }; switch(a, 1, { 2 }); a.switch(*b); super.switch; thisMethod ^k }
            * { |x| ^x } * * { ^c } <> { ^k } *m { ^[name, superclass, dependantsDictionary] } m { { |x| { |x| x } } }
            """.lines().toList();

    private static final List<String> BAD = """
            m { a b }
            m { a; var late; }
            m { ^a; b }
            m { |x=-1| }
            m { a<-1 }
            m { -a }
            m { 1e }
            m { f() }
            m { f(k: 1, 2) }
            m { (1, 2) }
            m { a.pi }
            m { } var late;
            m { missing }
            m { { var inner; }; inner = 1 }
            *m { ^a }
            m { ^superclass }
            m { k = 2 }
            m { this = 2 }
            m { |x| var x; }
            m { |this| }
            m { } m { }
            a { }
            *c_ { }
            m { a.switch(1) }
            """.lines().toList();

    private static final String[] WORDS =
            "a b c k x x: , , ; . .. ... = - * + | < <- # ~ ` ^ : _Prim var arg while pi nil 1 1.5 2b \\s $s Set () [] {}"
                    .split(" ", -1);

    @TempDir
    Path root;

    private Host host;
    private Path quark;
    private Path configuration;
    private Path core;

    @BeforeEach
    void includeAFolder() throws IOException {
        host = Sandbox.host(root);
        quark = Files.createDirectory(root.resolve("quark"));
        configuration = Files.writeString(root.resolve("conf.yaml"), "includePaths: ['" + quark + "']\n");
        core = Path.of(RealSclang.evaluate(host, configuration, "Platform.classLibraryDir"));
    }

    @Test
    void acceptsEveryFormOfTheGrammar() throws IOException {
        write(GOOD);
        Sandbox.write(
                quark,
                "more.sc",
                "+ Nothing { m { |x, x| y } } + Meta_Z0 { n { ^name + c } } + Z0 { m { a } m { b } }");
        assertThat(accused()).isEmpty();
        assertThat(RealSclang.evaluate(host, configuration, "Z0.name")).isEqualTo("Z0");
    }

    @Test
    void refusesEachKindOfMistakeThatSclangRefuses() throws IOException {
        write(BAD);
        assertThat(accused()).hasSameSizeAs(BAD).isEqualTo(refusedBySclang());
    }

    @Test
    void neverAccusesAMutationThatSclangCompilesAndMissesFew() throws IOException {
        Random random = new Random(1);
        List<String> mutations = new ArrayList<>();
        for (int i = 0; i < 1200; i++) {
            String source = GOOD.get(random.nextInt(GOOD.size()));
            int at = source.indexOf(' ', random.nextInt(source.length() - 2));
            mutations.add(source.substring(0, at) + " " + WORDS[random.nextInt(WORDS.length)] + source.substring(at));
        }
        write(mutations);
        Set<String> refused = refusedBySclang();
        assertThat(refused).hasSizeBetween(600, 1150);
        assertThat(accused()).isSubsetOf(refused).hasSizeGreaterThan(refused.size() * 95 / 100);
    }

    private void write(List<String> methods) throws IOException {
        for (int i = 0; i < methods.size(); i++) {
            String declarations = "var <a, >b = 1; classvar <>c; const k = 1 <l = 2;";
            Files.writeString(
                    quark.resolve("z" + i + ".sc"), "Z%d { %s %s }\n".formatted(i, declarations, methods.get(i)));
        }
    }

    private Set<String> accused() throws IOException {
        List<ClassFile> files = new ClassIndex(root.resolve("cache")).below(List.of(core, quark), List.of(), host.os());
        return ClassFaults.find(files).stream()
                .map(fault -> ((ClassFault.Unparsable) fault)
                        .file()
                        .path()
                        .getFileName()
                        .toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Set<String> refusedBySclang() {
        Throwable failure = catchThrowable(() -> RealSclang.evaluate(host, configuration, "1"));
        assertThat(failure).hasMessageContaining("has not been compiled");
        return Pattern.compile("file '[^'\n]*/(z\\d+\\.sc)'")
                .matcher(String.valueOf(failure.getMessage()))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
