rules:
  display-directive/format:
    gist: >-
      The DISPLAY directive takes one or more literals, arithmetic or boolean expressions, or PARAMETER with a name,
      then optionally UPON with compile-time devices, LISTING or both.
    feature: display-directive
    2023: 7.3.12.2 GF
  display-directive/single-line:
    gist: A DISPLAY directive starts a line, and must be complete on that line.
    feature: display-directive
    2023: 7.3.12.3 SR1
  display-directive/arithmetic-operands:
    gist: >-
      An arithmetic expression in a DISPLAY directive must be a compile-time one, with only fixed-point literals, no
      exponentiation and no division by zero.
    feature: display-directive
    2023: 7.3.12.3 SR2
  display-directive/boolean-operands:
    gist: A boolean expression in a DISPLAY directive must be a compile-time one, built only from boolean literals.
    feature: display-directive
    2023: 7.3.12.3 SR3
  display-directive/transfer:
    gist: >-
      The DISPLAY directive sends each operand to the source listing, a compile-time device or both, converted as the
      implementor defines.
    feature: display-directive
    2023: 7.3.12.4 GR1
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/listing:
    gist: >-
      The DISPLAY directive writes to the source listing even under LISTING OFF; the implementor defines its effect
      where there is no listing.
    feature: display-directive
    2023: 7.3.12.4 GR2
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/parameter:
    gist: >-
      PARAMETER in a DISPLAY directive shows a value taken from the operating environment, and nothing is transferred if
      none is supplied.
    feature: display-directive
    2023: 7.3.12.4 GR3
  display-directive/operand-order:
    gist: A DISPLAY directive transfers its operands in the order in which they are written.
    feature: display-directive
    2023: 7.3.12.4 GR4
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/upon:
    gist: >-
      The UPON phrase of a DISPLAY directive selects the source listing or a device of the implementor's as the
      destination.
    feature: display-directive
    2023: 7.3.12.4 GR5
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/upon-listing:
    gist: A DISPLAY directive with UPON LISTING writes to the device that receives source listings.
    feature: display-directive
    2023: 7.3.12.4 GR5.a
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/upon-device:
    gist: >-
      A DISPLAY directive with UPON and a compile-time device writes to the device that the implementor provides under
      that name.
    feature: display-directive
    2023: 7.3.12.4 GR5.b
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
  display-directive/default-destination:
    gist: A DISPLAY directive without UPON writes to the source listing.
    feature: display-directive
    2023: 7.3.12.4 GR6
    untestable: implementor-defined
    reason: >-
      The implementor defines whether there is a source listing, what the compile-time devices are, and how an operand
      looks on them.
