rules:
  boolean-expression/operands:
    gist: >-
      A boolean expression is built from boolean items, boolean literals, ZERO and ALL with a boolean literal, with
      boolean operators and parentheses; a single such operand is an expression too.
    2002: 8.8.2 P1
  boolean-expression/start:
    gist: A boolean expression can start only with a boolean item or literal, B-NOT or a left parenthesis.
    2002: 8.8.2 R1
  boolean-expression/end:
    gist: A boolean expression can end only with a boolean item or literal or a right parenthesis.
    2002: 8.8.2 R2
  boolean-expression/balanced-parentheses:
    gist: >-
      Every left parenthesis in a boolean expression needs its own right parenthesis after it, and none may be left
      over.
    2002: 8.8.2 R3
  boolean-expression/one-all-literal:
    gist: At most one operand of a B-AND, B-OR or B-XOR may be the figurative constant ALL with a literal.
    2002: 8.8.2 R4
  boolean-expression/adjacent-symbols:
    gist: >-
      In a boolean expression, operands alternate with binary operators, parentheses cannot be empty, and an operand or
      left parenthesis may have one B-NOT before it but not two.
    2002: 8.8.2 R5
  boolean-expression/evaluation-order:
    gist: >-
      A boolean expression is worked out by parentheses first, then B-NOT, B-AND, B-XOR and B-OR in that order, with
      like operators taken from left to right.
    2002: 8.8.2 R6
  boolean-expression/parentheses:
    gist: >-
      In a boolean expression, a part in parentheses is worked out before what surrounds it, innermost parentheses
      first.
    2002: 8.8.2 R6.a
  boolean-expression/precedence:
    gist: Without parentheses, a boolean expression applies B-NOT first, then B-AND, then B-XOR, and last B-OR.
    2002: 8.8.2 R6.b
  boolean-expression/left-to-right:
    gist: Boolean operators of equal precedence are applied from left to right unless parentheses say otherwise.
    2002: 8.8.2 R6.c
  boolean-expression/position-by-position:
    gist: >-
      B-AND, B-OR and B-XOR combine their operands position by position from the left, whatever their usage, with the
      shorter one padded on the right with zeros.
    2002: 8.8.2 R7
  boolean-expression/result-length:
    gist: Each boolean operation gives a result with as many positions as its longest operand.
    2002: 8.8.2 R8
