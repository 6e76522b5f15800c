package baryon.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsEditorTest {
    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("baryon_settings.yaml"), content);
    }

    @Test
    void createsTheFile() throws IOException {
        Path file = folder.resolve("new/baryon_settings.yaml");
        SettingsEditor.unset(file, "offline");
        assertThat(file).doesNotExist();
        SettingsEditor.set(file, "sc-version", "3.10");
        SettingsEditor.set(file, "mirrors", "https://example.org/=../copies/");
        assertThat(Files.readString(file))
                .isEqualTo("sc_version: \"3.10\"\nmirrors: {https://example.org/: ../copies/}\n");
    }

    @Test
    void changesOnlyItsOwnKeyEvenWhereOthersAreWrong() throws IOException {
        Path file =
                file("# mine\r\noffline: maybe  # stage\r\nregistries: # two\r\n- a\r\n- b\r\ntimeot: 1\r\ntimeout: x");
        SettingsEditor.set(file, "offline", "yes");
        SettingsEditor.set(file, "registries", "c,d");
        SettingsEditor.unset(file, "timeot");
        assertThat(Files.readString(file))
                .isEqualTo("# mine\r\noffline: true  # stage\r\nregistries: [c, d] # two\r\ntimeout: x");
    }

    @Test
    void aBadKeyOrValueChangesNothing() throws IOException {
        Path file = file("offline: true\n");
        assertThatThrownBy(() -> SettingsEditor.set(file, "offline", "maybe"))
                .hasMessageContaining("neither true nor false");
        assertThatThrownBy(() -> SettingsEditor.set(file, "use_sclang", "a\nb")).hasMessageContaining("line break");
        assertThatThrownBy(() -> SettingsEditor.unset(file, "ofline"))
                .isInstanceOfSatisfying(
                        BaryonException.class, e -> assertThat(e.hints()).containsExactly("did you mean offline?"));
        assertThat(file).hasContent("offline: true\n");
    }

    @Test
    void credentialsAddUpAndStayPrivate() throws IOException {
        Path file = file("credentials:\n  a.example.org: {username: me, password: pw}\n");
        SettingsEditor.set(file, "credentials", "b.example.org=token");
        SettingsEditor.set(file, "offline", "no");
        assertThat(file)
                .hasContent(
                        "credentials: {a.example.org: {username: me, password: pw}, b.example.org: token}\noffline: false\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> SettingsEditor.set(Settings.projectFile(folder), "credentials", "h=token"))
                .hasMessageContaining("do not belong in a project");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path real = file("");
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), real);
        SettingsEditor.set(link, "timeout", "5");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("timeout: \"5\"\n");
    }
}
