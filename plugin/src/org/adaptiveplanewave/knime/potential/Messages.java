package org.adaptiveplanewave.knime.potential;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.knime.ports.Plan;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** The messages that the dialog of Define Potential shows while the user types. */
final class Messages {
    private Messages() {}

    static final class FormulaReference implements ParameterReference<String> {}

    static final class ConstantsReference implements ParameterReference<Constant[]> {}

    static final class CrystalReference implements ParameterReference<Choices.Crystal> {}

    /** Says what is wrong with the formula. */
    static final class FormulaFault implements StateProvider<Optional<Message>> {
        private Supplier<String> formula = () -> "0";
        private Supplier<Constant[]> constants = () -> new Constant[0];

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            formula = dialog.computeFromValueSupplier(FormulaReference.class);
            constants = dialog.computeFromValueSupplier(ConstantsReference.class);
        }

        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            try {
                DefinePotential.Source source = new DefinePotential.FromFormula(formula.get());
                DefinePotential.dimension(
                        new DefinePotential.Options(
                                source, 0, "", "", Units.AUTOMATIC, 1, "", Constant.join(constants.get())),
                        Optional.empty(),
                        Plan.columns(input, DefinePotentialNodeFactory.CONSTANTS));
                return Optional.empty();
            } catch (InputException e) {
                // The lines after the first hold a caret, which needs a font of fixed width.
                String fault =
                        String.valueOf(e.getMessage()).lines().findFirst().orElse("");
                return Optional.of(new Message("The formula or a constant cannot be read", fault, MessageType.ERROR));
            }
        }
    }

    /** Shows the published parameters of the chosen material. */
    static final class MaterialValues implements StateProvider<Optional<Message>> {
        private Supplier<Choices.Crystal> crystal = () -> Choices.Crystal.SI;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            crystal = dialog.computeFromValueSupplier(CrystalReference.class);
        }

        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            String values = Material.valueOf(crystal.get().name()).parameters().stream()
                    .map(parameter -> parameter.name() + " = " + parameter.value())
                    .collect(Collectors.joining(", "));
            return Optional.of(new Message(
                    "Lattice constant in Å, form factors in Rydberg",
                    values + ". To change one, add a named constant of that name.",
                    MessageType.INFO));
        }
    }
}
