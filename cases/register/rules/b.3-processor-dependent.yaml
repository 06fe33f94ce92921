# What depends on the processor, and what the reference supports of it.
rules:
  processor-dependent/screen-handling:
    gist: >-
      Only a processor with the means for it need support the screen section, ACCEPT and DISPLAY of screens, and the
      CURSOR and CRT STATUS clauses.
    answer: Supported, on a terminal that takes ANSI control sequences.
    2002: B.3 R1
  processor-dependent/screen-attributes:
    gist: >-
      Colors, BELL, BLINK, HIGHLIGHT, LOWLIGHT, REVERSE-VIDEO and UNDERLINE need take effect only on a terminal that can
      produce them.
    answer: Supported, as far as the terminal shows them.
    2002: B.3 R2
  processor-dependent/usage-binary:
    gist: USAGE BINARY need be supported only on a computer whose architecture suits binary data.
    answer: Supported.
    2002: B.3 R3
  processor-dependent/fixed-size-binary-usages:
    gist: >-
      BINARY-CHAR, BINARY-SHORT, BINARY-LONG and BINARY-DOUBLE need be supported only on a computer whose architecture
      suits binary data.
    answer: Supported.
    2002: B.3 R4
  processor-dependent/floating-point-usages:
    gist: >-
      FLOAT-SHORT, FLOAT-LONG and FLOAT-EXTENDED need be supported only on a computer whose architecture suits
      floating-point data.
    answer: Supported.
    2002: B.3 R5
  processor-dependent/usage-packed-decimal:
    gist: USAGE PACKED-DECIMAL need be supported only on a computer whose architecture suits packed decimal data.
    answer: Supported.
    2002: B.3 R6
  processor-dependent/display-positioning:
    gist: Any positioning that DISPLAY states or implies has no effect on a device that cannot be positioned.
    answer: "Supported: NO ADVANCING leaves out the line end."
    2002: B.3 R7
  processor-dependent/standard-compare:
    gist: >-
      FUNCTION STANDARD-COMPARE and ORDER TABLE need work only where ISO/IEC 14651 is implemented; elsewhere they must
      still compile, and EC-ORDER-NOT-SUPPORTED is set.
    answer: Supported, with one ordering table.
    2002: B.3 R8
  processor-dependent/padding-character:
    gist: The PADDING CHARACTER clause need be supported only for a file on a device that uses padding.
    answer: "Accepted, with no effect: files have no blocks."
    2002: B.3 R9
  processor-dependent/standard-record-delimiter:
    gist: RECORD DELIMITER IS STANDARD-1 need be supported only for a file on a reel device, such as tape.
    answer: "Accepted, with no effect: no file is on a reel."
    2002: B.3 R10
  processor-dependent/code-set:
    gist: The CODE-SET clause need be supported only where a device can handle the code that it names.
    answer: Supported, for every alphabet that is a character set.
    2002: B.3 R11
  processor-dependent/close-reel-or-unit:
    gist: CLOSE REEL and CLOSE UNIT need be supported only where there is a reel or mass storage device.
    answer: "Accepted, and gives status 07: no file is on a reel."
    2002: B.3 R12
  processor-dependent/close-for-removal:
    gist: CLOSE ... FOR REMOVAL need be supported only where there is a reel or mass storage device.
    answer: "Accepted, and gives status 07: no file is on a reel."
    2002: B.3 R13
  processor-dependent/close-no-rewind:
    gist: CLOSE ... WITH NO REWIND need be supported only where there is a reel or mass storage device.
    answer: "Accepted: it closes the file, with status 07."
    2002: B.3 R14
  processor-dependent/delete:
    gist: DELETE need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R15
  processor-dependent/open-i-o:
    gist: OPEN I-O need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R16
  processor-dependent/open-no-rewind:
    gist: OPEN ... WITH NO REWIND need be supported only where there is a reel or mass storage device.
    answer: "Accepted: it opens the file, with status 07."
    2002: B.3 R17
  processor-dependent/open-extend:
    gist: OPEN EXTEND need be supported only where there is a reel or mass storage device.
    answer: Supported.
    2002: B.3 R18
  processor-dependent/rewrite:
    gist: REWRITE need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R19
  processor-dependent/use-on-i-o:
    gist: A USE procedure for files opened I-O need be supported only where there is a mass storage device.
    answer: Supported.
    2002: B.3 R20
  processor-dependent/write-advancing:
    gist: WRITE ... ADVANCING need be supported only on a device that can position vertically or act on a mnemonic-name.
    answer: "Supported: the file is then text."
    2002: B.3 R21
  processor-dependent/send-advancing:
    gist: SEND ... ADVANCING need be supported only on a device that can position vertically or act on a mnemonic-name.
    answer: Supported, as far as the terminal's description allows.
    2002: B.3 R22
  processor-dependent/national-characters-on-devices:
    gist: >-
      Writing, printing and showing extended letters and national characters, in source or in data, need be possible
      only on devices that handle their character sets.
    answer: Supported. A printed report has the substitute for a character that the alphanumeric set lacks.
    2002: B.3 R23
  processor-dependent/file-sharing:
    gist: SHARING, in a file control entry or in OPEN, need be supported only on a processor that can share files.
    answer: Supported within a run. Between runs, one at a time may change a file.
    2002: B.3 R24
  processor-dependent/reverse-access:
    gist: >-
      READ PREVIOUS, and START with LESS, NOT GREATER or LESS OR EQUAL, need be supported only where records can be
      reached in reverse order.
    answer: Supported.
    2002: B.3 R25
  processor-dependent/record-key-source:
    gist: >-
      A RECORD KEY that is put together from several items with SOURCE need be supported only where the operating
      environment allows such keys.
    answer: Supported.
    2002: B.3 R26
  processor-dependent/key-alphabets:
    gist: >-
      Collating the keys of an indexed file by an alphabet defined with literals or LOCALE need be supported only on a
      processor whose indexes allow it.
    answer: Supported.
    2002: B.3 R27
  processor-dependent/record-locking:
    gist: >-
      LOCK MODE and the locking phrases of input-output statements need be supported only on a processor that can lock
      records.
    answer: Supported within a run.
    2002: B.3 R28
  processor-dependent/key-collating-sequences:
    gist: >-
      Cultural collating sequences, and alternate keys that collate differently from each other or from the prime key,
      need be supported only on a processor that can provide them.
    answer: Supported.
    2002: B.3 R29
  processor-dependent/zero-length-records:
    gist: >-
      Declaring, reading and writing records of length zero in sequential and relative files need be supported only on a
      processor that allows such records.
    answer: Supported.
    2002: B.3 R30
  processor-dependent/abnormal-termination:
    gist: A run unit need signal that it ended abnormally only on a processor that has a way to show it.
    answer: "Supported: a message on standard error, and exit status 3."
    2002: B.3 R31
