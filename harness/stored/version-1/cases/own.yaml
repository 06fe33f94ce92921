formatVersion: 1
cases:
  - id: own-rule
    title: UNSTRING fills its receivers from the left
    rules: [14.8.44.3 P7.b, 14.8.44.3 GR11.d]
    data: |
      01 SENDER PIC X(5) VALUE "AB,CD".
      01 ONE PIC XX.
      01 TWO PIC XX.
      01 MARK PIC X.
    procedure: |
      UNSTRING SENDER DELIMITED "," INTO ONE DELIMITER IN MARK TWO
      DISPLAY TWO MARK ONE
    expect:
      stdout: |
        CD,AB

  - id: own-correction
    title: DISPLAY puts nothing between its operands
    rules: [14.8.10.3 GR18a]
    defects: [OUR-1]
    procedure: DISPLAY "A" "B"
    expect: { stdout: AB }
    published: { stdout: A B }

  - id: bundled-correction
    title: UNSTRING of a zero-length item runs neither overflow phrase
    rules: [14.8.44.3 GR2.b]
    defects: [DR-42]
    data: |
      01 N PIC 9 VALUE 0.
      01 SENDER.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 RECEIVER PIC X(4) VALUE "KEEP".
    procedure: |
      UNSTRING SENDER INTO RECEIVER
          ON OVERFLOW DISPLAY "OVERFLOW"
          NOT ON OVERFLOW DISPLAY "NO OVERFLOW"
      END-UNSTRING
      DISPLAY RECEIVER
    expect: { stdout: KEEP }
    published: unclear

  - id: own-feature
    title: A case that needs a feature of this register
    rules: [14.8.10.3 GR1]
    requires: [our-tape-robot]
    procedure: DISPLAY "ROBOT"
    expect: { stdout: ROBOT }

  - id: bundled-feature
    title: A binary item holds its value
    rules: [14.8.10.3 GR1]
    requires: [binary]
    edition: [1985, 2002]
    data: |
      01 HELD PIC 99 BINARY VALUE 42.
      01 SHOWN PIC 99.
    procedure: |
      MOVE HELD TO SHOWN
      DISPLAY SHOWN
    expect:
      one-of: ['42', '042']

  - id: only-1985
    title: A comment-entry is passed over
    rules: [14.8.10.3 GR1]
    edition: 1985
    form: fixed
    source: |2
             IDENTIFICATION DIVISION.
             PROGRAM-ID. OLD.
             AUTHOR. SOMEBODY.
             PROCEDURE DIVISION.
             MAIN.
                 DISPLAY "1985".
                 STOP RUN.
    expect: { stdout: '1985' }

  - id: files-and-input
    title: Library text, input, a switch and a file
    rules: [14.8.1.3 GR1]
    requires: [eight-bit-characters]
    switches: [1]
    stdin: |
      XY
    files:
      CARD: |2
               01 CARD PIC XX.
      IN: { hex: 41 42 }
    special-names: '{{switch-1}} ON STATUS IS SET-ON'
    file-control: |
      SELECT SOURCE-FILE ASSIGN TO {{assign:IN}}.
      SELECT TARGET-FILE ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD SOURCE-FILE.
      01 SOURCE-RECORD PIC XX.
      FD TARGET-FILE.
      01 TARGET-RECORD PIC XX.
    data: COPY CARD.
    procedure: |
      ACCEPT CARD
      OPEN INPUT SOURCE-FILE OUTPUT TARGET-FILE
      READ SOURCE-FILE
      WRITE TARGET-RECORD FROM CARD
      IF SET-ON DISPLAY SOURCE-RECORD END-IF
      CLOSE SOURCE-FILE TARGET-FILE
    expect:
      stdout: AB
      files: { OUT: { hex: 58 59 }, OTHER: { absent: true } }

  - id: count-without-delimiter
    title: UNSTRING needs DELIMITED for COUNT IN
    rules: [14.8.44.2 SR7]
    data: |
      01 SENDER PIC X(5).
      01 ONE PIC XX.
      01 N PIC 9.
    procedure: UNSTRING SENDER INTO ONE COUNT IN N
    expect:
      violation: { text: ONE COUNT IN N, repair: ONE }

  - id: undefined-name
    title: A name must be defined
    rules: [8.4.1 P1, 14.8.10.1 GF]
    procedure: DISPLAY NOWHERE
    expect: { violation: { text: NOWHERE, repair: '"HERE"' } }

  - id: accepted
    title: END-DISPLAY may end the statement
    rules: [14.8.10.1 GF]
    procedure: DISPLAY "A" END-DISPLAY
    expect: { accepted: true }

  - id: flagged
    title: NEXT SENTENCE is archaic
    rules: [14.8.18.1 GF]
    data: 01 N PIC 9 VALUE 1.
    procedure: IF N = 1 NEXT SENTENCE.
    expect:
      flagged: { as: archaic, text: NEXT SENTENCE, repair: CONTINUE }

  - id: abnormal
    title: A checked subscript out of range ends the run
    rules: [8.4.1.2.3 GR2]
    requires: [abnormal-termination]
    directives: '>>TURN EC-BOUND-SUBSCRIPT CHECKING ON'
    data: |
      01 ROW.
         05 CELL PIC X OCCURS 2.
      01 N PIC 9 VALUE 3.
    procedure: |
      DISPLAY "BEFORE"
      MOVE "A" TO CELL (N)
    expect:
      stdout: BEFORE
      abnormal: EC-BOUND-SUBSCRIPT

  - id: probe
    title: How DISPLAY shows a signed number
    rules: [14.8.10.3 GR1]
    data: 01 N PIC S99 VALUE -12.
    procedure: DISPLAY N
    expect: { probe: 'How is -12 shown?' }
