package org.openapiinterfaces.internal.write;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Collects output in chunks, since doubling one array would touch three times the memory. */
public final class WrittenBytes extends OutputStream {
    private static final int CHUNK = 1 << 16;

    private final List<byte[]> full = new ArrayList<>();
    private byte[] chunk = new byte[CHUNK];
    private int length;

    WrittenBytes() {}

    @Override
    public void write(int oneByte) {
        if (length == CHUNK) {
            startChunk();
        }
        chunk[length++] = (byte) oneByte;
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        int fitting = Math.min(count, CHUNK - length);
        System.arraycopy(bytes, from, chunk, length, fitting);
        length += fitting;
        if (fitting < count) {
            startChunk();
            write(bytes, from + fitting, count - fitting);
        }
    }

    private void startChunk() {
        full.add(chunk);
        chunk = new byte[CHUNK];
        length = 0;
    }

    boolean endsWithNewLine() {
        return length > 0 && chunk[length - 1] == '\n';
    }

    /** All that was written, in a new array. */
    public byte[] toArray() {
        ByteBuffer whole = ByteBuffer.wrap(new byte[Math.addExact(Math.multiplyExact(full.size(), CHUNK), length)]);
        full.forEach(whole::put);
        return whole.put(chunk, 0, length).array();
    }

    /** All that was written, read as UTF-8. */
    public String text() {
        return new String(toArray(), StandardCharsets.UTF_8);
    }
}
