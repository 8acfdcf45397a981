Feature: Stray bytes, and no limits
  GNU sed takes input that is not text, and lines of any length.

  @clause:gnu.multibyte.basic @required @gnu
  Rule: In a UTF-8 locale, no period or list matches a byte that is part of no character
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9.1, paragraph 2
    Source: GNU, 5.9.1, paragraph 3
    Source: GNU, 3.7 z, paragraph 1
    Source: GNU, 10 s, paragraph 1

    Scenario: a period passes it by
      Given a UTF-8 locale
      And the input "é«xFF»b"
      When sed runs the script "s/./X/g"
      Then the output is "X«xFF»X"

    Scenario: a repeated period stops at it
      Given a UTF-8 locale
      And the input "ab«xE9»cd"
      When sed runs the script "s/.*/X/"
      Then the output is "X«xE9»cd"

    Scenario: a non-matching list does not match it
      Given a UTF-8 locale
      And the input "a«x80»b"
      When sed runs the script "s/[^q]/X/g"
      Then the output is "X«x80»X"

    Scenario: a character that stops short at the end of the line
      Given a UTF-8 locale
      And the input "a«xE2»«x82»"
      When sed runs the script "s/.//g"
      Then the output is "«xE2»«x82»"

    Scenario: in an address
      Given a UTF-8 locale
      And the input
        """
        a«xFF»
        é
        """
      When sed -n runs the script "/^.*$/="
      Then the output is "2"

    Scenario: a number does not count it
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/./X/2"
      Then the output is "a«xFF»X"

    Scenario: a first byte does not take the letter after it
      Given a UTF-8 locale
      And the input "«xC3»b"
      When sed runs the script "s/b/X/"
      Then the output is "«xC3»X"

    Scenario: nor does it spoil the character after it
      Given a UTF-8 locale
      And the input "«xC3»é"
      When sed runs the script "s/./X/g"
      Then the output is "«xC3»X"

    Scenario: a class does not take it for a letter of Latin-1
      Given a UTF-8 locale
      And the input "a«xE9»b"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "X«xE9»X"

    Scenario: a character in a longer form than it needs
      Given a UTF-8 locale
      And the input "a«xC0»«xAF»b«xE0»«x80»«xAF»c"
      When sed runs the script "s/./X/g"
      Then the output is "X«xC0»«xAF»X«xE0»«x80»«xAF»X"

    Scenario: it is not the replacement character
      Given a UTF-8 locale
      And the input "«xFF»«xEF»«xBF»«xBD»"
      When sed runs the script "s/«xEF»«xBF»«xBD»/X/g"
      Then the output is "«xFF»X"

    Scenario: the anchors do not reach past it
      Given a UTF-8 locale
      And the input "«xFF»a«xFF»"
      When sed runs the script "s/^a/X/;s/a$/Y/;s/$/Z/"
      Then the output is "«xFF»a«xFF»Z"

  @clause:gnu.multibyte.word-classes @required @gnu
  Rule: Neither \w nor \W nor \S matches such a byte
    Source: GNU, 5.6 \w, paragraph 1
    Source: GNU, 5.6 \W, paragraph 1
    Source: GNU, 5.6 \S, paragraph 1
    Source: GNU, 5.9.1, paragraph 1

    Scenario: a word character, and any other
      Given a UTF-8 locale
      And the input "a«xE9»-"
      When sed runs the script "s/\w/X/g;s/\W/Y/g"
      Then the output is "X«xE9»Y"

    Scenario: what is not white space
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/\S/X/g"
      Then the output is "X«xFF»X"

  @clause:gnu.multibyte.named-byte @open @gnu
  Rule: Whether an RE that names such a byte matches it is open
    Source: GNU, 5.8 \x, paragraph 1
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9.1, paragraph 8

    The manual turns to the C locale to remove one.

    Scenario: by its code
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed runs the script "s/\xff/X/"
      Then one outcome is "it does not, as the manual says"
      And the output is "a«xFF»b"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is "aXb"

    Scenario: the second byte of a character
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/\xa9/X/"
      Then one outcome is "the character stays whole, as the manual says"
      And the output is "é"
      But another outcome is "it is split, as in GNU sed 4.10"
      And the output is "«xC3»X"

  @clause:gnu.multibyte.word-boundaries @open @gnu
  Rule: Whether a word ends at such a byte is open
    Source: GNU, 5.6 \b, paragraph 1
    Source: GNU, 5.9.1, paragraph 1

    Scenario: it is a letter in Latin-1
      Given a UTF-8 locale
      And the input "a«xE9»b"
      When sed runs the script "s/\bb/X/"
      Then one outcome is "it does, as the manual says"
      And the output is "a«xE9»X"
      But another outcome is "the byte counts as a letter, as in GNU sed 4.10"
      And the output is "a«xE9»b"

  @clause:gnu.multibyte.outside-unicode @open @gnu
  Rule: Whether a period matches the UTF-8 form of a number that is no character is open
    Source: GNU, 5.9.1, paragraph 1
    Source: GNU, 5.9 footnotes, paragraph 1

    Scenario Outline: <name>
      Given a UTF-8 locale
      And the input "a<bytes>b"
      When sed runs the script "s/./X/g"
      Then one outcome is "it does not, as the manual says"
      And the output is "X<bytes>X"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is "XXX"

      Examples:
        | name                     | bytes                |
        | a surrogate              | «xED»«xA0»«x80»      |
        | past the last code point | «xF4»«x90»«x80»«x80» |

  @clause:gnu.multibyte.kept @required @gnu
  Rule: Such a byte stays in the line as it is
    Source: GNU, 5.9.1, paragraph 2
    Source: GNU, 5.9.1, paragraph 6
    Source: GNU, 5.9.1, paragraph 7

    Scenario: through the hold space and y
      Given a UTF-8 locale
      And the input "a«xFF»"
      When sed runs the script "h;G;y/a/é/"
      Then the output is
        """
        é«xFF»
        é«xFF»
        """

  @clause:gnu.multibyte.posix-locale @required @gnu
  Rule: In the POSIX locale, every byte is a character
    Source: GNU, 5.9, paragraph 3
    Source: GNU, 5.9.1, paragraph 5
    Source: GNU, 10 s, paragraph 2
    Source: GNU, 10 ranges, paragraph 3

    Scenario: a period matches each
      Given the input "é«xFF»«x80»"
      When sed runs the script "s/./X/g"
      Then the output is "XXXX"

    Scenario: LC_CTYPE and LC_COLLATE are enough to choose it
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_CTYPE is "C"
      And the variable LC_COLLATE is "C"
      And the input "é«xFF»"
      When sed runs the script "s/./X/g"
      Then the output is "XXX"

    Scenario: they also bring back the order of the codes in a range
      Given the variable LC_ALL is unset
      And the variable LANG names the suite's own locale
      And the variable LC_CTYPE is "C"
      And the variable LC_COLLATE is "C"
      And the input "azb"
      When sed runs the script "s/[a-b]/X/g"
      Then the output is "XzX"

  @clause:gnu.limits.basic @required @gnu
  Rule: A line, and either space, may be as long as memory allows
    Source: GNU, 8, paragraph 1

    Scenario: a line of a million bytes is read whole
      Given the input "b«1000000*a»c"
      When sed -n runs the script "/^b/s/c$/d/p"
      Then the output is "b«1000000*a»d"

    Scenario: N gathers 200,000 bytes
      Given the input "«1999*«100*a»«LF»»b"
      When sed runs the script
        """
        :more
        $!{
        N
        b more
        }
        s/\n//g
        """
      Then the output is "«199900*a»b"

    Scenario: H gathers as many
      Given the input "«1999*«100*a»«LF»»b"
      When sed -n runs the script "H;${x;s/\n//g;p;}"
      Then the output is "«199900*a»b"

    Scenario: s builds as many
      Given the input "«2000*a»"
      When sed runs the script "s/a/&&&&&&&&&&/g;s/a/&&&&&&&&&&/g"
      Then the output is "«200000*a»"

  @clause:gnu.limits.interval @required @gnu
  Rule: An interval may count past 255
    Source: GNU, 5.3 intervals, paragraph 1

    The manual gives that bound only as advice for portable scripts.

    Scenario: 300
      Given the input "«301*a»"
      When sed runs the script "s/a\{300\}/X/"
      Then the output is "Xa"

    Scenario: in an ERE
      Given the input "«301*a»"
      When sed -E runs the script "s/a{300}/X/"
      Then the output is "Xa"

  @clause:gnu.limits.script-bytes @required @gnu
  Rule: A script may hold any character that does not print
    Source: GNU, 5.8, paragraph 2

    Scenario: control characters
      Given the input "a«x01»«ESC»b"
      When sed runs the script "s/«x01»«ESC»/«DEL»«CR»/"
      Then the output is "a«DEL»«CR»b"

    Scenario: a NUL, in a script file
      Given the input "a-b"
      And the file my.sed "s/-/«NUL»/"
      When sed runs with -f my.sed
      Then the output is "a«NUL»b"

    Scenario: a NUL in an RE
      Given the input "a«NUL»b"
      And the file my.sed "s/a«NUL»b/X/"
      When sed runs with -f my.sed
      Then the output is "X"

    Scenario: a NUL in a list, in y and in text
      Given the input "a«NUL»b"
      And the file my.sed "s/[«NUL»]/&&/;y/«NUL»/-/;a\«LF»c«NUL»d"
      When sed runs with -f my.sed
      Then the output is "a--b«LF»c«NUL»d"

  @clause:gnu.limits.repetition @customary @gnu
  Rule: A group and a repetition may match as much as a line holds
    Source: GNU, 8, paragraph 2

    The manual lets the size of the stack limit them.

    Scenario: 70,000 bytes
      Given the input "a«70000*b»"
      When sed runs the script "s/^a\(.*\)$/\1\1/"
      Then the output is "«140000*b»"

  @clause:gnu.limits.nul @required @gnu
  Rule: A NUL in the input is a character like any other
    Source: GNU, 5.3 ., paragraph 1
    Source: GNU, 5.9.1, paragraph 5

    Scenario: text after it is edited
      Given the input "a«NUL»b"
      When sed runs the script "s/b/X/"
      Then the output is "a«NUL»X"

    Scenario: a period matches it
      Given the input "a«NUL»b"
      When sed runs the script "s/a.b/X/"
      Then the output is "X"

    Scenario: l shows it
      Given the input "a«NUL»b"
      When sed -n runs the script "l"
      Then the output is "a\000b$"

    Scenario: it is a control character
      Given the input "a«NUL»b"
      When sed runs the script "s/[[:cntrl:]]/X/"
      Then the output is "aXb"

    Scenario: a non-matching list matches it
      Given the input "a«NUL»b"
      When sed runs the script "s/[^a]/X/"
      Then the output is "aXb"

  @clause:gnu.limits.script @customary @gnu
  Rule: A script may go past the least limits of POSIX
    Source: GNU, 8, paragraph 1

    Scenario: thirty w files
      Given the input "a"
      When sed -n runs the script "«1..30*w f«N»«LF»»"
      Then the output is empty
      And for each N from 1 to 30, the file f«N» holds "a"

    Scenario: an RE and a replacement of 3,000 bytes
      Given the input "«3001*a»"
      When sed runs the script "s/«3000*a»/«3000*b»/"
      Then the output is "«3000*b»a"

    Scenario: more than nine groups
      Given the input "abcdefghijklm"
      When sed runs the script "s/«12*\(.\)»/\9/"
      Then the output is "im"
