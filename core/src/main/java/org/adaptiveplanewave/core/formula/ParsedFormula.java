package org.adaptiveplanewave.core.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.Token.Category;

/**
 * A parsed formula. Whatever is wrong with the text is an {@link InputException}.
 *
 * @param expression its meaning, in the variables x, y and z
 * @param highestVariable 1, 2 or 3 if x, y or z is the last variable named, even in 0*y or in a
 *     leading V(x,y) =, and 0 if none is
 * @param constants the given constants that it uses, spelled as they were given
 * @param namesRadius whether it names the distance r, which does not count towards the highest variable
 */
public record ParsedFormula(Expr expression, int highestVariable, Set<String> constants, boolean namesRadius) {
    /** Operations once functions such as mod, which use an argument twice, are written out. */
    private static final int MOST_NODES = 5 * Limits.FORMULA_LENGTH;

    /** Reads a formula in three dimensions, or where only its names matter. */
    public static ParsedFormula parse(String text, Map<String, Double> constants) {
        return parse(text, constants, 3);
    }

    /**
     * Reads a formula in x, y, z, r and these constants, whose letter case is ignored.
     *
     * @param dimension the number of coordinates in the distance r
     */
    public static ParsedFormula parse(String text, Map<String, Double> constants, int dimension) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new InputException("The formula has " + text.length() + " characters, and the limit is "
                    + Limits.FORMULA_LENGTH + ". Shorten it, or give the function as a table.");
        }
        FormulaText source = new FormulaText(text);
        NameResolver names = new NameResolver(constants, new Radius(dimension));
        List<Token> all = Lexer.tokens(source);
        int head = headLength(all);
        if (all.size() == head + 1) {
            throw new InputException("The formula is empty. Type one, such as 10*cos(2*x).");
        }
        List<Token> body = names.resolve(all.subList(head, all.size()), source);
        if (head == 2
                && NameResolver.VARIABLES.contains(all.get(0).text())
                && names(body, all.get(0).text())) {
            throw source.error(all.get(1).start(), "A variable is on both sides of \"=\"", "Give only the right side.");
        }
        Expr expression = new Parser(new TokenCursor(source, body), names).parse();
        if (expression.size() > MOST_NODES) {
            throw new InputException("The formula needs more than the limit of " + MOST_NODES
                    + " operations. Nest fewer functions, or give the function as a table.");
        }
        Set<String> used = constants.keySet().stream()
                .filter(name -> names(body, Lexer.canonical(name.strip())))
                .collect(Collectors.toUnmodifiableSet());
        int highest = Math.max(highest(body), highest(all.subList(Math.min(1, head), head)));
        return new ParsedFormula(expression, highest, used, names.isRadius(Radius.NAME) && names(body, Radius.NAME));
    }

    /** The finite value of a formula without variables, such as sqrt(3)/2. */
    public static double evaluate(String text, Map<String, Double> constants) {
        ParsedFormula formula = parse(text, constants);
        if (formula.highestVariable > 0 || formula.namesRadius) {
            String name = formula.namesRadius ? Radius.NAME : NameResolver.VARIABLES.get(formula.highestVariable - 1);
            throw new InputException("\"" + text + "\" names the variable " + name
                    + ", but a number is needed here. Write it like 2*pi or sqrt(3)/2.");
        }
        double value = formula.expression.offset();
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "\"" + text + "\" is undefined or not finite. Check its divisions, roots and logarithms.");
        }
        return value;
    }

    /** The number of tokens in a leading "=", "V =" or "V(x, y) =". */
    private static int headLength(List<Token> tokens) {
        int at = 0;
        if (tokens.get(0).kind() == Category.NAME
                && !NameResolver.isFunction(tokens.get(0).text())) {
            at++;
            if (tokens.get(at).is("(")) {
                do {
                    at++;
                } while (tokens.get(at).kind() == Category.NAME
                        || tokens.get(at).is(","));
                if (!tokens.get(at++).is(")")) {
                    return 0;
                }
            }
        }
        return tokens.get(at).is("=") ? at + 1 : 0;
    }

    private static boolean names(List<Token> tokens, String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }

    private static int highest(List<Token> tokens) {
        return tokens.stream()
                .mapToInt(t -> NameResolver.VARIABLES.indexOf(t.text()) + 1)
                .max()
                .orElse(0);
    }
}
