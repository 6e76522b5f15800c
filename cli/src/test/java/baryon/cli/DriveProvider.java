package baryon.cli;

import baryon.cli.Drive.Lack;
import baryon.cli.Saboteur.Operation;
import baryon.core.files.Disk;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The operations of a {@link Drive}. Making a file and filling it are two, so that a fault can leave it empty. */
final class DriveProvider extends FileSystemProvider {
    private final FileSystemProvider real = FileSystems.getDefault().provider();
    private final Drive drive;
    private final Saboteur saboteur;
    private final Set<Lack> lacks;

    DriveProvider(Drive drive, Saboteur saboteur, Set<Lack> lacks) {
        this.drive = drive;
        this.saboteur = saboteur;
        this.lacks = lacks;
    }

    Path read(Path path) throws IOException {
        return pass(Operation.READ, path);
    }

    private Path pass(Operation operation, Path given) throws IOException {
        Path path = spelled(Drive.unwrap(given));
        boolean idle = operation == Operation.CREATE && Files.exists(path);
        saboteur.before(idle ? Operation.READ : operation, path);
        return path;
    }

    private Path spelled(Path path) throws IOException {
        if (!lacks.contains(Lack.LETTER_CASE) || path.getParent() == null || Files.exists(path)) {
            return path;
        }
        Path folder = spelled(path.getParent());
        return Disk.list(folder).stream()
                .filter(entry -> folded(entry).equals(folded(path)))
                .findFirst()
                .orElse(folder.resolve(decomposed(path)));
    }

    /** As HFS+ stores a name. */
    private String decomposed(Path path) {
        return lacks.contains(Lack.UNICODE_FORMS)
                ? Normalizer.normalize(Disk.name(path), Normalizer.Form.NFD)
                : Disk.name(path);
    }

    private String folded(Path path) {
        return decomposed(path).toLowerCase(Locale.ROOT);
    }

    private void require(Lack ability, Path path) throws FileSystemException {
        if (lacks.contains(ability)) {
            throw new FileSystemException(path.toString(), null, "Operation not permitted");
        }
    }

    @Override
    public FileChannel newFileChannel(Path given, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        boolean writing = options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND);
        Path path = pass(writing ? Operation.CREATE : Operation.READ, given);
        FileChannel channel = real.newFileChannel(path, options, attributes);
        try {
            if (writing && !Disk.name(path).endsWith("lock")) {
                saboteur.before(Operation.FILL, path);
            }
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(read(folder))) {
            for (Path entry : stream) {
                Path named = drive.wrap(Drive.unwrap(folder).resolve(entry.getFileName()));
                if (filter.accept(named)) {
                    entries.add(named);
                }
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return entries.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        real.createDirectory(pass(Operation.CREATE, folder), attributes);
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        require(Lack.HARD_LINKS, link);
        real.createLink(pass(Operation.CREATE, link), spelled(Drive.unwrap(existing)));
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        real.createSymbolicLink(pass(Operation.CREATE, link), Drive.unwrap(target), attributes);
    }

    @Override
    public Path readSymbolicLink(Path link) throws IOException {
        return drive.wrap(real.readSymbolicLink(read(link)));
    }

    @Override
    public void delete(Path path) throws IOException {
        real.delete(pass(Operation.REARRANGE, path));
    }

    @Override
    public void copy(Path source, Path given, CopyOption... options) throws IOException {
        Path target = pass(Operation.CREATE, given);
        real.copy(spelled(Drive.unwrap(source)), target, options);
        try {
            saboteur.before(Operation.FILL, target);
        } catch (IOException e) {
            Files.delete(target);
            Files.createFile(target);
            throw e;
        }
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        real.move(pass(Operation.REARRANGE, source), spelled(Drive.unwrap(target)), options);
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
        return real.isSameFile(read(one), spelled(Drive.unwrap(other)));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        real.checkAccess(read(path), modes);
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        Class<?>[] types = {type};
        return type.cast(Proxy.newProxyInstance(Drive.class.getClassLoader(), types, (proxy, method, arguments) -> {
            if (method.getName().equals("setPermissions")) {
                require(Lack.MODES, path);
            }
            Path file = pass(method.getName().startsWith("set") ? Operation.REARRANGE : Operation.READ, path);
            try {
                return method.invoke(real.getFileAttributeView(file, type, options), arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }));
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return real.readAttributes(read(path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        return real.readAttributes(read(path), names, options);
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        real.setAttribute(pass(Operation.REARRANGE, path), name, value, options);
    }

    @Override
    public boolean isHidden(Path path) throws IOException {
        return real.isHidden(read(path));
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        return real.getFileStore(read(path));
    }

    @Override
    public String getScheme() {
        return "drive";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        return drive;
    }

    @Override
    public Path getPath(URI uri) {
        return drive.wrap(Path.of(uri));
    }
}
