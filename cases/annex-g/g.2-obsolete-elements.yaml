# 3.1.11: on request, an implementation points these out.
cases:
  - id: obsolete-debugging-mode
    title: The DEBUGGING MODE phrase is flagged
    rules: [obsolete/debugging-lines]
    source-computer: |
      {{computer}} WITH DEBUGGING MODE
    expect:
      flagged: { as: obsolete, text: WITH DEBUGGING MODE, repair: '' }

  - id: obsolete-validate-statement
    title: The VALIDATE statement is flagged
    rules: [obsolete/validate]
    data: |
      01 ITEM PIC 9.
    procedure: |
      VALIDATE ITEM
    expect:
      flagged: { as: obsolete, text: VALIDATE ITEM, repair: INITIALIZE ITEM }
