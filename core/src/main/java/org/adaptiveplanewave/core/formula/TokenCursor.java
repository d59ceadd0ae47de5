package org.adaptiveplanewave.core.formula;

import java.util.List;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.Token.Category;

/**
 * The parser's position in the tokens, which end with {@link Category#END}. It also tracks the depth of nesting, and
 * whether a bar would open or close an absolute value.
 */
final class TokenCursor {
    private final FormulaText source;
    private final List<Token> tokens;
    private int at;
    private int depth;
    private boolean insideBars;

    TokenCursor(FormulaText source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    Token peek() {
        return ahead(0);
    }

    /** The token this far from the next one; -1 is the one last taken. */
    Token ahead(int distance) {
        return tokens.get(Math.max(0, Math.min(at + distance, tokens.size() - 1)));
    }

    Token take() {
        Token token = peek();
        at++;
        return token;
    }

    boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        at += found ? 1 : 0;
        return found;
    }

    /** Whether no space comes before the next token. */
    boolean touches() {
        return ahead(-1).end() >= peek().start();
    }

    /** Reads one level deeper. */
    Expr nested(Supplier<Expr> inner) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw error(
                    peek(),
                    "The nesting passes the limit of " + Limits.FORMULA_DEPTH + " levels",
                    "Write it with fewer brackets.");
        }
        Expr result = inner.get();
        depth--;
        return result;
    }

    /** Reads within brackets, or within bars, where the next bar after a value closes. */
    Expr enclosed(boolean byBars, Supplier<Expr> inner) {
        boolean outer = insideBars;
        insideBars = byBars;
        Expr result = nested(inner);
        insideBars = outer;
        return result;
    }

    boolean isNested() {
        return depth > 0;
    }

    /** After a value: whether two bars follow that mean "or". */
    boolean atDoubleBar() {
        return !insideBars && peek().is("|") && ahead(1).is("|");
    }

    /** After a value: whether a bar follows that opens a factor. */
    boolean atOpeningBar() {
        return !insideBars && peek().is("|") && !atDoubleBar();
    }

    InputException error(Token token, String cause, String remedy) {
        return source.error(token.start(), cause, remedy);
    }

    /** The refusal of a next token that cannot follow a value. */
    InputException unexpected() {
        Token token = peek();
        String remedy =
                switch (token.text()) {
                    case "," -> "Write decimals with a point, like 1.5; commas only separate a function's arguments.";
                    case ")", "]", "}" -> "Remove it, or add the bracket that it closes.";
                    case "=" -> "Give one formula, and compare with ==.";
                    case "not" -> "There is no factorial, and \"not\" goes before a comparison.";
                    default -> "Put an operator such as * or + before it, or remove it.";
                };
        return error(token, "Unexpected \"" + source.text().substring(token.start(), token.end()) + "\"", remedy);
    }

    /** Takes the bracket that closes this one. */
    void close(Token open) {
        String closing = String.valueOf(")]}|".charAt("([{|".indexOf(open.text())));
        if (peek().kind() == Category.END) {
            throw error(open, "The \"" + open.text() + "\" is never closed", "Add the missing \"" + closing + "\".");
        }
        if (!accept(closing)) {
            throw unexpected();
        }
    }
}
