Feature: Text stays text in a translation
  The program must edit as the script does. So nothing in a script, and no file name, may take on the meaning that it
  would have in Perl.

  @clause:s2p.text.regex @required @psed
  Rule: The plain characters of a BRE stay plain
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, Atoms, paragraph 1

    Scenario: the marks of Perl variables
      Given the input "pay $sum to @all now"
      When s2p runs with -e 's/$sum to @all/X/'
      And perl runs the program
      Then the output is "pay X now"

    Scenario: the operators of Perl patterns
      Given the input "aab (a+|b?){2}"
      When s2p runs with -e 's/(a+|b?){2}/X/'
      And perl runs the program
      Then the output is "aab X"

    Scenario: quote marks and an unpaired brace
      Given the input
        """
        a}"'#b
        """
      And the file edit.sed
        """
        s/}"'#/X/
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is "aXb"

    Scenario: variables in a bracket expression
      Given the input "a$b@c"
      When s2p runs with -e 's/[$b@c]/X/g'
      And perl runs the program
      Then the output is "aXXXX"

    Scenario: a slash under another delimiter
      Given the input
        """
        a/b
        ab
        """
      When s2p runs with -n -e '\%a/b%p'
      And perl runs the program
      Then the output is "a/b"

  @clause:s2p.text.replacement @required @psed
  Rule: The plain characters of a replacement stay plain
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function s, paragraph 3

    Scenario: the marks of Perl variables
      Given the input "a"
      When s2p runs with -e 's/a/$0 $_ @ARGV @{[1+1]}/'
      And perl runs the program
      Then the output is "$0 $_ @ARGV @{[1+1]}"

    Scenario: quote marks and braces and a backslash
      Given the input "a"
      And the file edit.sed
        """
        s/a/}"'`{\\/
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        }"'`{\
        """

    Scenario: what follows a group or the match
      Given the input "a"
      When s2p runs with -e 's/\(a\)/\10 \1[0] &{x} $&/'
      And perl runs the program
      Then the output is "a0 a[0] a{x} $a"

    Scenario: under a quote mark as the delimiter
      Given the input "ab"
      And the file edit.sed
        """
        s'a'<&>'
        s"b"<&>"
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is "<a><b>"

    Scenario: a newline
      Given the input "a"
      And the file edit.sed
        """
        s/a/one\
        __END__\
        two/
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        one
        __END__
        two
        """

  @clause:s2p.text.transliterate @required @psed
  Rule: The strings of y stay lists of single characters
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function y, paragraph 1

    Scenario: a hyphen makes no range
      Given the input "abc-"
      When s2p runs with -e y/a-c/1+3/
      And perl runs the program
      Then the output is "1b3+"

    Scenario: braces and the marks of variables
      Given the input "}{$@'"
      And the file edit.sed
        """
        y/}{$@'/{}@$"/
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        {}@$"
        """

  @clause:s2p.text.appended @required @psed
  Rule: The text of a, c and i is written as it stands
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, Functions, paragraph 2

    Scenario: variables and quote marks
      Given the input "one"
      And the file edit.sed
        """
        i\
        $_ and @ARGV
        a\
        "it's" \\n }
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        $_ and @ARGV
        one
        "it's" \n }
        """

    Scenario: lines that would end a Perl program or a quotation
      Given the input "one"
      And the file edit.sed
        """
        c\
        EOT\
        END\
        =pod\
        __END__
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        EOT
        END
        =pod
        __END__
        """

  @clause:s2p.text.label @required @psed
  Rule: A label need not be a Perl name
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function :, paragraph 1

    Scenario: labels that differ only in punctuation
      Given the input "one"
      And the file edit.sed
        """
        b 1.a
        :1-a
        s/^/wrong /
        :1_a
        s/^/wrong /
        :1.a
        p
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        one
        one
        """

    Scenario: labels that are words of Perl
      Given the input "one"
      And the file edit.sed
        """
        b END
        :BEGIN
        s/^/wrong /
        :END
        b exit
        s/^/wrong /
        :exit
        p
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        one
        one
        """

  @clause:s2p.text.comment @required @psed
  Rule: A comment has no effect on the program
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function #, paragraph 1

    Scenario: Perl code and unpaired marks
      Given the input "one"
      And the file edit.sed
        """
        # } print "wrong"; exit 3; ' {{
        p
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        one
        one
        """

  @clause:s2p.text.script-file-name @required @psed
  Rule: The file of r or w has exactly the name that the script gives
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function r, paragraph 1
    Source: psed, function w, paragraph 1

    Scenario: variables and quote marks
      Given the input "one"
      And the file in$0@a«x27»b "extra"
      And the file edit.sed
        """
        r in$0@a'b
        w out$0@a'b
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is
        """
        one
        extra
        """
      And the file out$0@a«x27»b holds "one"

    Scenario: a name that Perl would take for a command
      Given the input "one"
      And the file true| "extra"
      When s2p runs with -e 'r true|'
      And perl runs the program
      Then the output is
        """
        one
        extra
        """

    Scenario: a name that Perl would take for a mode
      Given the input "one"
      When s2p runs with -e 'w >kept'
      And perl runs the program
      Then the output is "one"
      And the file >kept holds "one"

  @clause:s2p.text.input-file-name @required @psed
  Rule: An argument of the program is only ever a file name
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, DESCRIPTION, paragraph 1

    Scenario: a name that Perl would take for a command
      Given the file true| "one"
      When s2p runs with -e p
      And perl runs the program with true|
      Then the output is
        """
        one
        one
        """

    Scenario: a name that Perl would take for a mode
      Given the file >kept "one"
      When s2p runs with -e p
      And perl runs the program with >kept
      Then the output is
        """
        one
        one
        """

    Scenario: a name that ends in a space
      Given the file 'padded ' "one"
      When s2p runs with -e p
      And perl runs the program with 'padded '
      Then the output is
        """
        one
        one
        """
