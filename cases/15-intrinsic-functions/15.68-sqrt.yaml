cases:
  - id: function-sqrt-argument-count
    title: SQRT with two arguments is a violation
    rules: [function-sqrt/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SQRT (1 1)
    expect:
      violation:
        text: FUNCTION SQRT (1 1)
        repair: FUNCTION SQRT (1)

  - id: function-sqrt-needs-a-number
    title: SQRT with an alphanumeric argument is a violation
    rules: [function-sqrt/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SQRT (ONE-CHAR)
    expect:
      violation:
        text: FUNCTION SQRT (ONE-CHAR)
        repair: FUNCTION SQRT (WHOLE)

  - id: function-sqrt-negative
    title: SQRT of a negative value sets EC-ARGUMENT-FUNCTION
    rules: [function-sqrt/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 0.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION SQRT (ARG)
      DISPLAY "ALLOWED"
      MOVE -0.01 TO ARG
      COMPUTE RESULT = FUNCTION SQRT (ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-sqrt-negative-unhandled
    title: SQRT of a negative value sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-sqrt/argument-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1)V9(2) VALUE 0.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SQRT (ARG)
      DISPLAY "ALLOWED"
      MOVE -0.01 TO ARG
      COMPUTE RESULT = FUNCTION SQRT (ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE -0.01 TO ARG', repair: CONTINUE }

  - id: function-sqrt-argument-not-rounded
    title: Under standard arithmetic SQRT sees all 32 digits of its argument
    rules: [function-sqrt/argument-not-rounded]
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = (1 - FUNCTION SQRT (1 / 3 * 3)) * 1.0E+31
      DISPLAY SHOWN
    expect:
      stdout: |
        +00.1

  - id: function-sqrt-truncated
    title: Under standard arithmetic SQRT is the exact root, cut to 32 digits
    rules: [function-sqrt/standard-arithmetic-result]
    options: ARITHMETIC IS STANDARD
    data: |
      01 SHOWN PIC +.9(31).
    procedure: |
      COMPUTE SHOWN = FUNCTION SQRT (2) - 1
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION SQRT (0.0625)
      DISPLAY SHOWN
    expect:
      stdout: |
        +.4142135623730950488016887242096
        +.2500000000000000000000000000000

  - id: function-sqrt-native
    title: Under native arithmetic SQRT is about the positive root
    rules: [function-sqrt/native-arithmetic-result]
    data: |
      01 SHOWN PIC +999.99.
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION SQRT (2)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SQRT (144)
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SQRT (0)
      DISPLAY SHOWN
    expect:
      stdout: |
        +001.41
        +012.00
        +000.00
