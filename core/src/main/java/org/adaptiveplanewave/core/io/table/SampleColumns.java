package org.adaptiveplanewave.core.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.table.ColumnSpec;

/** Which columns of a table of samples hold the positions, and which the value. */
public final class SampleColumns {
    private static final String VALUE = "v|vx|vxy|vxyz|potential|pot|value";
    private static final String OTHER_VALUE = ".*potential.*|u|e|energy|values|val|veff|vloc|vtot";

    private static final String COUNTER = "(scan)?(step|point|frame)|n";
    private static final String ANGLE = ".*(angle|dihedral|torsion).*|(phi|psi|chi|tau|theta|[φϕψχτθ])\\d?|deg(rees?)?";

    private final List<Heading> cartesian = new ArrayList<>();
    private final List<Heading> fractions;
    private final List<Heading> candidates;

    /**
     * Finds the columns.
     *
     * @param valueColumn the value's heading; blank to find it
     * @param dimension the number of coordinates, or 0 if the user has not said
     */
    public SampleColumns(List<ColumnSpec> specs, String valueColumn, int dimension) {
        List<Heading> all = Heading.of(specs);
        List<Heading> rest = new ArrayList<>(all);
        if (Heading.find(all, "g1").isPresent() && Heading.find(all, "x|f1").isEmpty()) {
            throw new InputException(
                    "The table has the column g1 and no coordinate x, so it holds Fourier coefficients,"
                            + " not samples. Read it as coefficients.");
        }
        List<Heading> values = valueColumn.isBlank() ? List.of() : List.of(chosen(all, valueColumn));
        rest.removeAll(values);
        fractions = Heading.findAxes(rest, "f1", "f2", "f3");
        Stream.of("x|x1", "y|x2", "z|x3")
                .forEach(name -> Heading.find(rest, name).ifPresent(cartesian::add));
        rest.removeAll(fractions);
        rest.removeAll(cartesian);
        for (String names : List.of(VALUE, OTHER_VALUE)) {
            if (values.isEmpty()) {
                values = rest.stream().filter(h -> h.name().matches(names)).toList();
            }
        }
        if (values.isEmpty()) {
            values = rest.stream().filter(SampleColumns::isEnergy).toList();
        }
        rest.removeAll(values);
        if (cartesian.isEmpty() && fractions.isEmpty()) {
            if (!values.isEmpty()) {
                int value = values.get(0).column();
                rest.removeIf(h -> isEnergy(h)
                        || (h.column() > value
                                && specs.get(h.column()).type() == ColumnSpec.Type.TEXT
                                && !h.name().matches(ANGLE)));
            }
            if (rest.stream().anyMatch(h -> h.name().matches(ANGLE))) {
                rest.removeIf(h -> h.name().matches(COUNTER));
            }
            // Unknown names: the coordinates come first, in order, and the value last.
            int coordinates = rest.size() - (values.isEmpty() ? 1 : 0);
            coordinates = dimension > 0 ? Math.min(dimension, coordinates) : coordinates;
            if (coordinates < 0 || coordinates > 3 || (coordinates == 0 && dimension > 1)) {
                throw new InputException(
                        "The coordinate column x is missing from the table of samples, whose header has "
                                + Heading.list(all)
                                + ". Name the columns x[, y, z] and V, or give the dimension (--dim).");
            }
            cartesian.addAll(rest.subList(0, coordinates));
            rest.removeAll(cartesian);
            if (values.isEmpty() && Heading.areNumbered(all)) {
                // Such as a planar average, whose third column is averaged once more.
                values = rest.stream().limit(1).toList();
            }
        }
        if (values.isEmpty() && rest.isEmpty() && cartesian.size() > 1 && fractions.isEmpty()) {
            // The table of a graph: y against x, or z against x and y.
            values = List.of(cartesian.remove(cartesian.size() - 1));
        }
        candidates = values.isEmpty() ? rest : values;
        if (candidates.isEmpty()) {
            throw new InputException("The value column is missing from the table of samples, whose header has "
                    + Heading.list(all) + ". Add a column V with the potential at each point.");
        }
        if (!fractions.isEmpty() && !cartesian.isEmpty() && fractions.size() != cartesian.size()) {
            throw new InputException("The columns " + Heading.list(fractions) + " and " + Heading.list(cartesian)
                    + " differ in dimension. Keep the fractions, the coordinates, or as many of each.");
        }
    }

    /** "a.u." alone could be a length. */
    private static boolean isEnergy(Heading heading) {
        return heading.unit()
                .filter(unit -> unit.measure() == PhysicalUnit.Measure.ENERGY)
                .isPresent();
    }

    private static Heading chosen(List<Heading> all, String name) {
        return all.stream()
                .filter(heading -> heading.text().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> all.stream()
                        .filter(heading ->
                                heading.name().equals(Heading.of(0, name).name()))
                        .findFirst())
                .orElseThrow(() -> new InputException("The value column " + NumberText.quote(name)
                        + " is missing from the table. Choose one of " + Heading.list(all) + "."));
    }

    /** The number of coordinates. */
    public int dimension() {
        return Math.max(1, Math.max(cartesian.size(), fractions.size()));
    }

    /** Whether there is no coordinate. */
    boolean areValuesAlone() {
        return cartesian.isEmpty() && fractions.isEmpty();
    }

    /** The unit of the first coordinate, if its heading shows it to be an angle. */
    Optional<PhysicalUnit> angleUnit(double span) {
        return cartesian.stream()
                .findFirst()
                .flatMap(heading -> heading.unit()
                        .or(() -> heading.name().matches(ANGLE)
                                ? Optional.of(PhysicalUnit.ofAngles(span))
                                : Optional.empty()))
                .filter(unit -> unit.measure() == PhysicalUnit.Measure.ANGLE);
    }

    /** Whether these are the columns that the reader of grid files makes. */
    public boolean areOfGridFile() {
        return !fractions.isEmpty()
                && !cartesian.isEmpty()
                && cartesian.get(0).text().equals("x (bohr)");
    }

    /** The largest range of a coordinate. */
    public double widestSpan(InputRows rows) {
        return cartesian.stream()
                .map(heading -> Arrays.stream(rows.numbers(heading.column(), 1)).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElse(0);
    }

    public List<Heading> cartesian() {
        return cartesian;
    }

    List<Heading> fractions() {
        return fractions;
    }

    /** The value's column. Among several, those without any number are remarks. */
    public Heading value(InputRows rows) {
        List<Heading> numeric =
                candidates.stream().filter(h -> rows.hasNumbers(h.column())).toList();
        if (numeric.size() > 1) {
            throw new InputException("The table is ambiguous: the value column could be any of " + Heading.list(numeric)
                    + ". Name it V in the header, or choose it (--value-column).");
        }
        return numeric.isEmpty() ? candidates.get(0) : numeric.get(0);
    }
}
