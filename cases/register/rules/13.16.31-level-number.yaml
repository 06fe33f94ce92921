rules:
  level-number/format:
    gist: A level-number is written alone, as a one- or two-digit number with no keyword.
    2002: 13.16.31.1 GF
    2014: 13.18.33.1 GF
    2023: 13.18.33.2 GF
  level-number/comes-first:
    gist: Every data description entry and screen entry must begin with a level-number.
    2002: 13.16.31.2 SR1
    2014: 13.18.33.2 SR1
    2023: 13.18.33.3 SR1
  level-number/in-file-records:
    gist: Entries under an FD, SD or CD may use only the levels 1 to 49, 66 and 88.
    2002: 13.16.31.2 SR2
    2014:
      number: 13.18.33.2 SR2
      change: The rule no longer covers CD entries, which were removed with the communication facility.
      gist: Entries under an FD or SD may use only the levels 1 to 49, 66 and 88.
    2023: 13.18.33.3 SR2
  level-number/leading-zero:
    gist: The level-numbers 1 to 9 can also be written with a leading zero.
    2002: 13.16.31.2 SR3
    2014: 13.18.33.2 SR3
    2023: 13.18.33.3 SR3
  level-number/in-reports:
    gist: Report group entries under an RD may use only the levels 1 to 49.
    2002: 13.16.31.2 SR4
    2014: 13.18.33.2 SR4
    2023: 13.18.33.3 SR4
  level-number/in-storage-sections:
    gist: Entries in working-storage, local-storage and linkage may use only the levels 1 to 49, 66, 77 and 88.
    2002: 13.16.31.2 SR5
    2014: 13.18.33.2 SR5
    2023: 13.18.33.3 SR5
  level-number/in-screens:
    gist: Screen description entries may use only the levels 1 to 49.
    2002: 13.16.31.2 SR6
    2014: 13.18.33.2 SR6
    2023: 13.18.33.3 SR6
  level-number/begins-record:
    gist: >-
      Level 1 marks the start of a record, a report group or, as corrected by defect report DR-36, a type declaration.
    2002: 13.16.31.3 GR1
    2014: 13.18.33.3 GR1
    2023: 13.18.33.4 GR1
  level-number/special-levels:
    gist: >-
      Three levels stand outside the hierarchy: 77 for independent items, 66 for RENAMES, and 88 for condition-names and
      validation values.
    2002: 13.16.31.3 GR2
    2014: 13.18.33.3 GR2
    2023: 13.18.33.4 GR2
  level-number/noncontiguous-item:
    gist: Level 77 serves only to describe an independent item in working-storage, local-storage or linkage.
    2002: 13.16.31.3 GR2.a
    2014: 13.18.33.3 GR2.a
    2023: 13.18.33.4 GR2.a
  level-number/renames:
    gist: Level 66 serves only for an entry with the RENAMES clause.
    2002: 13.16.31.3 GR2.b
    2014: 13.18.33.3 GR2.b
    2023: 13.18.33.4 GR2.b
  level-number/condition-name:
    gist: Level 88 serves only to define a condition-name or the values by which an item is validated.
    2002: 13.16.31.3 GR2.c
    2014: 13.18.33.3 GR2.c
    2023: 13.18.33.4 GR2.c
  level-number/records-share-area:
    gist: >-
      The level 1 records under one FD, SD or CD all overlay the same storage, but the report groups under an RD do not.
    2002: 13.16.31.3 GR3
    2014:
      number: 13.18.33.3 GR3
      change: The rule no longer covers CD entries, which were removed with the communication facility.
      gist: >-
        The level 1 records under one FD or SD all overlay the same storage, but the report groups under an RD do not.
    2023: 13.18.33.4 GR3
