package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.adaptiveplanewave.core.formula.Token.Category;

/**
 * What stands before the formula proper: "=", "V =" or "V(phi1, phi2) =". The names in its brackets are the variables,
 * in the order of the axes, but x, y and z keep their own axes. A constant there, as in V(x, a), takes no axis.
 *
 * @param length the number of its tokens; 0 if there is none
 * @param names those in the brackets
 */
record Header(int length, List<Token> names) {
    static Header of(List<Token> tokens) {
        Header none = new Header(0, List.of());
        List<Token> names = new ArrayList<>();
        int at = 0;
        if (tokens.get(0).kind() == Category.NAME
                && !NameResolver.isFunction(tokens.get(0).text())) {
            at++;
            if (tokens.get(at).is("(")) {
                for (at++; !tokens.get(at).is(")"); at++) {
                    if (tokens.get(at).kind() == Category.NAME) {
                        names.add(tokens.get(at));
                    } else if (!tokens.get(at).is(",") && !tokens.get(at).is(";")) {
                        return none;
                    }
                }
                at++;
            }
        }
        return tokens.get(at).is("=") ? new Header(at + 1, names) : none;
    }

    /** 1, 2 or 3 if x, y or z is the last of them that it lists, and 0 if it lists none. */
    int highestCartesian() {
        return names.stream()
                .mapToInt(name -> NameResolver.VARIABLES.indexOf(name.text()) + 1)
                .max()
                .orElse(0);
    }

    /** The names that it brings in, as they are spelled. An r among x, y and z, or alone, stays the distance. */
    List<String> newNames(FormulaText source, Predicate<String> isTaken) {
        List<String> fresh =
                names.stream().map(source::spelling).filter(isTaken.negate()).toList();
        return fresh.equals(List.of(Radius.NAME)) ? List.of() : fresh;
    }

    /** The name of each of the three axes, as far as the new names find room. */
    List<String> axisNames(List<String> newNames) {
        List<String> axes = new ArrayList<>();
        int next = 0;
        for (String own : NameResolver.VARIABLES) {
            boolean listed = names.stream().anyMatch(name -> name.is(own));
            axes.add(listed || next == newNames.size() ? own : newNames.get(next++));
        }
        return List.copyOf(axes);
    }
}
