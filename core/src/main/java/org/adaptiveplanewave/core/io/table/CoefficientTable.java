package org.adaptiveplanewave.core.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * Reads a user's table of the Fourier coefficients of V. The constructor finds the columns from their headings alone,
 * so that KNIME can check a table before it has rows. The <em>mirror term</em> of G is the row of -G, which must hold
 * the conjugate, since V is real.
 */
public final class CoefficientTable {
    /** A mirror term this close, relative to the largest coefficient, differs only by the rounding of a printout. */
    private static final double PRINTED = 1e-5;

    private static final double ROUNDING = 1e-12;

    /** The coefficients at the keys of at least zero, in ascending order. */
    public record Half(long[] keys, double[] re, double[] im) {}

    private final List<Heading> indices;
    private final Heading real;
    private final Optional<Heading> imaginary;

    /** Finds the columns. */
    public CoefficientTable(List<ColumnSpec> specs) {
        List<Heading> headings = Heading.of(specs);
        int count = headings.size();
        if (count >= 3 && count <= 5 && Heading.areNumbered(headings)) {
            indices = headings.subList(0, count - 2);
            real = headings.get(count - 2);
            imaginary = Optional.of(headings.get(count - 1));
            return;
        }
        List<Heading> named = Heading.findAxes(headings, "g1|g|n1", "g2|n2", "g3|n3");
        boolean miller = named.isEmpty() && Heading.find(headings, "h").isPresent();
        indices = miller ? Heading.findAxes(headings, "h", "k", "l") : named;
        Optional<Heading> found = Heading.find(headings, "v?(re|real)(part)?(v|vg)?")
                .or(() -> Heading.find(headings, "v|vg|value|coefficient"));
        imaginary = Heading.find(headings, "v?(im|imag|imaginary)(part)?(v|vg)?");
        // Without im, another column may be the imaginary part under a name that is not known.
        boolean unclear = imaginary.isEmpty() && count > indices.size() + 1;
        if (indices.isEmpty() || found.isEmpty() || unclear) {
            throw new InputException("The column " + (indices.isEmpty() ? "g1" : found.isEmpty() ? "re" : "im")
                    + " is missing from the table of coefficients, whose header has " + Heading.list(headings)
                    + ". Name the columns g1[, g2, g3], re and im.");
        }
        real = found.get();
    }

    /** The number of index columns. */
    public int dimension() {
        return indices.size();
    }

    /** The heading of the real parts, which may name their unit. */
    public Heading value() {
        return real;
    }

    /**
     * Reads the rows.
     *
     * @param scale the factor on every coefficient
     * @param addMirrors whether a term without its mirror term stands for both
     */
    public Half read(Table table, double scale, boolean addMirrors, Notes notes) {
        InputRows rows = new InputRows(table, "Fourier coefficients");
        Map<Long, Integer> rowOf = rowsByKey(rows);
        double[] re = rows.numbers(real.column(), scale);
        double[] im = imaginary.map(h -> rows.numbers(h.column(), scale)).orElseGet(() -> new double[re.length]);
        if (imaginary.isEmpty()) {
            notes.warn("The table has no column im, so every imaginary part is taken as zero.");
        }
        double largest = IntStream.range(0, re.length)
                .mapToDouble(row -> Math.hypot(re[row], im[row]))
                .reduce(0, Math::max);
        Map<Long, double[]> half = new TreeMap<>();
        int added = 0;
        double worst = 0;
        for (Map.Entry<Long, Integer> entry : rowOf.entrySet()) {
            long key = entry.getKey();
            int row = entry.getValue();
            int mirror = rowOf.getOrDefault(-key, -1);
            double[] term = {re[row], im[row]};
            if (mirror >= 0) {
                double mismatch = Math.hypot(re[row] - re[mirror], im[row] + im[mirror]);
                if (mismatch > PRINTED * largest) {
                    throw contradiction(key, rows.where(row), rows.where(mirror));
                }
                worst = Math.max(worst, mismatch);
                term = new double[] {(re[row] + re[mirror]) / 2, (im[row] - im[mirror]) / 2};
            } else if (Math.hypot(re[row], im[row]) > ROUNDING * largest) {
                if (!addMirrors) {
                    throw new InputException("The potential is not real (H is not Hermitian): the coefficient at G = "
                            + index(key) + " in " + rows.where(row) + " lacks its mirror term. Add the missing row for "
                            + index(-key) + " with the complex conjugate, or choose to add the mirror terms"
                            + " (--add-mirrors).");
                }
                added++;
            }
            half.put(Math.abs(key), new double[] {term[0], Long.signum(key) * term[1]});
        }
        if (added > 0) {
            notes.warn(
                    "Added the complex conjugate at -G for " + added + " coefficients that lacked this mirror term.");
        }
        if (worst > ROUNDING * largest) {
            notes.warn("Coefficients differ from the conjugates of their mirror terms by up to "
                    + NumberText.brief(worst) + ". Each pair was averaged, so that V is real.");
        }
        notes.report("Took " + rows.size() + " Fourier coefficients from " + NumberText.quote(real.text())
                + imaginary.map(h -> " and " + NumberText.quote(h.text())).orElse("") + ", at the indices in "
                + Heading.list(indices) + ".");
        return new Half(
                half.keySet().stream().mapToLong(Long::longValue).toArray(),
                half.values().stream().mapToDouble(term -> term[0]).toArray(),
                half.values().stream().mapToDouble(term -> term[1]).toArray());
    }

    private InputException contradiction(long key, String where, String mirrorWhere) {
        String cause = key == 0
                ? "the coefficient at G = 0 in " + where + " has an imaginary part, so it is not its own conjugate."
                : "the coefficient at G = " + index(key) + " in " + where + " contradicts its mirror term in "
                        + mirrorWhere + ".";
        return new InputException("The potential is not real (H is not Hermitian): " + cause
                + " Make the coefficient at -G the complex conjugate of the one at G.");
    }

    private Map<Long, Integer> rowsByKey(InputRows rows) {
        double[][] g = new double[3][rows.size()];
        for (int axis = 0; axis < indices.size(); axis++) {
            g[axis] = rows.numbers(indices.get(axis).column(), 1);
        }
        Map<Long, Integer> rowOf = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (double[] axis : g) {
                if (axis[row] != Math.rint(axis[row])) {
                    throw new InputException("The index " + NumberText.brief(axis[row]) + " in " + rows.where(row)
                            + " is not an integer. Give whole numbers: multiples of the reciprocal vectors.");
                } else if (Math.abs(axis[row]) > Limits.INDEX) {
                    throw new InputException("The index " + NumberText.brief(axis[row]) + " in " + rows.where(row)
                            + " is too large: the limit is " + Limits.INDEX + ". Correct or remove that row.");
                }
            }
            long key = Keys.of((int) g[0][row], (int) g[1][row], (int) g[2][row]);
            Integer earlier = rowOf.put(key, row);
            if (earlier != null) {
                throw new InputException(
                        "The table is ambiguous: the index " + index(key) + " stands twice, in " + rows.where(earlier)
                                + " and " + rows.where(row) + ". Remove the duplicate, or add the two up.");
            }
        }
        return rowOf;
    }

    private String index(long key) {
        double[] components = new double[dimension()];
        Arrays.setAll(components, axis -> Keys.component(key, axis));
        return NumberText.brief(components);
    }
}
