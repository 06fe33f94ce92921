cases:
  - id: function-integer-of-formatted-date-argument-count
    title: INTEGER-OF-FORMATTED-DATE with too few arguments is a violation
    rules: [function-integer-of-formatted-date/format]
    data: |
      01 ARG PIC X(7) VALUE "1995046".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE ("YYYYDDD")
    expect:
      violation:
        text: '"YYYYDDD")'
        repair: '"YYYYDDD" ARG)'

  - id: function-integer-of-formatted-date-format-in-an-item
    title: INTEGER-OF-FORMATTED-DATE with its format in a data item is a violation
    rules: [function-integer-of-formatted-date/format-is-literal]
    data: |
      01 ARG PIC X(7) VALUE "1995046".
      01 LAYOUT PIC X(7) VALUE "YYYYDDD".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE (LAYOUT ARG)
    expect:
      violation:
        text: '(LAYOUT'
        repair: '("YYYYDDD"'

  - id: function-integer-of-formatted-date-data-of-another-class
    title: INTEGER-OF-FORMATTED-DATE of alphanumeric data with a national format is a violation
    rules: [function-integer-of-formatted-date/data-matches-format-type]
    data: |
      01 ARG PIC X(7) VALUE "1995046".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE (N"YYYYDDD" ARG)
    expect:
      violation:
        text: '(N"'
        repair: '("'

  - id: function-integer-of-formatted-date-value
    title: INTEGER-OF-FORMATTED-DATE gives one day number for each way to write a date
    rules: [function-integer-of-formatted-date/returned-value, function-integer-of-formatted-date/format-kind]
    data: |
      01 DATE-1 PIC X(8) VALUE "19950215".
      01 DATE-2 PIC X(8) VALUE "1995-046".
      01 DATE-3 PIC X(8) VALUE "1995W073".
      01 DATE-4 PIC X(14) VALUE "1995046T235959".
      01 SHOWN PIC +9(6).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYMMDD" DATE-1)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYY-DDD" DATE-2)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYWwwD" DATE-3)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYDDDThhmmss" DATE-4)
      DISPLAY SHOWN
    expect:
      stdout: |
        +143951
        +143951
        +143951
        +143951

  - id: function-integer-of-formatted-date-week-of-another-year
    title: INTEGER-OF-FORMATTED-DATE finds a week date that lies in the calendar year before
    rules: [function-integer-of-formatted-date/returned-value]
    data: |
      01 ARG PIC X(8) VALUE "2025W011".
      01 SHOWN PIC +9(6).
    procedure: |
      COMPUTE SHOWN = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYWwwD" ARG)
      DISPLAY SHOWN
    expect:
      stdout: |
        +154862

  - id: function-integer-of-formatted-date-no-such-date
    title: INTEGER-OF-FORMATTED-DATE of a day that the year lacks sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-formatted-date/valid-date]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(7) VALUE "1995365".
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYDDD" ARG)
      DISPLAY "ALLOWED"
      MOVE "1995366" TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYDDD" ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-integer-of-formatted-date-no-such-time
    title: INTEGER-OF-FORMATTED-DATE of a good date with a bad time sets EC-ARGUMENT-FUNCTION
    rules: [function-integer-of-formatted-date/valid-date-and-time]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(14) VALUE "1995046T230000".
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYDDDThhmmss" ARG)
      DISPLAY "ALLOWED"
      MOVE "1995046T240000" TO ARG
      COMPUTE RESULT = FUNCTION INTEGER-OF-FORMATTED-DATE
          ("YYYYDDDThhmmss" ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION
