rules:
  through-phrase/numeric-range:
    gist: A numeric THROUGH range in VALUE or EVALUATE covers its two ends and every number between them.
    2002: 14.6.7 R1
    2014: 14.7.7 R1
    2023: 14.7.8 R1
  through-phrase/character-range:
    gist: >-
      An alphanumeric or national THROUGH range in VALUE or EVALUATE follows the collating sequence of its IN alphabet,
      or else the implementor's, ends included; a reversed range sets EC-RANGE-INVALID and is empty.
    2002: 14.6.7 R2
    2014: 14.7.7 R2
    2023: 14.7.8 R2
