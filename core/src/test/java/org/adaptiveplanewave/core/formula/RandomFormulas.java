package org.adaptiveplanewave.core.formula;

import java.util.List;
import java.util.Random;

/** Seeded formulas for property tests. */
public final class RandomFormulas {
    private static final List<String> ANY = List.copyOf(BuiltInFunctions.names()).stream()
            .filter(name -> BuiltInFunctions.named(name).most() == 1)
            .toList();

    /** Each is finite for all finite arguments. */
    private static final List<String> FINITE = List.of(
            "sin(A)",
            "cos(2*A)",
            "abs(A)",
            "tanh(3*A)",
            "exp(-(A)^2)",
            "atan(A)",
            "sqrt(abs(A))",
            "1/(1+(A)^2)",
            "log(2+sin(A))",
            "erf(A)",
            "sech(A)",
            "exp(cos(A))",
            "floor(sin(A))",
            "mod(A,2)",
            "(A+B)",
            "(A-B)",
            "(A*B)",
            "(A*B)",
            "min(A,B)",
            "max(A,B)",
            "if(A<B,1,-2)",
            "if(A<0.3,B,0.5)",
            "exp(sin(A)+cos(B))");

    private static final String NOISE = "xyze0123456789.,;+-*/^()[]|<>=!&?:% π√²⁻−×½°\\\"\n\u0000\ud835é";

    private RandomFormulas() {}

    /** A formula that is finite everywhere. */
    public static String finite(Random random, int dimension, int depth) {
        if (depth == 0) {
            return leaf(random, dimension);
        }
        return FINITE.get(random.nextInt(FINITE.size()))
                .replace("A", "(" + finite(random, dimension, depth - 1) + ")")
                .replace("B", "(" + finite(random, dimension, random.nextInt(depth)) + ")");
    }

    /** A formula of any of the functions, which may well be undefined in places. */
    public static String any(Random random, int dimension, int depth) {
        if (depth == 0) {
            return leaf(random, dimension);
        }
        String a = "(" + any(random, dimension, depth - 1) + ")";
        String b = "(" + any(random, dimension, random.nextInt(depth)) + ")";
        return switch (random.nextInt(6)) {
            case 0 -> a + "+-*/^<".charAt(random.nextInt(6)) + b;
            case 1 -> a + "^" + (random.nextInt(13) - 6) / 2.0;
            case 2 -> List.of("min", "max", "mod", "atan2").get(random.nextInt(4)) + "(" + a + "," + b + ")";
            default -> ANY.get(random.nextInt(ANY.size())) + a;
        };
    }

    /** Narrow spikes in x, joined by operations that have branches. */
    public static String spiky(Random random, int depth) {
        String place = String.valueOf((3 + random.nextInt(57)) / 10.0);
        if (depth == 0) {
            return random.nextInt(4) == 0 ? "0" : (random.nextBoolean() ? "-" : "") + "exp(-2e4*(x-" + place + ")^2)";
        }
        List<String> joins = List.of(
                "if(x<P,A,B)", "(x>P)*A+B", "max(A,B)", "min(A,B)", "abs(A+B)", "floor(x/P)*A", "sign(x-P)*A-B");
        return joins.get(random.nextInt(joins.size()))
                .replace("P", place)
                .replace("A", "(" + spiky(random, depth - 1) + ")")
                .replace("B", "(" + spiky(random, random.nextInt(depth)) + ")");
    }

    private static String leaf(Random random, int dimension) {
        char u = "xyz".charAt(random.nextInt(dimension));
        char v = "xyz".charAt(random.nextInt(dimension));
        return switch (random.nextInt(5)) {
            case 0 -> u + "-" + random.nextInt(63) / 10.0;
            case 1 -> "(" + u + "-pi)^2/4+(" + v + "-pi)^2/4-1";
            case 2 -> "sin(" + u + "-2*" + v + ")";
            case 3 -> "cos((" + u + "+" + v + ")/2)";
            default -> "cos(" + (1 + random.nextInt(3)) + "*" + u + "+" + random.nextInt(3) + ")";
        };
    }

    /** The text with a few characters inserted, dropped, replaced or repeated. */
    public static String mutated(Random random, String text) {
        StringBuilder result = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(result.length() + 1);
            int to = Math.min(result.length(), from + random.nextInt(3));
            String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
            result.replace(
                    from,
                    to,
                    List.of(noise, "", result.substring(from, to).repeat(2)).get(random.nextInt(3)));
        }
        return result.toString();
    }
}
