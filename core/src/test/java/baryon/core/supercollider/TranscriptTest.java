package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscriptTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ERROR: Library has not been compiled successfully.|true",
                "Class library has not been compiled successfully|true",
                "ERROR: Compilation failed.|true",
                "Compiling directory '/music/compile failed';compile done|false",
                "compile done;Library has not been compiled successfully.|false",
                "Compile done.;Library has not been compiled successfully.|false",
                "words of the future;MARKstarted;Library has not been compiled successfully.|false"
            })
    void onlySclangsOwnWordsSayThatTheCompileFailed(String lines, boolean failed) throws IOException {
        try (Transcript transcript = new Transcript(new ByteArrayOutputStream(), signal -> {})) {
            transcript.write((lines.replace(";", "\n").replace("MARK", transcript.mark()) + "\n").getBytes(UTF_8));
            assertThat(transcript.compileFailed()).isEqualTo(failed);
        }
    }

    @Test
    void signalsAreTakenOutAndEveryOtherByteStaysWhereverTheChunksEnd() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            List<String> heard = new ArrayList<>();
            List<String> sent = new ArrayList<>();
            StringBuilder plain = new StringBuilder();
            StringBuilder all = new StringBuilder();
            try (Transcript transcript = new Transcript(text, heard::add)) {
                String mark = transcript.mark();
                for (int part = 0; part < 8; part++) {
                    String noise = List.of("é", "\r\n", mark.substring(0, random.nextInt(mark.length())))
                            .get(random.nextInt(3));
                    plain.append(noise);
                    all.append(noise);
                    if (random.nextBoolean()) {
                        sent.add("word" + part);
                        all.append(mark).append("word").append(part).append(part % 2 == 0 ? "\n" : "\r\n");
                    }
                }
                byte[] bytes = all.toString().getBytes(UTF_8);
                int start = 0;
                while (start < bytes.length) {
                    int length = Math.min(random.nextInt(30), bytes.length - start);
                    transcript.write(bytes, start, length);
                    start += length;
                }
            }
            assertThat(text.toString(UTF_8)).isEqualTo(plain.toString());
            assertThat(heard).isEqualTo(sent);
        }
    }
}
