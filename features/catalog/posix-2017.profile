# The sed page of POSIX.1-2017, and what it takes in by reference.
text: POSIX 2017
text: POSIX
