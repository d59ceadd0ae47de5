package org.adaptiveplanewave.core.step;

import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.definition.DataUnits;
import org.adaptiveplanewave.core.step.definition.KineticTerm;
import org.adaptiveplanewave.core.step.definition.UnitChoice;

/**
 * The units of a problem and its kinetic term, from what the user chose and what the data says.
 *
 * @param energyUnit the label that results carry
 */
record UnitScale(UnitChoice units, KineticTerm kinetic, String energyUnit, String lengthUnit) {
    private static final String NONE = Units.DIMENSIONLESS.energyName();

    static KineticTerm.Typed typed(DefinePotential.Options options) {
        return new KineticTerm.Typed(
                options.kinetic(),
                options.effectiveMass(),
                options.scales().mass(),
                options.scales().inertia());
    }

    static UnitScale of(DefinePotential.Options options, Map<String, Double> constants, DataUnits data, Notes notes) {
        UnitChoice units = completed(options, data);
        KineticTerm kinetic = KineticTerm.of(typed(options), units, constants, notes);
        String energyUnit = units.energy().map(PhysicalUnit::label).orElse(NONE);
        String lengthUnit = units.length()
                .or(() -> units.dimensionless() ? Optional.empty() : data.length())
                .map(PhysicalUnit::label)
                .orElse(NONE);
        if (units.energy().isEmpty() && !units.dimensionless()) {
            energyUnit = asItStands(options, kinetic.factor(), data, notes);
        }
        return new UnitScale(units, kinetic, energyUnit, lengthUnit);
    }

    /** The choice, with what it leaves open taken from the other options and from the data. */
    private static UnitChoice completed(DefinePotential.Options options, DataUnits data) {
        String named = options.scales().units();
        UnitChoice units = named.isBlank() ? UnitChoice.of(options.units()) : UnitChoice.parse(named);
        if (options.source() instanceof DefinePotential.FromMaterial) {
            if (units.dimensionless() || units.isAngle()) {
                throw new InputException(
                        "A material cannot be dimensionless, nor have an angle as its coordinate. Choose Hartree, Rydberg or eV as the unit.");
            }
            units = units.orElse(Optional.of(PhysicalUnit.HARTREE), Optional.empty());
            return units.orElse(Optional.empty(), atomicLength(units).or(() -> Optional.of(PhysicalUnit.ANGSTROM)));
        }
        if (!options.scales().inertia().isBlank()) {
            units = units.orElse(Optional.empty(), Optional.of(PhysicalUnit.RADIAN));
        }
        // A heading alone does not make a problem physical, but it completes any other sign that the problem is.
        if (units.length().isPresent()
                || typed(options).inAmu()
                || !data.valueUnit().isBlank()
                || data.fromGridFile()) {
            units = units.orElse(data.energy(), Optional.empty());
        }
        return units.energy().isEmpty()
                ? units
                : units.orElse(
                        Optional.empty(),
                        atomicLength(units).or(() -> data.length().filter(unit -> unit != PhysicalUnit.DEGREE)));
    }

    private static Optional<PhysicalUnit> atomicLength(UnitChoice units) {
        return units.energy()
                .filter(unit -> unit == PhysicalUnit.HARTREE || unit == PhysicalUnit.RYDBERG)
                .map(unit -> PhysicalUnit.BOHR);
    }

    /** The label of the energies where no unit was chosen, so that a table's numbers are not converted. */
    private static String asItStands(DefinePotential.Options options, double kinetic, DataUnits data, Notes notes) {
        Optional<PhysicalUnit> length = data.length().filter(PhysicalUnit::isLength);
        boolean given = !options.kinetic().isBlank();
        if (length.isEmpty() && data.energy().isEmpty()) {
            return NONE;
        } else if (data.energy().isEmpty() && length.get() == PhysicalUnit.BOHR) {
            if (!given) {
                notes.warn("The data names no unit of energy, so V is taken in Rydberg (c = 1), with lengths in bohr."
                        + " If it is in another, give the unit of the values (--value-unit).");
            }
            return !given || kinetic == 1 ? "Rydberg" : kinetic == 0.5 ? "Hartree" : "unit of V";
        } else if (!given) {
            notes.warn("The table's header names units, but none were chosen: its numbers are taken as they stand, with"
                    + " c = " + NumberText.brief(kinetic)
                    + ". For an electron or a rotor, choose the units (--units).");
            return NONE;
        }
        return data.energy().map(PhysicalUnit::label).orElse("unit of V");
    }
}
