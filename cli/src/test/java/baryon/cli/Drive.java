package baryon.cli;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The real file system, seen through paths whose every operation passes a {@link Saboteur} first. */
final class Drive extends FileSystem {
    /** What a FAT drive, or the usual one of a Mac or of Windows, cannot do. */
    enum Lack {
        HARD_LINKS,
        MODES,
        LETTER_CASE,
        /** With {@link #LETTER_CASE}: a letter with an accent has one spelling, the decomposed one. */
        UNICODE_FORMS,
        /** Baryon then takes the drive for one of Windows. */
        POSIX
    }

    /** A path of a drive. */
    interface Wrapped extends Path {
        Path real();
    }

    private final FileSystem real = FileSystems.getDefault();
    private final DriveProvider provider;
    private final Set<String> views = new HashSet<>(real.supportedFileAttributeViews());

    Drive(Saboteur saboteur, Set<Lack> lacks) {
        this.provider = new DriveProvider(this, saboteur, lacks);
        views.removeIf(view -> view.equals("posix") && lacks.contains(Lack.POSIX));
    }

    Path wrap(Path path) {
        Class<?>[] types = {Wrapped.class};
        return (Path) Proxy.newProxyInstance(
                Drive.class.getClassLoader(), types, (proxy, method, arguments) -> answer(path, method, arguments));
    }

    static Path unwrap(Path path) {
        return path instanceof Wrapped wrapped ? wrapped.real() : path;
    }

    private Object answer(Path path, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("real")) {
            return path;
        }
        if (method.getName().equals("getFileSystem")) {
            return this;
        }
        Object[] plain = arguments == null ? new Object[0] : arguments.clone();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] instanceof Path other ? unwrap(other) : plain[i];
        }
        Object result;
        try {
            result = method.invoke(method.getName().equals("toRealPath") ? provider.read(path) : path, plain);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
        if (result instanceof Iterator<?> segments) {
            List<Path> wrapped = new ArrayList<>();
            segments.forEachRemaining(segment -> wrapped.add(wrap((Path) segment)));
            return wrapped.iterator();
        }
        return result instanceof Path other ? wrap(other) : result;
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(real.getPath(first, more));
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public String getSeparator() {
        return real.getSeparator();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return views;
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() throws IOException {
        throw new UnsupportedOperationException();
    }
}
