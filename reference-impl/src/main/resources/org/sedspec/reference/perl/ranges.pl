# ---- Ranges. The second address is first tried on the line after the one that opened the range.

sub range {
    my ($range, $starts, $ends) = @_;
    return $in_range[$range] = $starts->() unless $in_range[$range];
    $in_range[$range] = !$ends->();
    return 1;
}

# For c up to the last line: the range closes there even if it has just opened, or the text would be lost.
sub range_to_end {
    my ($range, $starts) = @_;
    my $selected = $in_range[$range] || $starts->();
    $in_range[$range] = $selected && has_next_line();
    return $selected;
}

# A last line that has gone by closes the range; only a first line is selected in spite of that.
sub range_to_line {
    my ($range, $starts, $last) = @_;
    my $selected = $in_range[$range] ? $line_number <= $last : $starts->();
    $in_range[$range] = $selected && $line_number < $last;
    return $selected;
}
