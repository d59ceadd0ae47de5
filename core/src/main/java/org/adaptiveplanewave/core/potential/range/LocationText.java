package org.adaptiveplanewave.core.potential.range;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import org.adaptiveplanewave.core.lattice.Cell;

/** Points and sizes as messages show them. */
public final class LocationText {
    private static final MathContext DIGITS = new MathContext(4);

    /** A coordinate below this share of the cell's edge is shown as zero. */
    private static final double NEGLIGIBLE = 1e-7;

    private LocationText() {}

    /** " near x = 1.571, y = 0", or nothing for a function without variables. */
    public static String describe(Cell cell, double[] fractions, int variables) {
        StringJoiner text = new StringJoiner(", ", " near ", "");
        double[] point = cell.pointAt(fractions);
        for (int i = 0; i < point.length; i++) {
            text.add("xyz".charAt(i) + " = " + number(Math.abs(point[i]) < NEGLIGIBLE * cell.length(i) ? 0 : point[i]));
        }
        return variables == 0 ? "" : text.toString();
    }

    /** Four digits. */
    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 8 ? rounded.toPlainString() : rounded.toString();
    }
}
