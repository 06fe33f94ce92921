cases:
  - id: function-standard-compare-argument-count
    title: STANDARD-COMPARE with one argument is a violation
    rules: [function-standard-compare/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A") TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION STANDARD-COMPARE ("A")
        repair: FUNCTION STANDARD-COMPARE ("A" "B")

  - id: function-standard-compare-needs-characters
    title: STANDARD-COMPARE with a numeric first argument is a violation
    rules: [function-standard-compare/first-argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE (WHOLE "A") TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION STANDARD-COMPARE (WHOLE "A")
        repair: FUNCTION STANDARD-COMPARE (ONE-CHAR "A")

  - id: function-standard-compare-second-needs-characters
    title: STANDARD-COMPARE with a numeric second argument is a violation
    rules: [function-standard-compare/second-argument-class]
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 WHOLE PIC 9 VALUE 1.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" WHOLE) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION STANDARD-COMPARE ("A" WHOLE)
        repair: FUNCTION STANDARD-COMPARE ("A" ONE-CHAR)

  - id: function-standard-compare-mixed-classes
    title: STANDARD-COMPARE converts the other argument where one is national
    rules: [function-standard-compare/mixed-classes, function-standard-compare/national-conversion]
    data: |
      01 LETTERS PIC A(3) VALUE "abc".
    procedure: |
      DISPLAY "[" FUNCTION STANDARD-COMPARE (N"abc" "abc") "]"
      DISPLAY "[" FUNCTION STANDARD-COMPARE (LETTERS N"abc") "]"
    expect:
      stdout: |
        [=]
        [=]

  - id: function-standard-compare-trailing-spaces
    title: STANDARD-COMPARE drops trailing spaces
    rules: [function-standard-compare/trailing-spaces]
    procedure: |
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("abc   " "abc") "]"
      DISPLAY "[" FUNCTION STANDARD-COMPARE (" " "    ") "]"
    expect:
      stdout: |
        [=]
        [=]

  - id: function-standard-compare-undefined-ordering
    title: STANDARD-COMPARE with a name that is no ordering-name is a violation
    rules: [function-standard-compare/ordering-table, intrinsic-function/ordering-name-argument]
    special-names: ORDER TABLE CHOSEN-ORDER IS {{order-table}}
    data: |
      01 ONE-CHAR PIC X VALUE "1".
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" ONE-CHAR 1)
          TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION STANDARD-COMPARE ("A" "B" ONE-CHAR 1)
        repair: FUNCTION STANDARD-COMPARE ("A" "B" CHOSEN-ORDER 1)

  - id: function-standard-compare-needs-an-integer
    title: STANDARD-COMPARE with a level that has decimal places is a violation
    rules: [function-standard-compare/level-argument]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 NOT-WHOLE PIC 9V9 VALUE 1.5.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" NOT-WHOLE)
          TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION STANDARD-COMPARE ("A" "B" NOT-WHOLE)
        repair: FUNCTION STANDARD-COMPARE ("A" "B" WHOLE)

  - id: function-standard-compare-level-zero
    title: STANDARD-COMPARE at level zero sets EC-ARGUMENT-FUNCTION
    rules: [function-standard-compare/level-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 TEXT-RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ARGUMENT-FUNCTION.
      REPORT-IT.
          DISPLAY "EC-ARGUMENT-FUNCTION"
          STOP RUN.
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" ARG) TO TEXT-RESULT
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" ARG) TO TEXT-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        ALLOWED
        EC-ARGUMENT-FUNCTION

  - id: function-standard-compare-level-zero-unhandled
    title: STANDARD-COMPARE at level zero sets EC-ARGUMENT-FUNCTION, with no declarative
    rules: [function-standard-compare/level-argument]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING ON
    data: |
      01 ARG PIC S9(1) VALUE 1.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" ARG) TO TEXT-RESULT
      DISPLAY "ALLOWED"
      MOVE 0 TO ARG
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" ARG) TO TEXT-RESULT
      IF FUNCTION EXCEPTION-STATUS = "EC-ARGUMENT-FUNCTION"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        ALLOWED
      abnormal: EC-ARGUMENT-FUNCTION
      detected: RAISED
      twin: { text: 'MOVE 0 TO ARG', repair: CONTINUE }

  - id: function-standard-compare-common-table
    title: STANDARD-COMPARE orders by letter before case
    rules:
      - function-standard-compare/ordering-table
      - function-standard-compare/cultural-order
      - function-standard-compare/returned-value
      - function-standard-compare/result-length
    procedure: |
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("a" "B") "]"
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("b" "A") "]"
    expect:
      stdout: |
        [<]
        [>]

  - id: function-standard-compare-named-ordering
    title: STANDARD-COMPARE takes an ordering-name, with or without a level
    rules: [function-standard-compare/format, function-standard-compare/ordering-table]
    special-names: ORDER TABLE CHOSEN-ORDER IS {{order-table}}
    procedure: |
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("A" "A" CHOSEN-ORDER) "]"
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("A" "A" CHOSEN-ORDER 1) "]"
    expect:
      stdout: |
        [=]
        [=]

  - id: function-standard-compare-levels
    title: Case counts at the highest level of STANDARD-COMPARE, which is the default, but not at the first
    rules: [function-standard-compare/default-level, function-standard-compare/cultural-order]
    procedure: |
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("a" "A" 1) "]"
      DISPLAY "[" FUNCTION STANDARD-COMPARE ("a" "A") "]"
    expect:
      stdout: |
        [=]
        [<]

  - id: function-standard-compare-undefined-level
    title: STANDARD-COMPARE at a level that the table lacks sets EC-ORDER-NOT-SUPPORTED
    rules: [function-standard-compare/order-not-supported]
    directives: |
      >>TURN EC-ORDER-NOT-SUPPORTED CHECKING ON
    data: |
      01 DEPTH PIC 99 VALUE 99.
      01 TEXT-RESULT PIC X(40).
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ORDER-NOT-SUPPORTED.
      REPORT-IT.
          DISPLAY "EC-ORDER-NOT-SUPPORTED"
          STOP RUN.
    procedure: |
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" DEPTH) TO TEXT-RESULT
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        EC-ORDER-NOT-SUPPORTED

  - id: function-standard-compare-undefined-level-unhandled
    title: STANDARD-COMPARE at a level that the table lacks sets EC-ORDER-NOT-SUPPORTED, with no declarative
    rules: [function-standard-compare/order-not-supported]
    directives: |
      >>TURN EC-ORDER-NOT-SUPPORTED CHECKING ON
    data: |
      01 DEPTH PIC 99 VALUE 99.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      DISPLAY "BEFORE"
      MOVE FUNCTION STANDARD-COMPARE ("A" "B" DEPTH) TO TEXT-RESULT
      IF FUNCTION EXCEPTION-STATUS = "EC-ORDER-NOT-SUPPORTED"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        BEFORE
      abnormal: EC-ORDER-NOT-SUPPORTED
      detected: RAISED
      twin: { text: 'MOVE FUNCTION STANDARD-COMPARE ("A" "B" DEPTH) TO TEXT-RESULT', repair: CONTINUE }
