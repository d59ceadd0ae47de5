package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.Token.Category;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names in a formula their meaning: a variable, a constant or a function. An unknown name is split into known
 * ones if there is just one way, as "xy" into x y. Otherwise it is refused, with the nearest known name.
 */
final class NameResolver {
    static final List<String> VARIABLES = List.of("x", "y", "z");
    static final Set<String> KEYWORDS = Set.of("and", "or", "not", "mod");

    /** Longer names are neither taken apart nor compared with known ones. */
    private static final int LONGEST = 16;

    private final Map<String, Double> constants = new TreeMap<>();
    private final Radius radius;

    NameResolver(Map<String, Double> given, Radius radius) {
        this.radius = radius;
        new TreeMap<>(given).forEach(this::define);
        constants.put("pi", Math.PI);
        constants.putIfAbsent("e", Math.E);
    }

    private void define(String typed, double value) {
        String name = Lexer.canonical(typed.strip());
        String start = "The constant \"" + typed + "\" ";
        if (!name.matches("[\\p{L}_][\\p{L}_0-9]*")) {
            throw new InputException(start + "has no valid name. Use letters, digits and _, with a letter first.");
        }
        if (VARIABLES.contains(name) || KEYWORDS.contains(name) || name.equals("pi") || isFunction(name)) {
            throw new InputException(start + "has a name that formulas already use. Choose another name.");
        }
        if (!Double.isFinite(value)) {
            throw new InputException(start + "is not finite. Give it a number.");
        }
        if (constants.put(name, value) != null) {
            throw new InputException(start + "is given twice, as letter case is ignored. Rename one of the two.");
        }
    }

    static boolean isFunction(String name) {
        return BuiltInFunctions.named(name) != null;
    }

    Radius radius() {
        return radius;
    }

    /** Whether the name stands for the distance from the origin, which a constant of that name prevents. */
    boolean isRadius(String name) {
        return name.equals(Radius.NAME) && !constants.containsKey(name);
    }

    /** The variable or constant of this name. */
    @Nullable
    Expr value(String name) {
        if (VARIABLES.contains(name)) {
            double[] slopes = new double[3];
            slopes[VARIABLES.indexOf(name)] = 1;
            return Expr.linear(0, slopes);
        }
        if (isRadius(name)) {
            return radius.distance();
        }
        Double value = constants.get(name);
        return value == null ? null : Expr.constant(value);
    }

    /** The tokens with every name a known one. */
    List<Token> resolve(List<Token> tokens, FormulaText source) {
        List<Token> resolved = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (isRadius(token.text()) && source.text().charAt(token.start()) == 'R') {
                throw source.error(
                        token.start(),
                        "Unknown name \"R\"",
                        "Write r for the distance from the origin, or define a constant, such as r0.");
            }
            if (token.kind() != Category.NAME || isFunction(token.text()) || value(token.text()) != null) {
                resolved.add(token);
                continue;
            }
            boolean called = tokens.get(i + 1).is("(");
            List<List<String>> readings = new ArrayList<>();
            if (token.text().length() <= LONGEST) {
                split(token.text(), List.of(), readings);
            }
            // Before a bracket, "cosx(" or "xx(" is more likely a mistyped function than a product.
            readings.removeIf(parts -> called && !isFunction(parts.get(parts.size() - 1)));
            if (readings.size() != 1) {
                String typed =
                        source.text().substring(token.start(), Math.min(token.end(), token.start() + 4 * LONGEST));
                throw readings.isEmpty()
                        ? source.error(
                                token.start(),
                                "Unknown " + (called ? "function" : "name") + " \"" + typed + "\"",
                                advice(token.text(), called))
                        : source.error(
                                token.start(), "The name \"" + typed + "\" is ambiguous", "Put * between its factors.");
            }
            readings.get(0)
                    .forEach(part -> resolved.add(new Token(Category.NAME, part, 0, token.start(), token.end())));
        }
        return resolved;
    }

    /** Collects the ways to read a name as several. "e", the distance r and repeats are left out: typos are full of them. */
    private void split(String rest, List<String> before, List<List<String>> readings) {
        if (rest.isEmpty()) {
            readings.add(before);
        }
        for (int end = 1; end <= rest.length(); end++) {
            String part = rest.substring(0, end);
            if (!part.equals("e")
                    && !isRadius(part)
                    && !before.contains(part)
                    && (isFunction(part) || value(part) != null)) {
                List<String> longer = new ArrayList<>(before);
                longer.add(part);
                split(rest.substring(end), longer, readings);
            }
        }
    }

    private String advice(String name, boolean called) {
        String factor = name.substring(0, name.length() - 1);
        if (!called && isRadius(name.substring(factor.length())) && value(factor) != null) {
            return "For a product with the distance, write " + factor + "*r.";
        }
        List<String> known = new ArrayList<>(constants.keySet());
        known.addAll(called ? 0 : known.size(), BuiltInFunctions.names());
        known.addAll(VARIABLES);
        String nearest = "";
        int least = name.length() > LONGEST ? 0 : Math.min(name.length(), name.length() < 5 ? 2 : 3);
        for (String candidate : known) {
            int distance = least == 0 ? 0 : distance(name, candidate);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        if (!nearest.isEmpty()) {
            return "Did you mean \"" + nearest + "\"?";
        }
        return called
                ? "The functions are " + String.join(", ", BuiltInFunctions.names()) + "."
                : "The variables are x, y, z and r; any other name must be defined as a constant.";
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
