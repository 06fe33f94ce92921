cases:
  - id: multiply-by
    title: Each receiver is multiplied by the first operand
    rules: [multiply/by]
    data: |
      01 NUM PIC 9V9 VALUE 1.5.
      01 ONE PIC 99 VALUE 4.
      01 TWO PIC 99 VALUE 7.
    procedure: |
      MULTIPLY NUM BY ONE TWO
      DISPLAY ONE " " TWO
    expect:
      stdout: |
        06 10

  - id: multiply-multiplier-once
    title: The multiplier is found once, before any receiver changes
    rules: [multiply/by]
    data: |
      01 GRP VALUE "1234".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
      01 RESULT PIC 99 VALUE 3.
    procedure: |
      MULTIPLY ITEM (N) BY N RESULT
      DISPLAY N " " RESULT
    expect:
      stdout: |
        4 06

  - id: multiply-giving
    title: GIVING replaces each receiver, edited or not, and changes no operand
    rules: [multiply/giving, multiply/giving-item-category]
    data: |
      01 NUM PIC 9 VALUE 5.
      01 PLAIN PIC 99 VALUE 50.
      01 EDITED PIC 99.9CR.
    procedure: |
      MULTIPLY -2.5 BY NUM GIVING PLAIN EDITED
      DISPLAY NUM " " PLAIN " " EDITED
    expect:
      stdout: |
        5 12 12.5CR

  - id: multiply-rounded-and-size-error
    title: MULTIPLY rounds, and leaves a receiver that is too small unchanged
    rules: [multiply/common-arithmetic-rules]
    data: |
      01 NEAR PIC 99.
      01 NARROW PIC 9 VALUE 7.
    procedure: |
      MULTIPLY 2.5 BY 5 GIVING NARROW NEAR ROUNDED
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-MULTIPLY
      DISPLAY NEAR " " NARROW
    expect:
      stdout: |
        SIZE ERROR
        13 7

  - id: multiply-phrases-in-either-order
    title: The NOT phrase of MULTIPLY may come first, and ON is optional
    rules: [multiply/format]
    data: |
      01 RESULT PIC 9 VALUE 4.
    procedure: |
      MULTIPLY 3 BY RESULT
          NOT SIZE ERROR DISPLAY "NO ERROR"
          SIZE ERROR DISPLAY "SIZE ERROR"
      END-MULTIPLY
    expect:
      stdout: |
        SIZE ERROR

  - id: multiply-literal-receiver
    title: Without GIVING a literal cannot be the receiver
    rules: [multiply/format]
    data: |
      01 NUM PIC 9 VALUE 2.
    procedure: |
      MULTIPLY NUM BY 5
    expect:
      violation: { text: MULTIPLY NUM BY 5, repair: MULTIPLY 5 BY NUM }

  - id: multiply-alphanumeric-operand
    title: A factor cannot be alphanumeric
    rules: [multiply/factors-are-numeric]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 CHARS PIC X VALUE "2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      MULTIPLY CHARS BY RESULT
    expect:
      violation: { text: MULTIPLY CHARS BY RESULT, repair: MULTIPLY NUM BY RESULT }

  - id: multiply-edited-receiver
    title: Without GIVING a receiver cannot be edited
    rules: [multiply/factors-are-numeric]
    data: |
      01 EDITED PIC Z9 VALUE " 2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      MULTIPLY 2 BY EDITED
    expect:
      violation: { text: MULTIPLY 2 BY EDITED, repair: MULTIPLY 2 BY RESULT }

  - id: multiply-giving-alphanumeric
    title: A GIVING item cannot be alphanumeric
    rules: [multiply/giving-item-category]
    data: |
      01 CHARS PIC X VALUE "2".
      01 EDITED PIC Z9 VALUE " 2".
    procedure: |
      MULTIPLY 2 BY 3 GIVING CHARS
    expect:
      violation: { text: MULTIPLY 2 BY 3 GIVING CHARS, repair: MULTIPLY 2 BY 3 GIVING EDITED }

  - id: multiply-alphanumeric-literal
    title: A literal must be numeric
    rules: [multiply/literals-are-numeric]
    data: |
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      MULTIPLY "2" BY RESULT
    expect:
      violation: { text: 'MULTIPLY "2" BY RESULT', repair: MULTIPLY 2 BY RESULT }

  - id: multiply-composite
    title: The factors and the GIVING items all count in the composite
    rules: [multiply/composite-of-operands, arithmetic-statements/composite-limit]
    data: |
      01 LARGE PIC 9(16) VALUE 2.
      01 SMALL PIC V9(16) VALUE .5.
      01 FITS PIC V9(15) VALUE .5.
    procedure: |
      MULTIPLY SMALL BY 2 GIVING LARGE
    expect:
      violation: { text: MULTIPLY SMALL BY 2 GIVING LARGE, repair: MULTIPLY FITS BY 2 GIVING LARGE }

  - id: multiply-standard-decimal
    title: Under standard-decimal arithmetic, MULTIPLY gives the product that an expression gives
    rules: [multiply/standard-arithmetic]
    since: 2014
    options: ARITHMETIC IS STANDARD-DECIMAL
    data: |
      01 A PIC 9V9(20) VALUE 1.00000000000000000001.
      01 PRODUCT PIC 9V9(30).
      01 EXPECTED PIC 9V9(30).
    procedure: |
      MULTIPLY A BY A GIVING PRODUCT
      COMPUTE EXPECTED = A * A
      IF PRODUCT = EXPECTED DISPLAY "SAME" END-IF
      IF PRODUCT = 1.00000000000000000002 DISPLAY "RIGHT" END-IF
    expect:
      stdout: |
        SAME
        RIGHT

  - id: multiply-overlapping-operands
    title: A sender of MULTIPLY may share storage with the receiver
    rules: [multiply/common-arithmetic-rules]
    since: 2014
    data: |
      01 WHOLE PIC 9(4) VALUE 1203.
      01 REDEFINES WHOLE.
         05 PIC 99.
         05 PART PIC 99.
    procedure: |
      MULTIPLY PART BY WHOLE
      DISPLAY WHOLE
    expect:
      stdout: |
        3609
