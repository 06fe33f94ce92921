rules:
  move/format:
    gist: >-
      MOVE has one sending item or literal and one or more receivers after TO, or else CORRESPONDING with one sending
      and one receiving group.
    2002: 14.8.24.1 GF
  move/no-index-object-or-pointer:
    gist: Neither the sender nor a receiver of MOVE may be an index data item, an object reference or a pointer.
    2002: 14.8.24.2 SR1
  move/strongly-typed-receiver:
    gist: MOVE to a strongly-typed group needs a sender that is a group of the same type.
    2002: 14.8.24.2 SR2
  move/sending-operand:
    gist: The item or literal before TO in MOVE is a sending operand.
    2002: 14.8.24.2 SR3
  move/receiving-operands:
    gist: Each item after TO in MOVE is a receiving operand, so it must be one that can be changed.
    2002: 14.8.24.2 SR4
  move/no-space-to-numeric:
    gist: MOVE may not send SPACE to a receiver that is numeric or numeric-edited.
    2002: 14.8.24.2 SR5
  move/no-zero-to-alphabetic:
    gist: MOVE may not send ZERO to a receiver that is alphabetic.
    2002: 14.8.24.2 SR6
  move/figurative-to-boolean:
    gist: >-
      MOVE may send a figurative constant to a boolean item only if it stands for nothing but boolean characters, zeros
      and ones.
    2002: 14.8.24.2 SR7
  move/valid-categories:
    gist: >-
      MOVE allows only certain pairs of categories (not, for example, alphabetic to numeric, national to alphanumeric or
      noninteger to alphanumeric), and BINARY-CHAR, -SHORT, -LONG and -DOUBLE items go only to numeric or numeric-edited
      receivers.
    2002: 14.8.24.2 SR8
  move/corr-means-corresponding:
    gist: In MOVE, CORR means the same as CORRESPONDING.
    2002: 14.8.24.2 SR9
  move/corresponding-takes-groups:
    gist: Both operands of MOVE CORRESPONDING must be groups, and neither may have a reference modifier.
    2002: 14.8.24.2 SR10
  move/corresponding-operand-roles:
    gist: >-
      In MOVE CORRESPONDING, the paired items of the first group are the sending operands, and their partners in the
      second group are the receiving ones.
    2002: 14.8.24.2 SR11
  move/order-of-evaluation:
    gist: >-
      MOVE evaluates its sender once, then fills the receivers in written order, identifying each just before its turn;
      a zero-length sender acts as SPACE, and a zero-length receiver is left alone.
    2002: 14.8.24.3 GR1
  move/group-move:
    gist: >-
      A MOVE to or from a group other than a bit or national group copies characters as between alphanumeric items, with
      no conversion and no regard for subordinate items beyond OCCURS DEPENDING lengths.
    2002: 14.8.24.3 GR2
  move/de-editing:
    gist: MOVE de-edits only when it sends a numeric-edited item to a numeric or numeric-edited receiver.
    2002: 14.8.24.3 GR3
  move/elementary-move:
    gist: >-
      An elementary MOVE converts, edits and de-edits (DR-48) as the receiver needs, though national groups are never
      edited or de-edited; an alphanumeric character with no national counterpart is substituted and sets
      EC-DATA-CONVERSION.
    2002: 14.8.24.3 GR4
  move/to-alphanumeric-or-national:
    gist: >-
      MOVE to an alphanumeric or national item, edited or not, aligns the characters and pads with spaces; a numeric
      sender loses its sign, and each P in it is sent as a zero.
    2002: 14.8.24.3 GR4.a
  move/to-numeric:
    gist: >-
      MOVE to a numeric or numeric-edited item aligns on the decimal point, pads with zeros, de-edits an edited sender
      and keeps the sign if it can; an unedited sender with non-numeric content sets EC-DATA-INCOMPATIBLE.
    2002: 14.8.24.3 GR4.b
  move/characters-as-integer:
    gist: >-
      MOVE to a numeric or numeric-edited item reads an alphanumeric or national sender as an unsigned integer, using at
      most the last 31 characters of an item or literal.
    2002: 14.8.24.3 GR4.b.3
  move/figurative-as-integer:
    gist: >-
      MOVE of an alphanumeric or national figurative constant to a numeric or numeric-edited item repeats it to form an
      integer with as many digits as the receiver has, decimal places included.
    2002: 14.8.24.3 GR4.b.3.b
  move/to-alphabetic:
    gist: >-
      MOVE to an alphabetic item aligns the characters on the left, or on the right under JUSTIFIED, and pads with
      spaces.
    2002: 14.8.24.3 GR4.c
  move/to-boolean:
    gist: >-
      MOVE to a boolean item aligns the sender's boolean value and pads with zeros; a character sender is read as
      boolean, and content that is not boolean sets EC-DATA-INCOMPATIBLE.
    2002: 14.8.24.3 GR4.d
  move/category-of-literals:
    gist: >-
      In MOVE, a literal, with or without ALL, keeps its own category, while ZERO, SPACE, QUOTE, HIGH-VALUE and
      LOW-VALUE take a category that depends on the receiver.
    2002: 14.8.24.3 GR5
  move/corresponding:
    gist: >-
      MOVE CORRESPONDING acts as a separate MOVE for each pair of corresponding items, except that the groups'
      subscripts are evaluated once, at the start.
    2002: 14.8.24.3 GR6
