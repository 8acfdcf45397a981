package org.sedspec.conformance.trial;

import java.util.Map;
import org.sedspec.features.bytes.Bytes;

/**
 * What the directory showed beyond names and contents, by relative path. A record need hold only what the scenario's
 * needs ask for.
 *
 * @param targets what each symbolic link holds
 * @param modes the permission bits of each regular file
 * @param identities for each regular file, a text that only its other names share, such as the inode's number
 */
public record Metadata(Map<Bytes, Bytes> targets, Map<Bytes, Integer> modes, Map<Bytes, String> identities) {
    public static final Metadata NONE = new Metadata(Map.of(), Map.of(), Map.of());
}
