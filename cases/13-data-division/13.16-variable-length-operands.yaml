cases:
  - id: record-key-dynamic-length
    title: A RECORD KEY of dynamic length is a violation
    rules: [record-key/fixed-length]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED
          RECORD KEY D.
    file-section: |
      FD F.
      01 R.
         05 K PIC X.
         05 L PIC X.
         05 D PIC X DYNAMIC LENGTH LIMIT 4.
    expect:
      violation: { text: KEY D, repair: KEY K }

  - id: alternate-key-dynamic-length
    title: An ALTERNATE RECORD KEY of dynamic length is a violation
    rules: [alternate-record-key/fixed-length]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          ORGANIZATION INDEXED
          RECORD KEY K
          ALTERNATE RECORD KEY D.
    file-section: |
      FD F.
      01 R.
         05 K PIC X.
         05 L PIC X.
         05 D PIC X DYNAMIC LENGTH LIMIT 4.
    expect:
      violation: { text: KEY D, repair: KEY L }

  - id: file-status-dynamic-length
    title: A FILE STATUS item of dynamic length is a violation
    rules: [file-status/fixed-length]
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
          FILE STATUS D.
    file-section: |
      FD F.
      01 R PIC X.
    data: |
      01 D PIC X DYNAMIC LENGTH LIMIT 2.
      01 X PIC XX.
    expect:
      violation: { text: STATUS D, repair: STATUS X }

  - id: screen-from-variable-group
    title: A variable-length group in the FROM clause of a screen item is a violation
    rules: [from-clause/no-variable-length-group]
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    screen: |
      01 FORM PIC X(4) FROM V.
    expect:
      violation: { text: FROM V, repair: FROM X }

  - id: screen-to-variable-group
    title: A variable-length group in the TO clause of a screen item is a violation
    rules: [to-clause/item-section]
    since: 2014
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    screen: |
      01 FORM PIC X(4) TO V.
    expect:
      violation: { text: TO V, repair: TO X }

  - id: screen-using-variable-group
    title: A variable-length group in the USING clause of a screen item is a violation
    rules: [using-clause/item-section]
    since: 2014
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    screen: |
      01 FORM PIC X(4) USING V.
    expect:
      violation: { text: USING V, repair: USING X }

  - id: report-code-dynamic-length
    title: A CODE of dynamic length is a violation
    rules: [code/item-description]
    since: 2014
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    report: |
      RD R CODE D.
      01 DE-1 TYPE DETAIL LINE PLUS 1.
         02 COLUMN 1 PIC X(4) SOURCE X.
    expect:
      violation: { text: CODE D, repair: CODE X }

  - id: report-control-variable-group
    title: A control that is a variable-length group is a violation
    rules: [control/no-variable-length-group]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    report: |
      RD R CONTROL V.
      01 DE-1 TYPE DETAIL LINE PLUS 1.
         02 COLUMN 1 PIC X(4) SOURCE X.
    expect:
      violation: { text: CONTROL V, repair: CONTROL X }

  - id: report-source-variable-group
    title: A SOURCE that is a variable-length group is a violation
    rules: [source-clause/not-variable-length]
    file-control: |
      SELECT F ASSIGN TO {{assign:OUT}}.
    file-section: |
      FD F REPORT IS R.
    data: |
      01 V.
         05 D PIC X DYNAMIC LENGTH.
      01 X PIC X(4) VALUE "AB".
    report: |
      RD R.
      01 DE-1 TYPE DETAIL LINE PLUS 1.
         02 COLUMN 1 PIC X(4) SOURCE V.
    expect:
      violation: { text: SOURCE V, repair: SOURCE D }
