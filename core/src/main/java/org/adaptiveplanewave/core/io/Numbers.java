package org.adaptiveplanewave.core.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as files spell them, and as messages show them. */
public final class Numbers {
    private static final MathContext SHOWN = new MathContext(8);

    /** Fortran drops the E from an exponent of three digits; Mathematica writes *^ for it. */
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:(?:[eEdD]|\\*\\^|(?<=\\.\\d{1,20})(?=[-+]\\d{3}$))([-+]?\\d++))?");

    private Numbers() {}

    /** The value of a decimal number with a point; NaN for any other text, and for a number out of range. */
    public static double parse(String text) {
        Matcher number = NUMBER.matcher(text.replace('−', '-').replace('–', '-'));
        if (!number.matches()) {
            return Double.NaN;
        }
        String exponent = number.group(2);
        double value = Double.parseDouble(exponent == null ? number.group(1) : number.group(1) + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** At most eight digits, without trailing zeros. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "not finite";
        }
        BigDecimal rounded = new BigDecimal(value).round(SHOWN).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-6 && size < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** A vector in brackets, or its only component. */
    public static String brief(double[] vector) {
        String components = Arrays.stream(vector).mapToObj(Numbers::brief).collect(Collectors.joining(", "));
        return vector.length == 1 ? components : "(" + components + ")";
    }

    /** Users' text for a message: in quotes, on one line, and not too long. */
    public static String quote(String text) {
        int longest = 60;
        String shown = text.length() > longest ? text.substring(0, longest) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
