package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import baryon.core.testing.GitFixture;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LocalTransportTest extends TransportContract {
    @Override
    String url(String name) {
        return root.resolve("host").resolve(name).toUri().toString();
    }

    @Test
    void copiesNoHistory() throws IOException {
        oak.commit("sample", noise(200_000, 1));
        oak.commit("sample", "small");

        online().resolve(url(), null);
        oak.git("gc");
        oak.commit("more", "partly packed");
        online().resolve(oak.url() + "/.git", null);

        assertThat(cached("").stream().mapToLong(file -> file.toFile().length()).sum())
                .isLessThan(5000);
    }

    @Test
    void readsBareShallowLinkedAndOddlyNamedFolders() throws IOException {
        oak.commit("a", "1");
        String tip = oak.commit("a", "2");
        oak.git("clone", "--bare", ".", "../Bare.git");
        oak.git("clone", "--depth=1", oak.url(), "../Shallow");
        oak.git("clone", "--shared", ".", "../it's 100% Oak+");
        oak.git("worktree", "add", "--detach", "../Linked");

        for (String name :
                new String[] {"Bare", "Bare.git", "Oak.git", "Oak/.git", "Shallow", "it's 100% Oak+", "Linked"}) {
            assertThat(online().resolve(url(name), null).id()).as(name).isEqualTo(tip);
            assertThat(online().resolve(root + "/host/" + name, null).id())
                    .as(name)
                    .isEqualTo(tip);
        }
    }

    @Test
    void aFolderInsideARepositoryIsNotARepository() {
        oak.commit("Classes/a.sc", "1");

        assertThat(failure(() -> online().resolve(url("Oak/Classes"), null))).isInstanceOf(RepositoryNotFound.class);
    }

    @Test
    void mirrorsMatchEverySpellingOfGitHub() {
        GitFixture elm = repository("Elm");
        elm.commit("a", "1");
        for (String prefix : new String[] {"https://github.com/", "git://github.com/", "http://github.com/"}) {
            mirrors.clear();
            mirrors.put(prefix + "trees/", root + "/host/");
            for (String asked : new String[] {"https://github.com/", "git://github.com/", "http://www.github.com/"}) {
                assertThat(address(asked + "trees/Elm").target())
                        .isEqualTo(elm.folder().toString());
            }
        }
        assertThat(address("git://github.com/other/Elm/").target()).isEqualTo("https://github.com/other/Elm");
    }

    @Test
    void whatCameThroughAMirrorIsKnownOfflineWithoutIt() throws IOException {
        oak.commit("a", "1");
        mirrors.put(server.gitUrl("elsewhere/"), root + "/host/");
        online().resolve(server.gitUrl("elsewhere/Oak.git"), null);
        mirrors.clear();

        assertThat(files(offline().resolve(server.gitUrl("elsewhere/oak"), null)))
                .containsExactly(entry("a", "1"));
        assertThat(server.requests()).isEmpty();
    }

    private RemoteAddress address(String url) {
        return RemoteAddress.of(url, access(false), new Transfer(access(false), messages).gitSettings());
    }
}
