cases:
  - id: go-to-a-procedure
    title: GO TO does not come back, and TO is optional
    rules: [go-to/format, go-to/unconditional]
    procedure: |
      BEGIN.
          GO TO THIRD.
      SECOND-ONE.
          DISPLAY "SECOND"
          GO FINISH.
      THIRD.
          DISPLAY "THIRD"
          GO TO SECOND-ONE.
      FINISH.
          DISPLAY "FINISH".
    expect:
      stdout: |
        THIRD
        SECOND
        FINISH

  - id: go-to-two-procedures-without-depending
    title: Several procedure-names need DEPENDING
    rules: [go-to/format]
    data: |
      01 N PIC 9 VALUE 1.
    procedure: |
      BEGIN.
          GO TO P1 P2.
      P1.
          CONTINUE.
      P2.
          CONTINUE.
    expect:
      violation: { text: P1 P2., repair: P1 P2 DEPENDING ON N. }

  - id: go-to-depending-on-a-fraction
    title: The selector must be an integer
    rules: [go-to/depending-item-is-integer]
    data: |
      01 FRACTION PIC 9V9 VALUE 1.
      01 WHOLE PIC 9 VALUE 1.
    procedure: |
      BEGIN.
          GO TO FINISH DEPENDING ON FRACTION.
      FINISH.
          CONTINUE.
    expect:
      violation: { text: ON FRACTION, repair: ON WHOLE }

  - id: go-to-before-another-statement
    title: No statement may follow GO TO in its sequence
    rules: [go-to/last-in-sequence]
    procedure: |
      BEGIN.
          GO TO FINISH DISPLAY "DEAD".
      FINISH.
          CONTINUE.
    expect:
      violation: { text: FINISH DISPLAY, repair: FINISH. DISPLAY }

  - id: go-to-depending
    title: The selector picks a procedure, and any other value goes on to the next statement
    rules: [go-to/depending]
    data: |
      01 N PIC S9.
    procedure: |
      MAIN.
          PERFORM CHOOSE THRU CHOSEN
              VARYING N FROM -1 BY 1 UNTIL N > 3
          STOP RUN.
      CHOOSE.
          GO TO P1 P2 DEPENDING ON N
          DISPLAY "NEITHER"
          GO TO CHOSEN.
      P2.
          DISPLAY "P2"
          GO TO CHOSEN.
      P1.
          DISPLAY "P1".
      CHOSEN.
          EXIT.
    expect:
      stdout: |
        NEITHER
        NEITHER
        P1
        P2
        NEITHER

  - id: go-to-depending-on-a-letter
    title: Unchecked, a selector that is not numeric goes on to the next statement
    rules: [go-to/depending]
    data: |
      01 WHOLE VALUE "A".
         05 N PIC 9.
    procedure: |
      BEGIN.
          GO TO FINISH FINISH FINISH DEPENDING ON N
          DISPLAY "NEXT".
      FINISH.
          DISPLAY "FINISH".
    expect:
      stdout: |
        NEXT
        FINISH

  - id: go-to-depending-on-a-checked-letter
    title: Checked, a selector that is not numeric raises EC-DATA-INCOMPATIBLE
    rules: [go-to/depending]
    directives: |
      >>TURN EC-DATA-INCOMPATIBLE CHECKING ON
    data: |
      01 WHOLE VALUE "*".
         05 N PIC 9.
    procedure: |
      BEGIN.
          DISPLAY "BEFORE"
          GO TO FINISH DEPENDING ON N.
      FINISH.
          DISPLAY "FINISH".
    expect:
      stdout: |
        BEFORE
      abnormal: EC-DATA-INCOMPATIBLE
      twin: { text: VALUE "*", repair: VALUE "1" }

  - id: go-to-depending-on-a-constant
    title: A constant-name after DEPENDING is a violation, as the format has no literal there
    rules: [go-to/format]
    data: |
      01 FIXED-ONE CONSTANT AS 1.
      01 N PIC 9 VALUE 1.
    procedure: |
      BEGIN.
          GO TO FINISH DEPENDING ON FIXED-ONE.
      FINISH.
          CONTINUE.
    expect:
      violation: { text: ON FIXED-ONE, repair: ON N }
