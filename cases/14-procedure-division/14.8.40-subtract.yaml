cases:
  - id: subtract-simple
    title: SUBTRACT applies the sum of its operands to each receiver
    rules: [subtract/from]
    data: |
      01 NUM PIC S9 VALUE -2.
      01 ONE PIC 99 VALUE 20.
      01 TWO PIC 99 VALUE 30.
    procedure: |
      SUBTRACT 9 NUM ZERO FROM ONE TWO
      DISPLAY ONE " " TWO
    expect:
      stdout: |
        13 23

  - id: subtract-giving
    title: GIVING replaces each receiver, edited or not, and changes no operand
    rules: [subtract/giving, subtract/giving-item-category]
    data: |
      01 NUM PIC 99 VALUE 20.
      01 PLAIN PIC 99 VALUE 50.
      01 EDITED PIC $$$9.99.
    procedure: |
      SUBTRACT 1 2.5 FROM NUM GIVING PLAIN EDITED
      DISPLAY NUM " " PLAIN " " EDITED
    expect:
      stdout: |
        20 16  $16.50

  - id: subtract-corresponding
    title: SUBTRACT CORRESPONDING works on each pair of items
    rules: [subtract/corresponding]
    data: |
      01 SENDER.
         05 A PIC 9V9 VALUE 1.5.
         05 B PIC 9V9 VALUE 2.4.
      01 RECEIVER.
         05 B PIC 9 VALUE 6.
         05 A PIC 9 VALUE 4.
    procedure: |
      SUBTRACT CORRESPONDING SENDER FROM RECEIVER
      DISPLAY RECEIVER
    expect:
      stdout: |
        32

  - id: subtract-corr-rounded
    title: CORR means CORRESPONDING, and ROUNDED applies to each pair
    rules: [subtract/corr-means-corresponding, subtract/corresponding-pairs-separate]
    data: |
      01 SENDER.
         05 A PIC 9V9 VALUE 1.5.
         05 B PIC 9V9 VALUE 2.4.
      01 RECEIVER.
         05 B PIC 9 VALUE 6.
         05 A PIC 9 VALUE 4.
    procedure: |
      SUBTRACT CORR SENDER FROM RECEIVER ROUNDED
      DISPLAY RECEIVER
    expect:
      stdout: |
        43

  - id: subtract-carries-all-places
    title: No digit is lost on the way, though a sum has more digits than any operand
    rules: [subtract/no-digits-lost]
    data: |
      01 LARGE PIC 9(31) VALUE 9999999999999999999999999999999.
      01 DEBIT PIC S9(31) VALUE -9999999999999999999999999999999.
      01 RESULT PIC 9 VALUE 5.
    procedure: |
      SUBTRACT LARGE LARGE 3 DEBIT DEBIT FROM RESULT
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-SUBTRACT
      DISPLAY RESULT
    expect:
      stdout: |
        NO ERROR
        2

  - id: subtract-rounded-and-size-error
    title: SUBTRACT rounds, and leaves a receiver that is too small unchanged
    rules: [subtract/common-arithmetic-rules]
    data: |
      01 NEAR PIC 99.
      01 NARROW PIC 9 VALUE 7.
    procedure: |
      SUBTRACT 0.5 FROM 20 GIVING NARROW NEAR ROUNDED
          ON SIZE ERROR DISPLAY "SIZE ERROR"
          NOT ON SIZE ERROR DISPLAY "NO ERROR"
      END-SUBTRACT
      DISPLAY NEAR " " NARROW
    expect:
      stdout: |
        SIZE ERROR
        20 7

  - id: subtract-phrases-in-either-order
    title: The NOT phrase of SUBTRACT may come first, and ON is optional
    rules: [subtract/format]
    data: |
      01 RESULT PIC 9 VALUE 4.
    procedure: |
      SUBTRACT 20 FROM RESULT
          NOT SIZE ERROR DISPLAY "NO ERROR"
          SIZE ERROR DISPLAY "SIZE ERROR"
      END-SUBTRACT
    expect:
      stdout: |
        SIZE ERROR

  - id: subtract-literal-receiver
    title: Without GIVING a literal cannot be the receiver
    rules: [subtract/format]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      SUBTRACT NUM FROM 5
    expect:
      violation: { text: SUBTRACT NUM FROM 5, repair: SUBTRACT NUM FROM 5 GIVING RESULT }

  - id: subtract-composite-simple
    title: Without GIVING the receivers count in the composite of operands
    rules: [subtract/composite-without-giving, arithmetic-statements/composite-limit]
    data: |
      01 LARGE PIC 9(16) VALUE 2.
      01 SMALL PIC V9(16) VALUE .5.
      01 FITS PIC V9(15) VALUE .5.
    procedure: |
      SUBTRACT SMALL FROM LARGE
    expect:
      violation: { text: SUBTRACT SMALL FROM LARGE, repair: SUBTRACT FITS FROM LARGE }

  - id: subtract-composite-giving
    title: The operands before GIVING make a composite
    rules: [subtract/composite-with-giving, arithmetic-statements/composite-limit]
    data: |
      01 LARGE PIC 9(16) VALUE 2.
      01 SMALL PIC V9(16) VALUE .5.
      01 FITS PIC V9(15) VALUE .5.
      01 RESULT PIC 9 VALUE 1.
    procedure: |
      SUBTRACT SMALL FROM LARGE GIVING RESULT
    expect:
      violation: { text: SUBTRACT SMALL FROM LARGE GIVING RESULT, repair: SUBTRACT FITS FROM LARGE GIVING RESULT }

  - id: subtract-composite-without-giving-items
    title: The items after GIVING stay out of the composite
    rules: [subtract/composite-with-giving]
    data: |
      01 SMALL PIC V9(20) VALUE .5.
      01 LARGE PIC 9(20).
    procedure: |
      SUBTRACT SMALL FROM 3 GIVING LARGE
      DISPLAY LARGE
    expect:
      stdout: |
        00000000000000000002

  - id: subtract-composite-of-each-pair
    title: Each corresponding pair has a composite of its own
    rules: [subtract/composite-with-corresponding]
    data: |
      01 SENDER.
         05 A PIC 9(20) VALUE 1.
         05 B PIC V9(20) VALUE .1.
      01 RECEIVER.
         05 A PIC 9(20) VALUE 5.
         05 B PIC V9(20) VALUE .5.
    procedure: |
      SUBTRACT CORRESPONDING SENDER FROM RECEIVER
      DISPLAY RECEIVER (20:2)
    expect:
      stdout: |
        44

  - id: subtract-composite-corresponding
    title: A corresponding pair cannot have a composite of 32 digits
    rules: [subtract/composite-with-corresponding, arithmetic-statements/composite-limit]
    data: |
      01 SMALL.
         05 A PIC V9(16) VALUE .5.
      01 FITS.
         05 A PIC V9(15) VALUE .5.
      01 LARGE.
         05 A PIC 9(16) VALUE 2.
    procedure: |
      SUBTRACT CORRESPONDING SMALL FROM LARGE
    expect:
      violation: { text: CORRESPONDING SMALL, repair: CORRESPONDING FITS }

  - id: subtract-alphanumeric-operand
    title: An operand cannot be alphanumeric
    rules: [subtract/operands-are-numeric]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 CHARS PIC X VALUE "2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      SUBTRACT CHARS FROM RESULT
    expect:
      violation: { text: SUBTRACT CHARS FROM RESULT, repair: SUBTRACT NUM FROM RESULT }

  - id: subtract-edited-receiver
    title: Without GIVING a receiver cannot be edited
    rules: [subtract/operands-are-numeric]
    data: |
      01 EDITED PIC Z9 VALUE " 2".
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      SUBTRACT 1 FROM EDITED
    expect:
      violation: { text: SUBTRACT 1 FROM EDITED, repair: SUBTRACT 1 FROM RESULT }

  - id: subtract-alphanumeric-literal
    title: A literal must be numeric
    rules: [subtract/literals-are-numeric]
    data: |
      01 RESULT PIC 99 VALUE 4.
    procedure: |
      SUBTRACT "1" FROM RESULT
    expect:
      violation: { text: 'SUBTRACT "1" FROM RESULT', repair: SUBTRACT 1 FROM RESULT }

  - id: subtract-giving-alphanumeric
    title: A GIVING item cannot be alphanumeric
    rules: [subtract/giving-item-category]
    data: |
      01 CHARS PIC X VALUE "2".
      01 EDITED PIC Z9 VALUE " 2".
    procedure: |
      SUBTRACT 1 FROM 2 GIVING CHARS
    expect:
      violation: { text: SUBTRACT 1 FROM 2 GIVING CHARS, repair: SUBTRACT 1 FROM 2 GIVING EDITED }

  - id: subtract-corresponding-elementary
    title: CORRESPONDING needs groups
    rules: [subtract/corresponding-takes-groups]
    data: |
      01 SENDER.
         05 A PIC 9 VALUE 1.
      01 RECEIVER.
         05 A PIC 9 VALUE 2.
    procedure: |
      SUBTRACT CORRESPONDING A OF SENDER FROM RECEIVER
    expect:
      violation: { text: A OF SENDER, repair: SENDER }

  - id: subtract-corresponding-level-66
    title: CORRESPONDING cannot take a group of level 66
    rules: [subtract/corresponding-takes-groups]
    data: |
      01 SENDER.
         05 A PIC 9 VALUE 1.
         05 B PIC 9 VALUE 1.
         66 BOTH RENAMES A OF SENDER THRU B OF SENDER.
      01 RECEIVER.
         05 A PIC 9 VALUE 2.
    procedure: |
      SUBTRACT CORRESPONDING BOTH FROM RECEIVER
    expect:
      violation: { text: CORRESPONDING BOTH, repair: CORRESPONDING SENDER }

  - id: subtract-corresponding-national-groups
    title: National groups are processed as groups
    rules: [subtract/corresponding-takes-groups]
    data: |
      01 SENDER GROUP-USAGE NATIONAL.
         05 A PIC 9 VALUE 1.
      01 RECEIVER GROUP-USAGE NATIONAL.
         05 A PIC 9 VALUE 5.
      01 SHOWN PIC 9.
    procedure: |
      SUBTRACT CORRESPONDING SENDER FROM RECEIVER
      MOVE A OF RECEIVER TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        4

  - id: subtract-literals-of-far-apart-scales
    title: The sum of a long integer and a fraction is subtracted with no digit lost
    rules: [subtract/no-digits-lost]
    data: |
      01 TOTAL PIC 9(13) VALUE 9900900091999.
    procedure: |
      SUBTRACT 9900900090999 7.991225 FROM TOTAL
      DISPLAY TOTAL
    expect:
      stdout: |
        0000000000992

  - id: subtract-overlapping-operands
    title: A sender of SUBTRACT may share storage with the receiver
    rules: [subtract/common-arithmetic-rules]
    since: 2014
    data: |
      01 WHOLE PIC 9(4) VALUE 1203.
      01 REDEFINES WHOLE.
         05 PIC 99.
         05 PART PIC 99.
    procedure: |
      SUBTRACT PART FROM WHOLE
      DISPLAY WHOLE
    expect:
      stdout: |
        1200

  - id: subtract-corresponding-standard-decimal
    title: Under standard-decimal arithmetic, the difference of a pair is rounded to 34 digits before it is stored
    rules: [subtract/corresponding]
    since: 2014
    options: |
      ARITHMETIC IS STANDARD-DECIMAL
      INTERMEDIATE ROUNDING IS NEAREST-EVEN
    data: |
      01 SMALL.
         05 N PIC V9(10) VALUE 0.0000000001.
      01 LARGE.
         05 N PIC 9(31) VALUE 2000000000000000000000000000000.
    procedure: |
      SUBTRACT CORRESPONDING SMALL FROM LARGE
      DISPLAY N OF LARGE
    expect:
      stdout: |
        2000000000000000000000000000000
