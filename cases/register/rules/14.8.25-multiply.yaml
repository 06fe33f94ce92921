rules:
  multiply/format:
    gist: >-
      MULTIPLY has one factor and then either BY with receivers, or BY with a second factor and GIVING receivers;
      ROUNDED, the SIZE ERROR phrases and END-MULTIPLY are optional.
    2002: 14.8.25.1 GF
    2014:
      number: 14.9.25.1 GF
      change: ROUNDED in MULTIPLY may name a mode.
      feature: rounded-modes
    2023: 14.9.26.2 GF
  multiply/factors-are-numeric:
    gist: Items that MULTIPLY uses as factors, before or after BY, must be numeric.
    2002: 14.8.25.2 SR1
    2014: 14.9.25.2 SR1
    2023: 14.9.26.3 SR1
  multiply/giving-item-category:
    gist: A GIVING item of MULTIPLY must be numeric or numeric-edited.
    2002: 14.8.25.2 SR2
    2014: 14.9.25.2 SR2
    2023: 14.9.26.3 SR2
  multiply/literals-are-numeric:
    gist: A literal used as a factor in MULTIPLY must be numeric.
    2002: 14.8.25.2 SR3
    2014: 14.9.25.2 SR3
    2023: 14.9.26.3 SR3
  multiply/composite-of-operands:
    gist: >-
      Under native arithmetic, every operand of MULTIPLY, GIVING items included, counts toward the limit of 31 digits
      (18 in COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.25.2 SR4
    2014: 14.9.25.2 SR4
    2023: 14.9.26.3 SR4
  multiply/by:
    gist: >-
      Under native arithmetic, MULTIPLY without GIVING takes the first operand's value once, and replaces each item
      after BY with its product by that value.
    2002: 14.8.25.3 GR1
    2014: 14.9.25.3 GR1
    2023: 14.9.26.4 GR1
  multiply/giving:
    gist: >-
      Under native arithmetic, MULTIPLY with GIVING forms the product of its two factors once and stores it in every
      GIVING item.
    2002: 14.8.25.3 GR2
    2014: 14.9.25.3 GR2
    2023: 14.9.26.4 GR2
  multiply/standard-arithmetic:
    gist: >-
      Under standard arithmetic, MULTIPLY gives the same product as an arithmetic expression that multiplies the first
      factor by the second.
    2002: 14.8.25.3 GR3
    2014:
      number: 14.9.25.3 GR3
      change: The rule for MULTIPLY also covers standard-decimal and standard-binary arithmetic.
      gist: >-
        Under standard, standard-decimal or standard-binary arithmetic, MULTIPLY gives the same product as an arithmetic
        expression that multiplies the first factor by the second.
      feature: standard-decimal
    2023:
      number: 14.9.26.4 GR3
      change: >-
        Standard arithmetic is gone, so the rule for MULTIPLY covers only standard-decimal and standard-binary
        arithmetic.
      gist: >-
        Under standard-decimal or standard-binary arithmetic, MULTIPLY gives the same product as an arithmetic
        expression that multiplies the first factor by the second.
      feature: standard-decimal
  multiply/common-arithmetic-rules:
    gist: >-
      As in any arithmetic statement, MULTIPLY fills its receivers from left to right, truncates unless ROUNDED is
      written, has a size error if a result does not fit, and is undefined for overlapping operands or a sender with
      non-numeric content.
    2002: 14.8.25.3 GR4
    2014:
      number: 14.9.25.3 GR4
      change: >-
        MULTIPLY no longer refers to the rule that makes overlapping operands undefined, as the common rules for
        arithmetic give a result.
      gist: >-
        As in any arithmetic statement, MULTIPLY fills its receivers from left to right, truncates unless ROUNDED is
        written, has a size error if a result does not fit, and is undefined for a sender with non-numeric content.
    2023: 14.9.26.4 GR4
