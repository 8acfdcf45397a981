# ---- w files. Two names of one file share a handle.

sub wfile {
    my ($name) = @_;
    return \*STDOUT if $name eq '/dev/stdout';
    return \*STDERR if $name eq '/dev/stderr';
    no warnings 'io';
    return $wfile{$name} //= $wfile_by_inode{ join ' ', (stat $name)[0, 1] } // do {
        open my $file, '>:raw', $name or close_all_and_fail("cannot create $name: $!");
        $wfile_by_inode{ join ' ', (stat $file)[0, 1] } = $file;
    };
}

sub write_line {
    my ($name) = @_;
    STDOUT->flush if $name eq '/dev/stderr';
    print { wfile($name) } to_bytes($_), "\n" or close_all_and_fail("cannot write $name: $!");
}
