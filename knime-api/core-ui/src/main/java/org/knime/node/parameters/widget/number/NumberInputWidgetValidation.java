package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
    abstract class MinValidation {
        public static final class IsNonNegativeValidation extends MinValidation {}

        public static final class IsPositiveIntegerValidation extends MinValidation {}

        public static final class IsPositiveDoubleValidation extends MinValidation {}
    }
}
