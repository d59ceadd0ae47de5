package org.adaptiveplanewave.core.formula;

/**
 * One word of a formula, in its plain spelling.
 *
 * @param value the number, for a number
 * @param start where it starts in the text
 * @param end where it ends
 */
record Token(Category kind, String text, double value, int start, int end) {
    enum Category {
        NUMBER,
        /** An exponent in raised digits. */
        SUPERSCRIPT,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String spelling) {
        return text.equals(spelling);
    }
}
