cases:
  - id: function-national-of-argument-count
    title: NATIONAL-OF with three arguments is a violation
    rules: [function-national-of/format]
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION NATIONAL-OF ("A" N"*" N"*") TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION NATIONAL-OF ("A" N"*" N"*")
        repair: FUNCTION NATIONAL-OF ("A" N"*")

  - id: function-national-of-needs-alphanumeric
    title: NATIONAL-OF a national item is a violation
    rules: [function-national-of/argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WIDE-CHAR PIC N VALUE N"1".
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION NATIONAL-OF (WIDE-CHAR) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION NATIONAL-OF (WIDE-CHAR)
        repair: FUNCTION NATIONAL-OF (ONE-CHAR)

  - id: function-national-of-alphanumeric-substitute
    title: An alphanumeric substitute in NATIONAL-OF is a violation
    rules: [function-national-of/substitute-argument]
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION NATIONAL-OF ("A" "*") TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION NATIONAL-OF ("A" "*")
        repair: FUNCTION NATIONAL-OF ("A" N"*")

  - id: function-national-of-converts
    title: NATIONAL-OF converts each character, trailing spaces too
    rules: [function-national-of/returned-value, function-national-of/result-length]
    data: |
      01 PADDED PIC X(6) VALUE "Ab 1".
    procedure: |
      IF FUNCTION NATIONAL-OF (PADDED) = N"Ab 1"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION LENGTH (FUNCTION NATIONAL-OF (PADDED)) = 6
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE

  - id: function-national-of-substitution
    title: NATIONAL-OF sets EC-DATA-CONVERSION for just those characters that it would replace by a substitute
    rules: [function-national-of/given-substitute, function-national-of/default-substitute]
    directives: |
      >>TURN EC-DATA-CONVERSION CHECKING ON
    data: |
      01 ODD PIC X VALUE HIGH-VALUE.
      01 STARRED PIC N(8).
      01 CROSSED PIC N(8).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-DATA-CONVERSION.
      REPORT-IT.
          DISPLAY "EC-DATA-CONVERSION".
    procedure: |
      MOVE FUNCTION NATIONAL-OF (ODD N"*") TO STARRED
      MOVE FUNCTION NATIONAL-OF (ODD N"+") TO CROSSED
      IF STARRED = CROSSED
          DISPLAY "HAS A COUNTERPART"
      END-IF
      IF STARRED = N"*" AND CROSSED = N"+"
          DISPLAY "SUBSTITUTED"
      END-IF
      MOVE FUNCTION NATIONAL-OF (ODD) TO STARRED
    expect:
      one-of:
        - |
          HAS A COUNTERPART
        - |
          SUBSTITUTED
          EC-DATA-CONVERSION
