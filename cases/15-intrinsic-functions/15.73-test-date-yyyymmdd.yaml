cases:
  - id: function-test-date-yyyymmdd-argument-count
    title: TEST-DATE-YYYYMMDD with two arguments is a violation
    rules: [function-test-date-yyyymmdd/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-DATE-YYYYMMDD (1 1)
    expect:
      violation:
        text: FUNCTION TEST-DATE-YYYYMMDD (1 1)
        repair: FUNCTION TEST-DATE-YYYYMMDD (1)

  - id: function-test-date-yyyymmdd-needs-an-integer
    title: TEST-DATE-YYYYMMDD with an argument that has decimal places is a violation
    rules: [function-test-date-yyyymmdd/argument-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-DATE-YYYYMMDD (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION TEST-DATE-YYYYMMDD (NOT-WHOLE)
        repair: FUNCTION TEST-DATE-YYYYMMDD (WHOLE)

  - id: function-test-date-yyyymmdd-year
    title: TEST-DATE-YYYYMMDD is 1 for a wrong year, whatever else is wrong
    rules: [function-test-date-yyyymmdd/bad-year]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (16001231)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (100000101)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (15001399)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (-20010101)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +01
        +01
        +01

  - id: function-test-date-yyyymmdd-month
    title: TEST-DATE-YYYYMMDD is 2 for a wrong month, whatever the day
    rules: [function-test-date-yyyymmdd/bad-month]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (16010000)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20011301)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (99999999)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
        +02
        +02

  - id: function-test-date-yyyymmdd-day
    title: TEST-DATE-YYYYMMDD is 3 for a day that the month lacks
    rules: [function-test-date-yyyymmdd/bad-day]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20010100)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20010431)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20010229)
      DISPLAY SHOWN
    expect:
      stdout: |
        +03
        +03
        +03

  - id: function-test-date-yyyymmdd-valid
    title: TEST-DATE-YYYYMMDD is 0 for a valid date
    rules: [function-test-date-yyyymmdd/valid-date]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (16010101)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (20040229)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DATE-YYYYMMDD (99991231)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00
        +00
        +00
