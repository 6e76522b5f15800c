package baryon.core.source.git;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.security.MessageDigest;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.internal.storage.file.BasePackIndexWriter;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectDatabase;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.transport.PackParser;
import org.eclipse.jgit.transport.PackedObjectInfo;

/**
 * Gives JGit's parser a file to keep an arriving pack in. JGit's own writes 8 kB at a time and then waits for the disk
 * twice, which a cache that is checked when read does not need.
 */
final class PackIndexer extends PackParser {
    private static final int COUNT_OFFSET = 8;

    private final RandomAccessFile file;
    private final OutputStream appended;
    private final CRC32 crc = new CRC32();
    private byte[] checksum = new byte[0];

    PackIndexer(ObjectDatabase objects, InputStream pack, RandomAccessFile file) {
        super(objects, pack);
        this.file = file;
        this.appended = new BufferedOutputStream(Channels.newOutputStream(file.getChannel()), 1 << 17);
        setAllowThin(true);
    }

    /** After parsing, ends the pack and gives its name. */
    String seal() throws IOException {
        file.seek(file.length());
        file.write(checksum);
        return ObjectId.fromRaw(checksum).name();
    }

    void writeIndex(OutputStream out) throws IOException {
        BasePackIndexWriter.createVersion(out, 2).write(getSortedObjectList(null), checksum);
    }

    @Override
    protected void onStoreStream(byte[] raw, int offset, int length) throws IOException {
        appended.write(raw, offset, length);
    }

    @Override
    protected void onPackFooter(byte[] hash) throws IOException {
        appended.flush();
        checksum = hash;
    }

    /** A pack may describe a file as changes to one that the clone has. That one is added, so the pack stands alone. */
    @Override
    protected boolean onAppendBase(int type, byte[] data, PackedObjectInfo info) throws IOException {
        info.setOffset(file.length());
        file.seek(file.length());
        crc.reset();
        OutputStream out = new CheckedOutputStream(appended, crc);
        int next = (type << 4) | (data.length & 0x0F);
        for (int rest = data.length >>> 4; rest > 0; rest >>>= 7) {
            out.write(next | 0x80);
            next = rest & 0x7F;
        }
        out.write(next);
        DeflaterOutputStream deflated = new DeflaterOutputStream(out);
        deflated.write(data);
        deflated.finish();
        out.flush();
        info.setCRC((int) crc.getValue());
        return true;
    }

    @Override
    protected void onEndThinPack() throws IOException {
        file.seek(COUNT_OFFSET);
        file.writeInt(getObjectCount());
        file.seek(0);
        MessageDigest hasher = Constants.newMessageDigest();
        for (int length; (length = file.read(buffer())) >= 0; ) {
            hasher.update(buffer(), 0, length);
        }
        checksum = hasher.digest();
    }

    @Override
    protected ObjectTypeAndSize seekDatabase(PackedObjectInfo object, ObjectTypeAndSize info) throws IOException {
        return reread(object.getOffset(), info);
    }

    @Override
    protected ObjectTypeAndSize seekDatabase(UnresolvedDelta delta, ObjectTypeAndSize info) throws IOException {
        return reread(delta.getOffset(), info);
    }

    private ObjectTypeAndSize reread(long offset, ObjectTypeAndSize info) throws IOException {
        file.seek(offset);
        crc.reset();
        return readObjectHeader(info);
    }

    @Override
    protected int readDatabase(byte[] buffer, int offset, int length) throws IOException {
        return file.read(buffer, offset, length);
    }

    @Override
    protected void onBeginWholeObject(long position, int type, long size) {
        crc.reset();
    }

    @Override
    protected void onBeginOfsDelta(long position, long base, long size) {
        crc.reset();
    }

    @Override
    protected void onBeginRefDelta(long position, AnyObjectId base, long size) {
        crc.reset();
    }

    @Override
    protected void onObjectHeader(Source source, byte[] raw, int offset, int length) {
        crc.update(raw, offset, length);
    }

    @Override
    protected void onObjectData(Source source, byte[] raw, int offset, int length) {
        crc.update(raw, offset, length);
    }

    @Override
    protected void onEndWholeObject(PackedObjectInfo info) {
        info.setCRC((int) crc.getValue());
    }

    @Override
    protected UnresolvedDelta onEndDelta() {
        UnresolvedDelta delta = new UnresolvedDelta();
        delta.setCRC((int) crc.getValue());
        return delta;
    }

    @Override
    protected boolean checkCRC(int earlier) {
        return earlier == (int) crc.getValue();
    }

    @Override
    protected void onPackHeader(long objects) {}

    @Override
    protected void onInflatedObjectData(PackedObjectInfo object, int type, byte[] data) {}
}
