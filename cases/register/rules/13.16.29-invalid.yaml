rules:
  invalid-clause/format:
    gist: The INVALID clause of a data item is the words INVALID WHEN and a condition.
    2002: 13.16.29.1 GF
  invalid-clause/subject-class:
    gist: An index item, an object reference or a pointer must not have an INVALID WHEN clause.
    2002: 13.16.29.2 SR1
  invalid-clause/only-in-validate:
    gist: INVALID WHEN acts in the relation stage of VALIDATE, and no other statement heeds it.
    2002: 13.16.29.3 GR1
  invalid-clause/only-if-still-valid:
    gist: VALIDATE applies INVALID WHEN only to an item that has not already been found invalid.
    2002: 13.16.29.3 GR2
  invalid-clause/condition-decides:
    gist: >-
      VALIDATE tests an INVALID WHEN condition as the relation stage begins, and marks the item invalid on relation only
      if it is true.
    2002: 13.16.29.3 GR3
  invalid-clause/condition-true:
    gist: If an item's INVALID WHEN condition is true, VALIDATE marks the item invalid on relation.
    2002: 13.16.29.3 GR3.a
  invalid-clause/condition-false:
    gist: If an item's INVALID WHEN condition is false, that clause leaves the item's validity as it was.
    2002: 13.16.29.3 GR3.b
