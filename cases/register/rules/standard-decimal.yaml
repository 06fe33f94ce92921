rules:
  standard-decimal/when-in-effect:
    gist: >-
      ARITHMETIC IS STANDARD-DECIMAL has expressions, arithmetic statements, SUM clauses and certain numeric and
      integer functions computed in 128-bit IEEE decimal floating point.
    feature: standard-decimal
    2014: 8.8.1.5 P1
    2023: 8.8.1.5.1 P1
  standard-decimal/native-float-operands:
    gist: >-
      Under standard-decimal arithmetic, the implementor defines how a FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED
      operand is converted to the IEEE decimal128 format of intermediate values.
    feature: standard-decimal
    untestable: implementor-defined
    reason: Any conversion conforms.
    2014: 8.8.1.5 P2
    2023: 8.8.1.5.1 P2
  standard-decimal/invalid-operation:
    gist: >-
      Under standard-decimal arithmetic, an operation that IEEE arithmetic calls invalid for its operands raises
      EC-DATA-INCOMPATIBLE, unless another rule says otherwise.
    feature: standard-decimal
    2014: 8.8.1.5 P3
    2023: 8.8.1.5.1 P3
    ambiguity: >-
      Other rules cover every invalid operation that a program can ask for: a zero divisor, an operand that is not finite, and the root of a negative number.
    reading: Those rules prevail, so the reference never sets EC-DATA-INCOMPATIBLE for this one.
  standard-decimal/precision-and-range:
    gist: >-
      Under standard-decimal arithmetic, intermediate values, results and exceptions are exactly those of the IEEE
      decimal128 format, with 34 significant digits, however they are stored.
    feature: standard-decimal
    2014: 8.8.1.5.1 P1
    2023: 8.8.1.5.2 P1
  standard-decimal/operand-conversion:
    gist: >-
      Under standard-decimal arithmetic, every operand of an expression is first converted to the IEEE decimal128
      format, and rounded by the INTERMEDIATE ROUNDING mode if it does not fit exactly.
    feature: standard-decimal
    2014: 8.8.1.5.1 R1
    2023: 8.8.1.5.2 R1
  standard-decimal/overflow-and-underflow:
    gist: >-
      Under standard-decimal arithmetic, an intermediate value that is too large or too near zero for the IEEE
      decimal128 format is a size error, with EC-SIZE-OVERFLOW or EC-SIZE-UNDERFLOW.
    feature: standard-decimal
    2014: 8.8.1.5.1 R2
    2023: 8.8.1.5.2 R2
  standard-decimal/rounding:
    gist: Under standard-decimal arithmetic, intermediate values are rounded as the INTERMEDIATE ROUNDING clause says.
    feature: standard-decimal
    2014: 8.8.1.5.1 R3
    2023: 8.8.1.5.2 R3
  standard-decimal/basic-operations:
    gist: >-
      Under standard-decimal arithmetic, addition, subtraction, multiplication, division and the unary signs are the
      IEEE operations of those names.
    feature: standard-decimal
    2014: 8.8.1.5.2 P1
    2023: 8.8.1.5.3 P1
  standard-decimal/zero-exponent:
    gist: Under standard-decimal arithmetic, any nonzero value raised to the power zero is exactly 1.
    feature: standard-decimal
    2014: 8.8.1.5.3 R1
    2023: 8.8.1.5.4 R1
  standard-decimal/positive-exponent:
    gist: >-
      Under standard-decimal arithmetic, the powers 1 to 4 of x are computed as x, x * x, (x * x) * x and (x * x) * (x
      * x), and the implementor defines how any other positive power is computed.
    feature: standard-decimal
    2014: 8.8.1.5.3 R2
    2023: 8.8.1.5.4 R2
  standard-decimal/first-power:
    gist: Under standard-decimal arithmetic, a value raised to the power 1 is that value unchanged.
    feature: standard-decimal
    2014: 8.8.1.5.3 R2.a
    2023: 8.8.1.5.4 R2.a
  standard-decimal/square:
    gist: >-
      Under standard-decimal arithmetic, raising a value to the power 2 gives the same result as multiplying it by
      itself.
    feature: standard-decimal
    2014: 8.8.1.5.3 R2.b
    2023: 8.8.1.5.4 R2.b
  standard-decimal/cube:
    gist: >-
      Under standard-decimal arithmetic, raising a value to the power 3 gives the same result as squaring it and then
      multiplying by the value.
    feature: standard-decimal
    2014: 8.8.1.5.3 R2.c
    2023: 8.8.1.5.4 R2.c
  standard-decimal/fourth-power:
    gist: >-
      Under standard-decimal arithmetic, raising a value to the power 4 gives the same result as multiplying its square
      by its square.
    feature: standard-decimal
    2014: 8.8.1.5.3 R2.d
    2023: 8.8.1.5.4 R2.d
  standard-decimal/other-powers:
    gist: >-
      Under standard-decimal arithmetic, the implementor defines the expression, made of IEEE operations on intermediate
      values, that gives a positive power other than 1, 2, 3 or 4.
    feature: standard-decimal
    untestable: implementor-defined
    reason: Any such expression conforms.
    2014: 8.8.1.5.3 R2.e
    2023: 8.8.1.5.4 R2.e
  standard-decimal/negative-exponent:
    gist: >-
      Under standard-decimal arithmetic, a negative power is computed by dividing 1 by the corresponding positive power.
    feature: standard-decimal
    2014: 8.8.1.5.3 R3
    2023: 8.8.1.5.4 R3
  standard-decimal/zero-to-the-zero:
    gist: Under standard-decimal arithmetic, raising zero to the power zero raises EC-SIZE-EXPONENTIATION.
    feature: standard-decimal
    2014: 8.8.1.5.3 R4
    2023: 8.8.1.5.4 R4
