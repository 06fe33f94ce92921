# What depends on the processor, and what the reference supports of it.
rules:
  processor-dependent/screen-handling:
    gist: >-
      Only a processor with the means for it need support the screen section, ACCEPT and DISPLAY of screens, and the
      CURSOR and CRT STATUS clauses.
    answer: Supported, on a terminal that takes ANSI control sequences.
    2002: B.3 R1
    2014:
      removed: Screen handling is an optional element instead.
  processor-dependent/screen-attributes:
    gist: >-
      Colors, BELL, BLINK, HIGHLIGHT, LOWLIGHT, REVERSE-VIDEO and UNDERLINE need take effect only on a terminal that can
      produce them.
    answer: Supported, as far as the terminal shows them.
    2002: B.3 R2
    2014:
      removed: Screen handling, with its attributes, is an optional element instead.
  processor-dependent/usage-binary:
    gist: USAGE BINARY need be supported only on a computer whose architecture suits binary data.
    answer: Supported.
    2002: B.3 R3
    2014: A.3 R9
    2023: A.3 R15
  processor-dependent/fixed-size-binary-usages:
    gist: >-
      BINARY-CHAR, BINARY-SHORT, BINARY-LONG and BINARY-DOUBLE need be supported only on a computer whose architecture
      suits binary data.
    answer: Supported.
    2002: B.3 R4
    2014:
      number: A.3 R10
      slip: The item names a usage BINARY-EXTENDED, which does not exist.
      reading: BINARY-DOUBLE is meant, as in 2002 and 2023.
    2023: A.3 R16
  processor-dependent/floating-point-usages:
    gist: >-
      FLOAT-SHORT, FLOAT-LONG and FLOAT-EXTENDED need be supported only on a computer whose architecture suits
      floating-point data.
    answer: Supported.
    2002: B.3 R5
    2014: A.3 R16
    2023: A.3 R22
  processor-dependent/usage-packed-decimal:
    gist: USAGE PACKED-DECIMAL need be supported only on a computer whose architecture suits packed decimal data.
    answer: Supported.
    2002: B.3 R6
    2014: A.3 R17
    2023: A.3 R23
  processor-dependent/display-positioning:
    gist: Any positioning that DISPLAY states or implies has no effect on a device that cannot be positioned.
    answer: "Supported: NO ADVANCING leaves out the line end."
    2002: B.3 R7
    2014: A.3 R18
    2023: A.3 R24
  processor-dependent/standard-compare:
    gist: >-
      FUNCTION STANDARD-COMPARE and ORDER TABLE need work only where ISO/IEC 14651 is implemented; elsewhere they must
      still compile, and EC-ORDER-NOT-SUPPORTED is set.
    answer: Supported, with one ordering table.
    2002: B.3 R8
    2014:
      number: A.3 R19
      change: A processor without ISO/IEC 14651 need no longer accept the syntax, or set EC-ORDER-NOT-SUPPORTED.
      gist: >-
        FUNCTION STANDARD-COMPARE, ORDER TABLE and EC-ORDER-NOT-SUPPORTED need be accepted only where ISO/IEC 14651 is
        implemented.
    2023: A.3 R25
  processor-dependent/padding-character:
    gist: The PADDING CHARACTER clause need be supported only for a file on a device that uses padding.
    answer: "Accepted, with no effect: files have no blocks."
    2002: B.3 R9
    2014:
      removed: The PADDING CHARACTER clause was removed.
  processor-dependent/standard-record-delimiter:
    gist: RECORD DELIMITER IS STANDARD-1 need be supported only for a file on a reel device, such as tape.
    answer: "Accepted, with no effect: no file is on a reel."
    2002: B.3 R10
    2014: A.3 R20
    2023: A.3 R26
  processor-dependent/code-set:
    gist: The CODE-SET clause need be supported only where a device can handle the code that it names.
    answer: Supported, for every alphabet that is a character set.
    2002: B.3 R11
    2014: A.3 R21
    2023: A.3 R27
  processor-dependent/close-reel-or-unit:
    gist: CLOSE REEL and CLOSE UNIT need be supported only where there is a reel or mass storage device.
    answer: "Accepted, and gives status 07: no file is on a reel."
    2002: B.3 R12
    2014: A.3 R22
    2023: A.3 R28
  processor-dependent/close-for-removal:
    gist: CLOSE ... FOR REMOVAL need be supported only where there is a reel or mass storage device.
    answer: "Accepted, and gives status 07: no file is on a reel."
    2002: B.3 R13
    2014: A.3 R23
    2023: A.3 R29
  processor-dependent/close-no-rewind:
    gist: CLOSE ... WITH NO REWIND need be supported only where there is a reel or mass storage device.
    answer: "Accepted: it closes the file, with status 07."
    2002: B.3 R14
    2014: A.3 R24
    2023: A.3 R30
  processor-dependent/delete:
    gist: DELETE need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R15
    2014: A.3 R25
    2023: A.3 R31
  processor-dependent/open-i-o:
    gist: OPEN I-O need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R16
    2014: A.3 R26
    2023: A.3 R32
  processor-dependent/open-no-rewind:
    gist: OPEN ... WITH NO REWIND need be supported only where there is a reel or mass storage device.
    answer: "Accepted: it opens the file, with status 07."
    2002: B.3 R17
    2014: A.3 R27
    2023: A.3 R33
  processor-dependent/open-extend:
    gist: OPEN EXTEND need be supported only where there is a reel or mass storage device.
    answer: Supported.
    2002: B.3 R18
    2014: A.3 R28
    2023: A.3 R34
  processor-dependent/rewrite:
    gist: REWRITE need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R19
    2014: A.3 R29
    2023: A.3 R35
  processor-dependent/use-on-i-o:
    gist: A USE procedure for files opened I-O need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R20
    2014: A.3 R30
    2023: A.3 R36
  processor-dependent/write-advancing:
    gist: WRITE ... ADVANCING need be supported only on a device that can position vertically or act on a mnemonic-name.
    answer: "Supported: the file is then text."
    2002: B.3 R21
    2014: A.3 R31
    2023:
      number: A.3 R37
      change: BEFORE ADVANCING and AFTER ADVANCING may each be supported without the other.
      gist: >-
        WRITE ... BEFORE ADVANCING and WRITE ... AFTER ADVANCING each need be supported only on a device that can
        position vertically or act on a mnemonic-name.
  processor-dependent/send-advancing:
    gist: SEND ... ADVANCING need be supported only on a device that can position vertically or act on a mnemonic-name.
    answer: Supported, as far as the terminal's description allows.
    2002: B.3 R22
    2014:
      removed: The communication facility was removed.
  processor-dependent/national-characters-on-devices:
    gist: >-
      Writing, printing and showing extended letters and national characters, in source or in data, need be possible
      only on devices that handle their character sets.
    answer: Supported. A printed report has the substitute for a character that the alphanumeric set lacks.
    2002: B.3 R23
    2014: A.3 R32
    2023: A.3 R38
  processor-dependent/file-sharing:
    gist: SHARING, in a file control entry or in OPEN, need be supported only on a processor that can share files.
    answer: Supported within a run. Between runs, one at a time may change a file.
    2002: B.3 R24
    2014:
      removed: File sharing is an optional element instead.
  processor-dependent/reverse-access:
    gist: >-
      READ PREVIOUS, and START with LESS, NOT GREATER or LESS OR EQUAL, need be supported only where records can be
      reached in reverse order.
    answer: Supported.
    2002: B.3 R25
    2014: A.3 R33
    2023: A.3 R39
  processor-dependent/record-key-source:
    gist: >-
      A RECORD KEY that is put together from several items with SOURCE need be supported only where the operating
      environment allows such keys.
    answer: Supported.
    2002: B.3 R26
    2014:
      number: A.3 R34
      change: The SOURCE phrase of ALTERNATE RECORD KEY depends on the processor too.
      gist: >-
        A RECORD KEY or ALTERNATE RECORD KEY that is put together from several items with SOURCE need be supported only
        on a processor that has the means.
    2023: A.3 R40
  processor-dependent/key-alphabets:
    gist: >-
      Collating the keys of an indexed file by an alphabet defined with literals or LOCALE need be supported only on a
      processor whose indexes allow it.
    answer: Supported.
    2002: B.3 R27
    2014: A.3 R35
    2023: A.3 R41
  processor-dependent/record-locking:
    gist: >-
      LOCK MODE and the locking phrases of input-output statements need be supported only on a processor that can lock
      records.
    answer: Supported within a run.
    2002: B.3 R28
    2014:
      removed: Record locking is an optional element instead.
  processor-dependent/key-collating-sequences:
    gist: >-
      Cultural collating sequences, and alternate keys that collate differently from each other or from the prime key,
      need be supported only on a processor that can provide them.
    answer: Supported.
    2002: B.3 R29
    2014: A.3 R36
    2023: A.3 R42
  processor-dependent/zero-length-records:
    gist: >-
      Declaring, reading and writing records of length zero in sequential and relative files need be supported only on a
      processor that allows such records.
    answer: Supported.
    2002: B.3 R30
    2014: A.3 R37
    2023: A.3 R43
  processor-dependent/abnormal-termination:
    gist: A run unit need signal that it ended abnormally only on a processor that has a way to show it.
    answer: "Supported: a message on standard error, and exit status 3."
    2002: B.3 R31
    2014: A.3 R38
    2023: A.3 R44
  processor-dependent/long-floating-point-forms:
    gist: >-
      Floating-point literals and pictures with over 31 digits of significand or 3 of exponent need be supported only
      along with a FLOAT-BINARY or FLOAT-DECIMAL usage, or standard-binary or standard-decimal arithmetic.
    answer: Supported.
    2014: A.3 R1
    2023: A.3 R1
  processor-dependent/standard-binary-arithmetic:
    gist: ARITHMETIC IS STANDARD-BINARY need be supported only on a processor that has the means.
    answer: Supported.
    feature: standard-binary
    2014: A.3 R2
    2023: A.3 R2
  processor-dependent/standard-decimal-arithmetic:
    gist: ARITHMETIC IS STANDARD-DECIMAL need be supported only on a processor that has the means.
    answer: Supported.
    feature: standard-decimal
    2014: A.3 R3
    2023: A.3 R3
  processor-dependent/messaging:
    gist: SEND, RECEIVE and message-tags need be supported only on a processor that lets run units communicate.
    feature: messaging
    2023: A.3 R4
  processor-dependent/block-contains:
    gist: The BLOCK CONTAINS clause has no effect where the operating environment lacks blocks or overrides the clause.
    answer: "Accepted, with no effect: files have no blocks."
    untestable: unobservable
    reason: No program can see the blocks of a file.
    2023: A.3 R5
  processor-dependent/commit:
    gist: COMMIT and ROLLBACK need be supported only where the processor and its storage devices have the means.
    feature: commit
    2023: A.3 R6
  processor-dependent/commit-devices:
    gist: It depends on the processor which devices can hold files that are subject to COMMIT and ROLLBACK.
    feature: commit
    2023: A.3 R7
    answer: Ordinary files, in a folder that can be written.
    untestable: implementor-defined
    reason: Only the implementor knows its devices.
  processor-dependent/continue-after-precision:
    gist: >-
      A pause of CONTINUE AFTER that is finer than hundredths of a second need be supported only on a processor that has
      the means.
    answer: Supported, to thousandths of a second.
    feature: continue-after
    2023: A.3 R8
  processor-dependent/default-rounded:
    gist: >-
      The DEFAULT ROUNDED clause need be supported only on a processor that has the means, and even then not every
      rounding mode is required.
    answer: Supported, with every mode.
    feature: rounded-modes
    2014: A.3 R4
    2023: A.3 R9
  processor-dependent/intermediate-rounding:
    gist: >-
      The INTERMEDIATE ROUNDING clause need be supported only on a processor that has the means, and even then one
      rounding mode is enough.
    answer: Supported, with every mode.
    feature: intermediate-rounding
    2014: A.3 R5
    2023: A.3 R10
  processor-dependent/authority-status:
    gist: I-O status 37 for a lack of authority need be supported only on a processor that has the means.
    answer: "Supported: a file that the operating system denies access to gives status 37."
    untestable: unobservable
    reason: A case cannot take away its own authority over a file.
    2023: A.3 R11
  processor-dependent/float-binary-clause:
    gist: >-
      The FLOAT-BINARY clause of OPTIONS need be supported only on a processor that has the means and the FLOAT-BINARY
      usages, and then with the byte orders that it supports in the USAGE clause.
    answer: Supported, with every phrase.
    feature: ieee-usages
    2014: A.3 R6
    2023: A.3 R12
  processor-dependent/float-decimal-clause:
    gist: >-
      The FLOAT-DECIMAL clause of OPTIONS need be supported only on a processor that has the means and the
      FLOAT-DECIMAL usages, and then with the byte orders and encodings that it supports in the USAGE clause.
    answer: Supported, with every phrase.
    feature: ieee-usages
    2014: A.3 R7
    2023: A.3 R13
  processor-dependent/rounded-mode:
    gist: >-
      The MODE phrase of ROUNDED need be supported only on a processor that has the means, and even then not every
      rounding mode is required.
    answer: Supported, with every mode.
    feature: rounded-modes
    2014: A.3 R8
    2023: A.3 R14
  processor-dependent/float-binary-usages:
    gist: >-
      FLOAT-BINARY-32, FLOAT-BINARY-64 and FLOAT-BINARY-128 need be supported only on a processor that has the means.
    answer: Supported.
    feature: ieee-usages
    2014: A.3 R11
    2023: A.3 R17
  processor-dependent/float-binary-byte-order:
    gist: Choosing the byte order of a FLOAT-BINARY usage need be supported only on a processor that has the means.
    answer: Supported, with every phrase.
    feature: ieee-usages
    2014: A.3 R12
    2023: A.3 R18
  processor-dependent/float-decimal-usages:
    gist: FLOAT-DECIMAL-16 and FLOAT-DECIMAL-34 need be supported only on a processor that has the means.
    answer: Supported.
    feature: ieee-usages
    2014: A.3 R13
    2023: A.3 R19
  processor-dependent/float-decimal-encoding:
    gist: Choosing the encoding of a FLOAT-DECIMAL usage need be supported only on a processor that has the means.
    answer: Supported, with every phrase.
    feature: ieee-usages
    2014: A.3 R14
    2023: A.3 R20
  processor-dependent/float-decimal-byte-order:
    gist: Choosing the byte order of a FLOAT-DECIMAL usage need be supported only on a processor that has the means.
    answer: Supported, with every phrase.
    feature: ieee-usages
    2014: A.3 R15
    2023: A.3 R21
  processor-dependent/overloading-resolution:
    gist: >-
      Where methods can be overloaded, the way in which one of them is chosen may follow the object system of the
      processor.
    feature: method-overloading
    answer: By the standard's own rules.
    untestable: implementor-defined
    reason: The rule leaves the manner of resolution to the processor.
    2014: A.3 R39
    2023: A.3 R45
  processor-dependent/exception-detection:
    gist: >-
      Each specific (level-3) exception condition, such as EC-SIZE-OVERFLOW, need be detected only on a processor that
      is able to detect it.
    answer: Every condition that the standard defines is detected.
    untestable: implementor-defined
    reason: The implementor says which conditions it detects. No source element shows the need, so no warning is due.
    2014: A.3 R40
    2023: A.3 R46
