Feature: What a function depends on
  A function depends only on the state that the text describes, and running it does not change the command.

  @clause:function.any-state @required @posix-2017 @posix-2024
  Rule: A function does what the text says of it on any line and any pattern space, with or without -n
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed Addresses, paragraph 1
    Source: POSIX 2017, sed OPTIONS, paragraph 5
    Source: POSIX 2024, sed OPTIONS, paragraph 6
    Source: POSIX, sed t, paragraph 1

    N on the last line has a clause of its own, append-next.end-of-input.

    The same functions are run in each state. Line 1 goes to the hold space and the function runs once, after it. Then a
    mark shows whether the script went on, and G shows the hold space.

    Scenario Outline: <command> on the last line
      Given the file extra "text"
      And the input "a«LF»b"
      When sed runs the script
        """
        1h
        1b
        $<function>
        s/^/>/
        G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result               |
        | append            | a\«LF»text  | a«LF»>b«LF»a«LF»text |
        | branch            | b           | a«LF»b               |
        | change            | c\«LF»text  | a«LF»text            |
        | delete            | d           | a                    |
        | delete first line | D           | a                    |
        | get               | g           | a«LF»>a«LF»a         |
        | get and append    | G           | a«LF»>b«LF»a«LF»a    |
        | hold              | h           | a«LF»>b«LF»b         |
        | hold and append   | H           | a«LF»>b«LF»a«LF»b    |
        | insert            | i\«LF»text  | a«LF»text«LF»>b«LF»a |
        | next              | n           | a«LF»b               |
        | print             | p           | a«LF»b«LF»>b«LF»a    |
        | print first line  | P           | a«LF»b«LF»>b«LF»a    |
        | quit              | q           | a«LF»b               |
        | read              | r extra     | a«LF»>b«LF»a«LF»text |
        | substitute        | s/b/B/      | a«LF»>B«LF»a         |
        | test              | s/b/B/«LF»t | a«LF»B               |
        | exchange          | x           | a«LF»>a«LF»b         |
        | transliterate     | y/b/B/      | a«LF»>B«LF»a         |
        | line number       | =           | a«LF»2«LF»>b«LF»a    |

    Scenario Outline: <command> on an empty pattern space
      Given the file extra "text"
      And the input "a«LF»«LF»c"
      When sed runs the script
        """
        1h
        1d
        2<function>
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function     | result               |
        | append            | a\«LF»text   | >«LF»text«LF»>c«LF»a |
        | branch            | b            | «LF»>c«LF»a          |
        | change            | c\«LF»text   | text«LF»>c«LF»a      |
        | delete            | d            | >c«LF»a              |
        | delete first line | D            | >c«LF»a              |
        | get               | g            | >a«LF»>c«LF»a        |
        | get and append    | G            | >«LF»a«LF»>c«LF»a    |
        | hold              | h            | >«LF»>c«LF»          |
        | hold and append   | H            | >«LF»>c«LF»a«LF»     |
        | insert            | i\«LF»text   | text«LF»>«LF»>c«LF»a |
        | next              | n            | «LF»>c«LF»a          |
        | append next       | N            | >«LF»c«LF»a          |
        | print             | p            | «LF»>«LF»>c«LF»a     |
        | print first line  | P            | «LF»>«LF»>c«LF»a     |
        | quit              | q            | «EMPTY»              |
        | read              | r extra      | >«LF»text«LF»>c«LF»a |
        | substitute        | s/^/B/       | >B«LF»>c«LF»a        |
        | test              | s/^/B/«LF»2t | B«LF»>c«LF»a         |
        | exchange          | x            | >a«LF»>c«LF»         |
        | transliterate     | y/b/B/       | >«LF»>c«LF»a         |
        | line number       | =            | 2«LF»>«LF»>c«LF»a    |

    Scenario Outline: <command> on a pattern space of two lines
      Given the file extra "text"
      And the input "a«LF»b«LF»c«LF»d"
      When sed runs the script
        """
        1h
        1d
        2N
        /b/<function>
        s/^/>/
        $G
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                       |
        | append            | a\«LF»text  | >b«LF»c«LF»text«LF»>d«LF»a   |
        | branch            | b           | b«LF»c«LF»>d«LF»a            |
        | change            | c\«LF»text  | text«LF»>d«LF»a              |
        | delete            | d           | >d«LF»a                      |
        | delete first line | D           | >c«LF»>d«LF»a                |
        | get               | g           | >a«LF»>d«LF»a                |
        | get and append    | G           | >b«LF»c«LF»a«LF»>d«LF»a      |
        | hold              | h           | >b«LF»c«LF»>d«LF»b«LF»c      |
        | hold and append   | H           | >b«LF»c«LF»>d«LF»a«LF»b«LF»c |
        | insert            | i\«LF»text  | text«LF»>b«LF»c«LF»>d«LF»a   |
        | next              | n           | b«LF»c«LF»>d«LF»a            |
        | append next       | N           | >b«LF»c«LF»d«LF»a            |
        | print             | p           | b«LF»c«LF»>b«LF»c«LF»>d«LF»a |
        | print first line  | P           | b«LF»>b«LF»c«LF»>d«LF»a      |
        | quit              | q           | b«LF»c                       |
        | read              | r extra     | >b«LF»c«LF»text«LF»>d«LF»a   |
        | substitute        | s/b/B/      | >B«LF»c«LF»>d«LF»a           |
        | test              | s/b/B/«LF»t | B«LF»c«LF»>d«LF»a            |
        | exchange          | x           | >a«LF»>d«LF»b«LF»c           |
        | transliterate     | y/b/B/      | >B«LF»c«LF»>d«LF»a           |
        | line number       | =           | 3«LF»>b«LF»c«LF»>d«LF»a      |

    Scenario Outline: <command> with the automatic print off
      Given the file extra "text"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1h
        1p
        1d
        2<function>
        s/^/>/
        $G
        p
        """
      Then the output is "<result>"

      Examples:
        | command           | function    | result                     |
        | append            | a\«LF»text  | a«LF»>b«LF»text«LF»>c«LF»a |
        | branch            | b           | a«LF»>c«LF»a               |
        | change            | c\«LF»text  | a«LF»text«LF»>c«LF»a       |
        | delete            | d           | a«LF»>c«LF»a               |
        | delete first line | D           | a«LF»>c«LF»a               |
        | get               | g           | a«LF»>a«LF»>c«LF»a         |
        | get and append    | G           | a«LF»>b«LF»a«LF»>c«LF»a    |
        | hold              | h           | a«LF»>b«LF»>c«LF»b         |
        | hold and append   | H           | a«LF»>b«LF»>c«LF»a«LF»b    |
        | insert            | i\«LF»text  | a«LF»text«LF»>b«LF»>c«LF»a |
        | next              | n           | a«LF»>c«LF»a               |
        | append next       | N           | a«LF»>b«LF»c«LF»a          |
        | print             | p           | a«LF»b«LF»>b«LF»>c«LF»a    |
        | print first line  | P           | a«LF»b«LF»>b«LF»>c«LF»a    |
        | quit              | q           | a                          |
        | read              | r extra     | a«LF»>b«LF»text«LF»>c«LF»a |
        | substitute        | s/b/B/      | a«LF»>B«LF»>c«LF»a         |
        | test              | s/b/B/«LF»t | a«LF»>c«LF»a               |
        | exchange          | x           | a«LF»>a«LF»>c«LF»b         |
        | transliterate     | y/b/B/      | a«LF»>B«LF»>c«LF»a         |
        | line number       | =           | a«LF»2«LF»>b«LF»>c«LF»a    |

  @clause:cycle.commands-are-reusable @required @posix-2017 @posix-2024
  Rule: A command does the same each time that it runs
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed s, paragraph 7

    Scenario: escapes in text
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        i\
        x\\\\y
        a\
        x\\\\z
        """
      Then the output is "x\\y«LF»x\\z«LF»x\\y«LF»x\\z"

    Scenario: escapes and references in a replacement
      Given the input "a«LF»b"
      When sed runs the script "s/\(.\)/\\\\\&&\1/"
      Then the output is "\\&aa«LF»\\&bb"

    Scenario: escapes in y
      Given the input "\n«LF»\n"
      When sed runs the script "y/\\n/12/"
      Then the output is "12«LF»12"

    Scenario: a count after a line that fell short of it
      Given the input "aa«LF»aaa«LF»aaaa"
      When sed runs the script "s/a/X/3"
      Then the output is "aa«LF»aaX«LF»aaXa"

    Scenario: an address after a match far into the line
      Given the input "----a«LF»a«LF»a"
      When sed -n runs the script "/a/p"
      Then the output is "----a«LF»a«LF»a"

    Scenario: a result after a longer one
      Given the input "along«LF»ab«LF»a"
      When sed runs the script "s/a\(.*\)/\1\1/"
      Then the output is "longlong«LF»bb«LF»"

    Scenario: queued text after a longer one
      Given the file extra "r"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1a\
        long text
        2r extra
        3a\
        x
        """
      Then the output is "long text«LF»r«LF»x"

    Scenario: the end of an r file is not the end of the input
      Given the file extra "x«LF»y"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1r extra
        1n
        =
        $p
        """
      Then the output is "x«LF»y«LF»2«LF»3«LF»c"
