package org.sedspec.portability;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.locale.Locales;
import org.sedspec.interpreter.platform.Platform;

/** Holds one run to a profile: first its command line and script, and then each step as it happens. */
public final class Strict {
    private final Enforcer enforcer;
    private final Locales locales;
    private final Directory directory;
    private final Outputs outputs;
    private final Optional<GnuStrict> gnu;

    public Strict(
            TargetProfile profile,
            List<String> words,
            Map<String, String> environment,
            Directory directory,
            Outputs outputs,
            Consumer<Finding> listener) {
        this.enforcer = new Enforcer(profile, outputs, listener);
        this.locales = Locales.of(environment);
        this.directory = directory;
        this.outputs = outputs;
        gnu = profile == TargetProfile.GNU
                ? Optional.of(new GnuStrict(enforcer, new GnuCall(words, environment), directory, outputs))
                : Optional.empty();
    }

    /** Judges the environment and the command line. */
    public void checkCall(List<String> flags, boolean hasScript, List<String> inputFiles) {
        checkLocales();
        checkFlags(flags);
        if (!hasScript) {
            enforcer.weigh(RunIssue.NO_SCRIPT, "command line");
        }
        checkInputFiles(gnu.map(more -> more.checkCall(inputFiles)).orElse(inputFiles));
    }

    /** Judges the script, or its refusal: where no text demands that, another sed may run the script. */
    public void checkScript(List<ScriptSource> sources, ParseResult result) {
        for (ScriptSource source : sources) {
            checkSource(source);
        }
        if (result instanceof ParseResult.Parsed parsed) {
            for (PortabilityNote note : parsed.notes()) {
                enforcer.weigh(enforcer.profile.on(note), note.position());
            }
            gnu.ifPresent(more -> more.checkScript(sources, parsed));
        } else if (result instanceof ParseResult.Refused refused) {
            enforcer.weigh(enforcer.profile.on(refused.error()), refused.error().position());
        }
    }

    /** Judges the run itself. */
    public Observer observer(Script script) {
        return Stream.of(
                        gnu.map(more -> more.observer(script)).orElse(Observer.NONE),
                        new FileCheck(enforcer, new TextFiles(locales), directory, outputs),
                        new CapacityCheck(enforcer),
                        new RangeCheck(enforcer),
                        new ChangeCheck(enforcer, script),
                        new QueueCheck(enforcer, outputs.standardOutput()),
                        new HoldSpaceCheck(enforcer),
                        new RegexCheck(enforcer),
                        new EmptyRoundCheck(enforcer),
                        new CharacterCheck(enforcer, locales),
                        SilenceCheck.observer(enforcer))
                .reduce(Observer.NONE, Observer::andThen);
    }

    private void checkLocales() {
        for (String name : List.of(locales.characters(), locales.collation(), locales.messages())) {
            if (!name.isEmpty() && !Locales.isPosix(name) && !Locales.isUtf8(name)) {
                enforcer.weigh(RunIssue.UNKNOWN_LOCALE, "locale " + name);
            }
        }
        checkCodeset(locales.collation(), RunIssue.MIXED_CODESETS);
        checkCodeset(
                locales.messages(),
                Locales.isPosix(locales.messages()) ? RunIssue.POSIX_MESSAGES : RunIssue.MIXED_CODESETS);
    }

    private void checkCodeset(String name, RunIssue ifMixed) {
        if (!name.isEmpty() && Locales.isUtf8(name) != Locales.isUtf8(locales.characters())) {
            enforcer.weigh(ifMixed, "locale " + name);
        }
    }

    private void checkFlags(List<String> flags) {
        Set<String> seen = new HashSet<>();
        for (String flag : flags) {
            if (flag.equals("-E")) {
                enforcer.weigh(RunIssue.EXTENDED_OPTION, "option -E");
            }
            if (!seen.add(flag)) {
                enforcer.weigh(RunIssue.REPEATED_FLAG, "option " + flag);
            }
        }
    }

    private void checkInputFiles(List<String> files) {
        if (files.contains("-")) {
            enforcer.weigh(RunIssue.DASH_OPERAND, "operand -");
        }
        if (Collections.frequency(files, "-") > 1) {
            enforcer.weigh(RunIssue.REPEATED_DASH, "operand -");
        }
        for (String file : files) {
            if (namesStandardStream(file)) {
                enforcer.weigh(RunIssue.DEVICE_NAME, "operand " + file);
            } else if (directory.kind(file) == Platform.Kind.DIRECTORY) {
                enforcer.weigh(RunIssue.DIRECTORY_OPERAND, "operand " + file);
            }
        }
    }

    private void checkSource(ScriptSource source) {
        Encoding encoding = locales.encoding();
        String name = source.name(encoding);
        if (locales.characters().isEmpty() && !Directory.isAscii(encoding.decode(source.content()))) {
            enforcer.weigh(RunIssue.DEFAULT_LOCALE, name);
        }
        if (name.equals("-")) {
            enforcer.weigh(RunIssue.DASH_SCRIPT_FILE, "option -f -");
        } else if (namesStandardStream(name)) {
            enforcer.weigh(RunIssue.DEVICE_NAME, "option -f " + name);
        }
    }

    /** Of the devices, POSIX has only /dev/null, /dev/tty and /dev/console. */
    public static boolean namesStandardStream(String file) {
        return Set.of("/dev/stdin", "/dev/stdout", "/dev/stderr").contains(file) || file.startsWith("/dev/fd/");
    }
}
