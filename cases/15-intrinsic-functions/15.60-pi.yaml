cases:
  - id: function-pi-argument-count
    title: PI with an argument is a violation
    rules: [function-pi/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION PI (1)
    expect:
      violation:
        text: FUNCTION PI (1)
        repair: FUNCTION PI

  - id: function-pi-digits
    title: FUNCTION PI has 32 digits under standard arithmetic
    rules: [function-pi/returned-value]
    until: 2002
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +.9(31).
    procedure: |
      COMPUTE SHOWN = FUNCTION PI - 3
      DISPLAY SHOWN
    expect:
      stdout: |
        +.1415926535897932384626433832795

  - id: function-pi-standard-arithmetic-digits
    title: Under standard arithmetic PI is right to 22 places, by a rule of its own
    rules: [function-pi/standard-arithmetic-result]
    options: |
      ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC 9.9(22).
    procedure: |
      COMPUTE SHOWN = FUNCTION PI
      DISPLAY SHOWN
    expect:
      stdout: |
        3.1415926535897932384626

  - id: function-pi-native-approximation
    title: Under native arithmetic PI is near its true value
    rules: [function-pi/returned-value]
    procedure: |
      IF FUNCTION PI > 3.141 AND FUNCTION PI < 3.142
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
