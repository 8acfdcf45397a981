# The subject is a shell that runs its argument. Each step is met by one program and broken by another.
Feature: What a kit must carry out

  Scenario: symbolic link, right
    Given the input "a«LF»b"
    And the file f "x"
    And the symbolic link d/l to ../f
    When sed runs the script "cat d/l"
    Then the output is "x"

  Scenario: symbolic link, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the symbolic link d/l to ../f
    When sed runs the script "cat d/l; rm d/l; ln -s f d/l"
    Then the output is "x"

  Scenario: hard link, right
    Given the input "a«LF»b"
    And the file f "x"
    And the hard link h to f
    When sed runs the script ":"
    Then the files f and h are the same file

  Scenario: hard link, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the hard link h to f
    When sed runs the script "rm h; cp f h"
    Then the files f and h are the same file

  Scenario: mode, right
    Given the input "a«LF»b"
    And the file f "x"
    And the file f has the mode 604
    When sed runs the script ":"
    Then the file f has the mode 604

  Scenario: mode, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the file f has the mode 604
    When sed runs the script "chmod 644 f"
    Then the file f has the mode 604

  Scenario: umask, right
    Given the input "a«LF»b"
    And the file f "x"
    And the umask is 027
    When sed runs the script ": >new"
    Then the file new has the mode 640

  Scenario: umask, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the umask is 027
    When sed runs the script "umask 0; : >new"
    Then the file new has the mode 640

  Scenario: open files, right
    Given the input "a«LF»b"
    And the file f "x"
    And the limit on open files is 64
    When sed runs the script "ulimit -n"
    Then the output is "64"

  Scenario: open files, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the limit on open files is 64
    When sed runs the script "echo 1024"
    Then the output is "64"

  Scenario: file size, right
    Given the input "a«LF»b"
    And the file f "x"
    And the limit on file size is 1024 bytes
    When sed runs the script "printf «5000*a» | cat >b"
    Then sed fails with a diagnostic
    And the file b holds "«1024*a»«NO-EOL»"

  Scenario: file size, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the limit on file size is 1024 bytes
    When sed runs the script "printf «1024*a» >b"
    Then sed fails with a diagnostic
    And the file b holds "«1024*a»«NO-EOL»"

  Scenario: closed pipe, right
    Given the input "a«LF»b"
    And the file f "x"
    And standard output is a closed pipe
    When sed runs the script "echo"
    Then sed is ended by the signal PIPE

  Scenario: closed pipe, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And standard output is a closed pipe
    When sed runs the script ":"
    Then sed is ended by the signal PIPE

  Scenario: closed pipe, ignored, right
    Given the input "a«LF»b"
    And the file f "x"
    And standard output is a closed pipe
    And the signal PIPE is ignored
    When sed runs the script "cat f"
    Then sed fails with a diagnostic

  Scenario: closed pipe, ignored, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And standard output is a closed pipe
    And the signal PIPE is ignored
    When sed runs the script ":"
    Then sed fails with a diagnostic

  Scenario: full device, right
    Given the input "a«LF»b"
    And the file f "x"
    And standard output cannot be written
    When sed runs the script "cat f"
    Then sed fails with a diagnostic

  Scenario: full device, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And standard output cannot be written
    When sed runs the script ":"
    Then sed fails with a diagnostic

  Scenario: shared input, right
    Given the input "a«LF»b"
    And the file f "x"
    And the input is shared with a later reader
    When sed runs the script "read l"
    Then the unread input is "b"

  Scenario: shared input, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the input is shared with a later reader
    When sed runs the script "cat >/dev/null"
    Then the unread input is "b"

  Scenario: signal, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cat >/dev/null"
    And sed gets the signal TERM
    Then sed is ended by the signal TERM

  Scenario: signal, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "read l; exit 0"
    And sed gets the signal TERM
    Then sed is ended by the signal TERM

  Scenario: ignored signal, right
    Given the input "a«LF»b"
    And the file f "x"
    And the signal HUP is ignored
    When sed runs the script "cat"
    And sed gets the signal HUP
    And more input arrives "c"
    Then the output is "a«LF»b«LF»c"

  Scenario: ignored signal, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the signal HUP is ignored
    When sed runs the script "head -n 1"
    And sed gets the signal HUP
    And more input arrives "c"
    Then the output is "a«LF»b«LF»c"

  Scenario: changed file, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cat >/dev/null; cat f"
    And sed has read the input so far
    And the file f becomes "y"
    Then the output is "y"

  Scenario: changed file, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cat f; cat >/dev/null"
    And sed has read the input so far
    And the file f becomes "y"
    Then the output is "y"

  Scenario: awaited output, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cat"
    And the output so far is "a«LF»b"
    And more input arrives "c"
    Then the output is "a«LF»b«LF»c"

  Scenario: awaited output, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "head -n 1"
    And the output so far is "a«LF»b"
    And more input arrives "c"
    Then the output is "a«LF»b«LF»c"

  Scenario: status, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "exit 5"
    Then the exit status is 5

  Scenario: status, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "exit 4"
    Then the exit status is 5

  Scenario: variables, right
    Given the input "a«LF»b"
    And the file f "x"
    And the variable COLS is "a b«xFF»"
    When sed runs the script "echo $COLS$LC_ALL$LANG$SEDSPEC_STRAY"
    Then the output is "a b«xFF»C"

  Scenario: variables, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the variable COLS is "a b«xFF»"
    When sed runs the script "echo $COLS"
    Then the output is "a b«xFF»C"

  Scenario: odd name, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cp f './-a «xC3»«xA9»'"
    Then the file '-a «xC3»«xA9»' holds "x"

  Scenario: odd name, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "cp f './-a e'"
    Then the file '-a «xC3»«xA9»' holds "x"

  Scenario: hidden file, right
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script ":"
    Then sed succeeds

  Scenario: hidden file, wrong
    Given the input "a«LF»b"
    And the file f "x"
    When sed runs the script "mkdir .d; : >.d/..e"
    Then sed succeeds

  Scenario: every byte, right
    Given the input "a«LF»b"
    And the file f "x"
    And the file g "«NUL»«x01»«x7F»«x80»«xFF»«CR»«9000*é»«NO-EOL»"
    When sed runs the script "cat g"
    Then the output is "«NUL»«x01»«x7F»«x80»«xFF»«CR»«9000*é»«NO-EOL»"

  Scenario: every byte, wrong
    Given the input "a«LF»b"
    And the file f "x"
    And the file g "«NUL»«x01»«x7F»«x80»«xFF»«CR»«9000*é»«NO-EOL»"
    When sed runs the script "cat g; echo"
    Then the output is "«NUL»«x01»«x7F»«x80»«xFF»«CR»«9000*é»«NO-EOL»"

  Scenario: seekable input, right
    Given the seekable input "a«LF»b«LF»c"
    And a line of the input has been read
    When sed runs the script "read l"
    Then the unread input is "c"

  Scenario: seekable input, wrong
    Given the seekable input "a«LF»b«LF»c"
    And a line of the input has been read
    When sed runs the script ":"
    Then the unread input is "c"
