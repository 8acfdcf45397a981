package org.sedspec.features.steps;

import java.util.Optional;

/** A step as it is written, with an outline's values filled in. */
public record Step(String keyword, String text, Optional<String> docString, int line) {}
