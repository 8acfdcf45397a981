package org.sedspec.grammar.diagnostic;

import org.sedspec.grammar.source.Position;

/** A place where a script relies on something that at least one edition of POSIX does not promise. */
public record PortabilityNote(Reliance reliance, Position position) {}
