# As in psed, the locale decides whether a character is a byte or UTF-8.
use constant UTF8 => do {
    my ($locale) = grep { defined && length } @ENV{qw(LC_ALL LC_CTYPE LANG)};
    ($locale // '') =~ /\A(?:[^@]*\.)?utf-?8(?:@|\z)/i ? 1 : 0;
};
