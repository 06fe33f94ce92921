rules:
  compute/format:
    gist: >-
      COMPUTE lists receivers, an equals sign and either an arithmetic expression, with optional ROUNDED and SIZE ERROR
      phrases, or a boolean expression; END-COMPUTE can close either.
    2002: 14.8.7.1 GF
  compute/arithmetic-receiver:
    gist: Each receiver of an arithmetic COMPUTE must be an elementary item that is numeric or numeric-edited.
    2002: 14.8.7.2 SR1
  compute/boolean-receiver:
    gist: Each receiver of a boolean COMPUTE must be an elementary boolean item.
    2002: 14.8.7.2 SR2
  compute/no-lone-all-literal:
    gist: The expression of a boolean COMPUTE must be more than just an ALL literal.
    2002: 14.8.7.2 SR3
  compute/lone-operand-exact:
    gist: >-
      When COMPUTE's expression is one fixed-point literal or item, its exact value is what gets rounded, truncated and
      aligned for the receiver, in any mode of arithmetic.
    2002: 14.8.7.3 GR1
  compute/evaluation:
    gist: COMPUTE works out the value of its arithmetic or boolean expression once, before it stores into any receiver.
    2002: 14.8.7.3 GR2
  compute/boolean-result:
    gist: >-
      The result of a boolean COMPUTE is as long as the longest boolean item in the expression, and is stored in each
      receiver as MOVE would store it.
    2002: 14.8.7.3 GR3
  compute/common-rules:
    gist: >-
      COMPUTE follows the common rules for arithmetic and boolean expressions, arithmetic statements, ROUNDED, size
      errors, overlapping operands and incompatible data.
    2002: 14.8.7.3 GR4
