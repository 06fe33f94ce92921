cases:
  - id: text-literal-must-be-whole-as-written
    title: Replacing cannot mend a literal that has no closing delimiter
    rules: [text-manipulation/correct-as-written, free-form/continued-literal]
    procedure: |
      COPY BOOK REPLACING ==CLOSER== BY =="B"==.
    files:
      BOOK.cpy: |
        DISPLAY "A CLOSER
    expect:
      violation: { text: '"A CLOSER', repair: '"A" CLOSER' }

  - id: text-copy-may-complete-a-replace-statement
    title: A REPLACE statement need be correct only after COPY has done its replacing
    rules: [text-manipulation/replace-after-copy, text-manipulation/copy-replacing, text-manipulation/replace-step]
    procedure: |
      COPY BOOK REPLACING ==SWAP-FOR== BY ==BY==.
      DISPLAY OLD
    files:
      BOOK.cpy: |
        REPLACE ==OLD== SWAP-FOR =="NEW"==.
    expect:
      stdout: |
        NEW

  - id: text-need-be-correct-only-afterwards
    title: Text that is not COBOL may be replaced by text that is
    rules: [text-manipulation/other-text]
    procedure: |
      REPLACE ==-BAD-WORD- ) (== BY =="GOOD"==.
      DISPLAY -BAD-WORD- ) (
    expect:
      stdout: |
        GOOD

  - id: text-source-format-counts-in-a-false-path
    title: A SOURCE FORMAT directive takes effect even in text that is omitted
    rules: [text-manipulation/expansion-step]
    form: free
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      PROCEDURE DIVISION.
      >>IF 1 = 2
      >>SOURCE FORMAT IS FIXED
             >>END-IF
      LABEL1 DISPLAY "FIXED"
      LABEL2 STOP RUN.
    expect:
      stdout: |
        FIXED

  - id: text-define-in-library-text
    title: A variable that library text defines is known after the COPY statement
    rules: [text-manipulation/conditional-directives, compiler-directive/processing-order]
    procedure: |
      >>IF SEEN IS NOT DEFINED
      DISPLAY "BEFORE"
      >>END-IF
      COPY BOOK.
      >>IF SEEN IS DEFINED
      DISPLAY "AFTER"
      >>END-IF
    files:
      BOOK.cpy: |
        >>DEFINE SEEN AS 1
    expect:
      stdout: |
        BEFORE
        AFTER

  - id: text-variable-in-a-constant-entry
    title: A constant entry takes the value that its variable has at that point
    rules: [text-manipulation/constant-substitution, define-directive/uses-of-variable]
    data: |
      >>DEFINE LETTER AS "A"
      01 EARLY CONSTANT FROM LETTER.
      >>DEFINE LETTER AS "B" OVERRIDE
      01 LATE CONSTANT FROM LETTER.
    procedure: |
      DISPLAY EARLY LATE
    expect:
      stdout: |
        AB

  - id: text-replace-comes-after-copy-replacing
    title: REPLACE works on what COPY's replacing leaves
    rules: [text-manipulation/replace-step, replace/text-worked-on]
    procedure: |
      REPLACE =="A"== BY =="WRONG"== =="B"== BY =="C"==.
      COPY BOOK REPLACING =="A"== BY =="B"==.
    files:
      BOOK.cpy: |
        DISPLAY "A"
    expect:
      stdout: |
        C

  - id: text-replace-in-a-false-path
    title: A REPLACE statement in omitted text has no effect
    rules: [text-manipulation/replace-step, replace/text-worked-on]
    procedure: |
      >>IF 1 = 2
      REPLACE =="A"== BY =="B"==.
      >>END-IF
      DISPLAY "A"
    expect:
      stdout: |
        A

  - id: pseudo-text-holds-comments-and-periods
    title: Pseudo-text may run over lines, and hold comments and separator periods
    rules: [text-manipulation/pseudo-text]
    procedure: |
      REPLACE ==BOTH== BY ==DISPLAY "A". *> remark ==
          DISPLAY "B"==.
      BOTH
    expect:
      stdout: |
        A
        B

  - id: text-word-colons-separate
    title: Colons make a text-word of the part between them
    rules: [text-word/separator]
    data: |
      01 NEW-ITEM PIC X VALUE "A".
    procedure: |
      REPLACE ==:TAG:== BY ==NEW==.
      DISPLAY :TAG:-ITEM
    expect:
      stdout: |
        A

  - id: text-word-parentheses-separate-in-a-picture
    title: Even in a picture, parentheses make a text-word of the part between them
    rules: [text-word/separator]
    data: |
      REPLACE ==WIDTH== BY ==3==.
      01 ITEM PIC X(WIDTH) VALUE ALL "A".
    procedure: |
      DISPLAY ITEM
    expect:
      stdout: |
        AAA

  - id: text-word-literal-is-whole
    title: Nothing inside a literal is a text-word
    rules: [text-word/literal]
    procedure: |
      REPLACE ==OLD== BY ==NEW== ==:OLD:== BY ==NEW==.
      DISPLAY "OLD :OLD: (OLD)"
    expect:
      stdout: |
        OLD :OLD: (OLD)

  - id: text-word-runs-to-a-separator
    title: Part of a hyphenated word or of a number is no text-word
    rules: [text-word/other-characters]
    data: |
      01 OLD-ITEM PIC 9.9.
    procedure: |
      REPLACE ==OLD== BY ==NEW== ==1== BY ==2==.
      MOVE 1.1 TO OLD-ITEM
      DISPLAY OLD-ITEM
    expect:
      stdout: |
        1.1
