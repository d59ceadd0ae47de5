package org.adaptiveplanewave.core.base;

/** Work that is refused, before it allocates, because it passes a limit or would fill the heap. */
public final class LimitException extends InputException {
    private static final long serialVersionUID = 1L;

    /** A refusal with this message, which names the limit and the remedy. */
    public LimitException(String message) {
        super(message);
    }
}
