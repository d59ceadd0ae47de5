package org.adaptiveplanewave.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The text of --help. It lists the choices of an option from its enum, so that no description repeats them. */
final class UsageHelp extends Help {
    UsageHelp(CommandSpec command, ColorScheme colours) {
        super(command, colours);
    }

    @Override
    public IOptionRenderer createDefaultOptionRenderer() {
        IOptionRenderer plain = super.createDefaultOptionRenderer();
        return (option, labels, colours) ->
                plain.render(option.type().isEnum() ? withChoices(option) : option, labels, colours);
    }

    private static OptionSpec withChoices(OptionSpec option) {
        String choices = Stream.of(option.type().getEnumConstants())
                .map(choice ->
                        OptionValues.name(choice) + (choice.equals(option.initialValue()) ? " (the default)" : ""))
                .collect(Collectors.joining(", "));
        return option.toBuilder()
                .description(String.join(" ", option.description()) + " One of " + choices + ".")
                .build();
    }
}
