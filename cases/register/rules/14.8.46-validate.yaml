rules:
  validate/format:
    gist: VALIDATE is followed by one or more identifiers of the items to be checked.
    2002: 14.8.46.1 GF
    2014: 14.9.46.1 GF
    2023: 14.9.50.2 GF
  validate/operand-section:
    gist: >-
      An operand of VALIDATE must be an item of the file, linkage, local-storage or working-storage section, written
      without a reference modifier.
    2002: 14.8.46.2 SR1
    2014: 14.9.46.2 SR1
    2023: 14.9.50.3 SR1
  validate/no-index-object-or-pointer:
    gist: An operand of VALIDATE may not be an index data item, an object reference or a pointer.
    2002: 14.8.46.2 SR2
    2014: 14.9.46.2 SR2
    2023:
      number: 14.9.50.3 SR2
      change: An operand of VALIDATE may not be a message-tag.
      gist: An operand of VALIDATE may not be an index data item, a message-tag, an object reference or a pointer.
      feature: messaging
  validate/no-own-status-item:
    gist: >-
      Neither an operand of VALIDATE nor any item within it may have a VALIDATE-STATUS clause that refers to that
      operand or to one of its parts.
    2002: 14.8.46.2 SR3
    2014: 14.9.46.2 SR3
    2023: 14.9.50.3 SR3
  validate/no-renames-item:
    gist: An operand of VALIDATE may not be a level-66 RENAMES item.
    2002: 14.8.46.2 SR4
    2014: 14.9.46.2 SR4
    2023: 14.9.50.3 SR4
  validate/no-any-length-item:
    gist: An operand of VALIDATE may not be an item of ANY LENGTH.
    2002: 14.8.46.2 SR5
    2014: 14.9.46.2 SR5
    2023: 14.9.50.3 SR5
  validate/one-operand-in-checking-perform:
    gist: Within an exception-checking PERFORM, a VALIDATE may have only one operand.
    feature: exception-checking-perform
    2023: 14.9.50.3 SR6
  validate/bit-and-national-groups:
    gist: >-
      VALIDATE checks the format of a bit or national group one elementary item at a time, while DEFAULT, DESTINATION
      and VALUE clauses apply to whichever item or group bears them.
    2002: 14.8.46.3 GR1
    2014: 14.9.46.3 GR1
    2023: 14.9.50.4 GR1
  validate/elements-of-operand:
    gist: >-
      The elements on which VALIDATE works are its operand and all items within it, other than index data items, object
      references and pointers.
    2002: 14.8.46.3 GR2
    2014: 14.9.46.3 GR2
    2023: 14.9.50.4 GR2
  validate/several-operands:
    gist: >-
      VALIDATE of several items acts as one VALIDATE for each in written order; RESUME NEXT STATEMENT in a declarative
      goes on with the next item.
    2002: 14.8.46.3 GR3
    2014: 14.9.46.3 GR3
    2023: 14.9.50.4 GR3
  validate/stages:
    gist: >-
      VALIDATE runs format validation, input distribution, content validation, relation validation and error indication,
      finishing each stage for all elements before the next, and heeding OCCURS, REDEFINES and PRESENT WHEN throughout.
    2002: 14.8.46.3 GR4
    2014: 14.9.46.3 GR4
    2023: 14.9.50.4 GR4
  validate/format-stage-clauses:
    gist: >-
      The first stage of VALIDATE, format validation, checks each item's data against its PICTURE, SIGN and USAGE
      clauses, and takes default values from DEFAULT clauses.
    2002: 14.8.46.3 GR4.a
    2014:
      number: 14.9.46.3 GR4.a
      change: The DYNAMIC LENGTH clause also governs format validation.
      gist: >-
        The first stage of VALIDATE, format validation, checks each item's data against its DYNAMIC LENGTH, PICTURE,
        SIGN and USAGE clauses, and takes default values from DEFAULT clauses.
      feature: dynamic-length-items
    2023: 14.9.50.4 GR4.a
  validate/distribution-stage-clauses:
    gist: The second stage of VALIDATE, input distribution, moves items to where their DESTINATION clauses say.
    2002: 14.8.46.3 GR4.b
    2014: 14.9.46.3 GR4.b
    2023: 14.9.50.4 GR4.b
  validate/content-stage-clauses:
    gist: >-
      The third stage of VALIDATE, content validation, checks items against their CLASS clauses and the VALUE clauses
      of their VALID or INVALID level-88 entries.
    2002: 14.8.46.3 GR4.c
    2014: 14.9.46.3 GR4.c
    2023: 14.9.50.4 GR4.c
  validate/relation-stage-clauses:
    gist: The fourth stage of VALIDATE, relation validation, tests the conditions of the items' INVALID clauses.
    2002: 14.8.46.3 GR4.d
    2014: 14.9.46.3 GR4.d
    2023: 14.9.50.4 GR4.d
  validate/indication-stage-clauses:
    gist: The last stage of VALIDATE, error indication, updates the items that have VALIDATE-STATUS clauses.
    2002: 14.8.46.3 GR4.e
    2014: 14.9.46.3 GR4.e
    2023: 14.9.50.4 GR4.e
  validate/internal-indicators:
    gist: >-
      VALIDATE keeps an indicator for each occurrence of each checked item, which starts as valid and records its first
      failure, or that it was not processed; invalid data is left unchanged and does not stop the statement.
    ambiguity: >-
      The stage of error indication counts a group as invalid when a part is, which might spare the group its own later
      checks.
    reading: >-
      Only the group's own indicator spares it later checks. No case hangs on it.
    2002: 14.8.46.3 GR5
    2014: 14.9.46.3 GR5
    2023: 14.9.50.4 GR5
  validate/exceptions-during-stages:
    gist: >-
      A fatal exception other than EC-DATA-INCOMPATIBLE ends VALIDATE at whatever stage it arises, whereas a non-fatal
      one is handled and the stages then go on.
    2002: 14.8.46.3 GR6
    2014: 14.9.46.3 GR6
    2023: 14.9.50.4 GR6
  validate/format-validation:
    gist: >-
      VALIDATE first marks as invalid on format each elementary item whose data does not fit its PICTURE, USAGE and
      SIGN, and establishes default values for such items and for blank ones, even without a DEFAULT clause.
    2002: 14.8.46.3 GR6.a
    2014:
      number: 14.9.46.3 GR6.a
      change: Format validation also checks that dynamic-capacity tables and dynamic-length items are intact.
      feature: dynamic-length-items
    2023: 14.9.50.4 GR6.a
  validate/input-distribution:
    gist: >-
      After format validation, VALIDATE sends the value of each element that has a DESTINATION clause to its
      destinations by the rules of MOVE.
    2002: 14.8.46.3 GR6.b
    2014: 14.9.46.3 GR6.b
    2023: 14.9.50.4 GR6.b
  validate/content-validation:
    gist: >-
      VALIDATE marks as invalid on content each item that fails its CLASS clause or its VALID or INVALID level-88
      entries, checking a group's parts before the group.
    2002: 14.8.46.3 GR6.c
    2014: 14.9.46.3 GR6.c
    2023: 14.9.50.4 GR6.c
  validate/relation-validation:
    gist: >-
      VALIDATE marks as invalid on relation each item for which the condition of any of its INVALID clauses is true,
      checking a group's parts before the group.
    2002: 14.8.46.3 GR6.d
    2014: 14.9.46.3 GR6.d
    2023: 14.9.50.4 GR6.d
  validate/error-indication:
    gist: >-
      VALIDATE finally sets EC-VALIDATE-FORMAT, EC-VALIDATE-CONTENT or EC-VALIDATE-RELATION for each kind of failure
      found, counts a group as failing with its parts, and updates VALIDATE-STATUS items in the order of their
      descriptions.
    ambiguity: >-
      It does not say whether a declarative runs before the status items are updated, or once for each kind of failure.
      Read to the letter, an item that is not processed sets an EC-VALIDATE condition that has no name.
    reading: >-
      The reference raises format, content and relation in that order, and then updates the status items. An item that
      is not processed sets nothing. No case hangs on these.
    2002: 14.8.46.3 GR6.e
    2014: 14.9.46.3 GR6.e
    2023: 14.9.50.4 GR6.e
  validate/tables:
    gist: >-
      VALIDATE processes only the subscripted occurrence of an operand that is in a table, but every current occurrence
      of a table that is within the operand.
    2002: 14.8.46.3 GR7
    2014: 14.9.46.3 GR7
    2023: 14.9.50.4 GR7
  validate/operand-in-table:
    gist: >-
      An operand of VALIDATE that is, or lies within, a table element must be subscripted, and only that occurrence is
      processed.
    ambiguity: It gives no values to the VARYING counters of the tables that hold the operand.
    reading: They have the values that they would reach at that occurrence. No case hangs on it.
    2002: 14.8.46.3 GR7.a
    2014: 14.9.46.3 GR7.a
    2023: 14.9.50.4 GR7.a
  validate/table-in-operand:
    gist: >-
      VALIDATE takes each occurrence of a table within its operand through all stages independently, starting and
      stepping any VARYING counters whenever it goes through the table.
    2002: 14.8.46.3 GR7.b
    2014: 14.9.46.3 GR7.b
    2023: 14.9.50.4 GR7.b
  validate/depending-count:
    gist: >-
      VALIDATE reads the DEPENDING ON item of a table within its operand when format validation reaches that table, and
      keeps that count for all later stages.
    ambiguity: >-
      The rules of OCCURS want a good count as soon as the operand is referenced, before the count can have a default.
    reading: The reference uses the default of a count within the operand. No case hangs on it.
    2002: 14.8.46.3 GR7.c
    2014: 14.9.46.3 GR7.c
    2023: 14.9.50.4 GR7.c
  validate/variable-record-padded:
    gist: >-
      VALIDATE treats an operand that is all or part of a record of a RECORD VARYING file as if the record were padded
      on the right with spaces.
    ambiguity: It does not say what the size is once the program has changed the record or its DEPENDING item.
    reading: The spaces follow the record that was read or returned. The case validates straight after READ.
    2002: 14.8.46.3 GR8
    2014: 14.9.46.3 GR8
    2023: 14.9.50.4 GR8
  validate/no-overlap-with-destination:
    gist: >-
      An operand of VALIDATE may neither contain nor overlap an item named by a DESTINATION clause within its own
      description.
    untestable: undefined
    reason: >-
      It binds the program, not the compiler. As a general rule it needs no diagnostic, and it gives a breach no result.
    2002: 14.8.46.3 GR9
    2014: 14.9.46.3 GR9
    2023: 14.9.50.4 GR9
  validate/default-from-within-operand:
    gist: >-
      An operand of VALIDATE may contain or overlap an item named by one of its DEFAULT clauses only if that item is
      described earlier within the operand than the entry that has the clause.
    2002: 14.8.46.3 GR10
    2014: 14.9.46.3 GR10
    2023: 14.9.50.4 GR10
