package org.sedspec.grammar.tree;

/** A flag that a dialect adds to a context address or to the s command. */
public interface Modifier {}
