# The rules that the reference cites.
rules:
  integer-operand/unsigned-nonzero-literal:
    gist: >-
      An operand that a general format calls integer is an unsigned integer literal other than zero, unless the
      construct's own rules say otherwise.
    2002: 5.4 R1
    2014: 5.5 R1
    2023: 5.5 R1
