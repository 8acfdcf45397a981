package org.sedspec.grammar.source;

/** One piece of a script, as bytes: the operand, an -e argument or an -f file. */
public final class ScriptSource {
    /** How the piece was given. */
    public enum Kind {
        OPERAND,
        EXPRESSION,
        FILE
    }

    private final Kind kind;
    private final int number;
    private final byte[] fileName;
    private final byte[] content;

    private ScriptSource(Kind kind, int number, byte[] fileName, byte[] content) {
        this.kind = kind;
        this.number = number;
        this.fileName = fileName.clone();
        this.content = content.clone();
    }

    public static ScriptSource operand(byte[] content) {
        return new ScriptSource(Kind.OPERAND, 1, new byte[0], content);
    }

    /** The argument of an -e option; {@code number} counts those options from 1. */
    public static ScriptSource expression(int number, byte[] content) {
        return new ScriptSource(Kind.EXPRESSION, number, new byte[0], content);
    }

    public static ScriptSource file(byte[] name, byte[] content) {
        return new ScriptSource(Kind.FILE, 0, name, content);
    }

    public Kind kind() {
        return kind;
    }

    public byte[] content() {
        return content.clone();
    }

    public int size() {
        return content.length;
    }

    /** What a diagnostic calls this piece: {@code script}, {@code -e #2} or the file's name. */
    public String name(Encoding encoding) {
        return switch (kind) {
            case OPERAND -> "script";
            case EXPRESSION -> "-e #" + number;
            case FILE -> encoding.decode(fileName);
        };
    }
}
