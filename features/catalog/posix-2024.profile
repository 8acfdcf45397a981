# The sed page of POSIX.1-2024, and what it takes in by reference.
text: POSIX 2024
text: POSIX
