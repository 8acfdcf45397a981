package org.sedspec.cli;

import org.sedspec.conformance.run.Assessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The sedspec command without its subcommands, and what they inherit from it. */
@Command(
        name = "sedspec",
        description = "The conformance suite and executable specification for sed.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = BareCommand.Version.class,
        usageHelpWidth = 100,
        sortOptions = false)
class BareCommand {
    /** The answer to --version. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"sedspec " + Assessment.suiteVersion()};
        }
    }
}
