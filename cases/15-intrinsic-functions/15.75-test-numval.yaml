cases:
  - id: function-test-numval-argument-count
    title: TEST-NUMVAL with two arguments is a violation
    rules: [function-test-numval/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-NUMVAL ("1" "2")
    expect:
      violation:
        text: FUNCTION TEST-NUMVAL ("1" "2")
        repair: FUNCTION TEST-NUMVAL ("1")

  - id: function-test-numval-needs-characters
    title: TEST-NUMVAL with a numeric argument is a violation
    rules: [function-test-numval/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-NUMVAL (WHOLE)
    expect:
      violation:
        text: FUNCTION TEST-NUMVAL (WHOLE)
        repair: FUNCTION TEST-NUMVAL (ONE-CHAR)

  - id: function-test-numval-valid
    title: TEST-NUMVAL is 0 for what NUMVAL takes
    rules: [function-test-numval/valid-string]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL (" - 1.5 ")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("12. cr")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL (".5+")
      DISPLAY SHOWN
    expect:
      stdout: |
        +00
        +00
        +00

  - id: function-test-numval-first-fault
    title: TEST-NUMVAL gives the position of the first wrong character
    rules: [function-test-numval/first-wrong-character]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("12X")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("12  3")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("+1-")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("1.2.3")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("$1")
      DISPLAY SHOWN
    expect:
      stdout: |
        +03
        +05
        +03
        +04
        +01

  - id: function-test-numval-32nd-digit
    title: For TEST-NUMVAL the 32nd digit is the wrong character
    rules: [function-test-numval/first-wrong-character]
    data: |
      01 SHOWN PIC +999.
    procedure: |
      COMPUTE SHOWN =
          FUNCTION TEST-NUMVAL (" 123456789012345678901234567890123")
      DISPLAY SHOWN
    expect:
      stdout: |
        +033

  - id: function-test-numval-incomplete
    title: TEST-NUMVAL gives one more than the length of an incomplete number
    rules: [function-test-numval/incomplete-string]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("   ")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("- .")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL ("+")
      DISPLAY SHOWN
    expect:
      stdout: |
        +04
        +04
        +02

  - id: function-test-numval-zero-length
    title: TEST-NUMVAL of a zero-length item is 1
    rules: [function-test-numval/incomplete-string]
    data: |
      01 N PIC 9 VALUE 2.
      01 VARYING-GROUP.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 SHOWN PIC +99.
    procedure: |
      MOVE 0 TO N
      COMPUTE SHOWN = FUNCTION TEST-NUMVAL (VARYING-GROUP)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
