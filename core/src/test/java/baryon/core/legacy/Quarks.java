package baryon.core.legacy;

import baryon.resolver.Version;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Reads .quark text against a small core library. */
final class Quarks {
    private Quarks() {}

    static QuarkFile read(String source) {
        return read(source, core("3.13.0"));
    }

    static QuarkFile read(String source, CoreLibrary core) {
        return QuarkFile.read(source.getBytes(StandardCharsets.UTF_8), "Oak.quark", core);
    }

    static CoreLibrary core(String version) {
        return new CoreLibrary() {
            @Override
            public Version version() {
                return Version.parse(version);
            }

            @Override
            public boolean hasClass(String name) {
                return Set.of("SinOsc", "UnitTest").contains(name);
            }
        };
    }
}
