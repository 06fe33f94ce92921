cases:
  - id: function-display-of-argument-count
    title: DISPLAY-OF with three arguments is a violation
    rules: [function-display-of/format]
    data: |
      01 WIDE-CHAR PIC N VALUE N"1".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION DISPLAY-OF (WIDE-CHAR "*" "*") TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION DISPLAY-OF (WIDE-CHAR "*" "*")
        repair: FUNCTION DISPLAY-OF (WIDE-CHAR "*")

  - id: function-display-of-needs-national
    title: DISPLAY-OF an alphanumeric item is a violation
    rules: [function-display-of/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WIDE-CHAR PIC N VALUE N"1".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION DISPLAY-OF (ONE-CHAR) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION DISPLAY-OF (ONE-CHAR)
        repair: FUNCTION DISPLAY-OF (WIDE-CHAR)

  - id: function-display-of-national-substitute
    title: A national substitute in DISPLAY-OF is a violation
    rules: [function-display-of/substitute-argument]
    data: |
      01 WIDE-CHAR PIC N VALUE N"1".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION DISPLAY-OF (WIDE-CHAR N"*") TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION DISPLAY-OF (WIDE-CHAR N"*")
        repair: FUNCTION DISPLAY-OF (WIDE-CHAR "*")

  - id: function-display-of-converts
    title: DISPLAY-OF converts each character, trailing spaces too
    rules: [function-display-of/returned-value, function-display-of/result-length]
    data: |
      01 WIDE PIC N(6) VALUE N"Ab 1".
    procedure: |
      DISPLAY "[" FUNCTION DISPLAY-OF (WIDE) "]"
    expect:
      stdout: |
        [Ab 1  ]

  - id: function-display-of-substitution
    title: DISPLAY-OF sets EC-DATA-CONVERSION for just those characters that it would replace by a substitute
    rules: [function-display-of/given-substitute, function-display-of/default-substitute]
    directives: |
      >>TURN EC-DATA-CONVERSION CHECKING ON
    data: |
      01 ODD PIC N VALUE HIGH-VALUE.
      01 STARRED PIC X(8).
      01 CROSSED PIC X(8).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-DATA-CONVERSION.
      REPORT-IT.
          DISPLAY "EC-DATA-CONVERSION".
    procedure: |
      MOVE FUNCTION DISPLAY-OF (ODD "*") TO STARRED
      MOVE FUNCTION DISPLAY-OF (ODD "+") TO CROSSED
      IF STARRED = CROSSED
          DISPLAY "HAS A COUNTERPART"
      END-IF
      IF STARRED = "*" AND CROSSED = "+"
          DISPLAY "SUBSTITUTED"
      END-IF
      MOVE FUNCTION DISPLAY-OF (ODD) TO STARRED
    expect:
      one-of:
        - |
          HAS A COUNTERPART
        - |
          SUBSTITUTED
          EC-DATA-CONVERSION
