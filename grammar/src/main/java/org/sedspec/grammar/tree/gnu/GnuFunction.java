package org.sedspec.grammar.tree.gnu;

import org.sedspec.grammar.tree.EditFunction;

/** The functions that GNU sed adds, and its forms of l, q and r. */
public sealed interface GnuFunction extends EditFunction.Extension {
    <R> R choose(Cases<R> cases);

    /** One method for each function. */
    interface Cases<R> {
        R execute(Execute function);

        R printFileName();

        R listAtWidth(ListAtWidth function);

        R quitWithStatus(QuitWithStatus function);

        R quitSilently(QuitSilently function);

        R prependFile(PrependFile function);

        R readLine(ReadLine function);

        R testNot(TestNot function);

        R requireVersion(RequireVersion function);

        R writeFirstLine(WriteFirstLine function);

        R zap();
    }

    /** {@code e}. With no command, the pattern space is the command; a command has no final newline. */
    record Execute(String command) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.execute(this);
        }
    }

    /** The {@code F} function. */
    record PrintFileName() implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.printFileName();
        }
    }

    /** {@code l} with a line length; 0 never folds. */
    record ListAtWidth(int width) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.listAtWidth(this);
        }
    }

    /** {@code q} with an exit status, from 0 to 255. */
    record QuitWithStatus(int status) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.quitWithStatus(this);
        }
    }

    /** {@code Q}; the status is 0 if none is given. */
    record QuitSilently(int status) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.quitSilently(this);
        }
    }

    /** {@code r} after the single address 0. */
    record PrependFile(String file) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.prependFile(this);
        }
    }

    /** The {@code R} function. */
    record ReadLine(String file) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.readLine(this);
        }
    }

    /** The {@code T} function. */
    record TestNot(String label) implements GnuFunction, EditFunction.Jump {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.testNot(this);
        }
    }

    /** {@code v}. The version may be empty, and is no later than 4.10. */
    record RequireVersion(String version) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.requireVersion(this);
        }
    }

    /** The {@code W} function. */
    record WriteFirstLine(String file) implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.writeFirstLine(this);
        }
    }

    /** The {@code z} function. */
    record Zap() implements GnuFunction {
        @Override
        public <R> R choose(Cases<R> cases) {
            return cases.zap();
        }
    }
}
