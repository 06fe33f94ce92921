cases:
  - id: function-exception-status-argument-count
    title: EXCEPTION-STATUS with an argument is a violation
    rules: [function-exception-status/format]
    data: |
      01 TEXT-RESULT PIC X(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-STATUS (1) TO TEXT-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-STATUS (1)
        repair: FUNCTION EXCEPTION-STATUS

  - id: function-exception-status-none
    title: Before any exception, EXCEPTION-STATUS is 31 spaces
    rules: [function-exception-status/returned-value]
    procedure: |
      DISPLAY "[" FUNCTION EXCEPTION-STATUS "]"
    expect:
      stdout: |
        [                               ]

  - id: function-exception-status-capitals
    title: EXCEPTION-STATUS gives the last exception-name in capitals, in 31 characters
    rules: [function-exception-status/returned-value]
    directives: |
      >>TURN EC-USER CHECKING ON
    procedure: |
      RAISE EXCEPTION EC-USER-FIRST
      RAISE EXCEPTION ec-user-second
      DISPLAY "[" FUNCTION EXCEPTION-STATUS "]"
    expect:
      stdout: |
        [EC-USER-SECOND                 ]
