rules:
  rounded/truncation-or-rounding:
    gist: >-
      Fraction digits that an arithmetic receiver cannot hold are dropped; with ROUNDED, the magnitude goes up by one in
      the last place if the first dropped digit is 5 or more.
    2002: 14.6.3 P1
  rounded/scaled-receiver:
    gist: >-
      For an arithmetic receiver whose PICTURE ends in P, rounding or truncation happens at the last digit that is
      actually stored.
    2002: 14.6.3 P2
  size-error/checking:
    gist: >-
      Size errors are checked under ON SIZE ERROR or when TURN enables EC-SIZE; the phrase takes precedence over
      declaratives, but does not cover exceptions in resolving operands, such as subscripts.
    2002: 14.6.4 P1
  size-error/exponentiation:
    gist: An exponentiation that breaks the rules for its operands, such as zero to the power zero, is a size error.
    2002: 14.6.4 R1
  size-error/zero-divisor:
    gist: Dividing by zero, in a DIVIDE statement or in an expression, is a size error.
    2002: 14.6.4 R2
  size-error/result-too-large:
    gist: >-
      An arithmetic result whose magnitude, after alignment and any rounding, is more than its receiver can hold is a
      size error.
    2002: 14.6.4 R3
  size-error/intermediate-out-of-range:
    gist: >-
      An intermediate result outside its allowed range is a size error under standard arithmetic, and under native
      arithmetic if the implementor checks that range.
    2002: 14.6.4 R4
  size-error/other-size-exceptions:
    gist: >-
      Any situation for which the rules of a statement or expression set an EC-SIZE exception also counts as a size
      error.
    untestable: definition
    reason: It only points to the rules that set one.
    2002: 14.6.4 R5
  size-error/with-phrase:
    gist: >-
      With ON SIZE ERROR, an error in the calculation changes no receiver, and a result too large leaves just that
      receiver unchanged; the phrase runs after the other results are stored.
    2002: 14.6.4 P2
  size-error/without-phrase:
    gist: >-
      Without ON SIZE ERROR, a size error sets the fatal EC-SIZE-EXPONENTIATION, EC-SIZE-ZERO-DIVIDE,
      EC-SIZE-TRUNCATION, EC-SIZE-OVERFLOW or EC-SIZE-UNDERFLOW according to its cause, and NOT ON SIZE ERROR is
      skipped.
    2002: 14.6.4 P3
  size-error/not-phrase:
    gist: >-
      An arithmetic statement that meets no size error skips ON SIZE ERROR and runs its NOT ON SIZE ERROR phrase, if it
      has one.
    2002: 14.6.4 P4
  corresponding/same-name-and-qualifiers:
    gist: >-
      CORRESPONDING pairs two items only if neither is FILLER and they have the same name and the same qualifiers below
      the two groups named.
    ambiguity: R5 shuts out what lies under OCCURS or REDEFINES, but no rule speaks of what lies under FILLER.
    reading: FILLER is no qualifier, so a named item under it can correspond. The case allows either result.
    2002: 14.6.5 R1
  corresponding/move-pairs:
    gist: MOVE CORRESPONDING pairs two items only if at least one is elementary and a MOVE between them is valid.
    2002: 14.6.5 R2
  corresponding/arithmetic-pairs:
    gist: ADD and SUBTRACT CORRESPONDING pair two items only if both are numeric.
    2002: 14.6.5 R3
  corresponding/excluded-items:
    gist: >-
      CORRESPONDING skips items that have OCCURS, REDEFINES or RENAMES, as well as index data items, object references
      and pointers.
    2002: 14.6.5 R4
  corresponding/excluded-groups:
    gist: >-
      CORRESPONDING skips everything inside a group that has OCCURS or REDEFINES and lies within either of the two
      groups named.
    2002: 14.6.5 R5
  corresponding/unique-names:
    gist: CORRESPONDING pairs an item only if its name is unique once the implied qualifiers are added.
    2002: 14.6.5 R6
  corresponding/order-of-pairs:
    gist: >-
      A CORRESPONDING statement resolves all its operands once at the start, then handles the pairs in the order of the
      items in the sending group.
    2002: 14.6.5 P1
  corresponding/size-error-phrase-after-all:
    gist: >-
      If any pair of ADD or SUBTRACT CORRESPONDING has a size error, ON SIZE ERROR runs once, after all pairs are done,
      and the NOT phrase is skipped.
    2002: 14.6.5 P2
  corresponding/size-exception-after-all:
    gist: >-
      In ADD or SUBTRACT CORRESPONDING without ON SIZE ERROR, all pairs are done first, and then the EC-SIZE exception
      of the last failing pair is set.
    2002: 14.6.5 P3
  corresponding/incompatible-data-after-all:
    gist: >-
      If any pair of a CORRESPONDING statement has invalid data, EC-DATA-INCOMPATIBLE is set only after all pairs are
      done.
    2002: 14.6.5 P4
  arithmetic-statements/operand-conversion:
    gist: >-
      The operands of ADD, COMPUTE, DIVIDE, MULTIPLY and SUBTRACT can differ in description, and are converted and
      aligned on their decimal points automatically.
    2002: 14.6.6 R1
  arithmetic-statements/composite-of-operands:
    gist: >-
      Under native arithmetic, the operands of ADD, DIVIDE, MULTIPLY or SUBTRACT, overlaid on their decimal points, must
      span at most 31 digits (18 in COBOL 1985), not counting intrinsic functions and usages without a PICTURE.
    2002: 14.6.6 R2
  arithmetic-statements/composite-limit:
    gist: >-
      Under native arithmetic, when ADD, DIVIDE, MULTIPLY or SUBTRACT uses only literals and items with a PICTURE, these
      must span at most 31 digits when overlaid on their decimal points.
    2002: 14.6.6 R2.a
  arithmetic-statements/composite-exclusions:
    gist: >-
      Under native arithmetic, intrinsic functions and BINARY-CHAR to BINARY-DOUBLE or floating-point items are left out
      of the composite of operands, and the remaining operands must span at most 31 digits.
    2002: 14.6.6 R2.b
  arithmetic-statements/standard-arithmetic:
    gist: >-
      Under standard arithmetic, an arithmetic statement is evaluated as an expression and its result stored as by MOVE,
      and ROUNDED affects only that final store.
    2002: 14.6.6 R3
  arithmetic-statements/order-of-evaluation:
    gist: >-
      An arithmetic statement first works out one intermediate result, then stores it in, or combines it with, each
      receiver from left to right.
    2002: 14.6.6 R4
  arithmetic-statements/initial-evaluation:
    gist: >-
      An arithmetic statement resolves its senders and works out its intermediate result once, at the start, and a size
      error at that stage changes no receiver.
    2002: 14.6.6 R4.a
  arithmetic-statements/receivers-left-to-right:
    gist: >-
      An arithmetic statement resolves and updates its receivers one at a time from left to right, and a size error in
      one leaves only that receiver unchanged.
    2002: 14.6.6 R4.b
