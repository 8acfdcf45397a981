package org.sedspec.fuzzer;

import java.util.List;
import org.sedspec.features.Level;
import org.sedspec.reports.results.Evidence;

/**
 * The shortest case of one cause.
 *
 * @param count about how many differences had that cause
 * @param clauses the ids of the clauses that the reference applied
 * @param fileName comes from the case, so that another finding never has it
 * @param feature the text of the feature file
 */
public record FuzzFinding(
        String title,
        Level level,
        int count,
        List<String> clauses,
        Evidence evidence,
        String fileName,
        String feature) {}
