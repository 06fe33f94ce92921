cases:
  - id: date-time-format-basic-calendar-date
    title: The format YYYYMMDD lays out 15 February 1995 as 19950215
    rules: [date-time-format/basic-calendar-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYYMMDD" 143951) "]"
    expect:
      stdout: |
        [19950215]

  - id: date-time-format-extended-calendar-date
    title: The format YYYY-MM-DD lays out 15 February 1995 as 1995-02-15
    rules: [date-time-format/extended-calendar-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-MM-DD" 143951) "]"
    expect:
      stdout: |
        [1995-02-15]

  - id: date-time-format-basic-ordinal-date
    title: The format YYYYDDD lays out 15 February 1995 as 1995046
    rules: [date-time-format/basic-ordinal-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYYDDD" 143951) "]"
    expect:
      stdout: |
        [1995046]

  - id: date-time-format-extended-ordinal-date
    title: The format YYYY-DDD lays out 15 February 1995 as 1995-046
    rules: [date-time-format/extended-ordinal-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-DDD" 143951) "]"
    expect:
      stdout: |
        [1995-046]

  - id: date-time-format-basic-week-date
    title: The format YYYYWwwD lays out 15 February 1995 as 1995W073
    rules: [date-time-format/basic-week-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYYWwwD" 143951) "]"
    expect:
      stdout: |
        [1995W073]

  - id: date-time-format-extended-week-date
    title: The format YYYY-Www-D lays out 15 February 1995 as 1995-W07-3
    rules: [date-time-format/extended-week-date]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-Www-D" 143951) "]"
    expect:
      stdout: |
        [1995-W07-3]

  - id: date-time-format-week-of-another-year
    title: Days at the turn of a year belong to the week of 4 January or the one before
    rules: [date-time-format/first-week]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-Www-D" 153405) "]"
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-Www-D" 153406) "]"
      DISPLAY "[" FUNCTION FORMATTED-DATE ("YYYY-Www-D" 154862) "]"
    expect:
      stdout: |
        [2020-W53-7]
        [2021-W01-1]
        [2025-W01-1]

  - id: date-time-format-calendar-date-values
    title: A calendar date needs a year after 1600, a month up to 12 and a day of that month
    rules: [date-time-format/calendar-date-values]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "16010101")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "16001231")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19951301")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "20000229")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19000229")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYMMDD"
          "19950400")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +4
        +6
        +0
        +8
        +8

  - id: date-time-format-ordinal-date-values
    title: An ordinal date has a day 366 only in a leap year
    rules: [date-time-format/ordinal-date-values]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYDDD"
          "1996366")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYDDD"
          "1995366")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYDDD"
          "1995000")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +7
        +7

  - id: date-time-format-week-date-values
    title: A week date has a week 53 only in some years, and days from 1 to 7
    rules: [date-time-format/week-date-values]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2015W531")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2020W537")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2019W531")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2019W001")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2019W018")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("YYYYWwwD"
          "2019W010")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +0
        +7
        +7
        +8
        +8

  - id: date-time-format-basic-time
    title: The format hhmmss gives six digits
    rules: [date-time-format/basic-time, date-time-format/local-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss" 18867) "]"
    expect:
      stdout: |
        [051427]

  - id: date-time-format-extended-time
    title: The format hh:mm:ss gives the colons too
    rules: [date-time-format/extended-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hh:mm:ss" 18867) "]"
    expect:
      stdout: |
        [05:14:27]

  - id: date-time-format-basic-fractional-time
    title: A basic time format gives a digit for each s after the separator
    rules: [date-time-format/basic-fractional-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss.sss" 18867.812)
          "]"
    expect:
      one-of: ["[051427812]\n", "[051427.812]\n"]

  - id: date-time-format-extended-fractional-time
    title: An extended time format gives the decimal separator and the fraction
    rules: [date-time-format/extended-fractional-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hh:mm:ss.sss" 18867.5)
          "]"
    expect:
      stdout: |
        [05:14:27.500]

  - id: date-time-format-nine-fraction-digits
    title: A time format may have nine decimal places
    rules: [date-time-format/fraction-digits]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hh:mm:ss.sssssssss"
          1.123456789) "]"
    expect:
      stdout: |
        [00:00:01.123456789]

  - id: date-time-format-decimal-comma
    title: Under DECIMAL-POINT IS COMMA a time format has a comma
    rules: [date-time-format/decimal-separator]
    special-names: |
      DECIMAL-POINT IS COMMA
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hh:mm:ss,ss" 1,25) "]"
    expect:
      stdout: |
        [00:00:01,25]

  - id: date-time-format-time-values
    title: A time has hours up to 23, and minutes and seconds up to 59
    rules: [date-time-format/time-values]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "235959")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "240000")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "236000")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "235960")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +2
        +3
        +5

  - id: date-time-format-leap-second
    title: Under LEAP-SECOND ON the seconds of a time may be 60
    rules: [date-time-format/time-values]
    directives: |
      >>LEAP-SECOND ON
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "235960")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME ("hhmmss"
          "235961")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +6

  - id: date-time-format-utc-time
    title: A UTC time format ends its data in Z
    rules: [date-time-format/utc-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmssZ" 18867 0) "]"
    expect:
      stdout: |
        [051427Z]

  - id: date-time-format-offset-layout
    title: An offset has a colon only in an extended format
    rules: [date-time-format/offset-layout, date-time-format/offset-time]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss+hhmm" 18867 330)
          "]"
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hh:mm:ss+hh:mm" 18867
          330) "]"
    expect:
      stdout: |
        [051427+0530]
        [05:14:27+05:30]

  - id: date-time-format-offset-plus
    title: A time with a positive offset is ahead of UTC
    rules: [date-time-format/offset-plus]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss+hhmm" 36000 60)
          "]"
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmssZ" 36000 60) "]"
    expect:
      stdout: |
        [100000+0100]
        [090000Z]

  - id: date-time-format-offset-minus
    title: A time with a negative offset is behind UTC
    rules: [date-time-format/offset-minus]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss+hhmm" 36000 -90)
          "]"
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmssZ" 36000 -90) "]"
    expect:
      stdout: |
        [100000-0130]
        [113000Z]

  - id: date-time-format-offset-unknown
    title: A zero may stand for the sign of an offset
    rules: [date-time-format/offset-unknown]
    data: |
      01 SHOWN PIC +9(1).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "10000000000")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "10000010000")
      DISPLAY SHOWN
    expect:
      stdout: |
        +0
        +7

  - id: date-time-format-unknown-offset-is-zero
    title: After a zero for its sign, an offset is all zeros
    rules: [date-time-format/unknown-offset-is-zero]
    data: |
      01 SHOWN PIC +9(2).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "10000000100")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "10000000001")
      DISPLAY SHOWN
    expect:
      stdout: |
        +09
        +11

  - id: date-time-format-zero-offset-sign
    title: An offset of zero is written with a plus sign
    rules: [date-time-format/zero-offset-sign]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-TIME ("hhmmss+hhmm" 36000 0)
          "]"
    expect:
      stdout: |
        [100000+0000]

  - id: date-time-format-offset-values
    title: An offset has hours up to 23 and minutes up to 59
    rules: [date-time-format/offset-values]
    data: |
      01 SHOWN PIC +9(2).
    procedure: |
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "100000-2359")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "100000+2400")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION TEST-FORMATTED-DATETIME
          ("hhmmss+hhmm" "100000+0060")
      DISPLAY SHOWN
    expect:
      stdout: |
        +00
        +09
        +10

  - id: date-time-format-combined
    title: A combined format puts T between a date and a time of the same style
    rules: [date-time-format/combined, date-time-format/combined-not-mixed]
    procedure: |
      DISPLAY "[" FUNCTION FORMATTED-DATETIME ("YYYYDDDThhmmss"
          143951 18867) "]"
      DISPLAY "[" FUNCTION FORMATTED-DATETIME ("YYYY-DDDThh:mm:ss"
          143951 18867) "]"
    expect:
      stdout: |
        [1995046T051427]
        [1995-046T05:14:27]

  - id: date-time-format-numeric-time-at-midnight
    title: A numeric time of 86400 sets EC-ARGUMENT-FUNCTION
    rules: [date-conversion/numeric-time-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9(5)V9 VALUE 86399.9.
      01 RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      MOVE FUNCTION FORMATTED-TIME ("hhmmss" ARG) TO RESULT
      DISPLAY "ALLOWED"
      MOVE 86400 TO ARG
      MOVE FUNCTION FORMATTED-TIME ("hhmmss" ARG) TO RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: date-time-format-numeric-time-at-midnight-unhandled
    title: A numeric time of 86400 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [date-conversion/numeric-time-range]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9(5)V9 VALUE 86399.9.
      01 RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION FORMATTED-TIME ("hhmmss" ARG) TO RESULT
      DISPLAY "ALLOWED"
      MOVE 86400 TO ARG
      MOVE FUNCTION FORMATTED-TIME ("hhmmss" ARG) TO RESULT
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 86400 TO ARG', repair: CONTINUE }

  - id: date-time-format-numeric-time-past-leap-second
    title: Under LEAP-SECOND ON a numeric time of 86401 sets EC-ARGUMENT-FUNCTION
    rules: [date-conversion/numeric-time-range]
    directives: |
      >>LEAP-SECOND ON
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC 9(5)V9 VALUE 86400.9.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      DISPLAY "ALLOWED"
      MOVE 86401 TO ARG
      COMPUTE RESULT = FUNCTION COMBINED-DATETIME (1 ARG)
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION
