# Turns CSV with a header into one JSON object a record.
# A quoted field may hold commas, doubled quote marks and newlines.

# A record is whole when its quote marks pair up.
:gather
/^[^"]*\("[^"]*"[^"]*\)*$/!{
    N
    b gather
}
s/\\/\\\\/g
s/\n/\\n/g

# Each field moves from the front to a line of its own, marked with an equals sign.
s/$/,/
:field
/^"/{
    s/^"\([^"]*\(""[^"]*\)*\)",\(.*\)/\3\
=\1/
    b field
}
/^\n/!{
    s/^\([^,]*\),\(.*\)/\2\
=\1/
    b field
}
s/""/\\"/g

1{
    h
    d
}

# The values, an empty line, the names: the first of each pair up until none is left.
G
:pair
s/^\([^[:cntrl:]]*\)\n=\([^[:cntrl:]]*\)\(.*\n\)\n=\([^[:cntrl:]]*\)/\1,"\4":"\2"\3/
t pair
s/\n.*//
s/^,\(.*\)/{\1}/
