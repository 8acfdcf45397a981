package org.sedspec.portability.detect;

import java.util.List;
import java.util.Map;

/**
 * A sed command line and its environment.
 *
 * @param words the arguments after the program's name
 * @param files the operands that name input
 */
public record Invocation(List<String> words, List<String> files, Map<String, String> environment) {}
