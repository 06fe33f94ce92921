rules:
  block-contains/format:
    gist: The BLOCK CONTAINS clause gives one size, or a range with TO, counted in CHARACTERS or in RECORDS.
    2002: 13.16.10.1 GF
    2014: 13.18.10.1 GF
    2023: 13.18.10.2 GF
  block-contains/range-ascends:
    gist: In a BLOCK CONTAINS range, the number after TO must exceed the number before it.
    2002: 13.16.10.2 SR1
    2014: 13.18.10.2 SR1
    2023: 13.18.10.3 SR1
  block-contains/when-required:
    gist: >-
      A file needs BLOCK CONTAINS unless each block is exactly one record, its device has a single block size, or the
      operating environment supplies the size.
    untestable: implementor-defined
    reason: Whether the clause is needed hangs on the device or the operating environment.
    2002: 13.16.10.3 GR1
    2014: 13.18.10.3 GR1
    2023: 13.18.10.4 GR1
  block-contains/one-record-per-block:
    gist: BLOCK CONTAINS may be left out when each block holds exactly one whole record.
    2002: 13.16.10.3 GR1.a
    2014: 13.18.10.3 GR1.a
    2023: 13.18.10.4 GR1.a
  block-contains/device-has-one-size:
    gist: BLOCK CONTAINS may be left out when the file's device has only one block size.
    2002: 13.16.10.3 GR1.b
    2014: 13.18.10.3 GR1.b
    2023: 13.18.10.4 GR1.b
  block-contains/size-from-environment:
    gist: BLOCK CONTAINS may be left out when the operating environment supplies the block size.
    2002: 13.16.10.3 GR1.c
    2014: 13.18.10.3 GR1.c
    2023: 13.18.10.4 GR1.c
  block-contains/records-phrase:
    gist: >-
      BLOCK CONTAINS must not count in RECORDS if mass storage records can span blocks, blocks hold padding, or the
      grouping would imply a wrong size.
    untestable: implementor-defined
    reason: Whether records span or pad their blocks hangs on the device.
    2002: 13.16.10.3 GR2
    2014: 13.18.10.3 GR2
    2023: 13.18.10.4 GR2
  block-contains/spanned-records:
    gist: BLOCK CONTAINS must not count in RECORDS for a mass storage file whose records can span blocks.
    2002: 13.16.10.3 GR2.a
    2014: 13.18.10.3 GR2.a
    2023: 13.18.10.4 GR2.a
  block-contains/padded-blocks:
    gist: BLOCK CONTAINS must not count in RECORDS if blocks hold padding that belongs to no record.
    2002: 13.16.10.3 GR2.b
    2014: 13.18.10.3 GR2.b
    2023: 13.18.10.4 GR2.b
  block-contains/misleading-grouping:
    gist: >-
      BLOCK CONTAINS must not count in RECORDS if the way records are grouped would make that give a wrong block size.
    2002: 13.16.10.3 GR2.c
    2014: 13.18.10.3 GR2.c
    2023: 13.18.10.4 GR2.c
  block-contains/characters-are-bytes:
    gist: BLOCK CONTAINS with CHARACTERS counts the bytes of a block, whatever kinds of character its items hold.
    untestable: unobservable
    reason: No statement shows the size of a physical record.
    2002: 13.16.10.3 GR3
    2014: 13.18.10.3 GR3
    2023: 13.18.10.4 GR3
  block-contains/exact-size-or-range:
    gist: A single number in BLOCK CONTAINS is the exact block size, and two numbers are its minimum and maximum.
    untestable: unobservable
    reason: No statement shows the size of a physical record.
    2002: 13.16.10.3 GR4
    2014: 13.18.10.3 GR4
    2023: 13.18.10.4 GR4
