package org.sedspec.fuzzer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.EditFunction.AppendText;
import org.sedspec.grammar.tree.EditFunction.Block;
import org.sedspec.grammar.tree.EditFunction.Delete;
import org.sedspec.grammar.tree.EditFunction.DeleteFirstLine;
import org.sedspec.grammar.tree.EditFunction.Exchange;
import org.sedspec.grammar.tree.EditFunction.InsertText;
import org.sedspec.grammar.tree.EditFunction.Label;
import org.sedspec.grammar.tree.EditFunction.Print;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.EditFunction.Test;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.ReplacementPart.GroupMatch;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.probe.Budget;
import org.sedspec.reference.probe.Probe;
import org.sedspec.reference.probe.ProbeResult;

/** Seds with one fault each: the reference, with its script, its locale or its files tampered with. */
enum Fault implements JavaSed {
    EXCHANGE_CLEARS_THE_FLAG(Trait.EXCHANGE, Trait.TEST) {
        @Override
        EditFunction change(EditFunction function, Run run) {
            String label = "z" + run.labels++;
            return function instanceof Exchange
                    ? new Block(Stream.of(function, new Test(label), new Label(label))
                            .map(Trees::always)
                            .toList())
                    : function;
        }
    },
    TEXT_IS_NOT_QUEUED(Trait.APPEND) {
        @Override
        EditFunction change(EditFunction function, Run run) {
            return function instanceof AppendText append ? new InsertText(append.text()) : function;
        }
    },
    RESTART_READS_A_LINE(Trait.RESTART) {
        @Override
        EditFunction change(EditFunction function, Run run) {
            return function instanceof DeleteFirstLine ? new Delete() : function;
        }
    },
    EMPTY_REGEX_IS_FIXED_WHEN_PARSED(Trait.EMPTY_REGEX) {
        @Override
        EditFunction change(EditFunction function, Run run) {
            return function instanceof Substitute old
                            && old.pattern().isEmpty()
                            && run.lastWritten.groupCount() == 0
                            && !old.replacement().contains(new GroupMatch(1))
                    ? new Substitute(run.lastWritten, old.replacement(), old.flags())
                    : function;
        }
    },
    THIRD_MATCH_IS_THE_SECOND(Trait.OCCURRENCE) {
        @Override
        EditFunction change(EditFunction function, Run run) {
            return function instanceof Substitute old && old.flags().occurrence() == 3
                    ? new Substitute(
                            old.pattern(),
                            old.replacement(),
                            new SubstituteFlags(
                                    2,
                                    false,
                                    false,
                                    old.flags().print(),
                                    old.flags().file()))
                    : function;
        }
    },
    EMPTY_LAST_FILE_HIDES_THE_LAST_LINE(Trait.FILES) {
        @Override
        Address change(Address address, Run run) {
            boolean emptyLast = !run.operands.isEmpty()
                    && run.file(run.operands.get(run.operands.size() - 1))
                                    .toFile()
                                    .length()
                            == 0;
            return address instanceof Address.LastLine && emptyLast ? new Address.Line(999) : address;
        }
    },
    UNUSED_WFILE_IS_NOT_CREATED(Trait.WRITE) {
        @Override
        void afterwards(Run run) throws IOException {
            if (run.file("out1").toFile().length() == 0) {
                Files.deleteIfExists(run.file("out1"));
            }
        }
    },
    LOCALE_IS_IGNORED(Trait.MULTIBYTE) {
        @Override
        Map<String, String> change(Map<String, String> environment) {
            return Map.of("LC_ALL", "C");
        }
    };

    /** What its finding has to name. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Trait> traits;

    Fault(Trait... traits) {
        this.traits = List.of(traits);
    }

    static Subject subject(JavaSed sed) {
        return new InProcessSubject(sed, sed, ShellLine.Commands.PLAIN);
    }

    EditFunction change(EditFunction function, Run run) {
        return function;
    }

    Address change(Address address, Run run) {
        return address;
    }

    Map<String, String> change(Map<String, String> environment) {
        return environment;
    }

    void afterwards(Run run) throws IOException {}

    @Override
    public int run(Invocation call) throws IOException {
        Run run = new Run(call);
        Map<String, String> environment = change(call.environment());
        Encoding encoding = "C".equals(environment.get("LC_ALL")) ? Encoding.SINGLE_BYTE : Encoding.UTF_8;
        String text =
                encoding.decode(Bytes.fromLatin1(String.join("\n", run.pieces)).toArray());
        if (!(SedGrammar.parse(text, Syntax.POSIX_BRE, encoding) instanceof ParseResult.Parsed parsed)) {
            return 1;
        }
        Script script = new Script(
                changed(parsed.script().commands(), run),
                run.quiet || parsed.script().quiet());
        List<byte[]> arguments = new ArrayList<>();
        arguments.add(encoding.encode(new ScriptPrinter(Syntax.POSIX_BRE).print(script)));
        run.operands.forEach(operand -> arguments.add(encoding.encode(operand)));
        // On a budget, since a fault can make a script loop and no test should wait for a time-out.
        ProbeResult report = Probe.run(
                new RunContext(false, arguments, environment, call.directory()),
                call.input().readAllBytes(),
                new Budget(10_000, 100_000));
        call.output().write(report.outputBytes());
        call.errors().write(Bytes.utf8("a warning, which any sed may give\n").toArray());
        afterwards(run);
        return report.status().code();
    }

    private List<Command> changed(List<Command> commands, Run run) {
        List<Command> changed = new ArrayList<>();
        for (Command command : commands) {
            List<Address> addresses = command.addresses().stream()
                    .map(address -> change(address, run))
                    .toList();
            run.note(Trees.with(command, new Print()));
            EditFunction function = command.function() instanceof Block block
                    ? new Block(changed(block.commands(), run))
                    : change(command.function(), run);
            run.note(Trees.always(command.function()));
            changed.add(Command.of(addresses, command.negated(), function));
        }
        return changed;
    }

    /** One command line, taken apart. */
    static final class Run {
        final List<String> pieces = new ArrayList<>();
        final List<String> operands = new ArrayList<>();
        final Path directory;
        boolean quiet;
        int labels;
        Pattern lastWritten = Pattern.EMPTY;

        Run(Invocation call) throws IOException {
            directory = call.directory();
            Queue<String> words = new ArrayDeque<>();
            call.arguments().forEach(word -> words.add(Bytes.of(word).latin1()));
            while (!words.isEmpty()) {
                String word = words.remove();
                switch (word) {
                    case "-n" -> quiet = true;
                    case "-e" -> pieces.add(words.remove());
                    case "-f" ->
                        pieces.add(Bytes.of(Files.readAllBytes(file(words.remove())))
                                .latin1());
                    default -> (pieces.isEmpty() ? pieces : operands).add(word);
                }
            }
        }

        Path file(String name) {
            return directory.resolve(name);
        }

        void note(Command command) {
            Trees.regexes(List.of(command)).stream()
                    .filter(regex -> !regex.equals(Pattern.EMPTY.regex()))
                    .forEach(regex -> lastWritten = Pattern.of(regex));
        }
    }
}
