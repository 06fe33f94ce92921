rules:
  initialize-clause/format:
    gist: >-
      The INITIALIZE clause of OPTIONS names ALL or some of LOCAL-STORAGE, SCREEN and WORKING-STORAGE, then after the
      optional words SECTION and TO a fill: BINARY ZEROES, HIGH-VALUES, LOW-VALUES, SPACES or a literal.
    feature: options-initialize
    2023: 11.9.10.2 GF
  initialize-clause/one-byte-literal:
    gist: A literal that gives the fill in the INITIALIZE clause of OPTIONS must be an X literal of one byte.
    feature: options-initialize
    2023: 11.9.10.3 SR1
  initialize-clause/all:
    gist: >-
      INITIALIZE ALL in OPTIONS fills the storage of the local-storage, screen and working-storage sections with the
      character given after TO.
    feature: options-initialize
    2023: 11.9.10.4 GR1
  initialize-clause/local-storage:
    gist: >-
      INITIALIZE LOCAL-STORAGE in OPTIONS fills local-storage items with the character given after TO when they are put
      in their initial state.
    feature: options-initialize
    2023: 11.9.10.4 GR2
  initialize-clause/screen:
    gist: >-
      INITIALIZE SCREEN in OPTIONS fills the items of the screen section with the character given after TO when they
      are put in their initial state.
    feature: options-initialize
    2023: 11.9.10.4 GR3
    untestable: unobservable
    reason: >-
      No statement can read the storage of a screen item itself: what it shows comes from its VALUE, FROM or USING
      clause, or from the rules of ACCEPT and DISPLAY.
  initialize-clause/working-storage:
    gist: >-
      INITIALIZE WORKING-STORAGE in OPTIONS fills working-storage items with the character given after TO when they are
      put in their initial state.
    feature: options-initialize
    2023: 11.9.10.4 GR4
  initialize-clause/fill-character:
    gist: The operand after TO in the INITIALIZE clause of OPTIONS gives the character with which storage is filled.
    feature: options-initialize
    2023: 11.9.10.4 GR5
  initialize-clause/binary-zeroes:
    gist: The INITIALIZE clause of OPTIONS with BINARY ZEROES fills storage with bytes whose bits are all zero.
    feature: options-initialize
    2023: 11.9.10.4 GR5.a
  initialize-clause/high-values:
    gist: The INITIALIZE clause of OPTIONS with HIGH-VALUES fills storage with the alphanumeric high value.
    feature: options-initialize
    2023: 11.9.10.4 GR5.b
  initialize-clause/literal:
    gist: The INITIALIZE clause of OPTIONS with a literal fills storage with that literal's byte.
    feature: options-initialize
    2023: 11.9.10.4 GR5.c
  initialize-clause/low-values:
    gist: The INITIALIZE clause of OPTIONS with LOW-VALUES fills storage with the alphanumeric low value.
    feature: options-initialize
    2023: 11.9.10.4 GR5.d
  initialize-clause/spaces:
    gist: The INITIALIZE clause of OPTIONS with SPACES fills storage with alphanumeric spaces.
    feature: options-initialize
    2023: 11.9.10.4 GR5.e
  initialize-clause/when-filled:
    gist: >-
      The INITIALIZE clause of OPTIONS fills storage as soon as it is allocated; without the clause, an item that has no
      initial value of its own is undefined or as the implementor says.
    feature: options-initialize
    2023: 11.9.10.4 GR6
  initialize-clause/external-items:
    gist: >-
      The INITIALIZE clause of OPTIONS does not fill an EXTERNAL working-storage item when a runtime element is
      initialized, unless the item is a CONSTANT RECORD.
    feature: options-initialize
    2023: 11.9.10.4 GR7
