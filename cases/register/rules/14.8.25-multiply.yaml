rules:
  multiply/format:
    gist: >-
      MULTIPLY has one factor and then either BY with receivers, or BY with a second factor and GIVING receivers;
      ROUNDED, the SIZE ERROR phrases and END-MULTIPLY are optional.
    2002: 14.8.25.1 GF
  multiply/factors-are-numeric:
    gist: Items that MULTIPLY uses as factors, before or after BY, must be numeric.
    2002: 14.8.25.2 SR1
  multiply/giving-item-category:
    gist: A GIVING item of MULTIPLY must be numeric or numeric-edited.
    2002: 14.8.25.2 SR2
  multiply/literals-are-numeric:
    gist: A literal used as a factor in MULTIPLY must be numeric.
    2002: 14.8.25.2 SR3
  multiply/composite-of-operands:
    gist: >-
      Under native arithmetic, every operand of MULTIPLY, GIVING items included, counts toward the composite of
      operands, whose size is limited.
    2002: 14.8.25.2 SR4
  multiply/by:
    gist: >-
      Under native arithmetic, MULTIPLY without GIVING takes the first operand's value once, and replaces each item
      after BY with its product by that value.
    2002: 14.8.25.3 GR1
  multiply/giving:
    gist: >-
      Under native arithmetic, MULTIPLY with GIVING forms the product of its two factors once and stores it in every
      GIVING item.
    2002: 14.8.25.3 GR2
  multiply/standard-arithmetic:
    gist: >-
      Under standard arithmetic, MULTIPLY gives the same product as an arithmetic expression that multiplies the first
      factor by the second.
    2002: 14.8.25.3 GR3
  multiply/common-arithmetic-rules:
    gist: >-
      MULTIPLY follows the rules that all arithmetic statements share on rounding, size errors, multiple receivers,
      incompatible data and overlapping operands.
    2002: 14.8.25.3 GR4
