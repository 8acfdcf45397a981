package org.sedspec.interpreter.cycle;

/** Where control goes when a function is done. */
public enum Next {
    /** On to the following command. */
    COMMAND,
    /** On to the command's label, or to the end of the script. */
    BRANCH,
    /** The end of the script: the automatic print, and a new cycle. */
    CYCLE,
    CYCLE_WITHOUT_PRINTING,
    RESTART_WITHOUT_READING,
    QUIT,
    QUIT_WITHOUT_PRINTING
}
