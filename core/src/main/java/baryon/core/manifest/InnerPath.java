package baryon.core.manifest;

import java.util.StringJoiner;

/** A path that must stay inside its package on every platform. */
final class InnerPath {
    private InnerPath() {}

    /** With forward slashes and no empty or {@code .} segments; IllegalArgumentException when it could lead out. */
    static String of(String typed) {
        return of(typed, "package");
    }

    /** @param whole what it lies in, for a message */
    static String of(String typed, String whole) {
        String path = typed.replace('\\', '/');
        boolean absolute = path.startsWith("/") || path.startsWith("~/") || path.indexOf(':') == 1;
        StringJoiner inner = new StringJoiner("/");
        for (String segment : path.split("/", -1)) {
            // Windows drops the spaces and dots that end a name.
            if (absolute
                    || (segment.startsWith("..") && segment.replace('.', ' ').isBlank())) {
                throw new IllegalArgumentException(
                        "'" + typed + "' must be a path inside the " + whole + ", with no '..' and no root");
            }
            if (!segment.isEmpty() && !segment.equals(".")) {
                inner.add(segment);
            }
        }
        if (inner.length() == 0) {
            throw new IllegalArgumentException(
                    "'" + typed + "' names the whole " + whole + ", and not something inside it");
        }
        return inner.toString();
    }
}
