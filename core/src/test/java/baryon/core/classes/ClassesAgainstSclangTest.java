package baryon.core.classes;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.host.Host;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real sclang is the judge of every rule. */
class ClassesAgainstSclangTest {
    @TempDir
    Path root;

    private Host host;
    private Path quark;
    private Path configuration;

    @BeforeEach
    void includeAFolder() throws IOException {
        host = Sandbox.host(root);
        quark = Files.createDirectory(root.resolve("quark"));
        configuration = Files.writeString(root.resolve("conf.yaml"), "includePaths: ['" + quark + "']\n");
    }

    @Test
    void findsExactlyTheClassesOfTheCoreLibrary() throws IOException {
        Path core = Path.of(RealSclang.evaluate(host, configuration, "Platform.classLibraryDir"));
        // Started from a command line, sclang leaves out the IDE's classes.
        List<ClassFile> files = scan(core, core.resolve("scide_scqt"));
        assertThat(ClassFaults.find(files)).isEmpty();
        assertThat(names(files)).hasSizeGreaterThan(1000).containsExactlyInAnyOrder(compiledBelow(core));
    }

    @Test
    void isFooledByNothingAndForgivesWhatSclangForgives() throws IOException {
        List<String> sources = List.of(
                "\uFEFFZMarked {}",
                "// ZNo {}\rZAfterReturn\u00A0{} é\1",
                "/* /* */ ZNo {} */ ZNested {} /*/ ZNo {} */ /* /* */* */ ZStar {}",
                "ZQuotes { a { ^[\"} \\\" ZNo {\", '} \\' {', $}, $\", $', $\\\", $\\\\, \\, \"/*\", $é] } }",
                "ZSlots[slot] {} ZTight[slot]:ZSlots{ a { ^#{ 1 } } }",
                "ZSymbol { a { ^'a\\\nb' } }",
                "ZBeforeExtension {} + Object { zA {} } +Object{ zB {} } /* open",
                "ZOpenComment {} /* ZNo {}",
                "ZOpenString {} \" ZNo {}",
                "ZOpenSymbol {} ' \n",
                "ZHalfHeading {} ZNo : Object\n",
                "ZZero {} \0 ZNo {",
                "{\\rtf1\\mac{\\fonttbl\\f0 Monaco;}\n\\f0\\fs18 ZRich : \\cf2 ZZero \\{\\\n\\}}",
                "");
        for (int i = 0; i < sources.size(); i++) {
            Files.writeString(quark.resolve(i + ".sc"), sources.get(i));
        }
        Files.writeString(quark.resolve("wide.sc"), "\uFEFFZNo {}", UTF_16BE);

        assertThat(ClassFaults.find(scan(quark))).isEmpty();
        assertThat(names(scan(quark))).hasSize(15).containsExactlyInAnyOrder(compiledBelow(quark));
    }

    @Test
    void skipsWhatSclangSkips() throws IOException {
        String[] paths = """
                a.sc .b.sc c.SC d.scd e.sc.rtf HELP/a.sc x/Ignore/y/a.sc .GIT/a.sc .svn/a.sc _darcs/a.sc .hidden/a.sc
                OSX/a.sc Linux/a.sc windows/a.sc iphone/a.sc SCIDE_scvim/a.sc scide_/a.sc test/a.sc f.sc/a.sc
                HelpSource/a.sc help.sc""".split("\\s", -1);
        for (int i = 0; i < paths.length; i++) {
            Sandbox.write(quark, paths[i], "Z" + i + " {}");
        }
        Files.createSymbolicLink(quark.resolve("linked"), Sandbox.write(root.resolve("help"), "a.sc", "ZLinked {}"));

        String[] compiled = compiledBelow(quark);
        assertThat(names(scan(quark))).containsExactlyInAnyOrder(compiled);
        for (int i = 0; i < paths.length; i++) {
            assertThat(CompileRules.isCompiled(paths[i], host.os()))
                    .as(paths[i])
                    .isEqualTo(List.of(compiled).contains("Z" + i + ":Object"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Z { a { ^1 }",
                "Z { a { ^\"1 } }",
                "Z { a { /* } }",
                "Z { a { ^'a\nb' } }",
                "Z { a { (1] } }",
                "Z { a { ^1 +// }\n 2 } }",
                "Z {} }",
                "Z {};\n",
                "Z {} Zz",
                "Z: Object {}",
                "Z : object {}",
                "+ Object { z {} } Z {}",
                "+ object { z {} }",
                "+ Object : Z { z {} }",
                "Z : Zz {} Zz : Z {}"
            })
    void whatItCallsUnparsableStopsSclang(String source) throws IOException {
        Files.writeString(quark.resolve("a.sc"), source);
        bothRefuse(ClassFault.Unparsable.class);
    }

    @Test
    void utf16StopsSclang() throws IOException {
        Files.writeString(quark.resolve("a.sc"), "\uFEFFZed {}", UTF_16LE);
        bothRefuse(ClassFault.Unparsable.class);
    }

    @Test
    void aLinkToNothingStopsSclang() throws IOException {
        Files.createSymbolicLink(quark.resolve("a.sc"), Path.of("gone"));
        bothRefuse(ClassFault.Unparsable.class);
    }

    @Test
    void aFolderUnderTwoNamesIsCompiledTwice() throws IOException {
        Sandbox.write(quark, "a/a.sc", "Z {}");
        Files.createSymbolicLink(quark.resolve("b"), Path.of("a"));
        bothRefuse(ClassFault.Duplicate.class);
    }

    private void bothRefuse(Class<? extends ClassFault> fault) throws IOException {
        assertThat(ClassFaults.find(scan(quark))).hasExactlyElementsOfTypes(fault);
        assertThatThrownBy(() -> RealSclang.evaluate(host, configuration, "1"))
                .hasMessageContaining("has not been compiled");
    }

    private List<ClassFile> scan(Path folder, Path... excluded) throws IOException {
        return new ClassIndex(root.resolve("cache")).below(List.of(folder), List.of(excluded), host.os());
    }

    private String[] compiledBelow(Path folder) {
        String question = """
            Class.allClasses.reject(_.isMetaClass).select { |class| class.filenameSymbol.asString.beginsWith("%s") }
                .collect { |class| class.name.asString ++ ":" ++ (class.superclass ? Object).name }.join(" ")""".formatted(folder);
        return RealSclang.evaluate(host, configuration, question).split(" ", -1);
    }

    private static List<String> names(List<ClassFile> files) {
        return files.stream()
                .flatMap(file -> file.classes().stream())
                .map(found -> found.name() + ":" + (found.superclass() == null ? "Object" : found.superclass()))
                .toList();
    }
}
