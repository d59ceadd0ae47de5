package org.adaptiveplanewave.cli;

import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Rules on which options go together. Each is written on the option's own field, beside its {@code @Option}, and the
 * refusal is made from the flags that it finds there.
 */
final class OptionRules {
    /** Marks the options that state V, of which exactly one must be given. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface StatesPotential {}

    /** Marks an option that would do nothing without another, and is refused so that the user notices. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface OnlyWith {
        /** The flags of the other options, of which one will do. */
        String[] value();
    }

    private OptionRules() {}

    /** Refuses a parsed command that breaks a rule. */
    static void check(CommandSpec command) {
        List<OptionSpec> sources = command.options().stream()
                .filter(option -> rule(option, StatesPotential.class).isPresent())
                .toList();
        long given = sources.stream().filter(OptionRules::isSet).count();
        if (given != 1) {
            throw new InputException(
                    (given == 0 ? "The potential is missing." : "The potential is given more than once.")
                            + " Give exactly one of "
                            + sources.stream().map(OptionSpec::longestName).collect(Collectors.joining(", ")) + ".");
        }
        for (OptionSpec option : command.options()) {
            List<String> needed = rule(option, OnlyWith.class)
                    .map(rule -> List.of(rule.value()))
                    .orElse(List.of());
            if (!needed.isEmpty()
                    && isSet(option)
                    && needed.stream().map(command::findOption).noneMatch(OptionRules::isSet)) {
                throw new InputException(option.longestName() + " works only together with "
                        + String.join(" or ", needed) + ". Add that, or leave " + option.longestName() + " out.");
            }
        }
    }

    /** Spelling out a default asks for nothing, so it breaks no rule. */
    private static boolean isSet(OptionSpec option) {
        return !Objects.equals(option.getValue(), option.initialValue());
    }

    private static <A extends Annotation> Optional<A> rule(OptionSpec option, Class<A> kind) {
        return option.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(kind))
                : Optional.empty();
    }
}
