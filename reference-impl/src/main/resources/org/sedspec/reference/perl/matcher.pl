# ---- POSIX matching: the longest match, and within it each part, from the left, as long as it can be.
#
# A part of a RE is a function from a way of matching what precedes it to the ways of going on, best first. A way is
# [offset reached, [start and end of each group]]. Of the ways that have the same future only the best is kept.

my @referenced;    # the groups that back-references read, in the RE being matched

sub future {
    my ($at, $groups) = @{ $_[0] };
    return join ' ', $at, map { $_ // '' } map { @$groups[2 * $_, 2 * $_ + 1] } @referenced;
}

sub longest_first {
    my @ways = @_;
    return @ways[ sort { $ways[$b][0] <=> $ways[$a][0] || $a <=> $b } 0 .. $#ways ];
}

# The outline matches wherever the RE does, and lets Perl skip to the places worth trying.
sub posix {
    my ($outline, $references, @parts) = @_;
    return sub {
        my ($start) = @_;
        @referenced = @$references;
        my @seen;    # what led nowhere from one start leads nowhere from the next
        for (; $start <= length; $start++) {
            pos = $start;
            return unless /$outline/g;
            $start = $-[0];
            my ($best) = follow(\@parts, [$start, []], \@seen) or next;
            return [ $start, $best->[0], @{ $best->[1] }[ 2 .. $#{ $best->[1] } ] ];
        }
        return;
    };
}

sub follow {
    my ($parts, $way, $seen) = @_;
    my @ways = ($way);
    no warnings 'recursion';
    for my $i (0 .. $#$parts) {
        my @next;
        for my $before (@ways) {
            push @next, grep { !$seen->[$i]{ future($_) }++ } $parts->[$i]->($before);
        }
        @ways = @next or return;
    }
    return longest_first(@ways);
}

# Matches as much as the Perl RE does or, given a minimum, any number of characters from that to as much.
sub span {
    my ($regex, $minimum) = @_;
    return sub {
        my ($at, $groups) = @{ $_[0] };
        pos = $at;
        return unless /$regex/g;
        my $end = pos;
        return map { [ $_, $groups ] } reverse +(defined $minimum ? $at + $minimum : $end) .. $end;
    };
}

sub group {
    my ($number, @parts) = @_;
    return sub {
        my ($before) = @_;
        no warnings 'recursion';
        return map {
            my @groups = @{ $_->[1] };
            @groups[ 2 * $number, 2 * $number + 1 ] = ($before->[0], $_->[0]);
            [ $_->[0], \@groups ];
        } follow(\@parts, $before, []);
    };
}

sub back_reference {
    my ($number) = @_;
    return sub {
        my ($at, $groups) = @{ $_[0] };
        my ($start, $end) = @$groups[ 2 * $number, 2 * $number + 1 ];
        return unless defined $start && substr($_, $at, $end - $start) eq substr($_, $start, $end - $start);
        return [ $at + $end - $start, $groups ];
    };
}

# Each round starts without the groups inside it. A round may be empty only if it is the first or the minimum needs it.
sub repeat {
    my ($minimum, $maximum, $inner_groups, $body) = @_;
    return sub {
        my (@ways, %seen, %kept);
        my @stack = ({ way => $_[0], rounds => 0, empty => 0 });
        while (my $state = pop @stack) {
            my ($way, $rounds, $empty) = @$state{qw(way rounds empty)};
            if ($state->{finished}) {
                push @ways, $way unless $kept{ future($way) }++;
                next;
            }
            my $optional = $rounds >= $minimum;
            next if $seen{ future($way) }{ $optional && !defined $maximum ? 'enough' : $rounds }{$empty}++;
            push @stack, { way => $way, finished => 1 } if $optional;    # stopping here is worse than any further round
            next if $optional && ($empty || defined $maximum && $rounds == $maximum);
            my @groups = @{ $way->[1] };
            @groups[ map { (2 * $_, 2 * $_ + 1) } @$inner_groups ] = ();
            for my $next (reverse $body->([ $way->[0], \@groups ])) {
                my $stays = $next->[0] == $way->[0] ? 1 : 0;
                push @stack, { way => $next, rounds => $rounds + 1, empty => $stays }
                    unless $stays && $optional && $rounds > 0;
            }
        }
        return longest_first(@ways);
    };
}
