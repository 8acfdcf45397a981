Feature: An anchor in the middle of an RE
  The RE could start earlier in each line, but the anchor fails there. The search must go on, and judge the anchor
  afresh by the characters beside it.

  @clause:gnu.word-boundaries.later-start @required @gnu
  Rule: A word anchor that fails at one start of the RE is tried at the next
    Source: GNU, 5.6 \b, paragraph 1
    Source: GNU, 5.6 \B, paragraph 1
    Source: GNU, 5.6 \<, paragraph 1
    Source: GNU, 5.6 \>, paragraph 1

    Scenario Outline: <name>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<output>"

      Examples:
        | name                          | input    | script               | output  |
        | a boundary                    | ok+k     | s/.\bk/_/            | ok_     |
        | a boundary after a word       | ab+a+    | s/[ab]\b./_/         | a_a+    |
        | a boundary after two failures | okak+k   | s/.\bk/_/            | okak_   |
        | no boundary                   | +kok     | s/.\Bk/_/            | +k_     |
        | the start of a word           | ok+k     | s/.\<k/_/            | ok_     |
        | the end of a word             | kok+     | s/k\>./_/            | ko_     |
        | a boundary after a list       | ok+k     | s/[o+]\bk/_/         | ok_     |
        | a boundary between groups     | ok+k     | s/\(.\)\b\(k\)/\2\1/ | okk+    |
        | each later search             | ok+kok+k | s/.\bk/_/g           | ok_ok_  |
        | the second match              | ok+kok+k | s/.\bk/_/2           | ok+kok_ |
        | no try succeeds               | okak     | s/.\bk/_/            | okak    |

    Scenario Outline: <name>, in a UTF-8 locale
      Given a UTF-8 locale
      And the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<output>"

      Examples:
        | name                 | input | script    | output |
        | a boundary           | ok+k  | s/.\bk/_/ | ok_    |
        | no boundary          | +kok  | s/.\Bk/_/ | +k_    |
        | the start of a word  | ok+k  | s/.\<k/_/ | ok_    |
        | the end of a word    | kok+  | s/k\>./_/ | ko_    |
        | multibyte neighbours | ék€k  | s/.\bk/_/ | ék_    |

    Scenario: in an ERE
      Given the input "ok+k"
      When sed -E runs the script "s/(o|.)\bk/_/"
      Then the output is "ok_"

    Scenario: in an address
      Given the input "okak«LF»ok+k"
      When sed -n runs the script "/.\bk/p"
      Then the output is "ok+k"

    Scenario: in an address, in a UTF-8 locale
      Given a UTF-8 locale
      And the input "okak«LF»ok+k"
      When sed -n runs the script "/.\bk/p"
      Then the output is "ok+k"

  @clause:gnu.multiline.later-start @required @gnu
  Rule: Under M, a line anchor that fails at one start of the RE is tried at the next
    Source: GNU, 3.3 M, paragraph 1

    Scenario: the start of a line
      Given the input "a k«LF»k"
      When sed runs the script "N;s/[[:space:]]\(^k\)/_/M"
      Then the output is "a k_"

    Scenario: the end of a line
      Given the input "k k«LF»a"
      When sed runs the script "N;s/\(k$\)[[:space:]]/_/M"
      Then the output is "k _a"

  @clause:gnu.buffer-anchors.later-start @required @gnu
  Rule: An anchor for the end of the pattern space that fails at one start is tried at the next
    Source: GNU, 5.6 \', paragraph 1

    Scenario: before something optional
      Given the input "ok+k"
      When sed runs the script "s/.k\'x*/_/"
      Then the output is "ok_"

    Scenario: past the end of a line
      Given the input "ok«LF»+k"
      When sed runs the script "N;s/.k\'x*/_/"
      Then the output is "ok«LF»_"
