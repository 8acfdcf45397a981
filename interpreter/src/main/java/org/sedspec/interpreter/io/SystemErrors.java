package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Reads the operating system's reasons out of Java's exceptions. */
public final class SystemErrors {
    private SystemErrors() {}

    /** The reason in the usual words. If the reason is an interrupt, that ends the run instead. */
    public static String reason(IOException error) {
        if (error.getClass() == InterruptedIOException.class) {
            Thread.currentThread().interrupt();
        }
        Failure.ifInterrupted();
        if (error instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (error instanceof AccessDeniedException) {
            return "Permission denied";
        }
        String reason = error instanceof FileSystemException named ? named.getReason() : error.getMessage();
        return reason == null ? "Input/output error" : reason;
    }
}
