# As published, both statements ended at once on a zero-length item. That already left the operands alone, so those
# cases hold under either text. It did not say what else runs, so the other cases apply only with the correction.
cases:
  - id: unstring-empty-sender-takes-no-branch
    title: UNSTRING of a zero-length item runs neither overflow phrase
    rules: [unstring/empty-sender-skips-phrases, unstring/empty-sender-ends-statement]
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
    expect:
      stdout: |
        KEEP
    published: unclear

  - id: unstring-empty-sender-with-pointer-takes-no-branch
    title: A pointer of one into a zero-length item is no overflow, and neither phrase runs
    rules: [unstring/empty-sender-skips-phrases, unstring/empty-sender-ends-statement]
    defects: [DR-42]
    data: |
      01 N PIC 9 VALUE 0.
      01 SENDER.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 RECEIVER PIC X(4).
      01 PTR PIC 9 VALUE 1.
    procedure: |
      UNSTRING SENDER INTO RECEIVER WITH POINTER PTR
          ON OVERFLOW DISPLAY "OVERFLOW"
          NOT ON OVERFLOW DISPLAY "NO OVERFLOW"
      END-UNSTRING
      DISPLAY "NEXT STATEMENT"
    expect:
      stdout: |
        NEXT STATEMENT
    published: unclear

  - id: unstring-empty-sender-raises-nothing
    title: UNSTRING of a zero-length item goes to its end without EC-OVERFLOW-UNSTRING
    rules: [unstring/empty-sender-ends-statement]
    defects: [DR-42]
    directives: |
      >>TURN EC-OVERFLOW-UNSTRING CHECKING ON
    data: |
      01 N PIC 9 VALUE 0.
      01 SENDER.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 RECEIVER PIC X(4).
      01 PTR PIC 9 VALUE 1.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-OVERFLOW-UNSTRING.
      HANDLE-IT.
          DISPLAY "RAISED".
    procedure: |
      UNSTRING SENDER INTO RECEIVER WITH POINTER PTR
      DISPLAY "NEXT STATEMENT"
    expect:
      stdout: |
        NEXT STATEMENT
    published: unclear

  - id: unstring-empty-sender-changes-nothing
    title: UNSTRING of a zero-length item leaves the receiver, count, pointer and tally alone
    rules: [unstring/empty-sender-changes-nothing]
    defects: [DR-42]
    data: |
      01 N PIC 9 VALUE 0.
      01 SENDER.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 RECEIVER PIC X(4) VALUE "KEEP".
      01 CNT PIC 9 VALUE 7.
      01 PTR PIC 9 VALUE 1.
      01 USED PIC 9 VALUE 3.
    procedure: |
      UNSTRING SENDER DELIMITED BY ","
          INTO RECEIVER COUNT IN CNT
          WITH POINTER PTR TALLYING IN USED
      DISPLAY RECEIVER " " CNT " " PTR " " USED
    expect:
      stdout: |
        KEEP 7 1 3

  - id: inspect-empty-item-tallies-nothing
    title: INSPECT of a zero-length item leaves the counter alone
    rules: [inspect/empty-item-changes-nothing]
    defects: [DR-42]
    data: |
      01 N PIC 9 VALUE 0.
      01 SUBJECT.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 CNT PIC 9 VALUE 3.
    procedure: |
      INSPECT SUBJECT TALLYING CNT FOR CHARACTERS
      DISPLAY CNT
    expect:
      stdout: |
        3

  - id: inspect-empty-item-replaces-nothing
    title: Replacing in a zero-length item changes no character beside it, and no counter
    rules: [inspect/empty-item-changes-nothing]
    defects: [DR-42]
    data: |
      01 WHOLE.
         05 N PIC 9 VALUE 0.
         05 SUBJECT.
            10 PIC X OCCURS 0 TO 5 DEPENDING ON N.
      01 CNT PIC 9 VALUE 3.
    procedure: |
      INSPECT SUBJECT TALLYING CNT FOR CHARACTERS
          REPLACING CHARACTERS BY "9"
      DISPLAY WHOLE " " CNT
    expect:
      stdout: |
        0 3

  - id: inspect-empty-item-succeeds
    title: INSPECT of a zero-length item succeeds, with no exception condition
    rules: [inspect/empty-item-succeeds, inspect/empty-item-ends-statement]
    defects: [DR-42]
    directives: |
      >>TURN EC-ALL CHECKING ON
    data: |
      01 N PIC 9 VALUE 0.
      01 SUBJECT.
         05 PIC X OCCURS 0 TO 5 DEPENDING ON N.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-ALL.
      HANDLE-IT.
          DISPLAY "RAISED".
    procedure: |
      INSPECT SUBJECT CONVERTING "AB" TO "CD"
      DISPLAY "NEXT STATEMENT"
    expect:
      stdout: |
        NEXT STATEMENT
    published: unclear
