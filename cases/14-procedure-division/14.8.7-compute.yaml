cases:
  - id: compute-several-receivers
    title: The expression is evaluated once, for numeric and edited receivers
    rules: [compute/evaluation, compute/arithmetic-receiver]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
      01 EDITED PIC $9.9.
    procedure: |
      COMPUTE N EDITED = ITEM (N) + 1
      DISPLAY N " " EDITED
    expect:
      stdout: |
        3 $3.0

  - id: compute-lone-operand
    title: A lone item or literal has its exact value, under native arithmetic too
    rules: [compute/lone-operand-exact]
    data: |
      01 ITEM PIC 9V9(30) VALUE 1.234567890123456789012345678901.
      01 RESULT PIC 9.9(30).
    procedure: |
      COMPUTE RESULT = ITEM
      DISPLAY "[" RESULT "]"
      COMPUTE RESULT = 9.999999999999999999999999999999
      DISPLAY "[" RESULT "]"
    expect:
      stdout: |
        [1.234567890123456789012345678901]
        [9.999999999999999999999999999999]

  - id: compute-rounded-and-size-error
    title: COMPUTE rounds, and leaves a receiver that is too small unchanged
    rules: [compute/common-rules]
    data: |
      01 NEAR PIC 99.
      01 NARROW PIC 9 VALUE 7.
    procedure: |
      COMPUTE NARROW NEAR ROUNDED = 12 + 0.5
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-COMPUTE
      DISPLAY NEAR " " NARROW
    expect:
      stdout: |
        SIZE ERROR
        13 7

  - id: compute-overlapping-operands
    title: A sender of COMPUTE may share storage with the receiver
    rules: [compute/common-rules]
    since: 2014
    data: |
      01 WHOLE PIC 9(4) VALUE 1234.
      01 REDEFINES WHOLE.
         05 PIC 99.
         05 PART PIC 99.
    procedure: |
      COMPUTE WHOLE = PART * 100 + PART
      DISPLAY WHOLE
    expect:
      stdout: |
        3434

  - id: compute-phrases-in-either-order
    title: The NOT phrase of COMPUTE may come first, and ON is optional
    rules: [compute/format]
    data: |
      01 RESULT PIC 9 VALUE 4.
    procedure: |
      COMPUTE RESULT = RESULT + 6
          NOT SIZE ERROR DISPLAY "NO ERROR"
          SIZE ERROR DISPLAY "SIZE ERROR"
      END-COMPUTE
    expect:
      stdout: |
        SIZE ERROR

  - id: compute-boolean-as-move
    title: A boolean result goes to each receiver as by MOVE
    rules: [compute/boolean-result]
    data: |
      01 GRP.
         05 NARROW PIC 1(2).
         05 PIC X VALUE "/".
         05 WIDE PIC 1(5).
         05 PIC X VALUE "/".
         05 JUST-RIGHT PIC 1(5) JUSTIFIED.
    procedure: |
      COMPUTE NARROW WIDE JUST-RIGHT = B-NOT B"010" END-COMPUTE
      DISPLAY GRP
    expect:
      stdout: |
        10/10100/00101

  - id: compute-equal-word
    title: COMPUTE takes the equal sign, not the word
    rules: [compute/format]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      COMPUTE RESULT EQUAL NUM
    expect:
      violation: { text: COMPUTE RESULT EQUAL NUM, repair: COMPUTE RESULT = NUM }

  - id: compute-boolean-rounded
    title: A boolean receiver cannot be ROUNDED
    rules: [compute/format]
    data: |
      01 FLAGS PIC 11.
    procedure: |
      COMPUTE FLAGS ROUNDED = B"10"
    expect:
      violation: { text: 'COMPUTE FLAGS ROUNDED = B"10"', repair: 'COMPUTE FLAGS = B"10"' }

  - id: compute-boolean-size-error
    title: A boolean COMPUTE has no SIZE ERROR phrase
    rules: [compute/format]
    data: |
      01 FLAGS PIC 11.
    procedure: |
      COMPUTE FLAGS = B"10" ON SIZE ERROR CONTINUE END-COMPUTE
    expect:
      violation: { text: 'COMPUTE FLAGS = B"10" ON SIZE ERROR CONTINUE END-COMPUTE', repair: 'COMPUTE FLAGS = B"10" END-COMPUTE' }

  - id: compute-alphanumeric-receiver
    title: An arithmetic result cannot go to an alphanumeric item
    rules: [compute/arithmetic-receiver]
    data: |
      01 CHARS PIC X VALUE "2".
      01 EDITED PIC Z9 VALUE " 2".
    procedure: |
      COMPUTE CHARS = 1 + 1
    expect:
      violation: { text: COMPUTE CHARS = 1 + 1, repair: COMPUTE EDITED = 1 + 1 }

  - id: compute-group-receiver
    title: An arithmetic result cannot go to a group
    rules: [compute/arithmetic-receiver]
    data: |
      01 GRP.
         05 ITEM PIC 9.
    procedure: |
      COMPUTE GRP = 1 + 1
    expect:
      violation: { text: COMPUTE GRP, repair: COMPUTE ITEM }

  - id: compute-boolean-numeric-receiver
    title: A boolean result cannot go to a numeric item
    rules: [compute/boolean-receiver]
    data: |
      01 RESULT PIC 99 VALUE 4.
      01 FLAGS PIC 11.
      01 MORE PIC 11.
    procedure: |
      COMPUTE FLAGS RESULT = B"10"
    expect:
      violation: { text: 'COMPUTE FLAGS RESULT = B"10"', repair: 'COMPUTE FLAGS MORE = B"10"' }

  - id: compute-boolean-all-literal
    title: An ALL literal cannot be the whole boolean expression
    rules: [compute/no-lone-all-literal]
    data: |
      01 FLAGS PIC 11.
    procedure: |
      COMPUTE FLAGS = ALL B"1"
    expect:
      violation: { text: 'COMPUTE FLAGS = ALL B"1"', repair: 'COMPUTE FLAGS = B"11"' }
