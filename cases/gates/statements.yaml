cases:
  - id: gate-unstring-statement
    title: UNSTRING splits an item at a delimiter
    gate: unstring-statement
    subjects: unstring
    rules: [unstring/format]
    since: 1985
    data: |
      01 WHOLE PIC X(3) VALUE "A,B".
      01 ONE PIC X VALUE "-".
      01 TWO PIC X VALUE "-".
    procedure: |
      UNSTRING WHOLE DELIMITED BY "," INTO ONE TWO
      DISPLAY TWO ONE
    expect:
      stdout: |
        BA
