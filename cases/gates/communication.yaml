# A queue or a terminal that nobody has set up is unknown to any message control system, and the status key says so.
cases:
  - id: gate-communication
    title: A CD entry describes an area with named fields
    gate: [communication, communication-section]
    subjects: [communication-section, communication-description, communication-facility, accept-message-count]
    rules: [communication-section/format]
    since: 1985
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IS IN-STATUS.
    procedure: |
      MOVE "AB" TO IN-STATUS
      DISPLAY IN-STATUS
    expect:
      stdout: |
        AB

  - id: gate-receive-statement
    title: RECEIVE tells of an unknown queue
    gate: receive-statement
    subjects: receive
    rules: [receive/format]
    since: 1985
    until: 2002
    data: |
      01 ITEM PIC X VALUE "A".
    communication: |
      CD IN-CD FOR INPUT
          SYMBOLIC QUEUE IS IN-QUEUE
          SYMBOLIC SUB-QUEUE-1 IS IN-SUB-1
          SYMBOLIC SUB-QUEUE-2 IS IN-SUB-2
          SYMBOLIC SUB-QUEUE-3 IS IN-SUB-3
          STATUS KEY IS IN-STATUS.
    procedure: |
      MOVE "NOWHERE" TO IN-QUEUE
      MOVE SPACE TO IN-SUB-1 IN-SUB-2 IN-SUB-3
      RECEIVE IN-CD MESSAGE INTO ITEM
          NO DATA CONTINUE
      END-RECEIVE
      DISPLAY IN-STATUS
    expect:
      stdout: |
        20

  - id: gate-send-statement
    title: SEND tells of an unknown destination
    gate: send-statement
    subjects: send
    rules: [send/format]
    since: 1985
    until: 2002
    data: |
      01 ITEM PIC X VALUE "A".
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      MOVE 1 TO OUT-COUNT OUT-LENGTH
      MOVE "NOWHERE" TO OUT-NAME
      SEND OUT-CD FROM ITEM WITH EMI
      DISPLAY OUT-STATUS
    expect:
      stdout: |
        20

  - id: gate-send-advancing
    title: SEND may have an ADVANCING phrase
    gate: send-advancing
    rules: [send/format]
    since: 1985
    until: 2002
    data: |
      01 ITEM PIC X VALUE "A".
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      MOVE 1 TO OUT-COUNT OUT-LENGTH
      MOVE "NOWHERE" TO OUT-NAME
      SEND OUT-CD FROM ITEM WITH EMI AFTER ADVANCING 1 LINE
      DISPLAY OUT-STATUS
    expect:
      stdout: |
        20

  - id: gate-enable-statement
    title: ENABLE tells of an unknown destination
    gate: enable-statement
    subjects: enable
    rules: [enable/format]
    since: 1985
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      MOVE 1 TO OUT-COUNT OUT-LENGTH
      MOVE "NOWHERE" TO OUT-NAME
      ENABLE OUTPUT OUT-CD
      DISPLAY OUT-STATUS
    expect:
      stdout: |
        20

  - id: gate-disable-statement
    title: DISABLE tells of an unknown destination
    gate: disable-statement
    subjects: disable
    rules: [disable/format]
    since: 1985
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      MOVE 1 TO OUT-COUNT OUT-LENGTH
      MOVE "NOWHERE" TO OUT-NAME
      DISABLE OUTPUT OUT-CD
      DISPLAY OUT-STATUS
    expect:
      stdout: |
        20

  - id: gate-purge-statement
    title: PURGE tells of an unknown destination
    gate: purge-statement
    subjects: purge
    rules: [purge/format]
    since: 1985
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      MOVE 1 TO OUT-COUNT OUT-LENGTH
      MOVE "NOWHERE" TO OUT-NAME
      PURGE OUT-CD
      DISPLAY OUT-STATUS
    expect:
      stdout: |
        20

  - id: gate-communication-key
    title: ENABLE may have a KEY phrase
    gate: communication-key
    rules: [enable/format]
    since: 1985
    until: 1985
    communication: |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT IS OUT-COUNT
          TEXT LENGTH IS OUT-LENGTH
          STATUS KEY IS OUT-STATUS
          SYMBOLIC DESTINATION IS OUT-NAME.
    procedure: |
      ENABLE OUTPUT OUT-CD WITH KEY "SECRET"
    expect:
      accepted: true
