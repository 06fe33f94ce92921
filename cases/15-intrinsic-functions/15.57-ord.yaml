cases:
  - id: function-ord-argument-count
    title: ORD with two arguments is a violation
    rules: [function-ord/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ORD ("A" "B")
    expect:
      violation:
        text: FUNCTION ORD ("A" "B")
        repair: FUNCTION ORD ("A")

  - id: function-ord-needs-characters
    title: ORD with a numeric argument is a violation
    rules: [function-ord/argument-is-one-character]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ORD (WHOLE)
    expect:
      violation:
        text: FUNCTION ORD (WHOLE)
        repair: FUNCTION ORD (ONE-CHAR)

  - id: function-ord-two-characters
    title: ORD of two characters sets EC-ARGUMENT-FUNCTION
    rules: [function-ord/argument-is-one-character]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 TWO-CHARS PIC XX VALUE "12".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      COMPUTE RESULT = FUNCTION ORD (TWO-CHARS (1:WHOLE))
      DISPLAY "ALLOWED"
      MOVE 2 TO WHOLE
      COMPUTE RESULT = FUNCTION ORD (TWO-CHARS (1:WHOLE))
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-ord-two-characters-unhandled
    title: ORD of two characters sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-ord/argument-is-one-character]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 TWO-CHARS PIC XX VALUE "12".
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION ORD (TWO-CHARS (1:WHOLE))
      DISPLAY "ALLOWED"
      MOVE 2 TO WHOLE
      COMPUTE RESULT = FUNCTION ORD (TWO-CHARS (1:WHOLE))
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 2 TO WHOLE', repair: CONTINUE }

  - id: function-ord-program-sequence
    title: ORD counts from 1 in the program collating sequence
    rules: [function-ord/alphanumeric-position]
    object-computer: '{{computer}} PROGRAM COLLATING SEQUENCE IS BACKWARDS'
    special-names: ALPHABET BACKWARDS IS "C" "B" "A"
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION ORD ("C")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION ORD ("A")
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +03

  - id: function-ord-shared-position
    title: Characters that share a position have one ORD
    rules: [function-ord/alphanumeric-position]
    object-computer: '{{computer}} PROGRAM COLLATING SEQUENCE IS TIED'
    special-names: ALPHABET TIED IS "X" "M" ALSO "A" ALSO "Z" "B"
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION ORD ("M")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION ORD ("Z")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION ORD ("B")
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
        +02
        +03

  - id: function-ord-national
    title: ORD of a national character counts in the national program collating sequence
    rules: [function-ord/national-position]
    object-computer: |
      {{computer}}
      PROGRAM COLLATING SEQUENCE FOR NATIONAL IS BACKWARDS
    special-names: ALPHABET BACKWARDS FOR NATIONAL IS N"C" N"B" N"A"
    data: |
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION ORD (N"C")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION ORD (N"A")
      DISPLAY SHOWN
    expect:
      stdout: |
        +01
        +03
