rules:
  default/format:
    gist: The DEFAULT clause takes a literal, an identifier or the word NONE.
    2002: 13.16.16.1 GF
    2014: 13.18.17.1 GF
    2023: 13.18.17.2 GF
  default/subject-class:
    gist: An index item, an object reference or a pointer must not have a DEFAULT clause.
    2002: 13.16.16.2 SR1
    2014: 13.18.17.2 SR1
    2023:
      number: 13.18.17.3 SR1
      change: A message-tag cannot have a DEFAULT clause either.
      gist: An index item, a message-tag, an object reference or a pointer must not have a DEFAULT clause.
      feature: messaging
  default/value-is-movable:
    gist: >-
      The operand of a DEFAULT clause must be something that MOVE could legally send to the data item that has the
      clause.
    2002: 13.16.16.2 SR2
    2014: 13.18.17.2 SR2
    2023: 13.18.17.3 SR2
  default/when-applied:
    gist: >-
      For an item that is all spaces, or elementary and invalid on format, the rest of a VALIDATE uses a default value
      without changing the item; other statements ignore the DEFAULT clause.
    2002: 13.16.16.3 GR1
    2014: 13.18.17.3 GR1
    2023: 13.18.17.4 GR1
  default/elementary-item:
    gist: >-
      VALIDATE uses a default value for an elementary item that is invalid on format, or that is all spaces and of usage
      display or national.
    2002: 13.16.16.3 GR1.a
    2014: 13.18.17.3 GR1.a
    2023: 13.18.17.4 GR1.a
  default/alphanumeric-group:
    gist: >-
      VALIDATE uses a default value for an alphanumeric or strongly-typed group whose elementary items are all of usage
      display and blank, none being invalid on format.
    2002: 13.16.16.3 GR1.b
    2014: 13.18.17.3 GR1.b
    2023: 13.18.17.4 GR1.b
  default/national-group:
    gist: VALIDATE uses a default value for a national group whose elementary items are all blank.
    2002: 13.16.16.3 GR1.c
    2014: 13.18.17.3 GR1.c
    2023: 13.18.17.4 GR1.c
  default/explicit-value:
    gist: When DEFAULT has a literal or an identifier, the value of that operand is the default that VALIDATE uses.
    ambiguity: The rule does not say whether a DEFAULT value is first fitted to the item.
    reading: The DEFAULT value is fitted to the item as by MOVE. Cases use values that fit.
    2002: 13.16.16.3 GR2
    2014: 13.18.17.3 GR2
    2023: 13.18.17.4 GR2
  default/implicit-value:
    gist: >-
      For an item with DEFAULT NONE or no DEFAULT clause, VALIDATE's default is what a plain INITIALIZE would store in
      it.
    2002: 13.16.16.3 GR3
    2014: 13.18.17.3 GR3
    2023: 13.18.17.4 GR3
  default/none:
    gist: >-
      DEFAULT NONE acts like no DEFAULT clause, except that VALIDATE stores nothing in the item's DESTINATION when the
      item is all spaces, or elementary and invalid on format.
    ambiguity: A blank group with an invalid part has no default value, so the rules of DESTINATION would distribute it.
    reading: This rule governs, and it is not distributed. No case hangs on it.
    2002: 13.16.16.3 GR4
    2014: 13.18.17.3 GR4
    2023: 13.18.17.4 GR4
