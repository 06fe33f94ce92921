rules:
  compute/format:
    gist: >-
      COMPUTE lists receivers, an equals sign and either an arithmetic expression, with optional ROUNDED and SIZE ERROR
      phrases, or a boolean expression; END-COMPUTE can close either.
    2002: 14.8.7.1 GF
    2014:
      number: 14.9.7.1 GF
      change: ROUNDED in COMPUTE can have a MODE phrase.
      feature: rounded-modes
    2023: 14.9.8.2 GF
  compute/arithmetic-receiver:
    gist: Each receiver of an arithmetic COMPUTE must be an elementary item that is numeric or numeric-edited.
    2002: 14.8.7.2 SR1
    2014: 14.9.7.2 SR1
    2023: 14.9.8.3 SR1
  compute/boolean-receiver:
    gist: Each receiver of a boolean COMPUTE must be an elementary boolean item.
    2002: 14.8.7.2 SR2
    2014: 14.9.7.2 SR2
    2023: 14.9.8.3 SR2
  compute/no-lone-all-literal:
    gist: The expression of a boolean COMPUTE must be more than just an ALL literal.
    2002: 14.8.7.2 SR3
    2014: 14.9.7.2 SR3
    2023: 14.9.8.3 SR3
  compute/lone-operand-exact:
    gist: >-
      When COMPUTE's expression is one fixed-point literal or item, its exact value is what gets rounded, truncated and
      aligned for the receiver, in any mode of arithmetic.
    2002: 14.8.7.3 GR1
    2014:
      number: 14.9.7.3 GR1.a
      change: A lone fixed-point operand of COMPUTE need not keep its exact value under standard-binary arithmetic.
      gist: >-
        When COMPUTE's expression is one fixed-point literal or item, its exact value is what gets rounded, truncated
        and aligned for the receiver, except under standard-binary arithmetic.
      feature: standard-binary
    2023: 14.9.8.4 GR1.a
  compute/evaluation:
    gist: COMPUTE works out the value of its arithmetic or boolean expression once, before it stores into any receiver.
    2002: 14.8.7.3 GR2
    2014: 14.9.7.3 GR1
    2023: 14.9.8.4 GR1
  compute/expression-evaluated:
    gist: >-
      An arithmetic COMPUTE whose expression is more than one fixed-point operand gets its value as any arithmetic
      expression does, with the precision of the mode of arithmetic in effect.
    2014: 14.9.7.3 GR1.b
    2023: 14.9.8.4 GR1.b
  compute/boolean-result:
    gist: >-
      The result of a boolean COMPUTE is as long as the longest boolean item in the expression, and is stored in each
      receiver as MOVE would store it.
    2002: 14.8.7.3 GR3
    2014: 14.9.7.3 GR3
    2023: 14.9.8.4 GR3
  compute/common-rules:
    gist: >-
      COMPUTE evaluates its expression as anywhere else and, as in any arithmetic statement, truncates unless ROUNDED
      is written, has a size error if a result does not fit, and is undefined for overlapping operands or a sender with
      invalid content.
    2002: 14.8.7.3 GR4
    2014:
      number: 14.9.7.3 GR2
      change: >-
        COMPUTE is no longer subject to the rule on overlapping operands, so its result is defined when a sender and a
        receiver share storage.
      gist: >-
        COMPUTE aligns its value in each receiver, truncates it unless ROUNDED is written, and has a size error if it
        does not fit; a sender can share storage with a receiver.
    2023: 14.9.8.4 GR2
