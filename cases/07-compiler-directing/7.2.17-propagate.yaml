cases:
  - id: propagate-on-is-implied
    title: PROPAGATE alone applies to the program after it
    rules: [propagate-directive/on]
    directives: |
      >>TURN EC-SIZE CHECKING ON
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-SIZE.
          DISPLAY "PROPAGATED"
          STOP RUN.
    procedure: |
      DISPLAY "CALLING"
      CALL "CALLEE"
    units: |
      >>PROPAGATE
      IDENTIFICATION DIVISION.
      PROGRAM-ID. CALLEE.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 N PIC 9 VALUE 9.
      PROCEDURE DIVISION.
          ADD 1 TO N.
      END PROGRAM CALLEE.
    expect:
      stdout: |
        CALLING
        PROPAGATED

  - id: propagate-off
    title: After OFF, a fatal condition ends the run where it arises
    rules: [propagate-directive/off]
    directives: |
      >>TURN EC-SIZE CHECKING ON
      >>PROPAGATE ON
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-SIZE.
          DISPLAY "PROPAGATED"
          STOP RUN.
    procedure: |
      DISPLAY "CALLING"
      CALL "CALLEE"
    units: |
      >>PROPAGATE OFF
      IDENTIFICATION DIVISION.
      PROGRAM-ID. CALLEE.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 N PIC 9 VALUE 9.
      PROCEDURE DIVISION.
          ADD 1 TO N.
      END PROGRAM CALLEE.
    expect:
      stdout: |
        CALLING
      abnormal: EC-SIZE-TRUNCATION
      twin: { text: VALUE 9, repair: VALUE 8 }

  - id: propagate-starts-off
    title: Without the directive, a caller's declarative never sees a callee's condition
    rules: [propagate-directive/default]
    directives: |
      >>TURN EC-SIZE CHECKING ON
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-SIZE.
          DISPLAY "PROPAGATED"
          STOP RUN.
    procedure: |
      DISPLAY "CALLING"
      CALL "CALLEE"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. CALLEE.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 N PIC 9 VALUE 9.
      PROCEDURE DIVISION.
          ADD 1 TO N.
      END PROGRAM CALLEE.
    expect:
      stdout: |
        CALLING
      abnormal: EC-SIZE-TRUNCATION
      twin: { text: VALUE 9, repair: VALUE 8 }
