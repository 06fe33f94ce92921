rules:
  validate-status/format:
    gist: >-
      VALIDATE-STATUS gives an identifier or literal, WHEN ERROR or NO ERROR, optionally ON any of FORMAT, CONTENT and
      RELATION, and FOR one or more validated items.
    ambiguity: FOR may name several items, but the general rules speak of one.
    reading: ERROR acts if any of them fails, and NO ERROR if none does. In the case, all fail or none does.
    2002: 13.16.60.1 GF
    2014: 13.18.62.1 GF
    2023: 13.18.62.2 GF
  validate-status/valid-move:
    gist: The value in a VALIDATE-STATUS clause must be one that MOVE could send to the status item that has the clause.
    2002: 13.16.60.2 SR1
    2014: 13.18.62.2 SR1
    2023: 13.18.62.3 SR1
  validate-status/literal-not-empty:
    gist: The literal of a VALIDATE-STATUS clause must have at least one character.
    feature: zero-length-literals
    2014: 13.18.62.2 SR2
    2023: 13.18.62.3 SR2
  validate-status/not-in-variable-table:
    gist: An item with a VALIDATE-STATUS clause must not have or lie under OCCURS DEPENDING ON.
    2002: 13.16.60.2 SR2
    2014: 13.18.62.2 SR3
    2023: 13.18.62.3 SR3
  validate-status/for-item-is-validated:
    gist: An item after FOR in VALIDATE-STATUS must be, or be part of, an operand of some VALIDATE statement.
    2002: 13.16.60.2 SR3
    2014: 13.18.62.2 SR4
    2023: 13.18.62.3 SR4
  validate-status/for-item-not-reference-modified:
    gist: An item after FOR in VALIDATE-STATUS must have no reference modifier.
    2002: 13.16.60.2 SR4
    2014: 13.18.62.2 SR5
    2023: 13.18.62.3 SR5
  validate-status/for-item-class:
    gist: An item after FOR in VALIDATE-STATUS must not be an index data item, an object reference or a pointer.
    2002: 13.16.60.2 SR5
    2014: 13.18.62.2 SR6
    2023:
      number: 13.18.62.3 SR6
      change: An item after FOR in VALIDATE-STATUS cannot be a message-tag either.
      feature: messaging
  validate-status/tables:
    gist: >-
      An item with a VALIDATE-STATUS clause can be in a table only if the item after FOR is in one with the same
      dimensions and maximum counts; if it is in no table, a table element after FOR needs literal subscripts.
    2002: 13.16.60.2 SR6
    2014: 13.18.62.2 SR7
    2023: 13.18.62.3 SR7
  validate-status/single-status-for-element:
    gist: >-
      When an item with a VALIDATE-STATUS clause is in no table but the item after FOR is, the latter needs a literal
      subscript for every dimension.
    2002: 13.16.60.2 SR6.a
    2014: 13.18.62.2 SR7.a
    2023: 13.18.62.3 SR7.a
  validate-status/status-table-same-shape:
    gist: >-
      When an item with a VALIDATE-STATUS clause is in a table, the item after FOR must be unsubscripted and in a table
      with the same dimensions and maximum counts.
    2002: 13.16.60.2 SR6.b
    2014: 13.18.62.2 SR7.b
    2023: 13.18.62.3 SR7.b
  validate-status/global-status:
    gist: A VALIDATE-STATUS item must be global if an item after its FOR is global.
    2002: 13.16.60.2 SR7
    2014: 13.18.62.2 SR8
    2023: 13.18.62.3 SR8
  validate-status/val-status-abbreviation:
    gist: The VALIDATE-STATUS clause can be written with the short keyword VAL-STATUS.
    2002: 13.16.60.2 SR8
    2014: 13.18.62.2 SR9
    2023: 13.18.62.3 SR9
  validate-status/when-applied:
    gist: >-
      VALIDATE-STATUS acts only in the final, error indication stage of a VALIDATE statement that covers its FOR item,
      and never for other statements.
    2002: 13.16.60.3 GR1
    2014: 13.18.62.3 GR1
    2023: 13.18.62.4 GR1
  validate-status/error:
    gist: >-
      VALIDATE-STATUS WHEN ERROR stores its value if VALIDATE found the item after FOR invalid or, with ON, invalid at
      one of the stages listed.
    2002: 13.16.60.3 GR2
    2014: 13.18.62.3 GR2
    2023: 13.18.62.4 GR2
  validate-status/error-at-any-stage:
    gist: VALIDATE-STATUS WHEN ERROR without ON stores its value if the item after FOR failed any stage of VALIDATE.
    2002: 13.16.60.3 GR2.a
    2014: 13.18.62.3 GR2.a
    2023: 13.18.62.4 GR2.a
  validate-status/error-at-named-stage:
    gist: >-
      VALIDATE-STATUS WHEN ERROR with ON stores its value if VALIDATE marked the item after FOR invalid at one of the
      stages that ON lists.
    2002: 13.16.60.3 GR2.b
    2014: 13.18.62.3 GR2.b
    2023: 13.18.62.4 GR2.b
  validate-status/no-error:
    gist: >-
      VALIDATE-STATUS WHEN NO ERROR stores its value if the item after FOR stayed valid in VALIDATE or, with ON, was
      not marked invalid at the stages listed.
    2002: 13.16.60.3 GR3
    2014: 13.18.62.3 GR3
    2023: 13.18.62.4 GR3
  validate-status/no-error-at-any-stage:
    gist: >-
      VALIDATE-STATUS WHEN NO ERROR without ON stores its value if the item after FOR passed every stage of VALIDATE.
    2002: 13.16.60.3 GR3.a
    2014: 13.18.62.3 GR3.a
    2023: 13.18.62.4 GR3.a
  validate-status/no-error-at-named-stage:
    gist: >-
      VALIDATE-STATUS WHEN NO ERROR with ON stores its value if VALIDATE did not mark the item after FOR invalid at any
      of the stages that ON lists.
    2002: 13.16.60.3 GR3.b
    2014: 13.18.62.3 GR3.b
    2023: 13.18.62.4 GR3.b
  validate-status/value-moved:
    gist: >-
      When VALIDATE finds the ERROR or NO ERROR case of a VALIDATE-STATUS clause met, the clause's literal or the
      current content of its identifier goes to the item that has the clause, as if by MOVE.
    2002: 13.16.60.3 GR4
    2014: 13.18.62.3 GR4
    2023: 13.18.62.4 GR4
  validate-status/first-applicable-clause:
    gist: >-
      Several VALIDATE-STATUS clauses in one entry are tried in the order written, and only the first whose ERROR or NO
      ERROR case is met stores its value.
    2002: 13.16.60.3 GR5
    2014: 13.18.62.3 GR5
    2023: 13.18.62.4 GR5
  validate-status/no-applicable-clause:
    gist: >-
      When none of an item's VALIDATE-STATUS clauses has its ERROR or NO ERROR case met, the item is reset as by
      INITIALIZE without phrases if the VALIDATE covered an item after FOR, and is otherwise left alone.
    ambiguity: INITIALIZE passes over FILLER, but the example in E.19 clears status items that have no name.
    reading: The reference initializes an elementary one. Cases name their status items.
    2002: 13.16.60.3 GR6
    2014: 13.18.62.3 GR6
    2023: 13.18.62.4 GR6
  validate-status/unprocessed-item:
    gist: >-
      An item that VALIDATE skips triggers neither ERROR nor NO ERROR in VALIDATE-STATUS, though it can still cause the
      status item to be initialized.
    2002: 13.16.60.3 GR7
    2014: 13.18.62.3 GR7
    2023: 13.18.62.4 GR7
  validate-status/occurrence-by-occurrence:
    gist: >-
      In a table of VALIDATE-STATUS items, each occurrence reports on the occurrence of the FOR item that has the same
      subscripts.
    2002: 13.16.60.3 GR8
    2014: 13.18.62.3 GR8
    2023: 13.18.62.4 GR8
