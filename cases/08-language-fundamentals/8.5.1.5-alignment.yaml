cases:
  - id: alignment-lone-bit-items
    title: Bit items of level 77 and 1 start a byte, run on across bytes and have no filler
    rules: [alignment/top-level-bit-items, alignment/filler-bits-at-record-end]
    data: |
      77 A PIC 111 USAGE BIT.
      01 B PIC 1(10) USAGE BIT VALUE B"1100000001".
      01 VIEW REDEFINES B.
         05 HEAD PIC 111 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (A)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (B)
      DISPLAY SHOWN
      IF HEAD = B"110"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      IF B (9:2) = B"01"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        03
        10
        YES
        YES

  - id: alignment-alphanumeric-subgroup
    title: Filler precedes a character item and an alphanumeric group, and ends the record
    rules:
      - alignment/consecutive-bit-items
      - alignment/other-bit-items
      - alignment/filler-bits-within-group
      - alignment/filler-bits-at-record-end
      - alignment/display-items
      - alignment/alphanumeric-group-start
    data: |
      01 G.
         05 A PIC 11 USAGE BIT VALUE B"10".
         05 B PIC 1 USAGE BIT VALUE B"1".
         05 C PIC XXX VALUE "XYZ".
         05 D PIC 1 USAGE BIT VALUE B"1".
         05 H.
            10 E PIC 1 USAGE BIT VALUE B"0".
            10 F PIC 1(4) USAGE BIT VALUE B"1101".
      01 VIEW REDEFINES G.
         05 BYTE-1 PIC 111 USAGE BIT.
         05 BYTES-2-4 PIC XXX.
         05 BYTE-5 PIC X.
         05 BYTE-6 PIC 1(5) USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
      DISPLAY G (2:3)
      IF BYTE-1 = B"101" AND BYTE-6 = B"01101"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        06
        XYZ
        YES

  - id: alignment-bit-subgroup
    title: A bit group takes the next bit after a bit item
    rules: [alignment/consecutive-bit-items, alignment/group-with-first-bit-item]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 A PIC 11 USAGE BIT.
         05 B PIC 1 USAGE BIT.
         05 C PIC XXX.
         05 D PIC 1 USAGE BIT VALUE B"1".
         05 H GROUP-USAGE BIT.
            10 E PIC 1 VALUE B"0".
            10 F PIC 1(4) VALUE B"1101".
      01 VIEW REDEFINES G.
         05 PIC X(4).
         05 BYTE-5 PIC 1(6) USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
      IF BYTE-5 = B"101101"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        05
        YES

  - id: alignment-filler-after-last-item
    title: Filler completes a record of two bit items, and is part of neither
    rules: [alignment/filler-bits-at-record-end]
    data: |
      01 G.
         05 A PIC 1 USAGE BIT.
         05 B PIC 11 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (B)
      DISPLAY SHOWN
    expect:
      stdout: |
        01
        02

  - id: alignment-filler-after-nested-bits
    title: Filler completes a record that ends in a nested group of bits
    rules: [alignment/filler-bits-at-record-end]
    data: |
      01 G.
         05 A PIC X.
         05 H.
            10 K.
               15 B PIC 1 USAGE BIT.
               15 C PIC 1 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (C)
      DISPLAY SHOWN
    expect:
      stdout: |
        02
        01

  - id: alignment-bit-after-alphanumeric-group
    title: A bit item after an alphanumeric group of bits starts a new byte
    rules: [alignment/other-bit-items]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 H.
            10 A PIC 1 USAGE BIT.
         05 B PIC 1 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        02

  - id: alignment-bit-record-has-no-filler
    title: A record that is a bit group ends at its last bit
    rules: [alignment/filler-bits-at-record-end]
    data: |
      01 G GROUP-USAGE BIT.
         05 A PIC 1(7).
         05 B PIC 1(4).
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        11

  - id: alignment-national-subgroups
    title: The subgroups of a national group follow each other with no gap
    rules: [alignment/national-items, group-usage/national-group-as-elementary]
    data: |
      01 G GROUP-USAGE NATIONAL.
         05 H.
            10 A PIC NNN.
            10 B PIC NN.
         05 K.
            10 C PIC NNN.
            10 D PIC N(5).
      01 SHOWN PIC 99.
    procedure: |
      MOVE "ABCDEFGHIJKLM" TO G
      IF B = "DE" AND K = "FGHIJKLM"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        YES
        13

  - id: alignment-strong-group
    title: A strongly-typed group starts a byte, and has whole bytes
    rules: [alignment/strongly-typed-group]
    requires: [eight-bit-characters]
    data: |
      01 T TYPEDEF STRONG.
         05 A PIC 1 USAGE BIT.
         05 H.
            10 B PIC 1 USAGE BIT.
      01 S TYPE T.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (S)
      DISPLAY SHOWN
    expect:
      stdout: |
        02
