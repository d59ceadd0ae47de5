package org.adaptiveplanewave.core.step.definition;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.problem.Parameter;
import org.adaptiveplanewave.core.table.Table;

/**
 * Warns where the named constants, or the texts that may use them, may not do what the user meant.
 *
 * @param formula that of V, if the user typed one
 * @param fields the other texts that may name constants, such as the cell
 * @param parameters those of the preset or material
 */
public record ConstantWarnings(
        Optional<String> formula,
        List<String> fields,
        List<Parameter> parameters,
        Map<String, String> assignments,
        Notes notes) {
    /** Adds the warnings for these values of all constants, of which the row came from the table. */
    public void check(Optional<Table> table, Map<String, Double> row, Map<String, Double> constants) {
        Map<String, Set<String>> definedAs = definitions(row, constants);
        Set<String> used =
                new TreeSet<>(BuiltInModels.values(parameters, Map.of()).keySet());
        Set<String> warnings = new LinkedHashSet<>();
        Reader reader = (place, text, known) -> {
            for (ParsedFormula read : NamedConstants.formulasIn(text, known)) {
                used.addAll(read.constants());
                Stream.concat(read.doubts().stream(), otherCases(read, definedAs))
                        .forEach(doubt -> warnings.add("In " + place + ": " + doubt));
            }
        };
        formula.ifPresent(text -> reader.read("the formula", text, constants));
        fields.forEach(text -> reader.read(NumberText.quote(text.strip()), text, constants));
        // An assignment sees the parameters, the row and the assignments before it.
        Map<String, Double> before = new HashMap<>(BuiltInModels.values(parameters, Map.of()));
        row.forEach((name, value) -> before.put(LetterCase.storedIn(constants, name), value));
        Set<String> overridden = row.keySet().stream()
                .map(name -> LetterCase.storedIn(constants, name))
                .collect(Collectors.toSet());
        assignments.forEach((name, text) -> {
            String stored = LetterCase.storedIn(constants, name);
            if (!overridden.contains(stored)) {
                reader.read("the constant " + NumberText.quote(name), text, before);
                before.put(stored, constants.getOrDefault(stored, 0.0));
            }
        });
        warnings.forEach(notes::warn);
        definedAs.values().stream()
                .filter(names -> names.size() > 1)
                .map(List::copyOf)
                .forEach(names -> notes.warn(NumberText.quote(names.get(1)) + " overrides "
                        + NumberText.quote(names.get(0)) + ", although their letter"
                        + " case differs. Spell them alike, or rename one if they are two constants."));
        warnOfUnused(table, row, name -> used.contains(LetterCase.storedIn(constants, name)), used);
    }

    private interface Reader {
        void read(String place, String text, Map<String, Double> known);
    }

    /** How each constant is spelled where it is defined, and then where it is overridden. */
    private Map<String, Set<String>> definitions(Map<String, Double> row, Map<String, Double> constants) {
        Map<String, Set<String>> spellings = new TreeMap<>();
        Stream.of(parameters.stream().map(Parameter::name), assignments.keySet().stream(), row.keySet().stream())
                .flatMap(names -> names)
                .forEach(name -> spellings
                        .computeIfAbsent(LetterCase.storedIn(constants, name), stored -> new LinkedHashSet<>())
                        .add(name));
        return spellings;
    }

    /** In A*cos(x/a) with only a defined, A is more likely forgotten than meant to be a. */
    private static Stream<String> otherCases(ParsedFormula read, Map<String, Set<String>> definedAs) {
        return read.meanings().entrySet().stream().flatMap(use -> {
            Set<String> defined = definedAs.getOrDefault(use.getValue(), Set.of());
            String typed = use.getKey();
            if (!read.constants().contains(use.getValue())
                    || defined.stream().map(ParsedFormula::spelling).anyMatch(typed::equals)) {
                return Stream.empty();
            }
            String remedy =
                    switch (typed) {
                        case "r" -> "For the distance from the origin, rename the constant, as to r0.";
                        case "e" -> "For Euler's number, write exp().";
                        default -> "Define " + typed + " too (--set), or spell them alike.";
                    };
            return defined.stream()
                    .limit(1)
                    .map(name -> typed + " is read as the constant " + name + ", whose letter case differs. " + remedy);
        });
    }

    /** A mistyped name would otherwise leave a sweep quietly at its defaults. */
    private void warnOfUnused(
            Optional<Table> table, Map<String, Double> row, Predicate<String> isUsed, Set<String> used) {
        String known = used.isEmpty() ? "The problem uses no constant" : "The problem uses " + String.join(", ", used);
        List<String> unused =
                table.map(given -> NamedConstants.unusedColumns(given, isUsed)).orElse(List.of());
        for (String column : unused) {
            notes.warn(
                    "Column " + NumberText.quote(column) + " of the table of constants does not change the potential. "
                            + known + ". Rename the column, or remove it.");
        }
        if (table.isPresent() && unused.isEmpty() && row.isEmpty()) {
            notes.warn(
                    "No column of the table of constants holds a number. Connect a table with one for each constant.");
        }
        for (String name : assignments.keySet()) {
            if (!parameters.isEmpty() && !isUsed.test(name)) {
                notes.warn("The constant " + NumberText.quote(name)
                        + " does not change the potential, whose parameters are " + BuiltInModels.names(parameters)
                        + ".");
            }
        }
    }
}
