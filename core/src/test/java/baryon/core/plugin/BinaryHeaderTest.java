package baryon.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BinaryHeaderTest {
    private static final String DOS = "4d5a" + "00".repeat(58) + "40000000";
    private static final Map<String, String> HEADERS = new TreeMap<>(Map.of(
            "linux arm64", "7f454c46020101" + "00".repeat(9) + "0300b700",
            "linux arm", "7f454c46010101" + "00".repeat(9) + "03002800",
            "linux other", "7f454c46020201" + "00".repeat(9) + "00030015",
            "osx arm64", "cffaedfe0c000001",
            "osx x86_64", "cffaedfe07000001",
            "osx x86_64 and arm64", "cafebabe00000002" + "0100000c" + "00".repeat(16) + "01000007" + "00".repeat(16),
            "windows x86_64", DOS + "504500006486",
            "windows x86", DOS + "504500004c01"));

    private static BinaryHeader read(String hex) {
        return BinaryHeader.of(HexFormat.of().parseHex(hex));
    }

    @Test
    void eachFormatGivesItsSystemAndProcessors() {
        HEADERS.forEach((expected, hex) -> assertThat(read(hex)).hasToString(expected));
    }

    @Test
    void theRunningJavaIsBuiltForThisMachine() throws IOException {
        BinaryHeader java = BinaryHeader.read(
                Path.of(ProcessHandle.current().info().command().orElseThrow()));
        assertThat(java.os()).isEqualTo(Host.current().os());
        assertThat(java.architectures())
                .contains(Architecture.parse(Host.current().javaArchitecture()));
    }

    @Test
    void aClassFileAndADosProgramAreNoBinaries() {
        assertThat(read("cafebabe0000003d" + "00".repeat(2000))).isNull();
        assertThat(read(DOS + "000000000000")).isNull();
    }

    @Test
    void universalNeedsBothProcessors() {
        BinaryName universal = BinaryName.parse("a-1-scsynth-3.13-osx-11-universal.scx");
        assertThat(read(HEADERS.get("osx x86_64 and arm64")).bearsOut(universal))
                .isTrue();
        assertThat(read(HEADERS.get("osx arm64")).bearsOut(universal)).isFalse();
    }

    @Test
    void aHeaderThatIsCutShortIsNoneAndADamagedOneIsNoneOrHasAProcessor() {
        Random random = new Random(3);
        for (String hex : HEADERS.values()) {
            byte[] whole = HexFormat.of().parseHex(hex);
            for (int length = 0; length < whole.length; length++) {
                assertThat(BinaryHeader.of(Arrays.copyOf(whole, length))).isNull();
            }
            for (int round = 0; round < 10_000; round++) {
                byte[] damaged = Arrays.copyOf(whole, whole.length + random.nextInt(40));
                for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                }
                BinaryHeader header = BinaryHeader.of(damaged);
                assertThat(header == null || !header.architectures().isEmpty()).isTrue();
            }
        }
    }
}
