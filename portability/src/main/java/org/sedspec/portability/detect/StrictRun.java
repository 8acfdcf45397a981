package org.sedspec.portability.detect;

import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;

/** What the detectors that need a real run are given. */
public record StrictRun(Invocation invocation, Directory directory, Outputs outputs, Reporter reporter) {}
