rules:
  coded-character-set/alphanumeric-size:
    gist: >-
      Every alphanumeric character takes the same number of bytes in memory, and that number is fixed at compile time.
    2002: 8.1.1 R1
    2014: 8.1.1 R1
    2023: 8.1.2 R1
  coded-character-set/national-size:
    gist: Every national character takes the same number of bytes in memory, and that number is fixed at compile time.
    2002: 8.1.1 R2
    2014: 8.1.1 R2
    2023: 8.1.2 R2
  coded-character-set/national-not-smaller:
    gist: A national character takes at least as many bytes as an alphanumeric character.
    2002: 8.1.1 R3
    2014: 8.1.1 R3
    2023: 8.1.2 R3
  coded-character-set/one-code-each:
    gist: >-
      The implementor assigns exactly one alphanumeric and one national code to each of SPACE, QUOTE and ZERO, the
      space that pads an item, each editing character and the default currency sign.
    untestable: implementor-defined
    reason: Any code conforms, provided that the implementor documents just one.
    2014: 8.1.1 P1
    2023: 8.1.2 P1
  coded-character-set/one-space:
    gist: >-
      SPACE, the space that pads an item and the space that the picture symbol B inserts are one and the same character,
      in alphanumeric and in national data alike.
    2014: 8.1.1 P2
    2023: 8.1.2 P2
  coded-character-set/one-zero:
    gist: >-
      The character that ZERO stands for, the digit 0 and the zero that the picture symbol 0 inserts are one and the
      same, in alphanumeric and in national data alike.
    2014: 8.1.1 P3
    2023: 8.1.2 P3
  coded-character-set/barred-currency-symbols:
    gist: The implementor says which characters from outside the COBOL repertoire cannot serve as currency symbols.
    untestable: implementor-defined
    reason: Any list conforms, even an empty one.
    2014: 8.1.1 P4
    2023: 8.1.2 P4
