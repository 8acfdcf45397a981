Feature: Lines of a script that are not commands
  Text and a replacement may run over several lines, and a comment, a label or a file name may look like a command. A
  script cannot be sorted into commands line by line.

  @clause:script.lines-in-arguments @required @posix-2017 @posix-2024
  Rule: A line of text or of a replacement belongs to it, whatever it looks like
    Source: POSIX, sed Editing Commands, paragraph 2
    Source: POSIX, sed s, paragraph 3
    Source: POSIX, sed braces, paragraph 2

    Scenario Outline: <name> as text, in a block
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        2{
        i\
        <line>\
        <line>
        }
        p
        """
      Then the output is "a«LF»<line>«LF»<line>«LF»b"

      Examples:
        | name                 | line |
        | a comment            | #n   |
        | a closing brace      | }    |
        | the start of a block | 1{   |
        | a label              | :x   |
        | a branch             | b x  |
        | half a substitution  | s/[x |
        | a write              | w x  |
        | a last semicolon     | x;   |
        | an append            | a    |

    Scenario Outline: <name> as a line of a replacement, in a block
      Given the input "a«LF»b"
      When sed runs the script
        """
        2{
        s/b/x\
        <line>\
        <line>/
        }
        """
      Then the output is "a«LF»x«LF»<line>«LF»<line>"

      Examples:
        | name            | line |
        | a comment       | # x  |
        | a closing brace | }    |
        | a label         | :x   |
        | a semicolon     | ;p   |
        | an append       | a    |

    Scenario: a space that closes s at the end of a line
      Given the input "a"
      When sed runs the script
        """
        s a b«SP»
        s b c«SP»
        """
      Then the output is "c"

    Scenario: a space that closes y at the end of the script
      Given the input "a"
      When sed runs the script "y a b«SP»"
      Then the output is "b"

    Scenario: blanks at the end of a piece
      Given the input "a"
      When sed runs with -n -e 'i\«LF»x ' -e p
      Then the output is "x«SP»«LF»a"

    Scenario: control characters do not end a line of a script file
      Given the file edit.sed
        """
        s/«CR»«FF»/«VT»«x1C»«CR»/
        # «CR»d«FF»d
        a\
        x«FF»«CR»y
        """
      And the input "«CR»«FF»"
      When sed runs with -f edit.sed
      Then the output is "«VT»«x1C»«CR»«LF»x«FF»«CR»y"

    Scenario: nor do the separators of Unicode
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script
        """
        s/a/«xC2»«x85»«xE2»«x80»«xA8»/
        # «xE2»«x80»«xA9»d
        """
      Then the output is "«xC2»«x85»«xE2»«x80»«xA8»"

    Scenario: text after a semicolon and a brace, with both in it
      Given the input "a"
      When sed runs the script
        """
        1{h;a\
        x;d;}
        }
        s/a/b/
        """
      Then the output is "b«LF»x;d;}"

    Scenario: text after an address that holds a function letter
      Given the input "a;«LF»i"
      When sed runs the script
        """
        /a;/,/i/{/a;/!i\
        x;d
        }
        """
      Then the output is "a;«LF»x;d«LF»i"

    Scenario: a semicolon after a replacement of two lines
      Given the input "a"
      When sed runs the script
        """
        s/a/b\
        ;/;s/b/c/
        """
      Then the output is "c«LF»;"

    Scenario: an empty and a blank line in a replacement of a script file
      Given the file edit.sed "s/a/x\«LF»\«LF» \«LF» y/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "x«LF»«LF» «LF» y"

  @clause:script.names-are-not-commands @required @posix-2017 @posix-2024
  Rule: A comment, a label or a file name starts no command
    Source: POSIX, sed comment, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 4
    Source: POSIX, sed Editing Commands, paragraph 9

    Scenario Outline: <name> in a comment
      Given the input "a"
      When sed runs the script
        """
        # <comment>
        s/a/b/;s/b/c/
        """
      Then the output is "c"

      Examples:
        | name                | comment |
        | half a substitution | ;s/x    |
        | half an address     | /[x     |
        | a label             | :x      |
        | a write             | ;w x    |

    Scenario: labels that begin like s and y
      Given the input "a"
      When sed runs the script
        """
        b s.a
        :y.b
        d
        :s.a
        s/a/b/;s/b/c/
        """
      Then the output is "c"

    Scenario: labels that begin like a, w and r
      Given the input "a"
      When sed runs the script
        """
        b a
        :w
        :r
        d
        :a
        s/a/b/;s/b/c/
        """
      Then the output is "c"

    Scenario: file names that begin like s and y
      Given the directory s
      And the file s/y "text"
      And the input "a"
      When sed runs the script
        """
        r s/y
        w s/a
        s/a/b/;s/b/c/
        """
      Then the output is "c«LF»text"
      And the file s/a holds "a"

    Scenario: the delimiter of s in the name after its w flag
      Given the directory sub
      And the input "a"
      When sed -n runs the script "s/a/b/w sub/p"
      Then the output is empty
      And the file sub/p holds "b"
