rules:
  sort/format:
    gist: >-
      A file SORT has keys, an input procedure or USING files, and an output procedure or GIVING files; a table SORT has
      optional keys; both may have DUPLICATES and COLLATING SEQUENCE.
    2002: 14.8.36.1 GF
    2014: 14.9.36.1 GF
    2023: 14.9.40.2 GF
  sort/file-sort-not-in-declaratives:
    gist: >-
      A file SORT may not be written in the declaratives, whereas a table SORT may stand anywhere in the procedure
      division.
    2002: 14.8.36.2 SR1
    2014: 14.9.36.2 SR1
    2023:
      number: 14.9.40.3 SR3
      change: >-
        A file SORT may no longer be written in an input or output procedure, and is barred from the checked statements
        of an exception-checking PERFORM.
      gist: >-
        A file SORT may not be written in the declaratives, in an input or output procedure, or among the checked
        statements of an exception-checking PERFORM; a table SORT may stand anywhere.
  sort/alphanumeric-alphabet:
    gist: >-
      The first or FOR ALPHANUMERIC alphabet in SORT's COLLATING SEQUENCE phrase must define an alphanumeric collating
      sequence.
    2002: 14.8.36.2 SR2
    2014: 14.9.36.2 SR2
    2023: 14.9.40.3 SR1
  sort/national-alphabet:
    gist: >-
      The second or FOR NATIONAL alphabet in SORT's COLLATING SEQUENCE phrase must define a national collating sequence.
    2002: 14.8.36.2 SR3
    2014: 14.9.36.2 SR3
    2023: 14.9.40.3 SR2
  sort/file-has-sd-entry:
    gist: The file named right after the word SORT must have an SD entry.
    2002: 14.8.36.2 SR4
    2014: 14.9.36.2 SR4
    2023: 14.9.40.3 SR4
  sort/using-record-sizes:
    gist: >-
      No record described for a USING file of SORT may exceed the sort file's largest record or, if the sort file's
      records vary in length, be shorter than its smallest.
    2002: 14.8.36.2 SR5
    2014: 14.9.36.2 SR5
    2023: 14.9.40.3 SR5
  sort/file-keys:
    gist: >-
      A key of a file SORT is a fixed-length item in a record of the sort file, outside any table, within the minimum
      record size, and not boolean, an object reference or a pointer.
    2002: 14.8.36.2 SR6
    2014: 14.9.36.2 SR6
    2023: 14.9.40.3 SR6
  sort/file-key-in-sort-record:
    gist: Each key of a file SORT must be described within a record of the sort file.
    2002: 14.8.36.2 SR6.a
    2014: 14.9.36.2 SR6.a
    2023: 14.9.40.3 SR6.a
  sort/file-key-may-be-qualified:
    gist: The name of a key in a file SORT may be written with qualifiers.
    2002: 14.8.36.2 SR6.b
    2014:
      number: 14.9.36.2 SR6.b
      change: A key of a file SORT is now said to take no subscripts; it may still be qualified, like any data-name.
      gist: The name of a key in a file SORT may be qualified, but not subscripted.
    2023:
      number: 14.9.40.3 SR6.b
      change: >-
        The ban on subscripting a key of a file SORT became a ban on a key within a table, which another part of the
        rule already had.
      gist: The name of a key in a file SORT may be qualified, but no OCCURS clause may govern the key.
  sort/file-key-class:
    gist: A key of a file SORT may not be a boolean item, an object reference or a pointer.
    2002: 14.8.36.2 SR6.c
    2014: 14.9.36.2 SR6.c
    2023:
      number: 14.9.40.3 SR6.c
      change: A key of a file SORT may not be a message-tag.
      gist: A key of a file SORT may not be a boolean item, a message-tag, an object reference or a pointer.
      feature: messaging
  sort/file-key-has-fixed-length:
    gist: A key of a file SORT may not be an item whose length varies.
    2002: 14.8.36.2 SR6.d
    2014:
      number: 14.9.36.2 SR6.d
      change: >-
        A key of a file SORT may not be a variable-length group or a dynamic-length item, or lie in a dynamic-capacity
        table.
      gist: >-
        A key of a file SORT may not be an item whose length varies, by OCCURS DEPENDING or dynamically, or lie within a
        dynamic-capacity table.
      feature: variable-length-groups
    2023: 14.9.40.3 SR6.d
  sort/file-key-in-one-description:
    gist: >-
      A key of a file SORT need appear in just one of the sort file's record descriptions; its byte positions serve as
      the key in every record.
    2002: 14.8.36.2 SR6.e
    2014: 14.9.36.2 SR6.e
    2023: 14.9.40.3 SR6.e
  sort/file-key-not-in-table:
    gist: A key of a file SORT may neither have an OCCURS clause nor lie within an item that has one.
    2002: 14.8.36.2 SR6.f
    2014: 14.9.36.2 SR6.f
    2023: 14.9.40.3 SR6.f
  sort/file-key-within-minimum-record:
    gist: If the sort file's records vary in length, every SORT key must lie wholly within the minimum record size.
    2002: 14.8.36.2 SR6.g
    2014: 14.9.36.2 SR6.g
    2023: 14.9.40.3 SR6.g
  sort/thru-means-through:
    gist: In the INPUT PROCEDURE and OUTPUT PROCEDURE phrases of SORT, THRU means the same as THROUGH.
    2002: 14.8.36.2 SR7
    2014: 14.9.36.2 SR7
    2023: 14.9.40.3 SR7
  sort/using-and-giving-file-kind:
    gist: The USING and GIVING files of SORT must have FD entries, and may be neither report files nor sort-merge files.
    2002: 14.8.36.2 SR8
    2014: 14.9.36.2 SR8
    2023: 14.9.40.3 SR8
  sort/indexed-giving-file:
    gist: >-
      If SORT has an indexed GIVING file, the statement's first key must be ASCENDING and cover exactly the bytes of
      that file's prime record key.
    2002: 14.8.36.2 SR9
    2014: 14.9.36.2 SR9
    2023: 14.9.40.3 SR9
  sort/same-area-clauses:
    gist: >-
      No two files of a SORT may share a SAME SORT AREA or SAME SORT-MERGE AREA clause, and no two GIVING files may
      share a SAME AREA clause.
    2002: 14.8.36.2 SR10
    2014: 14.9.36.2 SR10
    2023: 14.9.40.3 SR10
  sort/giving-record-sizes:
    gist: >-
      No record described for the sort file may exceed the largest record of a SORT GIVING file or, if that file's
      records vary in length, be shorter than its smallest.
    2002: 14.8.36.2 SR11
    2014: 14.9.36.2 SR11
    2023: 14.9.40.3 SR11
  sort/using-file-access-mode:
    gist: A relative or indexed USING file of SORT must have sequential or dynamic access, not random.
    2002: 14.8.36.2 SR12
    2014: 14.9.36.2 SR12
    2023: 14.9.40.3 SR12
  sort/table-operand:
    gist: >-
      A table SORT names an item with an OCCURS clause, qualified if desired; a table within other tables needs a
      subscript for every level, the last being ALL.
    2002: 14.8.36.2 SR13
    2014:
      number: 14.9.36.2 SR13
      change: >-
        The subscripts of the table in a table SORT now follow the common rules for subscripts, where a table within
        others needed one for every level, the last being ALL.
      gist: >-
        A table SORT names an item with an OCCURS clause, with subscripts for any outer tables and optionally ALL for
        the level that is sorted.
    2023: 14.9.40.3 SR13
  sort/table-keys:
    gist: >-
      A key of a table SORT is the table element or a part that occurs once in it, of fixed length, and not boolean, an
      object reference or a pointer.
    2002: 14.8.36.2 SR14
    2014: 14.9.36.2 SR14
    2023: 14.9.40.3 SR14
  sort/table-key-in-element:
    gist: A key of a table SORT must be the table element itself or an item within it.
    2002: 14.8.36.2 SR14.a
    2014: 14.9.36.2 SR14.a
    2023: 14.9.40.3 SR14.a
  sort/table-key-may-be-qualified:
    gist: The name of a key in a table SORT may be written with qualifiers.
    2002: 14.8.36.2 SR14.b
    2014:
      number: 14.9.36.2 SR14.b
      change: A key of a table SORT is now said to take no subscripts; it may still be qualified, like any data-name.
      gist: The name of a key in a table SORT may be qualified, but not subscripted.
    2023: 14.9.40.3 SR14.b
  sort/table-key-class:
    gist: A key of a table SORT may not be a boolean item, an object reference or a pointer.
    2002: 14.8.36.2 SR14.c
    2014: 14.9.36.2 SR14.c
    2023: 14.9.40.3 SR14.c
  sort/table-key-has-fixed-length:
    gist: A key of a table SORT may not be an item whose length varies.
    2002: 14.8.36.2 SR14.d
    2014:
      number: 14.9.36.2 SR14.d
      change: A key of a table SORT may not be a variable-length group.
      gist: >-
        A key of a table SORT may be neither a variable-length group nor a group that holds an OCCURS DEPENDING table.
      feature: variable-length-groups
    2023: 14.9.40.3 SR14.d
  sort/table-key-not-in-inner-table:
    gist: A key of a table SORT may not be, or lie within, a further table inside the sorted element.
    2002: 14.8.36.2 SR14.e
    2014: 14.9.36.2 SR14.e
    2023: 14.9.40.3 SR14.e
  sort/table-needs-key:
    gist: A table SORT must have a KEY phrase unless the table's OCCURS clause has one.
    2002: 14.8.36.2 SR15
    2014: 14.9.36.2 SR15
    2023: 14.9.40.3 SR15
  sort/direction-carries-over:
    gist: In SORT, the word ASCENDING or DESCENDING governs every key after it, up to the next such word.
    2002: 14.8.36.3 GR1
    2014: 14.9.36.3 GR1
    2023: 14.9.40.4 GR1
  sort/key-significance:
    gist: >-
      SORT orders records or table elements by its keys, which rank in written order, the first being the most
      significant, whatever their directions.
    2002: 14.8.36.3 GR2
    2014: 14.9.36.3 GR2
    2023: 14.9.40.4 GR2
  sort/duplicates-in-order:
    gist: >-
      SORT WITH DUPLICATES keeps records or table elements whose keys are all equal in the order in which they were
      read or released, or stood in the table.
    2002: 14.8.36.3 GR3
    2014: 14.9.36.3 GR3
    2023: 14.9.40.4 GR3
  sort/duplicates-from-files:
    gist: >-
      SORT WITH DUPLICATES delivers records with equal keys in the order of the USING files and, within each file, in
      the order read.
    2002: 14.8.36.3 GR3.a
    2014: 14.9.36.3 GR3.a
    2023: 14.9.40.4 GR3.a
  sort/duplicates-from-procedure:
    gist: SORT WITH DUPLICATES delivers records with equal keys in the order in which the input procedure released them.
    2002: 14.8.36.3 GR3.b
    2014: 14.9.36.3 GR3.b
    2023: 14.9.40.4 GR3.b
  sort/duplicates-in-table:
    gist: >-
      A table SORT WITH DUPLICATES leaves elements with equal keys in the order that they had among themselves before.
    2002: 14.8.36.3 GR3.c
    2014: 14.9.36.3 GR3.c
    2023: 14.9.40.4 GR3.c
  sort/equal-keys-unordered:
    gist: >-
      Without DUPLICATES, the order in which SORT leaves records or table elements whose keys are all equal is
      undefined.
    untestable: undefined
    reason: The rule says that the order is undefined.
    2002: 14.8.36.3 GR4
    2014: 14.9.36.3 GR4
    2023: 14.9.40.4 GR4
  sort/collating-sequences:
    gist: >-
      SORT fixes its alphanumeric and national collating sequences separately when it starts, taking each from its
      COLLATING SEQUENCE phrase or else from the program collating sequence.
    2002: 14.8.36.3 GR5
    2014: 14.9.36.3 GR5
    2023: 14.9.40.4 GR5
  sort/collating-phrase-first:
    gist: >-
      A COLLATING SEQUENCE phrase in SORT takes precedence: its alphanumeric alphabet orders alphabetic and alphanumeric
      keys, and its national alphabet orders national keys.
    2002: 14.8.36.3 GR5.a
    2014: 14.9.36.3 GR5.a
    2023: 14.9.40.4 GR5.a
  sort/program-collating-sequence:
    gist: SORT compares a key by the program collating sequence if the statement names no alphabet for that key's class.
    2002: 14.8.36.3 GR5.b
    2014: 14.9.36.3 GR5.b
    2023: 14.9.40.4 GR5.b
  sort/physical-files:
    gist: >-
      A file SORT finds the physical file for each of its files by the ASSIGN clause, taking any USING item there as it
      stands when the statement runs.
    2014: 14.9.36.3 GR6
    2023: 14.9.40.4 GR6
  sort/short-input-padded:
    gist: >-
      If the sort file has fixed-length records, SORT pads a shorter USING record on the right with spaces, national or
      alphanumeric according to the input record's description.
    2002: 14.8.36.3 GR6
    2014: 14.9.36.3 GR7
    2023: 14.9.40.4 GR7
  sort/input-padding-national:
    gist: >-
      SORT pads a short USING record with national spaces if its file's only record description is national, or an
      elementary numeric, numeric-edited or boolean item of usage national.
    2002: 14.8.36.3 GR6.a
    2014: 14.9.36.3 GR7.a
    2023: 14.9.40.4 GR7.a
  sort/input-padding-select-when:
    gist: >-
      SORT pads a short USING record with national spaces if SELECT WHEN picks for it a description that is national, or
      an elementary numeric, numeric-edited or boolean item of usage national.
    2002: 14.8.36.3 GR6.b
    2014: 14.9.36.3 GR7.b
    2023: 14.9.40.4 GR7.b
  sort/input-padding-alphanumeric:
    gist: >-
      SORT pads a short USING record with alphanumeric spaces unless its only description, or the one that SELECT WHEN
      picks, has usage national.
    2002: 14.8.36.3 GR6.c
    2014: 14.9.36.3 GR7.c
    2023: 14.9.40.4 GR7.c
  sort/record-comparison:
    gist: >-
      A file SORT orders two records by comparing their keys as a relation condition does, from the most significant key
      down.
    2002: 14.8.36.3 GR7
    2014: 14.9.36.3 GR8
    2023: 14.9.40.4 GR8
  sort/file-ascending-key:
    gist: When two records differ in an ASCENDING key, a file SORT delivers the one with the lower value first.
    2002: 14.8.36.3 GR7.a
    2014: 14.9.36.3 GR8.a
    2023: 14.9.40.4 GR8.a
  sort/file-descending-key:
    gist: When two records differ in a DESCENDING key, a file SORT delivers the one with the higher value first.
    2002: 14.8.36.3 GR7.b
    2014: 14.9.36.3 GR8.b
    2023: 14.9.40.4 GR8.b
  sort/file-tie-goes-to-next-key:
    gist: When two records are equal in one key, a file SORT lets the next key in rank decide their order.
    2002: 14.8.36.3 GR7.c
    2014: 14.9.36.3 GR8.c
    2023: 14.9.40.4 GR8.c
  sort/phases:
    gist: >-
      A file SORT works in three separate phases: it takes in all records, puts them in order, and then gives them out.
    2002: 14.8.36.3 GR8
    2014: 14.9.36.3 GR9
    2023: 14.9.40.4 GR9
  sort/input-phase:
    gist: >-
      A file SORT first takes in records by RELEASE or from its USING files, which it leaves closed; a USING file that
      is open when the intake starts sets EC-SORT-MERGE-FILE-OPEN.
    2002: 14.8.36.3 GR8.a
    2014: 14.9.36.3 GR9.a
    2023: 14.9.40.4 GR9.a
  sort/ordering-phase:
    gist: While a file SORT is putting its records in order, it does nothing with its USING or GIVING files.
    2002: 14.8.36.3 GR8.b
    2014: 14.9.36.3 GR9.b
    2023: 14.9.40.4 GR9.b
  sort/output-phase:
    gist: >-
      A file SORT finally gives out records by RETURN or to its GIVING files, which it leaves closed; a GIVING file
      that is open when the output starts sets EC-SORT-MERGE-FILE-OPEN.
    2002: 14.8.36.3 GR8.c
    2014: 14.9.36.3 GR9.c
    2023: 14.9.40.4 GR9.c
  sort/input-procedure-range:
    gist: >-
      Executing MERGE, RETURN or a file SORT anywhere in the range of a SORT input procedure, declaratives included,
      sets EC-SORT-MERGE-ACTIVE, with undefined results.
    ambiguity: >-
      A RETURN in the input procedure of a SORT also sets EC-FLOW-RETURN, by its own rules.
    reading: >-
      Either condition may be raised. No case tells them apart.
    2002: 14.8.36.3 GR9
    2014: 14.9.36.3 GR10
    2023: 14.9.40.4 GR10
  sort/input-procedure:
    gist: >-
      SORT runs its input procedure first and, when that procedure's last statement is done, orders the records that
      were released.
    2002: 14.8.36.3 GR10
    2014: 14.9.36.3 GR11
    2023: 14.9.40.4 GR11
  sort/using-files:
    gist: >-
      SORT opens, reads through and closes each USING file, running any USE procedures that apply, which must leave
      that file and its record area alone; the file's RECORD DEPENDING item is undefined afterwards.
    2002: 14.8.36.3 GR11
    2014: 14.9.36.3 GR12
    2023: 14.9.40.4 GR12
  sort/using-file-opened:
    gist: >-
      SORT opens each USING file for input, sharing READ ONLY if the file's SHARING clause says ALL; after a non-fatal
      exception there it goes on, unless a USE procedure fails to complete normally.
    2002: 14.8.36.3 GR11.a
    2014: 14.9.36.3 GR12.a
    2023: 14.9.40.4 GR12.a
  sort/using-file-read:
    gist: >-
      SORT reads each USING file to its end, ignoring locks, and variable-length records keep the size read; a record
      outside the sort file's size limits sets EC-SORT-MERGE-RELEASE and, like any fatal exception, ends the statement.
    ambiguity: >-
      The rule speaks of the end of the sort file, and of a fatal condition for it, though a sort file has neither.
    reading: >-
      The USING file is meant, as in the like rule of MERGE. So it is where the next part closes the file.
    2002: 14.8.36.3 GR11.b
    2014: 14.9.36.3 GR12.b
    2023: 14.9.40.4 GR12.b
  sort/using-file-closed:
    gist: >-
      SORT closes each USING file as a plain CLOSE would before ordering the records; a relative file's key item is
      undefined afterwards unless it is also a GIVING file.
    2002: 14.8.36.3 GR11.c
    2014: 14.9.36.3 GR12.c
    2023: 14.9.40.4 GR12.c
  sort/output-procedure-range:
    gist: >-
      Executing MERGE, RELEASE or a file SORT anywhere in the range of a SORT output procedure, declaratives included,
      sets EC-SORT-MERGE-ACTIVE, with undefined results.
    ambiguity: >-
      A RELEASE in the output procedure of a SORT also sets EC-FLOW-RELEASE, by its own rules.
    reading: >-
      Either condition may be raised. No case tells them apart.
    2002: 14.8.36.3 GR12
    2014: 14.9.36.3 GR13
    2023: 14.9.40.4 GR13
  sort/output-procedure:
    gist: >-
      After ordering the records, SORT runs its output procedure, in which each RETURN fetches the next one; when that
      procedure's last statement is done, the sort ends and the statement after SORT runs.
    2002: 14.8.36.3 GR13
    2014: 14.9.36.3 GR14
    2023: 14.9.40.4 GR14
  sort/giving-files:
    gist: >-
      SORT opens each GIVING file, writes all sorted records to it and closes it, running any USE procedures that apply;
      a fatal exception on opening ends the SORT, and a full file is closed early.
    2002: 14.8.36.3 GR14
    2014: 14.9.36.3 GR15
    2023: 14.9.40.4 GR15
  sort/giving-file-opened:
    gist: SORT opens each GIVING file for output, sharing with no other, and only after any input procedure has run.
    2002: 14.8.36.3 GR14.a
    2014: 14.9.36.3 GR15.a
    2023: 14.9.40.4 GR15.a
  sort/giving-file-written:
    gist: >-
      SORT writes to a GIVING file as a plain WRITE would, keeping variable record sizes; relative records are numbered
      from 1, and the relative key ends at the last number.
    2002: 14.8.36.3 GR14.b
    2014: 14.9.36.3 GR15.b
    2023: 14.9.40.4 GR15.b
  sort/giving-file-closed:
    gist: After writing a GIVING file, SORT closes it as a plain CLOSE would.
    2002: 14.8.36.3 GR14.c
    2014: 14.9.36.3 GR15.c
    2023: 14.9.40.4 GR15.c
  sort/short-output-padded:
    gist: >-
      If a GIVING file has fixed-length records, SORT pads a shorter record on the right with spaces, national or
      alphanumeric according to that file's record description (DR-36).
    ambiguity: As published, its parts look at the records of the file after USING, which the statement need not have.
    reading: >-
      Since DR-36 they mean the file after GIVING. Without it, the reference takes the first file after USING, if there
      is one.
    2002: 14.8.36.3 GR15
    2014:
      number: 14.9.36.3 GR16
      slip: >-
        Parts a and b still name the USING file, though DR-36 corrected them to the GIVING file and the foreword says
        that its corrigendum is included.
      reading: The GIVING file is meant.
    2023:
      number: 14.9.40.4 GR16
      slip: Parts a and b still name the USING file, though DR-36 corrected them to the GIVING file.
      reading: The GIVING file is meant.
  sort/output-padding-national:
    gist: >-
      SORT pads a short output record with national spaces if the GIVING file's only record description is national, or
      an elementary numeric, numeric-edited or boolean item of usage national (DR-36).
    2002: 14.8.36.3 GR15.a
    2014: 14.9.36.3 GR16.a
    2023: 14.9.40.4 GR16.a
  sort/output-padding-select-when:
    gist: >-
      SORT pads a short output record with national spaces if the GIVING file's SELECT WHEN picks a description that is
      national, or an elementary numeric, numeric-edited or boolean item of usage national (DR-36).
    2002: 14.8.36.3 GR15.b
    2014: 14.9.36.3 GR16.b
    2023: 14.9.40.4 GR16.b
  sort/output-padding-alphanumeric:
    gist: >-
      SORT pads a short output record with alphanumeric spaces unless the GIVING file's only description, or the one
      that SELECT WHEN picks, has usage national.
    2002: 14.8.36.3 GR15.c
    2014: 14.9.36.3 GR16.c
    2023: 14.9.40.4 GR16.c
  sort/use-procedure-ends-sort:
    gist: >-
      A file SORT is ended when a USE procedure that is invoked while it runs fails to complete normally, as by
      executing RESUME or GOBACK.
    ambiguity: >-
      The rule may also cover a USE procedure for a statement of the input or output procedure.
    reading: It covers those that the SORT's own operations bring about; RESUME has its own rules for the others.
    2002: 14.8.36.3 GR16
    2014: 14.9.36.3 GR17
    2023: 14.9.40.4 GR17
  sort/table-sorted:
    gist: >-
      A table SORT rearranges the table's elements by the keys in the statement or, if it has none, by those of the
      table's OCCURS clause.
    2002: 14.8.36.3 GR17
    2014: 14.9.36.3 GR18
    2023: 14.9.40.4 GR18
  sort/element-comparison:
    gist: >-
      A table SORT orders two elements by comparing their keys as a relation condition does, from the most significant
      key down.
    2002: 14.8.36.3 GR18
    2014: 14.9.36.3 GR19
    2023: 14.9.40.4 GR19
  sort/table-ascending-key:
    gist: >-
      When two elements differ in an ASCENDING key, a table SORT puts the one with the lower value earlier in the table.
    2002: 14.8.36.3 GR18.a
    2014: 14.9.36.3 GR19.a
    2023: 14.9.40.4 GR19.a
  sort/table-descending-key:
    gist: >-
      When two elements differ in a DESCENDING key, a table SORT puts the one with the higher value earlier in the
      table.
    2002: 14.8.36.3 GR18.b
    2014: 14.9.36.3 GR19.b
    2023: 14.9.40.4 GR19.b
  sort/table-tie-goes-to-next-key:
    gist: When two elements are equal in one key, a table SORT lets the next key in rank decide their order.
    2002: 14.8.36.3 GR18.c
    2014: 14.9.36.3 GR19.c
    2023: 14.9.40.4 GR19.c
  sort/number-of-elements:
    gist: >-
      A table SORT covers as many elements as the OCCURS clause gives the table, which under DEPENDING ON is the current
      number.
    2002: 14.8.36.3 GR19
    2014: 14.9.36.3 GR20
    2023: 14.9.40.4 GR20
  sort/table-own-keys:
    gist: A table SORT without a KEY phrase uses the keys and directions of the table's OCCURS clause.
    2002: 14.8.36.3 GR20
    2014: 14.9.36.3 GR21
    2023: 14.9.40.4 GR21
  sort/key-phrase-overrides-table:
    gist: A KEY phrase in a table SORT is used in place of any keys in the table's OCCURS clause.
    2002: 14.8.36.3 GR21
    2014: 14.9.36.3 GR22
    2023: 14.9.40.4 GR22
  sort/element-as-key:
    gist: When the KEY phrase of a table SORT names no item, the whole element is the key.
    2002: 14.8.36.3 GR22
    2014: 14.9.36.3 GR23
    2023: 14.9.40.4 GR23
  sort/table-sorted-in-place:
    gist: A table SORT leaves the ordered elements in the same table from which it took them.
    2002: 14.8.36.3 GR23
    2014: 14.9.36.3 GR24
    2023: 14.9.40.4 GR24
