cases:
  - id: free-sets-pointers-to-null
    title: FREE sets each pointer to NULL
    rules: [free/format, free/storage-released, free/several-pointers]
    data: |
      01 P USAGE POINTER.
      01 Q USAGE POINTER.
    procedure: |
      ALLOCATE 4 CHARACTERS RETURNING P
      ALLOCATE 4 CHARACTERS RETURNING Q
      FREE P Q
      IF P = NULL AND Q = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: free-null-does-nothing
    title: FREE of NULL raises nothing
    rules: [free/null-pointer]
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING ON
    data: |
      01 P USAGE POINTER.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EXCEPTION CONDITION EC-STORAGE-NOT-ALLOC.
      CAUGHT-SHOW.
          DISPLAY "RAISED".
    procedure: |
      SET P TO NULL
      FREE P
      IF P = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: free-inside-an-allocation
    title: FREE of an address inside an allocation raises EC-STORAGE-NOT-ALLOC
    rules: [free/not-allocated]
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING ON
    data: |
      01 P USAGE POINTER.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EXCEPTION CONDITION EC-STORAGE-NOT-ALLOC.
      CAUGHT-SHOW.
          DISPLAY "RAISED".
    procedure: |
      ALLOCATE 4 CHARACTERS RETURNING P
      SET P UP BY 1
      FREE P
    expect:
      stdout: |
        RAISED

  - id: free-twice
    title: FREE of storage that was freed already raises EC-STORAGE-NOT-ALLOC
    rules: [free/not-allocated]
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING ON
    data: |
      01 P USAGE POINTER.
      01 Q USAGE POINTER.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EXCEPTION CONDITION EC-STORAGE-NOT-ALLOC.
      CAUGHT-SHOW.
          DISPLAY "RAISED".
    procedure: |
      ALLOCATE 4 CHARACTERS RETURNING P
      SET Q TO P
      FREE P
      DISPLAY "ONCE"
      FREE Q
    expect:
      stdout: |
        ONCE
        RAISED

  - id: free-resumes-with-next-pointer
    title: After RESUME, FREE goes on with its next pointer
    rules: [free/not-allocated, free/several-pointers]
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING ON
    data: |
      01 A PIC X.
      01 P USAGE POINTER.
      01 Q USAGE POINTER.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EXCEPTION CONDITION EC-STORAGE-NOT-ALLOC.
      CAUGHT-SHOW.
          DISPLAY "RAISED"
          RESUME AT NEXT STATEMENT.
    procedure: |
      SET P TO ADDRESS OF A
      ALLOCATE 4 CHARACTERS RETURNING Q
      FREE P Q
      IF Q = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        RAISED
        YES

  - id: free-goes-on-after-a-declarative
    title: After a declarative that runs to its end, FREE goes on with its next pointer
    rules: [free/several-pointers, free/not-allocated]
    since: 2023
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING ON
    data: |
      01 A PIC X.
      01 P USAGE POINTER.
      01 Q USAGE POINTER.
    declaratives: |
      CAUGHT SECTION.
          USE AFTER EXCEPTION CONDITION EC-STORAGE-NOT-ALLOC.
      CAUGHT-SHOW.
          DISPLAY "RAISED".
    procedure: |
      SET P TO ADDRESS OF A
      ALLOCATE 4 CHARACTERS RETURNING Q
      FREE P Q
      IF Q = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        RAISED
        YES

  - id: free-needs-a-pointer
    title: FREE of a based item, and not of a pointer, is a violation
    rules: [free/operand-is-data-pointer]
    data: |
      01 A PIC X BASED.
      01 P USAGE POINTER.
    procedure: |
      FREE A
    expect:
      violation:
        text: FREE A
        repair: FREE P
