cases:
  - id: character-set-alphanumeric-characters-have-one-size
    title: Alphanumeric characters all take the same number of bytes
    rules: [coded-character-set/alphanumeric-size]
    data: |
      01 ONE PIC X VALUE "A".
      01 FIVE PIC X(5) VALUE "a1 *Z".
      01 UNIT-SIZE CONSTANT AS BYTE-LENGTH OF ONE.
    procedure: |
      IF FUNCTION BYTE-LENGTH (FIVE) = 5 * UNIT-SIZE DISPLAY "ONE SIZE" END-IF
    expect:
      stdout: |
        ONE SIZE

  - id: character-set-national-characters-have-one-size
    title: National characters all take the same number of bytes
    rules: [coded-character-set/national-size]
    data: |
      01 ONE PIC N.
      01 FIVE PIC N(5).
      01 UNIT-SIZE CONSTANT AS BYTE-LENGTH OF ONE.
    procedure: |
      IF FUNCTION BYTE-LENGTH (FIVE) = 5 * UNIT-SIZE DISPLAY "ONE SIZE" END-IF
    expect:
      stdout: |
        ONE SIZE

  - id: character-set-national-is-no-smaller
    title: A national character takes at least the bytes of an alphanumeric one
    rules: [coded-character-set/national-not-smaller]
    data: |
      01 NARROW PIC X.
      01 WIDE PIC N.
    procedure: |
      IF FUNCTION BYTE-LENGTH (WIDE) >= FUNCTION BYTE-LENGTH (NARROW)
          DISPLAY "NO SMALLER"
      END-IF
    expect:
      stdout: |
        NO SMALLER

  - id: character-set-has-one-space
    title: SPACE, padding and the picture symbol B give the same character
    rules: [coded-character-set/one-space]
    data: |
      01 PADDED PIC XX.
      01 EDITED PIC XB.
      01 WIDE-PADDED PIC NN.
      01 WIDE-EDITED PIC NB.
    procedure: |
      MOVE "A" TO PADDED EDITED
      MOVE N"A" TO WIDE-PADDED WIDE-EDITED
      IF PADDED (2:) = SPACE AND EDITED (2:)
          DISPLAY "ALPHANUMERIC"
      END-IF
      IF WIDE-PADDED (2:) = SPACE AND WIDE-EDITED (2:)
          DISPLAY "NATIONAL"
      END-IF
    expect:
      stdout: |
        ALPHANUMERIC
        NATIONAL

  - id: character-set-has-one-zero
    title: ZERO, the digit and the picture symbol 0 give the same character
    rules: [coded-character-set/one-zero]
    data: |
      01 EDITED PIC X0.
      01 WIDE-EDITED PIC N0.
    procedure: |
      MOVE "A" TO EDITED
      MOVE N"A" TO WIDE-EDITED
      IF EDITED (2:) = ZERO AND "0"
          DISPLAY "ALPHANUMERIC"
      END-IF
      IF WIDE-EDITED (2:) = ZERO AND N"0"
          DISPLAY "NATIONAL"
      END-IF
    expect:
      stdout: |
        ALPHANUMERIC
        NATIONAL
