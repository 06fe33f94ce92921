rules:
  subtract/format:
    gist: >-
      SUBTRACT takes operands FROM receivers, or FROM one operand with GIVING receivers, or CORRESPONDING items of one
      group from another; ROUNDED, the SIZE ERROR phrases and END-SUBTRACT are optional.
    2002: 14.8.40.1 GF
    2014:
      number: 14.9.40.1 GF
      change: ROUNDED in SUBTRACT may name a mode.
      feature: rounded-modes
    2023: 14.9.44.2 GF
  subtract/composite-of-operands:
    gist: >-
      Under native arithmetic, the limit of 31 digits (18 in COBOL 1985) that SUBTRACT's operands may span when
      overlaid on their decimal points covers all but GIVING items, and with CORRESPONDING applies to each pair
      separately.
    2002: 14.8.40.2 SR1
    2014: 14.9.40.2 SR1
    2023: 14.9.44.3 SR1
  subtract/composite-without-giving:
    gist: >-
      Under native arithmetic, every operand of a SUBTRACT without GIVING or CORRESPONDING counts toward the limit of
      31 digits (18 in COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.40.2 SR1.a
    2014: 14.9.40.2 SR1.a
    2023: 14.9.44.3 SR1.a
  subtract/composite-with-giving:
    gist: >-
      Under native arithmetic, only the operands before GIVING count toward the limit of 31 digits (18 in COBOL 1985)
      that a SUBTRACT's operands may span when overlaid on their decimal points.
    2002: 14.8.40.2 SR1.b
    2014: 14.9.40.2 SR1.b
    2023: 14.9.44.3 SR1.b
  subtract/composite-with-corresponding:
    gist: >-
      Under native arithmetic, SUBTRACT CORRESPONDING applies to each pair of items separately the limit of 31 digits
      (18 in COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.40.2 SR1.c
    2014: 14.9.40.2 SR1.c
    2023: 14.9.44.3 SR1.c
  subtract/operands-are-numeric:
    gist: Items that SUBTRACT takes away, or takes away from, must be numeric.
    2002: 14.8.40.2 SR2
    2014: 14.9.40.2 SR2
    2023: 14.9.44.3 SR2
  subtract/literals-are-numeric:
    gist: A literal used as an operand of SUBTRACT must be numeric.
    2002: 14.8.40.2 SR3
    2014: 14.9.40.2 SR3
    2023: 14.9.44.3 SR3
  subtract/giving-item-category:
    gist: A GIVING item of SUBTRACT must be numeric or numeric-edited.
    2002: 14.8.40.2 SR4
    2014: 14.9.40.2 SR4
    2023: 14.9.44.3 SR4
  subtract/corr-means-corresponding:
    gist: In SUBTRACT, CORR means the same as CORRESPONDING.
    2002: 14.8.40.2 SR5
    2014: 14.9.40.2 SR5
    2023: 14.9.44.3 SR5
  subtract/corresponding-takes-groups:
    gist: >-
      Both operands of SUBTRACT CORRESPONDING must be alphanumeric, national or strongly-typed groups, and neither may
      be a level-66 item.
    2002: 14.8.40.2 SR6
    2014:
      number: 14.9.40.2 SR6
      change: SUBTRACT CORRESPONDING also takes variable-length groups.
      gist: >-
        Both operands of SUBTRACT CORRESPONDING must be alphanumeric, national, variable-length or strongly-typed
        groups, and neither may be a level-66 item.
      feature: variable-length-groups
    2023: 14.9.44.3 SR6
  subtract/from:
    gist: >-
      SUBTRACT without GIVING first adds up the operands before FROM, in written order under standard arithmetic, and
      then reduces each item after FROM by that sum.
    2002: 14.8.40.3 GR1
    2014:
      number: 14.9.40.3 GR1
      change: SUBTRACT also adds its operands in written order under standard-decimal and standard-binary arithmetic.
      gist: >-
        SUBTRACT without GIVING first adds up the operands before FROM, in written order unless the arithmetic is
        native, and then reduces each item after FROM by that sum.
      feature: standard-decimal
    2023:
      number: 14.9.44.4 GR1
      change: What the rule said of SUBTRACT under standard arithmetic went with that mode.
  subtract/giving:
    gist: >-
      SUBTRACT with GIVING takes the sum of the operands before FROM away from the operand after it, and stores the
      difference in every GIVING item.
    2002: 14.8.40.3 GR2
    2014:
      number: 14.9.40.3 GR2
      change: >-
        SUBTRACT with GIVING equals an arithmetic expression under standard-decimal and standard-binary arithmetic too.
      feature: standard-decimal
    2023:
      number: 14.9.44.4 GR2
      change: What the rule said of SUBTRACT with GIVING under standard arithmetic went with that mode.
  subtract/corresponding:
    gist: SUBTRACT CORRESPONDING reduces each paired item of the second group by the value of its partner in the first.
    ambiguity: For standard arithmetic the rule's expression has the operands the other way round.
    reading: >-
      The expression is a slip: the first group's item is taken from the second's, as the rule's first sentence says. No
      case depends on it.
    2002: 14.8.40.3 GR3
    2014:
      number: 14.9.40.3 GR3
      change: >-
        SUBTRACT CORRESPONDING equals an arithmetic expression under standard-decimal and standard-binary arithmetic
        too.
      feature: standard-decimal
      slip: As in 2002, the equivalent expression takes the receiver away from the sender.
      reading: The sender is taken from the receiver, as the rule's first sentence says.
    2023:
      number: 14.9.44.4 GR3
      change: What the rule said of SUBTRACT CORRESPONDING under standard arithmetic went with that mode.
      slip: As in 2002, the equivalent expression takes the receiver away from the sender.
      reading: The sender is taken from the receiver, as the rule's first sentence says.
  subtract/no-digits-lost:
    gist: >-
      Under native arithmetic, SUBTRACT loses no significant digit while computing, unless an operand is BINARY-CHAR,
      -SHORT, -LONG or -DOUBLE, or FLOAT-SHORT, -LONG or -EXTENDED.
    2002: 14.8.40.3 GR4
    2014: 14.9.40.3 GR4
    2023: 14.9.44.4 GR4
  subtract/corresponding-pairs-separate:
    gist: >-
      SUBTRACT CORRESPONDING pairs numeric items that have the same name and qualifiers within the two groups, skipping
      FILLER and items under OCCURS, REDEFINES or RENAMES, and gives the results of a separate SUBTRACT for each pair.
    2002: 14.8.40.3 GR5
    2014: 14.9.40.3 GR5
    2023: 14.9.44.4 GR5
  subtract/common-arithmetic-rules:
    gist: >-
      As in any arithmetic statement, SUBTRACT fills its receivers from left to right, truncates unless ROUNDED is
      written, has a size error if a result does not fit, and is undefined for overlapping operands or a sender with
      non-numeric content; CORRESPONDING pairs items by name.
    2002: 14.8.40.3 GR6
    2014:
      number: 14.9.40.3 GR6
      change: >-
        SUBTRACT no longer refers to the rule that makes overlapping operands undefined, as the common rules for
        arithmetic give a result.
      gist: >-
        As in any arithmetic statement, SUBTRACT fills its receivers from left to right, truncates unless ROUNDED is
        written, has a size error if a result does not fit, and is undefined for a sender with non-numeric content;
        CORRESPONDING pairs items by name.
    2023: 14.9.44.4 GR6
