package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Parses what binds more loosely than a sum: c ? a : b, "or", "and", "not" and comparisons. A condition is 1 or 0. */
final class ConditionParser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "=", "!=");

    private final TokenCursor in;
    private final Supplier<Expr> sum;
    private final Set<Expr> conditions = Collections.newSetFromMap(new IdentityHashMap<>());

    ConditionParser(TokenCursor in, Supplier<Expr> sum) {
        this.in = in;
        this.sum = sum;
    }

    /** Whether this very expression was read as a comparison, or as logic on such. */
    boolean isCondition(Expr e) {
        return conditions.contains(e);
    }

    Expr choice() {
        Expr condition = logic(true);
        if (!in.accept("?")) {
            return condition;
        }
        Expr then = in.nested(this::choice);
        if (!in.accept(":")) {
            throw in.error(in.peek(), "A \":\" is missing", "Write condition ? a : b, or if(condition, a, b).");
        }
        return Expr.of(Op.IF, condition, then, in.nested(this::choice));
    }

    /**
     * A run of "or", or of "and". It becomes nested ifs, so that the right side may be undefined where the left
     * decides.
     */
    private Expr logic(boolean or) {
        List<Expr> parts = new ArrayList<>(List.of(or ? logic(false) : negation()));
        while (or ? in.peek().is("or") || in.atDoubleBar() : in.peek().is("and")) {
            Token word = in.take();
            if (word.is("|")) {
                in.take();
            }
            requireCondition(parts.get(0), word);
            parts.add(requireCondition(or ? logic(false) : negation(), word));
        }
        return join(parts, or);
    }

    private Expr join(List<Expr> parts, boolean or) {
        int n = parts.size();
        if (n == 1) {
            return parts.get(0);
        }
        Expr left = join(parts.subList(0, n / 2), or);
        Expr right = join(parts.subList(n / 2, n), or);
        return condition(
                or ? Expr.of(Op.IF, left, Expr.constant(1), right) : Expr.of(Op.IF, left, right, Expr.constant(0)));
    }

    private Expr negation() {
        Token word = in.peek();
        return in.accept("not")
                ? condition(Expr.of(Op.ZERO, requireCondition(in.nested(this::negation), word)))
                : comparison();
    }

    private Expr condition(Expr truth) {
        conditions.add(truth);
        return truth;
    }

    private Expr requireCondition(Expr operand, Token word) {
        if (!conditions.contains(operand)) {
            throw in.error(
                    word, "A logical operator lacks a comparison", "Use it like x>1 and x<2; for sizes, write abs().");
        }
        return operand;
    }

    private Expr comparison() {
        Expr left = sum.get();
        List<Expr> links = new ArrayList<>();
        char direction = in.peek().text().isEmpty() ? ' ' : in.peek().text().charAt(0);
        while (COMPARISONS.contains(in.peek().text())
                && (in.isNested() || !in.peek().is("="))) {
            Token sign = in.take();
            if (!links.isEmpty() && (sign.text().charAt(0) != direction || direction == '!')) {
                throw in.error(sign, "A chain of comparisons is ambiguous", "Join them with \"and\".");
            }
            Expr right = sum.get();
            Expr difference = direction == '>' ? right.minus(left) : left.minus(right);
            links.add(
                    switch (sign.text()) {
                        case "<", ">" -> Expr.of(Op.NEGATIVE, difference);
                        case "<=", ">=" -> Expr.of(Op.NOT_POSITIVE, difference);
                        case "!=" -> Expr.of(Op.ZERO, Expr.of(Op.ZERO, difference));
                        default -> Expr.of(Op.ZERO, difference);
                    });
            left = right;
        }
        return links.isEmpty() ? left : condition(join(links, false));
    }
}
