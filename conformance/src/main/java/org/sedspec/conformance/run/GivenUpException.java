package org.sedspec.conformance.run;

/** An executor has nothing on the remaining scenarios, because the sed hung or flooded on all before. */
public final class GivenUpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GivenUpException(String reason) {
        super(reason);
    }
}
