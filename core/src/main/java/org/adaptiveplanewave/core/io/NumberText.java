package org.adaptiveplanewave.core.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as files spell them, and as messages show them. */
public final class NumberText {
    private static final MathContext SHOWN = new MathContext(8);

    /** Fortran drops the E from an exponent of three digits; Mathematica writes *^ for it. */
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:(?:[eEdD]|\\*\\^|(?<=\\.\\d{1,20})(?=[-+]\\d{3}$))([-+]?\\d++))?");

    /** Without leading zeros, which belong to dates. */
    private static final Pattern FRACTION = Pattern.compile("([-+]?(?:0|[1-9]\\d{0,8}))/([1-9]\\d{0,8})");

    private NumberText() {}

    /** The value of a decimal number with a point, or of a fraction such as 1/3; NaN for any other text, and for a number out of range. */
    public static double parse(String text) {
        if (isPlain(text)) {
            return finite(Double.parseDouble(text));
        }
        String signed = text.replace('−', '-').replace('–', '-');
        Matcher number = NUMBER.matcher(signed);
        if (!number.matches()) {
            Matcher fraction = FRACTION.matcher(signed);
            return fraction.matches()
                    ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
                    : Double.NaN;
        }
        String exponent = number.group(2);
        return finite(Double.parseDouble(exponent == null ? number.group(1) : number.group(1) + "e" + exponent));
    }

    /** The same, with a decimal point or a decimal comma. */
    public static double parseEitherMark(String text) {
        return text.startsWith(",") || text.endsWith(",") ? Double.NaN : parse(text.replace(',', '.'));
    }

    /** Whether this is the usual spelling. Grids hold millions of numbers, for which the pattern is too slow. */
    private static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int at = skipDigits(text, start);
        if (at == start) {
            return false;
        }
        at = text.startsWith(".", at) ? skipDigits(text, at + 1) : at;
        if (text.startsWith("E", at) || text.startsWith("e", at)) {
            start = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
            at = skipDigits(text, start);
            return at > start && at == text.length();
        }
        return at == text.length();
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The fewest significant digits that give this value to within this relative error. */
    public static int digits(double value, double relativeError) {
        double size = Math.abs(value);
        if (size < Double.MIN_NORMAL || !Double.isFinite(size)) {
            return 1;
        }
        double scaled = size / Math.pow(10, Math.floor(Math.log10(size)));
        int digits = 1;
        while (digits < 17 && Math.abs(scaled - Math.rint(scaled)) > relativeError * scaled) {
            scaled *= 10;
            digits++;
        }
        return digits;
    }

    /** The points along each axis of a grid, such as "5 × 7". */
    public static String shape(int[] points) {
        return Arrays.stream(points).mapToObj(Integer::toString).collect(Collectors.joining(" × "));
    }

    /** At most eight digits, without trailing zeros. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "not finite";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-6 && size < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** A finite value, rounded to this many significant decimal digits. */
    public static double rounded(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }

    /** Two digits, for an amount of which only the size matters. */
    public static String rough(double value) {
        return brief(Double.isFinite(value) ? rounded(value, 2, RoundingMode.HALF_UP) : value);
    }

    /** A vector in brackets, or its only component. */
    public static String brief(double[] vector) {
        String components = Arrays.stream(vector).mapToObj(NumberText::brief).collect(Collectors.joining(", "));
        return vector.length == 1 ? components : "(" + components + ")";
    }

    /** Users' text for a message: in quotes, on one line, and not too long. */
    public static String quote(String text) {
        int longest = 60;
        String shown = text.length() > longest ? text.substring(0, longest) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
