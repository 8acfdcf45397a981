package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.Parses.Row;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;

class PortabilityNoteTest {
    private static final String TABLE = """
            bre  ·;·1·p;·$·!d;¶#·c   →
            bre  1·{·p;·2{¶p¶·}·¶};  → SEMICOLON_AFTER_BRACE
            bre  {#c¶p;#c¶}          →
            bre  :aZ_-.678¶b aZ_-.678¶b¶t·¶r··f →
            bre  a\\¶·x\\\\\\¶;}#        →
            bre  s,\\(*a\\)\\1\\,^$b\\{255\\},\\1\\&\\\\\\¶\\,,2pw·f →
            bre  y/\\n\\\\\\//abc/       →
            bre  2,0p;2147483647p    →
            bre  /[]a-c[.-.][=a=]\\t-]/p → ESCAPE_IN_BRACKET
            bre  /\\1/p               →
            bre  /[[.ab.]]/p         →
            bre  k                   → MALFORMED_SCRIPT
            bre  z                   → EXTENSION_COMMAND
            bre  2147483648p;s/a//2147483648 → HUGE_NUMBER HUGE_NUMBER
            bre  p·;s/a//·¶w f·      → TRAILING_BLANKS TRAILING_BLANKS TRAILING_BLANKS
            bre  p#c                 → COMMENT_AFTER_COMMAND
            bre  {{p}}¶{}            → UNSEPARATED_BRACE UNSEPARATED_BRACE UNSEPARATED_BRACE
            bre  1!·p                → BLANKS_AFTER_NEGATION
            bre  !!p                 → REPEATED_NEGATION
            bre  1·,2p;1,·2p         → BLANKS_ROUND_COMMA BLANKS_ROUND_COMMA
            bre  0p                  → LINE_ZERO
            bre  1,2r f              → TOO_MANY_ADDRESSES
            bre  1,p                 → OMITTED_ADDRESS
            bre  1~2p                → ADDRESS_EXTENSION
            bre  a x¶a\\x¶a·\\¶x¶a\\·¶x → ONE_LINE_TEXT ONE_LINE_TEXT BLANKS_ROUND_BACKSLASH BLANKS_ROUND_BACKSLASH
            bre  a\\¶\\x               → TEXT_ESCAPE
            bre  a\\¶x\\               → UNFINISHED_TEXT
            bre  wf¶s/a//wf          → UNSEPARATED_FILE_NAME UNSEPARATED_FLAG_FILE_NAME
            bre  r a;p               → PUNCTUATED_FILE_NAME
            bre  w /dev/stdout       → DEVICE_FILE_NAME
            bre  w 0¶w 1¶w 2¶w 3¶w 4¶w 5¶w 6¶w 7¶w 8¶w 9¶w 0 →
            bre  w 0¶w 1¶w 2¶w 3¶w 4¶w 5¶w 6¶w 7¶w 8¶w 9¶s/a//w a → MANY_WRITE_FILES
            bre  :123456789          → LONG_LABEL
            bre  :a+¶:b;b;:c·        → LABEL_CHARACTERS LABEL_CHARACTERS LABEL_CHARACTERS BLANKS_AFTER_LABEL
            bre  :·a¶ba¶t··a         → LABEL_SPACING LABEL_SPACING LABEL_SPACING
            bre  :a¶:a               → DUPLICATE_LABEL
            bre  :                   → EMPTY_LABEL
            bre  b a                 → UNDEFINED_LABEL
            bre  s/a/\\q\\n\\0/         → REPLACEMENT_ESCAPE REPLACEMENT_CHARACTER_ESCAPE REPLACEMENT_ZERO
            bre  s/a/\\1/             → REPLACEMENT_MISSING_GROUP
            bre  s&a&\\&&;s1a1\\11     → AMPERSAND_DELIMITER DIGIT_DELIMITER
            bre  s/a//02;s/a//20     → OCCURRENCE_LEADING_ZERO
            bre  s/a//2gpp           → NUMBER_AND_GLOBAL REPEATED_FLAG
            bre  s/a//·g;s/a//I      → FLAG_EXTENSION CAPITAL_IGNORE_CASE
            bre  s/a//w f;p          → COMMAND_AFTER_WRITE_FLAG
            bre  s/[^a]//i;s///i     → IGNORE_CASE_NON_MATCHING_LIST IGNORE_CASE IGNORE_CASE_EMPTY_REGEX IGNORE_CASE
            bre  y/a//               → UNEQUAL_STRINGS
            bre  y/aa/b\\t/           → REPEATED_CHARACTER TRANSLITERATION_CHARACTER_ESCAPE
            bre  y/ab/\\q/            → TRANSLITERATION_ESCAPE
            bre  \\.\\..s*\\***         → SPECIAL_DELIMITER_IN_ADDRESS SPECIAL_DELIMITER
            bre  s(\\(((              → OPERATOR_DELIMITER
            bre  sn\\nnn;s|\\|||       → LETTER_N_DELIMITER
            bre  /[/][\\/][\\n]\\¶/p    → DELIMITER_IN_BRACKET ESCAPED_DELIMITER_IN_BRACKET NEWLINE_ESCAPE_IN_BRACKET ESCAPE_IN_BRACKET LITERAL_NEWLINE
            bre  /\\)/p               → UNBALANCED_GROUP
            bre  /\\]\\-\\}\\w/p         → ESCAPED_RIGHT_BRACKET ESCAPED_ORDINARY MALFORMED_INTERVAL WORD_ATOM
            bre  /\\+a\\?\\|b/p         → ESCAPED_OPERATOR ESCAPED_OPERATOR ESCAPED_OPERATOR
            bre  /\\(\\)\\(^a$\\)/p      → EMPTY_GROUP ANCHOR_IN_GROUP ANCHOR_IN_GROUP
            bre  /a**b\\{,1\\}c\\{256\\}/p → ADJACENT_REPEATS MALFORMED_INTERVAL LARGE_COUNT
            bre  /\\(\\1\\)/p           → REFERENCE_TO_OPEN_GROUP
            bre  /[/p                → UNCLOSED_BRACKET
            bre  /[:a:][::][[=-=]]/p → BARE_CLASS EQUIVALENCE_OF_META_CHARACTER
            bre  /[[:a:]]/p          → UNKNOWN_CLASS
            utf8 /[a-b[=a=]]/p       → RANGE_IN_LOCALE EQUIVALENCE_IN_LOCALE
            bre  /[a-é]/p            →
            bre  {p;}2p              → COMMAND_AFTER_BRACE
            bre  /a¶b/p              → LITERAL_NEWLINE
            bre  /a¶                 → MALFORMED_SCRIPT
            bre  s/a/b/%             → MALFORMED_SCRIPT
            bre  s/a/b/m             → FLAG_EXTENSION
            bre  /[b-a]/p            → REVERSED_RANGE
            bre  /[a-c-e]/p          → CHAINED_RANGE
            bre  /[[=a=]-e]/p        → CLASS_IN_RANGE
            bre  /[a-[:alpha:]]/p    → CLASS_IN_RANGE
            ere  /(^a|b$)*?)\\]\\}/p   → EXTENDED_REGEX
            ere  /(a)\\1\\-()/p        → EXTENDED_REGEX ERE_BACK_REFERENCE ERE_ESCAPED_ORDINARY ERE_EMPTY_GROUP
            ere  /(a|)$*{a+*/p       → EXTENDED_REGEX ERE_EMPTY_ALTERNATIVE ERE_LEADING_REPEAT ERE_MALFORMED_INTERVAL ERE_ADJACENT_REPEATS
            psed 1·,·2wf¶:·a·¶:¶ba   → BLANKS_ROUND_COMMA BLANKS_ROUND_COMMA UNSEPARATED_FILE_NAME LABEL_SPACING BLANKS_AFTER_LABEL EMPTY_LABEL LABEL_SPACING
            psed /\\{1\\}\\(^[[:<:]]\\w\\)/p → ANCHOR_IN_GROUP WORD_ATOM WORD_ATOM
            off  /\\<\\>\\w/p           → WORD_START_OFF WORD_END_OFF WORD_CHARACTER_OFF
            off  /\\W\\y\\B\\b/p         → NON_WORD_CHARACTER_OFF BOUNDARY_OFF NON_BOUNDARY_OFF ESCAPED_ORDINARY
            psed /\\{1\\}a\\}/p         → MALFORMED_INTERVAL
            qnx  /\\{1\\}/p            → MALFORMED_INTERVAL
            psed k                   →
            psed p;s·[[.a.]·]··      → SEMICOLON BLANK_DELIMITER COLLATING_ELEMENT DELIMITER_IN_BRACKET BARE_DELIMITER_IN_BRACKET
            qnx  !·s/a//512g¶wf      → BLANKS_AFTER_NEGATION NUMBER_AND_GLOBAL UNSEPARATED_FILE_NAME
            qnx  s/a//513;p          → OCCURRENCE_ABOVE_512 SEMICOLON
            """;

    /** Each note with the text that it spans. */
    private static final String SPANS = """
            gnu  0,/a/I{1~2,+3z;/b/M,~4F;} → RANGE_FROM_ZERO=0 ADDRESS_IGNORE_CASE=I STEP_ADDRESS=1~2 RELATIVE_END=+3 CLEAR_COMMAND=z ADDRESS_MULTILINE=M MULTIPLE_END=~4 FILE_NAME_COMMAND=F
            gnu  0r f¶R f¶W f¶e a\\tb → READ_AT_ZERO=0 READ_LINE_COMMAND=R WRITE_FIRST_LINE_COMMAND=W EXECUTE_COMMAND=e
            gnu  T¶v¶Q¶q12¶l 5       → NEGATED_TEST_COMMAND=T VERSION_COMMAND=v SILENT_QUIT_COMMAND=Q EXIT_STATUS=12 LINE_LENGTH=5
            gnu  s/a/\\U\\x41\\q/Ime    → CASE_CONVERSION=\\U REPLACEMENT_CHARACTER_ESCAPE=\\x41 REPLACEMENT_ESCAPE=\\q CAPITAL_IGNORE_CASE=I MULTILINE_FLAG=m EXECUTE_FLAG=e
            gnu  /\\d065\\/\\n\\w\\'a\\|b\\|c/p → CHARACTER_ESCAPE=\\d065 WORD_ATOM=\\w BUFFER_ANCHOR=\\' ESCAPED_OPERATOR=\\| ESCAPED_OPERATOR=\\|
            gnu  /[\\t\\\\t\\n]a\\{,3\\}/p → ESCAPE_IN_BRACKET=\\t ESCAPE_IN_BRACKET=\\n NEWLINE_ESCAPE_IN_BRACKET=\\n MALFORMED_INTERVAL=\\{,3\\}
            gnuE /\\t\\s\\`/p           → ERE_CHARACTER_ESCAPE=\\t EXTENDED_REGEX=\\t\\s\\` ERE_WORD_ATOM=\\s ERE_BUFFER_ANCHOR=\\`
            gnu  1,2a··x\\t\\q         → TOO_MANY_ADDRESSES=a ONE_LINE_TEXT=·· TEXT_CHARACTER_ESCAPE=\\t TEXT_ESCAPE=\\q
            gnu  i·\\¶x¶a\\            → BLANKS_ROUND_BACKSLASH=· UNFINISHED_TEXT=\\
            gnu  y/\\n\\\\\\/\\t\\q/abcde/ → TRANSLITERATION_CHARACTER_ESCAPE=\\t TRANSLITERATION_ESCAPE=\\q
            gnu  :a·p¶:a             → LABEL_CHARACTERS=· DUPLICATE_LABEL=a
            """;

    static Stream<Row> spans() {
        return Parses.rows(SPANS);
    }

    @ParameterizedTest
    @MethodSource("spans")
    void aNoteSpansItsConstructAsWritten(Row row) {
        assertThat(((ParseResult.Parsed) row.parse())
                        .notes().stream()
                                .filter(note -> Parses.concernsPosix(note.issue()))
                                .map(note -> note.issue() + "=" + note.text())
                                .collect(Collectors.joining(" ")))
                .isEqualTo(row.expected());
    }

    static Stream<Row> rows() {
        return Parses.rows(TABLE);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void listsExactlyWhatTheScriptReliesOn(Row row) {
        boolean ofPage = row.dialect().equals("psed") || row.dialect().equals("qnx");
        assertThat(ofPage ? Parses.allIssues(row.parse()) : Parses.issues(row.parse()))
                .isEqualTo(expected(row));
    }

    @Test
    void everyIssueIsTested() {
        Set<ScriptIssue> tested = EnumSet.of(
                ScriptIssue.NOT_TEXT,
                ScriptIssue.LONG_REGEX,
                ScriptIssue.FILE_WITHOUT_LAST_NEWLINE,
                ScriptIssue.JOINED_WITHOUT_NEWLINE);
        rows().forEach(row -> tested.addAll(expected(row)));
        spans().forEach(row -> tested.addAll(Parses.issues(row.parse())));
        assertThat(tested).containsExactly(ScriptIssue.values());
    }

    @Test
    void aRegexMayHave256Bytes() {
        assertThat(inUtf8("/" + "é".repeat(128) + "/p")).isEmpty();
        assertThat(inUtf8("/" + "é".repeat(128) + "a/p")).containsExactly(ScriptIssue.LONG_REGEX);
    }

    @Test
    void aScriptIsATextFile() {
        assertThat(inUtf8("#" + "é".repeat(1023) + "\np")).isEmpty();
        assertThat(inUtf8("#" + "é".repeat(1023) + "a\np")).containsExactly(ScriptIssue.NOT_TEXT);
        assertThat(inUtf8("#\0")).containsExactly(ScriptIssue.NOT_TEXT);
        assertThat(inUtf8("#" + (char) (Encoding.INVALID_BYTE_BASE + 0xFF))).containsExactly(ScriptIssue.NOT_TEXT);
    }

    @Test
    void aScriptFileEndsWithANewline() {
        ScriptSource file = ScriptSource.file(new byte[] {'f'}, new byte[] {'p'});
        assertThat(Parses.issues(SedGrammar.parse(List.of(file, file), Syntax.POSIX_BRE, Encoding.UTF_8)))
                .containsExactly(ScriptIssue.JOINED_WITHOUT_NEWLINE, ScriptIssue.FILE_WITHOUT_LAST_NEWLINE);
    }

    private static List<ScriptIssue> inUtf8(String script) {
        return Parses.issues(new Row("utf8", script, "").parse());
    }

    private static List<ScriptIssue> expected(Row row) {
        return Arrays.stream(row.expected().split(" "))
                .filter(name -> !name.isEmpty())
                .map(ScriptIssue::valueOf)
                .toList();
    }
}
