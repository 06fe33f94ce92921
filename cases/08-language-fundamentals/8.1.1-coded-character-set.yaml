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
