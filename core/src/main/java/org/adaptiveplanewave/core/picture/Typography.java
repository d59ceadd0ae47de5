package org.adaptiveplanewave.core.picture;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Fonts, and numbers as they are printed in pictures, in any locale. */
final class Typography {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 18);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private Typography() {}

    /** At most so many significant digits, with a true minus sign. */
    static String number(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent < -4 || exponent > 5
                ? rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : rounded.toPlainString();
        return text.replace('-', '−');
    }

    /** Enough of a formula to recognise it. */
    static String brief(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "…";
    }

    /** In points. */
    static double width(String text, Font font) {
        return font.getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String subscript(int value) {
        return inDigits(value, "₀₁₂₃₄₅₆₇₈₉");
    }

    static String powerOfTen(int exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? "1" : "10";
        }
        return "10" + (exponent < 0 ? "⁻" : "") + inDigits(Math.abs(exponent), "⁰¹²³⁴⁵⁶⁷⁸⁹");
    }

    /** An axis label. The unit is empty for a dimensionless quantity. */
    static String quantity(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** A value and its unit, which may be empty. */
    static String amount(double value, int digits, String unit) {
        return (number(value, digits) + " " + unit).strip();
    }

    private static String inDigits(int value, String digits) {
        StringBuilder text = new StringBuilder();
        Integer.toString(value).chars().forEach(digit -> text.append(digits.charAt(digit - '0')));
        return text.toString();
    }
}
