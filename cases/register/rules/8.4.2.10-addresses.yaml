rules:
  null-address/format:
    gist: The predefined address that points to nothing is the single word NULL.
    2002: 8.4.2.10.1 GF
    2014: 8.4.2.10.1 GF
    2023: 8.4.3.10.2 GF
  null-address/where-allowed:
    gist: >-
      NULL used as a pointer can only be a sending operand of INITIALIZE or SET, be an argument of a CALL with a
      prototype, a user-defined function or a method, or be compared with a pointer.
    2002: 8.4.2.10.2 SR1
    2014: 8.4.2.10.2 SR1
    2023: 8.4.3.10.3 SR1.a
  null-address/data-pointer:
    gist: >-
      NULL used with a data-pointer is a data-pointer value, chosen by the implementor, that is never the address of a
      data item.
    2002: 8.4.2.10.3 GR1
    2014: 8.4.2.10.3 GR1
    2023: 8.4.3.10.4 GR1
  null-address/function-pointer:
    gist: >-
      NULL used with a function-pointer is a function-pointer value, chosen by the implementor, that is never the
      address of a function.
    feature: function-pointers
    2014: 8.4.2.10.3 GR2
    2023: 8.4.3.10.4 GR2
  null-address/program-pointer:
    gist: >-
      NULL used with a program-pointer is a program-pointer value, chosen by the implementor, that is never the address
      of a program.
    2002: 8.4.2.10.3 GR2
    2014: 8.4.2.10.3 GR3
    2023: 8.4.3.10.4 GR3
  null-address/message-tag:
    gist: >-
      NULL used with a message-tag is a value, chosen by the implementor, that never stands for a message server or
      requestor.
    feature: messaging
    2023: 8.4.3.10.4 GR4
  data-address/format:
    gist: The address of a data item is written as ADDRESS, an optional OF, and the item's identifier.
    2002: 8.4.2.11.1 GF
    2014: 8.4.2.11.1 GF
    2023: 8.4.3.11.2 GF
  data-address/eligible-sections:
    gist: >-
      ADDRESS OF needs an item of the file, working-storage, local-storage or linkage section, and not one in the
      working-storage or file section of an object or factory.
    2002: 8.4.2.11.2 SR1
    2014: 8.4.2.11.2 SR1
    2023: 8.4.3.11.3 SR1
  data-address/excluded-items:
    gist: ADDRESS OF cannot be applied to an object reference, or to an elementary item within a strongly-typed group.
    2002: 8.4.2.11.2 SR2
    2014: 8.4.2.11.2 SR2
    2023: 8.4.3.11.3 SR2
  data-address/not-constant-record:
    gist: ADDRESS OF cannot be applied to a CONSTANT RECORD, or to any item within one.
    feature: constant-record
    2014: 8.4.2.11.2 SR3
    2023: 8.4.3.11.3 SR3
  data-address/bit-item:
    gist: >-
      A bit item after ADDRESS OF must start on a byte boundary, with any subscripts and reference modifier computable
      at compile time.
    2002: 8.4.2.11.2 SR3
    2014: 8.4.2.11.2 SR4
    2023: 8.4.3.11.3 SR4
  data-address/bit-item-constant:
    gist: >-
      The subscripts and reference modifier of a bit item after ADDRESS OF may use only fixed-point literals, with no
      exponentiation.
    2002: 8.4.2.11.2 SR3.a
    2014: 8.4.2.11.2 SR4.a
    2023: 8.4.3.11.3 SR4.a
  data-address/bit-item-aligned:
    gist: A bit item after ADDRESS OF must start at the first bit of a byte.
    2002: 8.4.2.11.2 SR3.b
    2014: 8.4.2.11.2 SR4.b
    2023: 8.4.3.11.3 SR4.b
  data-address/strongly-typed-group:
    gist: >-
      ADDRESS OF a strongly-typed group is allowed only if that group's own TYPE clause names a STRONG type, not if it
      merely lies within such a group.
    2002: 8.4.2.11.2 SR4
    2014: 8.4.2.11.2 SR5
    2023:
      removed: The rule was dropped, so ADDRESS OF may name a group that lies within a strongly-typed group.
  data-address/not-receiving:
    gist: >-
      An ADDRESS OF identifier cannot be a receiving operand; SET ADDRESS OF a based item is separate syntax of the SET
      statement.
    2002: 8.4.2.11.2 SR5
    2014: 8.4.2.11.2 SR6
    2023: 8.4.3.11.3 SR5
  data-address/not-variable-length:
    gist: >-
      ADDRESS OF cannot be applied to a dynamic-length item, to an item in a group that holds one, or to an element of a
      dynamic-capacity table or any part of such an element.
    feature: variable-length-groups
    2014: 8.4.2.11.2 SR7
    2023: 8.4.3.11.3 SR6
  data-address/value:
    gist: ADDRESS OF a data item yields a data-pointer that holds where that item is in storage.
    2002: 8.4.2.11.3 GR1
    2014: 8.4.2.11.3 GR1
    2023: 8.4.3.11.4 GR1
  data-address/restricted-pointer:
    gist: >-
      ADDRESS OF a strongly-typed group or of a restricted data-pointer yields a data-pointer that is restricted to that
      item's type.
    2002: 8.4.2.11.3 GR2
    2014: 8.4.2.11.3 GR2
    2023: 8.4.3.11.4 GR2
  null-address/use-by-class:
    gist: >-
      NULL used with a pointer or a message-tag may be a sending operand of INITIALIZE or SET or be compared with such
      an item, but only with a pointer may it also be an argument.
    feature: messaging
    2023: 8.4.3.10.3 SR1
  null-address/with-message-tag:
    gist: >-
      NULL used with a message-tag can only be a sending operand of INITIALIZE or SET, or be compared with a
      message-tag.
    feature: messaging
    2023: 8.4.3.10.3 SR1.b
