package org.adaptiveplanewave.core.step;

import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.definition.NamedConstants;

/**
 * The units of a problem, its factor c, and the factors that bring a table's numbers into those units.
 *
 * @param length the factor on a table's coordinates
 * @param energy the factor on a table's values
 */
record UnitScale(Units units, double kinetic, String energyUnit, String lengthUnit, double length, double energy) {

    /** From the options and from the units that a table's headings name. */
    static UnitScale of(
            DefinePotential.Options options,
            Map<String, Double> constants,
            Optional<PhysicalUnit> dataLength,
            Optional<PhysicalUnit> dataEnergy,
            Notes notes) {
        Units units = options.units();
        if (options.source() instanceof DefinePotential.FromMaterial) {
            if (units == Units.DIMENSIONLESS) {
                throw new InputException(
                        "A material cannot be dimensionless. Choose Hartree, Rydberg or eV as the unit.");
            }
            units = units == Units.AUTOMATIC ? Units.HARTREE_BOHR : units;
        }
        boolean given = !options.kinetic().isBlank();
        double kinetic = given
                ? NamedConstants.number(options.kinetic(), constants, "the kinetic factor c")
                : units.kinetic() / options.effectiveMass();
        if (units.isPhysical()) {
            if (Math.abs(kinetic / units.kinetic() - 1) > 1e-4 && given) {
                notes.warn("Energies are in " + units.energyName() + " and lengths in " + units.lengthName()
                        + ", so c = "
                        + NumberText.brief(kinetic) + " means a particle of "
                        + NumberText.brief(units.kinetic() / kinetic)
                        + " electron masses. To change the unit of energy, set the units and not c.");
            }
            return new UnitScale(
                    units,
                    kinetic,
                    units.energyName(),
                    units.lengthName(),
                    factor(dataLength, units.bohr(), units.lengthName(), notes),
                    factor(dataEnergy, units.hartree(), units.energyName(), notes));
        }
        if (units == Units.DIMENSIONLESS || (dataLength.isEmpty() && dataEnergy.isEmpty())) {
            return new UnitScale(units, kinetic, units.energyName(), units.lengthName(), 1, 1);
        }
        String energyUnit = dataEnergy.map(PhysicalUnit::label).orElse("unit of V");
        if (dataEnergy.isEmpty() && dataLength.get() == PhysicalUnit.BOHR) {
            double electron = kinetic * options.effectiveMass();
            energyUnit = electron == 0.5 ? "Hartree" : electron == 1 ? "Rydberg" : energyUnit;
            if (!given) {
                notes.warn("The data names no unit of energy, so V is taken in Rydberg (c = 1), with lengths in bohr."
                        + " If it is in another unit, choose the units; c = 0.5 means Hartree.");
            }
        } else if (!given) {
            energyUnit = units.energyName();
            notes.warn("The table's header names units, but none were chosen: its numbers are taken as they stand, with"
                    + " c = " + NumberText.brief(kinetic) + ". For an electron, choose the units.");
        }
        return new UnitScale(
                units, kinetic, energyUnit, dataLength.map(PhysicalUnit::label).orElse(units.lengthName()), 1, 1);
    }

    private static double factor(Optional<PhysicalUnit> from, double atomicUnit, String to, Notes notes) {
        double factor = from.map(unit -> atomicUnit / unit.atomicUnit()).orElse(1.0);
        if (factor != 1) {
            notes.report("Converted the data from " + from.orElseThrow().label() + " to " + to + ".");
        }
        return factor;
    }
}
