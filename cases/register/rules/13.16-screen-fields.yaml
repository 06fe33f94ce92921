rules:
  auto/format:
    gist: The AUTO clause of a screen entry is that single word, with no operand.
    2002: 13.16.3.1 GF
    2014: 13.18.3.1 GF
    2023: 13.18.3.2 GF
  auto/on-group:
    gist: AUTO on a screen group holds for every input field within the group.
    2002: 13.16.3.2 GR1
    2014: 13.18.3.2 GR1
    2023: 13.18.3.3 GR1
  auto/input-fields-only:
    gist: AUTO does nothing on a screen field that takes no input.
    2002: 13.16.3.2 GR2
    2014: 13.18.3.2 GR2
    2023: 13.18.3.3 GR2
  auto/acts-in-accept:
    gist: >-
      AUTO, which moves the cursor on from a filled field, acts during a screen ACCEPT that includes the item with the
      clause.
    2002: 13.16.3.2 GR3
    2014: 13.18.3.2 GR3
    2023: 13.18.3.3 GR3
  auto/skips-to-next-field:
    gist: Typing into the last position of an AUTO field sends the cursor on to the next input field.
    2002: 13.16.3.2 GR4
    2014: 13.18.3.2 GR4
    2023: 13.18.3.3 GR4
  auto/last-field-ends-accept:
    gist: >-
      Typing into the last position of an AUTO field that no input field follows ends the ACCEPT normally and
      successfully.
    2002: 13.16.3.2 GR5
    2014: 13.18.3.2 GR5
    2023: 13.18.3.3 GR5
  from-clause/format:
    gist: The FROM clause of a screen entry takes one identifier or one literal.
    2002: 13.16.23.1 GF
    2014: 13.18.25.1 GF
    2023: 13.18.25.2 GF
  from-clause/item-section:
    gist: The FROM item of a screen entry must be in the file, working-storage, local-storage or linkage section.
    2002: 13.16.23.2 SR1
    2014: 13.18.25.2 SR1
    2023: 13.18.25.3 SR1
  from-clause/operand-is-movable:
    gist: >-
      The FROM operand of a screen entry must be of a category that MOVE could send to an item with the entry's PICTURE.
    2002: 13.16.23.2 SR2
    2014: 13.18.25.2 SR2
    2023: 13.18.25.3 SR2
  from-clause/no-subscripts-in-table:
    gist: >-
      When a screen item is under OCCURS, its FROM item must be written without the subscripts that it would normally
      need.
    2002: 13.16.23.2 SR3
    2014: 13.18.25.2 SR3
    2023: 13.18.25.3 SR3
  from-clause/no-variable-length-group:
    gist: The FROM item of a screen entry must not be a variable-length group.
    feature: variable-length-groups
    2014: 13.18.25.2 SR4
    2023: 13.18.25.3 SR4
  from-clause/no-zero-length-literal:
    gist: The FROM literal of a screen entry must not be of length zero.
    feature: zero-length-literals
    2014: 13.18.25.2 SR5
    2023: 13.18.25.3 SR5
  from-clause/output-item:
    gist: A screen item that has a FROM clause is an output field.
    2002: 13.16.23.3 GR1
    2014: 13.18.25.3 GR1
    2023: 13.18.25.4 GR1
  full/format:
    gist: The FULL clause of a screen entry is that single word, with no operand.
    2002: 13.16.24.1 GF
    2014: 13.18.26.1 GF
    2023: 13.18.26.2 GF
  full/on-group:
    gist: FULL on a screen group holds for every input field within the group that is not JUSTIFIED.
    2002: 13.16.24.2 GR1
    2014: 13.18.26.2 GR1
    2023: 13.18.26.3 GR1
  full/once-cursor-enters:
    gist: A screen ACCEPT enforces FULL on a field only if the cursor has been in that field during the statement.
    2002: 13.16.24.2 GR2
    2014: 13.18.26.2 GR2
    2023: 13.18.26.3 GR2
  full/refuses-termination:
    gist: >-
      A screen ACCEPT refuses the normal terminating key until a FULL field is either empty or filled: text from its
      first position to its last, a number with no digit zero-suppressed, a boolean field with 0 or 1 throughout.
    2002: 13.16.24.2 GR3
    2014: 13.18.26.2 GR3
    2023: 13.18.26.3 GR3
  full/alphanumeric:
    gist: >-
      An alphanumeric or alphanumeric-edited screen field satisfies the FULL clause if it is all spaces, or if neither
      its first nor its last position is a space.
    2002: 13.16.24.2 GR3.a
    2014: 13.18.26.2 GR3.a
    2023: 13.18.26.3 GR3.a
  full/national:
    gist: >-
      A national or national-edited screen field satisfies the FULL clause if it is all spaces, or if neither its first
      nor its last position is a space.
    2002: 13.16.24.2 GR3.b
    2014: 13.18.26.2 GR3.b
    2023: 13.18.26.3 GR3.b
  full/numeric:
    gist: >-
      A numeric or numeric-edited screen field meets FULL if its value is zero, or none of its digits is
      zero-suppressed.
    2002: 13.16.24.2 GR3.c
    2014: 13.18.26.2 GR3.c
    2023: 13.18.26.3 GR3.c
  full/boolean:
    gist: A boolean screen field meets FULL only if each of its positions holds 0 or 1.
    2002: 13.16.24.2 GR3.d
    2014: 13.18.26.2 GR3.d
    2023: 13.18.26.3 GR3.d
  full/met-by-initial-content:
    gist: >-
      In a screen field for both input and output, the value shown from FROM or USING can meet FULL just as typed data
      can.
    2002: 13.16.24.2 GR4
    2014: 13.18.26.2 GR4
    2023: 13.18.26.3 GR4
  full/function-key-bypasses:
    gist: FULL is not enforced when the operator ends a screen ACCEPT with a function key.
    2002: 13.16.24.2 GR5
    2014: 13.18.26.2 GR5
    2023: 13.18.26.3 GR5
  full/with-required:
    gist: A screen field with both FULL and REQUIRED must be completely filled before the normal terminating key works.
    2002: 13.16.24.2 GR6
    2014: 13.18.26.2 GR6
    2023: 13.18.26.3 GR6
  full/input-fields-only:
    gist: FULL does nothing on a screen field that takes no input.
    2002: 13.16.24.2 GR7
    2014: 13.18.26.2 GR7
    2023: 13.18.26.3 GR7
  required/format:
    gist: The REQUIRED clause of a screen entry is that single word, with no operands.
    2002: 13.16.45.1 GF
    2014: 13.18.47.1 GF
    2023: 13.18.47.2 GF
  required/accept-only:
    gist: The REQUIRED clause of a screen item matters only while an ACCEPT statement is processing that item.
    2002: 13.16.45.2 GR1
    2014: 13.18.47.2 GR1
    2023: 13.18.47.3 GR1
  required/after-cursor-enters:
    gist: A REQUIRED screen field is enforced only once the cursor has moved into it.
    2002: 13.16.45.2 GR2
    2014: 13.18.47.2 GR2
    2023: 13.18.47.3 GR2
  required/empty-field-refused:
    gist: >-
      The operator can neither leave a REQUIRED screen field nor end input with the terminator key while the field
      holds only spaces or, if numeric, numeric-edited or boolean, zero.
    2002: 13.16.45.2 GR3
    2014: 13.18.47.2 GR3
    2023: 13.18.47.3 GR3
  required/initial-content-counts:
    gist: >-
      The value that FROM or USING puts in an input-output screen field can satisfy REQUIRED without the operator
      typing anything.
    2002: 13.16.45.2 GR4
    2014: 13.18.47.2 GR4
    2023: 13.18.47.3 GR4
  required/function-key-overrides:
    gist: A function key can end an ACCEPT even though a REQUIRED field is empty.
    2002: 13.16.45.2 GR5
    2014: 13.18.47.2 GR5
    2023: 13.18.47.3 GR5
  required/with-full:
    gist: The normal terminator key does nothing until a screen field with both FULL and REQUIRED is completely filled.
    2002: 13.16.45.2 GR6
    2014: 13.18.47.2 GR6
    2023: 13.18.47.3 GR6
  required/on-group:
    gist: REQUIRED on a screen group makes every input field in the group required.
    2002: 13.16.45.2 GR7
    2014: 13.18.47.2 GR7
    2023: 13.18.47.3 GR7
  secure/format:
    gist: The SECURE clause of a screen entry is that single word, with no operands.
    2002: 13.16.48.1 GF
    2014: 13.18.50.1 GF
    2023: 13.18.50.2 GF
  secure/on-group:
    gist: SECURE on a screen group affects every input field in the group.
    2002: 13.16.48.2 GR1
    2014: 13.18.50.2 GR1
    2023: 13.18.50.3 GR1
  secure/accept-only:
    gist: SECURE matters only while an ACCEPT statement is processing the screen item.
    2002: 13.16.48.2 GR2
    2014: 13.18.50.2 GR2
    2023: 13.18.50.3 GR2
  secure/data-hidden:
    gist: >-
      ACCEPT puts the cursor in a SECURE field but shows neither its data nor what is typed; for an input-output field,
      that part of the screen stays as it was.
    ambiguity: What the operator cannot change may be the screen or the field's data.
    reading: The screen. What is keyed is transferred as usual, and no case hangs on that for such a field.
    2002: 13.16.48.2 GR3
    2014: 13.18.50.2 GR3
    2023: 13.18.50.3 GR3
  secure/cursor-movement:
    gist: The implementor defines whether typing in a SECURE field advances the cursor.
    untestable: implementor-defined
    reason: Either conforms.
    2002: 13.16.48.2 GR4
    2014: 13.18.50.2 GR4
    2023: 13.18.50.3 GR4
  to-clause/format:
    gist: The TO clause of a screen entry is the word TO followed by the identifier that receives the input.
    2002: 13.16.54.1 GF
    2014: 13.18.56.1 GF
    2023: 13.18.56.2 GF
  to-clause/valid-move:
    gist: >-
      The item in a screen entry's TO clause must be a valid MOVE receiver for a sender with the screen item's PICTURE.
    2002: 13.16.54.2 SR1
    2014: 13.18.56.2 SR1
    2023: 13.18.56.3 SR1
  to-clause/item-section:
    gist: >-
      The item in a screen entry's TO clause must come from the file, working-storage, local-storage or linkage section.
    2002: 13.16.54.2 SR2
    2014:
      number: 13.18.56.2 SR2
      change: The item in a screen entry's TO clause cannot be a variable-length group.
      feature: variable-length-groups
    2023: 13.18.56.3 SR2
  to-clause/unsubscripted-in-table:
    gist: In a screen entry that has or lies under OCCURS, the item in the TO clause must be written without subscripts.
    2002: 13.16.54.2 SR3
    2014: 13.18.56.2 SR3
    2023: 13.18.56.3 SR3
  to-clause/input-field:
    gist: A TO clause makes its screen item an input field.
    2002: 13.16.54.3 GR1
    2014: 13.18.56.3 GR1
    2023: 13.18.56.4 GR1
  to-clause/accept-only:
    gist: A screen item's TO clause matters only while an ACCEPT statement is processing that item.
    2002: 13.16.54.3 GR2
    2014: 13.18.56.3 GR2
    2023: 13.18.56.4 GR2
  using-clause/format:
    gist: >-
      The USING clause of a screen entry is the word USING followed by the identifier that is both shown and updated.
    2002: 13.16.59.1 GF
    2014: 13.18.61.1 GF
    2023: 13.18.61.2 GF
  using-clause/valid-move-from-screen:
    gist: >-
      The item in a screen entry's USING clause must be a valid MOVE receiver for a sender with the screen item's
      PICTURE.
    2002: 13.16.59.2 SR1
    2014: 13.18.61.2 SR1
    2023: 13.18.61.3 SR1
  using-clause/valid-move-to-screen:
    gist: >-
      The item in a screen entry's USING clause must be a valid MOVE sender for a receiver with the screen item's
      PICTURE.
    2002: 13.16.59.2 SR2
    2014: 13.18.61.2 SR2
    2023: 13.18.61.3 SR2
  using-clause/item-section:
    gist: >-
      The item in a screen entry's USING clause must come from the file, working-storage, local-storage or linkage
      section.
    2002: 13.16.59.2 SR3
    2014:
      number: 13.18.61.2 SR3
      change: The item in a screen entry's USING clause cannot be a variable-length group.
      feature: variable-length-groups
    2023: 13.18.61.3 SR3
  using-clause/unsubscripted-in-table:
    gist: >-
      In a screen entry that has or lies under OCCURS, the item in the USING clause must be written without subscripts.
    2002: 13.16.59.2 SR4
    2014: 13.18.61.2 SR4
    2023: 13.18.61.3 SR4
  using-clause/from-and-to:
    gist: USING in a screen entry acts like a FROM clause and a TO clause that name the same item.
    2002: 13.16.59.3 GR1
    2014: 13.18.61.3 GR1
    2023: 13.18.61.4 GR1
  using-clause/input-output-field:
    gist: A USING clause makes its screen item a field for both input and output.
    2002: 13.16.59.3 GR2
    2014: 13.18.61.3 GR2
    2023: 13.18.61.4 GR2
