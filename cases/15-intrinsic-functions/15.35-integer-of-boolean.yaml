cases:
  - id: function-integer-of-boolean-argument-count
    title: INTEGER-OF-BOOLEAN with two arguments is a violation
    rules: [function-integer-of-boolean/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-BOOLEAN (B"1" B"1")
    expect:
      violation:
        text: FUNCTION INTEGER-OF-BOOLEAN (B"1" B"1")
        repair: FUNCTION INTEGER-OF-BOOLEAN (B"1")

  - id: function-integer-of-boolean-needs-a-boolean
    title: INTEGER-OF-BOOLEAN of an alphanumeric item is a violation
    rules: [function-integer-of-boolean/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 ONE-BIT PIC 1 VALUE B"1".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-BOOLEAN (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION INTEGER-OF-BOOLEAN (ONE-CHAR)
        repair: FUNCTION INTEGER-OF-BOOLEAN (ONE-BIT)

  - id: function-integer-of-boolean-any-usage
    title: INTEGER-OF-BOOLEAN reads the boolean positions, whatever the usage
    rules: [function-integer-of-boolean/argument-as-bits, function-integer-of-boolean/binary-value-returned]
    data: |
      01 AS-CHARACTERS PIC 1(4) VALUE B"0110".
      01 AS-BITS PIC 1(4) USAGE BIT VALUE B"0110".
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-BOOLEAN (AS-CHARACTERS)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-BOOLEAN (AS-BITS)
      DISPLAY SHOWN
    expect:
      stdout: |
        +06
        +06

  - id: function-integer-of-boolean-unsigned
    title: INTEGER-OF-BOOLEAN takes no bit as a sign
    rules: [function-integer-of-boolean/bits-are-unsigned]
    data: |
      01 SHOWN PIC +9(11).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-BOOLEAN (B"11111111")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-BOOLEAN (BX"80000000")
      DISPLAY SHOWN
    expect:
      stdout: |
        +00000000255
        +02147483648
