rules:
  environment-division/format:
    gist: >-
      The ENVIRONMENT DIVISION header is followed by a configuration section and then an input-output section, both
      optional.
    2002: 12.1.1 GF
    2014: 12.2.1 GF
    2023: 12.2.1 GF
  configuration-section/format:
    gist: >-
      The CONFIGURATION SECTION has the paragraphs SOURCE-COMPUTER, OBJECT-COMPUTER, SPECIAL-NAMES and REPOSITORY, in
      that order and each optional.
    2002: 12.2.1 GF
    2014: 12.3.1 GF
    2023: 12.3.2 GF
  configuration-section/not-in-nested-program:
    gist: A program nested in another program must not have a CONFIGURATION SECTION.
    2002: 12.2.2 SR1
    2014: 12.3.2 SR1
    2023: 12.3.3 SR1
  configuration-section/not-in-method:
    gist: A method must not have a CONFIGURATION SECTION of its own.
    2002: 12.2.2 SR2
    2014: 12.3.2 SR2
    2023: 12.3.3 SR2
  configuration-section/in-factory-or-object:
    gist: In a factory or instance definition, the CONFIGURATION SECTION may hold no paragraph but SPECIAL-NAMES.
    2002: 12.2.2 SR3
    2014: 12.3.2 SR3
    2023: 12.3.3 SR3
  configuration-section/scope:
    gist: What a CONFIGURATION SECTION states or implies also holds in every source unit nested inside, at any depth.
    2002: 12.2.3 GR1
    2014: 12.3.3 GR1
    2023: 12.3.4 GR1
  source-computer/format:
    gist: >-
      The SOURCE-COMPUTER paragraph has an optional computer-name, an optional WITH DEBUGGING MODE, and a closing
      period.
    2002: 12.2.4.1 GF
    2014:
      number: 12.3.4.1 GF
      change: The SOURCE-COMPUTER paragraph no longer has a DEBUGGING MODE clause.
      gist: The SOURCE-COMPUTER paragraph has an optional computer-name and a closing period.
    2023: 12.3.5.2 GF
  source-computer/empty-paragraph:
    gist: An empty SOURCE-COMPUTER paragraph may be written with just the period of its header, or with a second one.
    2002: 12.2.4.2 SR1
    2014: 12.3.4.2 SR1
    2023: 12.3.5.3 SR1
  source-computer/scope:
    gist: The clauses of SOURCE-COMPUTER govern their own source unit and all units nested in it.
    2002: 12.2.4.3 GR1
    2014:
      number: 12.3.4.3 GR1
      untestable: unobservable
      reason: Without DEBUGGING MODE, the paragraph only names a computer, which no program can see.
    2023: 12.3.5.4 GR1
  source-computer/paragraph-omitted:
    gist: >-
      If a source unit neither has nor inherits a SOURCE-COMPUTER paragraph, its source computer is the machine that
      compiles it.
    untestable: unobservable
    reason: Nothing in a program depends on which computer is the source computer.
    2002: 12.2.4.3 GR2
    2014: 12.3.4.3 GR2
    2023: 12.3.5.4 GR2
  source-computer/name-omitted:
    gist: If SOURCE-COMPUTER names no computer, the source computer is the machine that does the compiling.
    untestable: unobservable
    reason: Nothing in a program depends on which computer is the source computer.
    2002: 12.2.4.3 GR3
    2014: 12.3.4.3 GR3
    2023: 12.3.5.4 GR3
  source-computer/debugging-mode:
    gist: >-
      With the obsolete DEBUGGING MODE clause, debugging lines are compiled as ordinary code, their indicator counting
      as spaces.
    2002: 12.2.4.3 GR4
    2014:
      removed: Debugging lines and the DEBUGGING MODE clause were removed.
  source-computer/no-debugging-mode:
    gist: Debugging lines count as comments unless their source unit, or one around it, has DEBUGGING MODE.
    2002: 12.2.4.3 GR5
    2014:
      removed: Debugging lines and the DEBUGGING MODE clause were removed.
  object-computer/format:
    gist: >-
      The OBJECT-COMPUTER paragraph has an optional computer-name, then optional CHARACTER CLASSIFICATION and PROGRAM
      COLLATING SEQUENCE clauses in either order, and a period.
    2002: 12.2.5.1 GF
    2014: 12.3.5.1 GF
    2023: 12.3.6.2 GF
  object-computer/alphanumeric-alphabet:
    gist: >-
      The alphabet that PROGRAM COLLATING SEQUENCE names first, or FOR ALPHANUMERIC, must define an alphanumeric
      collating sequence.
    2002: 12.2.5.2 SR1
    2014: 12.3.5.2 SR1
    2023: 12.3.6.3 SR1
  object-computer/national-alphabet:
    gist: >-
      The alphabet that PROGRAM COLLATING SEQUENCE names second, or FOR NATIONAL, must define a national collating
      sequence.
    2002: 12.2.5.2 SR2
    2014: 12.3.5.2 SR2
    2023: 12.3.6.3 SR2
  object-computer/locale-is-declared:
    gist: A locale-name in CHARACTER CLASSIFICATION must be declared in SPECIAL-NAMES.
    2002: 12.2.5.2 SR3
    2014: 12.3.5.2 SR3
    2023: 12.3.6.3 SR3
  object-computer/empty-paragraph:
    gist: An empty OBJECT-COMPUTER paragraph may be written with just the period of its header, or with a second one.
    2002: 12.2.5.2 SR4
    2014: 12.3.5.2 SR4
    2023: 12.3.6.3 SR4
  object-computer/scope:
    gist: The clauses of OBJECT-COMPUTER govern their own source unit and all units nested in it.
    2002: 12.2.5.3 GR1
    2014: 12.3.5.3 GR1
    2023: 12.3.6.4 GR1
  object-computer/computer-name:
    gist: The implementor defines the computer-names of OBJECT-COMPUTER and any equipment that they imply.
    untestable: implementor-defined
    reason: The computer-names, and the equipment that they imply, are the implementor's.
    2002: 12.2.5.3 GR2
    2014: 12.3.5.3 GR2
    2023: 12.3.6.4 GR2
  object-computer/name-omitted:
    gist: The implementor defines the object computer when the OBJECT-COMPUTER paragraph names none.
    untestable: implementor-defined
    reason: Any choice of object computer conforms.
    2002: 12.2.5.3 GR3
    2014: 12.3.5.3 GR3
    2023: 12.3.6.4 GR3
  object-computer/paragraph-omitted:
    gist: >-
      The implementor defines the object computer when a source unit neither has nor inherits an OBJECT-COMPUTER
      paragraph.
    untestable: implementor-defined
    reason: Any choice of object computer conforms.
    2002: 12.2.5.3 GR4
    2014: 12.3.5.3 GR4
    2023: 12.3.6.4 GR4
  character-classification/initial:
    gist: >-
      CHARACTER CLASSIFICATION picks the locale (named, current, system default or user default) that initially
      classifies alphanumeric characters, and the one for national characters; a class for which it gives none follows
      the computer's character set.
    2002: 12.2.5.3 GR5
    2014: 12.3.5.3 GR5
    2023: 12.3.6.4 GR5
  character-classification/alphanumeric-named:
    gist: >-
      If CHARACTER CLASSIFICATION gives a locale-name for alphanumeric data, that locale initially classifies
      alphanumeric characters.
    2002: 12.2.5.3 GR5.a
    2014: 12.3.5.3 GR5.a
    2023: 12.3.6.4 GR5.a
  character-classification/alphanumeric-current:
    gist: >-
      If CHARACTER CLASSIFICATION says LOCALE for alphanumeric data, the current locale initially classifies
      alphanumeric characters.
    2002: 12.2.5.3 GR5.b
    2014: 12.3.5.3 GR5.b
    2023: 12.3.6.4 GR5.b
  character-classification/alphanumeric-system:
    gist: >-
      If CHARACTER CLASSIFICATION says SYSTEM-DEFAULT for alphanumeric data, the system's default locale initially
      classifies alphanumeric characters.
    2002: 12.2.5.3 GR5.c
    2014: 12.3.5.3 GR5.c
    2023: 12.3.6.4 GR5.c
  character-classification/alphanumeric-user:
    gist: >-
      If CHARACTER CLASSIFICATION says USER-DEFAULT for alphanumeric data, the user's default locale initially
      classifies alphanumeric characters.
    2002: 12.2.5.3 GR5.d
    2014: 12.3.5.3 GR5.d
    2023: 12.3.6.4 GR5.d
  character-classification/alphanumeric-omitted:
    gist: >-
      If CHARACTER CLASSIFICATION gives no locale for alphanumeric data, such characters are initially classified by the
      computer's runtime alphanumeric character set.
    2002: 12.2.5.3 GR5.e
    2014: 12.3.5.3 GR5.e
    2023: 12.3.6.4 GR5.e
  character-classification/national-named:
    gist: >-
      If CHARACTER CLASSIFICATION gives a locale-name for national data, that locale initially classifies national
      characters.
    2002: 12.2.5.3 GR5.f
    2014: 12.3.5.3 GR5.f
    2023: 12.3.6.4 GR5.f
  character-classification/national-current:
    gist: >-
      If CHARACTER CLASSIFICATION says LOCALE for national data, the current locale initially classifies national
      characters.
    2002: 12.2.5.3 GR5.g
    2014: 12.3.5.3 GR5.g
    2023: 12.3.6.4 GR5.g
  character-classification/national-system:
    gist: >-
      If CHARACTER CLASSIFICATION says SYSTEM-DEFAULT for national data, the system's default locale initially
      classifies national characters.
    2002: 12.2.5.3 GR5.h
    2014: 12.3.5.3 GR5.h
    2023: 12.3.6.4 GR5.h
  character-classification/national-user:
    gist: >-
      If CHARACTER CLASSIFICATION says USER-DEFAULT for national data, the user's default locale initially classifies
      national characters.
    2002: 12.2.5.3 GR5.i
    2014: 12.3.5.3 GR5.i
    2023: 12.3.6.4 GR5.i
  character-classification/national-omitted:
    gist: >-
      If CHARACTER CLASSIFICATION gives no locale for national data, such characters are initially classified by the
      computer's runtime national character set.
    2002: 12.2.5.3 GR5.j
    2014: 12.3.5.3 GR5.j
    2023: 12.3.6.4 GR5.j
  character-classification/default:
    gist: >-
      A source unit that neither has nor inherits CHARACTER CLASSIFICATION starts out classifying characters by the
      computer's runtime character sets.
    2002: 12.2.5.3 GR6
    2014: 12.3.5.3 GR6
    2023: 12.3.6.4 GR6
  character-classification/uses:
    gist: >-
      Under CHARACTER CLASSIFICATION, the locale's LC_CTYPE category governs the UPPER-CASE and LOWER-CASE functions and
      the alphabetic class tests.
    2002: 12.2.5.3 GR7
    2014: 12.3.5.3 GR7
    2023: 12.3.6.4 GR7
  character-classification/case-mapping:
    gist: >-
      Under CHARACTER CLASSIFICATION, the functions UPPER-CASE and LOWER-CASE convert letters as the locale's LC_CTYPE
      category says.
    2002: 12.2.5.3 GR7.a
    2014: 12.3.5.3 GR7.a
    2023: 12.3.6.4 GR7.a
  character-classification/class-tests:
    gist: >-
      Under CHARACTER CLASSIFICATION, the locale's LC_CTYPE category decides the tests ALPHABETIC, ALPHABETIC-LOWER and
      ALPHABETIC-UPPER, and class tests on an alphabet tied to a locale.
    2002: 12.2.5.3 GR7.b
    2014: 12.3.5.3 GR7.b
    2023: 12.3.6.4 GR7.b
  character-classification/takes-effect:
    gist: >-
      The CHARACTER CLASSIFICATION of OBJECT-COMPUTER is in effect as soon as the runtime module is in its initial
      state, and a named locale supplies it through its LC_CTYPE category.
    2002: 12.2.5.3 GR8
    2014: 12.3.5.3 GR8
    2023: 12.3.6.4 GR8
  program-collating-sequence/initial:
    gist: >-
      PROGRAM COLLATING SEQUENCE takes the initial alphanumeric and national collating sequences from its alphabets,
      and a class for which it names no alphabet has the native sequence.
    2002: 12.2.5.3 GR9
    2014: 12.3.5.3 GR9
    2023: 12.3.6.4 GR9
  program-collating-sequence/default:
    gist: >-
      A source unit that neither has nor inherits PROGRAM COLLATING SEQUENCE starts with the native alphanumeric and
      national sequences.
    2002: 12.2.5.3 GR10
    2014: 12.3.5.3 GR10
    2023: 12.3.6.4 GR10
  program-collating-sequence/comparisons:
    gist: >-
      The program collating sequences decide alphanumeric and national comparisons in relation conditions,
      condition-name conditions and report control breaks, using LC_COLLATE if the alphabet is a locale.
    2002: 12.2.5.3 GR11
    2014: 12.3.5.3 GR11
    2023: 12.3.6.4 GR11
  program-collating-sequence/relation-conditions:
    gist: >-
      Alphanumeric and national comparisons in relation conditions follow the program collating sequence of their class.
    2002: 12.2.5.3 GR11.a
    2014: 12.3.5.3 GR11.a
    2023: 12.3.6.4 GR11.a
  program-collating-sequence/condition-names:
    gist: >-
      Alphanumeric and national comparisons made to test a condition-name follow the program collating sequence of their
      class.
    2002: 12.2.5.3 GR11.b
    2014: 12.3.5.3 GR11.b
    2023: 12.3.6.4 GR11.b
  program-collating-sequence/control-breaks:
    gist: >-
      Alphanumeric and national comparisons that a report's CONTROL clause makes to detect breaks follow the program
      collating sequence of their class.
    2002: 12.2.5.3 GR11.c
    2014: 12.3.5.3 GR11.c
    2023: 12.3.6.4 GR11.c
  program-collating-sequence/takes-effect:
    gist: >-
      The program collating sequences are in effect as soon as the runtime module is in its initial state; an alphabet
      defined with LOCALE uses LC_COLLATE of its named locale, or else of the locale current at each use.
    2002: 12.2.5.3 GR12
    2014: 12.3.5.3 GR12
    2023: 12.3.6.4 GR12
  program-collating-sequence/sort-and-merge:
    gist: >-
      SORT and MERGE order alphanumeric and national keys by the program collating sequences, unless the statement has
      COLLATING SEQUENCE or a SET has changed the sort-merge sequence.
    2002: 12.2.5.3 GR13
    2014: 12.3.5.3 GR13
    2023: 12.3.6.4 GR13
