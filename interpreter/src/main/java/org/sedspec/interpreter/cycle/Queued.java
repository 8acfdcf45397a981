package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.io.Space;

/** What an a or r command has scheduled for later output. */
public sealed interface Queued {
    /** The text of an a command; {@code bytes} holds it encoded. */
    record Text(Space bytes) implements Queued {}

    /** The rfile of the r command at {@code position}. */
    record Rfile(String name, Position position) implements Queued {}
}
