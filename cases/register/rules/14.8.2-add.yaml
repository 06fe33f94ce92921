rules:
  add/format:
    gist: >-
      ADD adds operands TO receivers, stores their sum in GIVING receivers, or adds CORRESPONDING items of two groups,
      with optional ROUNDED, SIZE ERROR phrases and END-ADD.
    2002: 14.8.2.1 GF
    2014:
      number: 14.9.2.1 GF
      change: ROUNDED in ADD can have a MODE phrase.
      feature: rounded-modes
    2023: 14.9.2.2 GF
  add/composite-of-operands:
    gist: >-
      Under native arithmetic, the limit of 31 digits (18 in COBOL 1985) that ADD's operands may span when overlaid on
      their decimal points covers all but GIVING receivers, and with CORRESPONDING applies to each pair separately.
    2002: 14.8.2.2 SR1
    2014: 14.9.2.2 SR1
    2023: 14.9.2.3 SR1
  add/composite-without-giving:
    gist: >-
      Under native arithmetic, every operand of an ADD without GIVING, receivers included, counts toward the limit of
      31 digits (18 in COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.2.2 SR1.a
    2014: 14.9.2.2 SR1.a
    2023: 14.9.2.3 SR1.a
  add/composite-with-giving:
    gist: >-
      Under native arithmetic, only the operands before GIVING count toward the limit of 31 digits (18 in COBOL 1985)
      that an ADD's operands may span when overlaid on their decimal points.
    2002: 14.8.2.2 SR1.b
    2014: 14.9.2.2 SR1.b
    2023: 14.9.2.3 SR1.b
  add/composite-with-corresponding:
    gist: >-
      Under native arithmetic, ADD CORRESPONDING applies to each pair of items separately the limit of 31 digits (18 in
      COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.2.2 SR1.c
    2014: 14.9.2.2 SR1.c
    2023: 14.9.2.3 SR1.c
  add/numeric-operands:
    gist: Every data item whose value goes into an ADD's sum, before or after TO, must be numeric.
    2002: 14.8.2.2 SR2
    2014: 14.9.2.2 SR2
    2023: 14.9.2.3 SR2
  add/numeric-literals:
    gist: Every literal in an ADD statement must be numeric.
    2002: 14.8.2.2 SR3
    2014: 14.9.2.2 SR3
    2023: 14.9.2.3 SR3
  add/giving-receiver-category:
    gist: A receiver after GIVING in ADD must be numeric or numeric-edited.
    2002: 14.8.2.2 SR4
    2014: 14.9.2.2 SR4
    2023: 14.9.2.3 SR4
  add/corr-abbreviation:
    gist: In an ADD statement, CORR means the same as CORRESPONDING.
    2002: 14.8.2.2 SR5
    2014: 14.9.2.2 SR5
    2023: 14.9.2.3 SR5
  add/corresponding-groups:
    gist: >-
      Both operands of ADD CORRESPONDING must be alphanumeric, national or strongly-typed groups, and neither can be a
      level 66 item.
    2002: 14.8.2.2 SR6
    2014:
      number: 14.9.2.2 SR6
      change: The groups of ADD CORRESPONDING can be variable-length groups.
      feature: variable-length-groups
    2023: 14.9.2.3 SR6
  add/to-receivers:
    gist: >-
      ADD without GIVING first totals the operands before TO, in the order written under standard arithmetic, and then
      adds that total to each receiver.
    2002: 14.8.2.3 GR1
    2014:
      number: 14.9.2.3 GR1
      change: The order of additions is also fixed under standard-binary and standard-decimal arithmetic.
      feature: standard-decimal
    2023:
      number: 14.9.2.4 GR1
      change: >-
        Standard arithmetic is gone, so the order of additions is fixed only under standard-binary and standard-decimal
        arithmetic.
      gist: >-
        ADD without GIVING first totals the operands before TO, in the order written unless arithmetic is native, and
        then adds that total to each receiver.
      feature: standard-decimal
  add/giving:
    gist: >-
      ADD with GIVING totals all the operands before GIVING, in the order written under standard arithmetic, and
      replaces each receiver's value with that total.
    2002: 14.8.2.3 GR2
    2014:
      number: 14.9.2.3 GR2
      change: The order of additions is also fixed under standard-binary and standard-decimal arithmetic.
      feature: standard-decimal
    2023:
      number: 14.9.2.4 GR2
      change: >-
        Standard arithmetic is gone, so the order of additions is fixed only under standard-binary and standard-decimal
        arithmetic.
      gist: >-
        ADD with GIVING totals all the operands before GIVING, in the order written unless arithmetic is native, and
        replaces each receiver's value with that total.
      feature: standard-decimal
  add/corresponding:
    gist: >-
      ADD CORRESPONDING adds each matching item of the first group to its partner in the second and stores the sum
      there.
    2002: 14.8.2.3 GR3
    2014:
      number: 14.9.2.3 GR3
      change: >-
        Each addition of ADD CORRESPONDING is also defined as an expression under standard-binary and standard-decimal
        arithmetic.
      feature: standard-decimal
    2023: 14.9.2.4 GR3
  add/no-digits-lost:
    gist: >-
      Under native arithmetic, ADD keeps every significant digit while it calculates, unless an operand is BINARY-CHAR,
      BINARY-SHORT, BINARY-LONG, BINARY-DOUBLE or floating-point.
    2002: 14.8.2.3 GR4
    2014: 14.9.2.3 GR4
    2023: 14.9.2.4 GR4
  add/pairs-as-separate-statements:
    gist: >-
      ADD CORRESPONDING pairs numeric items that have the same name and qualifiers within the two groups, skipping
      FILLER and items under OCCURS, REDEFINES or RENAMES, and gives the same results as one ADD for each pair.
    2002: 14.8.2.3 GR5
    2014: 14.9.2.3 GR5
    2023: 14.9.2.4 GR5
  add/common-rules:
    gist: >-
      As in any arithmetic statement, ADD truncates a result unless ROUNDED is written, has a size error if a result
      does not fit, and is undefined for overlapping operands or a sender with non-numeric content; CORRESPONDING pairs
      items by name.
    2002: 14.8.2.3 GR6
    2014:
      number: 14.9.2.3 GR6
      change: >-
        ADD is no longer subject to the rule on overlapping operands, so its result is defined when a sender and a
        receiver share storage.
      gist: >-
        As in any arithmetic statement, ADD truncates a result unless ROUNDED is written, has a size error if a result
        does not fit, and is undefined for a sender with non-numeric content; CORRESPONDING pairs items by name, and a
        sender can share storage with a receiver.
    2023: 14.9.2.4 GR6
