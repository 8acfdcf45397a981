Feature: v asks for a version
  v fails in a sed that is older than the version named, and otherwise does nothing.

  @clause:gnu.version.basic @required @gnu
  Rule: v does nothing if sed is at least the version that it names
    Source: GNU, 3.2 v, paragraph 1
    Source: GNU, 3.7 v, paragraph 1

    Scenario Outline: <script>
      Given the input "a"
      When sed runs the script
        """
        <script>
        s/a/X/
        """
      Then the output is "X"

      Examples:
        | script  |
        | v       |
        | v 4.0   |
        | v 4.1.5 |
        | v 4.2   |
        | v 3.99  |

    Scenario: before a semicolon
      Given the input "a"
      When sed runs the script "v 4.2;s/a/X/"
      Then the output is "X"

    Scenario: 4.9 comes before 4.10
      Given the input "a"
      When sed runs the script "v 4.9"
      Then the output is "a"

    Scenario Outline: the later version <version> is refused
      Given the input "a"
      When sed runs the script "v <version>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | version |
        | 9.0     |
        | 10.0    |
        | 4.99    |

    Scenario: the version of the manual
      Given the input "a"
      When sed runs the script "v 4.10"
      Then the output is "a"

    Scenario: the one after it is refused
      Given the input "a"
      When sed runs the script "v 4.11"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: so is a later one in its third part
      Given the input "a"
      When sed runs the script "v 4.10.1"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: so is a later one of one part
      Given the input "a"
      When sed runs the script "v 5"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: with no version, before a semicolon
      Given the input "a"
      When sed runs the script "v;s/a/X/"
      Then the output is "X"

    Scenario: after an address
      Given the input "a"
      When sed runs the script
        """
        /a/v 4.2
        s/a/X/
        """
      Then the output is "X"

    Scenario: its numbers are not compared as text
      Given the input "a"
      When sed runs the script "v 4.100"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.version.before-input @customary @gnu
  Rule: v is checked before any input is edited
    Source: GNU, 3.7 v, paragraph 1

    Scenario: a later one is refused before any output
      Given the input "a"
      When sed runs the script
        """
        p
        2v 9.0
        """
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.version.posixly-correct @required @gnu
  Rule: v turns on the extensions that POSIXLY_CORRECT turned off
    Source: GNU, 3.7 v, paragraph 2

    Scenario: N on the last line prints
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a"
      When sed runs the script
        """
        v
        N
        """
      Then the output is "a"

    Scenario: an escape in a list works
      Given the variable POSIXLY_CORRECT is "1"
      And the input "t«TAB»."
      When sed runs the script
        """
        v
        s/[\t]/X/g
        """
      Then the output is "tX."

    Scenario: /dev/stdout is the stream that sed prints to
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a«LF»b"
      When sed runs the script "v«LF»=;w /dev/stdout"
      Then the output is "1«LF»a«LF»a«LF»2«LF»b«LF»b"

  @clause:gnu.version.earlier-regex @open @gnu
  Rule: Whether v turns extensions on for the commands before it is open
    Source: GNU, 3.7 v, paragraph 2

    Scenario: an escape in a list
      Given the variable POSIXLY_CORRECT is "1"
      And the input "t«TAB»."
      When sed runs the script "s/[\t]/X/«LF»v"
      Then one outcome is "it does, as the manual says"
      And the output is "tX."
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "X«TAB»."

  @clause:gnu.version.address @open @gnu
  Rule: Whether the address of v is tried is open
    Source: GNU, 3.7 v, paragraph 1
    Source: GNU, 4.3 slash, paragraph 3

    Scenario: an empty RE follows
      Given the input "a"
      When sed -n runs the script "s/b//;/a/v;//p"
      Then one outcome is "it is, as the manual says"
      And the output is "a"
      But another outcome is "it is not, as in GNU sed 4.10"
      And the output is empty
