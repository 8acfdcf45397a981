# The sed page of POSIX.1-2024, and what it takes in by reference.
text: POSIX 2024
text: POSIX

# For scripts: what --strict, the lint and the fuzzer need to know beyond the level of a clause.
# These constructs lie outside what their required clauses define.
lacks: error.unknown-option:bad-option option.after-operand:option-after-operand
lacks: bracket.primary-equivalence:equivalence-in-locale
lacks: class.locale-defined:case-of-irregular-letter class.locale-defined:class-non-ascii-other
# Popular seds, GNU's above all, give these another meaning.
misread: option.after-operand:operand-like-option option.extended:extended-after-script locale.posix:bytes-as-characters
misread: bracket.backslash:escape-in-bracket append-next.end-of-input ere.minimal:minimal-repetition
# Only the locale of a run brings these about.
tolerates: bracket.range-locale bracket.primary-equivalence
# Most scripts have these, and GNU sed, BusyBox and toybox all take them alike.
tolerates: label.spacing script.trailing-blanks option.repeated-flag
# Careful readers differ on how a minimal repetition weighs against another repetition.
lacks: ere.minimal:minimal-among-repetitions
# This edition lets the POSIX locale's messages go with any codeset.
grants: locale.mixed-codesets:posix-messages
