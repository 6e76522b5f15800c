package baryon.dist;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.cli.Baryon;
import baryon.core.host.Host;
import baryon.quarks.BundledRegistry;
import baryon.resolver.Version;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs that were written against a release keep compiling. At a release, -Dbaryon.record=true adds its signatures. */
class PublicSignaturesTest {
    private static final Path RELEASED =
            Path.of(System.getProperty("baryon.checkout"), "dist/src/test/resources/released-signatures.txt");

    @Test
    void everyReleasedSignatureIsStillThere() throws Exception {
        Set<String> now = new TreeSet<>();
        for (Class<?> ofModule :
                List.of(Version.class, Host.class, Baryon.class, BundledRegistry.class, Assembly.class)) {
            for (String name : classesBeside(ofModule)) {
                addSignatures(Class.forName(name, false, getClass().getClassLoader()), now);
            }
        }
        Set<String> gone = new TreeSet<>(Files.readAllLines(RELEASED));
        gone.removeAll(now);

        assertThat(gone).isEmpty();
        if (Boolean.getBoolean("baryon.record")) {
            Files.write(RELEASED, now);
        }
        assertThat(Files.readAllLines(RELEASED)).contains("resolver.Version static parse(String) resolver.Version");
    }

    private static List<String> classesBeside(Class<?> type) throws IOException, URISyntaxException {
        Path place =
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
            Path top = jar == null ? place : jar.getPath("/");
            try (Stream<Path> files = Files.walk(top)) {
                return files.map(file -> top.relativize(file).toString())
                        .filter(path -> path.endsWith(".class") && !path.contains("/internal/"))
                        .map(path -> path.replace(".class", "").replace('/', '.'))
                        .toList();
            }
        }
    }

    private static void addSignatures(Class<?> type, Set<String> signatures) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return;
            }
        }
        List<String> lines = new ArrayList<>();
        lines.add(
                type.isInterface()
                        ? "interface"
                        : "extends " + type.getSuperclass().getName());
        Stream.of(type.getGenericInterfaces()).forEach(face -> lines.add("implements " + face.getTypeName()));
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add("new" + call(constructor)));
        for (Field field : type.getFields()) {
            lines.add(name(field) + " " + field.getGenericType().getTypeName());
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("baryon.")
                    && !method.isSynthetic()
                    && !List.of("equals", "hashCode", "toString").contains(method.getName())) {
                lines.add(name(method) + call(method) + " "
                        + method.getGenericReturnType().getTypeName());
            }
        }
        lines.forEach(line ->
                signatures.add((type.getName() + " " + line).replaceAll("\\b(baryon|java\\.(lang|util))\\.", "")));
    }

    private static String name(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
    }

    private static String call(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
