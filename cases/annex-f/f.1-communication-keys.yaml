cases:
  - id: removed-disable-key
    title: DISABLE has no KEY phrase
    rules: [removed-in-2002/obsolete-elements]
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IN-STATUS.
    procedure: |
      DISABLE INPUT IN-CD WITH KEY "SECRET"
    expect:
      violation: { text: ' WITH KEY "SECRET"', repair: '' }

  - id: obsolete-disable-key
    title: In 1985, the KEY phrase of DISABLE is flagged
    rules: [removed-in-2002/obsolete-elements]
    edition: 1985
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IN-STATUS.
    procedure: |
      DISABLE INPUT IN-CD WITH KEY "SECRET"
    expect:
      flagged: { as: obsolete, text: ' WITH KEY "SECRET"', repair: '' }

  - id: disable-key-in-1985
    title: In 1985, DISABLE acts only with the right password
    rules: [removed-in-2002/obsolete-elements]
    edition: 1985
    data: |
      01 WORD PIC X(6) VALUE "SECRET".
    communication: &input |
      CD IN-CD FOR INPUT
          QUEUE IN-QUEUE SUB-QUEUE-1 SUB-1 SUB-QUEUE-2 SUB-2
          SUB-QUEUE-3 SUB-3 SOURCE IN-SOURCE TEXT LENGTH IN-LENGTH
          MESSAGE DATE IN-DATE MESSAGE TIME IN-TIME
          END KEY IN-END STATUS KEY IN-STATUS COUNT IN-COUNT.
      01 IN-AREA PIC X(87) VALUE "ORDERS".
    procedure: |
      DISABLE INPUT IN-CD WITH KEY "WRONG"
      DISPLAY IN-STATUS
      DISABLE INPUT IN-CD KEY WORD
      DISPLAY IN-STATUS
    mcs:
      queues: [ORDERS]
      password: SECRET
    expect:
      stdout: |
        40
        00

  - id: removed-enable-key
    title: ENABLE has no KEY phrase
    rules: [removed-in-2002/obsolete-elements]
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IN-STATUS.
    procedure: |
      ENABLE INPUT IN-CD WITH KEY "SECRET"
    expect:
      violation: { text: ' WITH KEY "SECRET"', repair: '' }

  - id: obsolete-enable-key
    title: In 1985, the KEY phrase of ENABLE is flagged
    rules: [removed-in-2002/obsolete-elements]
    edition: 1985
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IN-STATUS.
    procedure: |
      ENABLE INPUT IN-CD WITH KEY "SECRET"
    expect:
      flagged: { as: obsolete, text: ' WITH KEY "SECRET"', repair: '' }

  - id: enable-key-in-1985
    title: In 1985, ENABLE acts only with the right password
    rules: [removed-in-2002/obsolete-elements]
    edition: 1985
    data: |
      01 WORD PIC X(6) VALUE "SECRET".
    communication: *input
    procedure: |
      ENABLE INPUT IN-CD WITH KEY "WRONG"
      DISPLAY IN-STATUS
      ENABLE INPUT IN-CD KEY WORD
      DISPLAY IN-STATUS
    mcs:
      queues: [ORDERS]
      password: SECRET
      disabled: { queues: ORDERS }
    expect:
      stdout: |
        40
        00

  - id: key-is-alphanumeric-in-1985
    title: In 1985, a key is not numeric
    rules: [removed-in-2002/obsolete-elements]
    edition: 1985
    communication: |
      CD IN-CD FOR INPUT STATUS KEY IN-STATUS.
    procedure: |
      ENABLE INPUT IN-CD WITH KEY 1234
    expect:
      violation: { text: '1234', repair: '"1234"' }
