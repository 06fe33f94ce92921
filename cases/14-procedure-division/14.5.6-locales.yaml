# What a locale holds is the implementor's, so each case reaches one locale in two ways and expects the same result.
# A case can catch a fault only where the profile's locale differs from the default ones.
cases:
  - id: locale-set-named
    title: SET makes a named locale the one that editing uses
    rules:
      - set/category-from-named-or-saved
      - locale-identification/editing
      - locale/set-current
      - special-names/locale-clause
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 WANTED PIC +$9.99 LOCALE IS NAMED SIZE 30.
    procedure: |
      SET LOCALE LC_MONETARY TO NAMED
      MOVE -1.5 TO SHOWN WANTED
      IF SHOWN = WANTED DISPLAY "NAMED" END-IF
    expect:
      stdout: |
        NAMED

  - id: locale-starts-as-user-default
    title: A run unit starts in the user default locale
    rules:
      - set/category-from-user-default
      - locale-identification/user-default-at-start
      - locale/initial-locale
      - locale/defaults-exist
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 KEPT PIC X(30).
    procedure: |
      MOVE -1.5 TO SHOWN
      MOVE SHOWN TO KEPT
      SET LOCALE LC_ALL TO NAMED
      SET LOCALE LC_ALL TO USER-DEFAULT
      MOVE -1.5 TO SHOWN
      IF SHOWN = KEPT DISPLAY "AS AT THE START" END-IF
    expect:
      stdout: |
        AS AT THE START

  - id: locale-system-default
    title: The system default stays the same when the user default and the current locale change
    rules: [set/category-from-system-default, locale/defaults-exist]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 KEPT PIC X(30).
    procedure: |
      SET LOCALE LC_ALL TO SYSTEM-DEFAULT
      MOVE -1.5 TO SHOWN
      MOVE SHOWN TO KEPT
      SET LOCALE USER-DEFAULT TO NAMED
      SET LOCALE LC_ALL TO NAMED
      SET LOCALE LC_ALL TO SYSTEM-DEFAULT
      MOVE -1.5 TO SHOWN
      IF SHOWN = KEPT DISPLAY "SYSTEM DEFAULT" END-IF
    expect:
      stdout: |
        SYSTEM DEFAULT

  - id: locale-set-user-default
    title: SET replaces the user default locale
    rules: [set/user-default-locale, set/category-from-user-default]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 WANTED PIC +$9.99 LOCALE IS NAMED SIZE 30.
    procedure: |
      SET LOCALE USER-DEFAULT TO NAMED
      SET LOCALE LC_MONETARY TO USER-DEFAULT
      MOVE -1.5 TO SHOWN WANTED
      IF SHOWN = WANTED DISPLAY "NAMED" END-IF
    expect:
      stdout: |
        NAMED

  - id: locale-other-categories-stay
    title: A category stays switched while others are set
    rules: [set/locale-category-persists, locale-identification/set-switches-categories]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 WANTED PIC +$9.99 LOCALE IS NAMED SIZE 30.
    procedure: |
      SET LOCALE LC_MONETARY LC_TIME TO NAMED
      SET LOCALE LC_TIME LC_NUMERIC TO SYSTEM-DEFAULT
      MOVE -1.5 TO SHOWN WANTED
      IF SHOWN = WANTED DISPLAY "STILL NAMED" END-IF
    expect:
      stdout: |
        STILL NAMED

  - id: locale-named-item-ignores-switch
    title: An item with a locale-name is edited by that locale, whichever is current
    rules: [locale-identification/editing]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE IS NAMED SIZE 30.
      01 KEPT PIC X(30).
    procedure: |
      MOVE -1.5 TO SHOWN
      MOVE SHOWN TO KEPT
      SET LOCALE LC_ALL TO NAMED
      MOVE -1.5 TO SHOWN
      IF SHOWN = KEPT DISPLAY "UNCHANGED" END-IF
    expect:
      stdout: |
        UNCHANGED

  - id: locale-save-and-restore
    title: A saved locale can be made current again
    rules: [set/category-from-named-or-saved, set/save-current-locale, locale/set-current]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 WANTED PIC +$9.99 LOCALE IS NAMED SIZE 30.
      01 SAVED USAGE POINTER.
    procedure: |
      SET LOCALE LC_ALL TO NAMED
      SET SAVED TO LOCALE LC_ALL
      SET LOCALE LC_ALL TO SYSTEM-DEFAULT
      SET LOCALE LC_ALL TO SAVED
      MOVE -1.5 TO SHOWN WANTED
      IF SHOWN = WANTED DISPLAY "RESTORED" END-IF
    expect:
      stdout: |
        RESTORED

  - id: locale-save-user-default
    title: USER-DEFAULT saves the user default locale, not the current one
    rules: [set/save-user-default-locale]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 KEPT PIC X(30).
      01 SAVED USAGE POINTER.
    procedure: |
      MOVE -1.5 TO SHOWN
      MOVE SHOWN TO KEPT
      SET LOCALE LC_ALL TO NAMED
      SET SAVED TO LOCALE USER-DEFAULT
      SET LOCALE LC_ALL TO SAVED
      MOVE -1.5 TO SHOWN
      IF SHOWN = KEPT DISPLAY "USER DEFAULT" END-IF
    expect:
      stdout: |
        USER DEFAULT

  - id: locale-null-pointer
    title: A pointer to no saved locale raises EC-LOCALE-INVALID-PTR
    rules: [set/invalid-locale-pointer]
    directives: |
      >>TURN EC-LOCALE-INVALID-PTR CHECKING ON
    data: |
      01 SAVED USAGE POINTER.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-LOCALE-INVALID-PTR.
      HANDLE-IT.
          DISPLAY "RAISED"
          STOP RUN.
    procedure: |
      SET SAVED TO NULL
      SET LOCALE LC_ALL TO SAVED
      DISPLAY "NOT RAISED"
    expect:
      stdout: |
        RAISED

  - id: locale-null-pointer-unhandled
    title: A pointer to no saved locale raises EC-LOCALE-INVALID-PTR, with no declarative
    rules: [set/invalid-locale-pointer]
    directives: |
      >>TURN EC-LOCALE-INVALID-PTR CHECKING ON
    data: |
      01 SAVED USAGE POINTER.
    procedure: |
      DISPLAY "BEFORE"
      SET SAVED TO NULL
      SET LOCALE LC_ALL TO SAVED
      IF FUNCTION EXCEPTION-STATUS = "EC-LOCALE-INVALID-PTR"
          DISPLAY "RAISED"
      END-IF
    expect:
      stdout: |
        BEFORE
      abnormal: EC-LOCALE-INVALID-PTR
      detected: RAISED
      twin: { text: 'SET LOCALE LC_ALL TO SAVED', repair: CONTINUE }

  - id: locale-switch-outlasts-call
    title: A locale that a called program sets is current on return
    rules: [set/locale-category-persists, locale-identification/persists-after-return, locale/switch-outlasts-return]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 SHOWN PIC +$9.99 LOCALE SIZE 30.
      01 WANTED PIC +$9.99 LOCALE IS NAMED SIZE 30.
    procedure: |
      CALL "SWITCHER"
      MOVE -1.5 TO SHOWN WANTED
      IF SHOWN = WANTED DISPLAY "NAMED" END-IF
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SWITCHER.
      PROCEDURE DIVISION.
          SET LOCALE LC_MONETARY TO NAMED.
      END PROGRAM SWITCHER.
    expect:
      stdout: |
        NAMED

  - id: locale-compare-uses-current
    title: LOCALE-COMPARE without a locale-name uses the current LC_COLLATE
    rules: [locale-identification/locale-compare]
    special-names: |
      LOCALE NAMED IS {{locale}}
    data: |
      01 WANTED PIC X.
    procedure: |
      SET LOCALE LC_ALL TO SYSTEM-DEFAULT
      MOVE FUNCTION LOCALE-COMPARE ("a" "B" NAMED) TO WANTED
      SET LOCALE LC_COLLATE TO NAMED
      IF FUNCTION LOCALE-COMPARE ("a" "B") = WANTED
          DISPLAY "NAMED"
      END-IF
    expect:
      stdout: |
        NAMED

  - id: locale-date-uses-current
    title: LOCALE-DATE without a locale-name uses the current LC_TIME
    rules: [locale-identification/locale-date-and-time]
    special-names: |
      LOCALE NAMED IS {{locale}}
    procedure: |
      SET LOCALE LC_TIME TO NAMED
      IF FUNCTION LOCALE-DATE ("20020131")
          = FUNCTION LOCALE-DATE ("20020131" NAMED)
          DISPLAY "NAMED"
      END-IF
    expect:
      stdout: |
        NAMED

  - id: locale-named-program-sequence
    title: A program collating sequence that is a named locale compares by it, whichever is current
    rules: [locale-identification/program-collating-sequence, alphabet/locale]
    object-computer: |
      PROGRAM COLLATING SEQUENCE IS CULTURAL
    special-names: |
      ALPHABET CULTURAL IS LOCALE NAMED
      LOCALE NAMED IS {{locale}}
    data: |
      01 LETTER PIC X VALUE "a".
      01 WANTED PIC X.
    procedure: |
      SET LOCALE LC_ALL TO SYSTEM-DEFAULT
      MOVE FUNCTION LOCALE-COMPARE ("a" "B" NAMED) TO WANTED
      EVALUATE LETTER < "B" ALSO WANTED = "<"
          WHEN TRUE ALSO TRUE
          WHEN FALSE ALSO FALSE DISPLAY "AGREES"
      END-EVALUATE
    expect:
      stdout: |
        AGREES

  - id: locale-current-program-sequence
    title: A program collating sequence that is the current locale follows each switch
    rules: [locale-identification/program-collating-sequence, program-collating-sequence/takes-effect, alphabet/locale]
    object-computer: |
      PROGRAM COLLATING SEQUENCE IS CULTURAL
    special-names: |
      ALPHABET CULTURAL IS LOCALE
      LOCALE NAMED IS {{locale}}
    data: |
      01 LETTER PIC X VALUE "a".
      01 WANTED PIC X.
    procedure: |
      MAIN-LINE.
          SET LOCALE LC_COLLATE TO SYSTEM-DEFAULT
          PERFORM COMPARE-THEM
          SET LOCALE LC_COLLATE TO NAMED
          PERFORM COMPARE-THEM
          STOP RUN.
      COMPARE-THEM.
          MOVE FUNCTION LOCALE-COMPARE ("a" "B") TO WANTED
          EVALUATE LETTER < "B" ALSO WANTED = "<"
              WHEN TRUE ALSO TRUE
              WHEN FALSE ALSO FALSE DISPLAY "AGREES"
          END-EVALUATE
    expect:
      stdout: |
        AGREES
        AGREES

  - id: locale-sort-ignores-switch
    title: A SORT keeps the locale with which it began
    rules: [locale-identification/sort-and-merge]
    special-names: |
      ALPHABET CULTURAL IS LOCALE
      LOCALE NAMED IS {{locale}}
    file-control: |
      SELECT WORK-FILE ASSIGN TO {{assign:WORK}}.
    file-section: |
      SD WORK-FILE.
      01 LETTER PIC X.
    data: |
      01 WANTED PIC X VALUE "B".
    procedure: |
      MAIN-LINE.
          SET LOCALE LC_COLLATE TO NAMED
          IF FUNCTION LOCALE-COMPARE ("a" "B") = "<"
              MOVE "a" TO WANTED
          END-IF
          SORT WORK-FILE ASCENDING KEY LETTER
              COLLATING SEQUENCE IS CULTURAL
              INPUT PROCEDURE IS GIVE OUTPUT PROCEDURE IS TAKE
          STOP RUN.
      GIVE.
          SET LOCALE LC_COLLATE TO SYSTEM-DEFAULT
          RELEASE LETTER FROM "B"
          RELEASE LETTER FROM "a".
      TAKE.
          RETURN WORK-FILE AT END DISPLAY "EMPTY" END-RETURN
          IF LETTER = WANTED DISPLAY "AS IT BEGAN" END-IF.
    expect:
      stdout: |
        AS IT BEGAN

  - id: locale-user-default-to-default
    title: Setting the user default to the system default is a violation
    rules: [set/user-default-source]
    special-names: |
      LOCALE NAMED IS {{locale}}
    procedure: |
      SET LOCALE USER-DEFAULT TO SYSTEM-DEFAULT
    expect:
      violation: { text: TO SYSTEM-DEFAULT, repair: TO NAMED }

  - id: locale-undefined-name
    title: A locale-name that no LOCALE clause defines is a violation
    rules: [set/locale-name-declared]
    special-names: |
      LOCALE NAMED IS {{locale}}
    procedure: |
      SET LOCALE LC_ALL TO ELSEWHERE
    expect:
      violation: { text: TO ELSEWHERE, repair: TO NAMED }

  - id: locale-from-alphanumeric-item
    title: Setting a locale from an item that is no pointer is a violation
    rules: [set/locale-source-is-pointer]
    data: |
      01 CHARS PIC X(8) VALUE SPACES.
      01 SAVED USAGE POINTER.
    procedure: |
      SET SAVED TO LOCALE LC_ALL
      SET LOCALE LC_ALL TO CHARS
    expect:
      violation: { text: TO CHARS, repair: TO SAVED }

  - id: locale-saved-in-alphanumeric-item
    title: Saving a locale in an item that is no pointer is a violation
    rules: [set/locale-saved-in-pointer]
    data: |
      01 CHARS PIC X(8).
      01 SAVED USAGE POINTER.
    procedure: |
      SET CHARS TO LOCALE LC_ALL
    expect:
      violation: { text: SET CHARS, repair: SET SAVED }
