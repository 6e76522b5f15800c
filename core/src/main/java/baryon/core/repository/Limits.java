package baryon.core.repository;

/** The most that one package may hold once unpacked. */
public record Limits(long bytes, long files) {}
