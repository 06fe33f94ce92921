rules:
  dynamic-length-clause/format:
    gist: >-
      The DYNAMIC LENGTH clause is the word DYNAMIC, optionally LENGTH, an optional structure name, and optionally LIMIT
      with an integer.
    feature: dynamic-length-items
    2014: 13.18.19.1 GF
    2023: 13.18.19.2 GF
  dynamic-length-clause/picture:
    gist: A DYNAMIC LENGTH item must have a PICTURE that is a single X or N.
    feature: dynamic-length-items
    2014: 13.18.19.2 SR1
    2023: 13.18.19.3 SR1
  dynamic-length-clause/structure-is-declared:
    gist: A structure named in a DYNAMIC LENGTH clause must be declared by DYNAMIC LENGTH STRUCTURE in SPECIAL-NAMES.
    feature: dynamic-length-items
    2014: 13.18.19.2 SR2
    2023: 13.18.19.3 SR2
  dynamic-length-clause/default-structure:
    gist: The implementor defines how a DYNAMIC LENGTH item is stored when its clause names no structure.
    feature: dynamic-length-items
    untestable: implementor-defined
    reason: The layout is the implementor's.
    2014: 13.18.19.2 SR3
    2023: 13.18.19.3 SR3
  dynamic-length-clause/limit-within-structure:
    gist: The LIMIT of a DYNAMIC LENGTH clause must not exceed the greatest length that its named structure can hold.
    feature: dynamic-length-items
    2014: 13.18.19.2 SR4
    2023: 13.18.19.3 SR4
  dynamic-length-clause/length-varies:
    gist: >-
      The length of a DYNAMIC LENGTH item can change during the run and can be zero, and its picture symbol makes it
      alphanumeric or national.
    feature: dynamic-length-items
    2014: 13.18.19.3 GR1
    2023: 13.18.19.4 GR1
  dynamic-length-clause/limit:
    gist: >-
      A DYNAMIC LENGTH item holds at most as many characters as its LIMIT says, or a number of the implementor's
      choosing if it has none.
    feature: dynamic-length-items
    2014: 13.18.19.3 GR2
    2023: 13.18.19.4 GR2
