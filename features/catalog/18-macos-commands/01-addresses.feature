Feature: addr,+N and the flag I

  @clause:macos.relative.basic @required @macos
  Rule: A second address of +N ends the range N lines after its first
    Source: macOS, sed Addresses, paragraph 7
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                      | input                   | script  | result                  |
        | after a number            | a«LF»b«LF»c«LF»d«LF»e   | 2,+2p   | b«LF»c«LF»d             |
        | after a match             | a«LF»b«LF»c«LF»d«LF»e   | /c/,+1p | c«LF»d                  |
        | no further line           | a«LF»b«LF»c«LF»d«LF»e   | 2,+0p   | b                       |
        | past the end of the input | a«LF»b«LF»c«LF»d«LF»e   | 4,+9p   | d«LF»e                  |
        | after the last line       | a«LF»b«LF»c«LF»d«LF»e   | $,+1p   | e                       |
        | a count of two digits     | «1..13*«N»«LF»»«NO-EOL» | 1,+10p  | «1..11*«N»«LF»»«NO-EOL» |
        | negated                   | a«LF»b«LF»c«LF»d«LF»e   | 2,+2!p  | a«LF»e                  |

    Scenario: on a block
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed runs the script
        """
        2,+1{
        s/^/-/
        }
        """
      Then the output is "a«LF»-b«LF»-c«LF»d«LF»e"

    Scenario: into the next file
      Given the file one "a«LF»b«LF»c"
      And the file two "d«LF»e«LF»f"
      When sed runs with -n 3,+1p one two
      Then the output is "c«LF»d"

  @clause:macos.relative.restart @required @macos
  Rule: Such a range opens again at a later match, and a match inside it does not lengthen it
    Source: macOS, sed Addresses, paragraph 7

    Scenario: a later match
      Given the input "a1«LF»b«LF»c«LF»a2«LF»d«LF»e"
      When sed -n runs the script "/a/,+1p"
      Then the output is "a1«LF»b«LF»a2«LF»d"

    Scenario: a match inside
      Given the input "a1«LF»a2«LF»b«LF»c«LF»d"
      When sed -n runs the script "/a/,+2p"
      Then the output is "a1«LF»a2«LF»b"

    Scenario: two ranges count apart
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        1,+2p
        2,+2p
        """
      Then the output is "a«LF»b«LF»b«LF»c«LF»c«LF»d"

  @clause:macos.relative.first-address @customary @macos
  Rule: +N is refused as a first address
    Source: macOS, sed Addresses, paragraph 7

    Scenario: alone
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "+1p"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:macos.ignore-case.address @required @macos
  Rule: I after a context address makes it match in either case
    Source: macOS, sed Addresses, paragraph 4
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                       | input                 | script     | result           |
        | small letters in the RE    | AB«LF»aB«LF»ac        | /ab/Ip     | AB«LF»aB         |
        | capitals in the RE         | ab«LF»ac              | /AB/Ip     | ab               |
        | a delimiter of its own     | A«LF»b                | \,a,Ip     | A                |
        | both ends of a range       | a«LF»b«LF»c«LF»d«LF»e | /B/I,/D/Ip | b«LF»c«LF»d      |
        | the first end alone        | a«LF»b«LF»c«LF»d«LF»e | /B/I,/D/p  | b«LF»c«LF»d«LF»e |
        | the second end alone       | B«LF»b«LF»d«LF»e      | /b/,/D/Ip  | b«LF»d           |
        | before an exclamation mark | A«LF»b                | /a/I!p     | b                |

    Scenario: it does not reach the command
      Given the input "ABb"
      When sed runs the script "/a/Is/b/X/"
      Then the output is "ABX"

    Scenario: an ERE
      Given the input "AbB«LF»Ac"
      When sed -n -E runs the script "/^(a|b)+$/Ip"
      Then the output is "AbB"

    Scenario: a small i is the command
      Given the input "A«LF»a"
      When sed runs the script
        """
        /a/i\
        T
        """
      Then the output is "A«LF»T«LF»a"

  @clause:macos.ignore-case.empty-regex @customary @macos
  Rule: An empty RE that stands for an address with I ignores case too
    Source: macOS, sed Addresses, paragraph 4
    Source: macOS, sed Regular Expressions, paragraph 4

    Scenario: in s
      Given the input "bA"
      When sed runs the script "/a/Is//X/"
      Then the output is "bX"

  @clause:macos.ignore-case.substitute @required @macos
  Rule: I is a flag of s, the same as i
    Source: macOS, sed s, paragraph 9
    Source: macOS, sed STANDARDS, paragraph 2

    Scenario: alone
      Given the input "xAb"
      When sed runs the script "s/ab/<&>/I"
      Then the output is "x<Ab>"

    Scenario: with g
      Given the input "Aab"
      When sed runs the script "s/a/X/Ig"
      Then the output is "XXb"

    Scenario: after a number
      Given the input "AaA"
      When sed runs the script "s/a/X/2I"
      Then the output is "AXA"

    Scenario: before p and w
      Given the input "A"
      When sed -n runs the script "s/a/X/Ipw copy"
      Then the output is "X"
      And the file copy holds "X"

  @clause:macos.ignore-case.lists @required @macos
  Rule: When case is ignored, a list gains the other case of each member, before it is negated
    Source: macOS, re_format DESCRIPTION, paragraph 16
    Source: macOS, re_format BUGS, paragraph 4

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                 | input | script        | result |
        | a list               | aBc   | s/[ab]/X/gI   | XXc    |
        | a non-matching list  | aAb   | s/[^a]/X/gI   | aAX    |
        | a non-matching range | bBd   | s/[^a-c]/X/gI | bBX    |

    Scenario: a non-matching list in an address
      Given the input "A«LF»b"
      When sed -n runs the script "/[^a]/Ip"
      Then the output is "b"

    Scenario: a class of one case
      Given the input "aB1"
      When sed runs the script "s/[[:upper:]]/X/gI"
      Then the output is "XX1"

    Scenario: a negated class
      Given the input "aB1"
      When sed runs the script "s/[^[:lower:]]/X/gI"
      Then the output is "aBX"

    Scenario: an equivalence class
      Given the input "aB"
      When sed runs the script "s/[[=b=]]/X/I"
      Then the output is "aX"

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                        | input   | script             | result  |
        | both ends of a range, and nothing past them | AaBCDEe | s/[b-d]/X/Ig       | AaXXXEe |
        | the last letter                             | zZ      | s/[z]/X/Ig         | XX      |
        | a class that has no case                    | aA1     | s/[[:digit:]]/X/Ig | aAX     |
