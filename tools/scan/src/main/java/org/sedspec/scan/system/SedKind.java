package org.sedspec.scan.system;

/** The seds between which scripts choose. */
public enum SedKind {
    GNU,
    BUSYBOX,
    MACOS,
    /** That of a BSD, of Solaris or of any other system. */
    OTHER
}
