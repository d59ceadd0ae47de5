package org.adaptiveplanewave.knime.dialog;

import java.lang.reflect.Field;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.step.TypedNumber;
import org.adaptiveplanewave.knime.ports.AllDigits;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;

/**
 * A number that the dialog shows as text and the settings hold as a number, so that a flow variable can set it.
 *
 * <p>A text that the number alone would not give back, such as 1/3 or a mistake, is stored beside it under a second
 * key. It is shown for as long as it still stands for the stored number, which a flow variable may have replaced.
 *
 * @param key the settings key
 * @param whole whether the setting is an integer rather than a double
 * @param reader gives the value of a text, or refuses it with core's InputException
 */
record StoredNumber(String key, boolean whole, ToDoubleFunction<String> reader) {
    /** KNIME offers no flow variable for a key that ends like this. */
    private static final String TYPED = "_typed_Internals";

    /** Finds the field of a dialog that names this persistor, which must be nested in the dialog's class. */
    static Field fieldOf(Class<?> persistor) {
        return Stream.of(persistor.getEnclosingClass().getDeclaredFields())
                .filter(field -> field.isAnnotationPresent(Persistor.class))
                .filter(field -> field.getAnnotation(Persistor.class).value() == persistor)
                .findFirst()
                .orElseThrow();
    }

    /** The value of what is typed in a field. A refusal names the field by its title. */
    static double read(String text, Field field, boolean whole) {
        String title = field.getAnnotation(Widget.class).title();
        return whole ? TypedNumber.whole(text, title) : TypedNumber.real(text, title);
    }

    double number(NodeSettingsRO settings) throws InvalidSettingsException {
        return whole ? settings.getInt(key) : settings.getDouble(key);
    }

    String load(NodeSettingsRO settings) throws InvalidSettingsException {
        double stored = number(settings);
        String typed = settings.getString(key + TYPED, AllDigits.of(stored));
        return Double.compare(toStore(typed), stored) == 0 ? typed : AllDigits.of(stored);
    }

    void save(double number, NodeSettingsWO settings) {
        if (whole) {
            settings.addInt(key, (int) number);
        } else {
            settings.addDouble(key, number);
        }
    }

    void save(String text, NodeSettingsWO settings) {
        double number = toStore(text);
        save(number, settings);
        if (!text.equals(AllDigits.of(number))) {
            settings.addString(key + TYPED, text);
        }
    }

    /** Saving cannot refuse. So a mistake gets a value that no option takes, and the dialog's check refuses its text. */
    private double toStore(String text) {
        try {
            return reader.applyAsDouble(text);
        } catch (InputException mistake) {
            return whole ? Integer.MIN_VALUE : Double.NaN;
        }
    }
}
