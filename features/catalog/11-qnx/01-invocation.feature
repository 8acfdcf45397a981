Feature: Calling QNX sed
  The QNX page adds -V, orders the parts of a script in its own way, and gives the operand - no special meaning.

  @clause:qnx.version.prints-and-exits @required @qnx
  Rule: -V shows the version and ends the run
    Source: QNX, Syntax, paragraph 2
    Source: QNX, Options, paragraph 4

    The page does not say which stream the version goes to.

    Scenario: with no script
      When sed runs with -V
      Then one outcome is "on standard output"
      And the output is not empty
      But another outcome is "on standard error"
      And standard error is not empty

    Scenario: the script is not run
      Given the input "one"
      And the file kept.txt "old"
      When sed runs with -n -e 'w kept.txt' -V
      Then one outcome is "the w file is left alone"
      And the file kept.txt holds "old"
      But another outcome is "the w file is only prepared"
      And the file kept.txt is empty

  @clause:qnx.script-order.expressions-first @required @qnx
  Rule: Every -e script comes before every -f script, and each kind keeps its order
    Source: QNX, Options, paragraph 1
    Source: QNX, Options, paragraph 2

    POSIX takes them as they come.

    Scenario: a file named before an expression
      Given the input "x"
      And the file one.sed "s/x/xf/"
      When sed runs with -f one.sed -e s/x/xe/
      Then the output is "xfe"

    Scenario: two of each in turns
      Given the input "x"
      And the file one.sed "s/x/x3/"
      And the file two.sed "s/x/x4/"
      When sed runs with -f one.sed -e s/x/x1/ -f two.sed -e s/x/x2/
      Then the output is "x4321"

  @clause:qnx.dash-operand.plain-file @required @qnx
  Rule: The operand - names a file, since standard input is read only when there is no operand
    Source: QNX, Description, paragraph 4

    Scenario: a file of that name is read
      Given the input "piped"
      And the file - "stored"
      When sed runs with p -
      Then the output is
        """
        stored
        stored
        """

    Scenario: with no such file it is an error
      Given the input "piped"
      When sed runs with p -
      Then sed fails with a diagnostic
      And the output is empty

  @clause:qnx.example.find-and-replace @required @qnx
  Rule: One -e command finds or changes the lines of a named file
    Source: QNX, Examples, paragraph 1
    Source: QNX, Examples, paragraph 2

    The page's second example speaks of all occurrences, but its command has no g flag. The account of s holds.

    Scenario: only the lines that hold a word
      Given the file birds.txt
        """
        a wren
        a robin
        two wrens
        """
      When sed runs with -n -e /wren/p birds.txt
      Then the output is
        """
        a wren
        two wrens
        """

    Scenario: a word changed on every line that has it
      Given the file birds.txt
        """
        a wren
        a robin
        two wrens
        """
      When sed runs with -e s/wren/lark/ birds.txt
      Then the output is
        """
        a lark
        a robin
        two larks
        """
