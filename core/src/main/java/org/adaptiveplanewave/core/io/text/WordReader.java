package org.adaptiveplanewave.core.io.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.io.NumberText;
import org.jspecify.annotations.Nullable;

/** The words of a grid file, however they are spread over lines. Lines that start with # are passed over. */
public final class WordReader {
    /** Where a fixed-width format has run a negative number into the one before it. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<=\\d)(?=-\\d{0,9}\\.)");

    /** The heap that one point takes on its way to a potential: seven columns, and their working copies. */
    private static final int BYTES_PER_POINT = 120;

    private final TextLines lines;
    private final String format;
    private final Deque<String> waiting = new ArrayDeque<>();

    public WordReader(TextLines lines, String format) {
        this.lines = lines;
        this.format = format;
    }

    /** The next word, which stays unread; null at the end of the file. */
    @Nullable
    public String peek() throws IOException {
        while (waiting.isEmpty()) {
            String line = lines.next();
            if (line == null) {
                return null;
            }
            StringTokenizer words = new StringTokenizer(line.stripLeading().startsWith("#") ? "" : line);
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                int minus = word.indexOf('-', 1);
                if (minus > 0 && word.indexOf('.', minus) > 0) {
                    waiting.addAll(List.of(RUN_TOGETHER.split(word)));
                } else {
                    waiting.add(word);
                }
            }
        }
        return waiting.peek();
    }

    /** The next word, which is there. */
    public String take() {
        return waiting.remove();
    }

    /** How many words of the current line are unread. */
    public int leftInLine() {
        return waiting.size();
    }

    /** Those words. */
    public List<String> restOfLine() {
        return List.copyOf(waiting);
    }

    public void skipLine() {
        waiting.clear();
    }

    public double number(String what) throws IOException {
        if (peek() == null) {
            throw truncated("it ends before " + what);
        }
        return parse(take(), what);
    }

    public double[] vector(String what) throws IOException {
        return new double[] {number(what), number(what), number(what)};
    }

    /** A whole number, as a double because it may be absurdly large. */
    public double count(String what) throws IOException {
        double count = number(what);
        if (count != Math.rint(count)) {
            throw fault(what + " is " + NumberText.brief(count) + ", which is not a whole number");
        }
        return count;
    }

    /** Refuses, before anything is allocated, a grid that is empty or too large. */
    public int[] shape(double[] counts, double valuesPerPoint) {
        double points = Arrays.stream(counts).reduce(1, (a, b) -> a * b);
        if (Arrays.stream(counts).anyMatch(count -> count < 1) || valuesPerPoint < 1) {
            throw fault("the size of the grid is " + NumberText.brief(counts) + ", with "
                    + NumberText.brief(valuesPerPoint) + " values a point, but each must be positive");
        }
        if (points * valuesPerPoint > Limits.GRID) {
            throw new LimitException("The header of the " + format + " file claims an absurd size, up to line "
                    + lines.number()
                    + ": " + NumberText.brief(points * valuesPerPoint)
                    + " values are too large a grid, as the limit is "
                    + Limits.GRID + ". Correct the header, or export a coarser grid.");
        }
        Limits.requireMemory(
                points * BYTES_PER_POINT,
                "The header's size, up to line " + lines.number() + ", is too large: a grid of "
                        + NumberText.brief(points) + " points",
                "Correct the header or export a coarser grid");
        return Arrays.stream(counts).mapToInt(count -> (int) count).toArray();
    }

    /** One of the values at each point. Memory grows with the values that are there, not with those claimed. */
    public double[] values(int[] shape, int valuesPerPoint, int chosen) throws IOException {
        int points = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        int expected = points * valuesPerPoint;
        double[] values = new double[Math.min(points, 1 << 12)];
        TruncationCheck widths = new TruncationCheck();
        for (int read = 0; read < expected; read++) {
            String word = peek();
            if (word == null || word.regionMatches(true, 0, "END", 0, 3)) {
                throw truncated("it has only " + read + " of the " + expected + " values that its header announces");
            }
            widths.add(word);
            double value = parse(take(), "a value");
            int point = read / valuesPerPoint;
            if (point == values.length) {
                values = Arrays.copyOf(values, Math.min(points, 2 * point));
            }
            if (read % valuesPerPoint == chosen) {
                values[point] = value;
            }
        }
        if (peek() == null) {
            widths.check(lines);
        }
        return values;
    }

    /** Refuses a number after the values. */
    public void requireEndOfValues() throws IOException {
        if (!Double.isNaN(NumberText.parseEitherMark(String.valueOf(peek())))) {
            throw fault("it is ambiguous, with more values than its header announces");
        }
    }

    private double parse(String word, String what) {
        double value = NumberText.parseEitherMark(word);
        if (!(Math.abs(value) < 1e150)) {
            String cut = waiting.isEmpty() && lines.endsAbruptly() ? "; the file may be truncated" : "";
            throw fault(what + " is " + NumberText.quote(word)
                    + ", which is not a number, or not a finite one of a usable size" + cut);
        }
        return value;
    }

    public InputException truncated(String found) {
        return new InputException("The " + format + " file is truncated at line " + lines.number() + ": " + found
                + ". Copy or export it again, with what is missing.");
    }

    public InputException fault(String found) {
        return new InputException("The " + format + " file is faulty in line " + lines.number() + ": " + found
                + ". Correct it, or export the file again.");
    }
}
