Feature: Loops and long runs
  A script may branch, read and restart any number of times.

  @clause:cycle.any-count @required @posix-2017 @posix-2024
  Rule: There is no limit on how often a command runs
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, sed b, paragraph 1
    Source: POSIX, sed t, paragraph 1

    The text sets no limit on how often anything happens. These runs stay within every size that it names, but overflow
    a counter of 8 or 16 bits.

    Scenario: twelve thousand branches in one cycle, with no read
      Given the input "«110*x»z"
      When sed runs the script
        """
        :outer
        s/^/«110*y»/
        :inner
        s/^y//
        t inner
        s/^x//
        t outer
        """
      Then the output is "z"

    Scenario: seventy thousand lines read by n in one cycle
      Given the input "«69999*a«LF»»a"
      When sed -n runs the script
        """
        :top
        $=
        n
        b top
        """
      Then the output is "70000"

    Scenario: seventy thousand restarts by D
      Given the input "«69999*a«LF»»a"
      When sed -n runs the script
        """
        $!N
        $=
        D
        """
      Then the output is "70000«LF»70000"

    Scenario: four thousand restarts by D with no read
      Given the input "«3999*a«LF»»z"
      When sed -n runs the script
        """
        1{
        :top
        N
        $!b top
        }
        P
        D
        """
      Then the output is "«3999*a«LF»»z"

    Scenario: a line number past 65536
      Given the input "«65537*a«LF»»b«LF»c"
      When sed -n runs the script "65538p"
      Then the output is "b"

    Scenario: a range of seventy thousand lines
      Given the input "a«LF»«70000*-«LF»»z«LF»b"
      When sed runs the script "/a/,/z/d"
      Then the output is "b"

    Scenario: a range that opens a thousand times
      Given the input "«1000*a«LF»z«LF»b«LF»»c"
      When sed runs the script "/a/,/z/d"
      Then the output is "«1000*b«LF»»c"

    Scenario: text queued in each of five thousand cycles
      Given the input "«4999*a«LF»»a"
      When sed -n runs the script
        """
        a\
        x
        """
      Then the output is "«4999*x«LF»»x"

    Scenario: text queued before each of five thousand reads
      Given the input "«4999*a«LF»»a"
      When sed -n runs the script
        """
        :top
        a\
        x
        n
        b top
        """
      Then the output is "«4999*x«LF»»x"

    Scenario: the hold space set twenty thousand times
      Given the input "«19999*abcd«LF»»end"
      When sed -n runs the script
        """
        h
        G
        x
        $p
        """
      Then the output is "end"

    Scenario: 256 matches count as a substitution
      Given the input "«256*a»"
      When sed -n runs the script
        """
        s/a/b/gp
        t
        =
        """
      Then the output is "«256*b»"

    Scenario: 256 substitutions count for t
      Given the input "«256*a»b"
      When sed runs the script
        """
        :top
        s/a//
        /a/b top
        t
        d
        """
      Then the output is "b"

    Scenario: a hundred thousand bytes for a w file
      Given the input "«20000*line«LF»»end"
      When sed -n runs the script "w copy"
      Then the file copy holds "«20000*line«LF»»end"

    Scenario: 256 missing files are still an error
      When sed runs with p «1..256*no»
      Then sed fails with a diagnostic

    Scenario: a line after a thousand empty files
      Given the empty file e
      And the file a "a"
      When sed runs with -n '$=' a «1..1000*e» a
      Then the output is "2"

  @clause:size.loop @customary @posix-2017 @posix-2024
  Rule: A loop may turn a hundred thousand times without reading
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5

    The text sets no limit, but a slow sed could run out of the time that the suite gives it. So this is only a custom.

    Scenario: in one cycle
      Given the input "«310*x»z"
      When sed runs the script
        """
        :outer
        s/^/«330*y»/
        :inner
        s/^y//
        t inner
        s/^x//
        t outer
        """
      Then the output is "z"
