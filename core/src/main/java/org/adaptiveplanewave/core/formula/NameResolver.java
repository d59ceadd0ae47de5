package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.Token.Category;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names in a formula their meaning: a variable, a constant or a function. A name that is not defined in its
 * own letter case stands for the one that is defined in another. An unknown name is split into known ones if there is
 * just one way, as "xy" into x y. Otherwise it is refused.
 */
final class NameResolver {
    static final List<String> VARIABLES = List.of("x", "y", "z");
    static final Set<String> KEYWORDS = Set.of("and", "or", "not", "mod");
    static final String EULER = "e";

    /** The name as it was given, for each constant's plain spelling. */
    private final Map<String, String> constants = new TreeMap<>();

    private final Map<String, Expr> values = new HashMap<>();

    /** The defined names that differ only in letter case, under their name in lower case. */
    private final Map<String, List<String>> twins = new HashMap<>();

    private final Map<String, String> meanings = new LinkedHashMap<>();
    private final Radius radius;
    private List<String> axisNames = List.of();

    NameResolver(Map<String, Double> given, Radius radius) {
        this.radius = radius;
        new TreeMap<>(given).forEach(this::define);
        add("pi", Expr.constant(Math.PI));
        if (!values.containsKey(EULER)) {
            add(EULER, Expr.constant(Math.E));
        }
        VARIABLES.forEach(name -> add(name, coordinate(VARIABLES.indexOf(name))));
        // Not among the twins: a capital R never stands for the distance.
        values.putIfAbsent(Radius.NAME, radius.distance());
    }

    private void define(String typed, double value) {
        String name = Lexer.spelling(typed.strip());
        String start = "The constant \"" + typed + "\" ";
        if (!Lexer.canonical(name).matches("[\\p{L}_][\\p{L}_0-9]*")) {
            throw new InputException(start + "has no valid name. Use letters, digits and _, with a letter first.");
        }
        if (isReserved(Lexer.canonical(name))) {
            throw new InputException(start + "has a name that formulas already use. Choose another name.");
        }
        if (!Double.isFinite(value)) {
            throw new InputException(start + "is not finite. Give it a number.");
        }
        if (constants.put(name, typed) != null) {
            throw new InputException(start + "is given twice, in two spellings. Rename one of the two.");
        }
        add(name, Expr.constant(value));
    }

    private void add(String name, Expr value) {
        values.put(name, value);
        twins.computeIfAbsent(Lexer.canonical(name), lower -> new ArrayList<>()).add(name);
    }

    private static Expr coordinate(int axis) {
        double[] slopes = new double[3];
        slopes[axis] = 1;
        return Expr.linear(0, slopes);
    }

    /** Gives the three axes these names, beside x, y and z. A constant keeps its name. */
    void nameAxes(List<String> names) {
        axisNames = names;
        for (int axis = 0; axis < names.size(); axis++) {
            if (!VARIABLES.contains(names.get(axis)) && !constants.containsKey(names.get(axis))) {
                add(names.get(axis), coordinate(axis));
            }
        }
    }

    private static boolean isReserved(String lower) {
        return VARIABLES.contains(lower) || KEYWORDS.contains(lower) || lower.equals("pi") || isFunction(lower);
    }

    /**
     * Whether a header's name already has a meaning. A constant in another letter case claims it, unless the formula has
     * that constant in its own case too, as in V(q) = Q cos(q).
     */
    boolean isTaken(String name, Set<String> spelledInFormula) {
        String lower = Lexer.canonical(name);
        return isReserved(lower)
                || twins.getOrDefault(lower, List.of()).stream()
                        .anyMatch(twin -> twin.equals(name) || !spelledInFormula.contains(twin));
    }

    static boolean isFunction(String name) {
        return BuiltInFunctions.named(name) != null;
    }

    Radius radius() {
        return radius;
    }

    /** Whether the name stands for the distance from the origin, which a constant or an axis of that name prevents. */
    boolean isRadius(String name) {
        return name.equals(Radius.NAME) && !constants.containsKey(name) && !axisNames.contains(name);
    }

    /** The axis, from 1, that a defined name stands for; 0 for any other name. */
    int axis(String name) {
        return constants.containsKey(name) ? 0 : Math.max(VARIABLES.indexOf(name), axisNames.indexOf(name)) + 1;
    }

    /** The value of a name in a resolved token. */
    Expr value(String name) {
        return Objects.requireNonNull(values.get(name));
    }

    /** Each name that was resolved, as it is spelled, with the name that it stands for, as that was given. */
    Map<String, String> meanings() {
        return meanings;
    }

    /** The defined name that this spelling stands for. */
    private @Nullable String defined(String spelling) {
        if (values.containsKey(spelling)) {
            return spelling;
        }
        List<String> others = twins.getOrDefault(Lexer.canonical(spelling), List.of());
        return others.size() == 1 ? others.get(0) : null;
    }

    /** The tokens with every name a function in lower case, or a defined name. */
    List<Token> resolve(List<Token> tokens, FormulaText source) {
        List<Token> resolved = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() != Category.NAME) {
                resolved.add(token);
                continue;
            }
            boolean called = tokens.get(i + 1).is("(");
            List<List<String>> readings = readings(source.spelling(token), called);
            if (readings.size() != 1) {
                throw refusal(token, called, tokens, source);
            }
            for (String part : readings.get(0)) {
                String name = defined(part);
                if (name != null) {
                    meanings.put(part, constants.getOrDefault(name, name));
                }
                resolved.add(new Token(
                        Category.NAME, name == null ? Lexer.canonical(part) : name, 0, token.start(), token.end()));
            }
        }
        return resolved;
    }

    private List<List<String>> readings(String name, boolean called) {
        if (isFunction(Lexer.canonical(name)) || defined(name) != null) {
            return List.of(List.of(name));
        }
        List<List<String>> readings = new ArrayList<>();
        if (name.length() <= NameAdvice.LONGEST) {
            split(name, List.of(), readings);
        }
        // Before a bracket, "cosx(" or "xx(" is more likely a mistyped function than a product.
        readings.removeIf(parts -> called && !isFunction(Lexer.canonical(parts.get(parts.size() - 1))));
        return readings;
    }

    /** Collects the ways to read a name as several. "e", the distance r and repeats are left out: typos are full of them. */
    private void split(String rest, List<String> before, List<List<String>> readings) {
        if (rest.isEmpty()) {
            readings.add(before);
        }
        for (int end = 1; end <= rest.length(); end++) {
            String part = rest.substring(0, end);
            String name = identity(part);
            if (!name.equals(EULER)
                    && !isRadius(name)
                    && (isFunction(name) || values.containsKey(name))
                    && before.stream().map(this::identity).noneMatch(name::equals)) {
                List<String> longer = new ArrayList<>(before);
                longer.add(part);
                split(rest.substring(end), longer, readings);
            }
        }
    }

    /** What two spellings of one name have in common. */
    private String identity(String spelling) {
        String lower = Lexer.canonical(spelling);
        return isFunction(lower) ? lower : Objects.requireNonNullElse(defined(spelling), spelling);
    }

    private InputException refusal(Token token, boolean called, List<Token> tokens, FormulaText source) {
        String name = source.spelling(token);
        String typed = '"'
                + source.text().substring(token.start(), Math.min(token.end(), token.start() + 4 * NameAdvice.LONGEST))
                + '"';
        List<String> others = twins.getOrDefault(token.text(), List.of());
        if (!others.isEmpty() || !readings(name, called).isEmpty()) {
            return source.error(
                    token.start(),
                    "The name " + typed + " is ambiguous",
                    others.isEmpty() ? "Put * between its factors." : "Write " + String.join(" or ", others) + ".");
        }
        String factor = name.substring(0, name.length() - 1);
        String remedy;
        if (name.equals("R") && !axisNames.isEmpty()) {
            remedy = "Write r for the distance from the origin, or define R as a constant (--set).";
        } else if (!called && isRadius(name.substring(factor.length())) && defined(factor) != null) {
            remedy = "For a product with the distance, write " + factor + "*r.";
        } else {
            List<String> unknown = tokens.stream()
                    .filter(other -> other.kind() == Category.NAME)
                    .map(source::spelling)
                    .filter(other -> readings(other, false).isEmpty())
                    .toList();
            remedy = new NameAdvice(List.copyOf(constants.keySet()), axisNames, unknown)
                    .on(name, source.text().substring(token.start()), called);
        }
        return source.error(token.start(), "Unknown " + (called ? "function " : "name ") + typed, remedy);
    }
}
