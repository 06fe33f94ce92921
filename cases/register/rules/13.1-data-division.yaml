rules:
  data-division/format:
    gist: >-
      The DATA DIVISION has optional FILE, WORKING-STORAGE, LOCAL-STORAGE, LINKAGE, COMMUNICATION, REPORT and SCREEN
      sections, in that order, each with its own kinds of entry.
    2002: 13.1.1 GF
    2014:
      number: 13.2.1 GF
      change: The DATA DIVISION no longer has a COMMUNICATION SECTION.
      gist: >-
        The DATA DIVISION has optional FILE, WORKING-STORAGE, LOCAL-STORAGE, LINKAGE, REPORT and SCREEN sections, in
        that order, each with its own kinds of entry.
    2023: 13.2.1 GF
  data-division/implicit-attributes:
    gist: An attribute that a data description gets by default counts just as if it had been written.
    2002: 13.2 P1
    2014: 13.3 P1
    2023: 13.3 P1
  working-storage-section/format:
    gist: >-
      The WORKING-STORAGE SECTION holds any number of level 77 items, constants, records and type declarations, in any
      order.
    2002: 13.4.1 GF
    2014: 13.5.1 GF
    2023: 13.5.2 GF
  working-storage-section/where-allowed:
    gist: >-
      A program, function, factory or instance definition may have a WORKING-STORAGE SECTION, but a method or an
      interface may not.
    2002: 13.4.2 SR1
    2014: 13.5.2 SR1
    2023: 13.5.3 SR1
  working-storage-section/static-data:
    gist: >-
      The working-storage of a function, a factory, an object or a program that is not INITIAL is static, so it keeps
      its values between activations.
    2002: 13.4.3 GR1
    2014: 13.5.3 GR1
    2023: 13.5.4 GR1
  working-storage-section/initial-data:
    gist: The working-storage of an INITIAL program is initial data, so it starts afresh on every call.
    2002: 13.4.3 GR2
    2014: 13.5.3 GR2
    2023: 13.5.4 GR2
  working-storage-section/initial-values:
    gist: >-
      Items in WORKING-STORAGE start with what their VALUE clauses give, except that an external or based item gets its
      VALUE only from a statement such as INITIALIZE.
    2002: 13.4.3 GR3
    2014: 13.5.3 GR3
    2023:
      number: 13.5.4 GR3
      change: The INITIALIZE clause of OPTIONS can fill the items of WORKING-STORAGE that have no VALUE.
      gist: >-
        Items in WORKING-STORAGE, unless external or based, start with what their VALUE clauses give, and an INITIALIZE
        clause in OPTIONS can fill those that have no VALUE.
      feature: options-initialize
  record-description/level-one-is-record:
    gist: >-
      A level 1 data item, whether group or elementary, is a record, unless its entry has TYPEDEF (an exception added
      by defect report DR-36).
    2002: 13.10 P1
    2014: 13.11 P1
    2023: 13.11.1 P1
  type-declaration/no-storage:
    gist: >-
      A level 1 entry with TYPEDEF declares a type, which may have subordinate entries but takes no storage and is not a
      record.
    2002: 13.10a P1
    2014: 13.12 P1
    2023: 13.12 P1
  noncontiguous-item/stands-alone:
    gist: >-
      An elementary item that belongs to no record can be described alone at level 77 in working-storage, local-storage
      or linkage.
    2002: 13.11 P1
    2014: 13.13 P1
    2023: 13.13 P1
