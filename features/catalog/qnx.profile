# The sed page of QNX Neutrino. Where it is silent, POSIX holds as a custom.
text: QNX
dialect: qnx
inherits: posix-2017 as customary

# Clauses on which the page says otherwise.
drops: option.script-order option.extended input.dash script.semicolon space.beyond-capacity negation.blanks-after
drops: ignore-case.letters block.semicolon-after text.other-escape list.escapes list.octal list.newline
drops: list.multibyte write.more-files substitute.number-and-global
drops: input.dash-bound list.newline-bound list.multibyte-bound size.data size.write-files

# Scripts that put several commands on a line, which the page does not allow.
drops: script.punctuation-in-arguments/*-in-both-addresses script.punctuation-in-arguments/*-in-s-and-y
drops: script.punctuation-in-arguments/*-of-one-line script.punctuation-in-arguments/*-as-the-delimiter-*
drops: script.punctuation-in-arguments/*-before-a-semicolon script.punctuation-in-arguments/intervals-*
drops: script.punctuation-in-arguments/the-opening-half-* script.punctuation-in-arguments/a-brace-after-*
drops: script.lines-in-arguments/text-after-* script.lines-in-arguments/a-semicolon-after-*
drops: script.names-are-not-commands/*-in-a-comment script.names-are-not-commands/*-that-begin-like-*
drops: locale.classes/a-letter-that-unicode-takes-for-punctuation match.collating-element-length
drops: script.after-multibyte cycle.edit-is-complete/an-anchor-after-a-group-that-matched-nothing

# Scenarios that use what the page changes or does not describe.
drops: space.full/the-last-of-8192-matches list.full-space/all-of-it-is-shown class.high-bytes-bound/how-l-shows-it
drops: size.argument/a-replacement-of-70-000-bytes
drops: argument.decimal-numbers/occurrence-65537-does-not-wrap-round
drops: argument.decimal-numbers/occurrence-2147483647-does-not-wrap-round
drops: input.files-in-order/forty-operands
drops: input.empty-files/no-command-runs-on-an-empty-file
drops: input.empty-files/no-command-runs-on-empty-standard-input
drops: input.lines/other-control-characters-end-neither-a-line-nor-the-input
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
drops: comment.quiet/in-the-script-operand
drops: comment.quiet/in-the-first-expression
drops: comment.quiet/as-the-whole-script
drops: comment.quiet/with-more-on-the-line
drops: comment.quiet/it-silences-the-n-command-too
drops: comment.quiet/not-after-a-blank
drops: comment.quiet/not-after-an-empty-line
drops: comment.quiet/not-after-another-comment
drops: comment.quiet/not-with-a-blank-inside
drops: comment.quiet/not-with-a-capital
drops: comment.quiet/not-after-a-semicolon
drops: comment.quiet/not-at-the-start-of-a-later-expression
drops: comment.quiet/not-at-the-start-of-a-later-script-file
drops: comment.quiet/not-after-an-empty-expression
drops: comment.quiet/an-empty-script-file-puts-no-newline-before-it
drops: comment.quiet/it-holds-for-the-pieces-after-its-script-file
drops: hold.persists/across-next
drops: space.pattern-capacity/filled-by-g-and-s
drops: space.hold-capacity/filled-by-h
drops: address.line-number/a-newline-put-in-by-s-does-not-count
drops: address.line-number/it-selects-its-line-each-time-that-a-loop-comes-back-to-it
drops: address.one/get-and-append
drops: address.one/hold-and-append
drops: address.two/get-and-append
drops: address.two/hold-and-append
drops: address.two/next
drops: range.inclusive/from-a-number-to-the-last-line
drops: range.inclusive/from-a-match-to-the-last-line
drops: range.inclusive/from-the-last-line-to-itself
drops: range.end-not-after-start/on-the-last-line
drops: range.unclosed/it-opens-on-the-last-line
drops: range.persists/a-dollar-does-not-close-it-at-the-end-of-an-earlier-file
drops: range.persists/a-middle-line-is-passed-over-by-next
drops: range.persists/its-own-block-reads-a-middle-line
drops: negation.inverts/the-last-line
drops: negation.inverts/before-the-function-append-next
drops: match.empty/an-empty-match-at-the-start-beats-a-longer-one-further-on
drops: match.empty/a-group-that-matches-nothing-at-the-start-of-the-line
drops: bre.ordinary/multibyte-characters
drops: bre.period/a-utf-8-sequence-is-one-character-in-a-utf-8-locale
drops: bre.period/an-address-counts-characters-in-a-utf-8-locale
drops: bre.period/the-line-separators-of-unicode-are-characters-too
drops: class.high-bytes/whether-l-agrees-with-the-print-class
drops: back-reference.nested-group/in-a-replacement-the-inner-group-is-then-empty
drops: back-reference.repeated/inside-a-later-group-when-its-text-is-empty
drops: back-reference.repeated/inside-a-repeated-group-inside-another
drops: bre.null-repetition/the-empty-round-that-makes-up-the-least-count-is-the-last
drops: bre.null-repetition/after-a-back-reference-at-the-end-of-the-line
drops: bre.interval-exact/three
drops: bre.interval-exact/one
drops: bre.interval-exact/zero
drops: anchor.start/before-text
drops: anchor.start/before-a-group
drops: anchor.end/after-text
drops: anchor.end/after-a-repeated-group
drops: empty-regex.run-time/an-address-after-a-d-that-ended-the-cycle-is-passed-over
drops: block.layout/all-on-one-line
drops: block.layout/blanks-round-the-opening-brace
drops: block.layout/blanks-before-the-closing-brace
drops: block.layout/blanks-after-the-closing-brace
drops: block.layout/spare-semicolons
drops: block.layout/a-substitution-last
drops: block.unseparated-brace/a-command-straight-after-the-brace
drops: text.verbatim/leading-blanks-for-append
drops: text.verbatim/leading-blanks-for-change
drops: text.verbatim/leading-blanks-for-insert
drops: file-name.no-separator/after-r
drops: file-name.no-separator/after-w
drops: queue.end-of-script/a-test-for-the-last-line-does-not-write-it
drops: queue.before-append-next/the-text-of-a
drops: queue.before-append-next/when-no-line-is-left
drops: queue.before-append-next/the-file-of-r-when-no-line-is-left
drops: append.text/after-the-last-line
drops: change.text/on-the-last-line
drops: change.range/on-the-closing-line-of-a-range-to-the-last-line
drops: change.range/once-for-a-range-across-files
drops: delete.next-cycle/on-the-last-line
drops: delete-first.restart/it-restarts-even-when-nothing-follows-the-newline
drops: delete-first.restart/a-newline-put-in-by-s
drops: delete-first.restart/a-newline-put-in-by-g
drops: delete-first.restart/a-window-of-two-lines-slides-over-the-input
drops: delete-first.restart/a-window-of-two-lines-slides-down-a-long-input
drops: hold.replace/later-edits-do-not-reach-the-copy
drops: exchange.swap/both-get-the-text-of-the-other
drops: list.plain/with-one-address
drops: list.plain/with-a-range
drops: list.plain/a-semicolon-may-follow-it
drops: list.fold-mark/a-long-line-of-escapes
drops: next.replace/nothing-is-printed-under-n
drops: next.replace/the-line-number-advances
drops: append-next.join/lines-are-taken-in-pairs
drops: append-next.join/it-reads-on-into-later-files
drops: append-next.join/a-loop-gathers-all-of-the-input
drops: line-number.print/with-no-padding-or-grouping
drops: read.copies/multibyte-characters
drops: test.branches/a-change-by-g-does-not-count
drops: test.reset-by-read/when-n-replaces-the-pattern-space
drops: test.flag-persists/the-appending-hold-and-get
drops: test.flag-persists/a-look-at-whether-this-is-the-last-line
drops: write.appends/nothing-is-lost-when-next-ends-the-run
drops: write.appends/nothing-is-lost-when-append-next-ends-the-run
drops: write.appends/multibyte-characters
drops: substitute.delimiter/a-multibyte-character
drops: substitute.nth/the-last-character-of-the-longest-line
drops: substitute.nth/it-counts-the-characters-of-a-utf-8-locale
drops: status.success/next-ends-the-run
drops: status.success/append-next-ends-the-run
drops: error.unreadable-input/the-last-line-is-that-of-the-last-readable-file
drops: error.unreadable-input/a-missing-file-does-not-make-the-line-before-it-the-last
drops: error.unreadable-input/n-reads-the-line-after-it
drops: error.unreadable-input/n-appends-the-line-after-it
drops: error.unreadable-input/running-out-of-input-in-n-does-not-hide-the-error
drops: error.unreadable-input/an-n-that-finds-no-line-does-not-hide-the-error
drops: error.malformed-script/read-with-no-file-name
drops: error.malformed-script/write-with-no-file-name
drops: error.malformed-script/the-w-flag-with-no-file-name

# The page is firmer or weaker than POSIX on these.
customary: match.leftmost bre.concatenation bre.group back-reference.same-text back-reference.repeated bre.star
customary: bre.precedence bre.interval-at-least bre.interval-between bre.interval-operand text.escaped-backslash
customary: get.append hold.append list.plain list.fold-mark

# For scripts: the page needs no blank before the file name of r and w.
grants: file-name.no-separator:unseparated-file-name
# These clauses are dropped above, but the page does not make their constructs safe to use.
lacks: write.more-files block.semicolon-after list.multibyte

# Invocation: what the page says too.
restates: invocation.script-operand at QNX, Syntax, paragraph 1
restates: invocation.script-operand at QNX, Options, paragraph 6
restates: option.expression at QNX, Options, paragraph 1
restates: option.expression at QNX, Scripts, paragraph 2
restates: option.script-file at QNX, Options, paragraph 2
restates: option.script-file at QNX, Files, paragraph 1
restates: option.quiet at QNX, Options, paragraph 3
restates: input.files-in-order at QNX, Options, paragraph 5
restates: input.files-in-order at QNX, Description, paragraph 1
restates: input.files-in-order at QNX, Description, paragraph 3
restates: input.empty-files at QNX, Description, paragraph 3
restates: input.standard-input at QNX, Options, paragraph 5
restates: input.standard-input at QNX, Description, paragraph 4
restates: input.lines at QNX, Description, paragraph 5

# Script: what the page says too.
restates: script.command-form at QNX, Scripts, paragraph 1
# The psed and QNX pages allow the blanks only.
restates: script.leading-blanks at QNX, Editing commands, paragraph 1
restates: script.empty-command at QNX, empty function, paragraph 1
# The QNX page says so only of a script file.
restates: comment.quiet at QNX, function #, paragraph 1
restates: cycle.order at QNX, Description, paragraph 6
restates: cycle.order at QNX, Description, paragraph 9
restates: cycle.order at QNX, Scripts, paragraph 3
restates: cycle.automatic-print at QNX, Description, paragraph 7
restates: cycle.automatic-print at QNX, Description, paragraph 8
restates: cycle.automatic-print at QNX, Scripts, paragraph 3
restates: hold.persists at QNX, Scripts, paragraph 4
restates: space.pattern-capacity at QNX, Scripts, paragraph 4
restates: space.hold-capacity at QNX, Scripts, paragraph 4

# Addresses: what the page says too.
restates: address.none at QNX, Addresses, paragraph 2
restates: address.line-number at QNX, Addresses, paragraph 1
restates: address.line-number at QNX, Description, paragraph 4
restates: address.across-files at QNX, Description, paragraph 3
restates: address.context at QNX, Addresses, paragraph 1
restates: address.context at QNX, Description, paragraph 4
restates: address.one at QNX, Addresses, paragraph 2
restates: address.two at QNX, Editing commands, paragraph 1
restates: range.inclusive at QNX, Addresses, paragraph 3
restates: range.end-from-next at QNX, Addresses, paragraph 3
restates: range.end-not-after-start at QNX, Addresses, paragraph 3
restates: range.restart at QNX, Addresses, paragraph 3
restates: range.unclosed at QNX, Addresses, paragraph 3
restates: range.independent at QNX, Addresses, paragraph 3
restates: range.persists at QNX, Addresses, paragraph 3
restates: negation.inverts at QNX, Addresses, paragraph 4
restates: negation.inverts at QNX, function !, paragraph 1

# Regular expressions: what the page says too.
restates: match.leftmost at QNX, Regular expressions, paragraph 1
restates: match.empty at QNX, Regular expressions, paragraph 1
restates: regex.invalid at QNX, Regular expressions, paragraph 1
restates: regex.newline-ordinary at QNX, Regular expressions, paragraph 1
restates: regex.length at QNX, Regular expressions, paragraph 1
restates: bre.default at QNX, Regular expressions, paragraph 1
restates: bre.ordinary at QNX, Regular expressions, paragraph 1
restates: bre.escaped-special at QNX, Regular expressions, paragraph 1
restates: bre.leading-star at QNX, Regular expressions, paragraph 1
restates: bre.literal-circumflex at QNX, Regular expressions, paragraph 1
restates: bre.literal-dollar at QNX, Regular expressions, paragraph 1
restates: bre.period at QNX, Regular expressions, paragraph 1
restates: bracket.matching-list at QNX, Regular expressions, paragraph 1
restates: bracket.non-matching-list at QNX, Regular expressions, paragraph 1
restates: bracket.right-bracket at QNX, Regular expressions, paragraph 1
restates: bracket.special-characters at QNX, Regular expressions, paragraph 1
restates: bracket.backslash at QNX, Regular expressions, paragraph 1
restates: bracket.collating-symbol at QNX, Regular expressions, paragraph 1
restates: bracket.unknown-collating-symbol at QNX, Regular expressions, paragraph 1
restates: bracket.equivalence-class at QNX, Regular expressions, paragraph 1
restates: bracket.range at QNX, Regular expressions, paragraph 1
restates: bracket.hyphen at QNX, Regular expressions, paragraph 1
restates: bracket.range-collating-symbol at QNX, Regular expressions, paragraph 1
restates: class.upper at QNX, Regular expressions, paragraph 1
restates: class.lower at QNX, Regular expressions, paragraph 1
restates: class.alpha at QNX, Regular expressions, paragraph 1
restates: class.digit at QNX, Regular expressions, paragraph 1
restates: class.alnum at QNX, Regular expressions, paragraph 1
restates: class.space at QNX, Regular expressions, paragraph 1
restates: class.cntrl at QNX, Regular expressions, paragraph 1
restates: class.punct at QNX, Regular expressions, paragraph 1
restates: class.graph at QNX, Regular expressions, paragraph 1
restates: class.print at QNX, Regular expressions, paragraph 1
restates: class.xdigit at QNX, Regular expressions, paragraph 1
restates: class.blank at QNX, Regular expressions, paragraph 1
restates: class.expression at QNX, Regular expressions, paragraph 1
restates: bre.concatenation at QNX, Regular expressions, paragraph 1
restates: bre.group at QNX, Regular expressions, paragraph 1
restates: back-reference.same-text at QNX, Regular expressions, paragraph 1
restates: back-reference.numbering at QNX, Regular expressions, paragraph 1
restates: back-reference.missing-group at QNX, Regular expressions, paragraph 1
restates: back-reference.unmatched-group at QNX, Regular expressions, paragraph 1
restates: back-reference.nested-group at QNX, Regular expressions, paragraph 1
restates: back-reference.repeated at QNX, Regular expressions, paragraph 1
restates: bre.star at QNX, Regular expressions, paragraph 1
restates: bre.precedence at QNX, Regular expressions, paragraph 1
restates: bre.interval-exact at QNX, Regular expressions, paragraph 1
restates: bre.interval-at-least at QNX, Regular expressions, paragraph 1
restates: bre.interval-between at QNX, Regular expressions, paragraph 1
restates: bre.interval-operand at QNX, Regular expressions, paragraph 1
restates: bre.interval-limit at QNX, Regular expressions, paragraph 1
restates: anchor.start at QNX, Regular expressions, paragraph 1
restates: anchor.end at QNX, Regular expressions, paragraph 1
restates: anchor.both at QNX, Regular expressions, paragraph 1
restates: anchor.embedded-newline at QNX, Regular expressions, paragraph 1
restates: anchor.repeated-search at QNX, Regular expressions, paragraph 1

# Commands: what the page says too.
restates: block.selects at QNX, function {, paragraph 1
restates: block.nested at QNX, function {, paragraph 1
# The psed and QNX pages have the newline only.
restates: block.layout at QNX, function {, paragraph 1
restates: text.lines at QNX, Editing commands, paragraph 1
restates: text.escaped-backslash at QNX, Editing commands, paragraph 1
restates: file-name.separator at QNX, Editing commands, paragraph 2
restates: file-name.to-end-of-line at QNX, Editing commands, paragraph 3
restates: queue.end-of-script at QNX, function a, paragraph 1
restates: queue.end-of-script at QNX, function r, paragraph 1
restates: queue.before-append-next at QNX, function r, paragraph 1
restates: queue.on-restart at QNX, function a, paragraph 1
restates: queue.on-restart at QNX, function D, paragraph 1
restates: queue.after-quit-print at QNX, function a, paragraph 1
restates: queue.after-quit-print at QNX, function q, paragraph 1
restates: label.no-effect at QNX, function :, paragraph 1
restates: append.text at QNX, function a, paragraph 1
restates: insert.text at QNX, function i, paragraph 1
restates: change.text at QNX, function c, paragraph 1
restates: change.range at QNX, function c, paragraph 1
restates: branch.to-label at QNX, function b, paragraph 1
restates: branch.to-end at QNX, function b, paragraph 1
restates: branch.blocks at QNX, function b, paragraph 1
restates: delete.next-cycle at QNX, function d, paragraph 1
# psed and QNX sed do read a line when nothing is left: see psed.delete-first.nothing-left.
restates: delete-first.restart at QNX, function D, paragraph 1
restates: delete-first.restart at QNX, Scripts, paragraph 3
restates: get.replace at QNX, function g, paragraph 1
restates: get.append at QNX, function G, paragraph 1
restates: hold.replace at QNX, function h, paragraph 1
restates: hold.append at QNX, function H, paragraph 1
restates: exchange.swap at QNX, function x, paragraph 1
restates: list.plain at QNX, function l, paragraph 1
restates: list.fold-mark at QNX, function l, paragraph 3
restates: list.folds at QNX, function l, paragraph 3
restates: list.fold-width at QNX, function l, paragraph 3
restates: next.replace at QNX, function n, paragraph 1
restates: append-next.join at QNX, function N, paragraph 1
restates: append-next.line-number at QNX, function N, paragraph 1
restates: print.pattern-space at QNX, function p, paragraph 1
restates: print-first.line at QNX, function P, paragraph 1
restates: line-number.print at QNX, function =, paragraph 1
restates: quit.ends-run at QNX, function q, paragraph 1
restates: read.copies at QNX, function r, paragraph 1
restates: read.copies at QNX, Files, paragraph 1
restates: test.branches at QNX, function t, paragraph 1
restates: test.to-end at QNX, function t, paragraph 1
restates: test.reset-by-test at QNX, function t, paragraph 1
restates: test.reset-by-read at QNX, function t, paragraph 1
restates: test.flag-persists at QNX, function t, paragraph 1
restates: write.appends at QNX, function w, paragraph 1
restates: write.created-first at QNX, Editing commands, paragraph 3
restates: write.shared at QNX, function w, paragraph 1
restates: write.ten-files at QNX, Editing commands, paragraph 3
restates: write.ten-files at QNX, Files, paragraph 1
restates: transliterate.maps at QNX, function y, paragraph 1
restates: transliterate.unequal-lengths at QNX, function y, paragraph 1

# Substitute: what the page says too.
restates: substitute.first at QNX, function s, paragraph 1
restates: substitute.delimiter at QNX, function s, paragraph 1
restates: replacement.literal at QNX, function s, paragraph 1
restates: substitute.nth at QNX, function s, paragraph 2
restates: substitute.global at QNX, function s, paragraph 3
restates: substitute.print at QNX, function s, paragraph 4
restates: substitute.write at QNX, function s, paragraph 5
restates: substitute.flag-order at QNX, function s, paragraph 1

# Errors: what the page says too.
restates: status.success at QNX, Exit status, paragraph 1
restates: error.unreadable-script-file at QNX, Exit status, paragraph 2
restates: error.unreadable-input at QNX, Errors, paragraph 1
restates: error.unreadable-input at QNX, Exit status, paragraph 2
restates: error.unwritable-output at QNX, Exit status, paragraph 2
restates: error.unwritable-file at QNX, Exit status, paragraph 2
