Feature: The text of a, c and i
  Text starts on the line after the backslash and runs to the first newline that is not escaped.

  @clause:text.lines @required @posix-2017 @posix-2024
  Rule: A backslash before a newline continues the text on another line
    Source: POSIX, sed Editing Commands, paragraph 2

    Scenario Outline: three lines for <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
        one\
        two\
        three
        """
      Then the output is
        """
        one
        two
        three
        """

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: the line after the text is a command again
      Given the input "a"
      When sed -n runs the script
        """
        i\
        p
        p
        """
      Then the output is
        """
        p
        a
        """

    Scenario: an empty line in the middle
      Given the input "a"
      When sed -n runs the script
        """
        i\
        one\
        \
        three
        """
      Then the output is
        """
        one

        three
        """

    Scenario: an empty last line
      Given the input "a"
      When sed -n runs the script
        """
        i\
        one\

        p
        """
      Then the output is
        """
        one

        a
        """

    Scenario: the text is one empty line
      Given the input "a"
      When sed -n runs the script
        """
        i\

        p
        """
      Then the output is
        """
        «EMPTY»
        a
        """

  @clause:text.verbatim @required @posix-2017 @posix-2024
  Rule: Apart from backslashes, text is written as it stands
    Source: POSIX, sed Editing Commands, paragraph 2
    Source: POSIX, sed Editing Commands, paragraph 7

    Some old seds strip blanks from the start of each line. Nothing in the text allows that.

    Scenario Outline: leading blanks for <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
          one\
        «TAB»two
        """
      Then the output is
        """
          one
        «TAB»two
        """

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: trailing blanks
      Given the input "a"
      When sed -n runs the script
        """
        i\
        one«TAB»«SP»
        """
      Then the output is "one«TAB»«SP»"

    Scenario: a semicolon does not end it
      Given the input "a"
      When sed -n runs the script
        """
        a\
        one;p
        """
      Then the output is "one;p"

    Scenario: characters that are special elsewhere
      Given the input "a"
      When sed -n runs the script
        """
        c\
        # & } / %s $ {
        """
      Then the output is "# & } / %s $ {"

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the input "a"
      When sed -n runs the script
        """
        i\
        é€
        """
      Then the output is "é€"

    Scenario: a carriage return in a script file
      Given the file edit.sed
        """
        i\
        one«CR»
        """
      And the input "a"
      When sed runs with -n -f edit.sed
      Then the output is "one«CR»"

  @clause:text.escaped-backslash @required @posix-2017 @posix-2024
  Rule: Two backslashes in text stand for one
    Source: POSIX, sed Editing Commands, paragraph 2

    Scenario Outline: in the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <function>\
        \\x\\n\\\\y
        """
      Then the output is "\x\n\\y"

      Examples:
        | command | function |
        | append  | a        |
        | change  | c        |
        | insert  | i        |

    Scenario: at the end of a line they do not continue it
      Given the input "a"
      When sed -n runs the script
        """
        i\
        one\\
        p
        """
      Then the output is
        """
        one\
        a
        """

    Scenario: a third one does continue it
      Given the input "a"
      When sed -n runs the script
        """
        i\
        one\\\
        two
        """
      Then the output is
        """
        one\
        two
        """
