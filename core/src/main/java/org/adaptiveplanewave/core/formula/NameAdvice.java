package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What to tell someone who typed a name that is not known.
 *
 * @param constants the names of the user's constants
 * @param variables the names of the axes; none where a number is needed
 * @param unknown all unknown names in the formula, in order
 */
record NameAdvice(List<String> constants, List<String> variables, List<String> unknown) {
    /** Longer names are neither taken apart nor compared with known ones. */
    static final int LONGEST = 16;

    private static final String GREEK =
            "(?:var)?(?:alpha|beta|gamma|delta|zeta|theta|eta|rho|tau|phi|chi|psi|omega|xi)";

    /** Names that usually stand for a coordinate, and are no slips for a built-in name: phi is not pi. */
    private static final Pattern COORDINATE =
            Pattern.compile("(?:" + GREEK + "|angle|\\p{IsGreek}|[qstuw]|[xyzr](?=_?\\d))_?\\d?");

    /** A function with its argument glued on, as in cos3x. */
    private static final Pattern GLUED =
            Pattern.compile("(?i)((?:arc)?(?:sin|cos|tan)h?|exp|sqrt)(\\d[\\d.]*+)?+(\\p{L}[\\p{L}\\d_]*+)?+");

    private static final Pattern IN_DEGREES = Pattern.compile("(sin|cos|tan)d|radians|deg2rad|degree");

    /**
     * The remedy.
     *
     * @param text the formula from that name on
     * @param called whether a bracket follows the name
     */
    String on(String name, String text, boolean called) {
        String lower = Lexer.canonical(name);
        if (IN_DEGREES.matcher(lower).matches()) {
            return "Angles are in radians. For degrees, write it like cos(x*pi/180).";
        } else if (lower.matches("[ed]\\d+")) {
            return "Write a power of ten like 1e3, without spaces; any other name must be defined as a constant.";
        }
        Matcher glued = GLUED.matcher(text);
        if (glued.find() && glued.start() < name.length() && (glued.group(2) != null || isCoordinate(glued.group(3)))) {
            String factor = glued.group(2) == null ? "" : glued.group(2);
            String argument = glued.group(3) == null ? "x" : glued.group(3);
            return "Put the argument in brackets: " + glued.group(1) + "(" + factor + argument + ")"
                    + (factor.matches("[2-9]")
                            ? ", or " + glued.group(1) + "(" + argument + ")^" + factor + " for a power"
                            : "")
                    + ".";
        }
        String guess = nearest(lower, called)
                .map(known -> "Did you mean \"" + known + "\"?")
                .orElse("");
        if (called && !isCoordinate(name)) {
            return guess.isEmpty() ? "The functions are " + String.join(", ", BuiltInFunctions.names()) + "." : guess;
        } else if (variables.isEmpty()) {
            return guess.isEmpty() ? "Any name but pi and e must be defined as a constant (--set)." : guess;
        } else if (lower.matches("[xyzr][2-9]") && unknown.stream().noneMatch(other -> other.endsWith("1"))) {
            guess = "For a power, write " + lower.charAt(0) + "^" + lower.charAt(1) + ".";
        } else if (!guess.isEmpty() && !isCoordinate(name)) {
            return guess;
        }
        return (guess + " " + onVariables(name)).strip();
    }

    private String onVariables(String name) {
        if (!variables.equals(NameResolver.VARIABLES)) {
            return "The variables are " + String.join(", ", variables)
                    + "; any other name must be added to the header, or defined as a constant (--set).";
        }
        List<String> likely =
                unknown.stream().filter(NameAdvice::isCoordinate).distinct().toList();
        if (likely.isEmpty() || likely.size() > 3 || !likely.contains(name)) {
            return "The variables are x, y, z and r, or those of a header such as V(phi) = …; any other name must be"
                    + " defined as a constant (--set).";
        }
        return "If it is a variable, start the potential's formula with \"V(" + String.join(", ", likely)
                + ") =\"; otherwise it must be defined as a constant (--set).";
    }

    private static boolean isCoordinate(@Nullable String name) {
        return name != null && COORDINATE.matcher(Lexer.canonical(name)).matches();
    }

    private Optional<String> nearest(String name, boolean called) {
        List<String> known = new ArrayList<>(constants);
        variables.stream().filter(v -> !NameResolver.VARIABLES.contains(v)).forEach(known::add);
        if (!isCoordinate(name)) {
            known.addAll(List.of("e", "pi"));
            known.addAll(called ? 0 : known.size(), BuiltInFunctions.names());
            known.addAll(variables);
        }
        Optional<String> nearest = Optional.empty();
        int least = name.length() > LONGEST ? 0 : Math.min(name.length(), name.length() < 5 ? 2 : 3);
        for (String candidate : known) {
            int distance = least == 0 ? 0 : distance(name, Lexer.canonical(candidate));
            if (distance < least) {
                least = distance;
                nearest = Optional.of(candidate);
            }
        }
        return nearest;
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
