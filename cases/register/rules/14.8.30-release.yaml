rules:
  release/format:
    gist: RELEASE names a record, optionally followed by FROM and an identifier or a literal.
    2002: 14.8.30.1 GF
    2014: 14.9.30.1 GF
    2023: 14.9.32.2 GF
  release/record-of-sort-file:
    gist: RELEASE must name a record of an SD entry, with qualifiers if desired.
    2002: 14.8.30.2 SR1
    2014: 14.9.30.2 SR1
    2023: 14.9.32.3 SR1
  release/from-function-type:
    gist: >-
      A function after FROM in RELEASE must be alphanumeric or national; the 2002 text also barred the FROM item from
      sharing the record's storage, until correction DF-4.1.
    2002: 14.8.30.2 SR2
    2014: 14.9.30.2 SR2
    2023: 14.9.32.3 SR2
  release/from-is-movable:
    gist: The FROM operand of RELEASE must be one that MOVE could send to the named record.
    2002: 14.8.30.2 SR3
    2014: 14.9.30.2 SR3
    2023: 14.9.32.3 SR3
  release/no-zero-length-literal:
    gist: A literal after FROM in RELEASE may not be of zero length.
    feature: zero-length-literals
    2014: 14.9.30.2 SR4
    2023: 14.9.32.3 SR4
  release/only-in-input-procedure:
    gist: >-
      RELEASE sets EC-FLOW-RELEASE unless it is executed in the range of the input procedure of a running SORT of the
      record's file.
    2002: 14.8.30.3 GR1
    2014: 14.9.30.3 GR1
    2023: 14.9.32.4 GR1
  release/record-goes-to-sort:
    gist: RELEASE hands the named record to the sort as one of the records to be ordered.
    2002: 14.8.30.3 GR2
    2014: 14.9.30.3 GR2
    2023: 14.9.32.4 GR2
  release/record-area-afterwards:
    gist: >-
      After RELEASE the record is gone from the record area, unless the sort file is in a SAME RECORD AREA clause, when
      it stays available through all that clause's files.
    2002: 14.8.30.3 GR3
    2014: 14.9.30.3 GR3
    2023: 14.9.32.4 GR3
  release/from:
    gist: RELEASE with FROM acts as a MOVE of the FROM operand to the record, followed by a plain RELEASE.
    2002: 14.8.30.3 GR4
    2014: 14.9.30.3 GR4
    2023: 14.9.32.4 GR4
  release/from-moves-first:
    gist: RELEASE with FROM first sends the FROM operand to the named record by the rules of MOVE.
    2002: 14.8.30.3 GR4.a
    2014: 14.9.30.3 GR4.a
    2023: 14.9.32.4 GR4.a
  release/from-then-releases:
    gist: After moving its FROM operand to the record, RELEASE goes on as it would without FROM.
    2002: 14.8.30.3 GR4.b
    2014: 14.9.30.3 GR4.b
    2023: 14.9.32.4 GR4.b
  release/from-item-kept:
    gist: The FROM item of RELEASE still holds its data afterwards, even where the record area does not.
    2002: 14.8.30.3 GR5
    2014: 14.9.30.3 GR5
    2023: 14.9.32.4 GR5
  release/bytes-beyond-record:
    gist: If RELEASE hands the sort more bytes than the named record has, the content of the extra bytes is undefined.
    untestable: undefined
    reason: >-
      The content of the extra bytes is undefined.
    2002: 14.8.30.3 GR6
    2014: 14.9.30.3 GR6
    2023: 14.9.32.4 GR6
