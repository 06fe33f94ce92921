cases:
  - id: aligned-needs-bits
    title: ALIGNED on a boolean item of usage display is a violation
    rules: [aligned/bit-items-only]
    data: |
      01 A PIC 1 ALIGNED.
    expect:
      violation:
        text: 01 A PIC 1 ALIGNED.
        repair: 01 A PIC 1 USAGE BIT ALIGNED.

  - id: aligned-needs-a-bit-group
    title: ALIGNED on an alphanumeric group of bits is a violation
    rules: [aligned/bit-items-only]
    data: |
      01 G USAGE BIT ALIGNED.
         05 A PIC 1.
    expect:
      violation:
        text: 01 G USAGE BIT ALIGNED.
        repair: 01 G GROUP-USAGE BIT ALIGNED.

  - id: aligned-item-starts-a-byte
    title: An ALIGNED item starts the second byte, and filler completes the record
    rules: [aligned/format, aligned/starts-a-byte, alignment/filler-bits-within-group]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 A PIC 11 USAGE BIT VALUE B"00".
         05 B PIC 1 ALIGNED USAGE BIT VALUE B"0".
      01 VIEW REDEFINES G.
         05 PIC X.
         05 SECOND-BYTE PIC 1 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      MOVE B"1" TO SECOND-BYTE
      IF B = B"1"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        YES
        02

  - id: aligned-group-starts-a-byte
    title: An ALIGNED bit group starts a byte, and the next bit item follows it directly
    rules: [aligned/starts-a-byte, aligned/omitted]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 A PIC 1 USAGE BIT.
         05 H GROUP-USAGE BIT ALIGNED.
            10 B PIC 1.
         05 C PIC 1 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        02

  - id: aligned-each-occurrence
    title: ALIGNED starts each occurrence on a byte
    rules: [aligned/each-occurrence]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 E PIC 1 USAGE BIT ALIGNED OCCURS 3 VALUE B"0".
      01 VIEW REDEFINES G.
         05 PIC XX.
         05 THIRD-BYTE PIC 1 USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      MOVE B"1" TO THIRD-BYTE
      IF E (3) = B"1"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        YES
        03

  - id: aligned-absent-packs-occurrences
    title: Without ALIGNED the occurrences of a bit item are packed
    rules: [aligned/omitted, usage/bit]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 E PIC 11 USAGE BIT OCCURS 3 VALUE B"00".
      01 VIEW REDEFINES G PIC 1(6) USAGE BIT.
      01 SHOWN PIC 99.
    procedure: |
      MOVE B"11" TO E (2)
      IF VIEW = B"001100"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      COMPUTE SHOWN = FUNCTION BYTE-LENGTH (G)
      DISPLAY SHOWN
    expect:
      stdout: |
        YES
        01
