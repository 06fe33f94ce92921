cases:
  - id: function-mod-argument-count
    title: MOD with one argument is a violation
    rules: [function-mod/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MOD (7)
    expect:
      violation:
        text: FUNCTION MOD (7)
        repair: FUNCTION MOD (7 2)

  - id: function-mod-needs-an-integer
    title: MOD with a first argument that has decimal places is a violation
    rules: [function-mod/arguments-are-integers]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MOD (NOT-WHOLE 2)
    expect:
      violation:
        text: FUNCTION MOD (NOT-WHOLE 2)
        repair: FUNCTION MOD (WHOLE 2)

  - id: function-mod-second-needs-an-integer
    title: MOD with a second argument that has decimal places is a violation
    rules: [function-mod/arguments-are-integers]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MOD (7 NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION MOD (7 NOT-WHOLE)
        repair: FUNCTION MOD (7 WHOLE)

  - id: function-mod-by-zero
    title: MOD with a second argument of zero sets EC-ARGUMENT-FUNCTION
    rules: [function-mod/divisor-not-zero]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION MOD (7 ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION MOD (7 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-mod-by-zero-unhandled
    title: MOD with a second argument of zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-mod/divisor-not-zero]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION MOD (7 ARG)
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      COMPUTE RESULT = FUNCTION MOD (7 ARG)
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-mod-signs
    title: MOD has the sign of its second argument
    rules: [function-mod/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION MOD (17 7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MOD (-17 7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MOD (17 -7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MOD (-17 -7)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION MOD (-14 7)
      DISPLAY SHOWN
    expect:
      stdout: |
        +03
        +04
        -04
        -03
        +00

  - id: function-mod-long
    title: MOD is exact for an argument of 30 digits
    rules: [function-mod/returned-value]
    options: ARITHMETIC IS {{standard-arithmetic}}
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION MOD (100000000000000000000000000005 9)
      DISPLAY SHOWN
    expect:
      stdout: |
        +06
