# ---- Searching. A RE is a function from an offset in the pattern space to the leftmost match from there on: a list
# of where the match and each group start and end.

# For a RE whose first match in Perl is also the one that POSIX wants.
sub native {
    my ($regex) = @_;
    return sub {
        pos = $_[0];
        return /$regex/g ? [ map { ($-[$_], $+[$_]) } 0 .. $#+ ] : undef;
    };
}

# For a RE of whose longest matches Perl finds the right one first: asks for a longer match until there is none.
sub longest {
    my ($regex) = @_;
    my $end;
    my $first  = native($regex);
    my $longer = native(qr/\G$regex(?(?{ pos() <= $end })(*FAIL))/);
    return sub {
        my $match = $first->(@_) or return;
        while (($end = $match->[1]) < length) {
            $match = $longer->($match->[0]) // last;
        }
        return $match;
    };
}

# The empty RE stands for the last one that matched or, until one has, for the last one tried.
sub try_from {
    my ($regex, $from) = @_;
    my $match = $regex->($from);
    $last_regex = $regex if $match || !$any_matched;
    $any_matched = 1 if $match;
    return $match;
}

sub last_regex {
    return $last_regex // fail('no previous regular expression', 1);
}

sub matches {
    return try_from($_[0], 0) ? 1 : 0;
}

# The replacement is a function of the matched text and the text of each group.
sub substitute {
    my ($regex, $replacement, $occurrence, $global) = @_;
    my ($result, $copied, $from, $previous_end, $count) = ('', 0, 0, -1, 0);
    while ($from <= length and my $match = try_from($regex, $from)) {
        my ($start, $end) = @$match;
        $from = $end > $start ? $end : $end + 1;
        next if $end == $previous_end;    # an empty match straight after a match does not count
        $previous_end = $end;
        next if ++$count < $occurrence;
        my @texts = ('') x 10;
        for my $group (grep { defined $match->[2 * $_] } 0 .. $#$match / 2) {
            $texts[$group] = substr $_, $match->[2 * $group], $match->[2 * $group + 1] - $match->[2 * $group];
        }
        $result .= substr($_, $copied, $start - $copied) . $replacement->(@texts);
        $copied = $end;
        last unless $global;
    }
    return 0 if $count < $occurrence;
    $_ = $result . substr $_, $copied;
    return replaced();
}
