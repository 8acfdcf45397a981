package org.sedspec.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.kit.Kit;
import org.sedspec.conformance.kit.KitContents;
import org.sedspec.conformance.run.Selection;
import org.sedspec.features.Profile;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec kit}. */
@Command(
        name = "kit",
        description = "Print a shell script that runs the scenarios on a sed where there is no JVM.",
        footer = {
            "",
            "  sedspec kit --profile PROFILE >kit.sh",
            "  sh kit.sh SED [ARG]... >record.txt",
            "  sedspec run --profile PROFILE --recorded record.txt"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class KitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            completionCandidates = ProfileChoice.Ids.class,
            description = "Whose scenarios: ${COMPLETION-CANDIDATES}, or your own FILE.profile. Default: posix-2017.")
    private @Nullable String profileName;

    @Mixin
    private SelectionOptions scenarios;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one start of the sed may take, in whole seconds. Default: 10.")
    private double timeout = 10;

    @Mixin
    private TranslatorOption s2p;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        ProfileChoice choice = ProfileChoice.toRun(scenarios.features(), profileName);
        Profile profile = choice.toJudgeBy();
        Selection selection = scenarios.select(
                choice.catalog(), profile, warning -> err.println("sedspec: warning: " + SafeText.line(warning)));
        KitContents contents = new KitContents(choice.catalog(), profile);
        Kit kit = new Kit(contents, selection, SubjectOptions.timeoutOf(timeout), s2p.command());
        spec.commandLine().getOut().print(kit.script());
        return Sedspec.PASSED;
    }
}
