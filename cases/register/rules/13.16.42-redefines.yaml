rules:
  redefines/format:
    gist: >-
      The clause is the word REDEFINES and the name of the item redefined, written after the entry's level-number and
      optional name.
    2002: 13.16.42.1 GF
  redefines/first-clause:
    gist: >-
      REDEFINES must come directly after the entry's name or FILLER, or directly after the level-number if there is
      neither.
    2002: 13.16.42.2 SR1
  redefines/same-level:
    gist: >-
      An entry with REDEFINES must have the same level-number as the item it redefines, and that level cannot be 66 or
      88.
    2002: 13.16.42.2 SR2
  redefines/file-section-limits:
    gist: >-
      REDEFINES is not allowed on a level 1 record of the file section, nor at any level in the records of a file with a
      FORMAT clause.
    2002: 13.16.42.2 SR3
  redefines/not-communication-record:
    gist: REDEFINES is not allowed on a level 1 record of the communication section.
    2002: 13.16.42.2 SR4
  redefines/no-lower-level-between:
    gist: >-
      Between a redefined item and the entry that REDEFINES it, no entry can have a smaller level-number than theirs.
    2002: 13.16.42.2 SR5
  redefines/table-limits:
    gist: >-
      The item named in REDEFINES can lie within a table but must have no OCCURS clause or subscripts, and neither it
      nor the redefinition can include an OCCURS DEPENDING ON table.
    2002: 13.16.42.2 SR6
  redefines/name-unqualified:
    gist: The name after REDEFINES must be written without qualifiers, even when it is not unique.
    2002: 13.16.42.2 SR7
  redefines/names-original:
    gist: >-
      When an area is redefined several times, every REDEFINES clause must name the entry that first defined it, not an
      earlier redefinition.
    2002: 13.16.42.2 SR8
  redefines/not-larger:
    gist: >-
      An item with REDEFINES must need no more storage than the item it redefines, unless that item is at level 1 and is
      not EXTERNAL.
    2002: 13.16.42.2 SR9
  redefines/no-value:
    gist: An entry with REDEFINES and the entries under it can have VALUE clauses only at level 88.
    2002: 13.16.42.2 SR10
  redefines/follows-original:
    gist: >-
      No entry that takes new storage can stand between a redefined item's description and an entry that REDEFINES it.
    2002: 13.16.42.2 SR11
  redefines/within-redefinition:
    gist: The item named in REDEFINES can itself be part of a group that redefines something else.
    2002: 13.16.42.2 SR12
  redefines/redefining-item-class:
    gist: An object reference, a pointer or a strongly-typed group must not have a REDEFINES clause.
    2002: 13.16.42.2 SR13
  redefines/redefined-item-class:
    gist: REDEFINES must not name an object reference, a pointer, a strongly-typed group or any part of such a group.
    2002: 13.16.42.2 SR14
  redefines/same-alignment:
    gist: The alignment that an item with REDEFINES requires must agree with the alignment of the item it redefines.
    2002: 13.16.42.2 SR15
  redefines/not-any-length:
    gist: REDEFINES must not name an item that has the ANY LENGTH clause.
    2002: 13.16.42.2 SR16
  redefines/storage-overlay:
    gist: >-
      An item with REDEFINES starts at the first bit of the redefined item; if it is longer, enough storage is allocated
      for it, but the redefined item keeps its own size.
    2002: 13.16.42.3 GR1
  redefines/any-name-reaches-storage:
    gist: Storage that REDEFINES describes in several ways can be reached through the name of any of those descriptions.
    2002: 13.16.42.3 GR2
  redefines/validated-independently:
    gist: >-
      VALIDATE checks redefined storage inside its operand once for each description, independently, unless PRESENT WHEN
      selects among them.
    2002: 13.16.42.3 GR3
