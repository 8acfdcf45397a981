package org.sedspec.interpreter.regex;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.io.ByteSearch;

/**
 * Finds the matches of one RE in bytes, by the rules of POSIX. It is made once and used for line after line; it is not
 * safe for use by several threads. Positions are indexes into the array that was searched.
 *
 * <p>The {@link Compiler} turns the syntax tree into an {@link Automaton}, whose choices carry the POSIX rule as a {@link
 * Ranking}. Three engines run programs: the {@link Dfa} finds where matches end; the {@link Backtracker} finds groups
 * and follows back-references; the {@link BackwardScan} takes over when those would not be linear. A {@link Search}
 * says which engine runs when.
 *
 * <p>Any search may throw {@link RegexLimitException} if the RE has a back-reference, and {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public class Matcher {
    private final Haystack haystack;
    private final Search search;
    private final int groupCount;
    private final int[] match;
    private final Lines lines;
    private int textEnd;
    private boolean hasGroups;
    private int previousEnd;

    private Matcher(Pattern pattern, Encoding encoding, boolean ignoreCase, Lines lines, SearchLimits limits) {
        haystack = new Haystack(encoding);
        this.lines = lines;
        groupCount = Math.min(pattern.groupCount(), SubpatternFacts.LAST_GROUP);
        match = new int[Registers.endOf(groupCount) + 1];
        search = searchFor(pattern, ignoreCase, limits);
    }

    /** For a dialect that has its own way to go from one match to the next. */
    protected Matcher(Pattern pattern, Encoding encoding) {
        this(pattern, encoding, false, Lines.IGNORED, SearchLimits.USUAL);
    }

    private Search searchFor(Pattern pattern, boolean ignoreCase, SearchLimits limits) {
        RequiredText required = new RequiredText(pattern.regex(), haystack.encoding, ignoreCase);
        if (required.isWhole() && groupCount == 0) {
            return new LiteralSearch(required, haystack);
        }
        Automaton program = Compiler.compile(pattern.regex(), haystack.encoding, ignoreCase, lines, limits);
        Candidates candidates = new Candidates(program, required, haystack);
        return program.referencedGroups() == 0
                ? new LinearSearch(program, candidates, haystack)
                : new BackReferenceSearch(program, candidates, haystack);
    }

    /** Throws {@link RegexLimitException} if the RE is too large with its intervals written out. */
    public static Matcher compile(Pattern pattern, Encoding encoding, boolean ignoreCase) {
        return compile(pattern, encoding, ignoreCase, Lines.IGNORED);
    }

    /** The same, for a RE that may see lines inside the text. */
    public static Matcher compile(Pattern pattern, Encoding encoding, boolean ignoreCase, Lines lines) {
        return new Matcher(pattern, encoding, ignoreCase, lines, SearchLimits.USUAL);
    }

    static Matcher compile(Pattern pattern, Encoding encoding, boolean ignoreCase, Lines lines, SearchLimits limits) {
        return new Matcher(pattern, encoding, ignoreCase, lines, limits);
    }

    /** How the RE sees lines: an empty RE that stands for this one sees them the same way. */
    public Lines lines() {
        return lines;
    }

    /** The number of groups, up to the nine that a script can name. */
    public int groupCount() {
        return groupCount;
    }

    /** Whether the text from {@code start} to {@code end} holds a match; faster than {@link #find}. */
    public boolean test(byte[] text, int start, int end) {
        textEnd = end;
        enterPart(text, start);
        while (!search.test()) {
            if (!enterNextPart()) {
                return false;
            }
        }
        return true;
    }

    /** Looks for the first match in the text from {@code start} to {@code end}. */
    public boolean find(byte[] text, int start, int end) {
        textEnd = end;
        enterPart(text, start);
        previousEnd = -1;
        hasGroups = false;
        return findInPart() || findInLaterPart();
    }

    /**
     * After a match, looks for the next one in the same, unchanged text. It starts where that match ended, or one
     * character later if that match was empty.
     *
     * <p>Clause anchor.repeated-search: anchors still see the whole text.
     */
    public boolean findNext() {
        previousEnd = end();
        hasGroups = false;
        if (start() < previousEnd) {
            return search.find(previousEnd, match) || findInLaterPart();
        }
        return (previousEnd < haystack.end && search.find(haystack.next(previousEnd), match)) || findInLaterPart();
    }

    private boolean findInPart() {
        search.begin();
        return search.find(haystack.start, match);
    }

    private boolean findInLaterPart() {
        while (enterNextPart()) {
            if (findInPart()) {
                return true;
            }
        }
        return false;
    }

    /** The whole text is one part, except under {@link Lines#BY_NUL}. */
    private void enterPart(byte[] text, int start) {
        int end = lines == Lines.BY_NUL ? ByteSearch.indexOf((byte) 0, text, start, textEnd) : textEnd;
        haystack.reset(text, start, end);
    }

    private boolean enterNextPart() {
        if (haystack.end == textEnd) {
            return false;
        }
        enterPart(haystack.bytes, haystack.end + 1);
        return true;
    }

    /** Whether the match is empty and lies just where the one before it ended. */
    public boolean isEmptyAfterPrevious() {
        return end() == previousEnd;
    }

    public int start() {
        return match[Registers.MATCH_START];
    }

    public int end() {
        return match[Registers.MATCH_END];
    }

    /** Where the group starts, or -1 if it took no part or the RE has no such group. The text must be unchanged. */
    public int start(int group) {
        return end(group) < 0 ? -1 : match[Registers.startOf(group)];
    }

    /** Where the group ends, or -1 if it took no part or the RE has no such group. The text must be unchanged. */
    public int end(int group) {
        if (group > groupCount) {
            return -1;
        }
        if (group > 0 && !hasGroups) {
            search.findGroups(match);
            hasGroups = true;
        }
        return Math.max(match[Registers.endOf(group)], -1);
    }
}
