package org.sedspec.interpreter.macos;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.AddressTests;
import org.sedspec.interpreter.cycle.EditCycle;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Selector;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.InPlace;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.options.Arguments;

/** One run of POSIX's edit cycle with the options of macOS, and the commands that it carries out in its own way. */
final class MacosRun implements Semantics {
    private final Job job;
    private final @Nullable InPlace inPlace;
    private final Input input;
    private final MacosInputFiles files;
    private final MacosRegexes regexes = new MacosRegexes();
    private final IdentityHashMap<Selector, MacosRange> ranges = new IdentityHashMap<>();

    /** Whether q, n or N has ended the run. */
    private boolean hasQuit;

    /** After a q in place, whether its line was the one that {@code $} selects. */
    private Optional<Boolean> quitAtLastLine = Optional.empty();

    MacosRun(Job job) {
        this.job = job;
        Optional<Arguments.Given> option = inPlaceOption(job.line());
        String suffix = option.isPresent() ? option.get().value().orElse("") : "";
        this.inPlace = option.isPresent() ? new InPlace(job.sources(), file -> file + suffix) : null;
        this.files = new MacosInputFiles(job.sources(), inPlace);
        Input joined = job.newInput().openingWith(files).completingLines(new InnerLines());
        this.input = option.isPresent() && option.get().name().equals("-i") ? joined.separatingFiles() : joined;
    }

    /** A line counts as having a newline unless it is the one that {@code $} selects. */
    private static final class InnerLines implements Predicate<Input> {
        @Override
        public boolean test(Input lines) {
            return !lines.atLastLine();
        }
    }

    /** Of -i and -I, the last one counts. */
    private static Optional<Arguments.Given> inPlaceOption(CommandLine line) {
        Optional<Arguments.Given> last = Optional.empty();
        for (Arguments.Given option : line.arguments().options()) {
            if (option.name().equals("-i") || option.name().equals("-I")) {
                last = Optional.of(option);
            }
        }
        return last;
    }

    /** A run that quits succeeds, even after a file that could not be read. */
    ExitStatus edit() {
        MacosWarnings.write(job);
        if (inPlace != null && job.line().inputFiles().isEmpty()) {
            throw MacosDiagnostics.failure("-I or -i may not be used with stdin");
        }
        Output output = inPlace == null ? job.outputs().standardOutput() : inPlace.output();
        output.endIncompleteLines(MacosLineEnds.AS_READ);
        job.outputs().endIncompleteWfileLines(MacosLineEnds.WITH_NEWLINE);
        State state = job.newState(input, output);
        input.atEachFile(state.holdSpace()::clear);
        try (input;
                inPlace) {
            new EditCycle(job.script(), state, this).run();
            if (inPlace != null) {
                // n or N may have ended the run before the files that q has left to be emptied.
                input.hasNextLine();
                inPlace.finish();
            }
            return input.failed() && !hasQuit ? ExitStatus.UNREADABLE_INPUT : ExitStatus.SUCCESS;
        }
    }

    /**
     * Clauses macos.departures.after-quit, macos.departures.quit-in-place: in place, q only drops the rest of the input.
     * The script goes on with the present line, and the later files are emptied.
     */
    private Next quitInPlace() {
        hasQuit = true;
        quitAtLastLine = Optional.of(atLastLine());
        files.dropAllLines();
        input.close();
        return Next.COMMAND;
    }

    private boolean atLastLine() {
        return quitAtLastLine.orElseGet(input::atLastLine);
    }

    @Override
    public Selector selector(Command command, State state) {
        List<Address> addresses = command.addresses();
        if (addresses.isEmpty()) {
            return Selector.ofEveryLine(command, state);
        }
        BooleanSupplier first = test(addresses.get(0), command, state);
        if (addresses.size() == 1) {
            return Selector.ofAddress(command, state, first);
        }
        MacosRange range = new MacosRange(command, state, first, test(addresses.get(1), command, state));
        input.atEachFile(range::close);
        Selector selector = Selector.ofRange(command, state, range);
        ranges.put(selector, range);
        return selector;
    }

    private BooleanSupplier test(Address address, Command command, State state) {
        if (inPlace != null && address instanceof Address.LastLine) {
            AddressTests tests = new AddressTests(state, command.position());
            return () -> tests.observed(address, atLastLine());
        }
        return address instanceof Address.Context context
                ? regexes.address(context, command.position(), state)
                : new AddressTests(state, command.position()).of(address);
    }

    @Override
    public Action action(EditFunction function, Functions posix) {
        if (function instanceof EditFunction.ChangeText change) {
            return changeText(change, posix);
        } else if (function instanceof EditFunction.ListUnambiguously) {
            // Clause macos.departures.columns-in-place: COLUMNS is only for standard output.
            return new MacosListing(
                    posix.state(), inPlace == null ? job.line().environment().getOrDefault("COLUMNS", "") : "");
        } else if (function instanceof EditFunction.Substitute substitute) {
            Optional<String> file = substitute.flags().file();
            return regexes.substitution(
                    substitute, posix.position(), posix.state(), file.isPresent() ? delayedOpening(file.get()) : null);
        } else if (function instanceof EditFunction.WriteFile write) {
            Runnable opening = delayedOpening(write.file());
            Action writing = posix.writeFile(write);
            return () -> {
                opening.run();
                return writing.apply();
            };
        } else if (function instanceof EditFunction.Quit && inPlace != null) {
            return this::quitInPlace;
        }
        Action action = function.accept(posix);
        boolean mayQuit = function instanceof EditFunction.Quit
                || function instanceof EditFunction.Next
                || function instanceof EditFunction.AppendNext;
        return mayQuit ? notingQuit(action) : action;
    }

    /** Under -a each command opens its wfile by itself when it first writes, and so empties what another has written. */
    private Runnable delayedOpening(String file) {
        Outputs.Wfile wfile = job.outputs().wfile(file);
        return new Runnable() {
            private boolean opened = !job.settings().delaysWfiles();

            @Override
            public void run() {
                if (!opened) {
                    opened = true;
                    wfile.truncate();
                }
            }
        };
    }

    private Action notingQuit(Action action) {
        return () -> {
            Next next = action.apply();
            hasQuit |= next != Next.COMMAND;
            return next;
        };
    }

    /** With two addresses, {@code c} writes its text where the range is seen to end, and on the last line. */
    private Action changeText(EditFunction.ChangeText function, Functions posix) {
        Action insertion = posix.insertText(new EditFunction.InsertText(function.text()));
        MacosRange range = ranges.get(posix.selector());
        return () -> {
            if (range == null || range.endsHere() || atLastLine()) {
                insertion.apply();
            }
            return Next.CYCLE_WITHOUT_PRINTING;
        };
    }
}
