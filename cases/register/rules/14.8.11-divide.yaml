rules:
  divide/format:
    gist: >-
      DIVIDE divides INTO receivers, or uses INTO or BY with GIVING and either several quotients or one quotient and a
      REMAINDER, with optional ROUNDED, SIZE ERROR phrases and END-DIVIDE.
    2002: 14.8.11.1 GF
    2014:
      number: 14.9.11.1 GF
      change: ROUNDED in DIVIDE can have a MODE phrase.
      feature: rounded-modes
    2023: 14.9.12.2 GF
  divide/numeric-operands:
    gist: A data item used as dividend or divisor in DIVIDE must be elementary and numeric.
    2002: 14.8.11.2 SR1
    2014: 14.9.11.2 SR1
    2023: 14.9.12.3 SR1
  divide/receiver-category:
    gist: The GIVING and REMAINDER items of DIVIDE must be elementary and either numeric or numeric-edited.
    2002: 14.8.11.2 SR2
    2014: 14.9.11.2 SR2
    2023: 14.9.12.3 SR2
  divide/numeric-literals:
    gist: Every literal in a DIVIDE statement must be numeric.
    2002: 14.8.11.2 SR3
    2014: 14.9.11.2 SR3
    2023: 14.9.12.3 SR3
  divide/composite-of-operands:
    gist: >-
      Under native arithmetic, all operands of DIVIDE but the REMAINDER item count toward the limit of 31 digits (18 in
      COBOL 1985) that operands may span when overlaid on their decimal points.
    2002: 14.8.11.2 SR4
    2014: 14.9.11.2 SR4
    2023: 14.9.12.3 SR4
  divide/quotient:
    gist: >-
      DIVIDE's quotient is the dividend divided by the divisor, and under standard arithmetic is exactly what the
      division operator gives in an expression.
    2002: 14.8.11.3 GR1
    2014:
      number: 14.9.11.3 GR1
      change: DIVIDE's quotient is also defined as an expression under standard-binary and standard-decimal arithmetic.
      feature: standard-decimal
    2023:
      number: 14.9.12.4 GR1
      change: >-
        Standard arithmetic is gone, so the quotient is defined as an expression only under standard-binary and
        standard-decimal arithmetic.
      gist: >-
        DIVIDE's quotient is the dividend divided by the divisor, and unless arithmetic is native is exactly what the
        division operator gives in an expression.
      feature: standard-decimal
  divide/dividend-and-divisor:
    gist: >-
      DIVIDE takes its divisor from before INTO or after BY and its dividend from the other operand, using an item's
      content or a literal's value.
    2002: 14.8.11.3 GR2
    2014: 14.9.11.3 GR2
    2023: 14.9.12.4 GR2
  divide/operand-roles:
    gist: >-
      In DIVIDE with INTO the first operand is the divisor and the second the dividend, and with BY it is the other way
      round.
    2002: 14.8.11.3 GR2.a
    2014: 14.9.11.3 GR2.a
    2023: 14.9.12.4 GR2.a
  divide/item-operand:
    gist: >-
      When DIVIDE's dividend or divisor is an identifier, it is resolved to a data item and that item's content is used.
    2002: 14.8.11.3 GR2.b
    2014: 14.9.11.3 GR2.b
    2023: 14.9.12.4 GR2.b
  divide/literal-operand:
    gist: When DIVIDE's dividend or divisor is a literal, the literal's value is used.
    2002: 14.8.11.3 GR2.c
    2014: 14.9.11.3 GR2.c
    2023: 14.9.12.4 GR2.c
  divide/common-rules:
    gist: >-
      As in any arithmetic statement, DIVIDE truncates a result unless ROUNDED is written, has a size error if a result
      does not fit, and is undefined for overlapping operands or a sender with non-numeric content.
    2002: 14.8.11.3 GR3
    2014:
      number: 14.9.11.3 GR3
      change: >-
        DIVIDE is no longer subject to the rule on overlapping operands, so its result is defined when a sender and a
        receiver share storage.
      gist: >-
        As in any arithmetic statement, DIVIDE truncates a result unless ROUNDED is written, has a size error if a
        result does not fit, and is undefined for a sender with non-numeric content; a sender can share storage with a
        receiver.
    2023: 14.9.12.4 GR3
  divide/into-receivers:
    gist: >-
      DIVIDE without GIVING takes the divisor's value once, then replaces each dividend with its quotient from left to
      right.
    2002: 14.8.11.3 GR4
    2014: 14.9.11.3 GR4
    2023: 14.9.12.4 GR4
  divide/into-divisor-once:
    gist: DIVIDE without GIVING takes the divisor's value once, before any dividend is changed.
    2002: 14.8.11.3 GR4.a
    2014: 14.9.11.3 GR4.a
    2023: 14.9.12.4 GR4.a
  divide/into-dividends-in-turn:
    gist: >-
      DIVIDE without GIVING resolves each dividend only when its turn comes, from left to right, and replaces it with
      its quotient.
    2002: 14.8.11.3 GR4.b
    2014: 14.9.11.3 GR4.b
    2023: 14.9.12.4 GR4.b
  divide/giving:
    gist: >-
      DIVIDE with GIVING and no REMAINDER takes the values of dividend and divisor once, then stores their quotient in
      every receiver.
    2002: 14.8.11.3 GR5
    2014: 14.9.11.3 GR5
    2023: 14.9.12.4 GR5
  divide/giving-operands-once:
    gist: DIVIDE with GIVING takes the values of dividend and divisor once, before any receiver is changed.
    2002: 14.8.11.3 GR5.a
    2014: 14.9.11.3 GR5.a
    2023: 14.9.12.4 GR5.a
  divide/giving-quotient-stored:
    gist: DIVIDE with GIVING forms one quotient and stores it in each receiver from left to right.
    2002: 14.8.11.3 GR5.b
    2014: 14.9.11.3 GR5.b
    2023: 14.9.12.4 GR5.b
  divide/remainder-order:
    gist: >-
      DIVIDE with REMAINDER takes the values of dividend and divisor once, stores the quotient, and then, unless there
      was a size error, works out and stores the remainder.
    2002: 14.8.11.3 GR6
    2014: 14.9.11.3 GR6
    2023: 14.9.12.4 GR6
  divide/remainder-operands-once:
    gist: >-
      DIVIDE with REMAINDER takes the values of dividend and divisor once, before the quotient or remainder is stored.
    2002: 14.8.11.3 GR6.a
    2014: 14.9.11.3 GR6.a
    2023: 14.9.12.4 GR6.a
  divide/quotient-before-remainder:
    gist: DIVIDE with REMAINDER stores the quotient in the GIVING item before it deals with the remainder.
    2002: 14.8.11.3 GR6.b
    2014: 14.9.11.3 GR6.b
    2023: 14.9.12.4 GR6.b
  divide/remainder-stored:
    gist: >-
      Unless the quotient had a size error, DIVIDE resolves the REMAINDER item after storing the quotient, and stores
      there, if it fits, the remainder left by the signed quotient truncated to the GIVING item's digits.
    2002: 14.8.11.3 GR6.c
    2014: 14.9.11.3 GR6.c
    2023: 14.9.12.4 GR6.c
  divide/remainder-value:
    gist: >-
      DIVIDE's remainder is the dividend minus the product of the divisor and the signed quotient, that quotient being
      truncated to the GIVING item's digits and never rounded.
    2002: 14.8.11.3 GR7
    2014:
      number: 14.9.11.3 GR7
      change: DIVIDE's remainder is also defined as an expression under standard-binary and standard-decimal arithmetic.
      feature: standard-decimal
    2023: 14.9.12.4 GR7
