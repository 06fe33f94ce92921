id: D-13
title: SET id TO class-name
qualifier: omission
date: 2003-01-24
references:
  - J4/03-0038, http://www.cobolstandard.info/j4030038.htm
  - J4/02-0229
status: open
corrigendum: not known
problem: The rule for setting an object reference to a class-name overlooks a receiver that has the ONLY phrase.
resolution: Such a receiver takes the name of its own class, and not that of a subclass.
note: >-
  This is the response that J4's paper proposes, read as far as its part on ONLY. Whether a corrigendum adopted it is not
  known. The 2014 edition has the rule in this form, as 14.9.35.2 SR13, and does not list it as a change.
edits:
  - clause: 14.8.35.2
    rule: 14.8.35.2 SR13
    page: 519
    kind: normative
    change: With ONLY, the class-name must be the one in the receiver's description.
