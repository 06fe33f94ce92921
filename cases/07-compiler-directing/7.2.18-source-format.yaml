cases:
  - id: source-format-switches-back-and-forth
    title: Each SOURCE directive holds until the next, and FORMAT and IS are optional
    rules:
      - source-format-directive/selects-form
      - source-format-directive/format
      - logical-conversion/source-format-line
      - reference-format/mixing-forms
    form: fixed
    source: |
      000100 IDENTIFICATION DIVISION.
      000200 PROGRAM-ID. TESTCASE.
      000300 PROCEDURE DIVISION.
      000400 >>SOURCE FORMAT IS FREE
      DISPLAY "FREE"
      >>SOURCE FIXED
      LABEL1 DISPLAY "FIXED"
      LABEL2 >>SOURCE FREE
      DISPLAY "FREE AGAIN"
      STOP RUN.
    expect:
      stdout: |
        FREE
        FIXED
        FREE AGAIN

  - id: source-format-names-a-form
    title: The directive names FIXED or FREE
    rules: [source-format-directive/format]
    form: fixed
    procedure: |2
             >>SOURCE FORMAT IS
             CONTINUE
    expect:
      violation: { text: FORMAT IS, repair: FORMAT IS FIXED }

  - id: source-format-first-line-in-free-form
    title: On the first line of a compilation group the directive may start in column 1
    rules: [source-format-directive/first-line, reference-format/spaces-around-group]
    form: fixed
    source: |
      >>SOURCE FORMAT IS FREE
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      PROCEDURE DIVISION.
      DISPLAY "FREE"
      STOP RUN.
    expect:
      stdout: |
        FREE

  - id: source-format-first-line-in-fixed-form
    title: On the first line of free-form library text the directive may be in fixed form
    rules: [source-format-directive/first-line]
    form: free
    procedure: |
      COPY BOOK.
    files:
      BOOK.cpy: |
        000100 >>SOURCE FORMAT IS FIXED
        000200 DISPLAY "FIXED"
    expect:
      stdout: |
        FIXED

  - id: source-format-library-inherits-free
    title: Library text copied from free form starts in free form
    rules: [source-format-directive/library-default]
    form: free
    procedure: |
      COPY BOOK.
    files:
      BOOK.cpy: |
        DISPLAY "FREE"
    expect:
      stdout: |
        FREE

  - id: source-format-library-inherits-fixed
    title: Library text copied from fixed form starts in fixed form
    rules: [source-format-directive/library-default, reference-format/accepted-by-compiler]
    since: 1985
    form: fixed
    procedure: |2
                 COPY BOOK.
    files:
      BOOK.cpy: |
        LABEL1     DISPLAY "FIXED"
    expect:
      stdout: |
        FIXED

  - id: source-format-ends-with-library-text
    title: A form set in library text does not outlast it
    rules: [source-format-directive/ends-with-library]
    form: fixed
    procedure: |
      LABEL1 COPY BOOK.
      LABEL2 DISPLAY "FIXED"
    files:
      BOOK.cpy: |2
               >>SOURCE FORMAT IS FREE
        DISPLAY "FREE"
    expect:
      stdout: |
        FREE
        FIXED
