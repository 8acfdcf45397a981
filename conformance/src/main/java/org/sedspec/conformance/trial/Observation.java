package org.sedspec.conformance.trial;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.bytes.Bytes;

/**
 * All that can be seen of one trial from outside.
 *
 * @param files the regular files afterwards, by relative path
 * @param others what else was in the directory: directories, links and devices
 * @param untranslated whether s2p failed, so that {@code reply} is its own and its program never ran
 */
public record Observation(
        Reply reply, SortedMap<Bytes, Bytes> files, Set<Bytes> others, boolean untranslated, Metadata metadata) {
    /** An observation of names and contents alone. */
    public Observation(Reply reply, SortedMap<Bytes, Bytes> files, Set<Bytes> others, boolean untranslated) {
        this(reply, files, others, untranslated, Metadata.NONE);
    }

    /** Whether two trials gave the same. Diagnostics may differ, since they can hold a path or a process id. */
    public boolean sameAs(Observation other) {
        return reply.ending().equals(other.reply.ending())
                && reply.stdout().equals(other.reply.stdout())
                && reply.unread().equals(other.reply.unread())
                && ownFiles().equals(other.ownFiles());
    }

    private SortedMap<Bytes, Bytes> ownFiles() {
        SortedMap<Bytes, Bytes> own = new TreeMap<>(files);
        own.keySet().removeIf(ToolingFiles::includes);
        return own;
    }

    public Observation with(Reply changed) {
        return new Observation(changed, files, others, untranslated, metadata);
    }
}
