rules:
  subtract/format:
    gist: >-
      SUBTRACT takes operands FROM receivers, or FROM one operand with GIVING receivers, or CORRESPONDING items of one
      group from another; ROUNDED, the SIZE ERROR phrases and END-SUBTRACT are optional.
    2002: 14.8.40.1 GF
  subtract/composite-of-operands:
    gist: >-
      Under native arithmetic, the composite of operands of SUBTRACT, whose size is limited, covers all operands but
      GIVING items, or each CORRESPONDING pair by itself.
    2002: 14.8.40.2 SR1
  subtract/composite-without-giving:
    gist: >-
      Under native arithmetic, every operand of a SUBTRACT without GIVING or CORRESPONDING counts toward the composite
      of operands.
    2002: 14.8.40.2 SR1.a
  subtract/composite-with-giving:
    gist: >-
      Under native arithmetic, the composite of operands of SUBTRACT with GIVING covers only the operands before GIVING.
    2002: 14.8.40.2 SR1.b
  subtract/composite-with-corresponding:
    gist: Under native arithmetic, SUBTRACT CORRESPONDING has a separate composite of operands for each pair of items.
    2002: 14.8.40.2 SR1.c
  subtract/operands-are-numeric:
    gist: Items that SUBTRACT takes away, or takes away from, must be numeric.
    2002: 14.8.40.2 SR2
  subtract/literals-are-numeric:
    gist: A literal used as an operand of SUBTRACT must be numeric.
    2002: 14.8.40.2 SR3
  subtract/giving-item-category:
    gist: A GIVING item of SUBTRACT must be numeric or numeric-edited.
    2002: 14.8.40.2 SR4
  subtract/corr-means-corresponding:
    gist: In SUBTRACT, CORR means the same as CORRESPONDING.
    2002: 14.8.40.2 SR5
  subtract/corresponding-takes-groups:
    gist: >-
      Both operands of SUBTRACT CORRESPONDING must be alphanumeric, national or strongly-typed groups, and neither may
      be a level-66 item.
    2002: 14.8.40.2 SR6
  subtract/from:
    gist: >-
      SUBTRACT without GIVING first adds up the operands before FROM, in written order under standard arithmetic, and
      then reduces each item after FROM by that sum.
    2002: 14.8.40.3 GR1
  subtract/giving:
    gist: >-
      SUBTRACT with GIVING takes the sum of the operands before FROM away from the operand after it, and stores the
      difference in every GIVING item.
    2002: 14.8.40.3 GR2
  subtract/corresponding:
    gist: SUBTRACT CORRESPONDING reduces each paired item of the second group by the value of its partner in the first.
    ambiguity: For standard arithmetic the rule's expression has the operands the other way round.
    reading: That is a slip, as the rule's first sentence and GR5 show. No case depends on it.
    2002: 14.8.40.3 GR3
  subtract/no-digits-lost:
    gist: >-
      Under native arithmetic, SUBTRACT loses no significant digit while computing, unless an operand is BINARY-CHAR,
      -SHORT, -LONG or -DOUBLE, or FLOAT-SHORT, -LONG or -EXTENDED.
    2002: 14.8.40.3 GR4
  subtract/corresponding-pairs-separate:
    gist: >-
      SUBTRACT CORRESPONDING pairs items by the common CORRESPONDING rules, and gives the results of a separate SUBTRACT
      for each pair.
    2002: 14.8.40.3 GR5
  subtract/common-arithmetic-rules:
    gist: >-
      SUBTRACT follows the rules that arithmetic statements share on rounding, size errors, CORRESPONDING, multiple
      receivers, incompatible data and overlapping operands.
    2002: 14.8.40.3 GR6
