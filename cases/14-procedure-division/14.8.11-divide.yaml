cases:
  - id: divide-into
    title: Each receiver is divided by the first operand
    rules: [divide/quotient, divide/into-dividends-in-turn]
    data: |
      01 ONE PIC 99 VALUE 12.
      01 TWO PIC 99 VALUE 30.
    procedure: |
      DIVIDE 4 INTO ONE TWO
      DISPLAY ONE " " TWO
    expect:
      stdout: |
        03 07

  - id: divide-into-and-by
    title: The divisor comes before INTO and after BY, be it an item or a literal
    rules: [divide/operand-roles, divide/item-operand, divide/literal-operand]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 RESULT PIC 9.99.
    procedure: |
      DIVIDE NUM INTO 8 GIVING RESULT
      DISPLAY RESULT
      DIVIDE NUM BY 8 GIVING RESULT
      DISPLAY RESULT
    expect:
      stdout: |
        4.00
        0.25

  - id: divide-divisor-once
    title: The divisor is found once, before any dividend changes
    rules: [divide/into-divisor-once]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
      01 RESULT PIC 9 VALUE 8.
    procedure: |
      DIVIDE ITEM (N) INTO N RESULT
      DISPLAY N RESULT
    expect:
      stdout: |
        14

  - id: divide-dividends-in-turn
    title: Each dividend is identified when its turn comes
    rules: [divide/into-dividends-in-turn]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
    procedure: |
      DIVIDE 2 INTO N ITEM (N)
      DISPLAY GRP
    expect:
      stdout: |
        2268

  - id: divide-giving
    title: The operands are found once, and the quotient goes to each receiver
    rules: [divide/giving-operands-once, divide/giving-quotient-stored, divide/receiver-category]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
      01 EDITED PIC $9.9.
    procedure: |
      DIVIDE 7 BY ITEM (N) GIVING N EDITED
      DISPLAY N " " EDITED
    expect:
      stdout: |
        3 $3.5

  - id: divide-remainder
    title: The remainder is the dividend less the quotient times the divisor
    rules: [divide/quotient-before-remainder, divide/remainder-value]
    data: |
      01 QUOTIENT PIC 9 VALUE 7.
      01 REST PIC 9 VALUE 8.
    procedure: |
      DIVIDE 5 INTO 17 GIVING QUOTIENT REMAINDER REST
      DISPLAY QUOTIENT REST
      DIVIDE 19 BY 4 GIVING QUOTIENT REMAINDER REST
      DISPLAY QUOTIENT REST
    expect:
      stdout: |
        32
        43

  - id: divide-remainder-of-fraction
    title: The remainder follows the decimal places of the quotient, edited or not
    rules: [divide/remainder-stored, divide/remainder-value]
    data: |
      01 QUOTIENT PIC 9.9.
      01 REST PIC 9.99.
    procedure: |
      DIVIDE 10 BY 3 GIVING QUOTIENT REMAINDER REST
      DISPLAY QUOTIENT " " REST
    expect:
      stdout: |
        3.3 0.10

  - id: divide-remainder-ignores-rounding
    title: The remainder comes from the truncated quotient, though the stored one is rounded
    rules: [divide/remainder-stored]
    data: |
      01 QUOTIENT PIC 9 VALUE 7.
      01 REST PIC 9 VALUE 8.
    procedure: |
      DIVIDE 19 BY 4 GIVING QUOTIENT ROUNDED REMAINDER REST
      DISPLAY QUOTIENT REST
    expect:
      stdout: |
        53

  - id: divide-remainder-signed-quotient
    title: The remainder comes from a signed quotient, though the stored one is unsigned
    rules: [divide/remainder-stored]
    data: |
      01 QUOTIENT PIC 9.
      01 REST PIC +99.
    procedure: |
      DIVIDE -17 BY 5 GIVING QUOTIENT REMAINDER REST
      DISPLAY QUOTIENT REST
      DIVIDE 17 BY -5 GIVING QUOTIENT REMAINDER REST
      DISPLAY QUOTIENT REST
    expect:
      stdout: |
        3-02
        3+02

  - id: divide-remainder-operands-once
    title: The remainder uses the operands as they were at the start
    rules: [divide/remainder-operands-once]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
      01 REST PIC 9.
    procedure: |
      DIVIDE 7 BY ITEM (N) GIVING N REMAINDER REST
      DISPLAY N REST
    expect:
      stdout: |
        31

  - id: divide-remainder-identified-last
    title: The remainder item is identified after the quotient is stored
    rules: [divide/remainder-stored]
    data: |
      01 GRP VALUE "4268".
         05 ITEM PIC 9 OCCURS 4.
      01 N PIC 9 VALUE 2.
    procedure: |
      DIVIDE 7 BY 2 GIVING N REMAINDER ITEM (N)
      DISPLAY GRP
    expect:
      stdout: |
        4218

  - id: divide-quotient-size-error
    title: A size error in the quotient leaves the remainder unchanged too
    rules: [divide/remainder-stored]
    data: |
      01 QUOTIENT PIC 9 VALUE 7.
      01 REST PIC 9 VALUE 8.
    procedure: |
      DIVIDE 101 BY 2 GIVING QUOTIENT REMAINDER REST
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-DIVIDE
      DISPLAY QUOTIENT REST
    expect:
      stdout: |
        SIZE ERROR
        78

  - id: divide-remainder-size-error
    title: A size error in the remainder leaves the quotient stored
    rules: [divide/remainder-stored]
    data: |
      01 QUOTIENT PIC 9 VALUE 7.
      01 REST PIC 9 VALUE 8.
    procedure: |
      DIVIDE 55 BY 20 GIVING QUOTIENT REMAINDER REST
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-DIVIDE
      DISPLAY QUOTIENT REST
    expect:
      stdout: |
        SIZE ERROR
        28

  - id: divide-rounded-and-size-error
    title: DIVIDE rounds, and leaves a receiver that is too small unchanged
    rules: [divide/common-rules]
    data: |
      01 NEAR PIC 99.
      01 NARROW PIC 9 VALUE 7.
    procedure: |
      DIVIDE 25 BY 2 GIVING NARROW NEAR ROUNDED
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-DIVIDE
      DISPLAY NEAR " " NARROW
    expect:
      stdout: |
        SIZE ERROR
        13 7

  - id: divide-overlapping-operands
    title: A sender of DIVIDE may share storage with the receiver
    rules: [divide/common-rules]
    since: 2014
    data: |
      01 WHOLE PIC 9(4) VALUE 1234.
      01 REDEFINES WHOLE.
         05 PIC 99.
         05 PART PIC 99.
    procedure: |
      DIVIDE PART INTO WHOLE
      DISPLAY WHOLE
    expect:
      stdout: |
        0036

  - id: divide-phrases-in-either-order
    title: The NOT phrase of DIVIDE may come first, and ON is optional
    rules: [divide/format]
    data: |
      01 RESULT PIC 9 VALUE 4.
    procedure: |
      DIVIDE 0.1 INTO RESULT
          NOT SIZE ERROR DISPLAY "NO ERROR"
          SIZE ERROR DISPLAY "SIZE ERROR"
      END-DIVIDE
    expect:
      stdout: |
        SIZE ERROR

  - id: divide-by-without-giving
    title: DIVIDE BY needs GIVING
    rules: [divide/format]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE RESULT BY NUM END-DIVIDE
    expect:
      violation: { text: DIVIDE RESULT BY NUM END-DIVIDE, repair: DIVIDE RESULT INTO NUM END-DIVIDE }

  - id: divide-remainder-two-quotients
    title: With REMAINDER there is one quotient
    rules: [divide/format]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 EDITED PIC Z9 VALUE " 2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE 7 BY 2 GIVING NUM EDITED REMAINDER RESULT
    expect:
      violation: { text: DIVIDE 7 BY 2 GIVING NUM EDITED REMAINDER RESULT, repair: DIVIDE 7 BY 2 GIVING NUM REMAINDER RESULT }

  - id: divide-remainder-rounded
    title: A remainder cannot be ROUNDED
    rules: [divide/format]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE 7 BY 2 GIVING NUM REMAINDER RESULT ROUNDED
    expect:
      violation: { text: DIVIDE 7 BY 2 GIVING NUM REMAINDER RESULT ROUNDED, repair: DIVIDE 7 BY 2 GIVING NUM ROUNDED REMAINDER RESULT }

  - id: divide-alphanumeric-operand
    title: A divisor cannot be alphanumeric
    rules: [divide/numeric-operands]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 CHARS PIC X VALUE "2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE CHARS INTO RESULT
    expect:
      violation: { text: DIVIDE CHARS INTO RESULT, repair: DIVIDE NUM INTO RESULT }

  - id: divide-edited-dividend
    title: A dividend cannot be edited
    rules: [divide/numeric-operands]
    data: |
      01 EDITED PIC Z9 VALUE " 2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE 2 INTO EDITED
    expect:
      violation: { text: DIVIDE 2 INTO EDITED, repair: DIVIDE 2 INTO RESULT }

  - id: divide-giving-alphanumeric
    title: A quotient cannot be alphanumeric
    rules: [divide/receiver-category]
    data: |
      01 CHARS PIC X VALUE "2".
      01 EDITED PIC Z9 VALUE " 2".
    procedure: |
      DIVIDE 2 INTO 4 GIVING CHARS
    expect:
      violation: { text: DIVIDE 2 INTO 4 GIVING CHARS, repair: DIVIDE 2 INTO 4 GIVING EDITED }

  - id: divide-remainder-alphanumeric
    title: A remainder cannot be alphanumeric
    rules: [divide/receiver-category]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 CHARS PIC X VALUE "2".
      01 EDITED PIC Z9 VALUE " 2".
    procedure: |
      DIVIDE 2 INTO 5 GIVING NUM REMAINDER CHARS
    expect:
      violation: { text: DIVIDE 2 INTO 5 GIVING NUM REMAINDER CHARS, repair: DIVIDE 2 INTO 5 GIVING NUM REMAINDER EDITED }

  - id: divide-alphanumeric-literal
    title: A literal must be numeric
    rules: [divide/numeric-literals]
    data: |
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      DIVIDE "2" INTO RESULT
    expect:
      violation: { text: 'DIVIDE "2" INTO RESULT', repair: DIVIDE 2 INTO RESULT }

  - id: divide-composite
    title: The operands and the quotient all count in the composite
    rules: [divide/composite-of-operands, arithmetic-statements/composite-limit]
    data: |
      01 LARGE PIC 9(16) VALUE 2.
      01 SMALL PIC V9(16) VALUE .5.
      01 FITS PIC V9(15) VALUE .5.
    procedure: |
      DIVIDE SMALL INTO 2 GIVING LARGE
    expect:
      violation: { text: DIVIDE SMALL INTO 2 GIVING LARGE, repair: DIVIDE FITS INTO 2 GIVING LARGE }

  - id: divide-composite-without-remainder
    title: The remainder stays out of the composite
    rules: [divide/composite-of-operands]
    data: |
      01 QUOTIENT PIC 9(20).
      01 REST PIC 9.9(20).
    procedure: |
      DIVIDE 7 BY 2 GIVING QUOTIENT REMAINDER REST
      DISPLAY REST
    expect:
      stdout: |
        1.00000000000000000000
