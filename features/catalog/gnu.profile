# The manual of GNU sed 4.10.
text: GNU
dialect: gnu
inherits: posix-2024
