cases:
  - id: function-e-argument-count
    title: E with an argument is a violation
    rules: [function-e/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION E (1)
    expect:
      violation:
        text: FUNCTION E (1)
        repair: FUNCTION E

  - id: function-e-digits
    title: FUNCTION E has 32 digits under standard arithmetic
    rules: [function-e/returned-value]
    until: 2002
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +.9(31).
    procedure: |
      COMPUTE SHOWN = FUNCTION E - 2
      DISPLAY SHOWN
    expect:
      stdout: |
        +.7182818284590452353602874713526

  - id: function-e-standard-arithmetic-digits
    title: Under standard arithmetic E is right to 22 places, by a rule of its own
    rules: [function-e/standard-arithmetic-result]
    options: |
      ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC 9.9(22).
    procedure: |
      COMPUTE SHOWN = FUNCTION E
      DISPLAY SHOWN
    expect:
      stdout: |
        2.7182818284590452353602

  - id: function-e-native-approximation
    title: Under native arithmetic E is near its true value
    rules: [function-e/returned-value]
    procedure: |
      IF FUNCTION E > 2.718 AND FUNCTION E < 2.719
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
