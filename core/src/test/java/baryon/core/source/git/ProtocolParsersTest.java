package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import baryon.core.transfer.ServerFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProtocolParsersTest {
    private static final String COMMIT = "a".repeat(40);
    private static final String TAG = "b".repeat(40);
    private static final String GREETING = packet("# service=git-upload-pack\n") + "0000"
            + packet(TAG + " refs/tags/v1\0shallow filter\n") + packet(COMMIT + " refs/tags/v1^{}\n") + "0000";
    private static final String ANSWER = packet("shallow " + COMMIT) + "0000" + packet("NAK\n") + packet("\1PA")
            + packet("\2Counting") + packet("\1") + packet("\1CK") + "0000";

    private static String packet(String text) {
        return "%04x".formatted(text.length() + 4) + text;
    }

    private static Packets packets(String text) {
        return new Packets(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void readsAGreetingAndAPackWithOrWithoutBands() throws IOException {
        Greeting greeting = Greeting.read(packets(GREETING));

        assertThat(greeting.refs().tags()).isEqualTo(Map.of("v1", COMMIT));
        assertThat(greeting.want(COMMIT)).isEqualTo(TAG);
        assertThat(greeting.can("filter")).isTrue();
        assertThat(packets(ANSWER).pack()).hasContent("PACK");
        assertThat(packets(packet("NAK\n") + "PACK0002").pack()).hasContent("PACK0002");
    }

    @Test
    void damagedOnesAreReadOrAreTheServersFault() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String greeting = damaged(GREETING, random);
            String answer = damaged(ANSWER, random);

            assertThat(Arrays.asList(
                            catchThrowable(() -> Greeting.read(packets(greeting))),
                            catchThrowable(() ->
                                    Greeting.ofFiles(greeting.substring(Math.min(38, greeting.length())), answer)),
                            catchThrowable(() -> packets(answer).pack().readAllBytes())))
                    .allMatch(thrown -> thrown == null || thrown instanceof ServerFault);
        }
    }

    private static String damaged(String whole, Random random) {
        char[] copy = whole.toCharArray();
        copy[random.nextInt(copy.length)] =
                (char) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
        return new String(copy, 0, random.nextBoolean() ? copy.length : random.nextInt(copy.length));
    }
}
