package org.sedspec.conformance.cause;

import java.util.List;
import org.sedspec.features.steps.Trial;

/**
 * One distinct command of some real scripts.
 *
 * @param repository any name that the commands of one repository share
 * @param trials the command on each of the inputs that a replay gives it
 */
public record RealCommand(String repository, List<Trial> trials) {}
