package baryon.core.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.resolver.PackageName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuarkReferenceTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Oak,                                        Oak, ,
            ' Oak @ tags/1.0 ',                         Oak, , tags/1.0
            Oak@HEAD,                                   Oak, ,
            Oak@,                                       Oak, ,
            https://example.org/a/Oak.git@v1,           , https://example.org/a/Oak.git, v1
            https://example.org/a/Oak/@tags/v1,         , https://example.org/a/Oak/, tags/v1
            https://example.org/@a/Oak,                 , https://example.org/@a/Oak,
            ssh://git@example.org/Oak@next/one,         , ssh://git@example.org/Oak, next/one
            git@example.org:a/Oak.git,                  , git@example.org:a/Oak.git,
            git@example.org:a/Oak.git@1.0,              , git@example.org:a/Oak.git, 1.0
            file:///my quarks/Oak,                      , file:///my quarks/Oak,
            """)
    void readsNamesAndUrls(String text, String name, String url, String ref) {
        Dependency target = name != null ? Dependency.named(PackageName.of(name)) : Dependency.ofGit(url);
        assertThat(QuarkReference.parse(text))
                .isEqualTo(target.withLegacy(true).withRef(ref == null ? null : new GitRef(GitRef.Kind.REF, ref)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "@1.0",
                "Some Library (optional)",
                "see https://example.org/Oak",
                "https://example.org/Oak if you like",
                "../Oak",
                "/home/Oak",
                "svn://example.org/Oak",
                "-x@example.org:Oak"
            })
    void refusesWhatNamesNoQuark(String text) {
        assertThat(QuarkReference.parse(text)).isNull();
    }
}
