cases:
  - id: function-exception-statement-argument-count
    title: EXCEPTION-STATEMENT with an argument is a violation
    rules: [function-exception-statement/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-STATEMENT (1) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-STATEMENT (1)
        repair: FUNCTION EXCEPTION-STATEMENT

  - id: function-exception-statement-not-asked-for
    title: Without LOCATION, EXCEPTION-STATEMENT is spaces or else the saved name
    rules: [function-exception-statement/location-not-saved]
    directives: |
      >>TURN EC-USER-OTHER CHECKING ON
    procedure: |
      RAISE EXCEPTION EC-USER-OTHER
      DISPLAY "[" FUNCTION EXCEPTION-STATEMENT "]"
    expect:
      one-of:
        - |
          [                               ]
        - |
          [RAISE                          ]
    changed:
      2023:
        one-of:
          - |
            [                                                               ]
          - |
            [RAISE                                                          ]

  - id: function-exception-statement-capitals
    title: EXCEPTION-STATEMENT gives the name in capitals, in all its characters
    rules: [function-exception-statement/returned-value]
    directives: |
      >>TURN EC-OVERFLOW-STRING CHECKING ON WITH LOCATION
    data: |
      01 SMALL PIC X.
    procedure: |
      string "AB" delimited size into SMALL
      DISPLAY "[" FUNCTION EXCEPTION-STATEMENT "]"
    expect:
      stdout: |
        [STRING                         ]
    changed:
      2023:
        stdout: |
          [STRING                                                         ]

  - id: function-exception-statement-go-to
    title: The name of a GO TO statement has both words
    rules: [function-exception-statement/statement-names]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON WITH LOCATION
    data: |
      01 CHOICES VALUE "11".
         05 CHOICE PIC 9 OCCURS 2.
      01 N PIC 9 VALUE 3.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-BOUND-SUBSCRIPT.
      REPORT-IT.
          DISPLAY "[" FUNCTION EXCEPTION-STATEMENT "]"
          STOP RUN.
    procedure: |
      MAIN SECTION.
      FIRST-STEP.
          GO LAST-STEP DEPENDING ON CHOICE (N).
      LAST-STEP.
          DISPLAY "NOT RAISED"
    expect:
      stdout: |
        [GO TO                          ]
    changed:
      2023:
        stdout: |
          [GO TO                                                          ]
