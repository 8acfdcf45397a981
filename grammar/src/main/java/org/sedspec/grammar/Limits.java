package org.sedspec.grammar;

/** The sizes past which a script is refused. They bound the memory and the stack that any later stage needs. */
public final class Limits {
    /** Bytes in all the sources together. */
    public static final int SCRIPT_BYTES = 16 << 20;

    public static final int COMMANDS = 1_000_000;

    /** Characters in one RE. */
    public static final int REGEX_LENGTH = 100_000;

    /** Characters in all the REs together. */
    public static final int TOTAL_REGEX_LENGTH = 4_000_000;

    /** Tokens in one command; an escape is one, and so is a run of plain characters. */
    public static final int COMMAND_TOKENS = 250_000;

    public static final int BLOCK_DEPTH = 500;

    /** Groups within groups; also, in one RE, repetitions applied directly to a repetition. */
    public static final int GROUP_DEPTH = 250;

    /** The largest count in an interval: this implementation's RE_DUP_MAX. */
    public static final int REPEAT_COUNT = 32_767;

    /** Portability notes kept for one issue; the script is not refused for more. */
    public static final int NOTES_OF_ONE_KIND = 1_000;

    /** The same, for {@link SedGrammar#parseInFull}. */
    public static final int NOTES_OF_ONE_KIND_IN_FULL = 100_000;

    private Limits() {}
}
