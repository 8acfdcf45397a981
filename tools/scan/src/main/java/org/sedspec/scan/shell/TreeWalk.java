package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sedspec.scan.system.Condition;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Word;

/** Goes through the tree of one piece of shell code to the simple commands that may run sed. */
final class TreeWalk {
    /** The parser reads a substitution's text again at each level. */
    private static final int DEEPEST_SUBSTITUTION = 12;

    private static final Set<String> WRITERS = Set.of("cat", "tee", "echo");

    private final CommandFinder finder;
    private final MappedText code;
    private final SedMentions mentions;
    private final Conditions conditions;
    private final BitSet hereDocuments = new BitSet();
    private int depth;

    TreeWalk(CommandFinder finder, MappedText code, SedMentions mentions) {
        this.finder = finder;
        this.code = code;
        this.mentions = mentions;
        conditions = new Conditions(code.text());
        for (int at = code.text().indexOf("<<"); at >= 0; at = code.text().indexOf("<<", at + 2)) {
            hereDocuments.set(at);
        }
    }

    void visit(Node node, Setting setting) {
        visit(node, setting, false);
    }

    private void visit(Node node, Setting setting, boolean inDoubleQuotes) {
        if (!mayHoldSed(node)) {
            return;
        }
        switch (node.type()) {
            case "Script", "CompoundList" -> visitStatements(node, setting);
            case "If" -> visitIf(node, setting);
            case "Case" -> visitCase(node, setting);
            case "AndOr" -> visitList(node, setting);
            case "Pipeline" -> visitPipeline(node, setting);
            case "Command" -> visitCommand(node, setting, Optional.empty(), "");
            case "Assignment" -> visitAssignment(node, setting);
            case "CommandExpansion", "ProcessSubstitution" -> visitSubstitution(node, setting, inDoubleQuotes);
            case "ParameterExpansion" -> {
                visitChildren(node, setting);
                if (node.optional("operation")
                        .filter(operation -> operation.is("Unknown"))
                        .isPresent()) {
                    finder.recover(code.slice(node.start(), node.end()), setting);
                }
            }
            case "Function" -> {
                String name = node.node("name").string("text");
                visitChildren(node, setting);
                if (name.equals("sed")) {
                    finder.variables().replaceSed();
                } else {
                    finder.function(name, code.slice(node.start(), node.end()));
                }
            }
            default -> visitChildren(node, setting);
        }
    }

    private void visitSubstitution(Node node, Setting setting, boolean inDoubleQuotes) {
        if (code.charAt(node.start()) == '`') {
            finder.scan(Words.backticks(node.start() + 1, node.end() - 1, code, inDoubleQuotes), setting);
        } else if (depth == DEEPEST_SUBSTITUTION) {
            finder.problem("its command substitutions are nested too deeply");
        } else {
            depth++;
            visitChildren(node, setting);
            depth--;
        }
    }

    /** The body of a here-document lies after the end of its command. */
    private boolean mayHoldSed(Node node) {
        if (mentions.anyIn(node.start(), node.end())) {
            return true;
        }
        if (node.is("HereDoc")) {
            return mayHoldSed(node.node("body"));
        }
        int next = hereDocuments.nextSetBit(node.start());
        return next >= 0 && next < node.end() && mentions.anyIn(node.end(), code.length());
    }

    private void visitChildren(Node node, Setting setting) {
        boolean quoted = node.is("DoubleQuoted");
        node.children().forEach(child -> visit(child, setting, quoted));
    }

    private void visitStatements(Node list, Setting outer) {
        Setting setting = outer;
        for (Node statement : list.nodes("commands")) {
            visit(statement, setting);
            if (mentions.anyIn(statement.end(), list.end())) {
                setting = setting.on(conditions.after(statement));
            }
        }
    }

    private void visitIf(Node choice, Setting outer) {
        List<Node> branches = new ArrayList<>(List.of(choice));
        branches.addAll(choice.nodes("elif"));
        Setting left = outer;
        for (Node branch : branches) {
            Node clause = branch.node("clause");
            Condition test = conditions.of(clause);
            visit(clause, conditions.isProbe(clause) ? left.on(Systems.SOME) : left);
            visit(branch.node("then"), left.on(test.ifTrue()));
            left = left.on(test.ifFalse());
        }
        Setting otherwise = left;
        choice.optional("else").ifPresent(branch -> visit(branch, otherwise));
    }

    private void visitCase(Node choice, Setting outer) {
        visit(choice.node("word"), outer);
        Setting left = outer;
        for (Node item : choice.nodes("items")) {
            Condition taken = conditions.ofItem(choice, item);
            visit(item, left.on(taken.ifTrue()));
            left = left.on(taken.ifFalse());
        }
    }

    private void visitList(Node list, Setting outer) {
        List<Node> commands = list.nodes("commands");
        List<String> operators = list.strings("operators");
        Condition sofar = Condition.UNRELATED;
        int firstArm = 0;
        for (int i = 0; i < commands.size(); i++) {
            Node command = commands.get(i);
            boolean afterOr = i > 0 && operators.get(i - 1).equals("||");
            boolean beforeOr = i + 1 < commands.size() && operators.get(i).equals("||");
            firstArm = afterOr ? firstArm : i;
            Setting setting = outer.on(afterOr ? sofar.ifFalse() : sofar.ifTrue());
            if ((afterOr && mayHoldSed(commands.get(i - 1))) || (beforeOr && mayHoldSed(commands.get(i + 1)))) {
                setting = setting.among(code.start(commands.get(firstArm).start()));
            }
            boolean probe = i + 1 < commands.size() && conditions.isProbe(command);
            visit(command, probe ? setting.on(Systems.SOME) : setting);
            Condition test = conditions.of(command);
            // In "test && this || that", that is written for the systems which fail the test.
            if (i == 0 || !beforeOr || !test.equals(Condition.UNRELATED)) {
                sofar = i == 0 ? test : afterOr ? sofar.or(test) : sofar.and(test);
            }
        }
    }

    /** In {@code cat <<EOF | sed -f -}, the here-document is sed's input. */
    private void visitPipeline(Node pipeline, Setting setting) {
        String before = "";
        Optional<Node> source = Optional.empty();
        for (Node command : pipeline.nodes("commands")) {
            boolean simple = command.is("Command");
            if (simple && mayHoldSed(command)) {
                visitCommand(command, setting, source.flatMap(this::input), before);
            } else {
                visit(command, setting);
            }
            before = code.text().substring(command.start(), command.end());
            source = Optional.of(command)
                    .filter(cat -> simple
                            && code.text().startsWith("cat ", cat.start())
                            && cat.nodes("args").isEmpty());
        }
    }

    /** @param before the command that writes to this one in a pipeline, or nothing */
    private void visitCommand(Node command, Setting setting, Optional<MappedText> piped, String before) {
        Optional<Node> name = command.optional("name");
        if (name.isPresent()) {
            List<Word> words = new ArrayList<>(List.of(Words.word(name.get(), code)));
            for (Node argument : command.nodes("args")) {
                if (argument.is("Word")) {
                    words.add(Words.word(argument, code));
                } else if (words.get(0).text().equals("alias")) {
                    visitAlias(argument, setting);
                }
            }
            guessAtWhatIsWritten(command, words, setting);
            if (readsRandomBytes(command, before)) {
                words.add(words.get(words.size() - 1).implied("/dev/urandom", finder.file()));
            }
            boolean inC =
                    command.nodes("prefix").stream().anyMatch(prefix -> Wrappers.setsCLocale(prefix.string("text")));
            new Wrappers(finder, input(command).or(() -> piped)).follow(words, inC ? setting.withCLocale() : setting);
        }
        visitChildren(command, setting);
    }

    /** Such bytes are no text in a UTF-8 locale, and the lint knows them by an operand. */
    private boolean readsRandomBytes(Node command, String before) {
        String own = code.text().substring(command.start(), command.end());
        return (own.contains("random") && own.matches("(?s).*< */dev/u?random\\b.*"))
                || (before.contains("random") && before.matches("(cat|head|dd) .*/dev/u?random\\b.*"));
    }

    /** What is only printed is for people to read, unless it starts as a script does. A Dockerfile is for another system. */
    private void guessAtWhatIsWritten(Node command, List<Word> words, Setting setting) {
        if (words.stream().noneMatch(word -> WRITERS.contains(word.text()))) {
            return;
        }
        boolean toFile = words.stream().anyMatch(word -> word.text().equals("tee"))
                || command.nodes("redirects").stream()
                        .anyMatch(redirection -> List.of(">", ">>").contains(redirection.string("operator")));
        Stream.concat(input(command).stream(), words.stream().map(Word::value))
                .filter(text ->
                        (toFile || text.text().startsWith("#!")) && !text.text().contains("FROM "))
                .forEach(text -> finder.guess(text, setting));
    }

    private void visitAlias(Node definition, Setting setting) {
        Node value = definition.node("value");
        if (definition.string("name").equals("sed")) {
            finder.variables().replaceSed();
        } else if (value.is("Word") && value.end() > value.start()) {
            finder.scan(Words.word(value, code).value(), setting);
        }
    }

    private Optional<MappedText> input(Node command) {
        Optional<MappedText> input = Optional.empty();
        for (Node redirection : command.nodes("redirects")) {
            if (redirection.is("HereDoc")) {
                input = Optional.of(Words.hereDocument(redirection, code));
            } else if (redirection.is("HereString")) {
                input = redirection
                        .optional("target")
                        .map(target -> Words.word(target, code).value());
            }
        }
        return input;
    }

    private void visitAssignment(Node assignment, Setting setting) {
        Node value = assignment.node("value");
        if (value.is("ArrayValue")) {
            List<Word> words = value.nodes("elements").stream()
                    .map(element -> Words.word(element, code))
                    .toList();
            finder.variables().assign(assignment.string("name"), words);
            if (words.size() > 2
                    && words.stream().anyMatch(word -> word.text().matches("(?s)(s\\p{Punct}|/).*[\\\\/].*"))) {
                new Wrappers(finder, Optional.empty()).follow(words, setting.asIndirect());
            }
        } else if (value.end() > value.start()) {
            MappedText text = Words.word(value, code).value();
            // A plain value that starts with sed is judged where it is used.
            if (!finder.variable(assignment.string("name"), text)
                    || text.text().matches("(?s).*('[^']+'|\"[^\"]+\").*")) {
                finder.guess(text, setting);
            }
        }
        visitChildren(assignment, setting);
    }
}
