package org.sedspec.interpreter.dialect;

import org.sedspec.grammar.source.ScriptSource;

/** The script operand, the argument of an -e, or the name of an -f file. */
public record ScriptPiece(ScriptSource.Kind kind, String value) {}
