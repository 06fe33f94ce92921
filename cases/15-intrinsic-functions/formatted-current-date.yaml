cases:
  - id: function-formatted-current-date-argument-count
    title: FORMATTED-CURRENT-DATE with too many arguments is a violation
    rules: [function-formatted-current-date/format]
    data: |
      01 RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION FORMATTED-CURRENT-DATE ("YYYYMMDDThhmmss" 1) TO RESULT
    expect:
      violation:
        text: ' 1)'
        repair: ')'

  - id: function-formatted-current-date-format-in-an-item
    title: FORMATTED-CURRENT-DATE with its format in a data item is a violation
    rules: [function-formatted-current-date/format-is-literal]
    data: |
      01 LAYOUT PIC X(15) VALUE "YYYYMMDDThhmmss".
      01 RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION FORMATTED-CURRENT-DATE (LAYOUT) TO RESULT
    expect:
      violation:
        text: '(LAYOUT'
        repair: '("YYYYMMDDThhmmss"'

  - id: function-formatted-current-date-agrees-with-current-date
    title: FORMATTED-CURRENT-DATE lies between two readings of CURRENT-DATE
    rules: [function-formatted-current-date/returned-value, function-formatted-current-date/format-kind]
    data: |
      01 EARLIER PIC X(21).
      01 LATER PIC X(21).
      01 NOW PIC X(15).
      01 DIGITS PIC X(14).
    procedure: |
      MOVE FUNCTION CURRENT-DATE TO EARLIER
      MOVE FUNCTION FORMATTED-CURRENT-DATE ("YYYYMMDDThhmmss") TO
          NOW
      MOVE FUNCTION CURRENT-DATE TO LATER
      STRING NOW (1:8) NOW (10:6) DELIMITED SIZE INTO DIGITS
      IF NOW (9:1) = "T"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF EARLIER (1:14) <= DIGITS AND DIGITS <= LATER (1:14)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-formatted-current-date-national
    title: FORMATTED-CURRENT-DATE with a national format is a national function
    rules: [function-formatted-current-date/type]
    procedure: |
      IF FUNCTION BYTE-LENGTH (FUNCTION FORMATTED-CURRENT-DATE
          (N"YYYYMMDDThhmmss")) = FUNCTION BYTE-LENGTH
          (N"YYYYMMDDThhmmss")
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
