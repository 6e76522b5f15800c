package baryon.core.lockfile;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LockFormatTest {
    /** Every key of format 1. Projects have such locks for good, so this text never changes. */
    private static final String FORMAT_1 =
            """
            lock_version: 1
            install_components: true
            successors:
              oldlucid: Lucid
            packages:
              - name: Lucid
                version: "0.1.0-beta.1"
                source: registry
                registry: https://registry.example.org/
                url: files/Lucid-0.1.0.zip
                sha256: %s
                size: 1234
                plugins:
                  - {url: files/lucid-0.1-scsynth-3.13-linux-2.17-x86_64.so, sha256: %s, size: 99}
                requires:
                  - {name: "no", version: "3.10"}
                  - {name: Vowel, ref: tags/v1, legacy: true}
              - name: Mine
                version: "0.0.0"
                source: path
                path: "../Zoë's #1"
                declared: e3b0c44298fc
              - name: Tool
                version: "3.0.2"
                source: git
                git: git@example.org:me/Tool.git
                commit: %s
                selected_by: [tag 3.0.2, url]
              - name: Vowel
                version: 0.0.0+gddddddd
                source: legacy
                git: https://example.org/Vowel
                commit: %s
                selected_by: [default, ref tags/v1]
            """.formatted("a".repeat(64), "b".repeat(64), "c".repeat(40), "d".repeat(40));

    /** The keys that format 2 adds. This text never changes either. */
    private static final String FORMAT_2 = """
            lock_version: 2
            packages:
              - name: Grit
                version: "0.0.0"
                source: archive
                archives:
                  - {platform: any, url: ../Grit.zip, sha256: %1$s, size: 12}
              - name: Hum
                version: "1.2.0"
                source: release
                release: https://example.org/me/Hum
                tag: v1.2
                archives:
                  - {platform: linux-x86_64, url: https://example.org/a.tar.gz, sha256: %1$s, size: 34}
                  - {platform: osx-universal, url: https://example.org/b.zip, sha256: %2$s, size: 56}
              - name: Tool
                version: "3.0.2"
                source: git
                git: https://example.org/Tool
                commit: %3$s
                selected_by: [default, url]
                requires:
                  - {name: Hum, release: https://example.org/me/Hum}
                left_out:
                  - {dependency: Gone, url: https://example.org/Gone}
                  - {submodule: third/party}
            """.formatted("a".repeat(64), "b".repeat(64), "c".repeat(40));

    @TempDir
    Path folder;

    private Lock read(String text) throws IOException {
        return LockReader.read(Sandbox.write(folder, Lock.FILE, text).resolve(Lock.FILE), new Messages());
    }

    @Test
    void aLockOfFormat1OpensWholeAndIsWrittenTheSame() throws IOException {
        Lock lock = read(FORMAT_1);
        assertThat(lock.packages())
                .map(locked -> locked.origin().kind())
                .containsExactly("registry", "path", "git", "legacy");
        assertThat(LockWriter.write(lock)).isEqualTo(FORMAT_1);
    }

    @Test
    void aLockOfFormat2OpensWholeAndIsWrittenTheSame() throws IOException {
        Lock lock = read(FORMAT_2);
        assertThat(lock.packages()).map(locked -> locked.origin().kind()).containsExactly("archive", "release", "git");
        assertThat(LockWriter.write(lock)).isEqualTo(FORMAT_2);
    }

    @Test
    void aLoginNeverReachesIt() throws IOException {
        String withLogins = FORMAT_1.replace("https://", "https://me:secret@");
        assertThat(LockWriter.write(read(withLogins))).isEqualTo(FORMAT_1);
        assertThat(LockWriter.write(read(FORMAT_2.replace("https://", "https://me:secret@"))))
                .isEqualTo(FORMAT_2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aDamagedLockIsReadOrRefusedWithItsPlace(int format) throws IOException {
        Random random = new Random(1);
        String noise = " \n:-[]{}\"'#&*/.0aZ";
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(format == 1 ? FORMAT_1 : FORMAT_2);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            try {
                String written = LockWriter.write(read(text.toString()));
                assertThat(LockWriter.write(read(written))).isEqualTo(written);
            } catch (BaryonException e) {
                assertThat(e.getMessage()).contains(Lock.FILE);
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1499);
    }
}
