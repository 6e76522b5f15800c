package baryon.core.failure;

/** A place in a file. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    /** The file's own name and the line, which is enough to find a dependency. */
    public String brief() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) + ":" + line;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
