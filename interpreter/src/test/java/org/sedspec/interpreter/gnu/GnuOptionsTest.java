package org.sedspec.interpreter.gnu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.interpreter.options.Arguments;

class GnuOptionsTest {
    private static Arguments cut(String line, boolean posixlyCorrect) {
        return GnuOptions.parse(List.of(line.split(" ")), posixlyCorrect);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -nE p f                       | -n@0 -E@0                  | p@1 f@2
            -nes/a/b/ -f -n -             | -n@0 -e=s/a/b/@0 -f=-n@1   | -@3
            -Ei p -iE                     | -E@0 -i@0 -i=E@2+          | p@1
            --in=.b --l 5 --expr=a=b --z  | -i=.b@0 -l=5@1 -e=a=b@3 -z@4 | ''
            p --qu -- -n --               | -n@1+                      | p@0 -n@3 --@4
            --d --dialect gnu --strict -r | --debug@0 --dialect=gnu@1 --strict@3 -E@4 | ''
            """)
    void namesEachOptionAndKeepsItsPlace(String line, String options, String operands) {
        Arguments arguments = cut(line, false);

        assertThat(arguments.options().stream()
                        .map(option -> option.name()
                                + option.value().map(value -> "=" + value).orElse("") + "@" + option.word()
                                + (option.afterOperand() ? "+" : ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(options);
        assertThat(arguments.operands().stream()
                        .map(operand -> operand.value() + "@" + operand.word())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(operands);
        assertThat(arguments.options()).allMatch(option -> option.fault().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -k        | unknown option -k
            --tra     | unknown option --tra
            --s       | option --s is ambiguous: spell more of it
            --quiet=1 | option --quiet takes no argument
            -l        | option -l requires an argument
            --file    | option --file requires an argument
            """)
    void aFaultIsData(String line, String fault) {
        assertThat(cut(line, false).options().get(0).fault().map(found -> found.message(line.replaceAll("=.*", ""))))
                .contains(fault);
    }

    @Test
    void underPosixlyCorrectTheFirstOperandEndsTheOptions() {
        assertThat(cut("-s p -n", true).operands())
                .extracting(Arguments.Operand::value)
                .containsExactly("p", "-n");
    }
}
