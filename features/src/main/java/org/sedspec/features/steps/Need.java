package org.sedspec.features.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A feature that a scenario needs and that some systems or channels lack, such as signals. */
public enum Need {
    UTF8_LOCALE("a UTF-8 locale"),
    OWN_LOCALE("the suite's own locale"),
    FULL_DEVICE("/dev/full"),
    TRANSLATOR("s2p"),
    PERL("perl"),
    SEEKABLE_INPUT("a seekable input"),
    SHARED_INPUT("a pipe that is shared with a later reader"),
    SYMBOLIC_LINKS("symbolic links"),
    HARD_LINKS("hard links"),
    MODES("file modes"),
    UMASK("a umask"),
    OPEN_FILE_LIMIT("a limit on open files"),
    FILE_SIZE_LIMIT("a limit on file size"),
    SIGNALS("signals"),
    CLOSED_PIPE("a closed pipe"),
    STAGES("input that arrives in stages");

    private final String phrase;

    Need(String phrase) {
        this.phrase = phrase;
    }

    /** Words that follow "it needs". */
    public String phrase() {
        return phrase;
    }

    /** What it takes to run the trial and to see whether the outcomes hold. */
    public static Set<Need> of(Trial trial, List<Outcome> outcomes) {
        Set<Need> needs = EnumSet.allOf(Need.class);
        needs.removeIf(need -> !need.isOf(trial));
        for (Outcome outcome : outcomes) {
            for (Expectation expectation : outcome.expectations()) {
                switch (expectation.check()) {
                    case MODE_IS -> needs.add(MODES);
                    case LINKS_TO -> needs.add(SYMBOLIC_LINKS);
                    case SAME_FILE, DIFFERENT_FILE -> needs.add(HARD_LINKS);
                    case ENDS_BY_SIGNAL -> needs.add(SIGNALS);
                    default -> {}
                }
            }
        }
        return needs;
    }

    private boolean isOf(Trial trial) {
        Circumstances given = trial.circumstances();
        return switch (this) {
            case UTF8_LOCALE -> trial.needsUtf8Locale();
            case OWN_LOCALE ->
                trial.call().needsOwnLocale()
                        || trial.translation().filter(Call::needsOwnLocale).isPresent();
            case FULL_DEVICE -> trial.unwritableOutput();
            case TRANSLATOR -> trial.needsTranslator();
            case PERL -> trial.translation().isPresent();
            case SEEKABLE_INPUT -> trial.seekable();
            case SHARED_INPUT -> given.sharedInput();
            case SYMBOLIC_LINKS -> given.links().stream().anyMatch(Circumstances.Link::symbolic);
            case HARD_LINKS -> !given.links().stream().allMatch(Circumstances.Link::symbolic);
            case MODES -> !given.modes().isEmpty();
            case UMASK -> given.umask().isPresent();
            case OPEN_FILE_LIMIT -> given.openFiles().isPresent();
            case FILE_SIZE_LIMIT -> given.fileSize().isPresent();
            case SIGNALS -> !given.ignored().isEmpty() || !given.signals().isEmpty();
            case CLOSED_PIPE -> given.closedOutput();
            case STAGES -> !given.events().isEmpty();
        };
    }
}
