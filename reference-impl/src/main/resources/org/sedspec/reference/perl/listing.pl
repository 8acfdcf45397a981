# ---- l

my %escape = ("\\" => '\\\\', "\a" => '\a', "\t" => '\t', "\n" => '\n', "\f" => '\f', "\r" => '\r', "\e" => '\e');

sub list_line {
    my $column = 0;
    for my $byte (split //, to_bytes($_)) {
        my $shown = $escape{$byte} // ($byte =~ /[ -~]/ ? $byte : sprintf '\\%03o', ord $byte);
        if ($column + length $shown > 69) {
            put("\\\n");
            $column = 0;
        }
        put($shown);
        $column += length $shown;
    }
    put("\$\n");
}
