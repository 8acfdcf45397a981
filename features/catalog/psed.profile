# The psed man page of Perl 5.12.5, s2p and BUGS included. It claims POSIX conformance, so where it is silent POSIX
# holds as a custom.
text: psed
dialect: psed
inherits: posix-2017 as customary

# Clauses on which the page says otherwise.
drops: invocation.no-script option.extended option.extensions input.dash input.incomplete-line script.semicolon
drops: script.comment-after-command script.extension-commands address.extensions address.comma-blanks
drops: address.too-many match.collating-element-length regex.malformed regex.unbalanced-group bracket.unclosed
drops: bracket.collating-symbol bracket.unknown-collating-symbol bracket.equivalence-class
drops: bracket.primary-equivalence bracket.multi-character bracket.range-collating-symbol anchor.in-group
drops: ignore-case.letters delimiter.escaped-special-substitute delimiter.in-bracket empty-regex.failed-match
drops: empty-regex.unselected-address block.semicolon-after text.trailing-backslash label.spacing label.duplicate
drops: label.empty label.undefined list.escapes list.newline transliterate.unequal-lengths
drops: transliterate.repeated-character transliterate.other-escape substitute.number-and-global
drops: input.dash-bound anchor.in-group-bound delimiter.escaped-special-bound delimiter.in-awkward-bracket
drops: empty-regex.unselected-address-bound empty-regex.range-address list.newline-bound locale.collation

# Scripts that put several commands on a line, which the page does not allow.
drops: script.punctuation-in-arguments/*-in-both-addresses script.punctuation-in-arguments/*-in-s-and-y
drops: script.punctuation-in-arguments/*-of-one-line script.punctuation-in-arguments/*-as-the-delimiter-*
drops: script.punctuation-in-arguments/*-before-a-semicolon script.punctuation-in-arguments/intervals-*
drops: script.punctuation-in-arguments/the-opening-half-* script.punctuation-in-arguments/a-brace-after-*
drops: script.lines-in-arguments/text-after-* script.lines-in-arguments/a-semicolon-after-*
drops: script.names-are-not-commands/*-in-a-comment script.names-are-not-commands/*-that-begin-like-*
drops: locale.classes/a-letter-that-unicode-takes-for-punctuation
drops: script.after-multibyte cycle.edit-is-complete/an-anchor-after-a-group-that-matched-nothing

# Scenarios that use what the page changes or does not describe.
drops: script.lines-in-arguments/a-space-that-closes-* space.full/the-last-of-8192-matches
drops: bracket.scan/a-symbol-* bracket.after-the-end/*-collating-symbol-* bracket.after-the-end/*-equivalence-class-*
drops: bracket.after-the-end/*-after-a-collating-symbol block.keeps-last-regex/from-a-negated-address-of-the-block
drops: bracket.bare-class-bound/periods bracket.bare-class-bound/equals-signs class.high-bytes-bound/how-l-shows-it
drops: argument.decimal-numbers/a-leading-zero-does-not-make-an-occurrence-octal substitute.leading-zero
drops: argument.decimal-numbers/occurrence-65537-does-not-wrap-round
drops: argument.decimal-numbers/occurrence-2147483647-does-not-wrap-round
drops: input.lines/unicode-separators-do-not-end-a-line
drops: input.lines/a-byte-order-mark-is-kept
drops: script.leading-blanks/semicolons-before-an-address
drops: script.leading-blanks/a-mixture-before-an-address
drops: script.leading-blanks/before-a-function-on-a-later-line
drops: script.empty-command/between-and-after-semicolons
drops: script.empty-command/a-lone-semicolon
drops: script.trailing-blanks/before-a-semicolon
drops: comment.ignored/after-a-semicolon
drops: comment.ignored/straight-after-an-opening-brace
drops: comment.quiet/not-after-a-semicolon
drops: comment.quiet/not-after-an-empty-expression
drops: comment.quiet/an-empty-script-file-puts-no-newline-before-it
drops: address.line-number/it-selects-its-line-each-time-that-a-loop-comes-back-to-it
drops: address.omitted/no-second-address
drops: range.end-not-after-start/a-match-after-the-number
drops: range.end-not-after-start/a-match-on-that-very-line
drops: range.end-not-after-start/each-later-match-is-a-range-of-one-line
drops: range.restart/a-match-on-the-line-just-after-a-closing-number
drops: bre.ordinary/multibyte-characters
drops: bre.escaped-ordinary/w-for-a-word-character
drops: bre.escaped-ordinary/a-less-than-sign-for-the-start-of-a-word
drops: bre.escaped-ordinary/no-word-character bre.escaped-ordinary/no-boundary bre.escaped-ordinary/the-end-of-a-word
drops: class.unknown/the-end-of-a-word-in-bsd text.one-line/a-blank-*-the-backslash
drops: bre.escaped-right-bracket/under-the-earlier-edition
drops: bre.leading-star/after-the-leading-circumflex
drops: bre.leading-star/first-in-a-group
drops: bre.period/a-utf-8-sequence-is-one-character-in-a-utf-8-locale
drops: bre.period/an-address-counts-characters-in-a-utf-8-locale
drops: bre.period/the-line-separators-of-unicode-are-characters-too
drops: bracket.range/a-backslash-may-end-one
drops: class.high-bytes/whether-l-agrees-with-the-print-class
drops: class.unknown/the-word-boundary-of-bsd
drops: back-reference.same-text/multibyte-characters
drops: back-reference.same-text/a-repeated-group-that-can-only-be-empty-may-follow-it
drops: back-reference.missing-group/the-group-comes-later
drops: back-reference.repeated/zero-times-when-its-group-took-no-part
drops: back-reference.repeated/inside-a-later-group-when-its-text-is-empty
drops: back-reference.repeated/inside-a-repeated-group-inside-another
drops: bre.star/a-multibyte-character-is-repeated-whole
drops: bre.star/a-character-of-four-bytes-is-repeated-whole
drops: bre.null-repetition/the-empty-round-that-makes-up-the-least-count-is-the-last
drops: bre.null-repetition/after-a-back-reference-at-the-end-of-the-line
drops: bre.interval-operand/a-group-counted-zero-times-keeps-its-number
drops: bre.interval-operand/it-counts-characters-in-a-utf-8-locale
drops: bre.interval-malformed/no-first-number
drops: bre.interval-malformed/the-numbers-in-the-wrong-order
drops: bre.interval-malformed/not-closed
drops: bre.interval-malformed/nothing-to-repeat
drops: delimiter.address/a-multibyte-character
drops: empty-regex.run-time/an-address-after-a-d-that-ended-the-cycle-is-passed-over
drops: empty-regex.range/the-first-address-on-the-first-line-and-the-second-after-it
drops: block.layout/all-on-one-line
drops: block.layout/blanks-round-the-opening-brace
drops: block.layout/blanks-before-the-closing-brace
drops: block.layout/blanks-after-the-closing-brace
drops: block.layout/spare-semicolons
drops: block.layout/a-substitution-last
drops: block.unseparated-brace/a-command-straight-after-the-brace
drops: file-name.no-separator/after-r
drops: file-name.no-separator/after-w
drops: queue.before-append-next/when-no-line-is-left
drops: queue.before-append-next/the-file-of-r-when-no-line-is-left
drops: queue.on-delete/change-in-the-middle-of-its-range
drops: label.other-characters/a-trailing-blank
drops: change.range/on-the-closing-line-of-a-match-after-the-closing-number
drops: delete-first.restart/it-restarts-even-when-nothing-follows-the-newline
drops: delete-first.restart/a-window-of-two-lines-slides-over-the-input
drops: list.plain/a-semicolon-may-follow-it
drops: list.octal/escape-and-delete
drops: list.octal/a-control-character-of-two-bytes-in-a-utf-8-locale
drops: list.octal/control-characters-of-one-byte-in-a-utf-8-locale
drops: list.fold-mark/a-long-line-of-escapes
drops: append-next.join/lines-are-taken-in-pairs
drops: append-next.join/it-reads-on-into-later-files
drops: append-next.join/a-loop-gathers-all-of-the-input
drops: read.copies/multibyte-characters
drops: test.branches/a-substitution-with-the-p-and-w-flags-counts
drops: write.appends/multibyte-characters
drops: transliterate.delimiter/a-space
drops: transliterate.delimiter/a-tab
drops: transliterate.delimiter/a-multibyte-character
drops: substitute.delimiter/a-space
drops: substitute.delimiter/a-tab
drops: substitute.delimiter/a-multibyte-character
drops: replacement.group/multibyte-characters
drops: replacement.other-escape/a-letter-with-no-usual-meaning
drops: substitute.nth/a-number-of-two-digits
drops: substitute.nth/the-last-character-of-the-longest-line
drops: substitute.nth/it-counts-the-characters-of-a-utf-8-locale
drops: substitute.repeated-flag/two-numbers
drops: substitute.flag-extensions/the-number-zero

# The page settles what only the later edition of POSIX does.
takes: bre.escaped-right-bracket/between-letters

# The page is firmer or weaker than POSIX on these.
customary: bre.escaped-right-bracket
required: queue.on-delete

# For scripts: the page allows these constructs of open clauses.
grants: text.one-line:blanks-round-backslash file-name.no-separator:unseparated-file-name
grants: label.other-characters:blanks-after-label bre.escaped-ordinary:word-atom
# These clauses are dropped above, but the page does not make their constructs safe to use.
lacks: option.extensions input.dash:repeated-dash input.incomplete-line script.extension-commands
lacks: script.comment-after-command block.semicolon-after address.too-many address.extensions text.trailing-backslash
lacks: label.duplicate substitute.number-and-global transliterate.unequal-lengths
lacks: transliterate.other-escape:transliteration-character-escape regex.unbalanced-group regex.malformed
lacks: bracket.unclosed bracket.primary-equivalence

# Invocation: what the page says too.
restates: invocation.script-operand at psed, SYNOPSIS, paragraph 1
restates: invocation.script-operand at psed, DESCRIPTION, paragraph 2
restates: option.expression at psed, OPTIONS, paragraph 2
restates: option.script-file at psed, OPTIONS, paragraph 3
restates: option.script-order at psed, DESCRIPTION, paragraph 2
restates: option.quiet at psed, OPTIONS, paragraph 4
restates: input.files-in-order at psed, DESCRIPTION, paragraph 1
restates: input.empty-files at psed, DESCRIPTION, paragraph 1
restates: input.standard-input at psed, DESCRIPTION, paragraph 1
restates: input.lines at psed, COMMANDS, paragraph 3

# Script: what the page says too.
restates: script.command-form at psed, COMMANDS, paragraph 1
restates: script.command-form at psed, COMMANDS, paragraph 2
# The psed and QNX pages allow the blanks only.
restates: script.leading-blanks at psed, COMMANDS, paragraph 1
restates: script.blanks-before-function at psed, COMMANDS, paragraph 1
restates: comment.ignored at psed, function #, paragraph 1
restates: comment.quiet at psed, function #, paragraph 1
restates: cycle.order at psed, COMMANDS, paragraph 3
restates: cycle.automatic-print at psed, COMMANDS, paragraph 3
restates: cycle.automatic-print at psed, OPTIONS, paragraph 4
restates: cycle.newline-after-output at psed, COMMANDS, paragraph 3
restates: cycle.keeps-last-regex at psed, BUGS, paragraph 3
restates: hold.persists at psed, COMMANDS, paragraph 3

# Addresses: what the page says too.
restates: address.none at psed, Addresses, paragraph 6
restates: address.line-number at psed, Addresses, paragraph 3
restates: address.across-files at psed, Addresses, paragraph 1
restates: address.last-line at psed, Addresses, paragraph 4
restates: address.last-line-across-files at psed, Addresses, paragraph 4
restates: address.context at psed, Addresses, paragraph 5
restates: address.one at psed, Addresses, paragraph 7
restates: address.two at psed, Functions, paragraph 1
restates: range.inclusive at psed, Addresses, paragraph 1
restates: range.inclusive at psed, Addresses, paragraph 8
restates: range.end-from-next at psed, Addresses, paragraph 8
# The psed page says so only where both addresses are numbers.
restates: range.end-not-after-start at psed, Addresses, paragraph 8
restates: range.restart at psed, Addresses, paragraph 8
restates: range.unclosed at psed, Addresses, paragraph 8
restates: range.independent at psed, Addresses, paragraph 8
restates: range.persists at psed, Addresses, paragraph 8
restates: negation.inverts at psed, Addresses, paragraph 2
restates: negation.inverts at psed, COMMANDS, paragraph 1
restates: negation.blanks-before at psed, COMMANDS, paragraph 1

# Regular expressions: what the page says too.
restates: match.leftmost at psed, function s, paragraph 1
restates: match.empty at psed, Bounds, paragraph 1
restates: regex.invalid at psed, DIAGNOSTICS, paragraph 12
restates: regex.newline-ordinary at psed, Atoms, paragraph 1
restates: bre.default at psed, BASIC REGULAR EXPRESSIONS, paragraph 1
restates: bre.default at psed, Atoms, paragraph 1
restates: bre.ordinary at psed, Atoms, paragraph 1
restates: bre.escaped-right-bracket at psed, Atoms, paragraph 2
restates: bre.escaped-special at psed, Atoms, paragraph 1
restates: bre.leading-star at psed, Bounds, paragraph 2
restates: bre.literal-circumflex at psed, Atoms, paragraph 2
restates: bre.literal-dollar at psed, Atoms, paragraph 2
restates: bre.period at psed, Atoms, paragraph 1
restates: bracket.matching-list at psed, Bracket Expressions, paragraph 1
restates: bracket.non-matching-list at psed, Bracket Expressions, paragraph 4
restates: bracket.right-bracket at psed, Bracket Expressions, paragraph 5
restates: bracket.right-bracket at psed, Atoms, paragraph 2
restates: bracket.special-characters at psed, Bracket Expressions, paragraph 1
restates: bracket.special-characters at psed, Bracket Expressions, paragraph 5
restates: bracket.range at psed, Bracket Expressions, paragraph 2
restates: bracket.hyphen at psed, Bracket Expressions, paragraph 5
restates: class.upper at psed, Bracket Expressions, paragraph 3
restates: class.lower at psed, Bracket Expressions, paragraph 3
restates: class.alpha at psed, Bracket Expressions, paragraph 3
restates: class.digit at psed, Bracket Expressions, paragraph 3
restates: class.alnum at psed, Bracket Expressions, paragraph 3
restates: class.space at psed, Bracket Expressions, paragraph 3
restates: class.cntrl at psed, Bracket Expressions, paragraph 3
restates: class.punct at psed, Bracket Expressions, paragraph 3
restates: class.graph at psed, Bracket Expressions, paragraph 3
restates: class.print at psed, Bracket Expressions, paragraph 3
restates: class.xdigit at psed, Bracket Expressions, paragraph 3
restates: class.blank at psed, Bracket Expressions, paragraph 3
restates: class.expression at psed, Bracket Expressions, paragraph 3
restates: bre.concatenation at psed, BASIC REGULAR EXPRESSIONS, paragraph 1
restates: bre.group at psed, Atoms, paragraph 1
restates: back-reference.same-text at psed, Atoms, paragraph 1
restates: back-reference.missing-group at psed, DIAGNOSTICS, paragraph 12
restates: back-reference.repeated at psed, Bounds, paragraph 1
restates: bre.star at psed, Bounds, paragraph 1
restates: bre.precedence at psed, Bounds, paragraph 1
restates: bre.interval-exact at psed, Bounds, paragraph 1
restates: bre.interval-at-least at psed, Bounds, paragraph 1
restates: bre.interval-between at psed, Bounds, paragraph 1
restates: bre.interval-operand at psed, Bounds, paragraph 1
restates: anchor.start at psed, Atoms, paragraph 1
restates: anchor.end at psed, Atoms, paragraph 1
restates: anchor.both at psed, Atoms, paragraph 1
restates: anchor.embedded-newline at psed, Atoms, paragraph 1
restates: anchor.repeated-search at psed, Atoms, paragraph 1
restates: delimiter.address at psed, Addresses, paragraph 5
restates: delimiter.escaped at psed, function s, paragraph 1
restates: delimiter.escaped at psed, DIAGNOSTICS, paragraph 3
# In psed it stands for the last RE that matched. In these scenarios the two are the same.
restates: empty-regex.last-used at psed, BUGS, paragraph 3
restates: empty-regex.groups at psed, BUGS, paragraph 3
restates: empty-regex.run-time at psed, BUGS, paragraph 3

# Commands: what the page says too.
restates: block.selects at psed, function {, paragraph 1
restates: block.nested at psed, function {, paragraph 1
# The psed and QNX pages have the newline only.
restates: block.layout at psed, function {, paragraph 1
restates: block.layout at psed, COMMANDS, paragraph 1
restates: text.lines at psed, Functions, paragraph 2
restates: text.escaped-backslash at psed, Functions, paragraph 2
restates: text.other-escape at psed, Functions, paragraph 2
restates: file-name.separator at psed, COMMANDS, paragraph 1
restates: queue.end-of-script at psed, function a, paragraph 1
restates: queue.end-of-script at psed, function r, paragraph 1
restates: queue.before-append-next at psed, function a, paragraph 1
restates: queue.before-append-next at psed, function r, paragraph 1
restates: queue.on-delete at psed, function a, paragraph 1
restates: queue.on-delete at psed, function r, paragraph 1
restates: queue.on-restart at psed, function a, paragraph 1
restates: queue.on-restart at psed, function D, paragraph 1
restates: label.no-effect at psed, function :, paragraph 1
restates: append.text at psed, function a, paragraph 1
restates: insert.text at psed, function i, paragraph 1
restates: change.text at psed, function c, paragraph 1
restates: change.range at psed, function c, paragraph 1
restates: branch.to-label at psed, function b, paragraph 1
restates: branch.to-end at psed, function b, paragraph 1
restates: branch.blocks at psed, function b, paragraph 1
restates: delete.next-cycle at psed, function d, paragraph 1
restates: delete-first.no-newline at psed, function D, paragraph 1
# psed and QNX sed do read a line when nothing is left: see psed.delete-first.nothing-left.
restates: delete-first.restart at psed, function D, paragraph 1
restates: get.replace at psed, function g, paragraph 1
restates: get.append at psed, function G, paragraph 1
restates: hold.replace at psed, function h, paragraph 1
restates: hold.append at psed, function H, paragraph 1
restates: exchange.swap at psed, function x, paragraph 1
restates: list.plain at psed, function l, paragraph 1
restates: list.octal at psed, function l, paragraph 1
restates: list.fold-mark at psed, function l, paragraph 1
restates: list.folds at psed, function l, paragraph 1
restates: list.fold-width at psed, function l, paragraph 1
restates: next.replace at psed, function n, paragraph 1
restates: next.end-of-input at psed, function n, paragraph 1
restates: append-next.join at psed, function N, paragraph 1
restates: print.pattern-space at psed, function p, paragraph 1
restates: print-first.line at psed, function P, paragraph 1
restates: line-number.print at psed, function =, paragraph 1
restates: quit.ends-run at psed, function q, paragraph 1
restates: read.copies at psed, function r, paragraph 1
restates: read.unreadable at psed, function r, paragraph 1
restates: test.branches at psed, function t, paragraph 1
restates: test.to-end at psed, function t, paragraph 1
restates: test.reset-by-test at psed, function t, paragraph 1
restates: test.reset-by-read at psed, function t, paragraph 1
restates: test.flag-persists at psed, function t, paragraph 1
restates: write.appends at psed, function w, paragraph 1
restates: write.created-first at psed, OPTIONS, paragraph 1
restates: write.shared at psed, function w, paragraph 1
restates: transliterate.maps at psed, function y, paragraph 1
restates: transliterate.delimiter at psed, function y, paragraph 1
restates: transliterate.newline at psed, function y, paragraph 1
restates: transliterate.backslash at psed, function y, paragraph 1
restates: transliterate.escaped-delimiter at psed, function y, paragraph 1

# Substitute: what the page says too.
restates: substitute.first at psed, function s, paragraph 1
restates: substitute.delimiter at psed, function s, paragraph 1
restates: replacement.literal at psed, function s, paragraph 1
restates: replacement.ampersand at psed, function s, paragraph 3
restates: replacement.group at psed, function s, paragraph 3
restates: replacement.escapes at psed, function s, paragraph 3
restates: replacement.newline at psed, function s, paragraph 2
restates: replacement.escaped-delimiter at psed, function s, paragraph 1
restates: replacement.ampersand-delimiter at psed, function s, paragraph 1
restates: replacement.ampersand-delimiter at psed, function s, paragraph 3
restates: substitute.nth at psed, function s, paragraph 6
restates: substitute.global at psed, function s, paragraph 5
restates: substitute.print at psed, function s, paragraph 7
restates: substitute.write at psed, function s, paragraph 8

# Errors: what the page says too.
restates: status.success at psed, DESCRIPTION, paragraph 4
restates: error.unknown-option at psed, DESCRIPTION, paragraph 4
restates: error.unknown-option at psed, DIAGNOSTICS, paragraph 9
restates: error.missing-argument at psed, DESCRIPTION, paragraph 4
restates: error.missing-argument at psed, DIAGNOSTICS, paragraph 22
restates: error.missing-argument at psed, DIAGNOSTICS, paragraph 23
restates: error.unreadable-script-file at psed, DESCRIPTION, paragraph 4
restates: error.unwritable-output at psed, DESCRIPTION, paragraph 4
restates: error.unwritable-file at psed, DESCRIPTION, paragraph 4
