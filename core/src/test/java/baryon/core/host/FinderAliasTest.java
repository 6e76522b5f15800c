package baryon.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinderAliasTest {
    private static final int HEADER = 56;

    @TempDir
    Path root;

    private static byte[] aliasOf(Path original) {
        ByteBuffer file = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        file.put("book\0\0\0\0mark\0\0\0\0".getBytes(UTF_8)).putInt(HEADER).position(HEADER + 4);
        List<Integer> names = new ArrayList<>();
        for (Path name : original) {
            byte[] bytes = name.toString().getBytes(UTF_8);
            names.add(file.position() - HEADER);
            file.putInt(bytes.length).putInt(0x101).put(bytes).put(new byte[-bytes.length & 3]);
        }
        int list = file.position() - HEADER;
        file.putInt(4 * names.size()).putInt(0x601);
        names.forEach(file::putInt);
        file.putInt(HEADER, file.position() - HEADER);
        for (int number : new int[] {36, -2, 1, 0, 2, 0x1003, 4, 0, 0x1004, list, 0}) {
            file.putInt(number);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private List<Path> sources(Os os) throws IOException {
        return new ClassIndex(root.resolve("cache"))
                .below(List.of(root.resolve("Extensions")), List.of(), os).stream()
                        .map(ClassFile::path)
                        .toList();
    }

    @Test
    void onMacOsAnAliasLeadsToItsOriginal() throws IOException {
        Sandbox.write(root, "Música/Mine/A.sc", "A {}", "B.sc", "B {}", "Extensions/C.sc", "C {}");
        Files.write(root.resolve("Extensions/A-1.0 alias"), aliasOf(root.resolve("Música/Mine")));
        Files.write(root.resolve("Extensions/B alias"), aliasOf(root.resolve("B.sc")));
        Files.write(root.resolve("Extensions/gone"), aliasOf(root.resolve("gone")));
        Files.write(root.resolve("Extensions/itself"), aliasOf(root.resolve("Extensions/itself")));
        assertThat(sources(Os.OSX))
                .containsExactly(
                        root.resolve("Música/Mine/A.sc"), root.resolve("B.sc"), root.resolve("Extensions/C.sc"));
        assertThat(sources(Os.LINUX)).containsExactly(root.resolve("Extensions/C.sc"));
    }

    @Test
    void aDamagedAliasGivesAPathOrNothing() throws IOException {
        Random random = new Random(15);
        for (int i = 0; i < 1000; i++) {
            byte[] bytes = aliasOf(Path.of("/Users/zoë/Mine"));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Path target = FinderAlias.target(Files.write(
                    root.resolve("alias"), Arrays.copyOf(bytes, bytes.length - random.nextInt(2) * (i % 99))));
            assertThat(target == null || target.isAbsolute()).isTrue();
        }
    }
}
