package org.adaptiveplanewave.core.io.table;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * The unit in the heading of a component of k. It is converted where it has one meaning, and refused otherwise.
 *
 * @param unit as it follows the column's name, without brackets and spaces
 */
record KPointUnit(Heading heading, String unit) {
    private static final Pattern FRACTIONS =
            Pattern.compile("(?i)|-|1|b[123]?|r\\.?l\\.?u\\.?|(frac|cryst|red|recip|direct|dimensionless)[a-z.]*");
    private static final Pattern OVER_EDGE = Pattern.compile("(?iu)(2?)\\*?(?:pi|π)/([abcdl])");
    private static final Pattern INVERSE_LENGTH = Pattern.compile("(?:1|rad)/(.+)|(.+?)(?:\\^?[-−]1|⁻¹)");

    /** Lengths that agree this well are the same. */
    private static final double SAME = 1e-9;

    static KPointUnit of(Heading heading) {
        String rest = heading.text().replaceFirst("(?i)^(?:k[ _]?[123xyz]?|col(?:umn)?[ _]?\\d+)", "");
        return new KPointUnit(
                heading,
                rest.replaceFirst("^[\\s_/]++", "")
                        .replaceAll("[()\\[\\]{}\\s]", "")
                        .replaceFirst("^(?:in)?(?:unitsof)?", ""));
    }

    boolean isFractions() {
        return FRACTIONS.matcher(unit).matches();
    }

    /**
     * One of this unit along a Cartesian axis, in radians per length of the problem.
     *
     * @param lengthUnit the name of the problem's unit of length
     */
    double waveNumber(int axis, Cell cell, String lengthUnit, Map<String, Double> constants) {
        Matcher edge = OVER_EDGE.matcher(unit);
        Matcher inverse = INVERSE_LENGTH.matcher(unit);
        boolean aligned =
                IntStream.range(0, cell.dimension()).allMatch(i -> cell.vector(i)[i] > (1 - SAME) * cell.length(i));
        if (!aligned && cell.dimension() > 1 && !heading.name().matches("k[xyz]")) {
            throw refusal("but the cell's vectors do not lie along x, y and z, so its direction is not clear");
        } else if (edge.matches()) {
            String letter = edge.group(2).toLowerCase(Locale.ROOT);
            int meant = Math.max(0, "abc".indexOf(letter));
            double length = cell.length(axis);
            // A letter may as well stand for a cube's edge, or for the period of V in a longer cell.
            if (!aligned
                    || meant >= cell.dimension()
                    || Math.abs(cell.length(meant) / length - 1) > SAME
                    || Math.abs(constants.getOrDefault(letter, length) / length - 1) > SAME) {
                throw refusal("but " + edge.group(2) + " is not plainly the cell's edge along that axis");
            }
            return (edge.group(1).isEmpty() ? 1 : 2) * Math.PI / length;
        }
        PhysicalUnit given = (inverse.matches()
                        ? length(inverse.group(1) == null ? inverse.group(2) : inverse.group(1))
                        : Optional.<PhysicalUnit>empty())
                .orElseThrow(() -> refusal("which is none of pi/a, 2pi/a and an inverse length such as 1/nm"));
        PhysicalUnit own = length(lengthUnit)
                .orElseThrow(() -> refusal("but the problem has no unit of length (--units) to convert it to"));
        return own.in(given);
    }

    private static Optional<PhysicalUnit> length(String name) {
        return PhysicalUnit.named(name).filter(PhysicalUnit::isLength);
    }

    InputException refusal(String reason) {
        return new InputException("Column " + NumberText.quote(heading.text()) + " gives k in "
                + (unit.isEmpty() ? "no unit" : NumberText.quote(unit)) + ", " + reason
                + ". Give k in fractions of the reciprocal vectors, under the headings k1[, k2, k3].");
    }
}
