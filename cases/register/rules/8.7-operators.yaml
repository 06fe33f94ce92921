rules:
  operator/arithmetic:
    gist: >-
      The binary operators +, -, *, / and ** add, subtract, multiply, divide and raise to a power, and unary + and -
      multiply by plus or minus one.
    2002: 8.7.1 P1
  operator/arithmetic-spacing:
    gist: >-
      An arithmetic operator needs a space on each side, except that a unary operator may touch a left parenthesis
      before or after it.
    2002: 8.7.1 P2
  operator/boolean:
    gist: >-
      B-AND, B-OR and B-XOR give the conjunction, inclusive disjunction and exclusive disjunction of two boolean
      operands, and B-NOT negates one.
    2002: 8.7.2 P1
  operator/concatenation:
    gist: The concatenation operator & needs a separator space on each side.
    2002: 8.7.3 P1
  operator/invocation:
    gist: The inline invocation operator is two adjacent colons, and needs a separator space on each side.
    2002: 8.7.4 P1
  relational-operator/format:
    gist: >-
      A relational operator is an optional IS, then GREATER, LESS or EQUAL with an optional NOT, or GREATER OR EQUAL or
      LESS OR EQUAL without NOT, in words or symbols.
    2002: 8.7.5.1 GF
  relational-operator/not:
    gist: >-
      NOT before GREATER, LESS, EQUAL or their symbols forms a single relational operator with them, which makes the
      opposite test.
    2002: 8.7.5.2 SR1
  relational-operator/simple:
    gist: GREATER, LESS and EQUAL and their symbols, with or without NOT, are called the simple relational operators.
    untestable: definition
    reason: It only gives a name, which 8.8.4.2.4 uses.
    2002: 8.7.5.2 SR2
  relational-operator/extended:
    gist: GREATER OR EQUAL and LESS OR EQUAL and their symbols are called the extended relational operators.
    untestable: definition
    reason: It only gives a name, which 8.8.4.2.4 uses.
    2002: 8.7.5.2 SR3
  relational-operator/greater-symbol:
    gist: In a relation condition, the symbol > means the same as GREATER THAN.
    2002: 8.7.5.2 SR4
  relational-operator/less-symbol:
    gist: In a relation condition, the symbol < means the same as LESS THAN.
    2002: 8.7.5.2 SR5
  relational-operator/equal-symbol:
    gist: In a relation condition, the symbol = means the same as EQUAL TO.
    2002: 8.7.5.2 SR6
  relational-operator/greater-or-equal-symbol:
    gist: In a relation condition, the symbol >= means the same as GREATER THAN OR EQUAL TO.
    2002: 8.7.5.2 SR7
  relational-operator/less-or-equal-symbol:
    gist: In a relation condition, the symbol <= means the same as LESS THAN OR EQUAL TO.
    2002: 8.7.5.2 SR8
