rules:
  local-storage-section/format:
    gist: >-
      The LOCAL-STORAGE SECTION holds any number of level 77 items, constants, records and type declarations, in any
      order.
    2002: 13.5.1 GF
    2014: 13.6.1 GF
    2023: 13.6.2 GF
  local-storage-section/where-allowed:
    gist: A LOCAL-STORAGE SECTION is allowed in a program, a function, or a method of a class.
    2002: 13.5.2 SR1
    2014: 13.6.2 SR1
    2023: 13.6.3 SR1
  local-storage-section/automatic-data:
    gist: Items in LOCAL-STORAGE are automatic, so each activation has a fresh copy of them.
    2002: 13.5.3 GR1
    2014: 13.6.3 GR1
    2023: 13.6.4 GR1
  local-storage-section/initial-values:
    gist: >-
      Items in LOCAL-STORAGE start with what their VALUE clauses give, except that a based item gets its VALUE only
      from ALLOCATE or INITIALIZE.
    2002: 13.5.3 GR2
    2014: 13.6.3 GR2
    2023:
      number: 13.6.4 GR2
      change: The INITIALIZE clause of OPTIONS can fill the items of LOCAL-STORAGE that have no VALUE.
      gist: >-
        Items in LOCAL-STORAGE, unless based, start with what their VALUE clauses give, and an INITIALIZE clause in
        OPTIONS can fill those that have no VALUE.
      feature: options-initialize
