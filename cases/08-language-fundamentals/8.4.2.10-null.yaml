cases:
  - id: null-is-no-items-address
    title: NULL differs from the address of an item, and can be set
    rules: [null-address/format, null-address/data-pointer, usage/pointer, category/data-pointer]
    data: |
      01 A PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF A
      IF P = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      SET P TO NULL
      IF NULL = P
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        NO
        YES

  - id: null-replaces-pointers
    title: NULL may send in INITIALIZE
    rules: [null-address/where-allowed]
    data: |
      01 A PIC X.
      01 P USAGE POINTER.
    procedure: |
      SET P TO ADDRESS OF A
      INITIALIZE P REPLACING DATA-POINTER BY NULL
      IF P = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: null-is-not-moved
    title: NULL cannot send in a MOVE
    rules: [null-address/where-allowed]
    data: |
      01 A PIC X(8).
    procedure: |
      MOVE NULL TO A
    expect:
      violation:
        text: MOVE NULL TO A
        repair: MOVE LOW-VALUE TO A

  - id: null-does-not-receive
    title: NULL cannot receive
    rules: [null-address/where-allowed]
    data: |
      01 P USAGE POINTER.
    procedure: |
      SET NULL TO P
    expect:
      violation:
        text: SET NULL TO P
        repair: SET P TO NULL
