package org.adaptiveplanewave.knime.potential;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** One named constant. Its value is text, which a flow variable of any simple type can override. */
final class Constant implements NodeParameters {
    @Widget(title = "Name", description = "A word, such as depth.")
    String name = "";

    @Widget(title = "Value", description = "A number, or a formula of the constants above it, such as pi/2.")
    String value = "";

    /** The constants as core reads them. Lines left empty are passed over. */
    static String join(Constant[] constants) {
        return Stream.of(constants)
                .filter(constant -> !(constant.name + constant.value).isBlank())
                .map(Constant::assignment)
                .collect(Collectors.joining("; "));
    }

    private String assignment() {
        if (name.isBlank() || value.isBlank()) {
            throw new InputException(
                    "Under \"Named constants\", the line with \"%s\" has no %s. Fill it in, or remove the line."
                            .formatted((name + value).strip(), name.isBlank() ? "name" : "value"));
        }
        return name + " = " + value;
    }
}
