package org.adaptiveplanewave.core.io.text;

import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.NumberText;

/**
 * Notices a file that was cut off inside its last number, which would otherwise be read as another number. That can be
 * seen if all numbers before it have the same count of characters after the decimal mark.
 */
final class TruncationCheck {
    private static final int LEAST_EVIDENCE = 8;

    private int width = -1;
    private boolean uniform = true;
    private long count;
    private String last = "";

    /** Takes the next number as it is spelled. */
    void add(String number) {
        if (count++ > 0) {
            int lastWidth = afterPoint(last);
            uniform &= lastWidth > 0 && (width < 0 || width == lastWidth);
            width = lastWidth;
        }
        last = number;
    }

    /** Refuses the file if it ends without a line end, and its last number is shorter than all the others. */
    void check(TextLines lines) {
        if (lines.endsAbruptly() && uniform && count > LEAST_EVIDENCE && width > 3 && afterPoint(last) < width) {
            throw new InputException(
                    "The file is truncated: line " + lines.number() + " ends in the middle of the" + " number "
                            + NumberText.quote(last) + ". Copy or export it again, or end the line if it is whole.");
        }
    }

    private static int afterPoint(String number) {
        int point = Math.max(number.indexOf('.'), number.indexOf(','));
        return point < 0 ? 0 : number.length() - point;
    }
}
