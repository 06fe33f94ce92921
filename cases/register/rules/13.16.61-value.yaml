rules:
  value/format:
    gist: >-
      VALUE gives one literal for an item, literals with FROM and TO subscripts for a table, a list for a report item,
      or at level 88 values and ranges for a condition-name or for VALID or INVALID.
    2002: 13.16.61.1 GF
  value/not-strongly-typed-group:
    gist: A strongly-typed group must not have a VALUE clause.
    2002: 13.16.61.2 SR1
  value/numeric-literal-fits:
    gist: >-
      A numeric item's VALUE literals must be numeric, within its range and zero in any P position, and must lose no
      nonzero digit unless the usage is floating-point.
    2002: 13.16.61.2 SR2
  value/signed-literal:
    gist: A VALUE clause can have a signed numeric literal only if its item is numeric and signed.
    2002: 13.16.61.2 SR3
  value/alphanumeric-literal-fits:
    gist: >-
      The VALUE literals of an item of class alphabetic or alphanumeric must be alphanumeric, and no longer than its
      written PICTURE or, for a group, its size.
    2002: 13.16.61.2 SR4
  value/national-literal-fits:
    gist: >-
      The VALUE literals of an item of class national must be national, and no longer than its written PICTURE or, for a
      group, its size.
    2002: 13.16.61.2 SR5
  value/boolean-literal-fits:
    gist: >-
      The VALUE literals of a boolean item must be boolean, and no longer than its written PICTURE or, for a bit group,
      its size.
    2002: 13.16.61.2 SR6
  value/plural-keyword:
    gist: VALUES can replace VALUE in the forms for tables, condition-names, report items and validation entries.
    2002: 13.16.61.2 SR7
  value/edited-item-not-edited:
    gist: >-
      An edited item's VALUE literal is stored without editing, and the editing positions of the PICTURE count toward
      the size that it can fill.
    2002: 13.16.61.2 SR8
  value/not-for-condition-name:
    gist: A level 88 entry must not use the forms of VALUE that initialize an item or, with FROM subscripts, a table.
    2002: 13.16.61.2 SR9
  value/not-in-redefinition:
    gist: An entry that has or lies under REDEFINES must not have an initializing VALUE clause.
    2002: 13.16.61.2 SR10
  value/group-literal:
    gist: >-
      A group's VALUE must be a literal of the group's category or a figurative constant that can be moved to it, and no
      item inside can have an initial VALUE too.
    2002: 13.16.61.2 SR11
  value/group-subordinates:
    gist: >-
      Inside a group with a VALUE clause no item can be JUSTIFIED or SYNCHRONIZED, and if the group is alphanumeric
      every item must have usage DISPLAY.
    2002: 13.16.61.2 SR12
  value/screen-literal:
    gist: >-
      A screen item's VALUE must be an alphanumeric literal under usage DISPLAY or a national literal under usage
      NATIONAL, and never a figurative constant.
    2002: 13.16.61.2 SR13
  value/table-form-needs-occurs:
    gist: VALUE with FROM subscripts is allowed only in an entry that has or lies under OCCURS.
    2002: 13.16.61.2 SR14
  value/subscripts-are-literals:
    gist: The subscripts after FROM and TO in a table's VALUE clause must be integer literals.
    2002: 13.16.61.2 SR15
  value/from-subscripts:
    gist: >-
      FROM in a table's VALUE clause must have one subscript per dimension, in the usual order, each no greater than
      that dimension's maximum.
    2002: 13.16.61.2 SR16
  value/to-subscripts:
    gist: >-
      TO in a table's VALUE clause must have one subscript per dimension, each no greater than that dimension's maximum,
      and must not pick an element before the FROM element.
    2002: 13.16.61.2 SR17
  value/condition-range-ascends:
    gist: >-
      A THROUGH range in a condition-name's VALUE must start below its end, unless it is a range of characters whose
      collating sequence is not known until run time.
    2002: 13.16.61.2 SR18
  value/condition-numeric-range-ascends:
    gist: A numeric THROUGH range in a condition-name's VALUE must have its first literal below its second.
    2002: 13.16.61.2 SR18.a
  value/condition-character-range-ascends:
    gist: >-
      An alphanumeric or national THROUGH range in a condition-name's VALUE must have its first literal collate below
      its second, if the sequence is known at compile time.
    2002: 13.16.61.2 SR18.b
  value/false-value-distinct:
    gist: >-
      The WHEN SET TO FALSE literal of a condition-name must differ from all its true values and lie outside its THROUGH
      ranges, so far as their order is known at compile time.
    2002: 13.16.61.2 SR19
  value/false-value-outside-numeric-range:
    gist: >-
      The WHEN SET TO FALSE literal of a condition-name must lie outside each of its numeric THROUGH ranges, ends
      included.
    2002: 13.16.61.2 SR19.a
  value/false-value-outside-character-range:
    gist: >-
      The WHEN SET TO FALSE literal of a condition-name must lie outside each of its alphanumeric or national THROUGH
      ranges, if the collating sequence is known at compile time.
    2002: 13.16.61.2 SR19.b
  value/thru-abbreviation:
    gist: In a VALUE clause, THRU means the same as THROUGH.
    2002: 13.16.61.2 SR20
  value/no-boolean-range:
    gist: A level 88 VALUE clause for a boolean item must not use THROUGH.
    2002: 13.16.61.2 SR21
  value/no-conditions-in-report:
    gist: The report section must have no VALUE clause that defines a condition-name or lists VALID or INVALID values.
    2002: 13.16.61.2 SR22
  value/range-alphabet:
    gist: >-
      IN alphabet-name is allowed in a VALUE clause only for alphanumeric or national THROUGH ranges, and the alphabet
      must define a collating sequence of the same class.
    2002: 13.16.61.2 SR23
  value/range-definition:
    gist: A THROUGH range in a level 88 VALUE clause is read by the common rules for ranges, which EVALUATE shares.
    untestable: definition
    reason: It only points to 14.6.7.
    2002: 13.16.61.2 SR24
  value/condition-forms-level:
    gist: The forms of VALUE that define a condition-name or list VALID or INVALID values are allowed only at level 88.
    2002: 13.16.61.2 SR25
  value/report-operand-count:
    gist: >-
      A report VALUE clause with several literals must be in or under a repeating entry, with one literal per repetition
      of that entry, or of it and successive enclosing repeating entries multiplied together.
    2002: 13.16.61.2 SR26
  value/valid-excludes-invalid:
    gist: One data item must not have both VALID and INVALID level 88 entries.
    2002: 13.16.61.2 SR27
  value/validation-range-ascends:
    gist: >-
      A THROUGH range in a VALID or INVALID entry must start below its end, unless it is a range of characters whose
      collating sequence is not known until run time.
    2002: 13.16.61.2 SR28
  value/validation-numeric-range-ascends:
    gist: A numeric THROUGH range in a VALID or INVALID entry must have its first literal below its second.
    2002: 13.16.61.2 SR28.a
  value/validation-character-range-ascends:
    gist: >-
      An alphanumeric or national THROUGH range in a VALID or INVALID entry must have its first literal collate below
      its second, if the sequence is known at compile time.
    2002: 13.16.61.2 SR28.b
  value/is-are-agreement:
    gist: Before VALID or INVALID, the optional word IS goes with VALUE and the optional word ARE goes with VALUES.
    2002: 13.16.61.2 SR29
  value/floating-point-approximation:
    gist: A FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED item gets only an approximation of its VALUE literal.
    2002: 13.16.61.3 GR1
  value/in-file-section:
    gist: >-
      A VALUE clause in the file section is applied only by INITIALIZE, so file records start with undefined content.
    2002: 13.16.61.3 GR2
  value/in-linkage-section:
    gist: >-
      A VALUE clause in the linkage section gives no starting value and is applied only by an explicit or implicit
      INITIALIZE.
    2002: 13.16.61.3 GR3
  value/when-applied:
    gist: >-
      In working-storage, local-storage and communication data, VALUE is applied in the initial state or by ALLOCATE or
      INITIALIZE, depending on the item; pointers and object references then become null, and the rest is undefined.
    2002: 13.16.61.3 GR4
  value/external-item:
    gist: The VALUE clause of an external item is applied only by INITIALIZE, not when a program starts.
    2002: 13.16.61.3 GR4.a
  value/based-item:
    gist: VALUE clauses in a BASED item and its parts are applied by ALLOCATE and by an explicit or implicit INITIALIZE.
    ambiguity: 14.8.3.3 GR9 leaves the content undefined after an ALLOCATE without INITIALIZED.
    reading: Cases rely on the value only with INITIALIZED. The reference stores it either way.
    2002: 13.16.61.3 GR4.b
  value/initial-state:
    gist: >-
      The VALUE of a working-storage, local-storage or communication item that is neither external nor based is applied
      whenever its element or object enters the initial state, and by INITIALIZE.
    2002: 13.16.61.3 GR4.c
  value/group-as-a-whole:
    gist: A VALUE clause on a group fills the group's storage as one area, ignoring how the items inside are described.
    2002: 13.16.61.3 GR5
  value/variable-table:
    gist: >-
      VALUE on, above or within an OCCURS DEPENDING ON table initializes the table at its maximum size, and any VALUE
      for the DEPENDING ON item is stored afterwards.
    2002: 13.16.61.3 GR6
  value/group-with-variable-table:
    gist: VALUE on a group that contains an OCCURS DEPENDING ON table fills the group at its maximum length.
    2002: 13.16.61.3 GR6.a
  value/variable-table-element:
    gist: VALUE in the same entry as OCCURS DEPENDING ON initializes the maximum number of elements.
    2002: 13.16.61.3 GR6.b
  value/item-within-variable-table:
    gist: >-
      VALUE on an item inside an OCCURS DEPENDING ON element initializes that item in the maximum number of elements.
    2002: 13.16.61.3 GR6.c
  value/alignment:
    gist: >-
      A VALUE literal is aligned and padded in its item by the usual rules, but JUSTIFIED is ignored and nothing is
      edited.
    2002: 13.16.61.3 GR7
  value/blank-when-zero-ignored:
    gist: A VALUE literal is stored the same way whether or not the item has BLANK WHEN ZERO.
    2002: 13.16.61.3 GR8
  value/every-occurrence:
    gist: A plain VALUE clause on or within a table element gives that value to every occurrence.
    2002: 13.16.61.3 GR9
  value/range-content:
    gist: >-
      A THROUGH range in a level 88 VALUE clause covers both ends and all values between, in numeric order or by the
      applicable collating sequence.
    2002: 13.16.61.3 GR10
  value/screen-item:
    gist: ACCEPT and DISPLAY show a screen item that has a VALUE clause as that literal.
    2002: 13.16.61.3 GR11
  value/table-elements-in-order:
    gist: >-
      A table's VALUE literals go to consecutive elements starting at the FROM subscripts, with the last subscript
      varying fastest and carrying into the one before.
    2002: 13.16.61.3 GR12
  value/table-literals-repeat:
    gist: >-
      A table's list of VALUE literals is used over and over, in order, until the element at the TO subscripts has been
      filled.
    2002: 13.16.61.3 GR13
  value/table-default-end:
    gist: A table's VALUE phrase with FROM but no TO goes on filling up to the table's last element.
    2002: 13.16.61.3 GR14
  value/table-last-phrase-prevails:
    gist: >-
      When several FROM phrases of a VALUE clause cover one table element, the element gets its value from the last of
      them.
    2002: 13.16.61.3 GR15
  value/condition-name-characteristics:
    gist: A condition-name defined by a level 88 VALUE clause takes on the attributes of its conditional variable.
    2002: 13.16.61.3 GR16
  value/false-value-stored:
    gist: >-
      SET of a condition-name TO FALSE stores the WHEN SET TO FALSE literal of its VALUE clause in the conditional
      variable.
    2002: 13.16.61.3 GR17
  value/report-item:
    gist: >-
      A report item with VALUE prints that literal every time, unless GROUP INDICATE, PRESENT WHEN or OCCURS DEPENDING
      ON suppresses it.
    2002: 13.16.61.3 GR18
  value/report-literals-in-rotation:
    gist: >-
      Several VALUE literals go to a report item's repetitions in turn, across and then down, starting over when they
      run out; a suppressed repetition still uses up its literal.
    2002: 13.16.61.3 GR19
  value/validation-stage:
    gist: Level 88 entries with VALID or INVALID are checked in the content validation stage of VALIDATE.
    2002: 13.16.61.3 GR20
  value/validation-needs-valid-format:
    gist: >-
      VALIDATE checks an elementary item against its VALID or INVALID entries only if the item passed format validation.
    2002: 13.16.61.3 GR21
  value/validation-when-condition:
    gist: >-
      VALIDATE uses a VALID or INVALID entry that has a WHEN condition only if the condition is true, and otherwise acts
      as if the entry were not written.
    2002: 13.16.61.3 GR22
  value/valid-values:
    gist: VALIDATE marks an item that has VALID entries invalid on content if its value is in none of them.
    2002: 13.16.61.3 GR23
  value/invalid-values:
    gist: VALIDATE marks an item invalid on content if its value is in any of its INVALID entries.
    2002: 13.16.61.3 GR24
