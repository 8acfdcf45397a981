Feature: Text under -i and -z
  Text on the line of its command goes where other output goes.

  @clause:gnu.one-line-text.in-place @required @gnu
  Rule: With -i, the text goes into each file
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 7.9, paragraph 2

    Scenario: a first and a last line
      Given the file one "a«LF»b"
      And the file head "H"
      When sed runs with -i -e '1i/* T */' -e '$a U' one head
      Then the output is empty
      And the file one holds "/* T */«LF»a«LF»b«LF»U"
      And the file head holds "/* T */«LF»H«LF»U"

  @clause:gnu.one-line-text.null-data @customary @gnu
  Rule: With -z, such text ends as that on a later line does
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.5 a, paragraph 1

    Scenario: i and a
      Given the input "a«NUL»«NO-EOL»"
      When sed -z runs the script
        """
        i T
        a U
        """
      Then the output is "T«NUL»a«NUL»U"
