package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the spellings that mean something else where the text seems to come from, such as a spreadsheet's LOG. They are
 * warned of and not read differently, because a stored problem holds the text and must keep its values.
 */
final class PastedText {
    /** A program, known by the marks that it leaves in a formula. */
    private enum Home {
        ANY(""),
        SPREADSHEET("^\\s*+=|\\bPI\\(\\)"),
        MATLAB("(?<!\\d)\\.[*/^]");

        private final Pattern mark;

        Home(String mark) {
            this.mark = Pattern.compile(mark);
        }
    }

    /** The warning follows the text that the pattern found, and may use its groups, as $1. */
    private record Trap(Home home, Pattern pattern, String warning) {
        Trap(Home home, String pattern, String warning) {
            this(home, Pattern.compile(pattern), warning);
        }
    }

    /** A number that is not the end of a name or of another number. */
    private static final String NUMBER = "(?<![\\p{L}_\\d.])(\\d[\\d.]*+|\\.\\d++)";

    private static final String SINC = "is read as sin(a)/a, but in NumPy and MATLAB it is sin(pi*a)/(pi*a). For"
            + " theirs, write sinc(pi*a), without np.";
    private static final String LOG =
            "is read as the natural logarithm, but a spreadsheet's has base 10. Write log10" + " or ln.";
    private static final String ATAN2 =
            "is read as atan2(y, x), but a spreadsheet's takes x first. Put y first, and" + " write arctan2.";
    private static final String COMMA = "is read as two arguments. If the comma is a decimal comma, write $1.$2;"
            + " otherwise put a space after it.";

    private static final List<Trap> TRAPS = List.of(
            new Trap(Home.ANY, "(?i)\\b(?:np|numpy)\\.sinc\\b", SINC),
            new Trap(Home.MATLAB, "(?<![\\p{L}.])sinc\\b(?!\\(pi)", SINC),
            new Trap(Home.ANY, "(?<!\\p{L})LOG\\b", LOG),
            new Trap(Home.SPREADSHEET, "(?<![\\p{L}.])(?!LOG)(?i)log\\b", LOG),
            new Trap(Home.ANY, "(?<!\\p{L})ATAN2\\b", ATAN2),
            new Trap(Home.SPREADSHEET, "(?<![\\p{L}.])(?!ATAN2)(?i)atan2\\b", ATAN2),
            new Trap(
                    Home.SPREADSHEET,
                    "%",
                    "is read as a remainder, but in a spreadsheet it is per cent. Write /100 or mod(a, b)."),
            new Trap(
                    Home.MATLAB,
                    "%",
                    "is read as a remainder, but in MATLAB it starts a comment. Remove that, or write mod(a, b)."),
            new Trap(
                    Home.ANY,
                    NUMBER + "(?![eE][-+]\\d)(?: *+\\*? *+[eE] *+|[dD](?=[-+]\\d))([-+]) *+(\\d++)(?!\\.)",
                    "is read as a product and a sum, not as a power of ten. For that, write $1e$2$3 without spaces;"
                            + " otherwise put the product in brackets."),
            new Trap(
                    Home.ANY,
                    NUMBER + " *+[eE] *+(?:\\^ *+|\\^?[({](?=[-+]?\\d++[)}]))([-+]?\\d++)(?!\\.)[)}]?",
                    "is read with Euler's number, not as a power of ten. Write $1e$2 for that, or else use exp()."),
            new Trap(
                    Home.ANY,
                    NUMBER + " *+\\* *+10(-\\d++)(?![\\d.])",
                    "is read as a difference. For a power of ten, write $1e$2; otherwise put spaces around the minus."),
            new Trap(
                    Home.ANY,
                    "(?i)(?<!\\p{L})frac *+\\{[^{}]*+(?:\\{[^{}]*+}[^{}]*+){0,20}+} *+\\{",
                    "is read as a fractional part times a factor, not as LaTeX's fraction. Write (a)/(b)."),
            new Trap(
                    Home.ANY,
                    "(?:sqrt|√)\\[(\\w++)] *+[{(]",
                    "is read as a square root times a factor, not as LaTeX's root. Write (a)^(1/$1)."));

    /** x[0] in Python, x(1) in MATLAB and x[[1]] in Mathematica. */
    private static final Pattern INDEX =
            Pattern.compile("(?<![\\p{L}_])(\\p{L}[\\p{L}_\\d]*+)[(\\[]{1,2}+\\d[)\\]]{1,2}");

    private static final Pattern MODULE_E = Pattern.compile("(?i)\\b(?:np|numpy|math)\\.e\\b");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\p{L}_\\d.])(\\d++),(\\d++)(?!\\.)");

    /** Two bare numbers among three or more arguments of min or max, of which one would be idle. */
    private static final Pattern IDLE_ARGUMENT = Pattern.compile(
            "(?i)(?:min|max)\\( *+-?\\d++,\\d++ *+,|(?:min|max)\\((?:[^(),]|\\([^()]{0,80}+\\)){1,80}+, *+-?\\d++,\\d++ *+\\)");

    private final String text;
    private final Set<String> found = new LinkedHashSet<>();

    /** Looks through a formula whose symbols have their plain spellings. */
    PastedText(String text) {
        this.text = text;
        for (Trap trap : TRAPS) {
            if (isFrom(trap.home())) {
                warn(trap.pattern().matcher(text), trap.warning());
            }
        }
        Matcher idle = IDLE_ARGUMENT.matcher(text);
        if (text.strip().replaceFirst(";$", "").contains(";")) {
            warn(DECIMAL_COMMA.matcher(text), COMMA);
        } else if (idle.find()) {
            warn(DECIMAL_COMMA.matcher(idle.group()), COMMA);
        }
        INDEX.matcher(text)
                .results()
                .filter(index -> !endsInFunction(Lexer.canonical(index.group(1))))
                .findFirst()
                .ifPresent(index -> found.add("An index after \"" + index.group(1) + "\" is read as a factor. Give each"
                        + " component a name of its own, as x and y have; for a product, write *."));
    }

    private static boolean endsInFunction(String name) {
        return BuiltInFunctions.names().stream().anyMatch(name::endsWith);
    }

    private boolean isFrom(Home home) {
        return home.mark.matcher(text).find();
    }

    private void warn(Matcher matcher, String warning) {
        if (matcher.find()) {
            StringBuilder filled = new StringBuilder();
            String typed = matcher.group();
            int start = matcher.start();
            matcher.appendReplacement(filled, warning);
            found.add('"' + typed + "\" " + filled.substring(start));
        }
    }

    /** The parser met -a^b with an exponent that is not odd. */
    void signBeforePower() {
        if (isFrom(Home.SPREADSHEET)) {
            found.add("-a^b is read as -(a^b), but a spreadsheet takes it as (-a)^b. Add the brackets that you mean.");
        }
    }

    /** The parser met a^b^c. */
    void powerOfPower() {
        if (isFrom(Home.SPREADSHEET) || isFrom(Home.MATLAB)) {
            found.add("a^b^c is read as a^(b^c), but spreadsheets and MATLAB take it as (a^b)^c. Add the brackets that"
                    + " you mean.");
        }
    }

    /**
     * Checks the spellings of Euler's number.
     *
     * @param hidden whether a constant has taken the name e
     * @param capital whether an E was read as e
     */
    void checkEuler(boolean hidden, boolean capital) {
        if (hidden) {
            warn(MODULE_E.matcher(text), "is read as your constant of that name. Write exp(1) for Euler's number.");
        } else if (capital && !MODULE_E.matcher(text).find()) {
            found.add("The capital E is read as Euler's number, since no constant has that name in either letter case."
                    + " Define the constant (--set), or write e or exp().");
        }
    }

    /** The warnings, each one sentence on the reading and one on the remedy. */
    List<String> doubts() {
        return new ArrayList<>(found);
    }
}
