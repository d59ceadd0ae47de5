package org.adaptiveplanewave.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.problem.Material;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as people type them. The type of an option's field says how. */
final class OptionValues {
    /** Text that may not be empty: that is more likely an unset shell variable than a wish for the default. */
    static final class NotBlank implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (text.isBlank()) {
                throw new TypeConversionException("it is empty. Give a value, or leave the option out.");
            }
            return text;
        }
    }

    private OptionValues() {}

    /** Teaches a command to read its real numbers as formulas, and its enums by their {@link #name}. */
    static void register(CommandLine command) {
        command.registerConverter(double.class, OptionValues::number)
                .registerConverter(Double.class, OptionValues::number);
        for (OptionSpec option : command.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                registerChoice(command, option.type());
            }
        }
    }

    private static <E> void registerChoice(CommandLine command, Class<E> type) {
        command.registerConverter(type, typed -> choice(typed, List.of(type.getEnumConstants())));
    }

    /** A number or a constant formula. */
    private static double number(String text) {
        double plain = NumberText.parse(text);
        try {
            return Double.isNaN(plain) ? ParsedFormula.evaluateStrictly(text, Map.of()) : plain;
        } catch (InputException e) {
            TypeConversionException refusal = new TypeConversionException(
                    NumberText.quote(text) + " is not a finite number. Write it like 0.5, 1e-6 or 1/3.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** How an enum's constant is spelled: a material by its formula, and all else in lower case with hyphens. */
    static String name(Object choice) {
        return choice instanceof Material material
                ? material.label()
                : ((Enum<?>) choice).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The only choice whose name starts so, whatever the letter case and hyphens. A material is not shortened. */
    private static <E> E choice(String typed, List<E> choices) {
        String wanted = plain(typed);
        List<E> found = choices.stream()
                .filter(choice -> choice instanceof Material
                        ? plain(name(choice)).equals(wanted)
                        : plain(name(choice)).startsWith(wanted))
                .toList();
        if (found.size() != 1 || wanted.isEmpty()) {
            throw new TypeConversionException(NumberText.quote(typed) + " is "
                    + (found.size() > 1 ? "ambiguous" : "unknown") + ". Choose one of "
                    + choices.stream().map(OptionValues::name).collect(Collectors.joining(", ")) + ".");
        }
        return found.get(0);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[-_,/\\s]", "")
                .replace('ö', 'o')
                .replace('å', 'a');
    }
}
