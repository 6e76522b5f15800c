package baryon.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.Shell;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemediesTest {
    @Test
    void eachCompleteCommandIsOfferedOnceWithItsWordsUnquoted() {
        String folder = "/music/Zoë's piece";
        assertThat(Remedies.in(List.of(
                        "try `baryon add Grains \">=1, <3\"`, or `baryon -C " + Shell.quote(folder) + " install`",
                        "or `baryon add Grains \">=1, <3\"`")))
                .containsExactly(List.of("add", "Grains", ">=1, <3"), List.of("-C", folder, "install"));
    }

    @Test
    void noneIsOfferedThatHasABlankOrWouldRunAProgram() {
        assertThat(Remedies.in(List.of(
                        "`baryon add NAME` `baryon add Elm --exclude PATH` `baryon run x.scd` `baryon -C`",
                        "`baryon config use_sclang x` `baryon install --use-sclang=x` `baryon trust` `rm x`",
                        "`baryon install --mirrors a=b`")))
                .isEmpty();
    }
}
