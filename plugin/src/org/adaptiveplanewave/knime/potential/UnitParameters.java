package org.adaptiveplanewave.knime.potential;

import java.util.EnumSet;
import java.util.Objects;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.knime.potential.Choices.EnergyUnit;
import org.adaptiveplanewave.knime.potential.Choices.LengthUnit;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ValueReference;

/** The two choices of units in Define Potential. */
final class UnitParameters implements NodeParameters {
    @Widget(
            title = "Unit of energy",
            description =
                    "That of all energies that you type and that come out. A table whose heading names another, such as <tt>V (kJ/mol)</tt>, is converted.")
    @ValueReference(Rules.EnergyReference.class)
    EnergyUnit energy = EnergyUnit.AUTOMATIC;

    @Widget(title = "Unit of length", description = "That of the coordinates and the cell.")
    @ValueReference(Rules.LengthReference.class)
    LengthUnit length = LengthUnit.AUTOMATIC;

    /** As core reads it. */
    String text() {
        return energy.text + "," + length.text;
    }

    /** Whether the choice gives a mass its meaning; {@link Rules.TakesMass} shows the field then. */
    boolean takeMass() {
        return length.isLength() || (energy.isPhysical() && length == LengthUnit.AUTOMATIC);
    }

    private static UnitParameters of(EnergyUnit energy, LengthUnit length) {
        UnitParameters units = new UnitParameters();
        units.energy = energy;
        units.length = length;
        return units;
    }

    private static UnitParameters of(Units system) {
        return switch (system) {
            case AUTOMATIC -> new UnitParameters();
            case DIMENSIONLESS -> of(EnergyUnit.DIMENSIONLESS, LengthUnit.AUTOMATIC);
            case HARTREE_BOHR -> of(EnergyUnit.HARTREE, LengthUnit.BOHR);
            case RYDBERG_BOHR -> of(EnergyUnit.RYDBERG, LengthUnit.BOHR);
            case EV_ANGSTROM -> of(EnergyUnit.EV, LengthUnit.ANGSTROM);
            case EV_NANOMETRE -> of(EnergyUnit.EV, LengthUnit.NANOMETRE);
        };
    }

    /**
     * Stores the two choices, and under "units" the system that they make up, which is all that format 1 has. A copy of
     * that tells whether a flow variable has changed it. If so it counts, and otherwise the two choices do.
     */
    static final class Stored implements NodeParametersPersistor<UnitParameters> {
        private static final String ENERGY = "energyUnit";
        private static final String LENGTH = "lengthUnit";
        private static final String SYSTEM = "units";
        private static final String COPY = "units_Internals";

        @Override
        public UnitParameters load(NodeSettingsRO settings) throws InvalidSettingsException {
            boolean asSaved = settings.containsKey(ENERGY)
                    && Objects.equals(settings.getString(SYSTEM, ""), settings.getString(COPY, ""));
            return asSaved
                    ? of(choice(settings, ENERGY, EnergyUnit.AUTOMATIC), choice(settings, LENGTH, LengthUnit.AUTOMATIC))
                    : of(choice(settings, SYSTEM, Units.AUTOMATIC));
        }

        private static <E extends Enum<E>> E choice(NodeSettingsRO settings, String key, E absent)
                throws InvalidSettingsException {
            String name = String.valueOf(settings.getString(key, absent.name()));
            try {
                return Enum.valueOf(absent.getDeclaringClass(), name);
            } catch (IllegalArgumentException unknown) {
                throw new InvalidSettingsException(
                        "The setting %s is \"%s\". Give its flow variable one of %s."
                                .formatted(key, name, EnumSet.allOf(absent.getDeclaringClass())),
                        unknown);
            }
        }

        @Override
        public void save(UnitParameters units, NodeSettingsWO settings) {
            Units system = Stream.of(Units.values())
                    .filter(named -> of(named).text().equals(units.text()))
                    .findFirst()
                    .orElse(Units.AUTOMATIC);
            settings.addString(ENERGY, units.energy.name());
            settings.addString(LENGTH, units.length.name());
            settings.addString(SYSTEM, system.name());
            settings.addString(COPY, system.name());
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{ENERGY}, {LENGTH}, {SYSTEM}};
        }
    }
}
