rules:
  data-alignment/fixed-point-numeric:
    gist: >-
      A value stored in a fixed-point numeric item is lined up on the item's decimal point, stated or assumed, and
      padded with zeros or cut at both ends.
    2002: 14.5.8 R1
  data-alignment/zero-fill-or-truncation:
    gist: >-
      When a value is lined up on the decimal point of a fixed-point numeric receiver, spare digit positions at either
      end become zeros and excess digits are dropped.
    2002: 14.5.8 R1.a
  data-alignment/assumed-decimal-point:
    gist: >-
      A fixed-point numeric receiver whose description places no decimal point takes values as if the point came after
      its last digit.
    2002: 14.5.8 R1.b
  data-alignment/floating-point-numeric:
    gist: The implementor defines how a value is aligned when it is stored in a floating-point numeric item.
    untestable: implementor-defined
    reason: The implementor says how such an item is aligned.
    2002: 14.5.8 R2
  data-alignment/fixed-point-edited:
    gist: >-
      A value stored in a fixed-point numeric-edited item is lined up on the decimal point and zero-padded or cut at
      both ends, subject to zero suppression; a LOCALE picture follows locale editing.
    2002: 14.5.8 R3
  data-alignment/floating-point-edited:
    gist: A nonzero value stored in a floating-point edited item is scaled so that its first digit is not zero.
    2002: 14.5.8 R4
  data-alignment/characters:
    gist: >-
      Data stored in an alphabetic, alphanumeric or national item, edited or not, starts at the left and is space-padded
      or cut on the right, unless the item is JUSTIFIED.
    2002: 14.5.8 R5
  data-alignment/boolean:
    gist: >-
      Data stored in a boolean item starts at the left and is zero-padded or cut on the right, unless the item is
      JUSTIFIED.
    2002: 14.5.8 R6
