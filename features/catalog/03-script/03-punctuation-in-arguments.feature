Feature: Punctuation inside a command
  A script can only be read from left to right. Cutting it at semicolons, braces, hashes or commas beforehand cuts
  through the commands that hold one.

  @clause:script.punctuation-in-arguments @required @posix-2017 @posix-2024
  Rule: What separates or encloses commands means nothing inside a RE, a replacement, a string, text or a comment
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 7
    Source: POSIX, sed braces, paragraph 2
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed y, paragraph 1

    Scenario Outline: <name> in both addresses
      Given the input "a<mark>b«LF»x«LF»c<mark>d«LF»y"
      When sed -n runs the script "/a<mark>b/,\%c<mark>d%p;$="
      Then the output is "a<mark>b«LF»x«LF»c<mark>d«LF»4"

      Examples:
        | name                | mark |
        | a semicolon         | ;    |
        | an opening brace    | {    |
        | a closing brace     | }    |
        | a hash              | #    |
        | a comma             | ,    |
        | an exclamation mark | !    |
        | a double quote      | "    |
        | a single quote      | '    |
        | a space             | «SP» |

    Scenario Outline: <name> in s and y
      Given the input "a<mark>b"
      When sed -n runs the script "s/<mark>/<mark>+<mark>/;y/<mark>a/a<mark>/;p"
      Then the output is "<mark>a+ab"

      Examples:
        | name                | mark |
        | a semicolon         | ;    |
        | an opening brace    | {    |
        | a closing brace     | }    |
        | a hash              | #    |
        | a comma             | ,    |
        | an exclamation mark | !    |
        | a double quote      | "    |
        | a single quote      | '    |
        | a space             | «SP» |

    Scenario Outline: <name> in a block of several lines
      Given the input "a<mark>«LF»b<mark>"
      When sed runs the script
        """
        2{
        /<mark>/s/[<mark>]/+<mark>/
        y/<mark>/-/
        i\
        x<mark>y
        # <mark>
        }
        s/^/>/
        """
      Then the output is ">a<mark>«LF»x<mark>y«LF»>b+-"

      Examples:
        | name                | mark |
        | a semicolon         | ;    |
        | an opening brace    | {    |
        | a closing brace     | }    |
        | a hash              | #    |
        | a comma             | ,    |
        | an exclamation mark | !    |
        | a double quote      | "    |
        | a single quote      | '    |
        | a space             | «SP» |

    Scenario Outline: <name> in a block of one line
      Given the input "a<mark>«LF»b<mark>"
      When sed runs the script
        """
        2{/<mark>/s/[<mark>]/+<mark>/;y/<mark>+/-<mark>/;}
        s/^/>/
        """
      Then the output is ">a<mark>«LF»>b<mark>-"

      Examples:
        | name                | mark |
        | a semicolon         | ;    |
        | an opening brace    | {    |
        | a closing brace     | }    |
        | a hash              | #    |
        | a comma             | ,    |
        | an exclamation mark | !    |
        | a double quote      | "    |
        | a single quote      | '    |
        | a space             | «SP» |

    Scenario Outline: <name> as the delimiter, in a block
      Given the input "a«LF»a"
      When sed runs the script
        """
        2{\<mark>a<mark>s<mark>a<mark>b<mark>;y<mark>b<mark>c<mark>;}
        s/^/>/
        """
      Then the output is ">a«LF»>c"

      Examples:
        | name                | mark |
        | a semicolon         | ;    |
        | an opening brace    | {    |
        | a closing brace     | }    |
        | a hash              | #    |
        | a comma             | ,    |
        | an exclamation mark | !    |
        | a double quote      | "    |
        | a single quote      | '    |
        | a space             | «SP» |

    Scenario Outline: <case> before a semicolon
      Given the input "<input>"
      When sed -n runs the script "<script>;p"
      Then the output is "<result>"

      Examples:
        | case                                               | script             | input | result       |
        | an escaped delimiter and a semicolon in s          | s/\/;/;\/;/        | a/;   | a;/;         |
        | an escaped delimiter and a semicolon in y          | y/\/;/;\//         | /;    | ;/           |
        | an escaped delimiter and a semicolon in an address | /\/;/=             | /;    | 1«LF»/;      |
        | one slash between other delimiters                 | s,/,;,             | a/b   | a;b          |
        | an opening bracket in a replacement                | s/a/[/;s/b/]/      | ab    | []           |
        | an opening bracket in y                            | y/a/[/;y/b/]/      | ab    | []           |
        | an escaped opening bracket in a RE                 | s/\[/a/;s/]/b/     | []    | ab           |
        | an opening parenthesis                             | s/(/a/;s/)/b/      | ()    | ab           |
        | empty parts                                        | s/a//;s/b//g       | abc   | c            |
        | the letters s and y in an address                  | /s/=;/y/=          | sy    | 1«LF»1«LF»sy |
        | the letters of functions that take a line          | s/a/i/;y/c/w/;/r/= | acr   | 1«LF»iwr     |
        | a whole command in a replacement                   | s/a/;d;/           | a     | ;d;          |
        | a block in a replacement                           | s/a/{d;}/          | a     | {d;}         |

    Scenario: a backslash at the end of each part before a semicolon
      Given the input "a\"
      When sed -n runs the script "s/a\\/b\\/;y/\\/-/;/-\\/d;p"
      Then the output is "b-"

    Scenario: intervals in a range and in its block
      Given the input "x«LF»a«LF»b«LF»bb«LF»y"
      When sed -n runs the script "/a\{1,2\}/,/b\{2,\}/{s/b\{1,\}/X/;p;}"
      Then the output is "a«LF»X«LF»X"

    Scenario: an address that looks like a range and a function
      Given the input "a«LF»b«LF»1,2p"
      When sed -n runs the script "/1,2p/="
      Then the output is "3"

    Scenario: a function letter in the second address
      Given the input "a«LF»d«LF»s«LF»b"
      When sed -n runs the script "/d/,/s/p"
      Then the output is "d«LF»s"

    Scenario: the opening half of an interval in a list, in a block
      Given the input "{«LF»{"
      When sed runs the script
        """
        2{s/[\{]/X/;}
        s/^/>/
        """
      Then the output is ">{«LF»>X"

    Scenario: a brace after an escaped backslash, in a block
      Given the input "a«LF»\{"
      When sed runs the script
        """
        2{s/\\{/\\}/;}
        s/^/>/
        """
      Then the output is ">a«LF»>\}"

  @clause:script.escapes-keep-their-place @required @posix-2017 @posix-2024
  Rule: What is special in one part of a command is plain in the others
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, XBD 9.3.2, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                                  | script           | input   | result      |
        | an ampersand in a RE                                  | s/a&/X/          | aa a&   | aa X        |
        | an ampersand in y                                     | y/a&/&b/         | a&      | &b          |
        | operators in y                                        | y/(){}+?/123456/ | \(){}+? | \123456     |
        | a class in a replacement                              | s/a/[[:digit:]]/ | a       | [[:digit:]] |
        | a list keeps its backslash before a special character | s/[\*\$]/X/g     | \*$a    | XXXa        |

    Scenario: operators in a replacement
      Given the input "a"
      When sed runs the script "s/a/(x+y?){1}|/"
      Then the output is "(x+y?){1}|"

    Scenario: a slash after a backslash, under another delimiter
      Given the input "a/ a\/"
      When sed runs the script "s,a\\/,b\\/,"
      Then the output is "a/ b\/"

    @only:posix-2024
    Scenario: operators in a replacement and in y, under -E
      Given the input "a"
      When sed -E runs the script
        """
        s/a/(x+){1}|/
        y/(+/?./
        """
      Then the output is "?x.){1}|"

    @only:posix-2024
    Scenario: a list under the i flag gains no punctuation
      Given the input "@`[{"
      When sed runs the script "s/[@[]/X/gi"
      Then the output is "X`X{"

    @only:posix-2024
    Scenario: nor does a back-reference
      Given the input "@`[{aA"
      When sed runs the script "s/\(.\)\1/X/gi"
      Then the output is "@`[{X"
