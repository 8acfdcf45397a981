package org.sedspec.conformance.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.conformance.trial.Metadata;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Ending;

/** Makes of the fields of one try what a direct run would have seen. */
final class ObservationReader {
    private static final Pattern LISTING = Pattern.compile("\\s*([0-9]+)\\s+-(.{9})");
    private static final Pattern STATUS = Pattern.compile("late|[0-9]{1,3}");
    private static final int SIGNAL_BASE = 128;
    private static final int LAST_STATUS = 255;
    private static final int KEPT_OF_A_FLOOD = 4096;

    private final RecordField.Encoding encoding;
    private final Map<String, Bytes> streams = new TreeMap<>();
    private final List<Bytes> awaited = new ArrayList<>();
    private final SortedMap<Bytes, Bytes> files = new TreeMap<>();
    private final Set<Bytes> others = new TreeSet<>();
    private final Metadata metadata = new Metadata(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    private Bytes name = Bytes.EMPTY;
    private long size;
    private boolean untranslated;
    private Ending.@Nullable Kind breakdown;

    private ObservationReader(RecordField.Encoding encoding) {
        this.encoding = encoding;
    }

    /**
     * @param status a shell's, or {@code late} for a sed that was stopped at the time-out
     * @throws IllegalArgumentException if no kit writes such fields
     */
    static Observation read(String status, List<RecordField> fields, RecordField.Encoding encoding) {
        if (!STATUS.matcher(status).matches()) {
            throw new IllegalArgumentException("a status is no number");
        }
        ObservationReader reader = new ObservationReader(encoding);
        boolean late = status.equals("late");
        reader.breakdown = late ? Ending.Kind.TIMED_OUT : null;
        fields.forEach(reader::take);
        return reader.observation(late ? 0 : Integer.parseInt(status));
    }

    private void take(RecordField field) {
        Bytes bytes = field.bytes(encoding);
        name = field.argument().isEmpty() ? name : Bytes.fromLatin1(field.argument());
        switch (field.name()) {
            case "out", "err" -> streams.put(field.name(), counted(bytes));
            case "unread" -> streams.put(field.name(), bytes);
            case "awaited" -> awaited.add(bytes);
            case "name" -> name = bytes;
            case "file" -> files.put(name, counted(bytes));
            case "listing" -> takeListing(bytes);
            case "link" -> {
                others.add(name);
                metadata.targets().put(name, bytes.head(Math.max(0, bytes.length() - 1)));
            }
            case "other" -> others.add(name);
            case "untranslated" -> untranslated = true;
            case "flood" -> breakdown = Ending.Kind.FLOODED;
            case "damaged" -> breakdown = Ending.Kind.DAMAGED_DIRECTORY;
            default -> throw new IllegalArgumentException("there is an unknown field");
        }
    }

    private Bytes counted(Bytes written) {
        size += written.length();
        if (size <= StopSwitch.MAX_OUTPUT_BYTES) {
            return written;
        }
        breakdown = Ending.Kind.FLOODED;
        return written.head(KEPT_OF_A_FLOOD);
    }

    /** A line of {@code ls -ldi}, of the file before. */
    private void takeListing(Bytes line) {
        Matcher listing = LISTING.matcher(line.latin1());
        if (!listing.lookingAt()) {
            throw new IllegalArgumentException("ls gave no inode and mode");
        }
        metadata.identities().put(name, listing.group(1));
        String bits = listing.group(2).replaceAll("[-ST]", "0").replaceAll("[^0]", "1");
        metadata.modes().put(name, Integer.parseInt(bits, 2));
    }

    private Observation observation(int status) {
        // ksh93 and yash add 256 and 384 to a signal's number, where other shells add 128.
        int usual = status > LAST_STATUS ? SIGNAL_BASE + status % SIGNAL_BASE : status;
        Reply reply =
                Reply.of(usual, stream("out"), stream("err"), stream("unread")).withAwaited(awaited);
        return new Observation(
                breakdown == null ? reply : reply.endedBy(breakdown), files, others, untranslated, metadata);
    }

    private Bytes stream(String field) {
        return streams.getOrDefault(field, Bytes.EMPTY);
    }
}
