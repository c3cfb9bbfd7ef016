package org.openapiinterfaces.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Position;

/** Decodes UTF-8, UTF-16 and UTF-32, told apart as YAML 1.2 does it, into text with LF line ends. */
final class TextDecoder {

    /** A file is not in UTF-8, UTF-16 or UTF-32. */
    static final Problem ENCODING = Problem.error("encoding", "save the file as UTF-8");

    private TextDecoder() {}

    static Source decode(String name, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        // Only a replacement character can hide bad bytes, so most files need no second, strict decoding.
        if (text.indexOf('\uFFFD') >= 0) {
            rejectBadBytes(name, bytes, charset, text);
        }
        return new Source(name, tidy(text));
    }

    private static Charset charsetOf(byte[] bytes) {
        int[] head = {-1, -1, -1, -1};
        for (int i = 0; i < Math.min(head.length, bytes.length); i++) {
            head[i] = bytes[i] & 0xFF;
        }
        boolean littleEndian = (head[0] == 0xFF && head[1] == 0xFE) || (head[0] > 0 && head[1] == 0);
        if (littleEndian) {
            return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (head[0] == 0) {
            return head[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return head[0] == 0xFE && head[1] == 0xFF ? StandardCharsets.UTF_16BE : UTF_8;
    }

    private static void rejectBadBytes(String name, byte[] bytes, Charset charset, String lenient) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer good = CharBuffer.allocate(lenient.length() + 1);
        if (charset.newDecoder().decode(in, good, true).isError()) {
            Position position = new Source(name, tidy(lenient))
                    .position(tidy(good.flip().toString()).length());
            String cause = charset.equals(UTF_8) ? likelyEncoding(bytes, in.position()) : "cut short or damaged";
            throw new Rejection(ENCODING.at(
                    position,
                    String.format(
                            Locale.ROOT,
                            "the byte 0x%02X is not valid %s; the file is probably %s",
                            bytes[in.position()],
                            charset.name(),
                            cause)));
        }
    }

    private static String likelyEncoding(byte[] bytes, int firstBad) {
        int high = 0;
        int besideHigh = 0;
        for (int i = firstBad; i < Math.min(bytes.length, firstBad + 4096); i++) {
            if (bytes[i] == 0) {
                return "binary, or text in mixed encodings";
            }
            if (bytes[i] < 0) {
                high++;
                besideHigh += i > firstBad && bytes[i - 1] < 0 ? 1 : 0;
            }
        }
        // Western text has accents here and there; other scripts have runs of high bytes.
        return besideHigh * 2 > high
                ? "in a legacy code page such as Windows-1251, Shift_JIS or GBK"
                : "in Windows-1252 or ISO-8859-1 (Latin-1)";
    }

    private static String tidy(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        String body = text.substring(start);
        return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
    }
}
