rules:
  undefined/allocated-characters:
    gist: Storage from ALLOCATE ... CHARACTERS starts with undefined content unless the statement says INITIALIZED.
    untestable: undefined
    reason: Undefined by 14.8.3.3 GR8. The reference detects it.
    2002: B.2 R1
    2014: A.2 R1
    2023:
      number: A.2 R1
      change: The storage is defined if the OPTIONS paragraph has an INITIALIZE clause.
      gist: >-
        Storage from ALLOCATE ... CHARACTERS starts with undefined content unless the statement says INITIALIZED or the
        OPTIONS paragraph has an INITIALIZE clause.
      feature: options-initialize
  undefined/allocated-based-item:
    gist: >-
      A based item from ALLOCATE without INITIALIZED starts with undefined content, apart from its pointers and object
      references.
    untestable: undefined
    reason: Undefined by 14.8.3.3 GR9. The reference detects it.
    2002: B.2 R2
    2014: A.2 R2
    2023: A.2 R2
  undefined/call-invalid-pointer:
    gist: It is undefined what CALL does through a program-pointer that holds no valid program address.
    untestable: undefined
    reason: Undefined by 14.8.4.3 GR3.f. The reference detects it.
    2002: B.2 R3
    2014: A.2 R3
    2023: A.2 R3
  undefined/call-pointer-after-cancel:
    gist: >-
      It is undefined what CALL does through a program-pointer whose program has been canceled since the pointer was
      set.
    untestable: undefined
    reason: Undefined by 14.8.5.3 GR11. The reference detects it.
    2002: B.2 R4
    2014: A.2 R4
    2023: A.2 R4
  undefined/record-area-after-failed-close:
    gist: It is undefined whether a file's record area can still be used after a CLOSE without UNIT has failed.
    untestable: undefined
    reason: Undefined by 14.8.6.3 GR7. The reference detects it.
    2002: B.2 R5
    2014: A.2 R5
    2023: A.2 R5
  undefined/overlapping-report-columns:
    gist: It is undefined how a report line prints when two of its printable items claim the same column.
    untestable: undefined
    reason: Undefined by 13.16.14.3 GR4. The reference detects it.
    2002: B.2 R6
    2014: A.2 R6
    2023: A.2 R6
  undefined/scheduling-without-initial-cd:
    gist: It is undefined what happens when the message control system schedules a program that has no CD with INITIAL.
    untestable: undefined
    reason: Undefined by A.1.2.3 GR7. The reference detects it.
    2002: B.2 R7
    2014:
      removed: The communication facility was removed.
  undefined/cursor-during-display:
    gist: While DISPLAY of a screen runs, it is undefined where the cursor is and whether it can be seen.
    untestable: undefined
    reason: Undefined by 9.2.4. The reference does not detect it.
    2002: B.2 R8
    2014: A.2 R7
    2023: A.2 R7
  undefined/cursor-locator-after-failure:
    gist: The item of the CURSOR clause holds an undefined value once an ACCEPT of a screen has failed.
    untestable: undefined
    reason: Undefined by 9.2.5. The reference detects it.
    2002: B.2 R9
    2014: A.2 R8
    2023: A.2 R8
  undefined/cursor-locator-overflow:
    gist: >-
      The item of the CURSOR clause holds an undefined value if ACCEPT of a screen ends with the cursor beyond line or
      column 999.
    untestable: undefined
    reason: Undefined by 9.2.5. The reference detects it.
    2002: B.2 R10
    2014: A.2 R9
    2023: A.2 R9
  undefined/several-exceptions:
    gist: >-
      When one statement meets several exceptions, it is undefined which exception condition is set, unless a
      particular rule settles it.
    untestable: undefined
    reason: Undefined by 14.5.12.1. The reference does not detect it.
    2002: B.2 R11
    2014: A.2 R10
    2023: A.2 R10
  undefined/falling-out-of-declarative:
    gist: >-
      It is undefined where control goes when it runs off the end of a declarative section with no USE or PERFORM
      waiting to return from that point.
    untestable: undefined
    reason: Undefined by 14.5.3. The reference detects it.
    2002: B.2 R12
    2014: A.2 R11
    2023: A.2 R11
  undefined/initial-record-area:
    gist: Items in the file section start with undefined content, even if they have a VALUE clause.
    untestable: undefined
    reason: Undefined by 13.16.61.3 GR2. The reference detects it.
    2002: B.2 R13
    2014: A.2 R12
    2023: A.2 R12
  undefined/freed-storage:
    gist: Once FREE has released storage, every item that lay in it has undefined content.
    untestable: undefined
    reason: Undefined by 14.8.14.3 GR1. The reference detects it.
    2002: B.2 R14
    2014: A.2 R13
    2023: A.2 R13
  undefined/function-omitted-argument:
    gist: A function has undefined results if it uses a parameter whose argument was omitted.
    untestable: undefined
    reason: Undefined by 8.4.2.2.3 GR7. The reference detects it.
    2002: B.2 R15
    2014: A.2 R14
    2023: A.2 R14
  undefined/de-editing-invalid-content:
    gist: >-
      A de-editing MOVE has an undefined result, and sets EC-DATA-INCOMPATIBLE, if editing could never have produced
      what the numeric-edited sender holds.
    untestable: undefined
    reason: Undefined by 14.5.12.2 R2. The reference detects it.
    2002: B.2 R16
    2014: A.2 R15
    2023: A.2 R15
  undefined/incompatible-sender:
    gist: >-
      Using a numeric or boolean sender that would fail its class test has an undefined result and sets
      EC-DATA-INCOMPATIBLE, except in a class condition or VALIDATE.
    untestable: undefined
    reason: Undefined by 14.5.12.2 R1. The reference detects it.
    2002: B.2 R17
    2014: A.2 R16
    2023: A.2 R16
  undefined/unreferenced-incompatible-data:
    gist: >-
      When a statement uses only part of a sending item, it is undefined whether data in the rest that does not suit
      the item's description is noticed.
    untestable: undefined
    reason: Undefined by 14.5.12.2. The reference does not detect it.
    2002: B.2 R18
    2014: A.2 R17
    2023: A.2 R17
  undefined/copies-of-initial-items:
    gist: >-
      It is undefined whether the data of an INITIAL program gets fresh storage on each call or reuses the same storage.
    untestable: undefined
    reason: Undefined by 8.6.3. The reference does not detect it.
    2002: B.2 R19
    2014: A.2 R18
    2023: A.2 R18
  undefined/initial-value-without-value:
    gist: >-
      Indexes, based items and external items start with undefined values, as do working-storage, local-storage and
      communication items without VALUE, other than pointers and object references.
    untestable: undefined
    reason: Undefined by 13.16.61.3 GR4. The reference detects it.
    2002: B.2 R20
    2014:
      number: A.2 R19
      change: The item no longer covers the communication section, which was removed.
      gist: >-
        Indexes, based items and external items start with undefined values, as do working-storage and local-storage
        items without VALUE, other than pointers and object references.
    2023:
      number: A.2 R19
      change: >-
        Screen items without VALUE are covered too, while an external CONSTANT RECORD, and items that the INITIALIZE
        clause of the OPTIONS paragraph fills, are defined.
      feature: options-initialize
      slip: The item speaks of an INITIALIZED clause of the OPTIONS paragraph.
      reading: The INITIALIZE clause is meant.
  undefined/initialize-overlap:
    gist: >-
      INITIALIZE has an undefined result if a sending operand shares storage with the item being initialized, even when
      both are the same item.
    untestable: undefined
    reason: Undefined by 14.8.19.3 GR8. The reference detects it.
    2002: B.2 R21
    2014: A.2 R20
    2023: A.2 R20
  undefined/inspect-sizes-and-overlap:
    gist: >-
      INSPECT has undefined results if a replacement differs in size from what it replaces, or if the counter or the
      item being changed shares storage with another operand.
    untestable: undefined
    reason: Undefined by 14.8.21.3 GR12 to GR21. The reference detects it.
    2002: B.2 R22
    2014: A.2 R21
    2023: A.2 R21
  undefined/empty-all-subscript:
    gist: >-
      An intrinsic function has an undefined result if an ALL subscript among its arguments stands for no occurrence.
    untestable: undefined
    reason: Undefined by 15.2. The reference detects it.
    2002: B.2 R23
    2014: A.2 R22
    2023: A.2 R22
  undefined/parameter-of-uncalled-program:
    gist: >-
      It is undefined what happens when a program that was not called, such as a main program, uses a formal parameter
      or its returning item.
    untestable: undefined
    reason: Undefined by 13.6.3 GR3. The reference detects it.
    2002: B.2 R24
    2014: A.2 R23
    2023: A.2 R23
  undefined/initial-linkage-items:
    gist: Linkage section items start with undefined values in a runtime element that the operating system started.
    untestable: undefined
    reason: Undefined by 13.6.3 GR5. The reference does not detect it.
    2002: B.2 R25
    2014: A.2 R24
    2023: A.2 R24
  undefined/report-group-exceeds-page:
    gist: It is undefined how a paged report prints if one of its report groups is too tall for a page.
    untestable: undefined
    reason: Undefined by 13.16.33.3 GR2. The reference detects it.
    2002: B.2 R26
    2014: A.2 R25
    2023: A.2 R25
  undefined/overlapping-report-lines:
    gist: >-
      It is undefined how a report group prints if its lines overlap, except that a line at relative position zero
      overprints the one before with its non-space characters.
    untestable: undefined
    reason: Undefined by 13.16.33.3 GR3. The reference detects it.
    2002: B.2 R27
    2014: A.2 R26
    2023: A.2 R26
  undefined/merge-unordered-input:
    gist: >-
      MERGE has undefined results if a USING file is not already in the order of the statement's keys and collating
      sequence.
    untestable: undefined
    reason: Undefined by 14.8.23.3 GR6. The reference detects it.
    2002: B.2 R28
    2014: A.2 R27
    2023:
      number: A.2 R27
      change: The result is undefined only while checking for EC-SORT-MERGE-SEQUENCE is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-SEQUENCE is on, MERGE has undefined results if a USING file is not already in
        the order of the statement's keys and collating sequence.
  undefined/merge-relative-key:
    gist: MERGE leaves an undefined value in the relative key of a relative USING file.
    untestable: undefined
    reason: Undefined by 14.8.23.3 GR7.c. The reference detects it.
    2002: B.2 R29
    2014: A.2 R28
    2023: A.2 R28
  undefined/merge-using-record-size:
    gist: MERGE leaves an undefined value in the RECORD VARYING ... DEPENDING ON item of each USING file.
    untestable: undefined
    reason: Undefined by 14.8.23.3 GR7. The reference detects it.
    2002: B.2 R30
    2014: A.2 R29
    2023: A.2 R29
  undefined/merge-output-procedure-statements:
    gist: MERGE has undefined results if its output procedure leads to a MERGE, a RELEASE or a SORT of a file.
    untestable: undefined
    reason: Undefined by 14.8.23.3 GR8. The reference detects it.
    2002: B.2 R31
    2014: A.2 R30
    2023:
      number: A.2 R30
      change: The result is undefined only while checking for EC-SORT-MERGE-ACTIVE is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-ACTIVE is on, MERGE has undefined results if its output procedure leads to a
        MERGE, a RELEASE or a SORT of a file.
  undefined/merge-giving-record-size:
    gist: MERGE with GIVING leaves an undefined value in the RECORD VARYING ... DEPENDING ON item of the merge file.
    untestable: undefined
    reason: Undefined by 14.8.23.3 GR12. The reference detects it.
    2002: B.2 R32
    2014: A.2 R31
    2023: A.2 R31
  undefined/move-incompatible-data:
    gist: MOVE has undefined results if its sender holds data that is incompatible with the sender's description.
    untestable: undefined
    reason: Undefined by 14.8.24.3 GR4. The reference detects it.
    2002: B.2 R33
    2014: A.2 R32
    2023: A.2 R32
  undefined/edited-move-to-itself:
    gist: A MOVE of an alphanumeric-edited or national-edited item to itself has an undefined result.
    untestable: undefined
    reason: >-
      The rules of MOVE leave the result undefined. The reference detects it.
    2014: A.2 R33
    2023: A.2 R33
  undefined/index-out-of-range:
    gist: An index holds an undefined value after a statement takes it beyond the range that the implementor allows.
    untestable: undefined
    reason: Undefined by 13.16.36.3 GR2. The reference detects it.
    2002: B.2 R34
    2014: A.2 R34
    2023: A.2 R34
  undefined/occurrence-beyond-current-size:
    gist: In an OCCURS DEPENDING ON table, the elements past the current number of occurrences have undefined content.
    untestable: undefined
    reason: Undefined by 13.16.36.3 GR7. The reference detects it.
    2002: B.2 R35
    2014: A.2 R35
    2023: A.2 R35
  undefined/overlapping-operands:
    gist: >-
      A statement whose sender and receiver share storage has undefined results if they are described by different data
      description entries, if either is reference-modified, or if they have the same entry and no rule of the statement
      covers that.
    untestable: undefined
    reason: Undefined by 14.5.9. The reference detects it.
    ambiguity: Which statements have rules for a sender and a receiver of one entry.
    reading: MOVE and the arithmetic statements do, as they go through an intermediate item.
    2002: B.2 R36
    2014:
      number: A.2 R36
      change: Overlapping operands give an undefined result only where the rules of the statement do not settle it.
      gist: >-
        A statement whose sender and receiver share storage has undefined results if they are described by different
        data description entries and its own rules do not fix the outcome, or if either is reference-modified.
    2023: A.2 R36
  undefined/overlapping-perform:
    gist: >-
      The results are undefined when the ranges of active PERFORM statements overlap, so that a later one passes through
      the exit of an earlier one.
    untestable: undefined
    reason: Undefined by 14.8.27.3 GR11. The reference detects it.
    ambiguity: Whether a PERFORM that ends at the same exit as an active one passes through that exit.
    reading: It does not, since 14.5.3 R1 returns to the later PERFORM.
    2002: B.2 R37
    2014: A.2 R37
    2023: A.2 R37
  undefined/perform-control-not-numeric:
    gist: PERFORM VARYING has undefined results if the item that it varies does not hold a number.
    untestable: undefined
    reason: No rule of PERFORM gives a result. The reference reports it as a sender with incompatible data.
    2023: A.2 R38
  undefined/initial-returning-item:
    gist: The RETURNING item of a procedure division header starts with an undefined value.
    untestable: undefined
    reason: Undefined by 14.1.3 GR7. The reference detects it.
    2002: B.2 R38
    2014: A.2 R38
    2023: A.2 R39
  undefined/record-area-after-failed-read:
    gist: >-
      An unsuccessful READ leaves the file's record area with undefined content, unless a rule for that kind of failure
      says otherwise.
    untestable: undefined
    reason: Undefined by 14.8.29.3 GR9.c, GR15. The reference detects it.
    2002: B.2 R39
    2014: A.2 R39
    2023: A.2 R40
  undefined/beyond-record-read:
    gist: READ leaves undefined content in the items of the record area that lie past the end of the record just read.
    untestable: undefined
    reason: Undefined by 14.8.29.3 GR3. The reference detects it.
    2002: B.2 R40
    2014: A.2 R40
    2023: A.2 R41
  undefined/key-after-failed-read:
    gist: >-
      An unsuccessful READ leaves it undefined which key of an indexed file is the key of reference, unless a rule
      keeps it, as when the record is locked.
    untestable: undefined
    reason: Undefined by 14.8.29.3 GR15. The reference does not detect it.
    2002: B.2 R41
    2014: A.2 R41
    2023: A.2 R42
  undefined/beyond-short-record:
    gist: >-
      When READ gets a record shorter than the file's record descriptions allow, the record area past its last character
      has undefined content.
    untestable: undefined
    reason: Undefined by 14.8.29.3 GR13. The reference detects it.
    2002: B.2 R42
    2014: A.2 R42
    2023: A.2 R43
  undefined/record-filler-bits:
    gist: The filler bits that round a record up to a whole byte have undefined values.
    untestable: undefined
    reason: Undefined by 13.16.41.3 GR4. The reference detects it.
    2002: B.2 R43
    2014: A.2 R43
    2023: A.2 R44
  undefined/release-extra-bytes:
    gist: When RELEASE passes the sort more bytes than the named record has, the extra bytes have undefined content.
    untestable: undefined
    reason: Undefined by 14.8.30.3 GR6. The reference detects it.
    2002: B.2 R44
    2014: A.2 R44
    2023: A.2 R45
  undefined/beyond-record-returned:
    gist: >-
      RETURN leaves undefined content in the items of the record area that lie past the end of the record just returned.
    untestable: undefined
    reason: Undefined by 14.8.32.3 GR2. The reference detects it.
    2002: B.2 R45
    2014: A.2 R45
    2023: A.2 R46
  undefined/record-area-at-return-end:
    gist: A RETURN that meets the at end condition leaves the record area with undefined content.
    untestable: undefined
    reason: Undefined by 14.8.32.3 GR3. The reference detects it.
    2002: B.2 R46
    2014: A.2 R46
    2023: A.2 R47
  undefined/return-after-end:
    gist: >-
      It is undefined what a further RETURN does in the output procedure of a SORT or MERGE that has already met the at
      end condition.
    untestable: undefined
    reason: Undefined by 14.8.32.3 GR3. The reference detects it.
    2002: B.2 R47
    2014: A.2 R47
    2023: A.2 R48
  undefined/rewrite-extra-bytes:
    gist: When REWRITE puts more bytes in the file than the named record has, the extra bytes have undefined content.
    untestable: undefined
    reason: Undefined by 14.8.33.3 GR15. The reference detects it.
    2002: B.2 R48
    2014: A.2 R48
    2023: A.2 R49
  undefined/search-all-unordered-table:
    gist: >-
      It is undefined whether SEARCH ALL finds an existing match if the table is not in key order, or if its keys are
      subscripted with differing occurrences of an enclosing table.
    untestable: undefined
    reason: Undefined by 14.8.34.3 GR6. The reference detects it.
    2002: B.2 R49
    2014: A.2 R49
    2023:
      number: A.2 R49.a
      slip: The item on SEARCH ALL has lost its number, and stands as parts a to c of the item on REWRITE.
      reading: It is an item of its own, as in 2014, with b and c as its two conditions.
  undefined/search-all-several-matches:
    gist: When several elements meet the WHEN conditions of SEARCH ALL, it is undefined at which of them the index ends.
    untestable: undefined
    reason: Undefined by 14.8.34.3 GR7. The reference detects it.
    2002: B.2 R50
    2014: A.2 R50
    2023: A.2 R50
  undefined/index-after-failed-search-all:
    gist: A SEARCH ALL that finds no match leaves its index with an undefined value.
    untestable: undefined
    reason: Undefined by 14.8.34.3 GR9. The reference detects it.
    2002: B.2 R51
    2014: A.2 R51
    2023: A.2 R51
  undefined/send-control-characters:
    gist: It is undefined what control characters in the FROM item of SEND will do.
    untestable: undefined
    reason: Undefined by A.2.6.3 GR5. The reference detects it.
    2002: B.2 R52
    2014:
      removed: The communication facility was removed.
  undefined/send-unfinished-message:
    gist: >-
      While the run goes on, it is undefined what becomes of text from SEND that is neither ended with EMI or EGI nor
      purged.
    untestable: undefined
    reason: Undefined by A.2.6.3 GR7. The reference does not detect it.
    2002: B.2 R53
    2014:
      removed: The communication facility was removed.
  undefined/send-negative-advancing:
    gist: It is undefined how SEND positions the device when its ADVANCING item holds a negative number.
    untestable: undefined
    reason: Undefined by A.2.6.3 GR15.b. The reference detects it.
    2002: B.2 R54
    2014:
      removed: The communication facility was removed.
  undefined/sort-equal-keys:
    gist: SORT without DUPLICATES puts records or table elements whose keys are all equal in an undefined order.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR4. The reference detects it.
    2002: B.2 R55
    2014: A.2 R52
    2023: A.2 R52
  undefined/sort-using-file-open:
    gist: SORT has undefined results if one of its USING files is already open.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR8.a. The reference detects it.
    2002: B.2 R56
    2014: A.2 R53
    2023:
      number: A.2 R53
      change: The result is undefined only while checking for EC-SORT-MERGE-FILE-OPEN is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-FILE-OPEN is on, SORT has undefined results if one of its USING files is
        already open.
  undefined/sort-giving-file-open:
    gist: SORT has undefined results if one of its GIVING files is already open.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR8.c. The reference detects it.
    2002: B.2 R57
    2014: A.2 R54
    2023:
      number: A.2 R53
      change: The result is undefined only while checking for EC-SORT-MERGE-FILE-OPEN is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-FILE-OPEN is on, SORT has undefined results if one of its GIVING files is
        already open.
  undefined/sort-input-procedure-statements:
    gist: SORT has undefined results if its input procedure leads to a MERGE, a RETURN or a SORT of a file.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR9. The reference detects it.
    2002: B.2 R58
    2014: A.2 R55
    2023:
      number: A.2 R54
      change: The result is undefined only while checking for EC-SORT-MERGE-ACTIVE is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-ACTIVE is on, SORT has undefined results if its input procedure leads to a
        MERGE, a RETURN or a SORT of a file.
      slip: The item names EC-SORT-MERGE-FILE-ACTIVE, which is no exception-name.
      reading: EC-SORT-MERGE-ACTIVE is meant, as in the item on MERGE.
  undefined/sort-output-procedure-statements:
    gist: SORT has undefined results if its output procedure leads to a MERGE, a RELEASE or a SORT of a file.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR12. The reference detects it.
    2002: B.2 R59
    2014: A.2 R56
    2023:
      number: A.2 R55
      change: The result is undefined only while checking for EC-SORT-MERGE-ACTIVE is off.
      gist: >-
        Unless checking for EC-SORT-MERGE-ACTIVE is on, SORT has undefined results if its output procedure leads to a
        MERGE, a RELEASE or a SORT of a file.
      slip: The item names EC-SORT-MERGE-FILE-ACTIVE, which is no exception-name.
      reading: EC-SORT-MERGE-ACTIVE is meant, as in the item on MERGE.
  undefined/sort-relative-key:
    gist: >-
      SORT leaves an undefined value in the relative key of a relative USING file, unless that file is also a GIVING
      file.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR11.c. The reference detects it.
    2002: B.2 R60
    2014: A.2 R57
    2023: A.2 R56
  undefined/sort-using-record-size:
    gist: SORT leaves an undefined value in the RECORD VARYING ... DEPENDING ON item of each USING file.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR11. The reference detects it.
    2002: B.2 R61
    2014: A.2 R58
    2023: A.2 R57
  undefined/sort-giving-record-size:
    gist: SORT with GIVING leaves an undefined value in the RECORD VARYING ... DEPENDING ON item of the sort file.
    untestable: undefined
    reason: Undefined by 14.8.36.3 GR14. The reference detects it.
    2002: B.2 R62
    2014: A.2 R59
    2023: A.2 R58
  undefined/key-after-failed-start:
    gist: An unsuccessful START leaves it undefined which key of an indexed file is the key of reference.
    untestable: undefined
    reason: Undefined by 14.8.37.3 GR7. The reference does not detect it.
    2002: B.2 R63
    2014: A.2 R60
    2023: A.2 R59
  undefined/string-overlap:
    gist: >-
      STRING has an undefined result if its receiver or its pointer shares storage with any other operand, even when
      both are the same item.
    untestable: undefined
    reason: Undefined by 14.8.39.3 GR10. The reference detects it.
    2002: B.2 R64
    2014: A.2 R61
    2023: A.2 R60
  undefined/unstring-overlap:
    gist: >-
      UNSTRING has an undefined result if its sender or a delimiter shares storage with an item that the statement
      changes, or if the POINTER or TALLYING item shares storage with any other operand.
    untestable: undefined
    reason: Undefined by 14.8.44.3 GR18. The reference detects it.
    2002: B.2 R65
    2014: A.2 R62
    2023: A.2 R61
  undefined/validate-varying-non-integer:
    gist: >-
      VALIDATE leaves its receiving items with undefined content if an expression in a VARYING clause yields a value
      that is not an integer.
    untestable: undefined
    reason: Undefined by 13.16.62.3 GR6. The reference detects it.
    2002: B.2 R66
    2014: A.2 R63
    2023: A.2 R62
  undefined/report-varying-non-integer:
    gist: >-
      A report line has undefined content if an expression in its VARYING clause yields a value that is not an integer.
    untestable: undefined
    reason: Undefined by 13.16.62.3 GR5. The reference detects it.
    2002: B.2 R67
    2014: A.2 R64
    2023: A.2 R63
  undefined/write-extra-bytes:
    gist: When WRITE puts more bytes in the file than the named record has, the extra bytes have undefined content.
    untestable: undefined
    reason: Undefined by 14.8.47.3 GR12. The reference detects it.
    2002: B.2 R68
    2014: A.2 R65
    2023: A.2 R64
  undefined/shared-extend-order:
    gist: >-
      Records that several file connectors append to one shared sequential file come after the old records, but in an
      undefined order among themselves.
    untestable: undefined
    reason: Undefined by 14.8.47.3 GR18. The reference detects it.
    2002: B.2 R69
    2014: A.2 R66
    2023: A.2 R65
  undefined/write-negative-advancing:
    gist: It is undefined how WRITE positions the page when its ADVANCING item holds a negative number.
    untestable: undefined
    reason: Undefined by 14.8.47.3 GR21.b. The reference detects it.
    2002: B.2 R70
    2014: A.2 R67
    2023: A.2 R66
