package org.adaptiveplanewave.core.step.definition;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.formula.ParsedFormula;

/**
 * Decides where letter case tells constants apart. Elsewhere a name is stored in lower case, on which the fingerprints of
 * saved problems rest, and a column or an assignment overrides a name in any case.
 *
 * @param distinguished the names, in lower case, that have twins in another
 */
record LetterCase(Set<String> distinguished) {
    /**
     * Twins are two assignments, or two columns, or an assignment and a column that are both used. A constant also has a
     * twin in a formula that uses both it and a variable, the distance r or Euler's e, as if(r &lt; R, 1, 0) does.
     */
    static LetterCase of(Map<String, String> assignments, Set<String> columns, List<String> texts) {
        Set<String> distinguished = twins(assignments.keySet());
        distinguished.addAll(twins(columns));
        Map<String, Double> anyValues = new HashMap<>();
        Stream.concat(assignments.keySet().stream(), columns.stream()).forEach(name -> anyValues.put(name, Math.E));
        Set<String> used = new HashSet<>();
        for (String text :
                Stream.concat(texts.stream(), assignments.values().stream()).toList()) {
            for (ParsedFormula formula : NamedConstants.formulasIn(text, anyValues)) {
                used.addAll(formula.constants());
                distinguished.addAll(twins(formula.meanings().values()));
            }
        }
        distinguished.addAll(twins(used));
        return new LetterCase(distinguished);
    }

    private static Set<String> twins(Collection<String> names) {
        Set<String> seen = new HashSet<>();
        Set<String> twins = new HashSet<>();
        for (String name : new HashSet<>(names)) {
            if (!seen.add(lower(name))) {
                twins.add(lower(name));
            }
        }
        return twins;
    }

    /** The name under which a problem holds this constant. */
    String stored(String typed) {
        return distinguished.contains(lower(typed)) ? typed : lower(typed);
    }

    /** The same, once the constants are known. */
    static String storedIn(Map<String, Double> constants, String typed) {
        return constants.containsKey(typed) ? typed : lower(typed);
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
