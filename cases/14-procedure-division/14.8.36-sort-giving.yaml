cases:
  - id: sort-gives-each-file
    title: SORT writes every record to each file after GIVING, and closes it
    rules: [sort/giving-file-written, sort/giving-file-closed]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
      SELECT OUT-1 ASSIGN TO {{assign:OUT1}}.
      SELECT OUT-2 ASSIGN TO {{assign:OUT2}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
      FD OUT-1.
      01 OUT-1-REC PIC XX.
      FD OUT-2.
      01 OUT-2-REC PIC XX.
    procedure: |
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "1A"
      WRITE IN-1-REC FROM "3A"
      CLOSE IN-1
      OPEN OUTPUT IN-2
      WRITE IN-2-REC FROM "2B"
      CLOSE IN-2
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING OUT-1 OUT-2
      OPEN INPUT OUT-1
      PERFORM 4 TIMES
          READ OUT-1 AT END DISPLAY "END"
              NOT AT END DISPLAY OUT-1-REC
          END-READ
      END-PERFORM
      CLOSE OUT-1
      OPEN INPUT OUT-2
      PERFORM 4 TIMES
          READ OUT-2 AT END DISPLAY "END"
              NOT AT END DISPLAY OUT-2-REC
          END-READ
      END-PERFORM
      CLOSE OUT-2
    expect:
      stdout: |
        1A
        2B
        3A
        END
        1A
        2B
        3A
        END

  - id: sort-replaces-old-output
    title: SORT opens a file after GIVING for output, so that its old records go
    rules: [sort/giving-file-opened]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
      SELECT OUT-1 ASSIGN TO {{assign:OUT1}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
      FD OUT-1.
      01 OUT-1-REC PIC XX.
    procedure: |
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "1A"
      WRITE IN-1-REC FROM "3A"
      CLOSE IN-1
      OPEN OUTPUT IN-2
      WRITE IN-2-REC FROM "2B"
      CLOSE IN-2
      OPEN OUTPUT OUT-1
      WRITE OUT-1-REC FROM "0X"
      CLOSE OUT-1
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING OUT-1
      OPEN INPUT OUT-1
      PERFORM 4 TIMES
          READ OUT-1 AT END DISPLAY "END"
              NOT AT END DISPLAY OUT-1-REC
          END-READ
      END-PERFORM
      CLOSE OUT-1
    expect:
      stdout: |
        1A
        2B
        3A
        END

  - id: sort-numbers-relative-output
    title: SORT numbers relative records from 1, and leaves the last number in the key
    rules: [sort/giving-file-written]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
      SELECT OUT-1 ASSIGN TO {{assign:OUT1}}
          RELATIVE ACCESS DYNAMIC RELATIVE KEY SLOT.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
      FD OUT-1.
      01 OUT-1-REC PIC XX.
    data: |
      01 SLOT PIC 9 VALUE 7.
    procedure: |
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "1A"
      WRITE IN-1-REC FROM "3A"
      CLOSE IN-1
      OPEN OUTPUT IN-2
      WRITE IN-2-REC FROM "2B"
      CLOSE IN-2
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING OUT-1
      DISPLAY SLOT
      OPEN INPUT OUT-1
      MOVE 2 TO SLOT
      READ OUT-1 INVALID KEY DISPLAY "ABSENT" END-READ
      DISPLAY OUT-1-REC
      CLOSE OUT-1
    expect:
      stdout: |
        3
        2B

  - id: sort-keeps-record-sizes
    title: SORT keeps the size of each record, whatever the DEPENDING items hold
    rules: [sort/using-file-read, sort/giving-file-written]
    requires: [eight-bit-characters]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
      SELECT OUT-1 ASSIGN TO {{assign:OUT1}}.
    file-section: |
      SD WORK RECORD VARYING FROM 2 TO 4 DEPENDING ON W-SIZE.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC XXX.
      FD IN-1 RECORD VARYING FROM 2 TO 4 DEPENDING ON IN-SIZE.
      01 IN-1-REC PIC X(4).
      FD IN-2 RECORD VARYING FROM 2 TO 4 DEPENDING ON IN-SIZE.
      01 IN-2-REC PIC X(4).
      FD OUT-1 RECORD VARYING FROM 2 TO 4 DEPENDING ON OUT-SIZE.
      01 OUT-1-REC PIC X(4).
    data: |
      01 IN-SIZE PIC 9.
      01 W-SIZE PIC 9 VALUE 4.
      01 OUT-SIZE PIC 9 VALUE 4.
    procedure: |
      MOVE 2 TO IN-SIZE
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "2A"
      CLOSE IN-1
      MOVE 3 TO IN-SIZE
      OPEN OUTPUT IN-2
      WRITE IN-2-REC FROM "1BB"
      CLOSE IN-2
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING OUT-1
      OPEN INPUT OUT-1
      PERFORM 3 TIMES
          READ OUT-1 AT END DISPLAY "END"
              NOT AT END DISPLAY OUT-SIZE
          END-READ
      END-PERFORM
      CLOSE OUT-1
    expect:
      stdout: |
        3
        2
        END

  - id: sort-output-already-open
    title: SORT into a file that is open raises EC-SORT-MERGE-FILE-OPEN
    rules: [sort/output-phase]
    directives: |
      >>TURN EC-SORT-MERGE-FILE-OPEN CHECKING ON
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
      SELECT OUT-1 ASSIGN TO {{assign:OUT1}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
      FD OUT-1.
      01 OUT-1-REC PIC XX.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EC EC-SORT-MERGE-FILE-OPEN.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "1A"
      WRITE IN-1-REC FROM "3A"
      CLOSE IN-1
      OPEN OUTPUT IN-2
      WRITE IN-2-REC FROM "2B"
      CLOSE IN-2
      OPEN OUTPUT OUT-1
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING OUT-1
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        RAISED

  - id: sort-gives-back-to-its-input
    title: A file may be both the input and the output of a SORT
    rules: [sort/ordering-phase, sort/using-file-closed]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
      SELECT IN-1 ASSIGN TO {{assign:IN1}}.
      SELECT IN-2 ASSIGN TO {{assign:IN2}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      FD IN-1.
      01 IN-1-REC PIC XX.
      FD IN-2.
      01 IN-2-REC PIC XX.
    procedure: |
      OPEN OUTPUT IN-1
      WRITE IN-1-REC FROM "2A"
      WRITE IN-1-REC FROM "1B"
      CLOSE IN-1
      OPEN OUTPUT IN-2
      CLOSE IN-2
      SORT WORK ASCENDING W-KEY
          USING IN-1 IN-2 GIVING IN-1
      OPEN INPUT IN-1
      PERFORM 3 TIMES
          READ IN-1 AT END DISPLAY "END"
              NOT AT END DISPLAY IN-1-REC
          END-READ
      END-PERFORM
      CLOSE IN-1
    expect:
      stdout: |
        1B
        2A
        END
