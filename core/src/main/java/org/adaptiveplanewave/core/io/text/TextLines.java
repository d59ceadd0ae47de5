package org.adaptiveplanewave.core.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whatever its encoding and line ends, and whether or not it is gzipped. */
public final class TextLines {
    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_LINE = 1 << 26;

    private static final Charset GUESS = Charset.forName("windows-1252");

    private final Reader reader;
    private final boolean guessed;
    private final Work work;
    private final char[] block = new char[BLOCK];
    private final Deque<String> peeked = new ArrayDeque<>();
    private int filled;
    private int position;
    private int number;
    private boolean afterReturn;
    private boolean unfinished;

    private TextLines(InputStream in, Charset charset, Work work) {
        reader = new InputStreamReader(in, charset);
        guessed = charset.equals(GUESS);
        this.work = work;
    }

    /** Starts reading. The caller closes the stream. */
    public static TextLines of(InputStream stream, Work work) throws IOException {
        InputStream in = new BufferedInputStream(stream, BLOCK);
        byte[] head = head(in);
        if (startsWith(head, 0x1f, 0x8b)) {
            try {
                in = new BufferedInputStream(new GZIPInputStream(in), BLOCK);
                head = head(in);
            } catch (EOFException e) {
                throw truncatedArchive(e);
            }
        }
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(
                    "The file is a spreadsheet workbook or a zip archive, not text. Save or unpack it as CSV.");
        }
        return new TextLines(in, charset(head), work);
    }

    private static InputException truncatedArchive(EOFException cause) {
        return new InputException("The compressed file is truncated. Copy or export it again.", cause);
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(BLOCK);
        byte[] head = in.readNBytes(BLOCK);
        in.reset();
        return head;
    }

    private static boolean startsWith(byte[] head, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= head.length || head[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }

    /** Digits are the same in every 8-bit code page, so a wrong guess among those can only garble a heading. */
    private static Charset charset(byte[] head) {
        if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return malformed ? GUESS : StandardCharsets.UTF_8;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    public String next() throws IOException {
        String line = peeked.isEmpty() ? read() : peeked.remove();
        number += line == null ? 0 : 1;
        return line;
    }

    /** Up to this many of the coming lines, which stay unread. */
    public List<String> peek(int count) throws IOException {
        while (peeked.size() < count) {
            String line = read();
            if (line == null) {
                break;
            }
            peeked.add(line);
        }
        return peeked.stream().limit(count).toList();
    }

    /** The number, from 1, of the line that {@link #next} gave last. */
    public int number() {
        return number;
    }

    /** Whether the file is not Unicode, so that its code page is a guess. */
    boolean isEncodingGuessed() {
        return guessed;
    }

    /** Whether the file has been read to its end, and stops without a line end. */
    boolean endsAbruptly() {
        return unfinished;
    }

    private @Nullable String read() throws IOException {
        StringBuilder line = new StringBuilder();
        while (position < filled || fill()) {
            char c = block[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c == '\r' || (c == '\n' && !secondHalf)) {
                return line.toString();
            } else if (c == 0 || line.length() >= LONGEST_LINE) {
                throw new InputException("Line " + (number + peeked.size() + 1) + " holds binary data or has no end."
                        + " The file must be text: export it again as CSV, cube, XSF or LOCPOT.");
            } else if (c == '\u00a0' || c == '\u202f') {
                line.append(' ');
            } else if (!secondHalf && c != '\ufeff' && c != '\u200b' && c != '\u001a') {
                line.append(c);
            }
        }
        unfinished |= !line.isEmpty();
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        work.checkCancelled();
        position = 0;
        try {
            filled = Math.max(0, reader.read(block));
        } catch (EOFException e) {
            throw truncatedArchive(e);
        }
        return filled > 0;
    }
}
