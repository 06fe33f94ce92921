rules:
  sign-clause/format:
    gist: >-
      The SIGN clause is LEADING or TRAILING, optionally preceded by SIGN IS and optionally followed by SEPARATE
      CHARACTER.
    2002: 13.16.50.1 GF
    2014: 13.18.52.1 GF
    2023: 13.18.52.2 GF
  sign-clause/signed-item-or-group:
    gist: >-
      A SIGN clause is allowed only on a numeric data, screen or report item with S in its PICTURE, or on an
      alphanumeric, national or strongly-typed group.
    2002: 13.16.50.2 SR1
    2014: 13.18.52.2 SR1
    2023: 13.18.52.3 SR1
  sign-clause/display-or-national:
    gist: An elementary item with a SIGN clause must have usage DISPLAY or NATIONAL.
    2002: 13.16.50.2 SR2
    2014: 13.18.52.2 SR2
    2023: 13.18.52.3 SR2
  sign-clause/separate-with-code-set:
    gist: Every signed numeric item in the records of a file with CODE-SET must have SIGN SEPARATE.
    2002: 13.16.50.2 SR3
    2014: 13.18.52.2 SR3
    2023: 13.18.52.3 SR3
  sign-clause/items-affected:
    gist: >-
      A SIGN clause sets the place and form of the sign of its item or, on a group, of each numeric item inside that has
      S in its PICTURE.
    2002: 13.16.50.3 GR1
    2014: 13.18.52.3 GR1
    2023: 13.18.52.4 GR1
  sign-clause/inner-group-prevails:
    gist: When nested groups both have SIGN clauses, the items of the inner group follow the inner clause.
    2002: 13.16.50.3 GR2
    2014: 13.18.52.3 GR2
    2023: 13.18.52.4 GR2
  sign-clause/elementary-item-prevails:
    gist: A numeric item's own SIGN clause overrides one on a group that contains it.
    2002: 13.16.50.3 GR3
    2014: 13.18.52.3 GR3
    2023: 13.18.52.4 GR3
  sign-clause/default-representation:
    gist: >-
      An item with S in its PICTURE and no applicable SIGN clause still holds a sign, in a place and form that the
      implementor defines.
    2002: 13.16.50.3 GR4
    2014: 13.18.52.3 GR4
    2023: 13.18.52.4 GR4
  sign-clause/embedded:
    gist: >-
      A SIGN clause without SEPARATE keeps the sign in the first or last digit position, in a form that the implementor
      defines.
    2002: 13.16.50.3 GR5
    2014: 13.18.52.3 GR5
    2023: 13.18.52.4 GR5
  sign-clause/embedded-position:
    gist: Without SEPARATE, SIGN LEADING keeps the sign with the item's first digit and SIGN TRAILING with its last.
    2002: 13.16.50.3 GR5.a
    2014: 13.18.52.3 GR5.a
    2023: 13.18.52.4 GR5.a
  sign-clause/embedded-valid-signs:
    gist: The implementor defines which sign codes are valid in an item whose SIGN clause lacks SEPARATE.
    untestable: implementor-defined
    reason: Any representation conforms.
    2002: 13.16.50.3 GR5.b
    2014: 13.18.52.3 GR5.b
    2023: 13.18.52.4 GR5.b
  sign-clause/separate:
    gist: SIGN SEPARATE holds the sign as a plus or minus character in its own position before or after the digits.
    2002: 13.16.50.3 GR6
    2014: 13.18.52.3 GR6
    2023: 13.18.52.4 GR6
  sign-clause/separate-position:
    gist: >-
      With SIGN SEPARATE, the sign takes the item's first character position for LEADING or its last for TRAILING, and
      that position holds no digit.
    2002: 13.16.50.3 GR6.a
    2014: 13.18.52.3 GR6.a
    2023: 13.18.52.4 GR6.a
  sign-clause/separate-characters:
    gist: With SIGN SEPARATE, the sign is stored as the character + for positive and - for negative.
    2002: 13.16.50.3 GR6.b
    2014: 13.18.52.3 GR6.b
    2023: 13.18.52.4 GR6.b
  sign-clause/automatic-conversion:
    gist: >-
      A signed item can be used in arithmetic and comparisons whatever its SIGN clause says, since its sign is converted
      as needed.
    2002: 13.16.50.3 GR7
    2014: 13.18.52.3 GR7
    2023: 13.18.52.4 GR7
