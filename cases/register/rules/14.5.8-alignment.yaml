rules:
  data-alignment/fixed-point-numeric:
    gist: >-
      A value stored in a fixed-point numeric item is lined up on the item's decimal point, stated or assumed, and
      padded with zeros or cut at both ends.
    2002: 14.5.8 R1
    2014: 14.6.8.1 R4
    2023: 14.6.8.2 R4
  data-alignment/zero-fill-or-truncation:
    gist: >-
      When a value is lined up on the decimal point of a fixed-point numeric receiver, spare digit positions at either
      end become zeros and excess digits are dropped.
    2002: 14.5.8 R1.a
    2014: 14.6.8.1 R4
    2023: 14.6.8.2 R4
  data-alignment/assumed-decimal-point:
    gist: >-
      A fixed-point numeric receiver whose description places no decimal point takes values as if the point came after
      its last digit.
    2002: 14.5.8 R1.b
    2014: 14.6.8.1 R3
    2023: 14.6.8.2 R3
  data-alignment/floating-point-numeric:
    gist: The implementor defines how a value is aligned when it is stored in a floating-point numeric item.
    untestable: implementor-defined
    reason: The implementor says how such an item is aligned.
    2002: 14.5.8 R2
    2014:
      number: 14.6.8.2 R1
      change: >-
        A FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED receiver now gets the sender's value unless the conversion meets a
        fatal exception of the implementor's; before, all of its alignment was the implementor's.
      unlisted: true
      gist: >-
        The implementor defines how a value is converted for a FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED receiver,
        which gets the sender's value unless that conversion sets a fatal exception.
    2023: 14.6.8.3 R1
  data-alignment/ieee-receiver:
    gist: >-
      A value stored in an item of an IEEE floating-point usage is converted as the IEEE floating-point standard lays
      down.
    feature: ieee-usages
    2014: 14.6.8.2 R2
    2023: 14.6.8.3 R2
    ambiguity: No rounding is named for a MOVE or a VALUE that the item cannot hold exactly.
    reading: >-
      The reference takes the nearest value, and the even one on a tie, which is the default of IEEE arithmetic. No case tells that from truncation.
  data-alignment/fixed-point-edited:
    gist: >-
      A value stored in a fixed-point numeric-edited item is lined up on the decimal point and zero-padded or cut at
      both ends, subject to zero suppression; with a LOCALE picture, the locale's LC_MONETARY governs the editing.
    2002: 14.5.8 R3
    2014: 14.6.8.1 R5
    2023: 14.6.8.2 R5
  data-alignment/floating-point-edited:
    gist: A nonzero value stored in a floating-point edited item is scaled so that its first digit is not zero.
    2002: 14.5.8 R4
    2014: 14.6.8.3 R1
    2023: 14.6.8.4 R1
  data-alignment/floating-point-edited-digits:
    gist: >-
      A value stored in a floating-point edited item is aligned, padded with zeros and cut as the item's PICTURE
      directs.
    2014: 14.6.8.3 R2
    2023: 14.6.8.4 R2
  data-alignment/characters:
    gist: >-
      Data stored in an alphabetic, alphanumeric or national item, edited or not, starts at the left and is space-padded
      or cut on the right, unless the item is JUSTIFIED.
    2002: 14.5.8 R5
    2014: 14.6.8.4 P1
    2023: 14.6.8.5 P1
  data-alignment/boolean:
    gist: >-
      Data stored in a boolean item starts at the left and is zero-padded or cut on the right, unless the item is
      JUSTIFIED.
    2002: 14.5.8 R6
    2014: 14.6.8.5 P1
    2023: 14.6.8.6 P1
  data-alignment/intermediate-or-ieee-sender:
    gist: >-
      An intermediate result or an IEEE floating-point value that goes to a fixed-point numeric or numeric-edited item
      is first taken as a fixed-point number.
    feature: ieee-usages
    2014: 14.6.8.1 R1
    2023: 14.6.8.2 R1
  data-alignment/floating-point-sender:
    gist: >-
      The implementor defines how a FLOAT-SHORT, FLOAT-LONG or FLOAT-EXTENDED value is converted for a fixed-point
      numeric or numeric-edited receiver.
    untestable: implementor-defined
    reason: The conversion is the implementor's.
    2014:
      number: 14.6.8.1 R2
      unlisted: true
    2023: 14.6.8.2 R2
