package org.adaptiveplanewave.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.NumberText;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as people type them. */
final class Choices {
    private Choices() {}

    /** A number or a constant formula. */
    static double number(String text) {
        double plain = NumberText.parse(text);
        try {
            return Double.isNaN(plain) ? ParsedFormula.evaluate(text, Map.of()) : plain;
        } catch (InputException e) {
            TypeConversionException refusal = new TypeConversionException(
                    NumberText.quote(text) + " is not a finite number. Write it like 0.5, 1e-6 or 1/3.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** The choice of this name, or the only one that starts so, whatever the letter case and hyphens. */
    static <E> E pick(String typed, String what, E[] choices, Function<E, String> name, boolean shortened) {
        String wanted = plain(typed);
        var found = Arrays.stream(choices)
                .filter(choice -> shortened
                        ? plain(name.apply(choice)).startsWith(wanted)
                        : plain(name.apply(choice)).equals(wanted))
                .toList();
        if (found.size() != 1 || wanted.isEmpty()) {
            throw new InputException("The " + what + " " + NumberText.quote(typed) + " is "
                    + (found.size() > 1 ? "ambiguous" : "unknown") + ". Choose one of "
                    + Arrays.stream(choices).map(name).collect(Collectors.joining(", ")) + ".");
        }
        return found.get(0);
    }

    /** The same among the constants of an enum, spelled in lower case with hyphens. */
    static <E extends Enum<E>> E pick(String typed, String what, E[] choices) {
        return pick(typed, what, choices, e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-'), true);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[-_,/\\s]", "")
                .replace('ö', 'o')
                .replace('å', 'a')
                .replaceFirst("^evnm$", "evnano");
    }
}
