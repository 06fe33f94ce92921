cases:
  - id: function-locale-date-argument-count
    title: LOCALE-DATE with a second operand is a violation
    rules: [function-locale-date/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION LOCALE-DATE ("20010427" "20010427") TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION LOCALE-DATE ("20010427" "20010427")
        repair: FUNCTION LOCALE-DATE ("20010427")

  - id: function-locale-date-undefined-locale
    title: LOCALE-DATE with a name that is no locale-name is a violation
    rules: [function-locale-date/locale-name-declared]
    special-names: LOCALE CHOSEN IS {{locale}}
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION LOCALE-DATE ("20010427" ONE-CHAR) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION LOCALE-DATE ("20010427" ONE-CHAR)
        repair: FUNCTION LOCALE-DATE ("20010427" CHOSEN)

  - id: function-locale-date-missing-locale
    title: LOCALE-DATE with a locale that is not available sets EC-LOCALE-MISSING
    rules: [function-locale-date/locale-used]
    directives: |
      >>TURN EC-LOCALE-MISSING CHECKING ON
    special-names: LOCALE NOWHERE IS {{missing-locale}}
    data: |
      01 TEXT-RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-LOCALE-MISSING.
      REPORT-IT.
          DISPLAY "EC-LOCALE-MISSING"
          STOP RUN.
    procedure: |
      MOVE FUNCTION LOCALE-DATE ("20010427" NOWHERE) TO TEXT-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        EC-LOCALE-MISSING

  - id: function-locale-date-needs-characters
    title: LOCALE-DATE of a number is a violation
    rules: [function-locale-date/argument-class-and-size]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION LOCALE-DATE (20010427) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION LOCALE-DATE (20010427)
        repair: FUNCTION LOCALE-DATE ("20010427")

  - id: function-locale-date-wrong-length
    title: LOCALE-DATE of an argument of another length sets EC-ARGUMENT-FUNCTION
    rules: [function-locale-date/argument-class-and-size]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(9) VALUE "20010427".
      01 N PIC 9 VALUE 8.
      01 TEXT-RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      MOVE FUNCTION LOCALE-DATE (ARG (1:N)) TO TEXT-RESULT
      DISPLAY "ALLOWED"
      ADD 1 TO N
      MOVE FUNCTION LOCALE-DATE (ARG (1:N)) TO TEXT-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-locale-date-current-locale
    title: Without a locale-name, LOCALE-DATE uses the current locale
    rules: [function-locale-date/locale-used]
    special-names: LOCALE CHOSEN IS {{locale}}
    procedure: |
      SET LOCALE LC_TIME TO CHOSEN
      IF FUNCTION LOCALE-DATE ("20010427")
              = FUNCTION LOCALE-DATE ("20010427" CHOSEN)
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE

  - id: function-locale-date-shows-each-field
    title: The result of LOCALE-DATE changes with each field of the argument
    rules: [function-locale-date/returned-value]
    procedure: |
      IF FUNCTION LOCALE-DATE ("20010427")
              NOT = FUNCTION LOCALE-DATE ("20010428")
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION LOCALE-DATE ("20010427")
              NOT = FUNCTION LOCALE-DATE ("20010527")
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
      IF FUNCTION LOCALE-DATE ("20010427")
              NOT = FUNCTION LOCALE-DATE ("20020427")
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE
        TRUE
        TRUE

  - id: function-locale-date-invalid
    title: LOCALE-DATE of month 13 sets EC-ARGUMENT-FUNCTION
    rules: [function-locale-date/argument-is-date]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(8) VALUE "20011231".
      01 TEXT-RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      MOVE FUNCTION LOCALE-DATE (ARG) TO TEXT-RESULT
      DISPLAY "ALLOWED"
      MOVE "20011331" TO ARG
      MOVE FUNCTION LOCALE-DATE (ARG) TO TEXT-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-locale-date-invalid-unhandled
    title: LOCALE-DATE of month 13 sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-locale-date/argument-is-date]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC X(8) VALUE "20011231".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION LOCALE-DATE (ARG) TO TEXT-RESULT
      DISPLAY "ALLOWED"
      MOVE "20011331" TO ARG
      MOVE FUNCTION LOCALE-DATE (ARG) TO TEXT-RESULT
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE "20011331" TO ARG', repair: CONTINUE }
