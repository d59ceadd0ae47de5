package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.adaptiveplanewave.core.formula.Token.Category;

/**
 * Parses the arithmetic of a formula by recursive descent, with one method for each precedence, the loosest first. A
 * spelling that people read in two ways, such as 1/2x, is refused.
 */
final class Parser {
    private static final Set<String> OPENING = Set.of("(", "[", "{");

    private final TokenCursor in;
    private final NameResolver names;
    private final PastedText pasted;
    private final ConditionParser conditions;

    Parser(TokenCursor in, NameResolver names, PastedText pasted) {
        this.pasted = pasted;
        this.in = in;
        this.names = names;
        conditions = new ConditionParser(in, this::sum);
    }

    Expr parse() {
        Expr whole = conditions.choice();
        if (in.ahead(1).kind() == Category.END) {
            in.accept(";");
        }
        if (in.peek().kind() != Category.END) {
            throw in.unexpected();
        }
        return whole;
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
        Expr result = names.radius().product(above);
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
        return BuiltInFunctions.mod(dividend, Expr.fold(Op.MULTIPLY, factors));
    }

    /** Whether the next token starts a factor of a product without a sign. A number never does. */
    private boolean factorFollows() {
        Token next = in.peek();
        return next.kind() == Category.NAME || opens() || next.is("√") || in.atOpeningBar();
    }

    private boolean opens() {
        return OPENING.contains(in.peek().text());
    }

    private Expr signed() {
        boolean negative = false;
        while (in.peek().is("+") || in.peek().is("-")) {
            negative ^= in.take().is("-");
        }
        return negative ? power(true).times(-1) : power();
    }

    private Expr power() {
        return power(false);
    }

    private Expr power(boolean negated) {
        boolean inExponent = followsCaret();
        Expr base = primary();
        if (in.accept("°")) {
            base = base.times(Math.PI / 180);
        }
        if (in.peek().kind() == Category.SUPERSCRIPT) {
            return names.radius().power(base, Expr.constant(in.take().value()));
        }
        if (!in.accept("^")) {
            return base;
        }
        boolean bracketed = opens();
        Expr exponent = in.nested(this::signed);
        if (base.isConstant() && !bracketed && plainNameFollows() && in.touches()) {
            throw in.error(in.peek(), "The end of an exponent is ambiguous", "Write a^(b*c) or (a^b)*c.");
        }
        if (inExponent) {
            pasted.powerOfPower();
        } else if (negated && !(exponent.isConstant() && Math.abs(exponent.offset() % 2) == 1)) {
            pasted.signBeforePower();
        }
        return names.radius().power(base, exponent);
    }

    private boolean followsCaret() {
        return in.ahead(in.ahead(-1).is("-") ? -2 : -1).is("^");
    }

    private boolean plainNameFollows() {
        return in.peek().kind() == Category.NAME
                && !NameResolver.isFunction(in.peek().text());
    }

    private Expr primary() {
        if (opens() || in.peek().is("|")) {
            return bracketed();
        }
        Token token = in.take();
        BuiltInFunctions.BuiltIn function = BuiltInFunctions.named(token.text());
        if (token.kind() == Category.NUMBER) {
            return Expr.constant(token.value());
        } else if (function != null) {
            return call(token, function);
        } else if (token.kind() == Category.NAME) {
            if (token.is("pi") && in.ahead(1).is(")") && in.accept("(")) {
                in.take();
            }
            return names.value(token.text());
        } else if (token.is("√")) {
            boolean bracketed = opens();
            Expr radicand = in.nested(bracketed ? this::primary : this::power);
            if (!bracketed && plainNameFollows() && in.touches()) {
                throw in.error(in.peek(), "The end of a root is ambiguous", "Write sqrt(a*b) or sqrt(a)*b.");
            }
            return radicand.sqrt();
        }
        throw in.error(token, "A value is missing", "Put a number, a name or a bracket there.");
    }

    private Expr bracketed() {
        Token open = in.take();
        Expr inner = in.enclosed(open.is("|"), conditions::choice);
        in.close(open);
        if (open.is("|") && conditions.isCondition(inner)) {
            throw in.error(open, "A \"|\" beside a comparison is ambiguous", "Join comparisons with \"or\".");
        }
        return open.is("|") ? Expr.of(Op.ABS, inner) : inner;
    }

    private Expr call(Token name, BuiltInFunctions.BuiltIn function) {
        double exponent = 1;
        if (in.peek().kind() == Category.SUPERSCRIPT || in.accept("^")) {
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
                arguments.add(in.enclosed(false, conditions::choice));
            } while (in.accept(",") || in.accept(";"));
            in.close(open);
        } else if (function.most() == 1 && (in.peek().kind() == Category.NUMBER || factorFollows())) {
            arguments.add(in.nested(() -> bareArgument(name)));
        }
        if (arguments.size() < function.least() || arguments.size() > function.most()) {
            throw in.error(
                    name,
                    "The function " + name.text() + " has " + arguments.size()
                            + (arguments.size() == 1 ? " argument" : " arguments"),
                    "Write " + usage(name.text(), function, arguments.size()) + ", and decimals with a point.");
        }
        return BuiltInFunctions.power(function.build().apply(arguments), Expr.constant(exponent));
    }

    /** Other programs give some functions a second argument, and do not agree on its place. */
    private static String usage(String name, BuiltInFunctions.BuiltIn function, int given) {
        if (given == 2 && name.equals("log")) {
            return "ln(a)/ln(base) for a logarithm to a base";
        }
        return given == 2 && name.endsWith("tan") && name.startsWith("a")
                ? "atan2(y, x) for the angle of a point"
                : name + "(" + function.usage() + ")";
    }

    /** The 2x of "cos 2x". */
    private Expr bareArgument(Token name) {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (plainNameFollows()) {
            factors.add(power());
        }
        if (opens()
                || (in.peek().is("*") || in.peek().is("/"))
                        && !NameResolver.isFunction(in.ahead(1).text())) {
            throw in.error(
                    in.peek(),
                    "The end of the argument of " + name.text() + " is ambiguous",
                    "Put the argument in brackets.");
        }
        return Expr.fold(Op.MULTIPLY, factors);
    }
}
