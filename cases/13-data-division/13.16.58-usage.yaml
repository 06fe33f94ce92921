cases:
  - id: usage-on-condition-name
    title: A level 88 entry cannot have a usage
    rules: [usage/excluded-levels]
    data: |
      01 A PIC X.
         88 C USAGE DISPLAY VALUE "Y".
    expect:
      violation:
        text: 88 C USAGE DISPLAY VALUE "Y".
        repair: 88 C VALUE "Y".

  - id: usage-differs-from-group
    title: An item cannot change its group's usage
    rules: [usage/agrees-with-group]
    data: |
      01 G USAGE COMPUTATIONAL.
         05 A PIC 9 USAGE DISPLAY.
    expect:
      violation:
        text: 05 A PIC 9 USAGE DISPLAY.
        repair: 05 A PIC 9 USAGE COMPUTATIONAL.

  - id: usage-comp-is-computational
    title: COMP is the same usage as COMPUTATIONAL, and the usage does not change a value
    rules: [usage/format, usage/comp-abbreviation, usage/representation-only]
    data: |
      01 G USAGE IS COMPUTATIONAL.
         05 A PIC 99 COMP VALUE 12.
      01 W PIC XX.
    procedure: |
      MOVE A TO W
      DISPLAY W
      IF A = 12
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        12
        YES

  - id: usage-computational-needs-number
    title: COMPUTATIONAL needs a numeric picture, also from a group
    rules: [usage/numeric-picture]
    data: |
      01 G USAGE COMPUTATIONAL.
         05 A PIC Z9.
    expect:
      violation:
        text: 05 A PIC Z9.
        repair: 05 A PIC 99.

  - id: usage-bit-needs-boolean
    title: BIT needs a boolean picture
    rules: [usage/bit-picture]
    data: |
      01 A PIC 9 USAGE BIT.
    expect:
      violation:
        text: 01 A PIC 9 USAGE BIT.
        repair: 01 A PIC 1 USAGE BIT.

  - id: usage-pointer-is-not-moved
    title: A data-pointer cannot be moved
    rules: [usage/data-pointer-contexts, move/no-index-object-or-pointer]
    data: |
      01 P USAGE POINTER.
      01 Q USAGE POINTER.
    procedure: |
      MOVE P TO Q
    expect:
      violation:
        text: MOVE P TO Q
        repair: SET Q TO P

  - id: usage-pointer-is-not-displayed
    title: A data-pointer cannot be displayed
    rules: [usage/data-pointer-contexts, display/operand-class]
    data: |
      01 A PIC X.
      01 P USAGE POINTER.
    procedure: |
      DISPLAY P
    expect:
      violation:
        text: DISPLAY P
        repair: DISPLAY A

  - id: usage-index-is-no-operand
    title: An index data item cannot be added
    rules: [usage/index-item-contexts, add/numeric-operands]
    data: |
      01 A USAGE INDEX.
      01 N PIC 9.
    procedure: |
      ADD A TO N
    expect:
      violation:
        text: ADD A TO N
        repair: ADD 1 TO N

  - id: usage-index-is-not-returned
    title: An index data item cannot be the returning item of a CALL
    rules: [usage/index-item-contexts]
    data: |
      01 A USAGE INDEX.
      01 N PIC 9.
    procedure: |
      CALL "SUB" RETURNING A
    expect:
      violation: { text: RETURNING A, repair: RETURNING N }

  - id: usage-index-is-not-displayed
    title: An index data item cannot be displayed
    rules: [usage/index-item-contexts]
    data: |
      01 A USAGE INDEX.
      01 N PIC 9.
    procedure: |
      DISPLAY A
    expect:
      violation:
        text: DISPLAY A
        repair: DISPLAY N

  - id: usage-national-from-group
    title: A group's NATIONAL usage excludes an alphanumeric picture
    rules: [usage/national-picture]
    data: |
      01 G USAGE NATIONAL.
         05 A PIC X.
    expect:
      violation:
        text: 05 A PIC X.
        repair: 05 A PIC N.

  - id: usage-national-categories
    title: Numeric, edited and boolean items may have usage national
    rules: [usage/national-picture, usage/national]
    data: |
      01 A PIC 99 NATIONAL VALUE 7.
      01 E PIC Z9 NATIONAL.
      01 B PIC 11 NATIONAL VALUE B"10".
      01 C PIC N.
    procedure: |
      ADD 1 TO A GIVING E
      IF E = " 8" AND B = B"10"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      IF FUNCTION BYTE-LENGTH (E) = 2 * FUNCTION BYTE-LENGTH (C)
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES
        YES

  - id: usage-by-default
    title: A picture with N implies national, and any other display
    rules:
      - usage/default-national
      - usage/default-display
      - usage/display
      - data-division/implicit-attributes
      - category/national-picture
      - category/national-usage
    data: |
      01 A PIC NN.
      01 B PIC NN USAGE NATIONAL.
      01 G.
         05 C PIC 11.
         05 D PIC 99 VALUE 23.
      01 SHOWN PIC 99.
    procedure: |
      IF FUNCTION BYTE-LENGTH (A) = FUNCTION BYTE-LENGTH (B)
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      MOVE "10" TO C
      DISPLAY G
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        YES
        1023
        04

  - id: usage-pointer-in-plain-group
    title: A pointer cannot be part of a group that is not strongly typed
    rules: [usage/pointer-and-object-placement]
    data: |
      01 G.
         05 A PIC X. 05 P USAGE POINTER.
    expect:
      violation:
        text: 05 A PIC X. 05 P USAGE POINTER.
        repair: 05 A PIC X. 01 P USAGE POINTER.

  - id: usage-pointer-in-strong-type
    title: A strong type may hold a pointer to itself
    rules: [usage/pointer-and-object-placement, usage/pointer, value/when-applied]
    data: |
      01 NODE-POINTER TYPEDEF USAGE POINTER TO NODE.
      01 NODE TYPEDEF STRONG.
         05 LETTER PIC X.
         05 LINK TYPE NODE-POINTER.
      01 A TYPE NODE.
      01 B TYPE NODE.
      01 C TYPE NODE BASED.
    procedure: |
      MOVE "B" TO LETTER OF B
      SET LINK OF A TO ADDRESS OF B
      SET ADDRESS OF C TO LINK OF A
      DISPLAY LETTER OF C
      IF LINK OF C = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        B
        YES

  - id: usage-restriction-needs-typedef
    title: Only a type declaration can restrict a pointer
    rules: [usage/restricted-pointer-needs-typedef]
    data: |
      01 T TYPEDEF PIC X.
      01 P USAGE POINTER TO T.
    expect:
      violation:
        text: 01 P USAGE POINTER TO T.
        repair: 01 P TYPEDEF USAGE POINTER TO T.

  - id: usage-n-needs-national
    title: A picture with N cannot have usage display
    rules: [usage/n-picture-is-national]
    data: |
      01 A PIC N USAGE DISPLAY.
    expect:
      violation:
        text: 01 A PIC N USAGE DISPLAY.
        repair: 01 A PIC N USAGE NATIONAL.

  - id: usage-of-group-is-for-its-items
    title: A group with a usage is still alphanumeric, while its items have the usage
    rules: [usage/on-group]
    data: |
      01 G USAGE INDEX.
         05 A.
      01 H USAGE INDEX.
         05 B.
      01 T.
         05 E PIC X OCCURS 5 INDEXED BY IX.
    procedure: |
      SET IX TO 4
      SET A TO IX
      MOVE G TO H
      IF B = IX
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: usage-binary-holds-its-picture
    title: BINARY holds the extremes of a picture of 31 digits
    rules: [usage/binary]
    data: |
      01 A PIC S9(31) BINARY.
      01 E PIC -9(31).
    procedure: |
      MOVE -9999999999999999999999999999999 TO A
      MOVE A TO E
      DISPLAY E
    expect:
      stdout: |
        -9999999999999999999999999999999

  - id: usage-packed-holds-its-picture
    title: PACKED-DECIMAL holds the extremes of a picture of 31 digits
    rules: [usage/packed-decimal]
    data: |
      01 A PIC S9(29)V99 PACKED-DECIMAL.
      01 E PIC -9(29).99.
    procedure: |
      MOVE -99999999999999999999999999999.99 TO A
      MOVE A TO E
      DISPLAY E
    expect:
      stdout: |
        -99999999999999999999999999999.99

  - id: usage-index-keeps-an-occurrence
    title: An index data item keeps an occurrence number
    rules: [usage/index, category/index-usage]
    data: |
      01 G VALUE "AABBCC".
         05 E PIC XX OCCURS 3 INDEXED BY IX.
      01 A USAGE INDEX.
    procedure: |
      SET IX TO 3
      SET A TO IX
      SET IX TO 1
      SET IX TO A
      DISPLAY E (IX)
    expect:
      stdout: |
        CC

  - id: usage-sized-binary-signed
    title: The signed binary usages hold their least ranges
    rules: [usage/binary-integer-ranges, category/numeric-usage]
    data: |
      01 A BINARY-CHAR SIGNED VALUE -127.
      01 B BINARY-SHORT VALUE -32767.
      01 C BINARY-LONG VALUE -2147483647.
      01 D BINARY-DOUBLE VALUE -9223372036854775807.
      01 E PIC -9(19).
    procedure: |
      MOVE A TO E
      DISPLAY E
      MOVE B TO E
      DISPLAY E
      MOVE C TO E
      DISPLAY E
      MOVE D TO E
      DISPLAY E
    expect:
      stdout: |
        -0000000000000000127
        -0000000000000032767
        -0000000002147483647
        -9223372036854775807

  - id: usage-sized-binary-unsigned
    title: The unsigned binary usages hold their least ranges
    rules: [usage/binary-integer-ranges]
    data: |
      01 A BINARY-CHAR UNSIGNED.
      01 B BINARY-SHORT UNSIGNED.
      01 C BINARY-LONG UNSIGNED.
      01 D BINARY-DOUBLE UNSIGNED.
      01 E PIC 9(20).
    procedure: |
      MOVE 255 TO A
      MOVE 65535 TO B
      MOVE 4294967295 TO C
      MOVE 18446744073709551615 TO D
      MOVE A TO E
      DISPLAY E
      MOVE B TO E
      DISPLAY E
      MOVE C TO E
      DISPLAY E
      MOVE D TO E
      DISPLAY E
    expect:
      stdout: |
        00000000000000000255
        00000000000000065535
        00000000004294967295
        18446744073709551615

  - id: usage-float-widens-exactly
    title: A floating value is signed, and survives a move to a longer usage and back
    rules: [usage/floating-point-ranges]
    data: |
      01 A FLOAT-SHORT VALUE -0.1.
      01 B FLOAT-LONG.
      01 C FLOAT-EXTENDED.
      01 D FLOAT-SHORT.
    procedure: |
      MOVE A TO B
      MOVE B TO C
      MOVE C TO D
      IF A = D AND C < 0
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: usage-signed-and-unsigned-alike
    title: SIGNED and UNSIGNED items have one size
    rules: [usage/binary-and-float-layout]
    data: |
      01 A BINARY-LONG SIGNED.
      01 B BINARY-LONG UNSIGNED.
    procedure: |
      IF FUNCTION BYTE-LENGTH (A) = FUNCTION BYTE-LENGTH (B)
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES
