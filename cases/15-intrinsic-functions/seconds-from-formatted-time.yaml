cases:
  - id: function-seconds-from-formatted-time-argument-count
    title: SECONDS-FROM-FORMATTED-TIME with too few arguments is a violation
    rules: [function-seconds-from-formatted-time/format]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME ("hhmmss")
    expect:
      violation:
        text: '"hhmmss")'
        repair: '"hhmmss" ARG)'

  - id: function-seconds-from-formatted-time-format-in-an-item
    title: SECONDS-FROM-FORMATTED-TIME with its format in a data item is a violation
    rules: [function-seconds-from-formatted-time/format-is-literal]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 LAYOUT PIC X(6) VALUE "hhmmss".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME (LAYOUT ARG)
    expect:
      violation:
        text: '(LAYOUT'
        repair: '("hhmmss"'

  - id: function-seconds-from-formatted-time-data-of-another-class
    title: SECONDS-FROM-FORMATTED-TIME of alphanumeric data with a national format is a violation
    rules: [function-seconds-from-formatted-time/data-matches-format-type]
    data: |
      01 ARG PIC X(6) VALUE "051427".
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME (N"hhmmss" ARG)
    expect:
      violation:
        text: '(N"'
        repair: '("'

  - id: function-seconds-from-formatted-time-value
    title: SECONDS-FROM-FORMATTED-TIME counts the seconds of a time, alone or after a date
    rules: [function-seconds-from-formatted-time/returned-value, function-seconds-from-formatted-time/format-kind]
    data: |
      01 SHOWN PIC +9(5).9(2).
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("hh:mm:ss.ss" "05:14:27.25")
      DISPLAY SHOWN
      COMPUTE SHOWN ROUNDED = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("YYYYDDDThhmmss" "1995046T235959")
      DISPLAY SHOWN
    expect:
      stdout: |
        +18867.25
        +86399.00

  - id: function-seconds-from-formatted-time-offset-ignored
    title: SECONDS-FROM-FORMATTED-TIME takes no account of an offset
    rules: [function-seconds-from-formatted-time/returned-value]
    data: |
      01 SHOWN PIC +9(5).
    procedure: |
      COMPUTE SHOWN ROUNDED = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("hhmmss+hhmm" "051427-0500")
      DISPLAY SHOWN
    expect:
      stdout: |
        +18867

  - id: function-seconds-from-formatted-time-no-such-time
    title: SECONDS-FROM-FORMATTED-TIME of a sixtieth minute sets EC-ARGUMENT-FUNCTION
    rules: [function-seconds-from-formatted-time/valid-time]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(6) VALUE "005900".
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("hhmmss" ARG)
      DISPLAY "ALLOWED"
      MOVE "006000" TO ARG
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("hhmmss" ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-seconds-from-formatted-time-no-such-date
    title: SECONDS-FROM-FORMATTED-TIME of a good time with a bad date sets EC-ARGUMENT-FUNCTION
    rules: [function-seconds-from-formatted-time/valid-date-and-time]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(14) VALUE "1995365T000000".
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("YYYYDDDThhmmss" ARG)
      DISPLAY "ALLOWED"
      MOVE "1995366T000000" TO ARG
      COMPUTE RESULT = FUNCTION SECONDS-FROM-FORMATTED-TIME
          ("YYYYDDDThhmmss" ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION
