package org.sedspec.grammar.tree;

import java.util.List;

/** What a command does: one record for each command verb. Comments and empty commands leave nothing in the tree. */
public sealed interface EditFunction {
    <R> R accept(Visitor<R> visitor);

    /** One method for each function. */
    interface Visitor<R> {
        R block(Block function);

        R appendText(AppendText function);

        R branch(Branch function);

        R changeText(ChangeText function);

        R delete();

        R deleteFirstLine();

        R get();

        R getAppend();

        R hold();

        R holdAppend();

        R insertText(InsertText function);

        R listUnambiguously();

        R next();

        R appendNext();

        R print();

        R printFirstLine();

        R quit();

        R readFile(ReadFile function);

        R substitute(Substitute function);

        R test(Test function);

        R writeFile(WriteFile function);

        R exchange();

        R transliterate(Transliterate function);

        R label(Label function);

        R lineNumber();

        /** Only a visitor that is given the trees of such a dialect needs this. */
        default R extension(Extension function) {
            throw new IllegalArgumentException("not a function of POSIX: " + function);
        }
    }

    /** A function that a dialect adds. */
    non-sealed interface Extension extends EditFunction {
        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.extension(this);
        }
    }

    /** A function that may send control to a label. */
    interface Jump {
        /** The empty label is the end of the script; any other is defined. */
        String label();
    }

    /** A list of commands in braces. */
    record Block(List<Command> commands) implements EditFunction {
        public Block {
            commands = List.copyOf(commands);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    /** {@code a}. The text has its escapes resolved and ends with a newline, unless it is empty. */
    record AppendText(String text) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.appendText(this);
        }
    }

    /** The {@code b} function. */
    record Branch(String label) implements EditFunction, Jump {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branch(this);
        }
    }

    /** {@code c}; the text is as for {@code a}. */
    record ChangeText(String text) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.changeText(this);
        }
    }

    /** The {@code d} function. */
    record Delete() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.delete();
        }
    }

    /** The {@code D} function. */
    record DeleteFirstLine() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.deleteFirstLine();
        }
    }

    /** The {@code g} function. */
    record Get() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.get();
        }
    }

    /** The {@code G} function. */
    record GetAppend() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.getAppend();
        }
    }

    /** The {@code h} function. */
    record Hold() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.hold();
        }
    }

    /** The {@code H} function. */
    record HoldAppend() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.holdAppend();
        }
    }

    /** {@code i}; the text is as for {@code a}. */
    record InsertText(String text) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.insertText(this);
        }
    }

    /** The {@code l} function. */
    record ListUnambiguously() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.listUnambiguously();
        }
    }

    /** The {@code n} function. */
    record Next() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.next();
        }
    }

    /** The {@code N} function. */
    record AppendNext() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.appendNext();
        }
    }

    /** The {@code p} function. */
    record Print() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.print();
        }
    }

    /** The {@code P} function. */
    record PrintFirstLine() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.printFirstLine();
        }
    }

    /** The {@code q} function. */
    record Quit() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quit();
        }
    }

    /** The {@code r} function. */
    record ReadFile(String file) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.readFile(this);
        }
    }

    /** The {@code s} function. */
    record Substitute(Pattern pattern, List<ReplacementPart> replacement, SubstituteFlags flags)
            implements EditFunction {
        public Substitute {
            replacement = List.copyOf(replacement);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.substitute(this);
        }
    }

    /** The {@code t} function. */
    record Test(String label) implements EditFunction, Jump {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.test(this);
        }
    }

    /** The {@code w} function. */
    record WriteFile(String file) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.writeFile(this);
        }
    }

    /** The {@code x} function. */
    record Exchange() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.exchange();
        }
    }

    /** {@code y}. Escapes are resolved, the strings have equally many characters, and none repeats in the first. */
    record Transliterate(String from, String to) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.transliterate(this);
        }
    }

    /** {@code :}. No name is empty. If a dialect lets two have one name, the last counts. */
    record Label(String name) implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.label(this);
        }
    }

    /** The {@code =} function. */
    record LineNumber() implements EditFunction {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lineNumber();
        }
    }
}
