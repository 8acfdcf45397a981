package org.sedspec.conformance.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;

/**
 * Finds a record's parts in a stream, and checks their order and their sums. Carriage returns are dropped, and so is
 * all that stands between parts: banners, prompts, and a terminal's echo of the kit.
 */
final class RecordSections {
    static final int FORMAT = 1;
    static final int MAX_MIB = 256;

    private static final int LONGEST_REMARK = 300;
    private static final Pattern START = Pattern.compile("sedspec-record ([0-9]{1,6}) part ([0-9]{1,9})$");
    private static final String SUM = "sedspec-sum ";
    private static final String STOP = "sedspec-stop ";

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;
    private long total;
    private final AtomicInteger count = new AtomicInteger();
    private String lastRemark = "";

    RecordSections(InputStream in) {
        this.in = in;
    }

    /** The lines of the next part, less its heading; nothing if the stream ends first. */
    Optional<String> next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (readLine(line, true)) {
            Matcher start = START.matcher(line);
            if (start.find()) {
                checkHeading(Integer.parseInt(start.group(1)), Integer.parseInt(start.group(2)));
                return body(start.group() + "\n");
            } else if (line.indexOf(STOP) == 0) {
                throw new BadInputException("the kit stopped: " + shown(line.substring(STOP.length())));
            } else if (line.indexOf(SUM) == 0) {
                throw damaged("part " + (count() + 1) + " has lost its heading");
            } else if (!line.toString().isBlank()) {
                lastRemark = line.toString();
            }
            line.setLength(0);
        }
        return Optional.empty();
    }

    /** How many parts have begun. */
    int count() {
        return count.get();
    }

    /** The last line outside any part, fit to be shown. */
    String lastRemark() {
        return shown(lastRemark);
    }

    static BadInputException damaged(String how) {
        return new BadInputException("the record is damaged: " + how);
    }

    static BadInputException oversized() {
        return new BadInputException("the record is larger than " + MAX_MIB + " MiB");
    }

    static String shown(String latin1) {
        return NotationWriter.line(Bytes.fromLatin1(latin1.strip()).head(LONGEST_REMARK));
    }

    private void checkHeading(int format, int number) {
        count.incrementAndGet();
        if (format != FORMAT) {
            throw new BadInputException(
                    "the record has format " + format + ", and this sedspec reads format " + FORMAT);
        } else if (number == 1 && count() > 1) {
            throw new BadInputException("there is more than one record, or a part of one twice");
        } else if (number != count()) {
            throw damaged("part " + number + " stands where part " + count() + " should");
        }
    }

    private Optional<String> body(String heading) throws IOException {
        StringBuilder text = new StringBuilder(heading);
        for (int start = text.length();
                readLine(text, false);
                start = text.append('\n').length()) {
            if (text.indexOf(SUM, start) == start) {
                String sum = text.substring(start + SUM.length());
                text.setLength(start);
                return Optional.of(checked(text.toString(), sum).substring(heading.length()));
            }
        }
        return Optional.empty();
    }

    /** A system with no program for a sum writes each part twice. */
    private String checked(String text, String sum) {
        String half = text.substring(0, text.length() / 2);
        if (sum.equals("twice") && text.equals(half + half)) {
            return half;
        } else if (sum.startsWith(Checksum.of(text.getBytes(ISO_8859_1)))) {
            return text;
        }
        throw damaged("part " + count() + " does not match its checksum");
    }

    /** Appends a line; false if there is none. Of an overlong line outside the parts, only the end is kept. */
    private boolean readLine(StringBuilder line, boolean outside) throws IOException {
        int start = line.length();
        while (at < end || refill()) {
            char character = (char) (buffer[at++] & 0xFF);
            if (character == '\n') {
                return true;
            } else if (character != '\r') {
                line.append(character);
            }
            if (outside && line.length() > buffer.length) {
                line.delete(0, buffer.length - LONGEST_REMARK);
            }
        }
        // A log may lack its last newline. Half a sum is a cut, not damage.
        return outside ? line.length() > start : line.substring(start).matches(SUM + "(?:twice|[0-9a-f]{32}.*)");
    }

    private boolean refill() throws IOException {
        at = 0;
        end = Math.max(0, in.read(buffer));
        total += end;
        if (total > (long) MAX_MIB << 20) {
            throw oversized();
        }
        return end > 0;
    }
}
