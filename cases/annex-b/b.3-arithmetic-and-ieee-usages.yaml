cases:
  - id: processor-dependent-standard-binary-arithmetic
    title: Standard-binary arithmetic is flagged as processor-dependent
    rules: [processor-dependent/standard-binary-arithmetic]
    options: |
      ARITHMETIC IS STANDARD-BINARY
    expect:
      flagged: { as: processor-dependent, text: STANDARD-BINARY, repair: NATIVE }

  - id: processor-dependent-standard-decimal-arithmetic
    title: Standard-decimal arithmetic is flagged as processor-dependent
    rules: [processor-dependent/standard-decimal-arithmetic]
    options: |
      ARITHMETIC IS STANDARD-DECIMAL
    expect:
      flagged: { as: processor-dependent, text: STANDARD-DECIMAL, repair: NATIVE }

  - id: processor-dependent-default-rounded
    title: DEFAULT ROUNDED is flagged as processor-dependent
    rules: [processor-dependent/default-rounded]
    options: |
      DEFAULT ROUNDED MODE IS NEAREST-EVEN
    expect:
      flagged: { as: processor-dependent, text: DEFAULT ROUNDED MODE IS NEAREST-EVEN, repair: ARITHMETIC IS NATIVE }

  - id: processor-dependent-intermediate-rounding
    title: INTERMEDIATE ROUNDING is flagged as processor-dependent
    rules: [processor-dependent/intermediate-rounding]
    options: |
      INTERMEDIATE ROUNDING IS NEAREST-EVEN
    expect:
      flagged: { as: processor-dependent, text: INTERMEDIATE ROUNDING IS NEAREST-EVEN, repair: ARITHMETIC IS NATIVE }

  - id: processor-dependent-float-binary-clause
    title: The FLOAT-BINARY clause is flagged as processor-dependent
    rules: [processor-dependent/float-binary-clause]
    options: |
      FLOAT-BINARY DEFAULT IS HIGH-ORDER-LEFT
    expect:
      flagged: { as: processor-dependent, text: FLOAT-BINARY DEFAULT IS HIGH-ORDER-LEFT, repair: ARITHMETIC IS NATIVE }

  - id: processor-dependent-float-decimal-clause
    title: The FLOAT-DECIMAL clause is flagged as processor-dependent
    rules: [processor-dependent/float-decimal-clause]
    options: |
      FLOAT-DECIMAL DEFAULT IS BINARY-ENCODING
    expect:
      flagged: { as: processor-dependent, text: FLOAT-DECIMAL DEFAULT IS BINARY-ENCODING, repair: ARITHMETIC IS NATIVE }

  - id: processor-dependent-rounded-mode
    title: ROUNDED MODE is flagged as processor-dependent
    rules: [processor-dependent/rounded-mode]
    data: |
      01 N PIC 9.
    procedure: |
      COMPUTE N ROUNDED MODE IS NEAREST-EVEN = 2.5
    expect:
      flagged: { as: processor-dependent, text: ' MODE IS NEAREST-EVEN', repair: '' }

  - id: processor-dependent-float-binary-usages
    title: USAGE FLOAT-BINARY-64 is flagged as processor-dependent
    rules: [processor-dependent/float-binary-usages]
    data: |
      01 F USAGE FLOAT-BINARY-64.
    expect:
      flagged: { as: processor-dependent, text: USAGE FLOAT-BINARY-64, repair: PIC 9 }

  - id: processor-dependent-float-decimal-usages
    title: USAGE FLOAT-DECIMAL-16 is flagged as processor-dependent
    rules: [processor-dependent/float-decimal-usages]
    data: |
      01 F USAGE FLOAT-DECIMAL-16.
    expect:
      flagged: { as: processor-dependent, text: USAGE FLOAT-DECIMAL-16, repair: PIC 9 }

  - id: processor-dependent-float-binary-byte-order
    title: A FLOAT-BINARY item with a byte order is flagged as processor-dependent
    rules: [processor-dependent/float-binary-byte-order]
    data: |
      01 F USAGE FLOAT-BINARY-64 HIGH-ORDER-LEFT.
    expect:
      flagged: { as: processor-dependent, text: USAGE FLOAT-BINARY-64 HIGH-ORDER-LEFT, repair: PIC 9 }

  - id: processor-dependent-float-decimal-byte-order
    title: A FLOAT-DECIMAL item with a byte order is flagged as processor-dependent
    rules: [processor-dependent/float-decimal-byte-order]
    data: |
      01 F USAGE FLOAT-DECIMAL-16 HIGH-ORDER-LEFT.
    expect:
      flagged: { as: processor-dependent, text: USAGE FLOAT-DECIMAL-16 HIGH-ORDER-LEFT, repair: PIC 9 }

  - id: processor-dependent-float-decimal-encoding
    title: A FLOAT-DECIMAL item with an encoding is flagged as processor-dependent
    rules: [processor-dependent/float-decimal-encoding]
    data: |
      01 F USAGE FLOAT-DECIMAL-16 BINARY-ENCODING.
    expect:
      flagged: { as: processor-dependent, text: USAGE FLOAT-DECIMAL-16 BINARY-ENCODING, repair: PIC 9 }

  - id: obsolete-standard-binary
    title: Standard-binary arithmetic is flagged as obsolete
    rules: [obsolete/standard-binary]
    options: |
      ARITHMETIC IS STANDARD-BINARY
    expect:
      flagged: { as: obsolete, text: STANDARD-BINARY, repair: NATIVE }
