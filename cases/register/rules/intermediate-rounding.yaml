rules:
  intermediate-rounding/format:
    gist: >-
      The INTERMEDIATE ROUNDING clause consists of those two words, an optional IS, and NEAREST-AWAY-FROM-ZERO,
      NEAREST-EVEN, PROHIBITED or TRUNCATION.
    feature: intermediate-rounding
    2014: 11.9.9.1 GF
    2023: 11.9.11.1 GF
  intermediate-rounding/native:
    gist: >-
      Under native arithmetic, the implementor defines how intermediate values are rounded, whatever INTERMEDIATE
      ROUNDING says.
    feature: intermediate-rounding
    untestable: implementor-defined
    reason: Any rounding conforms.
    2014: 11.9.9.2 GR1
    2023: 11.9.11.2 GR1
  intermediate-rounding/binary:
    gist: >-
      Under standard-binary arithmetic, an inexact intermediate value is rounded to the nearest with ties to even,
      unless INTERMEDIATE ROUNDING says TRUNCATION or PROHIBITED.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR3
    2023: 11.9.11.2 GR2
  intermediate-rounding/binary-default:
    gist: >-
      Under standard-binary arithmetic, intermediate values are rounded in the mode NEAREST-EVEN when there is no
      INTERMEDIATE ROUNDING clause.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR3.a
    2023: 11.9.11.2 GR2.a
  intermediate-rounding/binary-no-nearest-away:
    gist: INTERMEDIATE ROUNDING cannot be NEAREST-AWAY-FROM-ZERO under standard-binary arithmetic.
    feature: intermediate-rounding
    2014:
      number: 11.9.9.2 GR3.b
      slip: A ban on what may be written stands among the general rules.
      reading: It is a syntax rule, so the combination is a violation.
    2023:
      number: 11.9.11.2 GR2.b
      slip: A ban on what may be written stands among the general rules.
      reading: It is a syntax rule, so the combination is a violation.
  intermediate-rounding/binary-nearest-even:
    gist: >-
      Under standard-binary arithmetic with INTERMEDIATE ROUNDING NEAREST-EVEN, an inexact intermediate value goes to
      the nearest one, and to an even last bit on a tie.
    feature: intermediate-rounding
    2014:
      number: 11.9.9.2 GR3.c
      slip: Read literally, the rule rounds every intermediate value to one whose last bit is zero, even an exact one.
      reading: The even last bit decides only a tie, as in IEEE arithmetic.
    2023:
      number: 11.9.11.2 GR2.c
      slip: Read literally, the rule rounds every intermediate value to one whose last bit is zero, even an exact one.
      reading: The even last bit decides only a tie, as in IEEE arithmetic.
  intermediate-rounding/binary-prohibited:
    gist: >-
      Under standard-binary arithmetic with INTERMEDIATE ROUNDING PROHIBITED, an inexact intermediate value raises
      EC-SIZE-TRUNCATION, and the result is undefined.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR3.d
    2023: 11.9.11.2 GR2.d
  intermediate-rounding/binary-truncation:
    gist: >-
      Under standard-binary arithmetic with INTERMEDIATE ROUNDING TRUNCATION, an inexact intermediate value is cut
      toward zero.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR3.e
    2023: 11.9.11.2 GR2.e
  intermediate-rounding/decimal:
    gist: >-
      Under standard-decimal arithmetic, an inexact intermediate value is rounded to the nearest with ties away from
      zero, unless INTERMEDIATE ROUNDING names another mode.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4
    2023: 11.9.11.2 GR3
  intermediate-rounding/decimal-default:
    gist: >-
      Under standard-decimal arithmetic, intermediate values are rounded in the mode NEAREST-AWAY-FROM-ZERO when there
      is no INTERMEDIATE ROUNDING clause.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4.a
    2023: 11.9.11.2 GR3.a
  intermediate-rounding/decimal-nearest-away:
    gist: >-
      Under standard-decimal arithmetic with INTERMEDIATE ROUNDING NEAREST-AWAY-FROM-ZERO, an inexact intermediate value
      goes to the nearest one, and away from zero on a tie.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4.b
    2023: 11.9.11.2 GR3.b
  intermediate-rounding/decimal-nearest-even:
    gist: >-
      Under standard-decimal arithmetic with INTERMEDIATE ROUNDING NEAREST-EVEN, an inexact intermediate value goes to
      the nearest one, and to an even last digit on a tie.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4.c
    2023: 11.9.11.2 GR3.c
  intermediate-rounding/decimal-prohibited:
    gist: >-
      Under standard-decimal arithmetic with INTERMEDIATE ROUNDING PROHIBITED, an inexact intermediate value raises
      EC-SIZE-TRUNCATION, and the result is undefined.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4.d
    2023: 11.9.11.2 GR3.d
  intermediate-rounding/decimal-truncation:
    gist: >-
      Under standard-decimal arithmetic with INTERMEDIATE ROUNDING TRUNCATION, an inexact intermediate value is cut
      toward zero.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR4.e
    2023: 11.9.11.2 GR3.e
  intermediate-rounding/standard:
    gist: >-
      Under standard arithmetic, INTERMEDIATE ROUNDING selects the mode wherever an intermediate value is rounded to 31
      digits, such as before a comparison or before it is stored without ROUNDED.
    feature: intermediate-rounding
    2014: 11.9.9.2 GR2
    2023:
      removed: ARITHMETIC IS STANDARD was removed; STANDARD-DECIMAL takes its place.
