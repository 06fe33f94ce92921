rules:
  aligned/format:
    gist: The ALIGNED clause is that single word, with no operand.
    2002: 13.16.1.1 GF
    2014: 13.18.1.1 GF
    2023: 13.18.1.2 GF
  aligned/bit-items-only:
    gist: Only a bit group or an elementary item of usage bit may have ALIGNED.
    2002: 13.16.1.2 SR1
    2014: 13.18.1.2 SR1
    2023: 13.18.1.3 SR1
  aligned/starts-a-byte:
    gist: An ALIGNED item begins at the first bit of the next free byte, with filler bits added as needed.
    2002: 13.16.1.3 GR1
    2014: 13.18.1.3 GR1
    2023: 13.18.1.4 GR1
  aligned/each-occurrence:
    gist: When a table element is ALIGNED, every one of its occurrences begins on a byte boundary.
    2002: 13.16.1.3 GR2
    2014: 13.18.1.3 GR2
    2023: 13.18.1.4 GR2
  aligned/omitted:
    gist: >-
      A bit item without ALIGNED or SYNCHRONIZED starts at the very next bit if it directly follows a bit item or bit
      group of its level, and otherwise at the next free byte.
    2002: 13.16.1.3 GR3
    2014: 13.18.1.3 GR3
    2023: 13.18.1.4 GR3
