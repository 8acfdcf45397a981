package org.sedspec.conformance.rig;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Visible;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;

/** Small questions put to a subject outside any scenario. */
public final class Interview {
    private static final Pattern VERSION = Pattern.compile("(?!.*not GNU).*[0-9]\\.[0-9].*");
    private static final Pattern MISSING_FILE = Pattern.compile(
            "(?i)no such file|cannot open|can't open|could not open|cannot find module|unable to access jarfile");
    private static final int CANNOT_EXECUTE = 126;
    private static final int NOT_FOUND = 127;
    private static final int LONGEST_LINE = 200;

    private Interview() {}

    /** Every trial that an interview may ask for. */
    public static List<Trial> trials() {
        return List.of(question("p", "a\n"), question("--version", ""), question("--help", ""));
    }

    /** The reply to the plainest script there is. */
    public static Reply plainScript(Witness rig) {
        return ask(rig, "p", "a\n");
    }

    /**
     * Tries the plainest script. A wrapper such as env, sh or an emulator starts even when the sed behind it does not,
     * and says so by its status or its message.
     *
     * @throws BadInputException if the sed cannot be started
     */
    public static Reply checkStarts(Witness rig) {
        Reply reply = plainScript(rig);
        int status = reply.ending().number();
        boolean missing = MISSING_FILE.matcher(reply.stderr().latin1()).find();
        if (reply.exited() && status != 0 && (status == CANNOT_EXECUTE || status == NOT_FOUND || missing)) {
            String said = lines(reply.stderr()).findFirst().orElse("it exited with status " + status);
            throw new BadInputException("cannot start " + rig.commands().sed() + ": " + said);
        }
        return reply;
    }

    /** The version in the first line that the option prints. Some seds claim "not GNU sed version 4.0" there. */
    public static Optional<String> version(Witness rig, String option) {
        Reply reply = ask(rig, option, "");
        return lines(reply.stdout().plus(reply.stderr()))
                .findFirst()
                .filter(line -> reply.succeeded() && VERSION.matcher(line).matches());
    }

    private static Stream<String> lines(Bytes text) {
        return text.latin1()
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Visible.line(Bytes.fromLatin1(line.strip()).head(LONGEST_LINE)));
    }

    private static Reply ask(Witness rig, String argument, String input) {
        return rig.run(question(argument, input)).reply();
    }

    private static Trial question(String argument, String input) {
        Map<String, Call.Value> locale = Map.of("LC_ALL", Call.Value.of(Bytes.utf8("C")));
        Call call = new Call(Call.Program.SED, List.of(Bytes.utf8(argument)), new TreeMap<>(locale));
        return new Trial(List.of(), List.of(), Bytes.utf8(input), false, 0, false, Optional.empty(), call);
    }
}
