package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file that a person may open in an editor, as editors save it, in folders as people name them. */
class SavedFilesTest extends World {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, false",
        "UTF-8, false, true",
        "UTF-16LE, true, true",
        "UTF-16BE, true, false",
        "windows-1252, false, true"
    })
    void anEncodingChangesNothingButTheBytes(Charset charset, boolean marked, boolean windows) throws IOException {
        release("Leaf", "1.0.0");
        release("Elm", "1.0.0");
        project = root.resolve("Zoë's #1 \"piece\"");
        Path own = Sandbox.write(root.resolve("Größe"), "Own.sc", answering("Own", "mine"));
        Sandbox.write(root, "Café/Near.sc", answering("Near", "near"));
        Sandbox.write(
                project,
                "baryon.yaml",
                "authors: Zoë Müller\ndependencies:\n  - name: Leaf\n  - path: ../Café\n",
                ".baryon_settings.yaml",
                "repository_path: \"../dépôt d'été\"\n",
                "sclang_conf.yaml",
                "# für mich\nincludePaths:\n  - " + own + "\n");
        baryon("lock");
        release("Leaf", "2.0.0");
        List<Path> files = new ArrayList<>(Disk.list(project));
        files.removeIf(Files::isDirectory);
        files.add(host().baryonHome().resolve("baryon_settings.yaml"));
        for (Path file : files) {
            String text = (marked ? "\uFEFF" : "") + read(file).replace("\n", windows ? "\r\n" : "\n");
            Files.write(file, text.getBytes(charset));
        }
        byte[] manifest = Files.readAllBytes(project.resolve("baryon.yaml"));

        baryon("install", "--locked");
        baryon("add", "Elm");
        assertThat(folderOf("Elm")).startsWith(root.resolve("dépôt d'été"));
        assertThat(sclang("Leaf.which + Elm.which + Own.which + Near.which")).isEqualTo("1.0.0 1.0.0 mine near");
        baryon("remove", "Elm");
        baryon("verify");
        assertThat(project.resolve("baryon.yaml")).hasBinaryContent(manifest);
    }
}
