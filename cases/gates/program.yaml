# Every other case stands behind this one.
cases:
  - id: gate-smallest-program
    title: A program displays a literal and stops
    gate: [smallest-program, display-statement, stop-statement]
    rules: [compilation-group/format]
    since: 1985
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING
