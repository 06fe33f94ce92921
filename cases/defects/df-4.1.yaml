cases:
  - id: release-from-own-area
    title: RELEASE FROM an item in the record area conforms
    rules: [release/from-function-type]
    defects: [DF-4.1]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      01 W-WHOLE PIC XX.
    data: |
      01 APART PIC XX.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM W-WHOLE.
      SHOW.
          PERFORM 1 TIMES
              RETURN WORK AT END DISPLAY "END"
                  NOT AT END DISPLAY W-REC
              END-RETURN
          END-PERFORM.
    expect:
      accepted: true
    published:
      violation: { text: FROM W-WHOLE, repair: FROM APART }

  - id: return-into-own-area
    title: RETURN INTO an item in the record area conforms
    rules: [return/into-is-not-record-area, return/into-moves-record]
    defects: [DF-4.1]
    file-control: |
      SELECT WORK ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK.
      01 W-REC.
         05 W-KEY PIC 9.
         05 W-TAG PIC X.
      01 W-WHOLE PIC XX.
    data: |
      01 APART PIC XX.
    procedure: |
      MAIN.
          SORT WORK ASCENDING W-KEY
              INPUT PROCEDURE FEED OUTPUT PROCEDURE SHOW
          STOP RUN.
      FEED.
          RELEASE W-REC FROM "1A".
      SHOW.
          RETURN WORK INTO W-WHOLE AT END DISPLAY "END" END-RETURN.
    expect:
      accepted: true
    published:
      violation: { text: INTO W-WHOLE, repair: INTO APART }
    changed:
      2014: { accepted: true }
