package org.sedspec.scan.shell;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sedspec.scan.system.Condition;
import org.sedspec.scan.system.Systems;

/** Reads what the tests in some shell code say about the system. */
record Conditions(String code) {
    private static final int LONGEST_GUARD = 2000;
    private static final Pattern TRIES_SED = Pattern.compile("\\bsed\\b.*(2>|&>)", Pattern.DOTALL);
    private static final Pattern READS_A_FILE = Pattern.compile("\\$|\\.\\w");
    private static final Pattern NEGATES = Pattern.compile("^(\\[|test) +(!|-z) |^-z |\\bgrep +-\\w*v| (!=|-ne) ");
    private static final Pattern COMPARES_WITH_NO = Pattern.compile("(=|-eq|-ne) +[\"']?(0|false|no|)[\"']?( |$)");
    private static final Pattern LEAVES = Pattern.compile("exit|return|continue|\\w*(die|fatal|abort|exiterr)");

    /** What it says about the system that a command succeeded, or failed. */
    Condition of(Node node) {
        return switch (node.type()) {
            case "Statement", "Redirected" -> isProbe(node) ? probe(node) : of(node.node("command"));
            case "Subshell", "BraceGroup" -> of(node.node("body"));
            case "CompoundList" -> last(node).map(this::of).orElse(Condition.UNRELATED);
            case "TestCommand", "TestGroup" -> of(node.node("expression"));
            case "TestNot" ->
                negated(of(node.node("operand")), node.nodes("negations").size());
            case "TestLogical" ->
                node.nodes("operands").stream()
                        .map(this::of)
                        .reduce(node.string("operator").equals("&&") ? Condition::and : Condition::or)
                        .orElse(Condition.UNRELATED);
            case "AndOr" -> list(node);
            case "Pipeline" -> pipeline(node);
            case "Command", "TestBinary", "TestUnary", "ArithmeticCommand" -> simple(text(node));
            default -> Condition.UNRELATED;
        };
    }

    /** What it says about the system that an item of a case was, or was not, taken. */
    Condition ofItem(Node choice, Node item) {
        String subject = text(choice.node("word"));
        List<String> patterns = item.nodes("pattern").stream().map(this::text).toList();
        if (patterns.equals(List.of("*"))) {
            return new Condition(Systems.ALL, Systems.NONE);
        }
        boolean aboutSystem = !Condition.naming(subject).equals(Condition.UNRELATED);
        return patterns.stream()
                .map(Condition::naming)
                .map(named -> aboutSystem && named.equals(Condition.UNRELATED)
                        ? new Condition(Systems.SOME, Systems.ALL)
                        : named)
                .reduce(Condition::or)
                .orElse(Condition.UNRELATED);
    }

    /** The systems that get past a statement such as {@code [ "$(uname)" = Linux ] || exit}. */
    Systems after(Node statement) {
        Node command = statement.node("command");
        if (command.end() - command.start() > LONGEST_GUARD) {
            return Systems.ALL;
        }
        Systems past = switch (command.type()) {
            case "If" -> afterIf(command);
            case "AndOr" -> afterList(command);
            case "Case" -> afterCase(command);
            default -> Systems.ALL;
        };
        return past.kinds().isEmpty() ? Systems.ALL : new Systems(past.kinds(), false);
    }

    /** Whether a command only tries out what sed can do, with its complaints thrown away. */
    boolean isProbe(Node node) {
        String text = text(node);
        return text.length() < 120
                && !text.contains("&&")
                && !text.contains("||")
                && TRIES_SED.matcher(text).find()
                && !READS_A_FILE.matcher(text).find();
    }

    private Condition probe(Node node) {
        Condition asked = of(node.node("command"));
        return asked.equals(Condition.UNRELATED) ? Condition.UNCLEAR : asked;
    }

    private Systems afterIf(Node choice) {
        if (!choice.nodes("elif").isEmpty()) {
            return Systems.ALL;
        }
        if (leaves(choice.node("then"))) {
            return of(choice.node("clause")).ifFalse();
        }
        return choice.optional("else").filter(this::leaves).isPresent()
                ? of(choice.node("clause")).ifTrue()
                : Systems.ALL;
    }

    private Systems afterList(Node list) {
        List<Node> commands = list.nodes("commands");
        if (commands.size() != 2 || !leaves(commands.get(1))) {
            return Systems.ALL;
        }
        Condition test = of(commands.get(0));
        return list.strings("operators").get(0).equals("||") ? test.ifTrue() : test.ifFalse();
    }

    private Systems afterCase(Node choice) {
        List<Node> items = choice.nodes("items");
        if (items.stream().noneMatch(item -> leaves(item.node("body")))) {
            return Systems.ALL;
        }
        Systems past = Systems.NONE;
        Systems left = Systems.ALL;
        for (Node item : items) {
            Condition taken = ofItem(choice, item);
            past = leaves(item.node("body")) ? past : past.or(left.and(taken.ifTrue()));
            left = left.and(taken.ifFalse());
        }
        return past.or(left);
    }

    private boolean leaves(Node node) {
        return switch (node.type()) {
            case "Statement" -> leaves(node.node("command"));
            case "BraceGroup" -> leaves(node.node("body"));
            case "CompoundList" -> last(node).filter(this::leaves).isPresent();
            case "Command" ->
                node.optional("name")
                        .filter(name -> LEAVES.matcher(text(name)).matches())
                        .isPresent();
            default -> false;
        };
    }

    private Condition list(Node list) {
        List<Node> commands = list.nodes("commands");
        List<String> operators = list.strings("operators");
        Condition all = of(commands.get(0));
        for (int i = 1; i < commands.size(); i++) {
            all = operators.get(i - 1).equals("&&") ? all.and(of(commands.get(i))) : all.or(of(commands.get(i)));
        }
        return all;
    }

    private Condition pipeline(Node pipeline) {
        List<Node> commands = pipeline.nodes("commands");
        if (commands.isEmpty()) {
            return Condition.UNRELATED;
        }
        Condition whole = commands.size() == 1
                ? of(commands.get(0))
                : simple(code.substring(commands.get(0).start(), pipeline.end()));
        return negated(
                whole,
                pipeline.nodes("prefixes").stream()
                        .filter(prefix -> prefix.is("Negation"))
                        .count());
    }

    /** Only a command that tests counts: {@code cp linux.conf .} says nothing about the system. */
    private static Condition simple(String test) {
        boolean tests = !test.contains(" ")
                || test.matches(
                        "(?s)([\\[(\"$-]|(test|command|type|which|hash|uname|is_?\\w+|\\w*(has|exists)\\w*|\\S*sed) ).*")
                || test.matches("(?s).*( [=!]=? | =~ |\\bgrep ).*");
        if (!tests
                || searchesAnotherFile(test)
                || (test.matches("(?s)\\S*sed .*") && !test.matches("(?s)\\S* +(--version|--help|-h)\\b.*"))) {
            return Condition.UNRELATED;
        }
        Condition named = Condition.naming(test);
        if (!named.equals(Condition.UNRELATED) && COMPARES_WITH_NO.matcher(test).find()) {
            return Condition.UNCLEAR;
        }
        return negated(named, NEGATES.matcher(test).results().count());
    }

    /** In {@code grep -q linux build.conf}, the word is not the name of this system. */
    private static boolean searchesAnotherFile(String test) {
        return test.startsWith("grep ") && !test.matches("(?s).*(<|release|version|/etc/(issue|apt|yum)).*");
    }

    private static Condition negated(Condition condition, long times) {
        return times % 2 == 0 ? condition : condition.not();
    }

    private static Optional<Node> last(Node list) {
        return list.nodes("commands").stream().reduce((first, second) -> second);
    }

    private String text(Node node) {
        return code.substring(node.start(), node.end());
    }
}
