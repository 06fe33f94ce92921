rules:
  data-division/format:
    gist: >-
      The DATA DIVISION has optional FILE, WORKING-STORAGE, LOCAL-STORAGE, LINKAGE, COMMUNICATION, REPORT and SCREEN
      sections, in that order, each with its own kinds of entry.
    2002: 13.1.1 GF
  data-division/implicit-attributes:
    gist: An attribute that a data description gets by default counts just as if it had been written.
    2002: 13.2 P1
  working-storage-section/format:
    gist: >-
      The WORKING-STORAGE SECTION holds any number of level 77 items, constants, records and type declarations, in any
      order.
    2002: 13.4.1 GF
  working-storage-section/where-allowed:
    gist: >-
      A program, function, factory or instance definition may have a WORKING-STORAGE SECTION, but a method or an
      interface may not.
    2002: 13.4.2 SR1
  working-storage-section/static-data:
    gist: >-
      The working-storage of a function, a factory, an object or a program that is not INITIAL is static, so it keeps
      its values between activations.
    2002: 13.4.3 GR1
  working-storage-section/initial-data:
    gist: The working-storage of an INITIAL program is initial data, so it starts afresh on every call.
    2002: 13.4.3 GR2
  working-storage-section/initial-values:
    gist: Items in WORKING-STORAGE get their starting values by the rules of the VALUE clause.
    2002: 13.4.3 GR3
  record-description/level-one-is-record:
    gist: A level 1 data item, whether group or elementary, is a record, unless (since DR-36) its entry has TYPEDEF.
    2002: 13.10 P1
  type-declaration/no-storage:
    gist: >-
      A level 1 entry with TYPEDEF declares a type, which may have subordinate entries but takes no storage and is not a
      record.
    2002: 13.10a P1
  noncontiguous-item/stands-alone:
    gist: >-
      An elementary item that belongs to no record can be described alone at level 77 in working-storage, local-storage
      or linkage.
    2002: 13.11 P1
