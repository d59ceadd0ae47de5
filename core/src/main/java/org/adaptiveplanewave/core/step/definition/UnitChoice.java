package org.adaptiveplanewave.core.step.definition;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.problem.Units;

/**
 * The units that the user has chosen. Either may be left open.
 *
 * @param length a length, or the radian for an angle
 * @param dimensionless whether the energies were declared to have no unit, so that a table's heading gives them none
 */
public record UnitChoice(Optional<PhysicalUnit> energy, Optional<PhysicalUnit> length, boolean dimensionless) {
    /** One of the named systems. */
    public static UnitChoice of(Units system) {
        return new UnitChoice(
                PhysicalUnit.named(system.energyName()),
                PhysicalUnit.named(system.lengthName()),
                system == Units.DIMENSIONLESS);
    }

    /** Reads "kJ/mol,angle", one unit alone, or the start of a system's name, such as "ev-angstrom". */
    public static UnitChoice parse(String text) {
        UnitChoice choice = of(Units.AUTOMATIC);
        for (String part : text.split("[,;]")) {
            Optional<UnitChoice> more = choice.with(part.strip());
            if (more.isEmpty()) {
                return system(text)
                        .orElseThrow(
                                () -> new InputException("In the units (--units), " + NumberText.quote(part.strip())
                                        + " is unknown, or a second unit of its kind. Choose one of "
                                        + PhysicalUnit.list(PhysicalUnit.Measure.ENERGY)
                                        + " for energies, and after a comma one of "
                                        + PhysicalUnit.list(PhysicalUnit.Measure.LENGTH) + " or angle."));
            }
            choice = more.get();
        }
        return choice;
    }

    private Optional<UnitChoice> with(String name) {
        if (name.isEmpty()) {
            return Optional.of(this);
        } else if (name.equalsIgnoreCase("dimensionless") && energy.isEmpty()) {
            return Optional.of(new UnitChoice(energy, length, true));
        }
        Optional<PhysicalUnit> unit =
                name.equalsIgnoreCase("angle") ? Optional.of(PhysicalUnit.RADIAN) : PhysicalUnit.named(name);
        if (unit.isPresent() && unit.get().measure() == PhysicalUnit.Measure.ENERGY) {
            return energy.isEmpty() && !dimensionless
                    ? Optional.of(new UnitChoice(unit, length, false))
                    : Optional.empty();
        }
        return unit.filter(found -> length.isEmpty() && found != PhysicalUnit.DEGREE)
                .map(found -> new UnitChoice(energy, unit, dimensionless));
    }

    private static Optional<UnitChoice> system(String text) {
        String wanted = plain(text).replace('ö', 'o').replace('å', 'a').replaceFirst("^evnm$", "evnano");
        List<Units> found = Arrays.stream(Units.values())
                .filter(system -> plain(system.name()).startsWith(wanted))
                .toList();
        return found.size() == 1 ? Optional.of(of(found.get(0))) : Optional.empty();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[-_,/\\s]", "");
    }

    /** Whether the coordinates are angles, in radians. */
    public boolean isAngle() {
        return length.equals(Optional.of(PhysicalUnit.RADIAN));
    }

    /** The same, with these units where none was chosen. */
    public UnitChoice orElse(Optional<PhysicalUnit> otherEnergy, Optional<PhysicalUnit> otherLength) {
        return new UnitChoice(
                dimensionless ? energy : energy.or(() -> otherEnergy), length.or(() -> otherLength), dimensionless);
    }
}
