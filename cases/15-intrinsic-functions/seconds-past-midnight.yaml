cases:
  - id: function-seconds-past-midnight-argument-count
    title: SECONDS-PAST-MIDNIGHT with too many arguments is a violation
    rules: [function-seconds-past-midnight/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION SECONDS-PAST-MIDNIGHT (1)
    expect:
      violation:
        text: ' (1)'
        repair: ''

  - id: function-seconds-past-midnight-range
    title: SECONDS-PAST-MIDNIGHT lies within a day
    rules: [function-seconds-past-midnight/result-range]
    procedure: |
      IF FUNCTION SECONDS-PAST-MIDNIGHT >= 0
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION SECONDS-PAST-MIDNIGHT < 86400
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-seconds-past-midnight-agrees-with-current-date
    title: SECONDS-PAST-MIDNIGHT lies between two readings of the time of day
    rules: [function-seconds-past-midnight/returned-value]
    data: |
      01 CLOCK.
         05 HH PIC 99.
         05 MM PIC 99.
         05 SS PIC 99.
      01 FIRST-SECOND PIC 9(5).
      01 LAST-SECOND PIC 9(5).
      01 NOW PIC 9(5).
    procedure: |
      MOVE FUNCTION CURRENT-DATE (9:6) TO CLOCK
      COMPUTE FIRST-SECOND = 3600 * HH + 60 * MM + SS
      COMPUTE NOW = FUNCTION SECONDS-PAST-MIDNIGHT
      MOVE FUNCTION CURRENT-DATE (9:6) TO CLOCK
      COMPUTE LAST-SECOND = 3600 * HH + 60 * MM + SS
      IF LAST-SECOND < FIRST-SECOND OR (NOW >= FIRST-SECOND - 1 AND
          NOW <= LAST-SECOND + 1)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
