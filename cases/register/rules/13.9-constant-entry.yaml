rules:
  constant-entry/format:
    gist: >-
      A constant entry is level 1, a name, CONSTANT, optionally GLOBAL, and either AS with a literal, expression, LENGTH
      OF or BYTE-LENGTH OF, or FROM with a compilation variable.
    2002: 13.9.1 GF
    2014: 13.10.1 GF
    2023: 13.10.2 GF
  constant-entry/lone-numeric-literal:
    gist: >-
      A single numeric literal after CONSTANT AS counts as a literal rather than an expression, so it keeps any
      fraction.
    2002: 13.9.2 SR1
    2014: 13.10.2 SR1
    2023: 13.10.3 SR1
  constant-entry/where-usable:
    gist: >-
      A constant-name can stand wherever a literal of its class and category can, and an integer one as a picture's
      repeat count, but not in a compiler directive (an exception added by defect report DR-45).
    2002: 13.9.2 SR2
    2014: 13.10.2 SR2
    2023: 13.10.3 SR2
  constant-entry/qualified:
    gist: The data-name after LENGTH OF or BYTE-LENGTH OF in a constant entry can have qualifiers.
    2002: 13.9.2 SR3
    2014:
      number: 13.10.2 SR3
      change: >-
        Any subscripts of the item whose LENGTH or BYTE-LENGTH defines a constant must be literals, where the rule only
        used to permit qualifiers.
      gist: >-
        The data-name after LENGTH OF or BYTE-LENGTH OF in a constant entry can have qualifiers, and any subscripts that
        it has must be literals.
    2023: 13.10.3 SR3
  constant-entry/length-not-circular:
    gist: >-
      A constant defined by LENGTH OF or BYTE-LENGTH OF must not itself influence the length of that item, even
      indirectly.
    2002: 13.9.2 SR4
    2014: 13.10.2 SR4
    2023: 13.10.3 SR4
  constant-entry/value-not-circular:
    gist: >-
      No literal that defines a constant, alone or in an expression, may get its value from that same constant, even
      indirectly.
    2002: 13.9.2 SR5
    2014: 13.10.2 SR5
    2023: 13.10.3 SR5
  constant-entry/no-figurative-constant:
    gist: A constant entry must not use a figurative constant, either as its value or within its expression.
    2002: 13.9.2 SR6
    2014: 13.10.2 SR6
    2023: 13.10.3 SR6
  constant-entry/expression-operands:
    gist: >-
      The arithmetic expression of a constant entry must have only fixed-point literals as operands, not compilation
      variables, and no exponentiation or division by zero.
    2002: 13.9.2 SR7
    2014: 13.10.2 SR7
    2023: 13.10.3 SR7
  constant-entry/variable-is-defined:
    gist: The compilation variable after CONSTANT FROM must be defined at that point in the source.
    2002: 13.9.2 SR8
    2014: 13.10.2 SR8
    2023: 13.10.3 SR8
  constant-entry/repeated-name:
    gist: A constant-name may be declared more than once only if each declaration specifies its value in the same way.
    2002: 13.9.2 SR9
    2014: 13.10.2 SR9
    2023: 13.10.3 SR9
  constant-entry/no-any-length-item:
    gist: A constant entry must not take LENGTH OF or BYTE-LENGTH OF an item described with ANY LENGTH.
    2002: 13.9.2 SR10
    2014: 13.10.2 SR10
    2023: 13.10.3 SR10
  constant-entry/report-item-is-elementary:
    gist: A report section item whose LENGTH or BYTE-LENGTH defines a constant must be elementary.
    2002: 13.9.2 SR11
    2014: 13.10.2 SR11
    2023: 13.10.3 SR11
  constant-entry/no-dynamic-item:
    gist: A constant entry must not take LENGTH OF or BYTE-LENGTH OF a dynamic-length item or a variable-length group.
    feature: variable-length-groups
    2014: 13.10.2 SR12
    2023: 13.10.3 SR12
  constant-entry/acts-as-literal:
    gist: >-
      A constant defined by a literal or a compilation variable behaves as though that literal, or the variable's text,
      were written in its place.
    2002: 13.9.3 GR1
    2014: 13.10.3 GR1
    2023: 13.10.4 GR1
  constant-entry/class-and-category:
    gist: >-
      A constant defined by a literal or a compilation variable takes the class and category of that literal, or of the
      variable's value.
    2002: 13.9.3 GR2
    2014: 13.10.3 GR2
    2023: 13.10.4 GR2
  constant-entry/acts-as-integer:
    gist: >-
      A constant defined by an expression, LENGTH OF or BYTE-LENGTH OF behaves as though an integer literal were written
      in its place.
    2002: 13.9.3 GR3
    2014: 13.10.3 GR3
    2023: 13.10.4 GR3
  constant-entry/expression-value:
    gist: >-
      A constant defined by an arithmetic expression is a numeric integer: the expression's value, worked out at
      compile time and cut toward zero.
    2002: 13.9.3 GR4
    2014: 13.10.3 GR4
    2023: 13.10.4 GR4
  constant-entry/byte-length:
    gist: >-
      CONSTANT AS BYTE-LENGTH OF is the integer that the BYTE-LENGTH function would give, with a variable-length item
      taken at its largest.
    2002: 13.9.3 GR5
    2014: 13.10.3 GR5
    2023: 13.10.4 GR5
  constant-entry/length:
    gist: >-
      CONSTANT AS LENGTH OF is the integer that the LENGTH function would give, with a variable-length item taken at its
      largest.
    2002: 13.9.3 GR6
    2014: 13.10.3 GR6
    2023: 13.10.4 GR6
