rules:
  cobol-words-directive/format:
    gist: >-
      The COBOL-WORDS directive takes one of EQUATE with two literals joined by WITH, UNDEFINE with a literal,
      SUBSTITUTE with two literals joined by BY, and RESERVE with a literal.
    feature: cobol-words
    2023: 7.3.10.2 GF
  cobol-words-directive/position:
    gist: >-
      Any number of COBOL-WORDS directives may be written, but only before the first identification division of the
      compilation group.
    feature: cobol-words
    2023: 7.3.10.3 SR1
  cobol-words-directive/literals:
    gist: >-
      Each literal of a COBOL-WORDS directive must be alphanumeric, not hexadecimal and free of spaces, and its case
      makes no difference.
    feature: cobol-words
    2023: 7.3.10.3 SR2
  cobol-words-directive/existing-word:
    gist: >-
      In a COBOL-WORDS directive, the literal directly after EQUATE, UNDEFINE or SUBSTITUTE must be a reserved word, a
      context-sensitive word or an intrinsic function's name, and no special character word such as + or >=.
    feature: cobol-words
    2023: 7.3.10.3 SR3
  cobol-words-directive/new-word:
    gist: >-
      In a COBOL-WORDS directive, the new word after WITH, BY or RESERVE must be valid as a data-name, and cannot be a
      reserved word, a context-sensitive word or an intrinsic function's name.
    feature: cobol-words
    2023: 7.3.10.3 SR4
  cobol-words-directive/word-named-once:
    gist: No word may appear in more than one COBOL-WORDS directive of a compilation group.
    feature: cobol-words
    2023: 7.3.10.3 SR5
  cobol-words-directive/case-insensitive:
    gist: >-
      A word that a COBOL-WORDS directive names is matched without regard to case, both in the directive and where it is
      used.
    feature: cobol-words
    2023: 7.3.10.4 GR1
  cobol-words-directive/equate:
    gist: COBOL-WORDS EQUATE makes its second word a synonym that can be written wherever the first can.
    feature: cobol-words
    2023: 7.3.10.4 GR2
  cobol-words-directive/undefine:
    gist: >-
      COBOL-WORDS UNDEFINE frees a word for use as a user-defined word, and the syntax that needs the word becomes
      unavailable in that compilation group.
    feature: cobol-words
    2023: 7.3.10.4 GR3
  cobol-words-directive/substitute:
    gist: >-
      COBOL-WORDS SUBSTITUTE makes its second word take the place of the first in all syntax, and frees the first for
      use as a user-defined word.
    feature: cobol-words
    2023: 7.3.10.4 GR4
  cobol-words-directive/reserve:
    gist: COBOL-WORDS RESERVE bars a word from use as a user-defined word in that compilation group.
    feature: cobol-words
    2023: 7.3.10.4 GR5
  cobol-words-directive/directives-unaffected:
    gist: A COBOL-WORDS directive has no effect on the words of COPY, REPLACE or compiler directives.
    feature: cobol-words
    2023: 7.3.10.4 GR6
