package org.adaptiveplanewave.core.step.definition;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.io.WrittenUnit;

/**
 * The units of a user's data, and the factors that bring it into those of the problem. Once physical units are chosen, a
 * unit in a heading is converted or refused. Without them the numbers are taken as they stand.
 *
 * @param coordinates the headings of the Cartesian coordinates
 * @param value the heading of V; empty if V comes from no table
 * @param valueUnit the unit that the user gave for V, or blank
 * @param fromGridFile whether the table is that of a grid file
 */
public record DataUnits(List<Heading> coordinates, Optional<Heading> value, String valueUnit, boolean fromGridFile) {
    /** For a potential without data. */
    public static final DataUnits NONE = new DataUnits(List.of(), Optional.empty(), "", false);

    /** Total energies are negative, and at least this many times their own range. */
    private static final double TOTAL = 100;

    /** The known unit of the coordinates: a length or an angle. */
    public Optional<PhysicalUnit> length() {
        List<PhysicalUnit> units = coordinates.stream()
                .flatMap(heading -> heading.unit().stream())
                .filter(unit -> unit.measure() != PhysicalUnit.Measure.ENERGY)
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException(
                    "The coordinates " + Heading.list(coordinates) + " have different units. Convert them to one.");
        }
        return units.stream().findFirst();
    }

    /** The known unit of V. */
    public Optional<PhysicalUnit> energy() {
        Optional<PhysicalUnit> inHeading =
                value.flatMap(heading -> heading.written().energy());
        if (valueUnit.isBlank()) {
            return inHeading;
        }
        PhysicalUnit given = new WrittenUnit(valueUnit.strip())
                .energy()
                .orElseThrow(() -> new InputException("The unit of the values (--value-unit) is "
                        + NumberText.quote(valueUnit) + ", which is unknown. Choose one of "
                        + PhysicalUnit.list(PhysicalUnit.Measure.ENERGY) + "."));
        if (inHeading.isPresent() && inHeading.get() != given) {
            throw new InputException("The unit of the values (--value-unit) is " + given.label()
                    + ", but the data says "
                    + inHeading.get().label() + ". Leave the option out, or correct the heading. For results in "
                    + given.label() + ", choose that as the unit of energy (--units).");
        }
        return Optional.of(given);
    }

    /** The factor on the values. */
    public double energyFactor(UnitChoice units, Notes notes) {
        if (units.energy().isEmpty() || value.isEmpty()) {
            return 1;
        }
        PhysicalUnit wanted = units.energy().get();
        String remedy = "give the unit of the values (--value-unit), or name it in the heading, as in V (eV)";
        if (energy().isPresent()) {
            return convert(energy().get(), wanted, notes);
        } else if (fromGridFile) {
            notes.warn("A grid file does not name the unit of its values, so they are taken as " + wanted.label()
                    + ". To confirm or to change that, give the unit of the values (--value-unit).");
        } else {
            takeAs(wanted, value.get(), remedy, notes);
        }
        return 1;
    }

    /** Warns of a scan without a unit whose values are total energies, since those rarely come in the unit wanted for the levels. */
    public void warnOfTotalEnergies(UnitChoice units, double[] values, Notes notes) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (units.isAngle()
                && energy().isEmpty()
                && units.energy().filter(unit -> unit != PhysicalUnit.HARTREE).isPresent()
                && range.getMax() < -TOTAL * (range.getMax() - range.getMin())) {
            notes.warn("The values lie near " + NumberText.rough(range.getMax())
                    + " and differ little, like total energies in Hartree, but they are taken as "
                    + units.energy().get().label()
                    + ". To confirm or to change that, give the unit of the values (--value-unit).");
        }
    }

    /** The factor on the coordinates. The span of the widest takes a pass over the table, and only angles need it. */
    public double lengthFactor(UnitChoice units, DoubleSupplier span, Notes notes) {
        Optional<PhysicalUnit> found = length();
        if (found.equals(Optional.of(PhysicalUnit.DEGREE)) && !units.isAngle()) {
            notes.warn(
                    "The coordinate is in degrees and is taken as it stands, so the kinetic factor c is per square degree."
                            + " For a rotor, choose angle as the unit of length (--units kJ/mol,angle), and give the moment of inertia (--inertia).");
            return 1;
        } else if (units.length().isEmpty() || coordinates.isEmpty()) {
            return 1;
        }
        PhysicalUnit wanted = units.length().get();
        if (found.isPresent() && found.get().measure() != wanted.measure()) {
            throw new InputException("The coordinate " + Heading.list(coordinates) + " is in "
                    + found.get().label() + ", but "
                    + (units.isAngle() ? "angle" : wanted.label()) + " was chosen. Choose "
                    + (units.isAngle() ? "a unit of length" : "angle")
                    + " in the units (--units), or correct the heading.");
        }
        PhysicalUnit taken =
                found.orElseGet(() -> units.isAngle() ? PhysicalUnit.ofAngles(span.getAsDouble()) : wanted);
        String remedy = "name the unit in the heading, as in " + (units.isAngle() ? "angle (deg)" : "x (nm)");
        coordinates.stream()
                .filter(heading -> found.isEmpty() || !heading.unit().equals(found))
                .forEach(heading -> takeAs(taken, heading, remedy, notes));
        return convert(taken, wanted, notes);
    }

    /** For a column that names no usable unit. */
    private static void takeAs(PhysicalUnit unit, Heading heading, String remedy, Notes notes) {
        String column = "column " + NumberText.quote(heading.text());
        String written = NumberText.quote(heading.written().text());
        if (heading.written().looksLikeOne()) {
            throw new InputException("The unit " + written + " of " + column + " cannot be converted to " + unit.label()
                    + ". Convert the numbers to one of " + PhysicalUnit.list(unit.measure()) + ". Then " + remedy
                    + ".");
        } else if (heading.written().text().isEmpty()) {
            notes.report("The " + column + " names no unit, and is taken as " + unit.label() + ".");
        } else {
            notes.warn("In " + column + ", " + written + " is no known unit, so the numbers are taken as "
                    + unit.label() + ". To confirm or to change that, " + remedy + ".");
        }
    }

    private static double convert(PhysicalUnit from, PhysicalUnit to, Notes notes) {
        if (from != to) {
            notes.report("Converted the data from " + from.label() + " to " + to.label() + ".");
        }
        return from.in(to);
    }
}
