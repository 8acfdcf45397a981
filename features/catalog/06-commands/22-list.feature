Feature: l shows the pattern space
  l writes the pattern space so that every byte can be told. Where it folds is open, so the output is compared with
  the folds taken out.

  @clause:list.plain @required @posix-2017 @posix-2024
  Rule: l writes printable characters as they are and marks the end with a dollar
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed l, paragraph 2
    Source: POSIX, XBD 3 Printable Character, paragraph 1

    Scenario: every printable ASCII character but the backslash
      Given the input "«x20-x5B»«x5D-x7E»"
      When sed -n runs the script "l"
      Then the unfolded output is "«x20-x5B»«x5D-x7E»$"

    Scenario: trailing blanks show before the mark
      Given the input "a«SP»«SP»"
      When sed -n runs the script "l"
      Then the unfolded output is "a  $"

    Scenario: an empty pattern space
      Given the input ""
      When sed -n runs the script "l"
      Then the unfolded output is "$"

    Scenario: the pattern space is unchanged and the cycle goes on
      Given the input "a«TAB»b"
      When sed runs the script
        """
        l
        =
        """
      Then the unfolded output is
        """
        a\tb$
        1
        a«TAB»b
        """

    Scenario: with one address
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "2l"
      Then the unfolded output is "b$"

    Scenario: with a range
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "2,3l"
      Then the unfolded output is
        """
        b$
        c$
        """

    Scenario: a semicolon may follow it
      Given the input "a"
      When sed -n runs the script "l;p"
      Then the unfolded output is
        """
        a$
        a
        """

  @clause:list.escapes @required @posix-2017 @posix-2024
  Rule: l writes a backslash and six control characters as their escape sequences
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, XBD Table 5-1, paragraph 1

    Scenario Outline: <character>
      Given the input "x<byte>y"
      When sed -n runs the script "l"
      Then the unfolded output is "x\<letter>y$"

      Examples:
        | character       | byte  | letter |
        | alert           | «BEL» | a      |
        | backspace       | «BS»  | b      |
        | form feed       | «FF»  | f      |
        | carriage return | «CR»  | r      |
        | tab             | «TAB» | t      |
        | vertical tab    | «VT»  | v      |

    Scenario: backslashes
      Given the input "\t\"
      When sed -n runs the script "l"
      Then the unfolded output is "\\t\\$"

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "«TAB»\«CR»"
      When sed -n runs the script "l"
      Then the unfolded output is "\t\\\r$"

  @clause:list.octal @required @posix-2017 @posix-2024
  Rule: l writes each byte of any other non-printable character as a backslash and three octal digits
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, XBD 3 Printable Character, paragraph 1

    The POSIX locale may class a byte above 127 as punctuation (XBD 7.3.1), which makes it printable. UTF-8 encodes
    Unicode, where U+0081 is a control character.

    Scenario: small values keep their leading zeros
      Given the input "«x01»2«x1F»"
      When sed -n runs the script "l"
      Then the unfolded output is "\0012\037$"

    Scenario: escape and delete
      Given the input "«ESC»«DEL»"
      When sed -n runs the script "l"
      Then the unfolded output is "\033\177$"

    Scenario: a control character of two bytes, in a UTF-8 locale
      Given a UTF-8 locale
      And the input "a«xC2»«x81»b"
      When sed -n runs the script "l"
      Then the unfolded output is "a\302\201b$"

    Scenario Outline: the byte <octal> in the POSIX locale
      Given the input "a<byte>b"
      When sed -n runs the script "l"
      Then one outcome is "it is not printable"
      And the unfolded output is "a\<octal>b$"
      But another outcome is "it is printable"
      And the unfolded output is "a<byte>b$"

      Examples:
        | octal | byte  |
        | 200   | «x80» |
        | 351   | «xE9» |
        | 377   | «xFF» |

    Scenario: control characters of one byte, in a UTF-8 locale
      Given a UTF-8 locale
      And the input "«x01»«DEL»"
      When sed -n runs the script "l"
      Then the unfolded output is "\001\177$"

  @clause:list.fold-mark @required @posix-2017 @posix-2024
  Rule: A fold is a backslash and a newline, and loses nothing
    Source: POSIX, sed l, paragraph 2

    Scenario: a long line of letters
      Given the input "«200*abcdefghij»"
      When sed -n runs the script "l"
      Then the unfolded output is "«200*abcdefghij»$"

    Scenario: a long line of escapes
      Given the input "«100*a«x01»«TAB»\»"
      When sed -n runs the script "l"
      Then the unfolded output is "«100*a\001\t\\»$"

  @clause:list.folds @customary @posix-2017 @posix-2024
  Rule: l folds a line of two thousand bytes
    Source: POSIX, sed l, paragraph 2

    Long lines have to be folded, but the text does not say which lines are long.

    Scenario: at least once
      Given the input "«2000*a»"
      When sed -n runs the script "l"
      Then the output is folded

  @clause:list.full-space @required @posix-2017 @posix-2024
  Rule: l folds a full pattern space, and loses nothing of it
    Source: POSIX, sed l, paragraph 2
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 4

    Long lines shall be folded. The text does not say which are long, but no script may count on a longer line than this
    one, so it must count as long: 8192 bytes, each shown as four characters.

    Scenario: it is folded
      Given the input "«1024*«x01»»"
      When sed -n runs the script
        """
        s/.*/&&&&&&&&/
        l
        """
      Then the output is folded

    Scenario: all of it is shown
      Given the input "«1024*«x01»»"
      When sed -n runs the script
        """
        s/.*/&&&&&&&&/
        l
        """
      Then the unfolded output is "«8192*\001»$"

  @clause:list.fold-width @open @posix-2017 @posix-2024
  Rule: The width at which l folds is unspecified
    Source: POSIX, sed l, paragraph 2

    Scenario: a line of a hundred letters
      Given the input "«100*a»"
      When sed -n runs the script "l"
      Then one outcome is "after 69"
      And the output is
        """
        «69*a»\
        «31*a»$
        """
      But another outcome is "after 59"
      And the output is
        """
        «59*a»\
        «41*a»$
        """
      But another outcome is "after 72"
      And the output is
        """
        «72*a»\
        «28*a»$
        """
      But another outcome is "after 79"
      And the output is
        """
        «79*a»\
        «21*a»$
        """
      But another outcome is "not folded"
      And the output is "«100*a»$"
      But another outcome is "at another width"
      And the unfolded output is "«100*a»$"
      But another outcome is "l writes nothing"
      And the output is empty

  @clause:list.newline @open @posix-2017 @posix-2024
  Rule: How l shows an embedded newline is open
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed l, paragraph 2

    The text sets the usual escape aside without naming another form.

    Scenario: two lines joined by N
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        l
        """
      Then one outcome is "as an escape"
      And the output is "a\nb$"
      But another outcome is "as an escape, with no end mark"
      And the output is "a\nb"
      But another outcome is "as the end of a line"
      And the output is
        """
        a$
        b$
        """
      But another outcome is "in octal"
      And the output is "a\012b$"
      But another outcome is "as it is"
      And the output is
        """
        a
        b$
        """
      But another outcome is "l writes nothing"
      And the output is empty

  @clause:list.newline-bound @required @posix-2017 @posix-2024
  Rule: l shows an embedded newline in a form that can be told from any other text
    Source: POSIX, sed l, paragraph 1
    Source: POSIX, sed l, paragraph 2

    The text names no form for it. Any form built from the notations of l passes: an escape, an octal code or a dollar
    sign.

    Scenario: between two letters
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        N
        l
        """
      Then one outcome is "as an escape"
      And the unfolded output is "a\nb$"
      But another outcome is "in octal"
      And the unfolded output is "a\012b$"
      But another outcome is "as the end of a line"
      And the unfolded output is "a$«LF»b$"
      But another outcome is "as an escape at the end of a line"
      And the unfolded output is "a\n$«LF»b$"
      But another outcome is "in octal at the end of a line"
      And the unfolded output is "a\012$«LF»b$"
      But another outcome is "as an escape and as it is"
      And the unfolded output is "a\n«LF»b$"
      But another outcome is "in octal and as it is"
      And the unfolded output is "a\012«LF»b$"
      But another outcome is "as it is"
      And the unfolded output is "a«LF»b$"

  @clause:list.multibyte @open @posix-2017 @posix-2024
  Rule: How l shows a printable multibyte character is open
    Source: POSIX, sed l, paragraph 1

    Scenario: a letter of two bytes
      Given a UTF-8 locale
      And the input "é"
      When sed -n runs the script "l"
      Then one outcome is "as it is"
      And the output is "é$"
      But another outcome is "in octal"
      And the output is "\303\251$"
      But another outcome is "as a code point, with no end mark"
      And the output is "\x00e9"
      But another outcome is "l writes nothing"
      And the output is empty

  @clause:list.multibyte-bound @required @posix-2017 @posix-2024
  Rule: l shows a multibyte letter as it is, or as each of its bytes in octal
    Source: POSIX, sed l, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: of two bytes
      Given a UTF-8 locale
      And the input "aéb"
      When sed -n runs the script "l"
      Then one outcome is "as it is"
      And the unfolded output is "aéb$"
      But another outcome is "in octal"
      And the unfolded output is "a\303\251b$"
