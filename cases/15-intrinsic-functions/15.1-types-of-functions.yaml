cases:
  - id: function-alphanumeric-type
    title: An alphanumeric function stands where usage display is needed
    rules: [intrinsic-function/alphanumeric-type]
    data: |
      01 JOINED PIC X(4).
    procedure: |
      STRING FUNCTION REVERSE ("AB") FUNCTION UPPER-CASE ("cd")
          DELIMITED BY SIZE INTO JOINED
      DISPLAY JOINED
    expect:
      stdout: |
        BACD

  - id: function-alphanumeric-type-is-no-number
    title: An alphanumeric function in an arithmetic expression is a violation
    rules: [intrinsic-function/alphanumeric-type, arithmetic-expression/operands]
    data: |
      01 RESULT PIC S9(8)V99.
    procedure: |
      COMPUTE RESULT = 1 + FUNCTION REVERSE ("12")
    expect:
      violation:
        text: 1 + FUNCTION REVERSE ("12")
        repair: 1 + FUNCTION NUMVAL ("12")

  - id: function-boolean-type
    title: A boolean function is an operand of a boolean expression
    rules: [intrinsic-function/boolean-type]
    data: |
      01 BIT-RESULT PIC 1(8).
    procedure: |
      COMPUTE BIT-RESULT =
          FUNCTION BOOLEAN-OF-INTEGER (12 8) B-XOR B"00000101"
      IF BIT-RESULT = B"00001001"
          DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF
    expect:
      stdout: |
        TRUE

  - id: function-national-type
    title: Moving a national function to an alphanumeric item is a violation
    rules: [intrinsic-function/national-type, move/valid-categories]
    data: |
      01 TEXT-RESULT PIC X(40).
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION NATIONAL-OF ("A") TO TEXT-RESULT
    expect:
      violation:
        text: TO TEXT-RESULT
        repair: TO WIDE-RESULT

  - id: function-numeric-type
    title: A numeric function has a sign and decimal places
    rules: [intrinsic-function/numeric-type]
    data: |
      01 SHOWN PIC +99.9.
    procedure: |
      COMPUTE SHOWN = FUNCTION NUMVAL ("-1.5") * 3
      DISPLAY SHOWN
    expect:
      stdout: |
        -04.5

  - id: function-integer-type
    title: An integer function stands where an integer is needed, and has a sign
    rules: [intrinsic-function/integer-type]
    data: |
      01 SHOWN PIC +9.
    procedure: |
      COMPUTE SHOWN =
          FUNCTION ORD (FUNCTION CHAR (FUNCTION INTEGER (3.5)))
      DISPLAY SHOWN
      MOVE FUNCTION INTEGER (-3.5) TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        +3
        -4
