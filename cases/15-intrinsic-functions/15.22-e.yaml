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
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +.9(31).
    procedure: |
      COMPUTE SHOWN = FUNCTION E - 2
      DISPLAY SHOWN
    expect:
      stdout: |
        +.7182818284590452353602874713526
