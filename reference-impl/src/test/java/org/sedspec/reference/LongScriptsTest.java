package org.sedspec.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.reference.Refsed.Result;

/** Whole programs written in sed, checked against the same work done in Java. */
class LongScriptsTest {
    private final Random random = new Random(1974);

    @ParameterizedTest
    @ValueSource(strings = {"--strict=2017", "--strict=2024", "--dialect=psed", "--dialect=qnx"})
    void theCalculatorAgreesWithBigInteger(String mode) throws IOException {
        StringBuilder input = new StringBuilder("two+2\n");
        StringBuilder expected = new StringBuilder("not an expression: two+2\n");
        for (int i = 0; i < 25; i++) {
            BigInteger a = new BigInteger(random.nextInt(70), random);
            BigInteger b = new BigInteger(random.nextInt(40), random);
            BigInteger c = new BigInteger(random.nextInt(90), random);
            input.append(c + "+" + a + "*" + b + "*3\n");
            expected.append(c.add(a.multiply(b).multiply(BigInteger.valueOf(3))) + "\n");
        }

        Result result = Refsed.withArguments(mode, script("calculator.sed")).run(input.toString());

        assertThat(result).isEqualTo(new Result(0, expected.toString(), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--strict=2017", "--strict=2024", "--dialect=psed", "--dialect=qnx"})
    void theConverterTurnsCsvIntoJson(String mode) throws IOException {
        StringBuilder input = new StringBuilder("left,\"in, between\",right\n");
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            List<String> fields = List.of(field(), field(), field());
            input.append(fields.stream().map(LongScriptsTest::csv).collect(Collectors.joining(",", "", "\n")));
            expected.append("{\"left\":%s,\"in, between\":%s,\"right\":%s}\n"
                    .formatted(fields.stream().map(LongScriptsTest::json).toArray()));
        }

        Result result = Refsed.withArguments(mode, script("csv-to-json.sed")).run(input.toString());

        assertThat(result).isEqualTo(new Result(0, expected.toString(), ""));
    }

    private String field() {
        String alphabet = "ab =,\"\n\\&";
        return random.ints(random.nextInt(7), 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    private static String csv(String field) {
        return field.matches("[^,\"\n]*") ? field : '"' + field.replace("\"", "\"\"") + '"';
    }

    private static String json(String field) {
        return '"' + field.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static String script(String name) throws IOException {
        try (InputStream file = LongScriptsTest.class.getResourceAsStream(name)) {
            return new String(file.readAllBytes(), UTF_8);
        }
    }
}
