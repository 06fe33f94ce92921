rules:
  invalid-clause/format:
    gist: The INVALID clause of a data item is the words INVALID WHEN and a condition.
    2002: 13.16.29.1 GF
    2014: 13.18.31.1 GF
    2023: 13.18.31.2 GF
  invalid-clause/subject-class:
    gist: An index item, an object reference or a pointer must not have an INVALID WHEN clause.
    2002: 13.16.29.2 SR1
    2014: 13.18.31.2 SR1
    2023:
      number: 13.18.31.3 SR1
      change: A message-tag cannot have an INVALID WHEN clause either.
      gist: An index item, a message-tag, an object reference or a pointer must not have an INVALID WHEN clause.
      feature: messaging
  invalid-clause/only-in-validate:
    gist: INVALID WHEN acts in the relation stage of VALIDATE, and no other statement heeds it.
    2002: 13.16.29.3 GR1
    2014: 13.18.31.3 GR1
    2023: 13.18.31.4 GR1
  invalid-clause/only-if-still-valid:
    gist: VALIDATE applies INVALID WHEN only to an item that has not already been found invalid.
    2002: 13.16.29.3 GR2
    2014: 13.18.31.3 GR2
    2023: 13.18.31.4 GR2
  invalid-clause/condition-decides:
    gist: >-
      VALIDATE tests an INVALID WHEN condition as the relation stage begins, and marks the item invalid on relation only
      if it is true.
    2002: 13.16.29.3 GR3
    2014: 13.18.31.3 GR3
    2023: 13.18.31.4 GR3
  invalid-clause/condition-true:
    gist: If an item's INVALID WHEN condition is true, VALIDATE marks the item invalid on relation.
    2002: 13.16.29.3 GR3.a
    2014: 13.18.31.3 GR3.a
    2023: 13.18.31.4 GR3.a
  invalid-clause/condition-false:
    gist: If an item's INVALID WHEN condition is false, that clause leaves the item's validity as it was.
    2002: 13.16.29.3 GR3.b
    2014: 13.18.31.3 GR3.b
    2023: 13.18.31.4 GR3.b
