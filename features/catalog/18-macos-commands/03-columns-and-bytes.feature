Feature: COLUMNS, long lines and odd bytes

  @clause:macos.columns.width @required @macos
  Rule: COLUMNS sets the width at which l folds
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed l, paragraph 3

    The page leaves its meaning to environ(7), where it is the width that the user prefers for output.

    Scenario: a narrow width folds a short line
      Given the input "«30*a»"
      And the variable COLUMNS is "10"
      When sed -n runs the script "l"
      Then the output is folded
      And the unfolded output is "«30*a»$"

    Scenario: a great width keeps a long line whole
      Given the input "«150*a»"
      And the variable COLUMNS is "200"
      When sed -n runs the script "l"
      Then the output is "«150*a»$"

    Scenario: other output is not folded
      Given the input "«30*a»"
      And the variable COLUMNS is "10"
      When sed runs the script "p"
      Then the output is "«30*a»«LF»«30*a»"

  @clause:macos.columns.escapes @required @macos
  Rule: l keeps its escapes in a UTF-8 locale, and in a line that it folds
    Source: macOS, sed l, paragraph 2
    Source: macOS, sed l, paragraph 3

    POSIX's scenarios for this hold a backslash, which Apple's sed does not double.

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "«TAB»«CR»"
      When sed -n runs the script "l"
      Then the unfolded output is "\t\r$"

    Scenario: a long line of them
      Given the input "«100*a«x01»«TAB»»"
      When sed -n runs the script "l"
      Then the unfolded output is "«100*a\001\t»$"

  @clause:macos.columns.fold @customary @macos
  Rule: A folded line fills the width with its backslash, and no escape is split
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed l, paragraph 3

    Scenario Outline: <what>
      Given the input "<input>"
      And the variable COLUMNS is "10"
      When sed -n runs the script "l"
      Then the output is "<result>"

      Examples:
        | what                              | input                      | result                                |
        | letters                           | abcdefghijklmnopqrstuvwxyz | abcdefghi\«LF»jklmnopqr\«LF»stuvwxyz$ |
        | a tab that does not fit           | abcdefgh«TAB»i             | abcdefgh\«LF»\ti$                     |
        | an octal escape that does not fit | abcdefg«x01»h              | abcdefg\«LF»\001h$                    |

  @clause:macos.columns.edges @open @macos
  Rule: What l does at the very edge, or with a COLUMNS that is no width, is open
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed l, paragraph 3

    Scenario: the dollar sign would fill the line
      Given the input "abcd"
      And the variable COLUMNS is "5"
      When sed -n runs the script "l"
      Then one outcome is "it goes to the next line"
      And the output is "abcd\«LF»$"
      But another outcome is "it stays"
      And the output is "abcd$"

    Scenario Outline: <what>
      Given the input "ab"
      And the variable COLUMNS is "<fourth>"
      When sed -n runs the script "l"
      Then one outcome is "it is ignored"
      And the output is "ab$"
      But another outcome is "a fold before each character"
      And the output is "\«LF»a\«LF»b\«LF»$"

      Examples:
        | what           | fourth |
        | an empty value |        |
        | zero           | 0      |
        | a word         | wide   |

  @clause:macos.columns.wide @open @macos
  Rule: How many columns l counts for a wide character or a combining mark is open
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed l, paragraph 3

    Apple's sed counts the columns that the locale gives each character.

    Scenario: East Asian scripts and an emoji
      Given a UTF-8 locale
      And the input "⺀가힣«xEF»«xA4»«x80»！｠🌀𠀀"
      And the variable COLUMNS is "6"
      When sed -n runs the script "l"
      Then one outcome is "as on a terminal"
      And the output is "⺀가\«LF»힣«xEF»«xA4»«x80»\«LF»！｠\«LF»🌀𠀀$"
      But another outcome is "one for each character"
      And the output is "⺀가힣«xEF»«xA4»«x80»！\«LF»｠🌀𠀀$"

    Scenario: a combining accent
      Given a UTF-8 locale
      And the input "abcde«xCC»«x81»f"
      And the variable COLUMNS is "6"
      When sed -n runs the script "l"
      Then one outcome is "as on a terminal"
      And the output is "abcde«xCC»«x81»\«LF»f$"
      But another outcome is "one for each character"
      And the output is "abcde\«LF»«xCC»«x81»f$"

  @clause:macos.bytes.untouched @customary @macos
  Rule: Bytes that form no character pass through commands that use no RE
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed DESCRIPTION, paragraph 6

    Scenario Outline: <what>
      Given a UTF-8 locale
      And the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                | input        | script | result         |
        | the automatic print | a«xFF»b«LF»c | 2d     | a«xFF»b        |
        | the hold space      | «xE9»        | h;G    | «xE9»«LF»«xE9» |
        | y                   | a«xFF»a      | y/a/b/ | b«xFF»b        |

  @clause:macos.bytes.posix-locale @required @macos
  Rule: With LC_ALL=C, an RE takes any byte as a character, whatever the other variables say
    Source: macOS, sed ENVIRONMENT, paragraph 1

    This is the cure for an "illegal byte sequence".

    Scenario: Latin-1 text
      Given the input "caf«xE9»s"
      And the variable LANG names a UTF-8 locale
      And the variable LC_CTYPE names a UTF-8 locale
      When sed runs the script "s/./x/g"
      Then the output is "xxxxx"

  @clause:macos.bytes.one-category @customary @macos
  Rule: LC_CTYPE chooses between bytes and UTF-8, whatever codeset the other categories have
    Source: macOS, sed ENVIRONMENT, paragraph 1

    POSIX leaves most mixes of codesets open, but setting LC_CTYPE alone is common advice for a Mac.

    Scenario: bytes, though LANG names UTF-8
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_CTYPE is "C"
      And the input "caf«xE9»s"
      When sed runs the script "s/./x/g"
      Then the output is "xxxxx"

    Scenario: UTF-8, though LANG names the POSIX locale
      Given the variable LC_ALL is unset
      And the variable LANG is "C"
      And the variable LC_CTYPE names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

    Scenario: UTF-8, with messages in the POSIX locale
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_MESSAGES is "C"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

  @clause:macos.bytes.illegal-sequence @open @macos
  Rule: What an RE does at a byte that forms no character is open
    Source: macOS, sed ENVIRONMENT, paragraph 1

    macOS stops with "illegal byte sequence" once its matcher comes to the byte.

    Scenario Outline: <what>
      Given a UTF-8 locale
      And the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                             | input     | script     | meaning            | first     |
        | an s that need not match it      | caf«xE9»s | s/s$/X/    | the line is edited | caf«xE9»X |
        | a match that ends well before it | abc«xFF»  | s/a/X/     | the line is edited | Xbc«xFF»  |
        | in the RE itself                 | a         | s/«xE9»/X/ | accepted           | a         |

    Scenario: an address
      Given a UTF-8 locale
      And the input "a«LF»b«xFF»«LF»c"
      When sed runs the script "/z/d"
      Then one outcome is "the line is passed over"
      And the output is "a«LF»b«xFF»«LF»c"
      But another outcome is "the run ends at that line"
      And sed fails with a diagnostic
      And the output is "a"

    Scenario: l
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed -n runs the script "l"
      Then one outcome is "in octal"
      And the output is "a\377b$"
      But another outcome is "as it is"
      And the output is "a«xFF»b$"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given a UTF-8 locale
      And the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "the line is edited"
      And the output is "<first>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                                       | input      | script         | first      |
        | a match that ends two characters before it | abcd«xFF»  | s/b/X/         | aXcd«xFF»  |
        | a match that ends one character before it  | abcd«xFF»  | s/c/X/         | abXd«xFF»  |
        | characters of several bytes in between     | é€a«xFF»   | s/é/X/         | X€a«xFF»   |
        | one character of three bytes in between    | aé€«xFF»   | s/é/X/         | aX€«xFF»   |
        | at the start of the line                   | «xFF»abc   | s/a/X/         | «xFF»Xbc   |
        | second in the line                         | é«xFF»     | s/^/X/         | Xé«xFF»    |
        | an early match under g                     | abcd«xFF»  | s/a/X/g        | Xbcd«xFF»  |
        | an early second match                      | aabc«xFF»  | s/a/X/2        | aXbc«xFF»  |
        | a late second match                        | abac«xFF»  | s/a/X/2        | abXc«xFF»  |
        | no third match                             | aabc«xFF»  | s/a/X/3        | aabc«xFF»  |
        | a late third match that is empty           | abcd«xFF»  | s/a*/X/3       | abcXd«xFF» |
        | a repetition that runs up to it            | abbb«xFF»  | s/ab*/X/       | X«xFF»     |
        | a repetition that stops well before it     | abbcd«xFF» | s/ab*/X/       | Xcd«xFF»   |
        | a bound that stops well before it          | abbbb«xFF» | s/ab\{1,2\}/X/ | Xbb«xFF»   |
        | a back-reference well before it            | aabc«xFF»  | s/\(a\)\1/X/   | Xbc«xFF»   |
        | an address whose match could go on         | abcd«xFF»  | /a.*/y/a/X/    | Xbcd«xFF»  |
        | an address with a dollar sign              | abcd«xFF»  | /c$/y/a/X/     | abcd«xFF»  |

    Scenario: an optional group that fails only at it
      Given a UTF-8 locale
      And the input "abcd«xFF»"
      When sed -E runs the script "s/a(bcde)?/X/"
      Then one outcome is "the line is edited"
      And the output is "Xbcd«xFF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an optional group that fails early
      Given a UTF-8 locale
      And the input "abxd«xFF»"
      When sed -E runs the script "s/a(bcde)?/X/"
      Then one outcome is "the line is edited"
      And the output is "Xbxd«xFF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an earlier choice that fails only at it
      Given a UTF-8 locale
      And the input "abcd«xFF»"
      When sed -E runs the script "s/b|abcz/X/"
      Then one outcome is "the line is edited"
      And the output is "aXcd«xFF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a later choice that fails only at it
      Given a UTF-8 locale
      And the input "abcd«xFF»"
      When sed -E runs the script "s/a|bcz/X/"
      Then one outcome is "the line is edited"
      And the output is "Xbcd«xFF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a repeated choice that runs up to it
      Given a UTF-8 locale
      And the input "abcbd«xFF»"
      When sed -E runs the script "s/a((b|c)+z)?/X/"
      Then one outcome is "the line is edited"
      And the output is "Xbcbd«xFF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: l on a byte that is a control character in Latin-1
      Given a UTF-8 locale
      And the input "a«x9F»«xA0»"
      When sed -n runs the script "l"
      Then one outcome is "in octal"
      And the output is "a\237\240$"
      But another outcome is "in octal only where Latin-1 does not print it"
      And the output is "a\237«xA0»$"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an address, at the start of the line
      Given a UTF-8 locale
      And the input "«xFF»a"
      When sed runs the script "/a/y/a/X/"
      Then one outcome is "the line is edited"
      And the output is "«xFF»X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: in a string of y
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "y/«xFF»/X/"
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.bytes.any-line @customary @macos
  Rule: A line may be long, and may hold NUL
    Source: macOS, sed DESCRIPTION, paragraph 6

    Scenario: a hundred thousand bytes
      Given the input "«100000*a»b"
      When sed runs the script "s/b$/X/"
      Then the output is "«100000*a»X"

    Scenario: text after a NUL is searched and kept
      Given the input "a«NUL»b«NUL»c"
      When sed runs the script "s/b/X/"
      Then the output is "a«NUL»X«NUL»c"

  @clause:macos.bytes.last-line @customary @macos
  Rule: A last line with no newline is edited and kept, whether or not it gains one
    Source: macOS, sed DESCRIPTION, paragraph 6

    POSIX does not count such input as text, and the page does not speak of it.

    Scenario: the automatic print
      Given the input "a«LF»b«NO-EOL»"
      When sed runs the script "$s/b/X/"
      Then one outcome is "a newline is added"
      And the output is "a«LF»X"
      But another outcome is "it stays missing"
      And the output is "a«LF»X«NO-EOL»"

    Scenario: in place
      Given the file one "a«LF»b«NO-EOL»"
      When sed runs with -i '' s/b/X/ one
      Then one outcome is "a newline is added"
      And the file one holds "a«LF»X"
      But another outcome is "it stays missing"
      And the file one holds "a«LF»X«NO-EOL»"
