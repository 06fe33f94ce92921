rules:
  separator/not-within-literal:
    gist: >-
      No character inside a literal is a separator; as corrected by D-2.1, a picture string has no such exemption, so a
      comma or period before a space is a separator that ends the picture.
    2002: 8.3.2 P1
    2014: 8.3.2 P1
    2023: 8.3.5 P1
  separator/space:
    gist: >-
      A space is a separator, several may stand wherever one does, and spaces after a separator comma, semicolon or
      period belong to that separator.
    2002: 8.3.2 R1
    2014: 8.3.2 R1
    2023: 8.3.5 R1
  separator/comma-and-semicolon:
    gist: A comma or a semicolon with a space after it can be written in place of any separator space.
    2002: 8.3.2 R2
    2014: 8.3.2 R2
    2023: 8.3.5 R2
  separator/period:
    gist: >-
      A period with a space after it is a separator, allowed only at the end of a sentence or where a format shows one.
    2002: 8.3.2 R3
    2014: 8.3.2 R3
    2023: 8.3.5 R3
  separator/parentheses:
    gist: >-
      Parentheses are separators, except in picture strings as corrected by D-2.1, and outside pseudo-text come only in
      balanced pairs around subscripts, arguments, reference modifiers, expressions or conditions.
    2002: 8.3.2 R4
    2014: 8.3.2 R4
    2023: 8.3.5 R4
  separator/literal-delimiters:
    gist: >-
      A quoted literal closes with the symbol that opened it, must follow a space, left parenthesis or opening ==, and
      must be followed by a space, comma, semicolon, period, right parenthesis or closing ==.
    2002: 8.3.2 R5
    2014: 8.3.2 R5
    2023: 8.3.5 R5
  separator/pseudo-text-delimiters:
    gist: >-
      The == delimiters of pseudo-text come in pairs, with a space before the opening one and a separator space, comma,
      semicolon or period after the closing one.
    2002: 8.3.2 R6
    2014: 8.3.2 R6
    2023: 8.3.5 R6
  separator/colon:
    gist: "A colon that is not part of :: is a separator, and must be written wherever a format shows one."
    2002: 8.3.2 R7
    2014: 8.3.2 R7
    2023: 8.3.5 R7
  separator/space-before:
    gist: >-
      A space before a separator is optional, with three exceptions: fixed or free form may require or forbid it,
      before a literal's closing delimiter it is part of the literal, and before an opening == it is required.
    2002: 8.3.2 R8
    2014: 8.3.2 R8
    2023: 8.3.5 R8
  separator/space-and-reference-format:
    gist: >-
      A space before a separator, though otherwise optional, must be written or left out wherever the layout of
      fixed-form or free-form source demands it.
    2002: 8.3.2 R8.a
    2014: 8.3.2 R8.a
    2023: 8.3.5 R8.a
  separator/space-before-closing-quote:
    gist: A space just before the closing delimiter of a literal is a character of the literal, not a separator.
    2002: 8.3.2 R8.b
    2014: 8.3.2 R8.b
    2023: 8.3.5 R8.b
  separator/space-before-pseudo-text:
    gist: The == that opens pseudo-text must have a space directly before it.
    2002: 8.3.2 R8.c
    2014: 8.3.2 R8.c
    2023: 8.3.5 R8.c
  separator/space-after-picture:
    gist: >-
      When a data description entry ends with a picture whose last character is a comma or a period, no space may come
      before the period that ends the entry.
    2014: 8.3.2 R8.d
    2023: 8.3.5 R8.d
  separator/space-after:
    gist: >-
      A space is allowed after any separator, but after the opening delimiter of a literal it becomes a character of the
      literal.
    2002: 8.3.2 R9
    2014: 8.3.2 R9
    2023: 8.3.5 R9
