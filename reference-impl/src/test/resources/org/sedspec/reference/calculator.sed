# Evaluates sums of products of whole numbers of any size, such as 12*34+5.
# A number is a row of columns; a column is a semicolon and as many x as its digit.
/^[0-9][0-9]*\([+*][0-9][0-9]*\)*$/!{
    s/^/not an expression: /
    b
}
s/[0-9]/;&/g
s/9/8x/g;s/8/7x/g;s/7/6x/g;s/6/5x/g;s/5/4x/g
s/4/3x/g;s/3/2x/g;s/2/1x/g;s/1/x/g;s/0//g

:choose
# A product under way is <multiplicand|rest of the multiplier|total so far>.
/|;[;x]*|/{
    # The multiplier's next column: the total grows tenfold.
    s/|;\([;x]*|[;x]*\)>/|\1;>/
    b choose
}
/|x[;x]*|/{
    # One unit of this column: the multiplicand is added once.
    s/<\([;x]*\)|x\([;x]*\)|\([;x]*\)>/<\1|\2|(\3\&\1=)>/
    b add
}
s/<[;x]*||\([;x]*\)>/\1/
/\*/{
    s/\([;x]*\)\*\([;x]*\)/<\1|\2|>/
    b choose
}
/+/!b finish
s/\([;x]*\)+\([;x]*\)/(\1\&\2=)/

# A sum under way is (left&right=columns done), worked from the right.
:add
s/;\(x*\)&\([;x]*\);\(x*\)=/\&\2=;\1\3/
t add
s/(\([;x]*\)&\([;x]*\)=/(\1\2/
:carry
s/(x/(;x/
s/;x\{10\}/x;/
t carry
s/[()]//g
b choose

:finish
s/;/0/g
s/0x/1/g;s/1x/2/g;s/2x/3/g;s/3x/4/g;s/4x/5/g
s/5x/6/g;s/6x/7/g;s/7x/8/g;s/8x/9/g
s/^0*\(.\)/\1/
