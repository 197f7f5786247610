package org.dual.lang.source;

/** A request that cannot be served, such as an unknown entry or an unreadable file. The message is for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
