rules:
  initialize/format:
    gist: >-
      INITIALIZE lists items, then optionally and in this order WITH FILLER, ALL or categories TO VALUE, REPLACING
      categories BY operands, and TO DEFAULT.
    2002: 14.8.19.1 GF
  initialize/operand-class:
    gist: >-
      An item to INITIALIZE must be strongly typed or of class alphabetic, alphanumeric, boolean, national, numeric,
      object or pointer, so not an index data item.
    2002: 14.8.19.2 SR1
  initialize/pointer-replacement-is-identifier:
    gist: >-
      INITIALIZE REPLACING must give an identifier, not a literal, for the categories DATA-POINTER, PROGRAM-POINTER and
      OBJECT-REFERENCE.
    2002: 14.8.19.2 SR2
  initialize/replacement-suits-category:
    gist: >-
      Each replacement in INITIALIZE REPLACING must be valid to send to an item of its category, by SET for pointers and
      object references and by MOVE for the rest.
    2002: 14.8.19.2 SR3
  initialize/no-renames:
    gist: INITIALIZE must not name a level 66 RENAMES item as an item to be initialized.
    2002: 14.8.19.2 SR4
  initialize/category-once:
    gist: INITIALIZE must not name any category twice in its REPLACING phrase.
    2002: 14.8.19.2 SR5
  initialize/operands-receive:
    gist: Each item named for INITIALIZE to set must be something that can receive data.
    2002: 14.8.19.2 SR6
  initialize/replacements-send:
    gist: >-
      The operands after BY in INITIALIZE REPLACING are sending operands; without REPLACING, the statement supplies the
      values itself.
    2002: 14.8.19.2 SR7
  initialize/bit-and-national-groups:
    gist: >-
      INITIALIZE sets a bit group or national group item by item, but treats such a group after REPLACING BY as one
      elementary value.
    2002: 14.8.19.3 GR1
  initialize/category-names:
    gist: >-
      Each category keyword in INITIALIZE selects the items of the data category of that name, and ALL TO VALUE selects
      all of those categories.
    2002: 14.8.19.3 GR2
  initialize/several-operands:
    gist: >-
      INITIALIZE of several items acts as one INITIALIZE per item in the order written, and RESUME NEXT STATEMENT in a
      declarative goes on with the next item.
    2002: 14.8.19.3 GR3
  initialize/implicit-moves:
    gist: >-
      INITIALIZE sets each affected elementary item separately, as SET would for pointers and object references and as
      MOVE would for everything else.
    2002: 14.8.19.3 GR4
  initialize/affected-items:
    gist: >-
      INITIALIZE affects those elementary items of its operand that its phrases select, leaving out index data items,
      inner redefinitions and, unless WITH FILLER is written, FILLER.
    2002: 14.8.19.3 GR5
  initialize/excluded-items:
    gist: >-
      INITIALIZE skips index data items, FILLER items unless it says WITH FILLER, and items in a REDEFINES or RENAMES
      within its operand, though the operand itself can be a redefinition.
    2002: 14.8.19.3 GR5.a
  initialize/candidate-items:
    gist: >-
      INITIALIZE considers an elementary operand itself, or every occurrence of every elementary item within a group
      operand.
    2002: 14.8.19.3 GR5.b
  initialize/selection-by-phrase:
    gist: >-
      INITIALIZE sets an item if TO VALUE covers its category and it has a VALUE or is a pointer or object reference, if
      REPLACING names its category, with DEFAULT, or with neither VALUE nor REPLACING.
    2002: 14.8.19.3 GR5.c
  initialize/value-stored:
    gist: >-
      INITIALIZE gives each affected item its VALUE if TO VALUE selects it, otherwise its category's REPLACING operand,
      and otherwise its category's default.
    2002: 14.8.19.3 GR6
  initialize/to-value:
    gist: >-
      INITIALIZE TO VALUE gives a selected item the same content that its VALUE clause gives that occurrence initially,
      and gives NULL to pointers and object references.
    2002: 14.8.19.3 GR6.a
  initialize/replacing:
    gist: >-
      INITIALIZE gives an item the REPLACING operand for its category, unless the TO VALUE phrase has already selected
      that item.
    2002: 14.8.19.3 GR6.b
  initialize/default-values:
    gist: >-
      Where neither TO VALUE nor REPLACING applies, INITIALIZE stores zeros in numeric, numeric-edited and boolean
      items, NULL in pointers and object references, and spaces in the rest.
    2002: 14.8.19.3 GR6.c
  initialize/order-and-variable-tables:
    gist: >-
      INITIALIZE sets a group's items in the order declared, and covers as many elements of an OCCURS DEPENDING ON table
      as the group has when it is a receiver.
    2002: 14.8.19.3 GR7
  initialize/overlapping-replacement:
    gist: >-
      The result of INITIALIZE is undefined if a REPLACING operand shares storage with the item being initialized, even
      when both are the same item.
    untestable: undefined
    reason: Any result is allowed when the operands share storage.
    2002: 14.8.19.3 GR8
