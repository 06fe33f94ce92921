cases:
  - id: alignment-numeric
    title: A number is aligned on the decimal point, and filled with zeros or cut at either end
    rules: [data-alignment/zero-fill-or-truncation]
    data: |
      01 GRP.
         05 ITEM PIC 99V99.
    procedure: |
      MOVE 1.5 TO ITEM
      DISPLAY GRP
      MOVE 123.456 TO ITEM
      DISPLAY GRP
    expect:
      stdout: |
        0150
        2345

  - id: alignment-without-point
    title: Without a V the decimal point follows the last digit
    rules: [data-alignment/assumed-decimal-point]
    data: |
      01 ITEM PIC 999.
    procedure: |
      MOVE 12.9 TO ITEM
      DISPLAY "[" ITEM "]"
      MOVE 12345 TO ITEM
      DISPLAY "[" ITEM "]"
    expect:
      stdout: |
        [012]
        [345]

  - id: alignment-numeric-edited
    title: An edited number is aligned and cut before its zeros are replaced
    rules: [data-alignment/fixed-point-edited]
    data: |
      01 ITEM PIC ZZ9.9.
    procedure: |
      MOVE 1002.38 TO ITEM
      DISPLAY "[" ITEM "]"
      MOVE 7 TO ITEM
      DISPLAY "[" ITEM "]"
    expect:
      stdout: |
        [  2.3]
        [  7.0]

  - id: alignment-floating-point-edited
    title: The first digit of a floating-point edited item is not zero
    rules: [data-alignment/floating-point-edited, data-alignment/floating-point-edited-digits]
    data: |
      01 ITEM PIC 99.9E+9.
    procedure: |
      MOVE .001234 TO ITEM
      DISPLAY "[" ITEM "]"
      MOVE 7 TO ITEM
      DISPLAY "[" ITEM "]"
    expect:
      stdout: |
        [12.3E-4]
        [70.0E-1]

  - id: operands-of-one-entry
    title: A sender and a receiver of one entry act as if they shared no storage
    rules: [operands/same-entry]
    data: |
      01 A PIC X(3) VALUE "AB".
      01 N PIC 99 VALUE 6.
    procedure: |
      MOVE A TO A
      MULTIPLY N BY N
      DISPLAY "[" A "] " N
    expect:
      stdout: |
        [AB ] 36

  - id: alignment-characters
    title: Characters are aligned on the left, and filled with spaces or cut on the right
    rules: [data-alignment/characters]
    data: |
      01 ITEM-1 PIC XXX.
      01 ITEM-2 PIC AAA.
      01 ITEM-3 PIC X/X.
    procedure: |
      MOVE "A" TO ITEM-1
      DISPLAY "[" ITEM-1 "]"
      MOVE "ABCD" TO ITEM-1
      DISPLAY "[" ITEM-1 "]"
      MOVE "AB" TO ITEM-2
      DISPLAY "[" ITEM-2 "]"
      MOVE "ABC" TO ITEM-3
      DISPLAY "[" ITEM-3 "]"
    expect:
      stdout: |
        [A  ]
        [ABC]
        [AB ]
        [A/B]

  - id: alignment-national
    title: National characters are aligned on the left
    rules: [data-alignment/characters]
    data: |
      01 ITEM PIC NNN.
    procedure: |
      MOVE N"ABCD" TO ITEM
      IF ITEM = N"ABC" DISPLAY "CUT" END-IF
      MOVE N"Z" TO ITEM
      IF ITEM = N"Z  " DISPLAY "FILLED" END-IF
    expect:
      stdout: |
        CUT
        FILLED

  - id: alignment-boolean
    title: Boolean positions are aligned on the left, and filled with zeros or cut on the right
    rules: [data-alignment/boolean]
    data: |
      01 ITEM PIC 111.
    procedure: |
      MOVE B"1" TO ITEM
      DISPLAY "[" ITEM "]"
      MOVE B"0111" TO ITEM
      DISPLAY "[" ITEM "]"
    expect:
      stdout: |
        [100]
        [011]
