package org.adaptiveplanewave.knime.dialog;

import java.lang.reflect.Field;
import org.adaptiveplanewave.knime.ports.AllDigits;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation;

/**
 * A dialog's field for a number. KNIME's own number widget clears itself at the "e" of 1e-8 and changes small values
 * when it is visited, so every number is typed into a text field. Declare one like this:
 *
 * <pre>{@code
 * @Widget(title = "Tolerance", description = "...")
 * @TextInputWidget(patternValidation = NumberField.Hint.class)
 * @Persistor(Tolerance.class)
 * String tolerance = "1e-6";
 *
 * static final class Tolerance extends NumberField.Real {}
 * }</pre>
 *
 * <p>{@code new Tolerance().of(tolerance)} is then its value. KNIME tells a persistor nothing of its field, which is
 * why each field has a class of its own: by that class the field is found, and with it the key and the title.
 */
public abstract class NumberField implements NodeParametersPersistor<String> {
    final StoredNumber stored;

    private NumberField(boolean whole) {
        Field field = StoredNumber.fieldOf(getClass());
        stored = new StoredNumber(field.getName(), whole, text -> StoredNumber.read(text, field, whole));
    }

    /** The text with which a field shows a number. */
    public static String text(double number) {
        return AllDigits.of(number);
    }

    @Override
    public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
        return stored.load(settings);
    }

    @Override
    public final void save(String text, NodeSettingsWO settings) {
        stored.save(text, settings);
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{stored.key()}};
    }

    /** A field that is stored as a double. */
    public abstract static class Real extends NumberField {
        protected Real() {
            super(false);
        }

        /** The value of the field's text. Throws core's InputException. */
        public final double of(String text) {
            return stored.reader().applyAsDouble(text);
        }
    }

    /** A field that is stored as an integer. */
    public abstract static class Whole extends NumberField {
        protected Whole() {
            super(true);
        }

        /** The value of the field's text. Throws core's InputException. */
        public final int of(String text) {
            return (int) stored.reader().applyAsDouble(text);
        }
    }

    /** Shown under a field as soon as it plainly holds no number. The full check comes when the dialog is applied. */
    public static final class Hint extends TextInputWidgetValidation.PatternValidation {
        @Override
        protected String getPattern() {
            return "(?!.*\\d[eE][-+]?\\s*$).*(\\d|[pP][iI]|[π½⅓⅔¼¾⅕⅙⅛]).*";
        }

        @Override
        public String getErrorMessage() {
            return "Type a number, such as 20, 0.5, 1e-8 or 1/3.";
        }
    }
}
