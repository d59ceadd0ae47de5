package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;

/**
 * A parsed formula. Whatever is wrong with the text is an {@link InputException}.
 *
 * @param expression its meaning, in the variables x, y and z
 * @param highestVariable 1, 2 or 3 for the last axis that is named, even in 0*y or in a header V(x,y) =, and 0 if none is
 * @param constants the given constants that it uses, spelled as they were given
 * @param namesRadius whether it names the distance r, which does not count towards the highest variable
 * @param axisNames the names of all three axes: x, y and z, unless a header such as V(phi1, phi2) = gives others
 * @param meanings each name in the text, as it is spelled there, with the constant or variable that it stands for
 * @param doubts warnings about spellings that may have been meant otherwise
 */
public record ParsedFormula(
        Expr expression,
        int highestVariable,
        Set<String> constants,
        boolean namesRadius,
        List<String> axisNames,
        Map<String, String> meanings,
        List<String> doubts) {
    /** The names of the axes where no header gives others. */
    public static final List<String> CARTESIAN = NameResolver.VARIABLES;

    /** Operations once functions such as mod, which use an argument twice, are written out. */
    private static final int MOST_NODES = 5 * Limits.FORMULA_LENGTH;

    /** Reads a formula in three dimensions, or where only its names matter. */
    public static ParsedFormula parse(String text, Map<String, Double> constants) {
        return parse(text, constants, 3);
    }

    /**
     * Reads a formula in x, y, z, r, the variables of its header and these constants.
     *
     * @param dimension the number of coordinates in the distance r
     */
    public static ParsedFormula parse(String text, Map<String, Double> constants, int dimension) {
        return parse(text, constants, dimension, CARTESIAN);
    }

    /** Reads a formula, such as a right-hand side, that may also use the {@link #axisNames} of another. */
    public static ParsedFormula parse(
            String text, Map<String, Double> constants, int dimension, List<String> axisNames) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new InputException("The formula has " + text.length() + " characters, and the limit is "
                    + Limits.FORMULA_LENGTH + ". Shorten it, or give the function as a table.");
        }
        FormulaText source = new FormulaText(text);
        NameResolver names = new NameResolver(constants, new Radius(dimension));
        List<Token> all = Lexer.tokens(source);
        Variables variables = Variables.of(all, source, names, axisNames, dimension);
        List<Token> body = variables.body();
        if (body.size() == 1) {
            throw new InputException("The formula is empty. Type one, such as 10*cos(2*x).");
        }
        if (CARTESIAN.contains(all.get(0).text())
                && all.get(1).is("=")
                && names(body, all.get(0).text())) {
            throw source.error(all.get(1).start(), "A variable is on both sides of \"=\"", "Give only the right side.");
        }
        PastedText pasted = new PastedText(Lexer.plain(text));
        Expr expression = new Parser(new TokenCursor(source, body), names, pasted).parse();
        if (expression.size() > MOST_NODES) {
            throw new InputException("The formula needs more than the limit of " + MOST_NODES
                    + " operations. Nest fewer functions, or give the function as a table.");
        }
        Map<String, String> meanings = Collections.unmodifiableMap(names.meanings());
        pasted.checkEuler(constants.containsKey(NameResolver.EULER), NameResolver.EULER.equals(meanings.get("E")));
        List<String> doubts = new ArrayList<>(variables.doubts());
        doubts.addAll(pasted.doubts());
        return new ParsedFormula(
                expression,
                variables.highest(),
                meanings.values().stream().filter(constants::containsKey).collect(Collectors.toUnmodifiableSet()),
                names.isRadius(Radius.NAME) && names(body, Radius.NAME),
                variables.axisNames(),
                meanings,
                List.copyOf(doubts));
    }

    /** The finite value of a formula without variables, such as sqrt(3)/2. */
    public static double evaluate(String text, Map<String, Double> constants) {
        return parse(text, constants, 3, List.of()).number(text);
    }

    /** The same where no warning can be given, so that a doubtful spelling is refused. */
    public static double evaluateStrictly(String text, Map<String, Double> constants) {
        ParsedFormula formula = parse(text, constants, 3, List.of());
        if (!formula.doubts.isEmpty()) {
            throw new InputException(formula.doubts.get(0));
        }
        return formula.number(text);
    }

    /** A name as {@link #meanings} spells it: in its own letter case, with subscripts and italics made plain. */
    public static String spelling(String name) {
        return Lexer.spelling(name);
    }

    private double number(String text) {
        if (highestVariable > 0 || namesRadius) {
            String name =
                    namesRadius ? Radius.NAME : (axisNames.isEmpty() ? CARTESIAN : axisNames).get(highestVariable - 1);
            throw new InputException("\"" + text + "\" names the variable " + name
                    + ", but a number is needed here. Write it like 2*pi or sqrt(3)/2.");
        }
        double value = expression.offset();
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "\"" + text + "\" is undefined or not finite. Check its divisions, roots and logarithms.");
        }
        return value;
    }

    private static boolean names(List<Token> tokens, String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }
}
