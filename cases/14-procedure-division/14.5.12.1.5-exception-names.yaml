cases:
  - id: exception-names-that-are-not-fatal
    title: After each non-fatal condition of table 14 and its declarative, the run goes on
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-ALL CHECKING ON
    data: |
      01 RAISED PIC 99 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO RAISED.
    procedure: |
      RAISE EXCEPTION EC-DATA-CONVERSION
      RAISE EXCEPTION EC-I-O-AT-END
      RAISE EXCEPTION EC-I-O-EOP
      RAISE EXCEPTION EC-I-O-EOP-OVERFLOW
      RAISE EXCEPTION EC-I-O-FILE-SHARING
      RAISE EXCEPTION EC-I-O-INVALID-KEY
      RAISE EXCEPTION EC-I-O-RECORD-OPERATION
      RAISE EXCEPTION EC-OVERFLOW-STRING
      RAISE EXCEPTION EC-OVERFLOW-UNSTRING
      RAISE EXCEPTION EC-RANGE-INVALID
      RAISE EXCEPTION EC-RANGE-SEARCH-INDEX
      RAISE EXCEPTION EC-RANGE-SEARCH-NO-MATCH
      RAISE EXCEPTION EC-REPORT-COLUMN-OVERLAP
      RAISE EXCEPTION EC-REPORT-LINE-OVERLAP
      RAISE EXCEPTION EC-REPORT-NOT-TERMINATED
      RAISE EXCEPTION EC-REPORT-PAGE-LIMIT
      RAISE EXCEPTION EC-REPORT-PAGE-WIDTH
      RAISE EXCEPTION EC-SCREEN-FIELD-OVERLAP
      RAISE EXCEPTION EC-SCREEN-ITEM-TRUNCATED
      RAISE EXCEPTION EC-SCREEN-LINE-NUMBER
      RAISE EXCEPTION EC-SCREEN-STARTING-COLUMN
      RAISE EXCEPTION EC-STORAGE-NOT-ALLOC
      RAISE EXCEPTION EC-STORAGE-NOT-AVAIL
      RAISE EXCEPTION EC-VALIDATE-CONTENT
      RAISE EXCEPTION EC-VALIDATE-FORMAT
      RAISE EXCEPTION EC-VALIDATE-RELATION
      DISPLAY RAISED
    expect:
      stdout: |
        26

  - id: exception-names-that-are-fatal
    title: Each fatal condition of table 14 that can be propagated ends the program that raises it
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-ALL CHECKING ON
      >>PROPAGATE ON
    data: |
      01 N PIC 99.
      01 PROPAGATED PIC 99 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO PROPAGATED
          RESUME AT NEXT STATEMENT.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 52
          CALL "RAISER" USING N
      END-PERFORM
      DISPLAY PROPAGATED
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. RAISER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 99.
      PROCEDURE DIVISION USING N.
          EVALUATE N
          WHEN 1 RAISE EXCEPTION EC-ARGUMENT-FUNCTION
          WHEN 2 RAISE EXCEPTION EC-BOUND-ODO
          WHEN 3 RAISE EXCEPTION EC-BOUND-PTR
          WHEN 4 RAISE EXCEPTION EC-BOUND-REF-MOD
          WHEN 5 RAISE EXCEPTION EC-BOUND-SUBSCRIPT
          WHEN 6 RAISE EXCEPTION EC-DATA-INCOMPATIBLE
          WHEN 7 RAISE EXCEPTION EC-DATA-PTR-NULL
          WHEN 8 RAISE EXCEPTION EC-FLOW-RELEASE
          WHEN 9 RAISE EXCEPTION EC-FLOW-REPORT
          WHEN 10 RAISE EXCEPTION EC-FLOW-RETURN
          WHEN 11 RAISE EXCEPTION EC-FLOW-USE
          WHEN 12 RAISE EXCEPTION EC-LOCALE-INCOMPATIBLE
          WHEN 13 RAISE EXCEPTION EC-LOCALE-INVALID
          WHEN 14 RAISE EXCEPTION EC-LOCALE-INVALID-PTR
          WHEN 15 RAISE EXCEPTION EC-LOCALE-MISSING
          WHEN 16 RAISE EXCEPTION EC-LOCALE-SIZE
          WHEN 17 RAISE EXCEPTION EC-OO-CONFORMANCE
          WHEN 18 RAISE EXCEPTION EC-OO-EXCEPTION
          WHEN 19 RAISE EXCEPTION EC-OO-METHOD
          WHEN 20 RAISE EXCEPTION EC-OO-NULL
          WHEN 21 RAISE EXCEPTION EC-OO-RESOURCE
          WHEN 22 RAISE EXCEPTION EC-OO-UNIVERSAL
          WHEN 23 RAISE EXCEPTION EC-ORDER-NOT-SUPPORTED
          WHEN 24 RAISE EXCEPTION EC-PROGRAM-ARG-MISMATCH
          WHEN 25 RAISE EXCEPTION EC-PROGRAM-ARG-OMITTED
          WHEN 26 RAISE EXCEPTION EC-PROGRAM-CANCEL-ACTIVE
          WHEN 27 RAISE EXCEPTION EC-PROGRAM-NOT-FOUND
          WHEN 28 RAISE EXCEPTION EC-PROGRAM-PTR-NULL
          WHEN 29 RAISE EXCEPTION EC-PROGRAM-RECURSIVE-CALL
          WHEN 30 RAISE EXCEPTION EC-PROGRAM-RESOURCES
          WHEN 31 RAISE EXCEPTION EC-RAISING-NOT-SPECIFIED
          WHEN 32 RAISE EXCEPTION EC-RANGE-INDEX
          WHEN 33 RAISE EXCEPTION EC-RANGE-INSPECT-SIZE
          WHEN 34 RAISE EXCEPTION EC-RANGE-PERFORM-VARYING
          WHEN 35 RAISE EXCEPTION EC-RANGE-PTR
          WHEN 36 RAISE EXCEPTION EC-REPORT-ACTIVE
          WHEN 37 RAISE EXCEPTION EC-REPORT-FILE-MODE
          WHEN 38 RAISE EXCEPTION EC-REPORT-INACTIVE
          WHEN 39 RAISE EXCEPTION EC-REPORT-SUM-SIZE
          WHEN 40 RAISE EXCEPTION EC-REPORT-VARYING
          WHEN 41 RAISE EXCEPTION EC-SIZE-ADDRESS
          WHEN 42 RAISE EXCEPTION EC-SIZE-EXPONENTIATION
          WHEN 43 RAISE EXCEPTION EC-SIZE-OVERFLOW
          WHEN 44 RAISE EXCEPTION EC-SIZE-TRUNCATION
          WHEN 45 RAISE EXCEPTION EC-SIZE-UNDERFLOW
          WHEN 46 RAISE EXCEPTION EC-SIZE-ZERO-DIVIDE
          WHEN 47 RAISE EXCEPTION EC-SORT-MERGE-ACTIVE
          WHEN 48 RAISE EXCEPTION EC-SORT-MERGE-FILE-OPEN
          WHEN 49 RAISE EXCEPTION EC-SORT-MERGE-RELEASE
          WHEN 50 RAISE EXCEPTION EC-SORT-MERGE-RETURN
          WHEN 51 RAISE EXCEPTION EC-SORT-MERGE-SEQUENCE
          WHEN 52 RAISE EXCEPTION EC-VALIDATE-VARYING
          END-EVALUATE
          DISPLAY "NOT FATAL: " N.
      END PROGRAM RAISER.
    expect:
      stdout: |
        52

  - id: exception-name-of-2014
    title: EC-FUNCTION-PTR-NULL is an exception-name from COBOL 2014
    rules: [exception-condition/predefined-names, raise/lowest-level-name]
    procedure: |
      IF 1 = 0 + 2
          RAISE EXCEPTION EC-FUNCTION-PTR-NULL
      END-IF
    expect:
      violation: { text: 'EC-FUNCTION-PTR-NULL', repair: 'EC-BOUND-ODO' }
    changed:
      2014:
        accepted: true

  - id: exception-names-of-2014-that-are-not-fatal
    title: After each non-fatal condition that COBOL 2014 added, the run goes on
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-ALL CHECKING ON
    data: |
      01 RAISED PIC 9 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO RAISED.
    procedure: |
      RAISE EXCEPTION EC-BOUND-OVERFLOW
      RAISE EXCEPTION EC-BOUND-SET
      DISPLAY RAISED
    expect:
      stdout: |
        2

  - id: exception-names-of-2014-that-are-fatal
    title: Each fatal condition that COBOL 2014 added ends the program that raises it
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-ALL CHECKING ON
      >>PROPAGATE ON
    data: |
      01 N PIC 99.
      01 PROPAGATED PIC 9 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO PROPAGATED
          RESUME AT NEXT STATEMENT.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 8
          CALL "RAISER" USING N
      END-PERFORM
      DISPLAY PROPAGATED
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. RAISER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 99.
      PROCEDURE DIVISION USING N.
          EVALUATE N
          WHEN 1 RAISE EXCEPTION EC-BOUND-TABLE-LIMIT
          WHEN 2 RAISE EXCEPTION EC-DATA-NOT-FINITE
          WHEN 3 RAISE EXCEPTION EC-DATA-OVERFLOW
          WHEN 4 RAISE EXCEPTION EC-FLOW-SEARCH
          WHEN 5 RAISE EXCEPTION EC-FUNCTION-NOT-FOUND
          WHEN 6 RAISE EXCEPTION EC-FUNCTION-PTR-INVALID
          WHEN 7 RAISE EXCEPTION EC-FUNCTION-PTR-NULL
          WHEN 8 RAISE EXCEPTION EC-OO-ARG-OMITTED
          END-EVALUATE
          DISPLAY "NOT FATAL: " N.
      END PROGRAM RAISER.
    expect:
      stdout: |
        8

  - id: exception-name-of-2023
    title: EC-CONTINUE-LESS-THAN-ZERO is an exception-name from COBOL 2023
    rules: [exception-condition/predefined-names, raise/lowest-level-name]
    procedure: |
      IF 1 = 0 + 2
          RAISE EXCEPTION EC-CONTINUE-LESS-THAN-ZERO
      END-IF
    expect:
      violation: { text: 'EC-CONTINUE-LESS-THAN-ZERO', repair: 'EC-BOUND-ODO' }
    changed:
      2023:
        accepted: true

  - id: exception-names-of-2023-that-are-not-fatal
    title: After each non-fatal condition that COBOL 2023 added, the run goes on
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-ALL CHECKING ON
      >>TURN EC-I-O-WARNING CHECKING ON
    data: |
      01 RAISED PIC 9 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO RAISED.
    procedure: |
      RAISE EXCEPTION EC-BOUND-FUNC-RET-VALUE
      RAISE EXCEPTION EC-CONTINUE-LESS-THAN-ZERO
      RAISE EXCEPTION EC-I-O-WARNING
      DISPLAY RAISED
    expect:
      stdout: |
        3

  - id: exception-names-of-2023-that-are-fatal
    title: Each fatal condition that COBOL 2023 added ends the program that raises it
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-ALL CHECKING ON
      >>PROPAGATE ON
    data: |
      01 N PIC 99.
      01 PROPAGATED PIC 9 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
          ADD 1 TO PROPAGATED
          RESUME AT NEXT STATEMENT.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 4
          CALL "RAISER" USING N
      END-PERFORM
      DISPLAY PROPAGATED
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. RAISER.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 99.
      PROCEDURE DIVISION USING N.
          EVALUATE N
          WHEN 1 RAISE EXCEPTION EC-EXTERNAL-DATA-MISMATCH
          WHEN 2 RAISE EXCEPTION EC-EXTERNAL-FILE-MISMATCH
          WHEN 3 RAISE EXCEPTION EC-EXTERNAL-FORMAT-CONFLICT
          WHEN 4 RAISE EXCEPTION EC-I-O-RECORD-CONTENT
          END-EVALUATE
          DISPLAY "NOT FATAL: " N.
      END PROGRAM RAISER.
    expect:
      stdout: |
        4

  - id: exception-name-flow-global-exit-is-not-propagated
    title: EC-FLOW-GLOBAL-EXIT ends the run even under PROPAGATE
    rules: [exception-condition/predefined-names, fatal-exception/propagation]
    directives: |
      >>TURN EC-FLOW CHECKING ON
      >>PROPAGATE ON
    procedure: |
      DISPLAY "BEFORE"
      RAISE EXCEPTION EC-FLOW-GLOBAL-EXIT
    expect:
      stdout: |
        BEFORE
      abnormal: EC-FLOW-GLOBAL-EXIT
      twin: { text: EC-FLOW-GLOBAL-EXIT, repair: EC-OVERFLOW-STRING }

  - id: exception-name-flow-global-goback-is-not-propagated
    title: EC-FLOW-GLOBAL-GOBACK ends the run even under PROPAGATE
    rules: [exception-condition/predefined-names, fatal-exception/propagation]
    directives: |
      >>TURN EC-FLOW CHECKING ON
      >>PROPAGATE ON
    procedure: |
      DISPLAY "BEFORE"
      RAISE EXCEPTION EC-FLOW-GLOBAL-GOBACK
    expect:
      stdout: |
        BEFORE
      abnormal: EC-FLOW-GLOBAL-GOBACK
      twin: { text: EC-FLOW-GLOBAL-GOBACK, repair: EC-OVERFLOW-STRING }

  - id: exception-names-of-fatal-statuses
    title: The fatal conditions of input and output can be named in USE
    rules: [exception-condition/predefined-names]
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-I-O-LINAGE
              EC-I-O-LOGIC-ERROR EC-I-O-PERMANENT-ERROR.
          CONTINUE.
    procedure: |
      CONTINUE
    expect:
      accepted: true
