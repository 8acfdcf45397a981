package org.sedspec.interpreter.regex;

/** An RE is too large to compile, or a search with back-references is too long to finish. The message is for users. */
public final class RegexLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RegexLimitException(String message) {
        super(message);
    }
}
