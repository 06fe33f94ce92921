cases:
  - id: io-warning-raised
    title: A successful status other than 00 raises EC-I-O-WARNING
    rules: [turn-directive/i-o-warning, i-o-status/exception-conditions, i-o-status/no-use-after-success]
    directives: |
      >>TURN EC-I-O-WARNING CHECKING ON
    file-control: |
      SELECT OPTIONAL F ASSIGN TO {{assign:DATA}} FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
    data: |
      01 FS PIC XX.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EC EC-I-O-WARNING.
          DISPLAY "WARNED " FS.
    procedure: |
      OPEN INPUT F
      DISPLAY "OPENED " FS
      CLOSE F
      DISPLAY "CLOSED " FS
    expect:
      stdout: |
        WARNED 05
        OPENED 05
        CLOSED 00

  - id: io-warning-not-by-ec-all
    title: EC-ALL does not turn on EC-I-O-WARNING
    rules: [turn-directive/i-o-warning, turn-directive/ec-all]
    directives: |
      >>TURN EC-ALL CHECKING ON
    file-control: |
      SELECT OPTIONAL F ASSIGN TO {{assign:DATA}} FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
    data: |
      01 FS PIC XX.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EC EC-I-O-WARNING.
          DISPLAY "WARNED " FS.
    procedure: |
      OPEN INPUT F
      DISPLAY "OPENED " FS
      CLOSE F
      DISPLAY "CLOSED " FS
    expect:
      stdout: |
        OPENED 05
        CLOSED 00

  - id: io-warning-not-by-ec-i-o
    title: EC-I-O does not turn on EC-I-O-WARNING
    rules: [turn-directive/i-o-warning, turn-directive/level-2-name]
    directives: |
      >>TURN EC-I-O CHECKING ON
    file-control: |
      SELECT OPTIONAL F ASSIGN TO {{assign:DATA}} FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
    data: |
      01 FS PIC XX.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EC EC-I-O-WARNING.
          DISPLAY "WARNED " FS.
    procedure: |
      OPEN INPUT F
      DISPLAY "OPENED " FS
      CLOSE F
      DISPLAY "CLOSED " FS
    expect:
      stdout: |
        OPENED 05
        CLOSED 00

  - id: io-warning-not-off-by-ec-all
    title: EC-ALL does not turn off EC-I-O-WARNING
    rules: [turn-directive/i-o-warning]
    directives: |
      >>TURN EC-I-O-WARNING CHECKING ON
      >>TURN EC-ALL CHECKING OFF
    file-control: |
      SELECT OPTIONAL F ASSIGN TO {{assign:DATA}} FILE STATUS FS.
    file-section: |
      FD F.
      01 F-REC PIC X(3).
    data: |
      01 FS PIC XX.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EC EC-I-O-WARNING.
          DISPLAY "WARNED " FS.
    procedure: |
      OPEN INPUT F
      DISPLAY "OPENED " FS
      CLOSE F
      DISPLAY "CLOSED " FS
    expect:
      stdout: |
        WARNED 05
        OPENED 05
        CLOSED 00
