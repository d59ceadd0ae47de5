package org.adaptiveplanewave.core.formula;

import static org.adaptiveplanewave.core.formula.Expr.constant;
import static org.adaptiveplanewave.core.formula.Expr.of;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The named functions of the language, each in terms of {@link Op}. */
final class BuiltInFunctions {
    /** A function of {@code least} to {@code most} arguments; {@code usage} shows them. */
    record BuiltIn(int least, int most, String usage, Function<List<Expr>, Expr> build) {}

    private static final Expr ONE = constant(1);
    private static final Map<String, BuiltIn> ALL = new LinkedHashMap<>();

    static {
        unary("cos", a -> of(Op.COS, a));
        unary("sin", a -> of(Op.SIN, a));
        unary("exp", a -> of(Op.EXP, a));
        unary("abs fabs", a -> of(Op.ABS, a));
        unary("sqrt", Expr::sqrt);
        unary("cbrt", a -> of(Op.CBRT, a));
        unary("log ln", a -> of(Op.LOG, a));
        unary("log10", a -> of(Op.LOG, a).over(constant(Math.log(10))));
        unary("log2", a -> of(Op.LOG, a).over(constant(Math.log(2))));
        unary("tan", a -> of(Op.SIN, a).over(of(Op.COS, a)));
        unary("cot", a -> of(Op.COS, a).over(of(Op.SIN, a)));
        unary("sec", a -> ONE.over(of(Op.COS, a)));
        unary("csc cosec", a -> ONE.over(of(Op.SIN, a)));
        unary("sinc", a -> of(Op.SINC, a));
        unary("asin arcsin", a -> of(Op.ASIN, a));
        unary("acos arccos", a -> constant(Math.PI / 2).minus(of(Op.ASIN, a)));
        unary("atan arctan", a -> of(Op.ATAN, a));
        unary("sinh", a -> of(Op.SINH, a));
        unary("cosh", a -> of(Op.COSH, a));
        unary("tanh", a -> of(Op.TANH, a));
        unary("coth", a -> ONE.over(of(Op.TANH, a)));
        unary("sech", a -> ONE.over(of(Op.COSH, a)));
        unary("csch", a -> ONE.over(of(Op.SINH, a)));
        unary("asinh arsinh arcsinh", a -> of(Op.ASINH, a));
        unary(
                "acosh arcosh arccosh",
                a -> of(Op.LOG, a.plus(a.minus(ONE).sqrt().times(a.plus(ONE).sqrt()))));
        unary(
                "atanh artanh arctanh",
                a -> of(Op.LOG, ONE.plus(a).over(ONE.minus(a))).times(0.5));
        unary("erf", a -> of(Op.ERF, a));
        unary("erfc", a -> of(Op.ERFC, a));
        unary("floor", a -> of(Op.FLOOR, a));
        unary("ceil ceiling", a -> of(Op.FLOOR, a.times(-1)).times(-1));
        unary("round", a -> of(Op.FLOOR, a.plus(constant(0.5))));
        unary("frac", a -> mod(a, ONE));
        unary("sign sgn", a -> of(Op.NEGATIVE, a.times(-1)).minus(of(Op.NEGATIVE, a)));
        unary("step heaviside", a -> of(Op.NOT_POSITIVE, a.times(-1)));
        binary("mod", BuiltInFunctions::mod);
        binary("pow power", BuiltInFunctions::power);
        define("atan2 arctan2", 2, 2, "y, x", a -> angle(a.get(0), a.get(1)));
        define("min minimum", 2, Integer.MAX_VALUE, "a, b, ...", a -> Expr.fold(Op.MIN, a));
        define("max maximum", 2, Integer.MAX_VALUE, "a, b, ...", a -> Expr.fold(Op.MAX, a));
        define(
                "hypot",
                2,
                3,
                "a, b",
                a -> Expr.fold(
                                Op.ADD,
                                a.stream().map(e -> power(e, constant(2))).toList())
                        .sqrt());
        define("clamp clip", 3, 3, "a, least, most", a -> of(Op.MIN, of(Op.MAX, a.get(0), a.get(1)), a.get(2)));
        define("if where", 3, 3, "condition, then, otherwise", a -> of(Op.IF, a.get(0), a.get(1), a.get(2)));
    }

    private BuiltInFunctions() {}

    static @Nullable BuiltIn named(String name) {
        return ALL.get(name);
    }

    /** The names, the most used first. */
    static Set<String> names() {
        return ALL.keySet();
    }

    /** The remainder, with the sign of the divisor. */
    static Expr mod(Expr a, Expr b) {
        return a.minus(b.times(of(Op.FLOOR, a.over(b))));
    }

    static Expr power(Expr base, Expr exponent) {
        if (base.isConstant() && base.offset() > 0 && !exponent.isConstant()) {
            return of(Op.EXP, exponent.times(Math.log(base.offset())));
        }
        return base.is(Math.E) ? of(Op.EXP, exponent) : of(Op.POWER, base, exponent);
    }

    /** The angle of the point (x, y), from the better conditioned of its two quotients. */
    private static Expr angle(Expr y, Expr x) {
        Expr halfTurn = of(Op.IF, of(Op.NEGATIVE, y), constant(-Math.PI), constant(Math.PI));
        Expr flat = of(Op.ATAN, y.over(x)).plus(of(Op.NEGATIVE, x).times(halfTurn));
        Expr steep = halfTurn.times(0.5).minus(of(Op.ATAN, x.over(y)));
        return of(Op.IF, of(Op.NEGATIVE, of(Op.ABS, y).minus(of(Op.ABS, x))), flat, steep);
    }

    private static void unary(String names, UnaryOperator<Expr> build) {
        define(names, 1, 1, "a", a -> build.apply(a.get(0)));
    }

    private static void binary(String names, BinaryOperator<Expr> build) {
        define(names, 2, 2, "a, b", a -> build.apply(a.get(0), a.get(1)));
    }

    private static void define(String names, int least, int most, String usage, Function<List<Expr>, Expr> build) {
        for (String name : names.split(" ")) {
            ALL.put(name, new BuiltIn(least, most, usage, build));
        }
    }
}
