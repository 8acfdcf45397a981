package org.sedspec.conformance.kit;

import java.util.List;
import java.util.Locale;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reports.text.SafeText;

/**
 * What a record says of itself, before its first trial.
 *
 * @param chosen the numbers of the trials that follow, in order
 * @param typed the sed's command line as the user gave it
 */
record RecordHeader(
        RecordField.Encoding encoding,
        List<Integer> chosen,
        String system,
        List<String> typed,
        ShellLine.Commands commands) {
    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_WORDS = 100;

    /** @throws BadInputException if the record is not of these contents, or its tools failed the last test */
    static RecordHeader of(List<RecordField> fields, KitContents contents) {
        RecordField.Encoding encoding =
                RecordField.Encoding.valueOf(the("encoding", fields).argument().toUpperCase(Locale.ROOT));
        String profile = text(the("profile", fields), encoding);
        if (!profile.equals(contents.profile().id())) {
            throw new BadInputException("the record is of the profile " + profile + ", not " + contents.profile()
                    + "; give the same --profile as to 'sedspec kit'");
        } else if (!the("catalog", fields).argument().equals(contents.fingerprint())) {
            throw new BadInputException("the record is of another catalog: its kit came from another release of"
                    + " sedspec, or from other feature files");
        } else if (!the("sample", fields).bytes(encoding).equals(ToolTestData.LONG)) {
            throw new BadInputException("the tools of that system garble long data, so nothing can be judged");
        }
        String sed = ShellWords.join(texts("word", fields, encoding));
        String locale = text(the("locale", fields), encoding);
        ShellLine.Commands plain = ShellLine.Commands.PLAIN;
        return new RecordHeader(
                encoding,
                Ranges.read(the("chosen", fields).argument(), contents.size()),
                text(the("system", fields), encoding),
                texts("typed", fields, encoding),
                new ShellLine.Commands(sed, plain.s2p(), locale.matches("[\\w.@-]+") ? locale : plain.utf8Locale()));
    }

    private static RecordField the(String name, List<RecordField> fields) {
        return all(name, fields).get(0);
    }

    private static List<RecordField> all(String name, List<RecordField> fields) {
        List<RecordField> found = fields.stream()
                .filter(field -> field.name().equals(name))
                .limit(MOST_WORDS)
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("there is no @" + name);
        }
        return found;
    }

    private static List<String> texts(String name, List<RecordField> fields, RecordField.Encoding encoding) {
        return all(name, fields).stream().map(field -> text(field, encoding)).toList();
    }

    /** The record is not trusted, and these texts reach terminals and reports. */
    private static String text(RecordField field, RecordField.Encoding encoding) {
        Bytes bytes = field.bytes(encoding);
        return SafeText.line(bytes.head(LONGEST_TEXT).asUtf8());
    }
}
