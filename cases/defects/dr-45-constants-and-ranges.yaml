cases:
  - id: dr-45-no-constant-in-directive
    title: A constant-name cannot stand for a literal in a directive
    rules: [constant-entry/where-usable, define-directive/off]
    defects: [DR-45]
    data: |
      01 K CONSTANT AS 3.
      >>DEFINE V AS K
    expect:
      violation:
        text: ">>DEFINE V AS K"
        repair: ">>DEFINE V AS 3"
    published: unclear

  - id: dr-45-several-ranges
    title: A condition-name is true within each of several ranges, ends included
    rules: [condition-name-condition/ranges]
    defects: [DR-45]
    data: |
      01 N PIC 99.
         88 C VALUE 2 THRU 3 7 THRU 9.
    procedure: |
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 10
          IF C DISPLAY N END-IF
      END-PERFORM
    expect:
      stdout: |
        02
        03
        07
        08
        09
