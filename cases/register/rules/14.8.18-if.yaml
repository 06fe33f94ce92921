rules:
  if/format:
    gist: >-
      IF has a condition, an optional THEN, statements and an optional ELSE branch; it either ends with END-IF or,
      without END-IF, can have NEXT SENTENCE as either branch.
    2002: 14.8.18.1 GF
    2014: 14.9.18.1 GF
    2023: 14.9.19.2 GF
  if/branch-content:
    gist: >-
      Each branch of an IF holds one or more statements, of which only the last can be a conditional statement without
      its scope terminator.
    2002: 14.8.18.2 SR1
    2014: 14.9.18.2 SR1
    2023: 14.9.19.3 SR1
  if/nesting:
    gist: >-
      IF statements can be nested; each ELSE belongs to the nearest open IF that has no ELSE yet, and each END-IF to the
      nearest open IF.
    2002: 14.8.18.2 SR2
    2014: 14.9.18.2 SR2
    2023: 14.9.19.3 SR2
  if/else-matching:
    gist: Among nested IF statements, an ELSE belongs to the nearest open IF before it that has no ELSE yet.
    2023: 14.9.19.3 SR2.a
  if/end-if-matching:
    gist: Among nested IF statements, an END-IF belongs to the nearest IF before it that is still open.
    2023: 14.9.19.3 SR2.b
  if/else-next-sentence-optional:
    gist: An IF can leave out ELSE NEXT SENTENCE where the sentence's closing period would come straight after it.
    2002: 14.8.18.2 SR3
    2014: 14.9.18.2 SR3
    2023: 14.9.19.3 SR3
  if/delimited-true:
    gist: An IF with END-IF whose condition is true runs its first branch and skips any ELSE branch.
    2002: 14.8.18.3 GR1
    2014: 14.9.18.3 GR1
    2023: 14.9.19.4 GR1
  if/delimited-false:
    gist: An IF with END-IF whose condition is false skips its first branch and runs the ELSE branch, if there is one.
    2002: 14.8.18.3 GR2
    2014: 14.9.18.3 GR2
    2023: 14.9.19.4 GR2
  if/undelimited-true:
    gist: >-
      An IF without END-IF whose condition is true runs the statements of its first branch and skips any ELSE branch.
    2002: 14.8.18.3 GR3
    2014: 14.9.18.3 GR3
    2023: 14.9.19.4 GR3
  if/next-sentence-when-true:
    gist: >-
      An IF whose condition is true and whose first branch is NEXT SENTENCE skips everything up to the next separator
      period.
    2002: 14.8.18.3 GR4
    2014: 14.9.18.3 GR4
    2023: 14.9.19.4 GR4
  if/undelimited-false:
    gist: An IF without END-IF whose condition is false skips its first branch and runs the statements after ELSE.
    2002: 14.8.18.3 GR5
    2014: 14.9.18.3 GR5
    2023: 14.9.19.4 GR5
  if/next-sentence-when-false:
    gist: >-
      An IF whose condition is false and which has ELSE NEXT SENTENCE skips everything up to the next separator period.
    2002: 14.8.18.3 GR6
    2014: 14.9.18.3 GR6
    2023: 14.9.19.4 GR6
  if/undelimited-false-without-else:
    gist: An IF with neither END-IF nor ELSE runs none of its statements when its condition is false.
    2002: 14.8.18.3 GR7
    2014: 14.9.18.3 GR7
    2023: 14.9.19.4 GR7
