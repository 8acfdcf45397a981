package org.sedspec.lint;

import java.util.List;
import java.util.Map;

/**
 * A command line after all the rewrites that there are for it.
 *
 * @param shell the whole command for a shell, which does the work of -i and -s if it can
 * @param words the arguments that sed gets in it
 * @param files the script files that changed, by name
 * @param errors how many errors are left, for want of a rewrite
 * @param changesBehaviour whether a rewrite went by what the author seems to have meant, and not by what GNU sed did
 */
public record RewrittenCommand(
        String shell, List<String> words, Map<String, String> files, int errors, boolean changesBehaviour) {}
