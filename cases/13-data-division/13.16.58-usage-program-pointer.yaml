cases:
  - id: usage-program-pointer-holds-a-program
    title: A program-pointer starts as NULL, which is no program's address, and can hold one
    rules: [usage/program-pointer, null-address/program-pointer, category/program-pointer]
    data: |
      01 P USAGE PROGRAM-POINTER.
    procedure: |
      IF P = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      SET P TO ADDRESS OF PROGRAM "SUB"
      IF P = NULL
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      CALL P
    units: |
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
          DISPLAY "SUB"
          EXIT PROGRAM.
      END PROGRAM SUB.
    expect:
      stdout: |
        YES
        NO
        SUB

  - id: usage-program-pointer-is-not-moved
    title: A program-pointer cannot be moved
    rules: [usage/program-pointer-contexts, move/no-index-object-or-pointer]
    data: |
      01 P USAGE PROGRAM-POINTER.
      01 Q USAGE PROGRAM-POINTER.
    procedure: |
      MOVE P TO Q
    expect:
      violation:
        text: MOVE P TO Q
        repair: SET Q TO P

  - id: usage-program-restriction-needs-typedef
    title: Only a type declaration can restrict a program-pointer
    rules: [usage/restricted-program-pointer-needs-typedef]
    source: |
      PROGRAM-ID. SUB IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM SUB.
      PROGRAM-ID. TESTCASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 P USAGE PROGRAM-POINTER TO SUB.
      PROCEDURE DIVISION.
          STOP RUN.
      END PROGRAM TESTCASE.
    expect:
      violation:
        text: 01 P USAGE PROGRAM-POINTER TO SUB.
        repair: 01 P TYPEDEF USAGE PROGRAM-POINTER TO SUB.

  - id: usage-restricted-program-pointer
    title: A restricted program-pointer cannot be given an address of unknown signature
    rules: [usage/restricted-program-pointer, set/restricted-program-pointers]
    source: |
      PROGRAM-ID. SUB IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM SUB.
      PROGRAM-ID. TESTCASE.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 T TYPEDEF USAGE PROGRAM-POINTER TO SUB.
      01 P TYPE T.
      01 Q USAGE PROGRAM-POINTER.
      PROCEDURE DIVISION.
          SET P TO Q
          STOP RUN.
      END PROGRAM TESTCASE.
    expect:
      violation:
        text: SET P TO Q
        repair: SET P TO NULL
