cases:
  - id: function-test-formatted-datetime-argument-count
    title: TEST-FORMATTED-DATETIME with too few arguments is a violation
    rules: [function-test-formatted-datetime/format]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss")
    expect:
      violation:
        text: '"hhmmss")'
        repair: '"hhmmss" ARG)'

  - id: function-test-formatted-datetime-format-in-an-item
    title: TEST-FORMATTED-DATETIME with its format in a data item is a violation
    rules: [function-test-formatted-datetime/format-is-literal]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 LAYOUT PIC X(6) VALUE "hhmmss".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-FORMATTED-DATETIME (LAYOUT ARG)
    expect:
      violation:
        text: '(LAYOUT'
        repair: '("hhmmss"'

  - id: function-test-formatted-datetime-data-of-another-class
    title: TEST-FORMATTED-DATETIME of alphanumeric data with a national format is a violation
    rules: [function-test-formatted-datetime/data-matches-format-type]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-FORMATTED-DATETIME (N"hhmmss" ARG)
    expect:
      violation:
        text: '(N"'
        repair: '("'

  - id: function-test-formatted-datetime-valid
    title: TEST-FORMATTED-DATETIME is 0 for a valid date, time or both
    rules: [function-test-formatted-datetime/returned-value, function-test-formatted-datetime/format-kind]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("YYYY-MM-DD" "1995-02-15")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hh:mm:ssZ"
          "05:14:27Z")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("YYYYDDDThhmmss" "1995046T051427")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +0
        +0

  - id: function-test-formatted-datetime-earliest-position
    title: TEST-FORMATTED-DATETIME gives the first position that no later digit could make right
    rules: [function-test-formatted-datetime/returned-value]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "09950215")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "14950215")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19952015")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19950230")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19950431")
      DISPLAY SHOWN
    expect:
      stdout: |
        +1
        +2
        +5
        +7
        +8

  - id: function-test-formatted-datetime-wrong-character
    title: TEST-FORMATTED-DATETIME finds a wrong separator, and a letter among digits
    rules: [function-test-formatted-datetime/returned-value]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("YYYY-MM-DD" "1995/02/15")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmssZ"
          "051427X")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "05A427")
      DISPLAY SHOWN
    expect:
      stdout: |
        +5
        +7
        +3
