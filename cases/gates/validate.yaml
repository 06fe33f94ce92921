cases:
  - id: gate-validate
    title: VALIDATE moves a valid item to its destination
    gate: [validate, validate-statement, validation-clauses]
    subjects: [validate, destination, default, validate-status, class-clause]
    rules: [validate/format]
    data: |
      01 ITEM PIC X VALUE "A" DESTINATION IS COPIED.
      01 COPIED PIC X VALUE "-".
    procedure: |
      VALIDATE ITEM
      DISPLAY COPIED
    expect:
      stdout: |
        A

  - id: gate-invalid-clause
    title: An item is in error when its INVALID condition holds
    gate: invalid-clause
    subjects: invalid-clause
    rules: [invalid-clause/format]
    data: |
      01 ITEM PIC X VALUE "A" INVALID WHEN ITEM = "A".
      01 VERDICT PIC X VALUE "-"
         VALIDATE-STATUS IS "E" WHEN ERROR FOR ITEM.
    procedure: |
      VALIDATE ITEM
      DISPLAY VERDICT
    expect:
      stdout: |
        E

  - id: gate-valid-phrase
    title: An item is in error when it has no VALID value
    gate: valid-phrase
    subjects: value/invalid-values
    rules: [value/valid-values]
    data: |
      01 ITEM PIC X VALUE "A".
         88 VALUE "B" IS VALID.
      01 VERDICT PIC X VALUE "-"
         VALIDATE-STATUS IS "E" WHEN ERROR FOR ITEM.
    procedure: |
      VALIDATE ITEM
      DISPLAY VERDICT
    expect:
      stdout: |
        E

  - id: gate-validation-conditions
    title: VALIDATE passes over an item that is not present
    gate: validation-conditions
    subjects: [present-when/acts-in-validate, present-when/validation-condition, present-when/validation-item-present]
    rules: [present-when/validation-item-absent]
    data: |
      01 NUM PIC 9 VALUE 2.
      01 WHOLE.
         05 ITEM PIC X VALUE "A" PRESENT WHEN NUM = 1
             DESTINATION IS COPIED.
      01 COPIED PIC X VALUE "-".
    procedure: |
      VALIDATE WHOLE
      DISPLAY COPIED
    expect:
      stdout: |
        -
