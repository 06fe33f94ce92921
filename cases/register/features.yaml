features:
  - id: screens
    title: The screen section, ACCEPT and DISPLAY of screens, CURSOR and CRT STATUS
    status: processor-dependent
    basis: [processor-dependent/screen-handling]
  - id: screen-attributes
    title: Colour, bell, blinking, intensity, reverse video and underlining on a terminal
    status: processor-dependent
    basis: [processor-dependent/screen-attributes]
  - id: binary
    title: USAGE BINARY
    status: processor-dependent
    basis: [processor-dependent/usage-binary]
  - id: binary-sized
    title: BINARY-CHAR, BINARY-SHORT, BINARY-LONG and BINARY-DOUBLE
    status: processor-dependent
    basis: [processor-dependent/fixed-size-binary-usages]
  - id: float
    title: FLOAT-SHORT, FLOAT-LONG and FLOAT-EXTENDED
    status: processor-dependent
    basis: [processor-dependent/floating-point-usages]
  - id: packed-decimal
    title: USAGE PACKED-DECIMAL
    status: processor-dependent
    basis: [processor-dependent/usage-packed-decimal]
  - id: display-positioning
    title: The positioning that DISPLAY asks of a device, as with NO ADVANCING
    status: processor-dependent
    basis: [processor-dependent/display-positioning]
  - id: standard-compare
    title: The ordering behind STANDARD-COMPARE and ORDER TABLE, whose syntax is always required
    status: processor-dependent
    basis: [processor-dependent/standard-compare]
  - id: padding-character
    title: The PADDING CHARACTER clause
    status: processor-dependent
    basis: [processor-dependent/padding-character]
  - id: record-delimiter-standard-1
    title: RECORD DELIMITER IS STANDARD-1
    status: processor-dependent
    basis: [processor-dependent/standard-record-delimiter]
  - id: code-set
    title: The CODE-SET clause
    status: processor-dependent
    basis: [processor-dependent/code-set]
  - id: reels
    title: REEL, UNIT, FOR REMOVAL and NO REWIND in CLOSE and OPEN
    status: processor-dependent
    basis:
      - processor-dependent/close-reel-or-unit
      - processor-dependent/close-for-removal
      - processor-dependent/close-no-rewind
      - processor-dependent/open-no-rewind
  - id: delete
    title: The DELETE statement
    status: processor-dependent
    basis: [processor-dependent/delete]
  - id: open-i-o
    title: The I-O phrase of OPEN and USE
    status: processor-dependent
    basis: [processor-dependent/open-i-o, processor-dependent/use-on-i-o]
  - id: open-extend
    title: OPEN EXTEND
    status: processor-dependent
    basis: [processor-dependent/open-extend]
  - id: rewrite
    title: The REWRITE statement
    status: processor-dependent
    basis: [processor-dependent/rewrite]
  - id: write-advancing
    title: The ADVANCING phrase of WRITE
    status: processor-dependent
    basis: [processor-dependent/write-advancing]
  - id: send-advancing
    title: The ADVANCING phrase of SEND
    status: processor-dependent
    basis: [processor-dependent/send-advancing]
  - id: national-devices
    title: Source with extended letters or national literals, and national data on a device
    status: processor-dependent
    basis: [processor-dependent/national-characters-on-devices]
  - id: file-sharing
    title: The SHARING clause, and the SHARING phrase of OPEN
    status: processor-dependent
    basis: [processor-dependent/file-sharing]
  - id: read-previous
    title: READ PREVIOUS, and START with a relation that looks backwards
    status: processor-dependent
    basis: [processor-dependent/reverse-access]
  - id: split-keys
    title: Record keys made with the SOURCE phrase
    status: processor-dependent
    basis: [processor-dependent/record-key-source]
  - id: key-alphabets
    title: Record keys collated by an alphabet of literals or a locale
    status: processor-dependent
    basis: [processor-dependent/key-alphabets]
  - id: record-locking
    title: LOCK MODE, UNLOCK and the record locking phrases
    status: processor-dependent
    basis: [processor-dependent/record-locking]
  - id: collating-sequences
    title: Cultural collating sequences, and keys of one file that collate differently
    status: processor-dependent
    basis: [processor-dependent/key-collating-sequences]
  - id: zero-length-records
    title: Records of length zero in sequential and relative files
    status: processor-dependent
    basis: [processor-dependent/zero-length-records]
  - id: abnormal-termination
    title: Showing that a run unit ended abnormally
    status: processor-dependent
    basis: [processor-dependent/abnormal-termination]
  - id: eight-bit-characters
    title: An alphanumeric character that takes one byte, of eight bits
    status: implementor-defined
    basis: [implementor-defined/display-character-form]
  - id: communication
    title: The communications facility
    status: optional
    basis: [A]
  - id: objects
    title: Object orientation
    status: required
    basis: [9.3]
  - id: report-writer
    title: The report writer
    status: required
    basis: [13.7]
  - id: validate
    title: The VALIDATE facility
    status: required
    basis: [14.8.46]
