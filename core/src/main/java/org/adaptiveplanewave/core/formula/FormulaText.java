package org.adaptiveplanewave.core.formula;

import org.adaptiveplanewave.core.base.InputException;

/** The text of a formula, which errors point into. */
record FormulaText(String text) {
    /** Characters shown on each side of an error. */
    private static final int CONTEXT = 36;

    /** A name's token in the letter case in which it was typed. */
    String spelling(Token name) {
        return Lexer.spelling(text.substring(name.start(), name.end()));
    }

    /** A refusal that names the character, and shows it with a caret on the lines below. */
    InputException error(int position, String cause, String remedy) {
        int from = Math.max(0, position - CONTEXT);
        int to = Math.min(text.length(), position + CONTEXT);
        String before = (from > 0 ? "..." : "") + text.substring(from, position);
        String line = before + text.substring(position, to) + (to < text.length() ? "..." : "");
        return new InputException(cause + " at character " + (position + 1) + " of the formula. " + remedy + "\n  "
                + line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}]", " ") + "\n  " + " ".repeat(before.length()) + "^");
    }
}
