package org.adaptiveplanewave.core.base;

/** Input that cannot be used. The message is for the user: it names the cause and the remedy. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A refusal with this message. */
    public InputException(String message) {
        super(message);
    }

    /** A refusal that another failure led to. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
