package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.Token.Kind;

/**
 * Recursive descent, one method for each precedence, loosest first. Where people read a spelling in
 * two ways, as with 1/2x, it is refused.
 */
final class Parser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "=", "!=");
    private static final Set<String> OPENING = Set.of("(", "[", "{");

    private final Cursor in;
    private final Names names;
    private final Set<Expr> conditions = Collections.newSetFromMap(new IdentityHashMap<>());
    private int depth;
    private boolean insideBars;

    Parser(Cursor in, Names names) {
        this.in = in;
        this.names = names;
    }

    Expr parse() {
        Expr whole = choice();
        if (in.ahead(1).kind() == Kind.END) {
            in.accept(";");
        }
        if (in.peek().kind() != Kind.END) {
            throw in.unexpected();
        }
        return whole;
    }

    private Expr nested(Supplier<Expr> inner) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw in.error(
                    in.peek(),
                    "The nesting passes the limit of " + Limits.FORMULA_DEPTH + " levels",
                    "Write it with fewer brackets.");
        }
        Expr result = inner.get();
        depth--;
        return result;
    }

    private Expr choice() {
        Expr condition = logic(true);
        if (!in.accept("?")) {
            return condition;
        }
        Expr then = nested(this::choice);
        if (!in.accept(":")) {
            throw in.error(in.peek(), "A \":\" is missing", "Write condition ? a : b, or if(condition, a, b).");
        }
        return Expr.of(Op.IF, condition, then, nested(this::choice));
    }

    /** A run of "or", or of "and". As choices, so that a left side guards the right. */
    private Expr logic(boolean or) {
        List<Expr> parts = new ArrayList<>(List.of(or ? logic(false) : negation()));
        while (or ? in.peek().is("or") || doubleBar() : in.peek().is("and")) {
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

    private boolean doubleBar() {
        return !insideBars && in.peek().is("|") && in.ahead(1).is("|");
    }

    private Expr negation() {
        Token word = in.peek();
        return in.accept("not")
                ? condition(Expr.of(Op.ZERO, requireCondition(nested(this::negation), word)))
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
        Expr left = sum();
        List<Expr> links = new ArrayList<>();
        char direction = in.peek().text().isEmpty() ? ' ' : in.peek().text().charAt(0);
        while (COMPARISONS.contains(in.peek().text())
                && (depth > 0 || !in.peek().is("="))) {
            Token sign = in.take();
            if (!links.isEmpty() && (sign.text().charAt(0) != direction || direction == '!')) {
                throw in.error(sign, "A chain of comparisons is ambiguous", "Join them with \"and\".");
            }
            Expr right = sum();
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

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(List.of(product()));
        while (in.peek().is("+") || in.peek().is("-")) {
            terms.add(in.take().is("+") ? product() : product().times(-1));
        }
        return Expr.fold(Op.ADD, terms);
    }

    private Expr product() {
        List<Expr> above = new ArrayList<>(List.of(signed()));
        List<Expr> below = new ArrayList<>();
        while (true) {
            if (in.accept("*")) {
                above.add(signed());
            } else if (in.accept("/")) {
                below.add(signed());
                if (factorFollows()) {
                    throw in.error(
                            in.peek(),
                            "A product without * after a division is ambiguous",
                            "Write a/(b*c) or (a/b)*c.");
                }
            } else if (factorFollows()) {
                above.add(power());
            } else {
                break;
            }
        }
        Expr result = Expr.fold(Op.MULTIPLY, above);
        result = below.isEmpty() ? result : result.over(Expr.fold(Op.MULTIPLY, below));
        return in.accept("mod") ? remainder(result) : result;
    }

    private Expr remainder(Expr dividend) {
        List<Expr> factors = new ArrayList<>(List.of(signed()));
        while (factorFollows()) {
            factors.add(power());
        }
        if (in.peek().is("*") || in.peek().is("/") || in.peek().is("mod")) {
            throw in.error(in.peek(), "The divisor of a remainder is ambiguous", "Write mod(a, b).");
        }
        return Functions.mod(dividend, Expr.fold(Op.MULTIPLY, factors));
    }

    /** Whether the next token starts a factor of a product without a sign. A number never does. */
    private boolean factorFollows() {
        Token next = in.peek();
        return next.kind() == Kind.NAME || opens() || next.is("√") || next.is("|") && !insideBars && !doubleBar();
    }

    private boolean opens() {
        return OPENING.contains(in.peek().text());
    }

    private Expr signed() {
        boolean negative = false;
        while (in.peek().is("+") || in.peek().is("-")) {
            negative ^= in.take().is("-");
        }
        return negative ? power().times(-1) : power();
    }

    private Expr power() {
        Expr base = primary();
        if (in.accept("°")) {
            base = base.times(Math.PI / 180);
        }
        if (in.peek().kind() == Kind.SUPERSCRIPT) {
            return Functions.power(base, Expr.constant(in.take().value()));
        }
        if (!in.accept("^")) {
            return base;
        }
        boolean bracketed = opens();
        Expr exponent = nested(this::signed);
        if (base.isConstant() && !bracketed && plainNameFollows() && in.touches()) {
            throw in.error(in.peek(), "The end of an exponent is ambiguous", "Write a^(b*c) or (a^b)*c.");
        }
        return Functions.power(base, exponent);
    }

    private boolean plainNameFollows() {
        return in.peek().kind() == Kind.NAME && !Names.isFunction(in.peek().text());
    }

    private Expr primary() {
        if (opens() || in.peek().is("|")) {
            return bracketed();
        }
        Token token = in.take();
        Functions.Definition function = Functions.named(token.text());
        if (token.kind() == Kind.NUMBER) {
            return Expr.constant(token.value());
        } else if (function != null) {
            return call(token, function);
        } else if (token.kind() == Kind.NAME) {
            if (token.is("pi") && in.ahead(1).is(")") && in.accept("(")) {
                in.take();
            }
            return Objects.requireNonNull(names.value(token.text()));
        } else if (token.is("√")) {
            boolean bracketed = opens();
            Expr radicand = nested(bracketed ? this::primary : this::power);
            if (!bracketed && plainNameFollows() && in.touches()) {
                throw in.error(in.peek(), "The end of a root is ambiguous", "Write sqrt(a*b) or sqrt(a)*b.");
            }
            return radicand.sqrt();
        }
        throw in.error(token, "A value is missing", "Put a number, a name or a bracket there.");
    }

    private Expr bracketed() {
        Token open = in.take();
        Expr inner = enclosed(open.is("|"));
        in.close(open);
        if (open.is("|") && conditions.contains(inner)) {
            throw in.error(open, "A \"|\" beside a comparison is ambiguous", "Join comparisons with \"or\".");
        }
        return open.is("|") ? Expr.of(Op.ABS, inner) : inner;
    }

    private Expr enclosed(boolean byBars) {
        boolean outer = insideBars;
        insideBars = byBars;
        Expr inner = nested(this::choice);
        insideBars = outer;
        return inner;
    }

    private Expr call(Token name, Functions.Definition function) {
        double exponent = 1;
        if (in.peek().kind() == Kind.SUPERSCRIPT || in.accept("^")) {
            Token raised = in.take();
            exponent = raised.value();
            if (exponent < 1) {
                throw in.error(
                        raised,
                        "This power of a function is ambiguous",
                        "Write it like 1/sin(x), asin(x) or sin(x)^n.");
            }
        }
        List<Expr> arguments = new ArrayList<>();
        if (opens()) {
            Token open = in.take();
            do {
                arguments.add(enclosed(false));
            } while (in.accept(",") || in.accept(";"));
            in.close(open);
        } else if (function.most() == 1 && (in.peek().kind() == Kind.NUMBER || factorFollows())) {
            arguments.add(nested(() -> bareArgument(name)));
        }
        if (arguments.size() < function.least() || arguments.size() > function.most()) {
            throw in.error(
                    name,
                    "The function " + name.text() + " has " + arguments.size()
                            + (arguments.size() == 1 ? " argument" : " arguments"),
                    "Write " + name.text() + "(" + function.usage() + "), and decimals with a point.");
        }
        return Functions.power(function.build().apply(arguments), Expr.constant(exponent));
    }

    /** The 2x of "cos 2x". */
    private Expr bareArgument(Token name) {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (plainNameFollows()) {
            factors.add(power());
        }
        if (opens()
                || (in.peek().is("*") || in.peek().is("/"))
                        && !Names.isFunction(in.ahead(1).text())) {
            throw in.error(
                    in.peek(),
                    "The end of the argument of " + name.text() + " is ambiguous",
                    "Put the argument in brackets.");
        }
        return Expr.fold(Op.MULTIPLY, factors);
    }
}
