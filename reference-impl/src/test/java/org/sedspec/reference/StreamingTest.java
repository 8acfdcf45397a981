package org.sedspec.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.reference.Refsed.Result;

/** When the reference reads, writes and stops. */
@Timeout(120)
class StreamingTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    @TempDir
    Path directory;

    /** Gives one line for each read, as a terminal does, and returns what had been written before each read. */
    private List<String> shownBeforeEachRead(String... arguments) {
        List<String> shown = new ArrayList<>();
        Iterator<String> lines = List.of("a\n", "b\n").iterator();
        InputStream terminal = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                shown.add(output.toString(UTF_8));
                return lines.hasNext()
                        ? new ByteArrayInputStream(lines.next().getBytes(UTF_8)).read(buffer, offset, length)
                        : -1;
            }
        };
        Refsed.withArguments(arguments).run(terminal, output, errors);
        return shown;
    }

    @Test
    void eachLineIsAnsweredBeforeTheNextIsRead() {
        assertThat(shownBeforeEachRead("y/ab/AB/")).containsExactly("", "A\n", "A\nB\n");
    }

    @Test
    void nWritesThePatternSpaceAndTheQueueBeforeItWaits() {
        assertThat(shownBeforeEachRead("a\\\nprompt\nn;d")).containsExactly("", "a\nprompt\n", "a\nprompt\n");
    }

    @Test
    void onlyTheLastLineAddressLooksAhead() {
        assertThat(shownBeforeEachRead("$!p")).containsExactly("", "", "a\na\n");
    }

    @Test
    void qReadsNoFurther() {
        assertThat(shownBeforeEachRead("q")).containsExactly("");
    }

    @Test
    void aSeekableInputIsLeftAfterTheLastLineUsedEvenAfterLookingAhead() throws IOException {
        Path file = Files.writeString(directory.resolve("input"), "12345678\n".repeat(50_000));
        try (SeekableByteChannel input = Files.newByteChannel(file).position(9)) {
            Refsed.withArguments("-n", "$p;20000q").run(input, output, errors);

            assertThat(input.position()).isEqualTo(9 + 9 * 20_000);
        }
    }

    @Test
    void linesOfEveryLengthCrossTheBuffersWhole() {
        String input = IntStream.of(0, 255, 256, 511, 1023, 1024, 65_535, 65_536, 300_000, 1)
                .mapToObj(length -> "x".repeat(length) + "\n")
                .collect(Collectors.joining());

        assertThat(Refsed.withArguments("$!N;P;D").run(input).output()).isEqualTo(input);
    }

    @Test
    void aFailedWriteIsReportedAndTheWfilesAreStillFinished() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Disk quota exceeded");
            }
        };

        int status = Refsed.withArguments("w log")
                .directory(directory)
                .run(new ByteArrayInputStream("a\n".getBytes(UTF_8)), full, errors);

        assertThat(status).isEqualTo(4);
        assertThat(errors.toString(UTF_8)).isEqualTo("refsed: cannot write to standard output: Disk quota exceeded\n");
        assertThat(directory.resolve("log")).hasContent("a\n");
    }

    @Test
    void aFailedWriteToAWfileIsReported() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");

        Result result = Refsed.withArguments("w /dev/full").run("a\n");

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.diagnostics()).startsWith("refsed: cannot write to /dev/full: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p\n:a\nba", "/b/!p;s/.*/\\\nb/;D"})
    void anEndlessLoopShowsItsOutputAndStopsWhenInterrupted(String script) throws InterruptedException {
        CountDownLatch written = new CountDownLatch(1);
        OutputStream watched = new OutputStream() {
            @Override
            public void write(int value) {
                written.countDown();
            }
        };
        AtomicInteger status = new AtomicInteger();
        InputStream input = new ByteArrayInputStream("a\n".getBytes(UTF_8));
        Thread run = new Thread(() -> status.set(Refsed.withArguments(script).run(input, watched, errors)));

        run.start();
        written.await();
        run.interrupt();
        run.join();

        assertThat(status).hasValue(Refsed.INTERRUPTED);
        assertThat(errors.size()).isZero();
    }
}
