package org.sedspec.replay.command;

/** Why a command is not judged. */
public enum Omission {
    NO_SCRIPT("no-script", "no script, as with --version"),
    UNKNOWN_SCRIPT("unknown-script", "an expansion hides the script or an option"),
    SCRIPT_FILE("script-file", "the script is in a file that is not under the paths"),
    REFUSED("refused", "the reference refuses the options or the script"),
    EXECUTES("executes", "the script has the e command or flag"),
    UNSAFE_IF_MISREAD("unsafe-if-misread", "a sed that misread the script might run a command or write outside"),
    OPEN("open", "the result turns on a point that the profile leaves open"),
    CUSTOMARY("customary", "the result turns on a custom"),
    UNFINISHED("unfinished", "the reference fails on it or does not finish"),
    UNSUPPORTED("unsupported", "the sed's system lacks the locale, or garbles the bytes");

    private final String id;
    private final String description;

    Omission(String id, String description) {
        this.id = id;
        this.description = description;
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }
}
