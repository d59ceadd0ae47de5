package org.adaptiveplanewave.core.step;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.step.definition.NamedConstants;

/** A number as people type it into a field: 20, 1e-8, 0,5, or a constant formula such as 1/3 or 2*pi. */
public final class TypedNumber {
    /** The formula language reads an e that is no part of a number as Euler's: in a field it is a broken exponent. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=[\\d.])[eE][-+−–]?\\d");

    private static final Pattern LONE_E = Pattern.compile("(?i)(?<![a-z])e(?![a-z])");

    /** 100.000 is a hundred thousand to some, and a whole number has no use for decimals. */
    private static final Pattern POINT_GROUPS = Pattern.compile("\\s*[-+]?[1-9]\\d{0,2}(\\.\\d{3})+\\s*");

    private TypedNumber() {}

    /** The finite value of the text. A refusal begins with the field's title. */
    public static double real(String text, String title) {
        if (text.isBlank()) {
            throw new InputException("\"" + title + "\" is empty. Type a number.");
        } else if (LONE_E.matcher(EXPONENT.matcher(text).replaceAll("")).find()) {
            throw refusal(text, title, "whose exponent is incomplete. Type it like 1e-8, without spaces.");
        } else if (NamedConstants.hasGroupedDigits(text)) {
            throw grouped(text, title);
        }
        List<String> doubts;
        double value;
        try {
            value = NamedConstants.number(text, Map.of(), "it");
            doubts = ParsedFormula.parse(NamedConstants.withDecimalPoints(text), Map.of())
                    .doubts();
        } catch (InputException e) {
            throw new InputException(
                    message(text, title, "which is not a finite number. Type one such as 20, 0.5, 1e-8 or 1/3."), e);
        }
        if (!doubts.isEmpty()) {
            throw refusal(text, title, "which can be read in two ways. " + doubts.get(0));
        }
        return value;
    }

    /** The same, for a field that counts something. */
    public static int whole(String text, String title) {
        if (POINT_GROUPS.matcher(text).matches()) {
            throw grouped(text, title);
        }
        double value = real(text, title);
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw refusal(
                    text, title, "which is no whole number of at most 2e9. Type a whole number, such as 20 or 2e3.");
        }
        return (int) value;
    }

    private static InputException grouped(String text, String title) {
        return refusal(text, title, NamedConstants.GROUPED_DIGITS);
    }

    private static InputException refusal(String text, String title, String fault) {
        return new InputException(message(text, title, fault));
    }

    private static String message(String text, String title, String fault) {
        return "\"" + title + "\" holds " + NumberText.quote(text) + ", " + fault;
    }
}
