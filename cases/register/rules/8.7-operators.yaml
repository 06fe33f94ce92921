rules:
  operator/arithmetic:
    gist: >-
      The binary operators +, -, *, / and ** add, subtract, multiply, divide and raise to a power, and unary + and -
      multiply by plus or minus one.
    2002: 8.7.1 P1
    2014: 8.7.1 P1
    2023: 8.7.1 P1
  operator/arithmetic-spacing:
    gist: >-
      An arithmetic operator needs a space on each side, except that a unary operator may touch a left parenthesis
      before or after it.
    2002: 8.7.1 P2
    2014: 8.7.1 P2
    2023: 8.7.1 P2
  operator/boolean:
    gist: >-
      B-AND, B-OR and B-XOR give the conjunction, inclusive disjunction and exclusive disjunction of two boolean
      operands, and B-NOT negates one.
    2002: 8.7.2 P1
    2014: 8.7.2 P1
    2023:
      number: 8.7.2 P1
      change: There are four new operators, which shift a boolean value left or right, plainly or in a circle.
      gist: >-
        B-AND, B-OR and B-XOR give the conjunction and the inclusive and exclusive disjunction of two boolean operands,
        B-NOT negates one, and the four B-SHIFT operators shift one left or right.
      feature: boolean-shifts
      slip: The table of operators spells negation -NOT.
      reading: The operator is B-NOT.
  operator/concatenation:
    gist: The concatenation operator & needs a separator space on each side.
    2002: 8.7.3 P1
    2014: 8.7.3 P1
    2023: 8.7.3 P1
  operator/invocation:
    gist: The inline invocation operator is two adjacent colons, and needs a separator space on each side.
    2002: 8.7.4 P1
    2014: 8.7.4 P1
    2023: 8.7.4 P1
  relational-operator/format:
    gist: >-
      A relational operator is an optional IS, then GREATER, LESS or EQUAL with an optional NOT, or GREATER OR EQUAL or
      LESS OR EQUAL without NOT, in words or symbols.
    2002: 8.7.5.1 GF
    2014:
      number: 8.7.5.1 GF
      change: <> is a new operator.
      gist: >-
        A relational operator is an optional IS, then GREATER, LESS or EQUAL with an optional NOT, or GREATER OR EQUAL,
        LESS OR EQUAL or <> without NOT, in words or symbols.
    2023: 8.7.5.1 GF
  relational-operator/not:
    gist: >-
      NOT before GREATER, LESS, EQUAL or their symbols forms a single relational operator with them, which makes the
      opposite test.
    2002: 8.7.5.2 SR1
    2014: 8.7.5.1 GF
    2023: 8.7.5.1 GF
  relational-operator/simple:
    gist: GREATER, LESS and EQUAL and their symbols, with or without NOT, are called the simple relational operators.
    untestable: definition
    reason: It only gives a name, which 8.8.4.2.4 uses.
    2002: 8.7.5.2 SR2
    2014:
      number: 8.7.5.2 SR1
      change: An operator with NOT now counts as extended, where it was simple.
      gist: GREATER, LESS and EQUAL and their symbols, without NOT, are called the simple relational operators.
    2023: 8.7.5.2 SR1
  relational-operator/extended:
    gist: GREATER OR EQUAL and LESS OR EQUAL and their symbols are called the extended relational operators.
    untestable: definition
    reason: It only gives a name, which 8.8.4.2.4 uses.
    2002: 8.7.5.2 SR3
    2014:
      number: 8.7.5.2 SR2
      change: The operators with NOT, and the new <>, now count as extended too.
      gist: >-
        GREATER OR EQUAL, LESS OR EQUAL, the operators with NOT, their symbols and <> are called the extended relational
        operators.
    2023: 8.7.5.2 SR2
  relational-operator/greater-symbol:
    gist: In a relation condition, the symbol > means the same as GREATER THAN.
    2002: 8.7.5.2 SR4
    2014: 8.7.5.2 SR3
    2023: 8.7.5.2 SR3
  relational-operator/not-greater-symbol:
    gist: In a relation condition, NOT > means the same as NOT GREATER THAN.
    2014: 8.7.5.2 SR4
    2023: 8.7.5.2 SR4
  relational-operator/less-symbol:
    gist: In a relation condition, the symbol < means the same as LESS THAN.
    2002: 8.7.5.2 SR5
    2014: 8.7.5.2 SR5
    2023: 8.7.5.2 SR5
  relational-operator/not-less-symbol:
    gist: In a relation condition, NOT < means the same as NOT LESS THAN.
    2014: 8.7.5.2 SR6
    2023: 8.7.5.2 SR6
  relational-operator/equal-symbol:
    gist: In a relation condition, the symbol = means the same as EQUAL TO.
    2002: 8.7.5.2 SR6
    2014: 8.7.5.2 SR7
    2023: 8.7.5.2 SR7
  relational-operator/not-equal-symbol:
    gist: In a relation condition, NOT = means the same as NOT EQUAL TO.
    2014: 8.7.5.2 SR8
    2023: 8.7.5.2 SR8
  relational-operator/greater-or-equal-symbol:
    gist: In a relation condition, the symbol >= means the same as GREATER THAN OR EQUAL TO.
    2002: 8.7.5.2 SR7
    2014: 8.7.5.2 SR9
    2023: 8.7.5.2 SR9
  relational-operator/less-or-equal-symbol:
    gist: In a relation condition, the symbol <= means the same as LESS THAN OR EQUAL TO.
    2002: 8.7.5.2 SR8
    2014: 8.7.5.2 SR10
    2023: 8.7.5.2 SR10
  relational-operator/unequal-symbol:
    gist: In a relation condition, the symbol <> means the same as NOT EQUAL TO.
    2014: 8.7.5.2 SR11
    2023: 8.7.5.2 SR11
  operator/exclusive-or:
    gist: The logical operators XOR and EXCLUSIVE-OR mean the same.
    feature: exclusive-or
    2023: 8.7.6 P1
