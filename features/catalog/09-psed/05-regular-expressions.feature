Feature: Where psed's BREs differ from POSIX
  The page gives its own account of BREs. It settles some points that POSIX leaves open, adds two anchors for words, and
  leaves out collating elements.

  @clause:psed.bre.leading-interval @required @psed
  Rule: An interval at the very start of a BRE is plain text
    Source: psed, Bounds, paragraph 2

    So is a star there, as in POSIX.

    Scenario: a count
      Given the input "aa{2}b"
      When sed runs the script "s/\{2\}/X/"
      Then the output is "aaXb"

    Scenario: a pair of bounds with more after it
      Given the input "{1,2}a {1,2}b"
      When sed runs the script "s/\{1,2\}b/X/"
      Then the output is "{1,2}a X"

  @clause:psed.bre.star-opens-group @customary @psed
  Rule: A star at the start of a group is plain too
    Source: psed, Bounds, paragraph 2
    Source: psed, STANDARDS, paragraph 1

    The page speaks only of the start of the whole BRE.

    Scenario: a group that holds nothing else
      Given the input "2*3"
      When sed runs the script "s/2\(*\)3/\1/"
      Then the output is "*"

  @clause:psed.bre.anchor-in-group @required @psed
  Rule: Away from the ends of the whole BRE, ^ and $ are plain characters, at the edge of a group too
    Source: psed, Atoms, paragraph 2

    POSIX lets them be anchors there.

    Scenario: a circumflex that opens a later group
      Given the input "ab a^b"
      When sed runs the script "s/a\(^b\)/X/"
      Then the output is "ab X"

    Scenario: a circumflex that opens a leading group
      Given the input "a ^a"
      When sed runs the script "s/\(^a\)/X/"
      Then the output is "a X"

    Scenario: a dollar sign that closes an earlier group
      Given the input "ab a$b"
      When sed runs the script "s/\(a$\)b/X/"
      Then the output is "ab X"

    Scenario: a dollar sign that closes a final group
      Given the input "a$ a"
      When sed runs the script "s/\(a$\)/X/"
      Then the output is "X a"

  @clause:psed.bre.word-start @required @psed
  Rule: [[:<:]] matches the empty string where a word begins
    Source: psed, Bracket Expressions, paragraph 6

    Scenario: at the start of the line and after a separator
      Given the input "cat concat cat-cat"
      When sed runs the script "s/[[:<:]]cat/X/g"
      Then the output is "X concat X-X"

    Scenario: never where a word ends
      Given the input "ab, cd"
      When sed runs the script "s/[[:<:]]/|/g"
      Then the output is "|ab, |cd"

    Scenario: not where the previous match ended inside a word
      Given the input "aaa aa"
      When sed runs the script "s/[[:<:]]a/X/g"
      Then the output is "Xaa Xa"

    Scenario: in an address
      Given the input
        """
        concat
        a cat
        """
      When sed -n runs the script "/[[:<:]]cat/p"
      Then the output is "a cat"

    Scenario: before a group that the replacement uses
      Given the input "ab cd"
      When sed runs the script "s/[[:<:]]\([bcd]\)/<\1>/g"
      Then the output is "ab <c>d"

  @clause:psed.bre.word-end @required @psed
  Rule: [[:>:]] matches the empty string where a word ends
    Source: psed, Bracket Expressions, paragraph 6

    Scenario: before a separator and at the end of the line
      Given the input "cat cats cat-cat"
      When sed runs the script "s/cat[[:>:]]/X/g"
      Then the output is "X cats X-X"

    Scenario: never where a word begins
      Given the input "ab, cd"
      When sed runs the script "s/[[:>:]]/|/g"
      Then the output is "ab|, cd|"

    Scenario: a star gives way to it
      Given the input "ab cd.."
      When sed runs the script "s/.*[[:>:]]/X/"
      Then the output is "X.."

    Scenario: after a group that the replacement uses
      Given the input "ab cd"
      When sed runs the script "s/\([a-d]\)[[:>:]]/<\1>/g"
      Then the output is "a<b> c<d>"

  @clause:psed.bre.word-characters @customary @psed
  Rule: A word is a run of letters, digits and underscores
    Source: psed, Bracket Expressions, paragraph 6

    The page does not define a word. These are the characters of its \w.

    Scenario: where words begin
      Given the input "a_b 1c _d e2"
      When sed runs the script "s/[[:<:]]/|/g"
      Then the output is "|a_b |1c |_d |e2"

    Scenario: where words end
      Given the input "a_b 1c d_ e2"
      When sed runs the script "s/[[:>:]]/|/g"
      Then the output is "a_b| 1c| d_| e2|"

  @clause:psed.bre.backreference-zero @open @psed
  Rule: \0 in a BRE is a back-reference, but the page does not say to what
    Source: psed, Atoms, paragraph 1

    Scenario: after a group
      Given the input "aa a0"
      When sed runs the script "s/\(a\)\0/X/"
      Then one outcome is "it matches nothing"
      And the output is "aa a0"
      But another outcome is "it is the digit"
      And the output is "aa X"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

  @clause:psed.bre.collating-element @open @psed
  Rule: Collating symbols and equivalence classes need not work
    Source: psed, BUGS, paragraph 4

    Scenario: a collating symbol
      Given the input "a"
      When sed runs the script "s/[[.a.]]/X/"
      Then one outcome is "it works"
      And the output is "X"
      But another outcome is "it does not match"
      And the output is "a"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

    Scenario: an equivalence class
      Given the input "a"
      When sed runs the script "s/[[=a=]]/X/"
      Then one outcome is "it works"
      And the output is "X"
      But another outcome is "it does not match"
      And the output is "a"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

  @clause:psed.bre.delimiter-in-bracket @open @psed
  Rule: A delimiter inside a bracket expression may end the BRE
    Source: psed, function s, paragraph 1
    Source: psed, DIAGNOSTICS, paragraph 2

    The page asks for a backslash before a literal delimiter, and makes no exception for brackets.

    Scenario: a slash in a list
      Given the input "a/b"
      When sed runs the script "s/[/]/X/"
      Then one outcome is "it is a member of the list"
      And the output is "aXb"
      But another outcome is "it ends the BRE"
      And sed fails with a diagnostic
