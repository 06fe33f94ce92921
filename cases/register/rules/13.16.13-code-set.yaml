rules:
  code-set/format:
    gist: >-
      The CODE-SET clause names an alphanumeric alphabet, a national one or both, by position or with FOR ALPHANUMERIC
      and FOR NATIONAL.
    2002: 13.16.13.1 GF
    2014: 13.18.13.1 GF
    2023: 13.18.13.2 GF
  code-set/alphanumeric-alphabet:
    gist: The alphabet that CODE-SET names first, or FOR ALPHANUMERIC, must define an alphanumeric character set.
    2002: 13.16.13.2 SR1
    2014: 13.18.13.2 SR1
    2023: 13.18.13.3 SR1
  code-set/national-alphabet:
    gist: The alphabet that CODE-SET names second, or FOR NATIONAL, must define a national character set.
    2002: 13.16.13.2 SR2
    2014: 13.18.13.2 SR2
    2023: 13.18.13.3 SR2
  code-set/without-select-when:
    gist: >-
      If a file has record descriptions but no SELECT WHEN, CODE-SET may name only one alphabet, all items must be of
      usage display for an alphanumeric alphabet or national for a national one, and signs must be separate.
    2002: 13.16.13.2 SR3
    2014: 13.18.13.2 SR3
    2023: 13.18.13.3 SR3
  code-set/all-items-display:
    gist: >-
      Under an alphanumeric CODE-SET without SELECT WHEN, every elementary item in the file's records must be of usage
      display, with any sign SEPARATE.
    2002: 13.16.13.2 SR3.a
    2014: 13.18.13.2 SR3.a
    2023: 13.18.13.3 SR3.a
  code-set/all-items-national:
    gist: >-
      Under a national CODE-SET without SELECT WHEN, every elementary item in the file's records must be of usage
      national, with any sign SEPARATE.
    2002: 13.16.13.2 SR3.b
    2014: 13.18.13.2 SR3.b
    2023: 13.18.13.3 SR3.b
  code-set/converts-data:
    gist: >-
      CODE-SET has data translated from the medium's character set to the native one on input, and the other way on
      output.
    2002: 13.16.13.3 GR1
    2014: 13.18.13.3 GR1
    2023: 13.18.13.4 GR1
  code-set/sets-on-the-medium:
    gist: >-
      Once a file is open, its alphanumeric data on the medium is in CODE-SET's alphanumeric alphabet, and its national
      data in the national one.
    2002: 13.16.13.3 GR2
    2014: 13.18.13.3 GR2
    2023: 13.18.13.4 GR2
  code-set/whole-record:
    gist: If a file's records have no SELECT WHEN, the CODE-SET alphabet converts every item of each record.
    2002: 13.16.13.3 GR3
    2014: 13.18.13.3 GR3
    2023: 13.18.13.4 GR3
  code-set/selected-description:
    gist: >-
      CODE-SET converts display items by its alphanumeric alphabet and national items by its national one, going by the
      record that SELECT WHEN picks or, with no records described, by the FROM operand.
    ambiguity: For a file with no record description, it names none for READ.
    reading: The description of the INTO item is used, as it is for FORMAT.
    2002: 13.16.13.3 GR4
    2014: 13.18.13.3 GR4
    2023: 13.18.13.4 GR4
  code-set/order-with-format:
    gist: >-
      On a file with both FORMAT and CODE-SET, output applies FORMAT first and then the CODE-SET conversion, and input
      applies them in the opposite order.
    2002: 13.16.13.3 GR5
    2014: 13.18.13.3 GR5
    2023: 13.18.13.4 GR5
  code-set/character-replacement:
    gist: >-
      CODE-SET swaps each character of a converted item for its counterpart in the alphabet: the native one on input,
      the coded one on output.
    2002: 13.16.13.3 GR6
    2014: 13.18.13.3 GR6
    2023: 13.18.13.4 GR6
  code-set/on-input:
    gist: >-
      On input, CODE-SET swaps each character from the medium for the native character that the alphabet pairs with it.
    2002: 13.16.13.3 GR6.a
    2014: 13.18.13.3 GR6.a
    2023: 13.18.13.4 GR6.a
  code-set/on-output:
    gist: On output, CODE-SET writes each native character as the coded character that the alphabet pairs with it.
    2002: 13.16.13.3 GR6.b
    2014: 13.18.13.3 GR6.b
    2023: 13.18.13.4 GR6.b
  code-set/default:
    gist: A file without CODE-SET is taken to hold its data in the native character set.
    2002: 13.16.13.3 GR7
    2014: 13.18.13.3 GR7
    2023: 13.18.13.4 GR7
