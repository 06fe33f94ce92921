rules:
  class-clause/format:
    gist: >-
      The CLASS clause of a data item names NUMERIC, ALPHABETIC, ALPHABETIC-LOWER, ALPHABETIC-UPPER, BOOLEAN, an
      alphabet-name or a class-name.
    2002: 13.16.11.1 GF
    2014: 13.18.11.1 GF
    2023: 13.18.11.2 GF
  class-clause/subject-class:
    gist: Only a data item of class alphabetic, alphanumeric or national may have a CLASS clause.
    2002: 13.16.11.2 SR1
    2014: 13.18.11.2 SR1
    2023: 13.18.11.3 SR1
  class-clause/only-in-validate:
    gist: A data item's CLASS clause acts in the content stage of VALIDATE, and no other statement heeds it.
    2002: 13.16.11.3 GR1
    2014: 13.18.11.3 GR1
    2023: 13.18.11.4 GR1
  class-clause/only-if-format-valid:
    gist: VALIDATE applies an elementary item's CLASS clause only if the item has passed the format check.
    2002: 13.16.11.3 GR2
    2014: 13.18.11.3 GR2
    2023: 13.18.11.4 GR2
  class-clause/invalid-on-content:
    gist: VALIDATE marks an item invalid on content if it fails the class condition that its CLASS clause names.
    2002: 13.16.11.3 GR3
    2014: 13.18.11.3 GR3
    2023: 13.18.11.4 GR3
  class-clause/on-group:
    gist: >-
      For CLASS on an alphanumeric or national group, VALIDATE checks each elementary item in it, except those left out
      by PRESENT WHEN or OCCURS DEPENDING.
    ambiguity: A group may hold items whose usage no class condition can test.
    reading: The reference passes over the items of a group that no class condition can test. No case has one.
    2002: 13.16.11.3 GR4
    2014: 13.18.11.3 GR4
    2023: 13.18.11.4 GR4
