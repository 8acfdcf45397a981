# The pattern space is $_.
my $hold        = '';
my $line_number = 0;
my $substituted = 0;    # what t tests
my @queue;              # what a and r have scheduled
my @in_range;           # for each range, whether it is open
my $last_regex;         # what the empty RE stands for
my $any_matched = 0;    # whether any RE has matched yet
my $status = 0;
