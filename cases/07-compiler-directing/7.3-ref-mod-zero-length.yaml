cases:
  - id: ref-mod-zero-length-on
    title: Under REF-MOD-ZERO-LENGTH a part of length zero is a zero-length item
    rules: [zero-length-item/reference-modified, ref-mod-zero-length-directive/format, reference-modification/length]
    directives: |
      >>TURN EC-BOUND-REF-MOD CHECKING ON
      >>REF-MOD-ZERO-LENGTH ON
    data: |
      01 WORD PIC X(3) VALUE "ABC".
      01 N PIC 9 VALUE 0.
    procedure: |
      DISPLAY "[" WORD (2:N) "]"
      MOVE FUNCTION LENGTH (WORD (2:N)) TO N
      DISPLAY N
    expect:
      stdout: |
        []
        0

  - id: ref-mod-zero-length-receives-nothing
    title: A MOVE to a part of length zero changes nothing, and ON may be left out
    rules: [ref-mod-zero-length-directive/format]
    directives: |
      >>TURN EC-BOUND-REF-MOD CHECKING ON
      >>REF-MOD-ZERO-LENGTH
    data: |
      01 WORD PIC X(3) VALUE "ABC".
      01 N PIC 9 VALUE 0.
    procedure: |
      MOVE "Z" TO WORD (2:N)
      DISPLAY WORD
    expect:
      stdout: |
        ABC

  - id: ref-mod-zero-length-starts-off
    title: Without the directive a length of zero raises EC-BOUND-REF-MOD
    rules: [ref-mod-zero-length-directive/off, reference-modification/selected-part]
    directives: |
      >>TURN EC-BOUND-REF-MOD CHECKING ON
    data: |
      01 WORD PIC X(3) VALUE "ABC".
      01 N PIC 9 VALUE 0.
      01 PART PIC X.
    procedure: |
      DISPLAY "BEFORE"
      MOVE WORD (2:N) TO PART
      IF FUNCTION EXCEPTION-STATUS = "EC-BOUND-REF-MOD"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        BEFORE
      abnormal: EC-BOUND-REF-MOD
      detected: RAISED
      twin: { text: 'VALUE 0', repair: 'VALUE 1' }

  - id: ref-mod-zero-length-off
    title: After OFF a length of zero raises EC-BOUND-REF-MOD again
    rules: [ref-mod-zero-length-directive/off]
    directives: |
      >>TURN EC-BOUND-REF-MOD CHECKING ON
      >>REF-MOD-ZERO-LENGTH ON
    data: |
      01 WORD PIC X(3) VALUE "ABC".
      01 N PIC 9 VALUE 0.
    procedure: |
      DISPLAY "[" WORD (2:N) "]"
      >>REF-MOD-ZERO-LENGTH OFF
      DISPLAY WORD (2:N)
    expect:
      stdout: |
        []
      abnormal: EC-BOUND-REF-MOD
      twin: { text: 'LENGTH OFF', repair: 'LENGTH ON' }
