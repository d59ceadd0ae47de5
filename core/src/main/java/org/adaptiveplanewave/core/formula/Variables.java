package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.formula.Token.Category;

/**
 * The variables of a formula, as its header and its body name them.
 *
 * @param axisNames those of the three axes
 * @param highest the last axis that is named, from 1; 0 if none is
 * @param body the tokens after the header, with their names resolved
 * @param doubts where the header may not do what was meant
 */
record Variables(List<String> axisNames, int highest, List<Token> body, List<String> doubts) {
    /**
     * Reads the header, and resolves the names after it.
     *
     * @param inherited the names of the axes unless the header brings its own
     * @param dimension an axis beyond this counts only if the body uses it, or if it is listed as y or z
     */
    static Variables of(
            List<Token> tokens, FormulaText source, NameResolver names, List<String> inherited, int dimension) {
        Header header = Header.of(tokens);
        List<Token> rest = tokens.subList(header.length(), tokens.size());
        Set<String> spelled = rest.stream()
                .filter(token -> token.kind() == Category.NAME)
                .map(source::spelling)
                // In a stored V(x, A) = a*A*x, both letters are the constant a.
                .filter(name -> header.highestCartesian() == 0 || !name.equals(Lexer.canonical(name)))
                .collect(Collectors.toSet());
        List<String> fresh = header.newNames(source, name -> names.isTaken(name, spelled));
        List<String> axes = fresh.isEmpty() ? inherited : header.axisNames(fresh);
        names.nameAxes(axes);
        List<Token> body = names.resolve(rest, source);
        Set<String> used = body.stream().map(Token::text).collect(Collectors.toSet());
        int inBody = used.stream().mapToInt(names::axis).max().orElse(0);
        int highest = Math.max(inBody, header.highestCartesian());
        int listed = fresh.stream().mapToInt(names::axis).max().orElse(0);
        boolean fits = axes.containsAll(fresh) && Set.copyOf(fresh).size() == fresh.size();

        List<String> doubts = new ArrayList<>();
        if (fresh.stream().anyMatch(used::contains)) {
            if (!fits) {
                throw source.error(
                        header.names().get(0).start(),
                        "The header names more than three variables, or one twice,",
                        "Name each axis once, and define the other names as constants (--set).");
            }
            doubts.addAll(onNamedAxes(axes, used, header));
        } else if (!fresh.isEmpty() && (inBody > 0 || !fits)) {
            // V(x, t) = cos(x): the header is a mere title.
            if (listed > highest) {
                doubts.add("The header names " + String.join(", ", fresh) + ", which the formula does not use, so that"
                        + " adds no dimension. Remove it, or add the term 0*" + fresh.get(fresh.size() - 1) + ".");
            }
            return new Variables(inherited, highest, body, doubts);
        } else if (fresh.isEmpty() && highest == 0) {
            header.names().stream()
                    .filter(name -> !names.isRadius(name.text()))
                    .findFirst()
                    .ifPresent(name -> doubts.add("The header names " + source.spelling(name) + ", which is a constant"
                            + " and so no variable. Rename the variable, or remove the constant."));
        }
        return new Variables(axes, Math.max(highest, Math.min(listed, dimension)), body, doubts);
    }

    private static List<String> onNamedAxes(List<String> axes, Set<String> used, Header header) {
        List<String> doubts = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            String own = NameResolver.VARIABLES.get(axis);
            if (!axes.get(axis).equals(own) && used.contains(own)) {
                doubts.add(own + " and " + axes.get(axis) + " are read as the same axis. Use one name for it, or list"
                        + " both in the header.");
            }
        }
        if (header.highestCartesian() > header.names().size()) {
            doubts.add("z is always the third axis, so the problem has three dimensions. For two, rename z.");
        }
        if (axes.contains(Radius.NAME)) {
            doubts.add(
                    "r is read as a straight axis, since there are no polar coordinates. For those, write the formula"
                            + " in x and y, with the distance r and the angle atan2(y, x). Otherwise rename r.");
        }
        return doubts;
    }
}
