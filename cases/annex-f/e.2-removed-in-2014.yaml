# A compiler may keep these as extensions, so it owes only a warning in its strict mode.
cases:
  - id: removed-communication-section
    title: The communication section is a violation from 2014 on
    rules: [data-division/format, communication-section/format, removed-in-2014/obsolete-elements]
    source: |
      PROGRAM-ID. TESTCASE.
      DATA DIVISION.
      COMMUNICATION SECTION. CD INBOX FOR INPUT STATUS KEY IS OUTCOME.
      PROCEDURE DIVISION.
          STOP RUN.
    expect: { accepted: true }
    changed:
      2014:
        violation: { text: COMMUNICATION SECTION. CD INBOX FOR INPUT STATUS KEY IS OUTCOME., repair: '' }

  - id: removed-padding-character
    title: The PADDING CHARACTER clause is a violation from 2014 on
    rules: [file-control-entry/format, padding-character/format, removed-in-2014/obsolete-elements]
    file-control: |
      SELECT F ASSIGN TO {{assign:F}}
          ORGANIZATION IS SEQUENTIAL
          PADDING CHARACTER IS "*".
    file-section: |
      FD F.
      01 F-REC PIC X.
    expect: { accepted: true }
    changed:
      2014:
        violation: { text: PADDING CHARACTER IS "*", repair: '' }
