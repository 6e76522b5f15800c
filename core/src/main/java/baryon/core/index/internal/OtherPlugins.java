package baryon.core.index.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Well-known plugins that Baryon cannot install by name, so that a missing class can still be traced. */
public final class OtherPlugins {
    private record Plugin(String classes, String name, String page) {}

    private static final List<Plugin> ALL = List.of(
            new Plugin("VSTPlugin\\w*", "VSTPlugin", "https://git.iem.at/pd/vstplugin/-/releases"),
            new Plugin("Aoo[A-Z]\\w*|Aoo", "AOO", "https://git.iem.at/aoo/aoo/-/releases"),
            new Plugin("NN|NNModel|NNUGen", "nn.ar", "https://github.com/elgiano/nn.ar/releases"),
            new Plugin(
                    "RAVE|RAVE(Encoder|Decoder|Prior)",
                    "rave-supercollider",
                    "https://github.com/victor-shepardson/rave-supercollider/releases"),
            new Plugin(
                    "SuperPlayBuf|SuperPlayBufX|SuperPhasor|SuperBufRd",
                    "super-bufrd",
                    "https://github.com/esluyter/super-bufrd/releases"),
            new Plugin("XPlayBuf", "XPlayBuf", "https://github.com/elgiano/XPlayBuf/releases"));

    private OtherPlugins() {}

    public static boolean isKnown(String className) {
        return ALL.stream().anyMatch(plugin -> className.matches(plugin.classes()));
    }

    /** A hint for each plugin that some of these classes belong to. */
    public static List<String> hints(Collection<String> classNames) {
        List<String> hints = new ArrayList<>();
        for (Plugin plugin : ALL) {
            List<String> own = classNames.stream()
                    .filter(name -> name.matches(plugin.classes()))
                    .toList();
            if (!own.isEmpty()) {
                hints.add(String.join(", ", own) + (own.size() == 1 ? " comes" : " come") + " with the plugin "
                        + plugin.name() + ": download it for this machine from " + plugin.page()
                        + " and put it into Extensions");
            }
        }
        return hints;
    }
}
