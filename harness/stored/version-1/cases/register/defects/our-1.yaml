id: OUR-1
number: ours/001
title: DISPLAY of two operands
qualifier: clarification required
date: 2010-03-04
references: [Paper 10-0001]
status: published
corrigendum: ours1
problem: It was not said whether a space parts the operands.
resolution: No space parts them.
note: An invented report.
edits:
  - clause: 14.8.10.3
    rule: 14.8.10.3 GR18a
    page: 425
    kind: normative
    change: The operands follow each other directly.
