package org.sedspec.scan.text;

/**
 * One argument of a command.
 *
 * @param value what the program gets
 * @param start where the word starts in the file, its quotes included
 * @param quoting how another word would be written beside it
 */
public record Word(MappedText value, int start, int end, Quoting quoting) {
    /** The word that some shell code spells from one index up to another. */
    public static Word spelled(MappedText value, MappedText code, int from, int to) {
        return new Word(
                value, code.start(from), code.end(to - 1), code.quoting(from).inside(Quote.BARE));
    }

    public String text() {
        return value.text();
    }

    public Word withValue(MappedText other) {
        return new Word(other, start, end, quoting);
    }

    /** A word that the file does not spell, and that counts as standing at this one's place. */
    public Word implied(String text, SourceFile file) {
        MappedText.Builder implied = MappedText.of(file).builder();
        text.chars().forEach(c -> implied.add((char) c, start, end));
        return withValue(implied.build());
    }
}
