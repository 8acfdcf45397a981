Feature: Text, labels and replacements

  @clause:macos.text.escapes @required @macos
  Rule: In text, a backslash is dropped and the next character is taken as it is
    Source: macOS, sed Functions, paragraph 2

    Scenario: an ordinary letter
      Given the input "a"
      When sed -n runs the script
        """
        a\
        x\qy
        """
      Then the output is "xqy"

    Scenario: n and t are only letters
      Given the input "a"
      When sed -n runs the script
        """
        i\
        x\ny\tz
        """
      Then the output is "xnytz"

    Scenario: x starts no code
      Given the input "a"
      When sed runs the script
        """
        c\
        -\x41
        """
      Then the output is "-x41"

    Scenario: a leading blank
      Given the input "a"
      When sed -n runs the script
        """
        i\
        \  one
        """
      Then the output is "  one"

  @clause:macos.text.silent-read @required @macos
  Rule: r says nothing about a file that it cannot read
    Source: macOS, sed r, paragraph 1

    POSIX would allow a warning.

    Scenario: a missing file
      Given the input "a"
      When sed runs the script "r missing"
      Then the output is "a"
      And standard error is empty

    Scenario: a path through a regular file
      Given the input "a"
      And the file one "b"
      When sed runs the script "r one/two"
      Then the output is "a"
      And standard error is empty

  @clause:macos.text.after-restart @customary @macos
  Rule: Queued text waits through a cycle that D starts without reading
    Source: macOS, sed a, paragraph 1
    Source: macOS, sed r, paragraph 1

    The page ties both functions to the next read, but can be taken to count any new cycle as one.

    Scenario: the file of r
      Given the input "a«LF»b«LF»c"
      And the file extra "R"
      When sed runs the script "1{«LF»N;r extra«LF»D«LF»}"
      Then the output is "b«LF»R«LF»c"

    Scenario: the text of a
      Given the input "a«LF»b«LF»c"
      When sed runs the script "1{«LF»N;a\«LF»T«LF»D«LF»}"
      Then the output is "b«LF»T«LF»c"

  @clause:macos.syntax.joined-label @required @macos
  Rule: No white space is needed between b and its label
    Source: macOS, sed Functions, paragraph 4
    Source: macOS, sed b, paragraph 1

    Scenario: forwards
      Given the input "a"
      When sed runs the script
        """
        bend
        d
        :end
        """
      Then the output is "a"

    Scenario: after an address
      Given the input "a«LF»b"
      When sed runs the script
        """
        1bend
        d
        :end
        """
      Then the output is "a"

  @clause:macos.syntax.labels @customary @macos
  Rule: A label may be long, and blanks before it are optional and ignored
    Source: macOS, sed Functions, paragraph 4
    Source: macOS, sed t, paragraph 1
    Source: macOS, sed colon, paragraph 1

    Scenario: none after t
      Given the input "aa"
      When sed runs the script
        """
        :x
        s/a/b/
        tx
        """
      Then the output is "bb"

    Scenario: two after b
      Given the input "a"
      When sed runs the script
        """
        b  end
        d
        :end
        """
      Then the output is "a"

    Scenario: one after the colon
      Given the input "a"
      When sed runs the script
        """
        b end
        d
        : end
        """
      Then the output is "a"

    Scenario: two that differ in the twentieth letter
      Given the input "a"
      When sed runs the script
        """
        b «19*x»1
        :«19*x»1
        s/$/1/
        :«19*x»2
        s/$/2/
        """
      Then the output is "a12"

  @clause:macos.syntax.white-space @required @macos
  Rule: White space may stand before an address, a function, and each brace
    Source: macOS, sed DESCRIPTION, paragraph 5
    Source: macOS, sed Functions, paragraph 6

    Scenario: spaces and tabs
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        «TAB» 2«TAB» {«TAB»«SP»
        «TAB» p
        «TAB» }
        """
      Then the output is "b"

    Scenario: before an exclamation mark
      Given the input "a«LF»b"
      When sed -n runs the script "1 !p"
      Then the output is "b"

    Scenario: between an exclamation mark and a brace
      Given the input "a«LF»b"
      When sed runs with -n '1! {«LF»p«LF»}'
      Then the output is "b"

  @clause:macos.syntax.more-blanks @customary @macos
  Rule: Blanks are ignored after a command, after an exclamation mark and round a comma
    Source: macOS, sed DESCRIPTION, paragraph 5

    Scenario: at the end of a line
      Given the input "a"
      When sed runs the script
        """
        p«SP»
        s/a/b/«SP»
        """
      Then the output is "a«LF»b"

    Scenario: before a semicolon
      Given the input "a"
      When sed runs the script "p ;p"
      Then the output is "a«LF»a«LF»a"

    Scenario: after an exclamation mark
      Given the input "a«LF»b"
      When sed -n runs the script "1! p"
      Then the output is "b"

    Scenario: round a comma
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "2 , 3p"
      Then the output is "b«LF»c"

  @clause:macos.syntax.barred-delimiter @customary @macos
  Rule: A backslash or a newline is refused as a delimiter
    Source: macOS, sed Regular Expressions, paragraph 2
    Source: macOS, sed s, paragraph 1
    Source: macOS, sed y, paragraph 1

    The page bars both, but does not say what becomes of such a script. GNU sed takes a backslash.

    Scenario: a backslash in an address
      Given the input "a"
      When sed runs with '\\a\p'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash in s
      Given the input "a"
      When sed runs with 's\a\X\'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash in y
      Given the input "a"
      When sed runs with 'y\a\X\'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a newline in an address
      Given the input "a"
      When sed runs with '\«LF»a«LF»p'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a newline in s
      Given the input "a"
      When sed runs with 's«LF»a«LF»X«LF»'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a newline in y
      Given the input "a"
      When sed runs with 'y«LF»a«LF»X«LF»'
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.syntax.refused-files @open @macos
  Rule: Whether a script that is refused empties its w files is open
    Source: macOS, sed Functions, paragraph 3

    macOS empties each as it reads the command, and stops at the first error that it can see by then.

    Scenario: before an unknown command
      Given the file copy "old"
      And the input "a"
      When sed runs with 'w copy«LF»k'
      Then one outcome is "it is emptied"
      And sed fails with a diagnostic
      And the file copy is empty
      But another outcome is "it keeps its text"
      And sed fails with a diagnostic
      And the file copy holds "old"

    Scenario: after an invalid RE
      Given the file copy "old"
      And the input "a"
      When sed runs with 's/\(/X/w copy'
      Then one outcome is "it is emptied"
      And sed fails with a diagnostic
      And the file copy is empty
      But another outcome is "it keeps its text"
      And sed fails with a diagnostic
      And the file copy holds "old"

    Scenario: after a branch to no label
      Given the file copy "old"
      And the input "a"
      When sed runs with 'b end«LF»w copy'
      Then one outcome is "it is emptied"
      And sed fails with a diagnostic
      And the file copy is empty
      But another outcome is "it keeps its text"
      And sed fails with a diagnostic
      And the file copy holds "old"

    Scenario: in a block that is not closed
      Given the file copy "old"
      And the input "a"
      When sed runs with '{«LF»w copy'
      Then one outcome is "it is emptied"
      And sed fails with a diagnostic
      And the file copy is empty
      But another outcome is "it keeps its text"
      And sed fails with a diagnostic
      And the file copy holds "old"

  @clause:macos.replacement.escapes @customary @macos
  Rule: In a replacement, \n is a newline, \t a tab and \r a carriage return
    Source: macOS, sed s, paragraph 2
    Source: macOS, sed s, paragraph 3

    The page does not say so, and much advice on older releases says the opposite.

    Scenario: a newline
      Given the input "a-b"
      When sed runs the script "s/-/\n/"
      Then the output is "a«LF»b"

    Scenario: a tab
      Given the input "a-b"
      When sed runs the script "s/-/\t/"
      Then the output is "a«TAB»b"

    Scenario: a carriage return
      Given the input "a-b"
      When sed runs the script "s/-/\r/"
      Then the output is "a«CR»b"

    Scenario: with -E
      Given the input "a--b"
      When sed -E runs the script "s/-+/\n\t/"
      Then the output is "a«LF»«TAB»b"

    Scenario: an escaped backslash starts none
      Given the input "a-b"
      When sed runs the script "s/-/\\t/"
      Then the output is "a\tb"

  @clause:macos.replacement.code @customary @macos
  Rule: In a replacement, \x and two hexadecimal digits give that byte
    Source: macOS, sed s, paragraph 2

    Scenario: a single quote
      Given the input "a-b"
      When sed runs the script "s/-/\x27/"
      Then the output is "a'b"

    Scenario: a third digit is a character
      Given the input "-"
      When sed runs the script "s/-/\x414/"
      Then the output is "A4"

  @clause:macos.replacement.ampersand-delimiter @required @macos
  Rule: In a replacement, an escaped ampersand is plain though it is the delimiter
    Source: macOS, sed s, paragraph 1
    Source: macOS, sed s, paragraph 2

    Scenario: between brackets
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then the output is "[&]"

  @clause:macos.replacement.escaped-sign @customary @macos
  Rule: In a replacement, a backslash before a punctuation mark is dropped
    Source: macOS, sed s, paragraph 2

    Scenario: a period, a hyphen and a double quote
      Given the input "a"
      When sed runs the script "s/a/\.\-\"/"
      Then the output is ".-""
