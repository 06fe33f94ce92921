cases:
  - id: function-length-argument-count
    title: LENGTH with two arguments is a violation
    rules: [function-length/format]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LENGTH ("A" "B")
    expect:
      violation:
        text: FUNCTION LENGTH ("A" "B")
        repair: FUNCTION LENGTH ("A")

  - id: function-length-numeric-literal
    title: LENGTH of a numeric literal is a violation
    rules: [function-length/argument-kind]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LENGTH (123)
    expect:
      violation:
        text: FUNCTION LENGTH (123)
        repair: FUNCTION LENGTH ("123")

  - id: function-length-expression
    title: LENGTH of an arithmetic expression is a violation
    rules: [function-length/argument-kind]
    data: |
      01 WHOLE PIC 9 VALUE 1.
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = FUNCTION LENGTH (WHOLE + 1)
    expect:
      violation:
        text: FUNCTION LENGTH (WHOLE + 1)
        repair: FUNCTION LENGTH (WHOLE)

  - id: function-length-boolean
    title: LENGTH of boolean data counts boolean positions
    rules: [function-length/boolean-positions]
    data: |
      01 BITS PIC 1(11) USAGE BIT.
      01 WIDE-BITS PIC 1(5) USAGE NATIONAL.
      01 SHOWN PIC +999.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (BITS)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (WIDE-BITS)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (B"101")
      DISPLAY SHOWN
    expect:
      stdout: |
        +011
        +005
        +003

  - id: function-length-national
    title: LENGTH of data of usage national counts national positions
    rules: [function-length/national-positions]
    data: |
      01 WIDE PIC N(5).
      01 WIDE-NUMBER PIC 9(4) USAGE NATIONAL.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (WIDE)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (WIDE-NUMBER)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (N"ABC")
      DISPLAY SHOWN
    expect:
      stdout: |
        +05
        +04
        +03

  - id: function-length-alphanumeric
    title: LENGTH of other data counts alphanumeric positions
    rules: [function-length/alphanumeric-positions]
    data: |
      01 HOLDER.
         05 AMOUNT PIC S9V99 SIGN LEADING SEPARATE.
         05 CELL PIC X(3) OCCURS 2.
      01 SHOWN PIC +999.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH ("AB  ")
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (AMOUNT)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (CELL (2))
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (HOLDER)
      DISPLAY SHOWN
    expect:
      stdout: |
        +004
        +004
        +003
        +010

  - id: function-length-reference-modified
    title: LENGTH of a reference-modified item is that of the part
    rules: [function-length/alphanumeric-positions]
    data: |
      01 N PIC 9 VALUE 7.
      01 SHOWN PIC +999.
      01 TEXT-RESULT PIC X(40).
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (TEXT-RESULT (3:N))
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (TEXT-RESULT (N:))
      DISPLAY SHOWN
    expect:
      stdout: |
        +007
        +034

  - id: function-length-variable-group
    title: LENGTH of a group that holds its own count is that of the occurrences present
    rules: [function-length/variable-with-storage]
    data: |
      01 HOLDER.
         05 N PIC 9.
         05 PIC X(3) OCCURS 0 TO 5 DEPENDING ON N.
      01 SHOWN PIC +99.
    procedure: |
      MOVE 2 TO N
      COMPUTE SHOWN = FUNCTION LENGTH (HOLDER)
      DISPLAY SHOWN
      MOVE 0 TO N
      COMPUTE SHOWN = FUNCTION LENGTH (HOLDER)
      DISPLAY SHOWN
    expect:
      stdout: |
        +07
        +01

  - id: function-length-groups-with-usage
    title: LENGTH of a bit group counts bits, and that of a national group national positions
    rules: [function-length/boolean-positions, function-length/national-positions]
    data: |
      01 BITS GROUP-USAGE BIT.
         05 PIC 1(4).
         05 PIC 1(7).
      01 WIDE GROUP-USAGE NATIONAL.
         05 PIC N(2).
         05 PIC 9(3).
      01 SHOWN PIC +999.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (BITS)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (WIDE)
      DISPLAY SHOWN
    expect:
      stdout: |
        +011
        +005

  - id: function-length-elementary-types
    title: LENGTH of a type counts the positions of its class
    rules:
      - function-length/argument-kind
      - function-length/boolean-positions
      - function-length/national-positions
      - function-length/alphanumeric-positions
      - intrinsic-function/type-name-argument
    data: |
      01 BIT-TYPE TYPEDEF PIC 1(11) USAGE BIT.
      01 WIDE-TYPE TYPEDEF PIC N(5).
      01 PLAIN-TYPE TYPEDEF PIC X(3).
      01 SHOWN PIC +999.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (BIT-TYPE)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (WIDE-TYPE)
      DISPLAY SHOWN
      COMPUTE SHOWN = FUNCTION LENGTH (PLAIN-TYPE)
      DISPLAY SHOWN
    expect:
      stdout: |
        +011
        +005
        +003

  - id: function-length-variable-type
    title: LENGTH of a variable-length type is its largest size
    rules: [function-length/variable-without-storage]
    data: |
      01 PATTERN TYPEDEF.
         05 N PIC 9.
         05 PIC X OCCURS 1 TO 5 DEPENDING ON N.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (PATTERN)
      DISPLAY SHOWN
    expect:
      stdout: |
        +06

  - id: function-length-based
    title: LENGTH of a based entry is its largest size until it has storage
    rules:
      - function-length/argument-kind
      - function-length/variable-without-storage
      - function-length/variable-with-storage
    data: |
      01 LOOSE BASED.
         05 N PIC 9.
         05 PIC X OCCURS 1 TO 5 DEPENDING ON N.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (LOOSE)
      DISPLAY SHOWN
      ALLOCATE LOOSE
      MOVE 2 TO N
      COMPUTE SHOWN = FUNCTION LENGTH (LOOSE)
      DISPLAY SHOWN
    expect:
      stdout: |
        +06
        +03

  - id: function-length-based-count-outside
    title: LENGTH of a based entry without storage follows a count that lies outside it
    rules: [function-length/variable-without-storage]
    data: |
      01 N PIC 9 VALUE 2.
      01 LOOSE BASED.
         05 PIC X OCCURS 1 TO 5 DEPENDING ON N.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (LOOSE)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02

  - id: function-length-implicit-filler
    title: LENGTH counts the filler bits that align each item
    rules: [function-length/implicit-filler]
    data: |
      01 HOLDER.
         05 PIC 1 USAGE BIT.
         05 PIC X.
         05 PIC 1 USAGE BIT.
         05 PIC X.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (HOLDER)
      DISPLAY SHOWN
    expect:
      stdout: |
        +04

  - id: function-length-part-of-a-position
    title: LENGTH of an alphanumeric group counts a last bit as a whole position
    rules: [function-length/partial-position]
    data: |
      01 HOLDER.
         05 PIC X.
         05 PIC 1 USAGE BIT.
      01 SHOWN PIC +99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (HOLDER)
      DISPLAY SHOWN
    expect:
      stdout: |
        +02
