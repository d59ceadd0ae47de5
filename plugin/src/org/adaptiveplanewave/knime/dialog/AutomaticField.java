package org.adaptiveplanewave.knime.dialog;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * A positive number that the node can also choose by itself. The dialog shows a group of two fields, which must be a
 * {@link Choice} named {@code choice} and a text named {@code number}. The settings hold one number, as for a {@link
 * NumberField}, with 0 for Automatic. So a flow variable works whichever way the switch was left.
 *
 * @param <G> the group. Each number has its own, because KNIME takes the titles from annotations.
 */
public abstract class AutomaticField<G extends NodeParameters> implements NodeParametersPersistor<G> {
    private final Constructor<G> group;
    private final Field choice;
    private final Field number;
    private final StoredNumber stored;

    /** For a setting that is an integer if {@code whole}, and else a double. */
    protected AutomaticField(Class<G> type, boolean whole) {
        try {
            group = type.getDeclaredConstructor();
            choice = type.getDeclaredField("choice");
            number = type.getDeclaredField("number");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        AccessibleObject.setAccessible(new AccessibleObject[] {group, choice, number}, true);
        Field field = number;
        stored = new StoredNumber(
                StoredNumber.fieldOf(getClass()).getName(), whole, text -> positive(text, field, whole));
    }

    private static double positive(String text, Field field, boolean whole) {
        double value = StoredNumber.read(text, field, whole);
        if (value <= 0) {
            throw new InputException("\"%s\" is %s. Type a positive number, or choose Automatic."
                    .formatted(field.getAnnotation(Widget.class).title(), text));
        }
        return value;
    }

    /** The number, or 0 for Automatic, as core takes it. Throws core's InputException. */
    public final double of(G fields) {
        return typed(fields).map(stored.reader()::applyAsDouble).orElse(0.0);
    }

    private Optional<String> typed(G fields) {
        try {
            return choice.get(fields) == Choice.MANUAL ? Optional.of((String) number.get(fields)) : Optional.empty();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public final G load(NodeSettingsRO settings) throws InvalidSettingsException {
        try {
            G fields = group.newInstance();
            if (stored.number(settings) != 0) {
                choice.set(fields, Choice.MANUAL);
                number.set(fields, stored.load(settings));
            }
            return fields;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public final void save(G fields, NodeSettingsWO settings) {
        typed(fields).ifPresentOrElse(text -> stored.save(text, settings), () -> stored.save(0, settings));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{stored.key()}};
    }
}
