cases:
  - id: function-length-of-variable-group
    title: LENGTH of a variable-length group adds up its parts as they now are
    rules: [function-length/sum-of-variable-parts, function-length/fixed-parts, function-length/dynamic-length-parts, function-length/dynamic-capacity-parts]
    data: |
      01 G.
         05 A PIC XX.
         05 D PIC X DYNAMIC LENGTH LIMIT 20.
         05 T PIC X(3) OCCURS DYNAMIC TO 9.
      01 N PIC 99.
    procedure: |
      MOVE FUNCTION LENGTH (G) TO N
      DISPLAY N
      MOVE "ABCDE" TO D
      MOVE FUNCTION LENGTH (G) TO N
      DISPLAY N
      MOVE "T" TO T (4)
      MOVE FUNCTION LENGTH (G) TO N
      DISPLAY N
    expect:
      stdout: |
        02
        07
        19

  - id: function-length-physical
    title: LENGTH with PHYSICAL counts at least the fixed items of a variable-length group
    rules: [function-length/physical, function-length/format]
    data: |
      01 G.
         05 A PIC X(30).
         05 D PIC X DYNAMIC LENGTH.
    procedure: |
      IF FUNCTION LENGTH (G PHYSICAL) >= 30
          DISPLAY "COUNTED"
      END-IF
    expect:
      stdout: |
        COUNTED

  - id: function-byte-length-of-variable-group
    title: BYTE-LENGTH of a variable-length group adds up its parts as they now are
    rules: [function-byte-length/sum-of-variable-parts, function-byte-length/fixed-parts, function-byte-length/dynamic-length-parts, function-byte-length/dynamic-capacity-parts]
    requires: [eight-bit-characters]
    data: |
      01 G.
         05 A PIC XX.
         05 D PIC X DYNAMIC LENGTH LIMIT 20.
         05 T PIC X(3) OCCURS DYNAMIC TO 9.
      01 N PIC 99.
    procedure: |
      MOVE FUNCTION BYTE-LENGTH (G) TO N
      DISPLAY N
      MOVE "ABCDE" TO D
      MOVE FUNCTION BYTE-LENGTH (G) TO N
      DISPLAY N
      MOVE "T" TO T (4)
      MOVE FUNCTION BYTE-LENGTH (G) TO N
      DISPLAY N
    expect:
      stdout: |
        02
        07
        19

  - id: function-byte-length-physical
    title: BYTE-LENGTH with PHYSICAL counts at least the fixed items of a variable-length group
    rules: [function-byte-length/physical, function-byte-length/format]
    data: |
      01 G.
         05 A PIC X(30).
         05 D PIC X DYNAMIC LENGTH.
    procedure: |
      IF FUNCTION BYTE-LENGTH (G PHYSICAL) >= 30
          DISPLAY "COUNTED"
      END-IF
    expect:
      stdout: |
        COUNTED

  - id: function-byte-length-of-dynamic-length
    title: BYTE-LENGTH of a dynamic-length item counts no prefix and no delimiter
    rules: [function-byte-length/dynamic-length-item]
    special-names: |
      DYNAMIC LENGTH STRUCTURE FORM IS PREFIXED DELIMITED
    data: |
      01 D PIC X DYNAMIC LENGTH FORM.
      01 X PIC XXX VALUE "ABC".
    procedure: |
      MOVE X TO D
      IF FUNCTION BYTE-LENGTH (D) = FUNCTION BYTE-LENGTH (X)
          DISPLAY "EQUAL"
      END-IF
    expect:
      stdout: |
        EQUAL

  - id: function-length-of-nested-variable-items
    title: LENGTH counts the dynamic-length item in each element of a dynamic table
    rules: [function-length/sum-of-variable-parts]
    data: |
      01 G.
         05 T OCCURS DYNAMIC.
            10 K PIC X.
            10 D PIC X DYNAMIC LENGTH.
      01 N PIC 99.
    procedure: |
      MOVE "ABC" TO D (1)
      MOVE "ABCDE" TO D (2)
      MOVE FUNCTION LENGTH (T (2)) TO N
      DISPLAY N
    expect:
      stdout: |
        06

  - id: function-all-subscript-dynamic
    title: An ALL subscript passes the present elements of a dynamic table
    rules: [intrinsic-function/all-subscript-dynamic-capacity]
    data: |
      01 G.
         05 T PIC 9 OCCURS DYNAMIC
            CAPACITY IN CAP TO 9.
      01 N PIC 99.
    procedure: |
      MOVE 4 TO T (1) T (2) T (3)
      SET CAP TO 2
      COMPUTE N = FUNCTION SUM (T (ALL))
      DISPLAY N
    expect:
      stdout: |
        08

  - id: function-variable-group-argument
    title: A variable-length group as the argument of UPPER-CASE is a violation
    rules: [intrinsic-function/variable-length-group-argument]
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    procedure: |
      MOVE X TO D
      MOVE FUNCTION UPPER-CASE (V) TO X
    expect:
      violation: { text: '(V)', repair: '(D)' }

  - id: function-variable-type-argument
    title: The type of a variable-length group as the argument of LENGTH is a violation
    rules: [intrinsic-function/variable-length-type-argument]
    data: |
      01 FORM TYPEDEF.
         05 D PIC X DYNAMIC LENGTH.
      01 V TYPE FORM.
      01 N PIC 99.
    procedure: |
      MOVE FUNCTION LENGTH (FORM) TO N
      DISPLAY N
    expect:
      violation: { text: '(FORM)', repair: '(V)' }
