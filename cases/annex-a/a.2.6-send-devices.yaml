cases:
  - id: send-segments-start-lines
    title: Each segment starts a line of its own
    rules: [send/starts-at-left, send/short-line-padded, send/default-advancing]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: &output |
      CD OUT-CD FOR OUTPUT
          DESTINATION COUNT OUT-COUNT TEXT LENGTH OUT-LENGTH
          STATUS KEY OUT-STATUS ERROR KEY OUT-ERROR
          DESTINATION OUT-NAME.
      01 OUT-AREA PIC X(23) VALUE "00010004   DESK".
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH ESI
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "CCCC" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK, width: 10 } }
    expect:
      files: { DESK: "AAAA\nBBBB\nCCCC\n" }

  - id: send-long-text-wraps
    title: Text that is longer than a line goes on in the next
    rules: [send/long-line-wraps]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "ABCD" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "EFGH" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK, width: 3 } }
    expect:
      files: { DESK: "ABC\nD\nEFG\nH\n" }

  - id: send-variable-length-device
    title: With no lines, each message follows the last directly
    rules: [send/variable-length-device]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK, positioning: none } }
    expect:
      files: { DESK: "AAAABBBB\n" }

  - id: send-no-positioning
    title: A device with no vertical positioning ignores ADVANCING
    rules: [send/advancing-applicability]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI AFTER 3
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI AFTER PAGE
    mcs:
      terminals: { DESK: { file: DESK, positioning: none } }
    expect:
      files: { DESK: "AAAABBBB\n" }

  - id: send-portion-ignores-advancing
    title: ADVANCING is ignored when the indicator item is zero
    rules: [send/portion-ignores-phrases]
    since: 1985
    data: |
      01 T PIC X(4).
      01 E PIC 9 VALUE 0.
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH E AFTER 3
      MOVE "CCCC" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "AAAA\nBBBBCCCC\n" }

  - id: send-portion-ignores-replacing
    title: REPLACING is ignored when the indicator item is zero
    rules: [send/portion-ignores-phrases]
    since: 1985
    data: |
      01 T PIC X(4).
      01 E PIC 9 VALUE 0.
    communication: *output
    procedure: |
      MOVE "   A" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE 1 TO OUT-LENGTH
      MOVE "B" TO T
      SEND OUT-CD FROM T WITH E REPLACING LINE
      MOVE "C" TO T
      SEND OUT-CD FROM T WITH EMI AFTER 0
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "BC A\n" }

  - id: send-after-lines
    title: AFTER moves down by a literal or an item, and then shows the text
    rules: [send/advancing-lines, send/after-advancing]
    since: 1985
    data: |
      01 T PIC X(4).
      01 N PIC S99 VALUE 3.
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI AFTER ADVANCING 2 LINES
      MOVE "CCCC" TO T
      SEND OUT-CD FROM T WITH EMI AFTER N
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "AAAA\n\nBBBB\n\n\nCCCC\n" }

  - id: send-before-lines
    title: BEFORE shows the text, and then moves down
    rules: [send/before-advancing]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "    " TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI BEFORE ADVANCING 2 LINES
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "AAAA\n\n\nBBBB\n" }

  - id: send-page
    title: PAGE starts a new page before or after the text
    rules: [send/advancing-page]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "    " TO T
      SEND OUT-CD FROM T WITH EMI AFTER ADVANCING PAGE
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI BEFORE ADVANCING PAGE
      MOVE "CCCC" TO T
      SEND OUT-CD FROM T WITH EMI
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "AAAA\n\fBBBB\n\f\nCCCC\n" }

  - id: send-page-without-pages
    title: PAGE is one line on a device with no pages
    rules: [send/advancing-page]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "AAAA" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE "BBBB" TO T
      SEND OUT-CD FROM T WITH EMI AFTER ADVANCING PAGE
    mcs:
      terminals: { DESK: { file: DESK, positioning: lines } }
    expect:
      files: { DESK: "AAAA\nBBBB\n" }

  - id: send-zero-lines
    title: Advancing by zero stays on the line
    rules: [send/zero-lines, send/superimposes-by-default]
    since: 1985
    data: |
      01 T PIC X(4).
      01 N PIC 9 VALUE 0.
    communication: *output
    procedure: |
      MOVE "A   " TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE " B  " TO T
      SEND OUT-CD FROM T WITH EMI AFTER 0 LINES
      MOVE "  C " TO T
      SEND OUT-CD FROM T WITH EMI AFTER N LINES
    mcs:
      terminals: { DESK: { file: DESK } }
    expect:
      files: { DESK: "ABC\n" }

  - id: send-replacing
    title: REPLACING takes the place of the whole line
    rules: [send/replacing-line]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "   A" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE 1 TO OUT-LENGTH
      MOVE "B" TO T
      SEND OUT-CD FROM T WITH EMI AFTER 0 REPLACING LINE
    mcs:
      terminals: { DESK: { file: DESK, overprint: either } }
    expect:
      files: { DESK: "B\n" }

  - id: send-device-cannot-replace
    title: A device that cannot replace superimposes despite REPLACING
    rules: [send/device-cannot-replace]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "   A" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE 1 TO OUT-LENGTH
      MOVE "B" TO T
      SEND OUT-CD FROM T WITH EMI AFTER 0 REPLACING
    mcs:
      terminals: { DESK: { file: DESK, overprint: superimpose } }
    expect:
      files: { DESK: "B  A\n" }

  - id: send-device-cannot-superimpose
    title: A device that cannot superimpose replaces without REPLACING
    rules: [send/device-cannot-superimpose]
    since: 1985
    data: |
      01 T PIC X(4).
    communication: *output
    procedure: |
      MOVE "   A" TO T
      SEND OUT-CD FROM T WITH EMI
      MOVE 1 TO OUT-LENGTH
      MOVE "B" TO T
      SEND OUT-CD FROM T WITH EMI AFTER 0
    mcs:
      terminals: { DESK: { file: DESK, overprint: replace } }
    expect:
      files: { DESK: "B\n" }
