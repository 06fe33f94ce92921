rules:
  coded-character-set/alphanumeric-size:
    gist: >-
      Every alphanumeric character takes the same number of bytes in memory, and that number is fixed at compile time.
    2002: 8.1.1 R1
  coded-character-set/national-size:
    gist: Every national character takes the same number of bytes in memory, and that number is fixed at compile time.
    2002: 8.1.1 R2
  coded-character-set/national-not-smaller:
    gist: A national character takes at least as many bytes as an alphanumeric character.
    2002: 8.1.1 R3
