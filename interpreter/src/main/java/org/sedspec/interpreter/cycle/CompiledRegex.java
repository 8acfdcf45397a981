package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.regex.Matcher;

/** A RE of the script, with the matcher that carries it out. */
public record CompiledRegex(Pattern pattern, boolean ignoreCase, Matcher matcher) {}
