package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.interpreter.options.Arguments.Operand;

/** What to write in place of an -i that some target does not take. */
public final class InPlaceAdvice {
    static final String WITH_BACKUP = withBackup("sed -i.bak SCRIPT FILE && rm FILE.bak");
    private static final String WITHOUT_OPTION =
            "write to another file, and rename that: sed SCRIPT FILE >FILE.new && mv FILE.new FILE";

    private static final int LONGEST_COMMAND = 200;

    private InPlaceAdvice() {}

    private static String withBackup(String command) {
        return "give -i a suffix, and remove the backup: " + command;
    }

    /** A suffix is advised only where each target was seen to take one as GNU sed does. */
    static String suited(String advice, EvidenceTable table, List<Target> targets) {
        return advice.equals(WITH_BACKUP) && !targets.stream().allMatch(target -> takesSuffix(target, table))
                ? WITHOUT_OPTION
                : advice;
    }

    private static boolean takesSuffix(Target target, EvidenceTable table) {
        Target gnu = table.published("gnu").orElseThrow();
        return table.scenarios(OptionConstructs.JOINED_SUFFIX).stream()
                .filter(scenario -> target.on(scenario).isPresent())
                .findFirst()
                .filter(scenario -> target.on(scenario).equals(gnu.on(scenario)))
                .isPresent();
    }

    /**
     * The finding's advice, with the user's own command in it where that can be copied as it stands.
     *
     * @param spellings how the user wrote sed, and then each of its words
     */
    public static String spelled(TargetFinding finding, SedCall call, List<String> spellings) {
        if (!finding.advice().equals(WITH_BACKUP)) {
            return finding.advice();
        }
        CallReading reading = new CallReading(call);
        int option = finding.place().word();
        String others = spellings.get(option + 1).replaceFirst("^--in-place$|i(''|\"\")?$", "");
        List<Integer> operands = reading.files().stream().map(Operand::word).toList();
        List<String> files =
                operands.stream().map(word -> spellings.get(word + 1)).toList();
        if (!others.matches("(-[Enr]*)?")
                || call.words().contains("--")
                || files.isEmpty()
                || !files.stream().allMatch(file -> file.matches("([^*?@\\[{]|(?<=\\$)\\{)+"))) {
            return WITH_BACKUP;
        }
        List<String> words = new ArrayList<>(List.of(spellings.get(0), (others.isEmpty() ? "-" : others) + "i.bak"));
        for (int word = 0; word < call.words().size(); word++) {
            if (word != option && !operands.contains(word) && !reading.isSeparateSuffix(word)) {
                words.add(spellings.get(word + 1));
            }
        }
        words.addAll(files);
        words.addAll(List.of("&&", "rm"));
        files.forEach(file -> words.add(file + ".bak"));
        String command = String.join(" ", words);
        return command.length() > LONGEST_COMMAND || command.contains("\n") ? WITH_BACKUP : withBackup(command);
    }
}
