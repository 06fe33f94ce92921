cases:
  - id: set-content-farthest
    title: FARTHEST-FROM-ZERO stores all nines, positive unless SIGN says otherwise
    rules: [set/farthest-for-item, set/farthest-from-zero, set/farthest-sign, set/format-content]
    data: |
      01 N PIC S99V9 VALUE -1.
      01 SHOWN PIC +99.99.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO FARTHEST-FROM-ZERO SIGN NEGATIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO FARTHEST-FROM-ZERO SIGN POSITIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        +99.90
        -99.90
        +99.90

  - id: set-content-nearest
    title: NEAREST-TO-ZERO stores 1 in the last digit, positive unless SIGN says otherwise
    rules: [set/nearest-for-item, set/nearest-to-zero, set/nearest-sign, set/format-content]
    data: |
      01 N PIC S9V99 VALUE -1.
      01 SHOWN PIC +9.99.
    procedure: |
      SET CONTENT OF N TO NEAREST-TO-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO NEAREST-TO-ZERO SIGN NEGATIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO NEAREST-TO-ZERO SIGN POSITIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        +0.01
        -0.01
        +0.01

  - id: set-content-several
    title: Each of several items gets its own extreme, and OF is optional
    rules: [set/format-content, set/nearest-for-item]
    data: |
      01 A PIC 999.
      01 B PIC 9PP.
      01 SHOWN PIC 999.
    procedure: |
      SET CONTENT A B TO NEAREST-TO-ZERO
      MOVE B TO SHOWN
      DISPLAY A " " SHOWN
    expect:
      stdout: |
        001 100

  - id: set-content-extremes-binary-32
    title: The extremes of a FLOAT-BINARY-32 item are those of its format
    rules: [set/farthest-for-item, set/nearest-for-item, usage/float-binary-32]
    requires: [eight-bit-characters]
    data: |
      01 HOLDER.
         05 N USAGE FLOAT-BINARY-32 HIGH-ORDER-LEFT.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      IF HOLDER = X"7F7FFFFF"
          DISPLAY "GREATEST"
      END-IF
      SET CONTENT OF N TO NEAREST-TO-ZERO
      IF HOLDER = X"00000001"
          DISPLAY "LEAST"
      END-IF
    expect:
      stdout: |
        GREATEST
        LEAST

  - id: set-content-extremes-binary-64
    title: The extremes of a FLOAT-BINARY-64 item are those of its format
    rules: [set/farthest-for-item, set/nearest-for-item, usage/float-binary-64]
    requires: [eight-bit-characters]
    data: |
      01 HOLDER.
         05 N USAGE FLOAT-BINARY-64 HIGH-ORDER-LEFT.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      IF HOLDER = X"7FEFFFFFFFFFFFFF"
          DISPLAY "GREATEST"
      END-IF
      SET CONTENT OF N TO NEAREST-TO-ZERO
      IF HOLDER = X"0000000000000001"
          DISPLAY "LEAST"
      END-IF
    expect:
      stdout: |
        GREATEST
        LEAST

  - id: set-content-extremes-binary-128
    title: The extremes of a FLOAT-BINARY-128 item are those of its format
    rules: [set/farthest-for-item, set/nearest-for-item, usage/float-binary-128]
    requires: [eight-bit-characters]
    data: |
      01 HOLDER.
         05 N USAGE FLOAT-BINARY-128 HIGH-ORDER-LEFT.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      IF HOLDER = X"7FFEFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
          DISPLAY "GREATEST"
      END-IF
      SET CONTENT OF N TO NEAREST-TO-ZERO
      IF HOLDER = X"00000000000000000000000000000001"
          DISPLAY "LEAST"
      END-IF
    expect:
      stdout: |
        GREATEST
        LEAST

  - id: set-content-extremes-decimal-16
    title: The extremes of a FLOAT-DECIMAL-16 item are those of its format
    rules: [set/farthest-for-item, set/nearest-for-item, usage/float-decimal-16]
    data: |
      01 N USAGE FLOAT-DECIMAL-16.
      01 SHOWN PIC 9.9(17)E+9999.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO NEAREST-TO-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        9.99999999999999900E+0384
        1.00000000000000000E-0398

  - id: set-content-extremes-decimal-34
    title: The extremes of a FLOAT-DECIMAL-34 item are those of its format
    rules: [set/farthest-for-item, set/nearest-for-item, usage/float-decimal-34]
    data: |
      01 N USAGE FLOAT-DECIMAL-34.
      01 SHOWN PIC 9.9(17)E+9999.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO NEAREST-TO-ZERO
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        9.99999999999999999E+6144
        1.00000000000000000E-6176

  - id: set-content-farthest-in-range
    title: FARTHEST-FROM-ZERO IN-ARITHMETIC-RANGE stops at the range of standard-binary arithmetic
    rules: [set/farthest-in-arithmetic-range]
    options: |
      ARITHMETIC IS STANDARD-BINARY
    data: |
      01 N USAGE FLOAT-DECIMAL-34.
      01 SHOWN PIC +9.9(5)E+9999.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO IN-ARITHMETIC-RANGE
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO FARTHEST-FROM-ZERO IN-ARITHMETIC-RANGE
          SIGN NEGATIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        +1.18973E+4932
        -1.18973E+4932

  - id: set-content-farthest-item-is-narrower
    title: FARTHEST-FROM-ZERO IN-ARITHMETIC-RANGE stops at the range of the item, if that is narrower
    rules: [set/farthest-in-arithmetic-range]
    data: |
      01 N PIC 9V9.
      01 SHOWN PIC 9.9.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO IN-ARITHMETIC-RANGE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        9.9

  - id: set-content-nearest-in-range
    title: NEAREST-TO-ZERO IN-ARITHMETIC-RANGE stops at the range of standard-binary arithmetic
    rules: [set/nearest-in-arithmetic-range]
    options: |
      ARITHMETIC IS STANDARD-BINARY
    data: |
      01 N USAGE FLOAT-DECIMAL-34.
      01 SHOWN PIC +9.9(5)E+9999.
    procedure: |
      SET CONTENT OF N TO NEAREST-TO-ZERO IN-ARITHMETIC-RANGE
      MOVE N TO SHOWN
      DISPLAY SHOWN
      SET CONTENT OF N TO NEAREST-TO-ZERO IN-ARITHMETIC-RANGE
          SIGN NEGATIVE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        +6.47517E-4966
        -6.47517E-4966

  - id: set-content-nearest-item-is-narrower
    title: NEAREST-TO-ZERO IN-ARITHMETIC-RANGE stops at the range of the item, if that is narrower
    rules: [set/nearest-in-arithmetic-range]
    data: |
      01 N PIC 9V9.
      01 SHOWN PIC 9.9.
    procedure: |
      SET CONTENT OF N TO NEAREST-TO-ZERO IN-ARITHMETIC-RANGE
      MOVE N TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        0.1

  - id: set-content-infinity-binary
    title: FLOAT-INFINITY stores the canonical infinity of a FLOAT-BINARY-32 item
    rules: [set/infinity, set/format-content]
    requires: [eight-bit-characters]
    data: |
      01 HOLDER.
         05 F USAGE FLOAT-BINARY-32 HIGH-ORDER-LEFT.
    procedure: |
      MOVE ALL X"11" TO HOLDER
      SET CONTENT OF F TO FLOAT-INFINITY
      IF HOLDER = X"7F800000"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-INFINITY SIGN NEGATIVE
      IF HOLDER = X"FF800000"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-quiet-nan-binary
    title: FLOAT-NOT-A-NUMBER stores a quiet NaN in a FLOAT-BINARY-32 item, positive unless SIGN says otherwise
    rules: [set/quiet-nan]
    data: |
      01 F USAGE FLOAT-BINARY-32.
    procedure: |
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER
          SIGN NEGATIVE
      IF F IS FLOAT-NOT-A-NUMBER-QUIET AND F IS NEGATIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER
      IF F IS FLOAT-NOT-A-NUMBER-QUIET AND F IS POSITIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-signaling-nan-binary
    title: FLOAT-NOT-A-NUMBER-SIGNALING stores a signaling NaN in a FLOAT-BINARY-32 item, positive unless SIGN says otherwise
    rules: [set/signaling-nan]
    data: |
      01 F USAGE FLOAT-BINARY-32.
    procedure: |
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER-SIGNALING
          SIGN NEGATIVE
      IF F IS FLOAT-NOT-A-NUMBER-SIGNALING AND F IS NEGATIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER-SIGNALING
      IF F IS FLOAT-NOT-A-NUMBER-SIGNALING AND F IS POSITIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-infinity-decimal
    title: FLOAT-INFINITY stores the canonical infinity of a FLOAT-DECIMAL-16 item
    rules: [set/infinity, set/format-content]
    requires: [eight-bit-characters]
    data: |
      01 HOLDER.
         05 F USAGE FLOAT-DECIMAL-16 HIGH-ORDER-LEFT.
    procedure: |
      MOVE ALL X"11" TO HOLDER
      SET CONTENT OF F TO FLOAT-INFINITY
      IF HOLDER = X"7800000000000000"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-INFINITY SIGN NEGATIVE
      IF HOLDER = X"F800000000000000"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-quiet-nan-decimal
    title: FLOAT-NOT-A-NUMBER stores a quiet NaN in a FLOAT-DECIMAL-16 item, positive unless SIGN says otherwise
    rules: [set/quiet-nan]
    data: |
      01 F USAGE FLOAT-DECIMAL-16.
    procedure: |
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER
          SIGN NEGATIVE
      IF F IS FLOAT-NOT-A-NUMBER-QUIET AND F IS NEGATIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER
      IF F IS FLOAT-NOT-A-NUMBER-QUIET AND F IS POSITIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-signaling-nan-decimal
    title: FLOAT-NOT-A-NUMBER-SIGNALING stores a signaling NaN in a FLOAT-DECIMAL-16 item, positive unless SIGN says otherwise
    rules: [set/signaling-nan]
    data: |
      01 F USAGE FLOAT-DECIMAL-16.
    procedure: |
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER-SIGNALING
          SIGN NEGATIVE
      IF F IS FLOAT-NOT-A-NUMBER-SIGNALING AND F IS NEGATIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      SET CONTENT OF F TO FLOAT-NOT-A-NUMBER-SIGNALING
      IF F IS FLOAT-NOT-A-NUMBER-SIGNALING AND F IS POSITIVE
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: set-content-needs-numeric
    title: FARTHEST-FROM-ZERO for a numeric-edited item is a violation
    rules: [set/extreme-needs-numeric-item]
    data: |
      01 EDITED PIC Z9.
      01 PLAIN PIC 99.
    procedure: |
      SET CONTENT OF EDITED TO FARTHEST-FROM-ZERO
    expect:
      violation: { text: OF EDITED, repair: OF PLAIN }

  - id: set-content-non-finite-needs-float
    title: FLOAT-INFINITY for a fixed-point item is a violation
    rules: [set/non-finite-needs-standard-float]
    data: |
      01 F USAGE FLOAT-BINARY-64.
      01 N PIC S99.
    procedure: |
      SET CONTENT OF N TO FLOAT-INFINITY
    expect:
      violation: { text: OF N, repair: OF F }

  - id: set-content-sign-of-unsigned
    title: A SIGN phrase for an unsigned item is a violation only in COBOL 2014
    rules: [set/extreme-needs-numeric-item, set/no-sign-for-unsigned-item]
    data: |
      01 N PIC 99.
    procedure: |
      SET CONTENT OF N TO FARTHEST-FROM-ZERO SIGN POSITIVE
      DISPLAY N
    expect:
      violation: { text: ' SIGN POSITIVE', repair: '' }
    changed:
      2023:
        stdout: |
          99

  - id: set-content-needs-a-content
    title: SET CONTENT to a literal is a violation
    rules: [set/format-content]
    data: |
      01 N PIC 9.
    procedure: |
      SET CONTENT OF N TO 1
    expect:
      violation: { text: TO 1, repair: TO NEAREST-TO-ZERO }
