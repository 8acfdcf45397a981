# The character classes. Where a character is a byte, only ASCII characters belong to any.
sub members { join '', map { "$_\n" } @_, UTF8 ? () : '&utf8::ASCII' }
sub IsSedDigit  { members('30 39') }
sub IsSedXdigit { members('30 39', '41 46', '61 66') }
sub IsSedAlnum  { members('+utf8::Alphabetic', '+utf8::Nd') }
sub IsSedWord   { members('+main::IsSedAlnum', '5F') }
sub IsSedAlpha  { members('+main::IsSedAlnum', '-main::IsSedDigit') }
sub IsSedLower  { members('+utf8::Lowercase', '&main::IsSedAlnum') }
sub IsSedUpper  { members('+utf8::Uppercase', '&main::IsSedAlnum') }
sub IsSedBlank  { members('09', '20', '1680', '2000 2006', '2008 200A', '205F', '3000') }
sub IsSedSpace  { members('+main::IsSedBlank', '0A 0D', '2028 2029') }
sub IsSedCntrl  { members('+utf8::Cc', '2028 2029') }
sub IsSedPrint  { members('+utf8::Assigned', '-utf8::Cs', '-main::IsSedCntrl') }
sub IsSedGraph  { members('+main::IsSedPrint', '-main::IsSedSpace') }
sub IsSedPunct  { members('+main::IsSedGraph', '-main::IsSedAlnum') }
