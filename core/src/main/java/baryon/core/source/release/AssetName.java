package baryon.core.source.release;

import baryon.core.host.Os;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.PlatformChoice;
import baryon.resolver.Version;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a download's file name says: {@code sc3-plugins-3.13.0-Linux-x64-22.04.zip}. */
final class AssetName {
    enum Kind {
        /** A zip or a tar.gz. */
        ARCHIVE,
        DISK_IMAGE,
        /** An installer, or an archive in a format that Baryon does not read. */
        OTHER_PACKAGE,
        /** A checksum, a signature or anything else. */
        OTHER
    }

    private static final Pattern ENDING = Pattern.compile(
            "(?i)\\.(?:(zip|tar\\.gz|tgz)|(dmg)|(tar|tar\\.(?:bz2|xz|zst)|tbz2?|txz|7z|rar|pkg|msi|exe|deb|rpm))$");
    private static final Map<Os, Pattern> SYSTEMS = new EnumMap<>(Map.of(
            Os.LINUX, word("linux|ubuntu|debian|fedora|raspbian|raspberry(?:pi)?|raspi|rpi|bela"),
            Os.OSX, word("mac(?:osx?)?|osx|darwin|apple"),
            Os.WINDOWS, word("win(?:dows)?|mingw|msvc")));
    /** In the order of trying, since arm64 and x86_64 hold the words of the later ones. */
    private static final List<Map.Entry<Architecture, Pattern>> PROCESSORS = List.of(
            Map.entry(Architecture.UNIVERSAL, word("universal2?")),
            Map.entry(Architecture.ARM64, word("arm[-_]?64|aarch64|armv8|silicon|m1")),
            Map.entry(Architecture.RISCV64, word("riscv64")),
            Map.entry(Architecture.X86_64, word("x86[-_]64|x64|amd64|intel")),
            Map.entry(Architecture.ARM, word("arm(?:hf|32|v[67]l?)?|raspbian|raspberry(?:pi)?|raspi|rpi|bela")),
            Map.entry(Architecture.X86, word("x86(?![-_]64)|x32|i[3-6]86|(?:win|windows|linux)[-_]?32|32[-_]?bits?")));

    private static final Pattern WIDE = word("(?:win|windows|linux)[-_]?64|64[-_]?bits?");
    private static final Pattern NOT_A_BUILD = word("sources?|src|docs?|symbols|dsym|pdb");
    private static final Pattern FOREIGN = word("(?:free|open|net)bsd|android|ios|wasm|ppc(?:64(?:le|el)?)?|s390x");
    private static final Pattern SECOND_CHOICE = word("debug|dbg|legacy|unsigned|mingw");
    private static final Pattern VERSION =
            Pattern.compile("(?:^|[-_ ])(?:v|version-)?(\\d+(?:\\.\\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev)\\.?\\d*)?)");
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)*");

    private final Kind kind;
    private final String stem;
    /** The stem in lower case and of the same length, with the project's own name blanked out. */
    private final String words;

    /** @param project a name that says nothing of platforms where the file starts with it, such as win-tools */
    AssetName(String fileName, String project) {
        Matcher ending = ENDING.matcher(fileName);
        boolean known = ending.find();
        kind = !known
                ? Kind.OTHER
                : ending.group(1) != null
                        ? Kind.ARCHIVE
                        : ending.group(2) != null ? Kind.DISK_IMAGE : Kind.OTHER_PACKAGE;
        // A browser numbers the second download of a file.
        stem = (known ? fileName.substring(0, ending.start()) : fileName)
                .replaceFirst(" ?\\(\\d+\\)$", "")
                .replaceAll("(?<=[a-z])(?=Linux|Windows|MacOS|OSX)", "-");
        int own = stem.regionMatches(true, 0, project, 0, project.length()) ? project.length() : 0;
        StringBuilder lower = new StringBuilder(" ".repeat(own));
        stem.chars().skip(own).forEach(c -> lower.append(Character.toLowerCase((char) c)));
        words = lower.toString();
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<![a-z])(?:" + alternatives + ")(?![a-z])");
    }

    Kind kind() {
        return kind;
    }

    /** Whether it may hold plugins for a machine that Baryon runs on. */
    boolean isBuild() {
        return !NOT_A_BUILD.matcher(words).find() && !FOREIGN.matcher(words).find();
    }

    /** None when it names no system. A processor that is not named is the system's usual one. */
    List<PlatformChoice> platforms() {
        List<PlatformChoice> platforms = new ArrayList<>();
        SYSTEMS.forEach((os, pattern) -> {
            if (pattern.matcher(words).find()) {
                platforms.add(new PlatformChoice(os, processor(os)));
            }
        });
        return platforms;
    }

    private Architecture processor(Os os) {
        List<Architecture> named = PROCESSORS.stream()
                .filter(processor -> processor.getValue().matcher(words).find())
                .map(Map.Entry::getKey)
                // Only Linux runs SuperCollider on a 32-bit ARM.
                .map(processor -> processor == Architecture.ARM && os != Os.LINUX ? Architecture.ARM64 : processor)
                .toList();
        boolean both = named.contains(Architecture.ARM64) && named.contains(Architecture.X86_64);
        if (named.isEmpty() || both) {
            return os == Os.OSX ? Architecture.UNIVERSAL : Architecture.X86_64;
        }
        boolean wide = WIDE.matcher(words).find();
        return switch (named.get(0)) {
            case ARM -> wide ? Architecture.ARM64 : Architecture.ARM;
            case X86 -> wide ? Architecture.X86_64 : Architecture.X86;
            default -> named.get(0);
        };
    }

    boolean namesProcessor() {
        return PROCESSORS.stream()
                .anyMatch(processor -> processor.getValue().matcher(words).find());
    }

    /** Whether it is a build that people take only for a special reason. */
    boolean isSecondChoice() {
        return SECOND_CHOICE.matcher(words).find();
    }

    /** Equal for two builds that differ only in their format, or in the version of the system that they are for. */
    String withoutSystemVersion() {
        int system = platformStart(0);
        return words.substring(0, system)
                + NUMBER.matcher(withoutProcessor(system)).replaceAll("").replaceAll("[^a-z]", "");
    }

    /** Such as the 22.04 of {@code Linux-x64-22.04}; zero when it names none. */
    Version systemVersion() {
        Matcher number = NUMBER.matcher(withoutProcessor(platformStart(0)));
        return orZero(number.find() ? Version.lenient(number.group()) : null);
    }

    private String withoutProcessor(int from) {
        String rest = words.substring(from).replaceAll("(?<=win|windows|linux)[-_]?(?:32|64)(?:[-_]?bits?)?", "");
        for (Map.Entry<Architecture, Pattern> processor : PROCESSORS) {
            rest = processor.getValue().matcher(rest).replaceAll("");
        }
        return WIDE.matcher(rest).replaceAll("");
    }

    /** What stands before the version and the platform; empty when nothing does. */
    String packageName() {
        Matcher version = VERSION.matcher(words);
        // The first word is a name even when it is Apple or Win.
        int end = Math.min(platformStart(1), version.find() ? version.start() : words.length());
        return stem.substring(0, end).replaceFirst("[-_. ]+$", "");
    }

    /** The package's version, which stands before the platform; null when there is none. */
    @Nullable
    Version version() {
        Matcher version = VERSION.matcher(words.substring(0, platformStart(1)));
        if (!version.find()) {
            version = Pattern.compile("[-_]v(\\d+(?:\\.\\d+)+)").matcher(words);
            return version.find() ? Version.lenient(version.group(1)) : null;
        }
        return Version.lenient(version.group(1));
    }

    private int platformStart(int from) {
        List<Pattern> patterns = new ArrayList<>(SYSTEMS.values());
        PROCESSORS.forEach(processor -> patterns.add(processor.getValue()));
        int start = words.length();
        for (Pattern pattern : patterns) {
            Matcher found = pattern.matcher(words);
            if (from <= words.length() && found.find(from)) {
                start = Math.min(start, found.start());
            }
        }
        return start;
    }

    static Version orZero(@Nullable Version version) {
        return version != null ? version : Version.parse("0.0.0");
    }
}
