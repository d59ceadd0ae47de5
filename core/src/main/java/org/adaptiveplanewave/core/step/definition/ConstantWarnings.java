package org.adaptiveplanewave.core.step.definition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.problem.Parameter;
import org.adaptiveplanewave.core.table.Table;

/**
 * Warns where the named constants may not do what the user meant.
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
        warnOfUnused(table, row, constants);
        warnOfHiddenRadius(constants);
    }

    /** In if(r &lt; R, ...) the constant R takes the place of the distance too. */
    private void warnOfHiddenRadius(Map<String, Double> constants) {
        if (formula.isPresent()
                && constants.containsKey("r")
                && List.of(formula.get().split("[^\\p{L}_\\d]+")).containsAll(List.of("r", "R"))) {
            notes.warn("The formula has both r and R. Letter case is ignored, so both stand for the constant."
                    + " For r to be the distance from the origin, rename the constant, as to r0.");
        }
    }

    /** A mistyped name would otherwise leave a sweep quietly at its defaults. */
    private void warnOfUnused(Optional<Table> table, Map<String, Double> row, Map<String, Double> constants) {
        Set<String> used =
                new TreeSet<>(BuiltInModels.values(parameters, Map.of()).keySet());
        if (formula.isPresent()) {
            used.addAll(ParsedFormula.parse(formula.get(), constants).constants());
        }
        Stream.concat(
                        fields.stream(),
                        assignments.entrySet().stream()
                                .filter(set -> !row.containsKey(set.getKey()))
                                .map(Map.Entry::getValue))
                .forEach(text -> used.addAll(NamedConstants.usedIn(text, constants)));
        String known = used.isEmpty() ? "The problem uses no constant" : "The problem uses " + String.join(", ", used);
        List<String> unused =
                table.map(given -> NamedConstants.unusedColumns(given, used)).orElse(List.of());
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
            if (!parameters.isEmpty() && !used.contains(name)) {
                notes.warn("The constant " + NumberText.quote(name)
                        + " does not change the potential, whose parameters are " + BuiltInModels.names(parameters)
                        + ".");
            }
        }
    }
}
