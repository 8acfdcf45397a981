package org.sedspec.reports.summary;

import java.util.List;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.ScenarioResult;

/** A clause with the results of its scenarios, or of those that matter for some purpose. */
public record JudgedClause(ClauseResult clause, List<ScenarioResult> scenarios) {}
