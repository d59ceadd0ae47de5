package org.adaptiveplanewave.core.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.formula.Token.Category;

/** Cuts a formula into tokens, and gives each of the many ways to type a symbol one spelling. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern MODULE = Pattern.compile("(?i)(numpy|np|math)\\.(?=[a-z])");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LOWERED = "0123456789-+";
    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅙⅛";
    private static final double[] FRACTION_VALUES = {0.5, 1.0 / 3, 2.0 / 3, 0.25, 0.75, 0.2, 1.0 / 6, 0.125};
    private static final String SYMBOLS = "+-*/^%()[]{}|,;<>=?:√°";
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry(".^", "^"),
            Map.entry(".*", "*"),
            Map.entry("./", "/"),
            Map.entry("<=", "<="),
            Map.entry("=<", "<="),
            Map.entry("≤", "<="),
            Map.entry("⩽", "<="),
            Map.entry(">=", ">="),
            Map.entry("≥", ">="),
            Map.entry("⩾", ">="),
            Map.entry("==", "=="),
            Map.entry("!=", "!="),
            Map.entry("~=", "!="),
            Map.entry("<>", "!="),
            Map.entry("≠", "!="),
            Map.entry(":=", "="),
            Map.entry("&&", "and"),
            Map.entry("&", "and"),
            Map.entry("∧", "and"),
            Map.entry("∨", "or"),
            Map.entry("!", "not"),
            Map.entry("¬", "not"),
            Map.entry("%", "mod"));

    private final FormulaText source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(FormulaText source) {
        this.source = source;
        text = plain(source.text());
    }

    static List<Token> tokens(FormulaText source) {
        Lexer lexer = new Lexer(source);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        lexer.add(Category.END, "", 0, 0);
        return lexer.tokens;
    }

    /** A name in its own letter case, with subscripts and mathematical italics made plain. */
    static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("[πΠ]", "pi");
    }

    /** The same in lower case. */
    static String canonical(String name) {
        return spelling(name).toLowerCase(Locale.ROOT);
    }

    /** The text with one character for each kind of space, dash and operator. */
    static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain(plain[i]);
        }
        return new String(plain);
    }

    private static char plain(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
            return c == '\u00ad' ? c : ' '; // A soft hyphen may stand for a minus sign: never skip it.
        }
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒' -> '-';
            case '×', '·', '⋅', '∙', '∗', '•' -> '*';
            case '÷', '∕', '⁄' -> '/';
            case '∣' -> '|';
            case 'ˆ' -> '^';
            default -> c;
        };
    }

    private void next() {
        char c = text.charAt(at);
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        Matcher module = MODULE.matcher(text).region(at, text.length());
        if (c == ' ') {
            at++;
        } else if (number.lookingAt()) {
            add(Category.NUMBER, number.group(), parse(number.group()), number.end() - at);
        } else if (module.lookingAt()) {
            at = module.end();
        } else if (FRACTIONS.indexOf(c) >= 0) {
            add(Category.NUMBER, String.valueOf(c), FRACTION_VALUES[FRACTIONS.indexOf(c)], 1);
        } else if (RAISED.indexOf(c) >= 0) {
            superscript();
        } else if (isLetter(text.codePointAt(at))) {
            name();
        } else {
            symbol();
        }
    }

    private double parse(String digits) {
        double value = Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw source.error(at, "A number is too large to be finite", "Keep numbers below 1e308.");
        }
        return value;
    }

    private void superscript() {
        StringBuilder digits = new StringBuilder();
        for (int i = at; i < text.length() && RAISED.indexOf(text.charAt(i)) >= 0; i++) {
            digits.append(LOWERED.charAt(RAISED.indexOf(text.charAt(i))));
        }
        if (!digits.toString().matches("[-+]?\\d+")) {
            throw source.error(at, "A raised exponent is not a whole number", "Write it with ^ and brackets.");
        }
        add(Category.SUPERSCRIPT, text.substring(at, at + digits.length()), parse(digits.toString()), digits.length());
    }

    private static boolean isLetter(int c) {
        return c == '_' || Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER;
    }

    private void name() {
        int end = at;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!(isLetter(c) || c >= '0' && c <= '9' || c >= '₀' && c <= '₉')) {
                break;
            }
            end += Character.charCount(c);
        }
        String name = canonical(text.substring(at, end));
        add(NameResolver.KEYWORDS.contains(name) ? Category.SYMBOL : Category.NAME, name, 0, end - at);
    }

    private void symbol() {
        for (int length = Math.min(2, text.length() - at); length > 0; length--) {
            String spelling = SPELLINGS.get(text.substring(at, at + length));
            if (spelling != null) {
                add(Category.SYMBOL, spelling, 0, length);
                return;
            }
        }
        int c = text.codePointAt(at);
        if (SYMBOLS.indexOf(c) < 0) {
            String shown = Character.isISOControl(c) ? "U+%04X".formatted(c) : "'" + Character.toString(c) + "'";
            String remedy = c == '\\'
                    ? "Write plain text without LaTeX commands, like cos(2*pi*x)/2."
                    : "Remove it, or write the operation with + - * / ^ and named functions.";
            throw source.error(at, "The character " + shown + " has no meaning", remedy);
        }
        add(Category.SYMBOL, Character.toString(c), 0, 1);
    }

    private void add(Category kind, String spelling, double value, int length) {
        tokens.add(new Token(kind, spelling, value, at, at + length));
        at += length;
    }
}
