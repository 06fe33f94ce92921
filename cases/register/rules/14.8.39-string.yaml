rules:
  string/format:
    gist: >-
      STRING lists senders in groups with DELIMITED BY a value or SIZE, then INTO a receiver, and optionally POINTER,
      the two OVERFLOW phrases in either order, and END-STRING.
    2002: 14.8.39.1 GF
    2014: 14.9.39.1 GF
    2023: 14.9.43.2 GF
  string/operand-classes:
    gist: >-
      STRING takes no numeric literals, and its items other than the pointer must have usage display or national;
      senders, delimiters and the receiver are either all of class national or none is.
    ambiguity: A numeric item of usage national is of class numeric, so it could be joined to no national operand.
    reading: The reference goes by usage, and takes such an item as national. No case depends on it.
    2002: 14.8.39.2 SR1
    2014: 14.9.39.2 SR1
    2023: 14.9.43.3 SR1
  string/no-all-literal:
    gist: A sender or delimiter of STRING may not be a figurative constant written with ALL.
    2002: 14.8.39.2 SR2
    2014: 14.9.39.2 SR2
    2023: 14.9.43.3 SR2
  string/no-zero-length-delimiter:
    gist: A literal delimiter of STRING may not be of zero length.
    feature: zero-length-literals
    2014: 14.9.39.2 SR3
    2023: 14.9.43.3 SR3
  string/receiver-not-reference-modified:
    gist: The receiver of STRING may not have a reference modifier.
    2002: 14.8.39.2 SR3
    2014: 14.9.39.2 SR4
    2023: 14.9.43.3 SR4
  string/receiver-not-edited-or-justified:
    gist: The receiver of STRING may be neither an edited item nor JUSTIFIED.
    2002: 14.8.39.2 SR4
    2014: 14.9.39.2 SR5
    2023: 14.9.43.3 SR5
  string/receiver-not-strongly-typed:
    gist: The receiver of STRING may not be a strongly-typed group.
    2002: 14.8.39.2 SR5
    2014: 14.9.39.2 SR6
    2023: 14.9.43.3 SR6
  string/pointer-item:
    gist: >-
      The POINTER item of STRING must be an elementary integer without P, large enough to hold the receiver's length
      plus one.
    2002: 14.8.39.2 SR6
    2014: 14.9.39.2 SR7
    2023: 14.9.43.3 SR7
  string/numeric-operand-is-integer:
    gist: A numeric item used as a sender or delimiter in STRING must be an integer with no P in its picture.
    2002: 14.8.39.2 SR7
    2014: 14.9.39.2 SR8
    2023: 14.9.43.3 SR8
  string/delimited-omitted:
    gist: >-
      Only the last group of senders in STRING, just before INTO, may lack a DELIMITED phrase, and it is then delimited
      by SIZE.
    2002: 14.8.39.2 SR8
    2014: 14.9.39.2 SR9
    2023: 14.9.43.3 SR9
  string/operand-roles:
    gist: >-
      In STRING, the items and literals to be joined are sending operands, and the INTO item is the receiving operand.
    2002: 14.8.39.2 SR9
    2014: 14.9.39.2 SR10
    2023: 14.9.43.3 SR10
  string/no-variable-length-group:
    gist: No sender, delimiter or receiver of STRING may be a variable-length group.
    feature: variable-length-groups
    2014: 14.9.39.2 SR11
    2023: 14.9.43.3 SR11
  string/delimiter-or-size:
    gist: >-
      In STRING, the value after DELIMITED BY marks where a sender's contribution stops, and SIZE takes the whole
      sender.
    2002: 14.8.39.3 GR1
    2014:
      number: 14.9.39.3 GR1
      change: With DELIMITED BY SIZE, STRING takes a dynamic-length sender at its current length.
      feature: dynamic-length-items
    2023: 14.9.43.4 GR1
  string/figurative-is-one-character:
    gist: >-
      A figurative constant used as a sender or delimiter in STRING is a single character, of the same usage as the
      receiver.
    2002: 14.8.39.3 GR2
    2014: 14.9.39.3 GR2
    2023: 14.9.43.4 GR2
  string/transfer:
    gist: >-
      STRING copies its senders one after another into the receiver, each up to its delimiter or in full, and adds no
      padding.
    2002: 14.8.39.3 GR3
    2014: 14.9.39.3 GR3
    2023: 14.9.43.4 GR3
  string/copies-without-padding:
    gist: >-
      STRING copies characters as an alphanumeric MOVE does, or a national one for a national receiver, but pads nothing
      and skips a zero-length sender.
    2002: 14.8.39.3 GR3.a
    2014: 14.9.39.3 GR3.a
    2023: 14.9.43.4 GR3.a
  string/delimited-transfer:
    gist: >-
      With a delimiter that is not of zero length, STRING copies each sender from the left up to but excluding that
      delimiter, or until the sender or the receiver ends.
    2002: 14.8.39.3 GR3.b
    2014: 14.9.39.3 GR3.b
    2023: 14.9.43.4 GR3.b
  string/whole-sender-transfer:
    gist: >-
      With DELIMITED BY SIZE or a zero-length delimiter, STRING copies each sender in full, or until the receiver ends.
    2002: 14.8.39.3 GR3.c
    2014: 14.9.39.3 GR3.c
    2023: 14.9.43.4 GR3.c
  string/pointer-starts-positive:
    gist: The POINTER item must hold at least 1 when STRING begins.
    ambiguity: >-
      The rule forbids a pointer below one, yet the rule on overflow says what comes of one.
    reading: >-
      A pointer below one makes STRING overflow.
    2002: 14.8.39.3 GR4
    2014: 14.9.39.3 GR4
    2023: 14.9.43.4 GR4
  string/default-pointer:
    gist: STRING without a POINTER phrase fills the receiver from its first position.
    2002: 14.8.39.3 GR5
    2014: 14.9.39.3 GR5
    2023: 14.9.43.4 GR5
  string/pointer-advances:
    gist: >-
      STRING stores each character at the receiver position that the pointer gives and then adds one to the pointer,
      which it changes in no other way.
    2002: 14.8.39.3 GR6
    2014: 14.9.39.3 GR6
    2023: 14.9.43.4 GR6
  string/rest-of-receiver-kept:
    gist: Positions of the receiver into which STRING copies nothing keep their earlier content.
    2002: 14.8.39.3 GR7
    2014: 14.9.39.3 GR7
    2023: 14.9.43.4 GR7
  string/overflow:
    gist: >-
      STRING overflows if, when a character is about to be copied, the pointer is below 1 or beyond the receiver's
      length.
    2002: 14.8.39.3 GR8
    2014: 14.9.39.3 GR8
    2023: 14.9.43.4 GR8
  string/overflow-stops-transfer:
    gist: Once STRING overflows, it copies nothing more into the receiver.
    2002: 14.8.39.3 GR8.a
    2014: 14.9.39.3 GR8.a
    2023: 14.9.43.4 GR8.a
  string/overflow-sets-exception:
    gist: When STRING overflows, the exception condition EC-OVERFLOW-STRING is set.
    2002: 14.8.39.3 GR8.b
    2014: 14.9.39.3 GR8.b
    2023: 14.9.43.4 GR8.b
  string/on-overflow-runs:
    gist: >-
      When STRING overflows, its ON OVERFLOW phrase runs, and control then goes to the end of the statement unless that
      phrase branched away.
    2002: 14.8.39.3 GR8.c
    2014: 14.9.39.3 GR8.c
    2023: 14.9.43.4 GR8.c
  string/overflow-without-phrase:
    gist: >-
      When STRING overflows and has no ON OVERFLOW phrase, any declarative for EC-OVERFLOW-STRING runs if checking for
      it is on, and execution goes on, as for any non-fatal exception.
    2002: 14.8.39.3 GR8.d
    2014: 14.9.39.3 GR8.d
    2023: 14.9.43.4 GR8.d
  string/overflow-skips-not-phrase:
    gist: When STRING overflows, its NOT ON OVERFLOW phrase does not run.
    2002: 14.8.39.3 GR8.e
    2014: 14.9.39.3 GR8.e
    2023: 14.9.43.4 GR8.e
  string/no-overflow:
    gist: When STRING finishes copying without overflow, it skips ON OVERFLOW and runs NOT ON OVERFLOW, if written.
    2002: 14.8.39.3 GR9
    2014: 14.9.39.3 GR9
    2023: 14.9.43.4 GR9
  string/overlapping-operands:
    gist: >-
      The result of STRING is undefined if the receiver or the pointer shares storage with a sender, with a delimiter or
      with each other.
    untestable: undefined
    reason: Any result is allowed when the operands share storage.
    2002: 14.8.39.3 GR10
    2014: 14.9.39.3 GR10
    2023: 14.9.43.4 GR10
