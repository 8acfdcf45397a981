package org.sedspec.conformance.cause;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;

/**
 * One cause of an earlier run, to be run again. Its reports go to a directory of their own, so that the earlier ones
 * stay and the cause keeps its number however often it is retried.
 *
 * @param directory where the reports of the new run go
 */
public record Rerun(Cause cause, Path directory) {

    /** The cause with that number, from 1, among the results in the directory {@code out}. */
    public static Rerun of(Path out, int number, Profile profile) {
        Path file = out.resolve(RunReport.RESULTS_FILE);
        if (!Files.exists(file)) {
            throw new BadInputException("--cause takes its scenarios from an earlier run, but there is no " + file
                    + "; run once without it, or give that run's --out");
        }
        Run earlier = ResultsReader.read(file);
        int count = earlier.causes().size();
        if (!earlier.profile().equals(profile.id())) {
            throw new BadInputException(
                    file + " is of the profile " + earlier.profile() + "; give --profile " + earlier.profile());
        } else if (number < 1 || number > count) {
            throw new BadInputException(
                    "there is no cause " + number + " in " + file + ", which has " + (count == 0 ? "none" : count));
        }
        Cause cause = earlier.causes().get(number - 1);
        return new Rerun(cause, out.resolve("cause"));
    }

    /** The new run with its failures as one cause: alone, these scenarios are too few to be grouped again. */
    public Run narrow(Run run) {
        List<String> left = run.gatedFailures().stream().map(ScenarioResult::id).toList();
        if (left.isEmpty()) {
            return run;
        }
        String title = left.equals(cause.scenarios()) ? cause.title() : "What is left of: " + cause.title();
        return run.withCauses(List.of(
                new Cause(title, left.contains(cause.example()) ? cause.example() : left.get(0), left, cause.reach())));
    }
}
