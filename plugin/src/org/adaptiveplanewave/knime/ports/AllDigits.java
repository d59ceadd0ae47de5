package org.adaptiveplanewave.knime.ports;

import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;

/**
 * Shows a number with just the digits that give it back exactly. KNIME's default shows three decimals, which makes an
 * eigenvalue and its bounds look alike, and its own number format has no powers of ten.
 *
 * <p>Saved tables name this class, so it keeps its name and package.
 */
public record AllDigits() implements ValueFormatModel {
    /** The number as people write it: 5, 0.25 or 1e-8. */
    public static String of(double number) {
        return Double.toString(number).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    @Override
    public String getPlaintext(DataValue value) {
        return value instanceof DoubleValue number ? of(number.getDoubleValue()) : "";
    }

    /** A narrow column cuts off the last digits, but never the power of ten. */
    @Override
    public String getHTML(DataValue value) {
        String text = getPlaintext(value);
        int power = text.contains("e") ? text.indexOf('e') : text.length();
        return """
                <span title="%s" style="display:grid;grid-template-columns:minmax(0,max-content) max-content">\
                <span style="overflow:hidden;text-overflow:ellipsis">%s</span>%s</span>""".formatted(text, text.substring(0, power), text.substring(power));
    }

    /** Named in plugin.xml. */
    public static final class Factory implements ValueFormatModelFactory<AllDigits> {
        @Override
        public String getDescription() {
            return "All digits";
        }

        @Override
        public AllDigits getFormatter(ConfigRO settings) {
            return new AllDigits();
        }

        @Override
        public Class<AllDigits> getFormatterClass() {
            return AllDigits.class;
        }
    }
}
