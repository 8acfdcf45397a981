package org.sedspec.benchmark;

/** The figures would mean nothing: a command failed, or gave the wrong output. */
final class BenchmarkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BenchmarkException(String message) {
        super(message);
    }
}
