cases:
  - id: boolean-operators
    title: Each operator works position by position
    rules: [boolean-expression/position-by-position]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = ONE B-AND TWO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-OR TWO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-XOR TWO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = B-NOT ONE
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        1000
        1110
        0110
        0011

  - id: boolean-operands
    title: An operand is an item, a literal, ZERO or an ALL literal
    rules: [boolean-expression/operands]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = ONE B-OR B"0001"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-OR ZERO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-XOR ALL B"1"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        1101
        1100
        0011

  - id: boolean-alphanumeric-operand
    title: An alphanumeric literal is no boolean operand
    rules: [boolean-expression/operands]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ONE B-AND "1010"
    expect:
      violation: { text: '= ONE B-AND "1010"', repair: '= ONE B-AND B"1010"' }

  - id: boolean-numeric-operand
    title: A numeric literal is no boolean operand
    rules: [boolean-expression/operands]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ONE B-AND 1
    expect:
      violation: { text: '= ONE B-AND 1', repair: '= ONE B-AND B"1"' }

  - id: boolean-begins-with-operator
    title: An expression cannot begin with a binary operator
    rules: [boolean-expression/start]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = B-AND ONE
    expect:
      violation: { text: '= B-AND ONE', repair: '= TWO B-AND ONE' }

  - id: boolean-ends-with-operator
    title: An expression cannot end with an operator
    rules: [boolean-expression/end]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ONE B-OR END-COMPUTE
    expect:
      violation: { text: '= ONE B-OR END-COMPUTE', repair: '= ONE B-OR TWO END-COMPUTE' }

  - id: boolean-unclosed-parenthesis
    title: Each left parenthesis needs a right one
    rules: [boolean-expression/balanced-parentheses]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = (ONE B-OR TWO END-COMPUTE
    expect:
      violation: { text: '= (ONE B-OR TWO END-COMPUTE', repair: '= (ONE B-OR TWO) END-COMPUTE' }

  - id: boolean-two-all-literals
    title: The operands of an operation cannot both be ALL literals
    rules: [boolean-expression/one-all-literal]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ALL B"1" B-AND ALL B"10"
    expect:
      violation: { text: '= ALL B"1" B-AND ALL B"10"', repair: '= ONE B-AND ALL B"10"' }

  - id: boolean-two-negations
    title: B-NOT cannot follow B-NOT
    rules: [boolean-expression/adjacent-symbols]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = B-NOT B-NOT ONE
    expect:
      violation: { text: '= B-NOT B-NOT ONE', repair: '= B-NOT (B-NOT ONE)' }

  - id: boolean-two-binary-operators
    title: A binary operator cannot follow another
    rules: [boolean-expression/adjacent-symbols]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ONE B-AND B-OR TWO
    expect:
      violation: { text: '= ONE B-AND B-OR TWO', repair: '= ONE B-AND B-NOT TWO' }

  - id: boolean-negation-after-operand
    title: B-NOT cannot follow an operand
    rules: [boolean-expression/adjacent-symbols]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
    procedure: |
      COMPUTE RESULT = ONE B-NOT TWO
    expect:
      violation: { text: '= ONE B-NOT TWO', repair: '= ONE B-OR B-NOT TWO' }

  - id: boolean-parentheses
    title: Parentheses are evaluated first
    rules: [boolean-expression/parentheses]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = B-NOT (ONE B-AND TWO)
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = (ONE B-OR TWO) B-AND B"0110"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        0111
        0110

  - id: boolean-precedence
    title: B-NOT comes first, then B-AND, B-XOR and B-OR
    rules: [boolean-expression/precedence]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = B-NOT ONE B-AND TWO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-XOR TWO B-AND B"0011"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = ONE B-OR TWO B-XOR B"1111"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        0010
        1110
        1101

  - id: boolean-shorter-operand
    title: The shorter operand gains zeros on the right
    rules: [boolean-expression/position-by-position]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = ONE B-AND B"1"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = B"01" B-OR TWO
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        1000
        1110

  - id: boolean-mixed-usages
    title: Operands may be of any usage
    rules: [boolean-expression/position-by-position]
    data: |
      01 BITS PIC 1(4) USAGE BIT VALUE B"1100".
      01 WIDE PIC 1(4) USAGE NATIONAL VALUE B"1010".
      01 RESULT PIC 1(4).
      01 SHOWN PIC X(4).
    procedure: |
      COMPUTE RESULT = BITS B-XOR WIDE B-XOR B"0001"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        0111

  - id: boolean-length-of-each-operation
    title: Each operation has the length of its own longer operand
    rules: [boolean-expression/result-length, compute/boolean-result]
    data: |
      01 ONE PIC 1(4) VALUE B"1100".
      01 TWO PIC 1(4) VALUE B"1010".
      01 RESULT PIC 1(6).
      01 SHOWN PIC X(6).
    procedure: |
      COMPUTE RESULT = B-NOT B"00" B-OR B"0000"
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
      COMPUTE RESULT = B-NOT (B"00" B-OR ONE)
      MOVE RESULT TO SHOWN
      DISPLAY SHOWN
    expect:
      stdout: |
        110000
        001100
