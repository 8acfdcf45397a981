# ---- Input and output

my ($input, $input_name, %wfile, %wfile_by_inode);

sub start {
    binmode $_ for \*STDIN, \*STDOUT, \*STDERR;
    @ARGV = ('-') unless @ARGV;
}

sub finish {
    write_queue();
    flush_all();
    seek STDIN, 0, 1 if -f STDIN;    # leaves what was read ahead for the next reader
    exit $status;
}

sub fail {
    print STDERR "$0: $_[0]\n";
    close STDOUT;
    exit($_[1] // 4);
}

sub put {
    print STDOUT @_ or fail("cannot write standard output: $!");
}

sub print_line {
    put(to_bytes($_[0]), "\n");
}

sub flush_all {
    STDOUT->flush or fail("cannot write standard output: $!");
    for my $name (sort keys %wfile) {
        $wfile{$name}->flush or close_all_and_fail("cannot write $name: $!");
    }
}

# Left to itself, Perl would try the failed write again at exit, and complain.
sub close_all_and_fail {
    my ($message) = @_;
    close $_ for values %wfile_by_inode;
    fail($message);
}

# With three arguments, open takes a name as a name and nothing else.
sub open_to_read {
    my ($name) = @_;
    return \*STDIN if $name eq '/dev/stdin';
    flush_all();
    no warnings 'io';
    open my $file, '<:raw', $name or return;
    return $file;
}

# Looks past files that have no line left. A file that cannot be read is reported, and the run goes on.
sub has_next_line {
    until ($input && !eof $input) {
        unreadable() if $input && $input->error;
        undef $input;
        return 0 unless @ARGV;
        $input_name = shift @ARGV;
        $input = $input_name eq '-' ? \*STDIN : open_to_read($input_name);
        unreadable() unless $input;
    }
    return 1;
}

sub unreadable {
    my $reason = "$!";
    flush_all();
    print STDERR "$0: cannot read $input_name: $reason\n";
    $status = 2;
}

# Makes the next line the pattern space or, given a separator, appends it. Queued text is written first.
sub read_line {
    write_queue() if @queue;
    return 0 unless has_next_line();
    chomp(my $line = readline $input);
    if (@_) { $_ .= $_[0] . to_characters($line) } else { $_ = to_characters($line) }
    $line_number++;
    $substituted = 0;
    return 1;
}

sub write_queue {
    for my $entry (splice @queue) {
        if (defined $entry->{text}) {
            put($entry->{text});
        } elsif (my $file = open_to_read($entry->{file})) {
            while (read $file, my $block, 65536) { put($block) }
        }
    }
}

# ---- Characters. In UTF-8, a byte that is part of no character is held as a surrogate, which only itself matches.

sub to_characters {
    my ($text) = @_;
    return $text unless UTF8 && $text =~ /[\x80-\xFF]/;
    $text =~ s{
        ( [\xC2-\xDF] [\x80-\xBF]
        | (?: \xE0 [\xA0-\xBF] | [\xE1-\xEC\xEE\xEF] [\x80-\xBF] | \xED [\x80-\x9F] ) [\x80-\xBF]
        | (?: \xF0 [\x90-\xBF] | [\xF1-\xF3] [\x80-\xBF] | \xF4 [\x80-\x8F] ) [\x80-\xBF]{2}
        ) | ([\x80-\xFF])
    }{ $1 // pack 'C3', 0xED, 0xB0 | ord($2) >> 6, ord($2) & 0xBF }gex;
    utf8::decode($text);
    return $text;
}

sub to_bytes {
    my ($text) = @_;
    if (UTF8) {
        utf8::encode($text);
        $text =~ s/\xED([\xB2\xB3])(.)/chr((ord($1) & 3) << 6 | ord($2) & 0x3F)/ges;
    }
    return $text;
}

# An edit can bring stray bytes together so that they make a character.
sub edited {
    $_ = to_characters(to_bytes($_)) if UTF8 && /\p{Cs}\p{Cs}/;
}

sub replaced {
    edited();
    return $substituted = 1;
}
