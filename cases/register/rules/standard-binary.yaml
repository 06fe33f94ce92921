rules:
  standard-binary/when-in-effect:
    gist: >-
      ARITHMETIC IS STANDARD-BINARY has expressions, arithmetic statements, SUM clauses and certain numeric and integer
      functions computed in 128-bit IEEE binary floating point.
    feature: standard-binary
    2014: 8.8.1.4 P1
    2023: 8.8.1.4.1 P1
  standard-binary/native-float-operands:
    gist: >-
      Under standard-binary arithmetic, the implementor defines how a FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED operand
      is converted to the IEEE binary128 format of intermediate values.
    feature: standard-binary
    untestable: implementor-defined
    reason: Any conversion conforms.
    2014: 8.8.1.4 P2
    2023: 8.8.1.4.1 P2
  standard-binary/invalid-operation:
    gist: >-
      Under standard-binary arithmetic, an operation that IEEE arithmetic calls invalid for its operands raises
      EC-DATA-INCOMPATIBLE, unless another rule says otherwise.
    feature: standard-binary
    2014: 8.8.1.4 P3
    2023: 8.8.1.4.1 P3
    ambiguity: >-
      Other rules cover every invalid operation that a program can ask for: a zero divisor, an operand that is not finite, and the root of a negative number.
    reading: Those rules prevail, so the reference never sets EC-DATA-INCOMPATIBLE for this one.
  standard-binary/precision-and-range:
    gist: >-
      Under standard-binary arithmetic, intermediate values, results and exceptions are exactly those of the IEEE
      binary128 format, with 113 significant bits, however they are stored.
    feature: standard-binary
    2014: 8.8.1.4.1 P1
    2023: 8.8.1.4.2 P1
  standard-binary/operand-conversion:
    gist: >-
      Under standard-binary arithmetic, every operand of an expression is first converted to the IEEE binary128 format,
      and rounded by the INTERMEDIATE ROUNDING mode if it does not fit exactly.
    feature: standard-binary
    2014: 8.8.1.4.1 R1
    2023: 8.8.1.4.2 R1
  standard-binary/overflow-and-underflow:
    gist: >-
      Under standard-binary arithmetic, an intermediate value that is too large or too near zero for the IEEE binary128
      format is a size error, with EC-SIZE-OVERFLOW or EC-SIZE-UNDERFLOW.
    feature: standard-binary
    2014: 8.8.1.4.1 R2
    2023: 8.8.1.4.2 R2
  standard-binary/rounding:
    gist: Under standard-binary arithmetic, intermediate values are rounded as the INTERMEDIATE ROUNDING clause says.
    feature: standard-binary
    2014: 8.8.1.4.1 R3
    2023: 8.8.1.4.2 R3
  standard-binary/basic-operations:
    gist: >-
      Under standard-binary arithmetic, addition, subtraction, multiplication, division and the unary signs are the IEEE
      operations of those names.
    feature: standard-binary
    2014: 8.8.1.4.2 P1
    2023: 8.8.1.4.3 P1
  standard-binary/zero-exponent:
    gist: Under standard-binary arithmetic, any nonzero value raised to the power zero is exactly 1.
    feature: standard-binary
    2014: 8.8.1.4.3 R1
    2023: 8.8.1.4.4 R1
  standard-binary/positive-exponent:
    gist: >-
      Under standard-binary arithmetic, the powers 1 to 4 of x are computed as x, x * x, (x * x) * x and (x * x) * (x *
      x), and the implementor defines how any other positive power is computed.
    feature: standard-binary
    2014: 8.8.1.4.3 R2
    2023: 8.8.1.4.4 R2
  standard-binary/first-power:
    gist: Under standard-binary arithmetic, a value raised to the power 1 is that value unchanged.
    feature: standard-binary
    2014: 8.8.1.4.3 R2.a
    2023: 8.8.1.4.4 R2.a
  standard-binary/square:
    gist: >-
      Under standard-binary arithmetic, raising a value to the power 2 gives the same result as multiplying it by
      itself.
    feature: standard-binary
    2014: 8.8.1.4.3 R2.b
    2023: 8.8.1.4.4 R2.b
  standard-binary/cube:
    gist: >-
      Under standard-binary arithmetic, raising a value to the power 3 gives the same result as squaring it and then
      multiplying by the value.
    feature: standard-binary
    2014: 8.8.1.4.3 R2.c
    2023: 8.8.1.4.4 R2.c
  standard-binary/fourth-power:
    gist: >-
      Under standard-binary arithmetic, raising a value to the power 4 gives the same result as multiplying its square
      by its square.
    feature: standard-binary
    2014: 8.8.1.4.3 R2.d
    2023: 8.8.1.4.4 R2.d
  standard-binary/other-powers:
    gist: >-
      Under standard-binary arithmetic, the implementor defines the expression, made of IEEE operations on intermediate
      values, that gives a positive power other than 1, 2, 3 or 4.
    feature: standard-binary
    untestable: implementor-defined
    reason: Any such expression conforms.
    2014: 8.8.1.4.3 R2.e
    2023: 8.8.1.4.4 R2.e
  standard-binary/negative-exponent:
    gist: >-
      Under standard-binary arithmetic, a negative power is computed by dividing 1 by the corresponding positive power.
    feature: standard-binary
    2014: 8.8.1.4.3 R3
    2023: 8.8.1.4.4 R3
  standard-binary/zero-to-the-zero:
    gist: Under standard-binary arithmetic, raising zero to the power zero raises EC-SIZE-EXPONENTIATION.
    feature: standard-binary
    2014: 8.8.1.4.3 R4
    2023: 8.8.1.4.4 R4
