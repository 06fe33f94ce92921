cases:
  - id: function-test-day-yyyyddd-argument-count
    title: TEST-DAY-YYYYDDD with two arguments is a violation
    rules: [function-test-day-yyyyddd/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-DAY-YYYYDDD (1 1)
    expect:
      violation:
        text: FUNCTION TEST-DAY-YYYYDDD (1 1)
        repair: FUNCTION TEST-DAY-YYYYDDD (1)

  - id: function-test-day-yyyyddd-needs-an-integer
    title: TEST-DAY-YYYYDDD with an argument that has decimal places is a violation
    rules: [function-test-day-yyyyddd/argument-is-integer]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION TEST-DAY-YYYYDDD (NOT-WHOLE)
    expect:
      violation:
        text: FUNCTION TEST-DAY-YYYYDDD (NOT-WHOLE)
        repair: FUNCTION TEST-DAY-YYYYDDD (WHOLE)

  - id: function-test-day-yyyyddd-year
    title: TEST-DAY-YYYYDDD is 1 for a wrong year, whatever the day
    rules: [function-test-day-yyyyddd/bad-year]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (1600365)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (10000001)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (1500999)
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +01
        +01

  - id: function-test-day-yyyyddd-day
    title: TEST-DAY-YYYYDDD is 2 for a day that the year lacks
    rules: [function-test-day-yyyyddd/bad-day]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (1601000)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (2001366)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (2004367)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
        +02
        +02

  - id: function-test-day-yyyyddd-valid
    title: TEST-DAY-YYYYDDD is 0 for a valid date
    rules: [function-test-day-yyyyddd/valid-date]
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (1601001)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (2004366)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-DAY-YYYYDDD (9999365)
      DISPLAY SHOWN
    expect:
      stdout: |
        +00
        +00
        +00
