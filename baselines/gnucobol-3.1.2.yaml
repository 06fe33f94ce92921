# The known failures of GnuCOBOL 3.1.2. Where it compiled a case and gave another result, the reason is model-written
# from the rule. Most others are the harness's own words.
formatVersion: 1
failures:
  - case: abbreviation-does-not-leave-parentheses
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: abbreviation-ends-at-a-simple-condition
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: abbreviation-not-before-an-extended-operator
    implementation: gnucobol
    verdict: fail
    reason: In N > 1 AND NOT >= 3 OR 6 the NOT is carried on to the last object, where 8.8.4.2.4.3 GR2.a makes it a logical operator, so only >= is.
  - case: abbreviation-of-a-boolean-relation
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: accept-date-to-alphabetic
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: accept-index-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: accept-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: accept-strongly-typed-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: accept-time-to-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: active-class-content-of-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-class-in-a-program
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: active-class-parameter-on-an-open-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-class-parameter-on-self-by-content
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-class-parameter-on-self-by-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-factory-result-into-an-instance
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-result-of-an-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-result-of-an-open-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: active-result-of-self-into-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: add-composite-corresponding
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: add-composite-giving
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: add-composite-simple
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: add-corresponding-national-groups
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: add-giving-one-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: add-literals-of-far-apart-scales
    implementation: gnucobol
    verdict: fail
    reason: No significant digit may be lost; GnuCOBOL gives a wrong sum for literals whose composite has 19 digits.
  - case: address-of-bit-by-variable
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'ALIGNED' is a reserved word, but isn't supported"
  - case: address-of-object-data
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: address-of-restricted-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: address-of-strong-part
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: address-of-unaligned-bit
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: aligned-absent-packs-occurrences
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and each bit item takes whole bytes, where 13.16.1.3 GR3 lays adjacent bit items out bit by bit.
  - case: aligned-each-occurrence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ALIGNED' is a reserved word, but isn't supported"
  - case: aligned-group-starts-a-byte
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: aligned-item-starts-a-byte
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ALIGNED' is a reserved word, but isn't supported"
  - case: aligned-needs-a-bit-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: aligned-needs-bits
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'ALIGNED' is a reserved word, but isn't supported"
  - case: alignment-alphanumeric-subgroup
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and each bit item takes whole bytes, where 8.5.1.5.3 P1 lays adjacent bit items out bit by bit.
  - case: alignment-bit-record-has-no-filler
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: alignment-bit-subgroup
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: alignment-boolean
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL stores a boolean literal in PIC 111 as a number (B"0111" shows as 007), where 14.5.8 R6 aligns boolean positions on the left.
  - case: alignment-filler-after-last-item
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and each bit item takes whole bytes, where 8.5.1.5.3 P1 lays adjacent bit items out bit by bit.
  - case: alignment-filler-after-nested-bits
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and each bit item takes whole bytes, where 8.5.1.5.3 P1 lays adjacent bit items out bit by bit.
  - case: alignment-floating-point-edited
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL edits 7 into PIC 99.9E+9 as 07.000, where 14.5.8 R4 asks for a leading digit that is not zero, giving 70.0E-1.
  - case: alignment-lone-bit-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: offset of 'B' out of bounds: 9"
  - case: alignment-national
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that national data is unfinished and does not find N"ABC" in a three-character item that was sent N"ABCD", which 14.5.8 R5 cuts on the right.
  - case: alignment-national-subgroups
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: allocate-not-available
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-STORAGE-NOT-AVAIL, which 14.8.3.3 GR5 sets.
  - case: allocate-restricted-needs-typed-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: allocate-rounds-up
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL returns NULL for ALLOCATE 0.25 CHARACTERS, so that using the storage crashes, where 14.8.3.3 GR1 rounds up to one byte.
  - case: allocate-strong-needs-restricted
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: alphabetic-item-is-a-currency-string
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL-C ("NOK 12") with the currency string NOK gives zero, whether that item is alphabetic or alphanumeric, where 15.55.2 AR2 and 8.5.2.1 P1 ask for 12.
  - case: alphanumeric-property-in-arithmetic
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: and-not-before-a-negative-relation
    implementation: gnucobol
    verdict: crash
    reason: Any simple condition may be negated; GnuCOBOL crashes on AND NOT before a relation with NOT.
  - case: any-length-in-an-outermost-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: any-length-receiver-of-a-fixed-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: any-length-returning-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid RETURNING field"
  - case: archaic-figurative-to-number
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: argument-of-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: argument-of-another-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: argument-with-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: arithmetic-composite-beside-sized-binary
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: arithmetic-composite-counts-literals
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: arithmetic-initial-evaluation-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending operand's subscript again after the first receiver has changed it, where 14.6.6 R4.a takes the operand once, at the start.
  - case: base-implements-its-interfaces
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE' is a reserved word, but isn't supported"
  - case: based-address-life-cycle
    implementation: gnucobol
    verdict: fail
    reason: A based entry keeps its address after a return, in the linkage section, and after CANCEL, in working-storage, where 8.6.4 P3 ends both associations.
  - case: based-ended-automatic-storage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: LOCAL-STORAGE not allowed in nested programs"
  - case: based-freed-storage
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.5.3 GR4 calls for EC-BOUND-PTR.
  - case: based-null-reference
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so the fault is detected but ends the run without the declarative for EC-DATA-PTR-NULL, which 13.16.5.3 GR3 asks for.
  - case: blank-when-zero-after-truncation-with-trailing-sign
    implementation: gnucobol
    verdict: fail
    reason: The value stored is zero, so the item is spaces; GnuCOBOL counts the truncated digit that falls under the trailing sign.
  - case: blank-when-zero-blanks-everything
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ITEM-2' is not numeric, so cannot have BLANK WHEN ZERO"
  - case: blank-when-zero-with-v
    implementation: gnucobol
    verdict: fail
    reason: V is not counted in the size; with BLANK WHEN ZERO GnuCOBOL gives it a character position.
  - case: boolean-alphanumeric-operand
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-begins-with-operator
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-NOT' is a reserved word, but isn't supported"
  - case: boolean-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid expression"
  - case: boolean-condition-negated
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid expression"
  - case: boolean-condition-of-two-positions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid expression"
  - case: boolean-length-of-each-operation
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-NOT' is a reserved word, but isn't supported"
  - case: boolean-mixed-usages
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-XOR' is a reserved word, but isn't supported"
  - case: boolean-negation-after-operand
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-OR' is a reserved word, but isn't supported"
  - case: boolean-numeric-operand
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-operands
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-OR' is a reserved word, but isn't supported"
  - case: boolean-operators
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-parentheses
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-NOT' is a reserved word, but isn't supported"
  - case: boolean-precedence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-NOT' is a reserved word, but isn't supported"
  - case: boolean-shorter-operand
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-two-all-literals
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-two-binary-operators
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-AND' is a reserved word, but isn't supported"
  - case: boolean-two-negations
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-NOT' is a reserved word, but isn't supported"
  - case: boolean-unclosed-parenthesis
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'B-OR' is a reserved word, but isn't supported"
  - case: call-active-program-is-refused
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-PROGRAM-RECURSIVE-CALL, which 14.8.4.3 GR3.e sets.
  - case: call-bit-argument-off-a-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-bit-argument-with-variable-subscript
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-bit-returning-item-off-a-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-bit-returning-item-with-variable-subscript
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-boolean-expression-by-content
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: call-by-content-to-a-value-parameter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-prototype-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: call-by-reference-is-a-receiving-use
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-reference-refuses-a-function
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-reference-to-a-value-parameter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-value-alphanumeric-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-value-needs-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-by-value-to-a-reference-parameter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-convention-cobol
    implementation: gnucobol
    verdict: fail
    reason: CALL "callee" does not find the program CALLEE, where 7.2.8.2 GR2.a, which is also the default, treats the name as a COBOL word, whose letter case does not count.
  - case: call-convention-cobol-is-the-default
    implementation: gnucobol
    verdict: fail
    reason: CALL "callee" does not find the program CALLEE, where 7.2.8.2 GR2.a, which is also the default, treats the name as a COBOL word, whose letter case does not count.
  - case: call-identifies-operands-first
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid RETURNING field"
  - case: call-length-mismatch-is-raised
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-PROGRAM-ARG-MISMATCH, which 14.8.4.3 GR3.d sets.
  - case: call-literal-argument-needs-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-missing-program-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-PROGRAM-NOT-FOUND, which 14.8.4.3 GR3.b sets.
  - case: call-name-as-prototype
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: call-nested-in-a-function
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-nested-manner-does-not-carry-on
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and carries BY CONTENT on to the next argument, where 14.8.4.3 GR9.a passes a data item with no keyword by reference.
  - case: call-nested-refuses-a-deeper-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-nested-refuses-an-outermost-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-nested-uses-the-description
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
  - case: call-not-made-after-a-bad-subscript
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-BOUND-SUBSCRIPT, as 14.8.4.3 GR3.g asks.
  - case: call-null-pointer
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL dies of SIGSEGV on CALL of a null program-pointer, where 14.8.4.3 GR3.b sets EC-PROGRAM-PTR-NULL, whose declarative must run.
  - case: call-numeric-identifier-names-no-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-numeric-literal-names-no-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-omitted-needs-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-omitted-needs-optional
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-omitted-parameter-is-referenced
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-PROGRAM-ARG-OMITTED, which 14.8.4.3 GR12 sets.
  - case: call-overflow-with-nested
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-pointer-by-reference-needs-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-propagated-condition-skips-the-phrase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: call-prototype-needs-a-specifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: call-returning-is-a-receiving-use
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: call-returning-refuses-a-function
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: call-strong-group-by-reference-needs-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: call-value-is-assumed
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and leaves a wrong value in a BY VALUE parameter of usage display, which 14.1.3 GR10 fills from the argument as COMPUTE does.
  - case: call-with-object-data-by-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: called-program-raises-by-interface
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: cancel-active-program
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-PROGRAM-CANCEL-ACTIVE, which 14.8.5.3 GR5 sets.
  - case: cancel-by-prototype
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: cancel-numeric-identifier
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: cancel-numeric-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: cancel-prototype-needs-a-specifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: category-boolean-function
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-NOT' is a reserved word, but isn't supported"
  - case: category-by-picture
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'BOOLEAN' is a reserved word, but isn't supported"
  - case: category-national-edited
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: category-national-function
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: category-national-number-edited-class
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-alphabetic-of-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'BOOLEAN' is a reserved word, but isn't supported"
  - case: class-boolean-of-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'BOOLEAN' is a reserved word, but isn't supported"
  - case: class-boolean-of-bits
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'BOOLEAN' is a reserved word, but isn't supported"
  - case: class-by-alphabet
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier"
  - case: class-clause-after-format-failure
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-alphabet-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-class-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-needs-a-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected CLASS"
  - case: class-clause-on-boolean-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected CLASS"
  - case: class-clause-on-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-on-numeric-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected CLASS"
  - case: class-clause-on-variable-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-only-for-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clause-standard-classes
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: class-clauses-out-of-order
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-configuration-reaches-its-methods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-inherited-twice-has-one-copy
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-inherits-its-own-expansion
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-inherits-itself
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-is-known-by-its-literal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: class-is-unknown
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-literal-is-figurative
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-literal-is-numeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-literal-is-unknown
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-name-is-not-in-the-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-name-of-an-edited-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-numeric-of-bits
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-of-a-locale-alphabet
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALPHABET, expecting Identifier"
  - case: class-of-an-empty-item
    implementation: gnucobol
    verdict: fail
    reason: A zero-length item is both ALPHABETIC and NUMERIC, where 8.8.4.1.3.3 GR1 makes every class condition false for it.
  - case: class-parameter-has-no-specifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-test-of-a-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-test-of-an-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: class-with-a-cursor-clause
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: class-with-a-data-division
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: classes-inherit-each-other
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: classification-alphanumeric-alone
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-case-mapping
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-named
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-national-alone
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-national-named
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-national-system-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-national-user-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-none
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-system-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: classification-user-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: close-active-report
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-REPORT-NOT-TERMINATED, which 14.8.6.3 GR5 sets.
  - case: close-no-rewind-of-indexed-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: close-releases-file-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL opens a file with status 00 while another connector of the run unit has it open SHARING WITH NO OTHER, where 9.1.12.8 R1.a gives 61.
  - case: close-releases-locks
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: close-unit-of-relative-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: code-set-by-usage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: code-set-converts-whole-record
    implementation: gnucobol
    verdict: fail
    reason: CODE-SET with an alphabet of literals is not implemented and converts nothing, where 13.16.13.3 GR6 converts each character.
  - case: code-set-display-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FOR, expecting Identifier"
  - case: code-set-embedded-sign
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: code-set-embedded-sign-with-select-when
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: code-set-national-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: code-set-second-is-alphanumeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FOR, expecting Identifier"
  - case: code-set-utf-8
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FOR, expecting Identifier"
  - case: code-set-with-format
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: compile-time-boolean-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid IF directive"
  - case: compile-time-boolean-operands
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-boolean-operators
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-boolean-precedence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-complex-conditions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OR, expecting end of line"
  - case: compile-time-condition-is-not-abbreviated
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OR, expecting end of line"
  - case: compile-time-defined-name-is-not-reserved
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: compile-time-has-31-digits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-keeps-intermediate-fractions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-no-division-by-zero
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-no-exponentiation
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-numbers-compare-by-value
    implementation: gnucobol
    verdict: fail
    reason: ">>IF 01.50 = 1.5 is false, where 7.2.7.1 SR1.a compares numeric literals by value, as any relation condition does."
  - case: compile-time-operands-are-numeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-precedence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-result-is-truncated
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
  - case: compile-time-stays-in-range
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Variable, expecting end of line"
  - case: compile-time-strings-have-no-order
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: compute-boolean-as-move
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'JUST-RIGHT' cannot have JUSTIFIED RIGHT"
  - case: compute-boolean-numeric-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: compute-boolean-rounded
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: compute-boolean-size-error
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: compute-equal-word
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: concatenation-boolean-of-161-positions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
  - case: concatenation-figurative-takes-the-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, national or boolean literals may be concatenated"
  - case: concatenation-joins-values
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only literals with the same category can be concatenated"
  - case: concatenation-keeps-the-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, national or boolean literals may be concatenated"
  - case: concatenation-of-two-figuratives
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, national or boolean literals may be concatenated"
  - case: concatenation-stands-for-a-literal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected &"
  - case: conditional-statement-in-an-imperative-place
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: conformance-active-class-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-active-class-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-allows-narrower-results
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-any-length-argument
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-bit-group-meets-bit-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: conformance-blank-when-zero-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-by-value
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-class-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-class-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-comma-under-another-decimal-point
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-content-follows-move
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-content-index-needs-an-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-content-length-at-run-time
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL makes a call whose arguments do not match the parameters, where 14.8.4.3 GR3.d, with checking on, sets EC-PROGRAM-ARG-MISMATCH and takes ON EXCEPTION.
  - case: conformance-content-number-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-count-at-run-time
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL makes a call whose arguments do not match the parameters, where 14.8.4.3 GR3.d, with checking on, sets EC-PROGRAM-ARG-MISMATCH and takes ON EXCEPTION.
  - case: conformance-currency-strings
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-entry-convention
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-factory-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-group-by-content-is-moved
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and leaves stray bytes after a short BY CONTENT group, which 14.7.1.1 R2 passes as MOVE does, with space fill.
  - case: conformance-group-length
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-group-meets-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-group-parameter-is-longer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-interface-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-interface-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-justified-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-locale-sizes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-national-group-meets-national-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: conformance-of-currency-strings
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-of-decimal-points
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-only-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-only-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-optional
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-any-length
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-blank-when-zero
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-count
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-justified
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-picture
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-parameter-usage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-period-under-another-decimal-point
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-picture-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-pointer-categories-by-reference
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-pointer-categories-by-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-raised-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-raised-factory
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-raised-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-raised-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-restricted-pointer-by-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: conformance-result-currency-string
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-result-sign
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-returning-at-run-time
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL warns that a program's RETURNING is not implemented, makes the call and dies of SIGSEGV, where 14.8.4.3 GR3.d refuses a call whose returning items do not conform.
  - case: conformance-returning-bit-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: conformance-returning-blank-when-zero-differs
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: conformance-returning-comma-under-another-decimal-point
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-returning-currency-strings
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-returning-group-lengths
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: conformance-returning-group-meets-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-is-missing
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-justified-differs
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: conformance-returning-locale-sizes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-national-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: conformance-returning-period-under-another-decimal-point
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: conformance-returning-picture-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-presence
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-returning-sign-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-strong-types-differ
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid RETURNING field"
  - case: conformance-returning-usage-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-returning-variable-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid RETURNING field"
  - case: conformance-sign-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-strong-argument-to-plain-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-strong-type
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-strong-types-differ
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-too-few-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-universal-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-universal-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: conformance-usage-differs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: conformance-variable-group-lengths
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and leaves stray bytes after a short BY CONTENT group, which 14.7.1.1 P2 passes as MOVE does, with space fill.
  - case: constant-byte-length-counts-bytes
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: variable length item not allowed here"
  - case: constant-defined-twice-alike
    implementation: gnucobol
    verdict: crash
    reason: The compiler reports an error and crashes with SIGSEGV on a second, identical constant entry, which 13.9.2 SR9 allows.
  - case: constant-defined-twice-otherwise
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: constant-expression-is-truncated
    implementation: gnucobol
    verdict: fail
    reason: CONSTANT AS 7 / 2 * 3 + (1 - 0.25) gives 9, where 13.9.3 GR4 truncates only the final result and gives 11.
  - case: constant-expression-takes-no-power
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: constant-from-variable
    implementation: gnucobol
    verdict: fail
    reason: CONSTANT FROM takes the last value that the compilation variable is given in the source, where 7.1 R2.b asks for its value at the entry.
  - case: constant-in-earlier-divisions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting Literal"
  - case: constant-in-record-clause
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting Literal"
  - case: constant-is-not-figurative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: constant-length-counts-positions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: constant-length-of-a-report-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'TITLE-TEXT' is not defined"
  - case: constant-length-of-a-report-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'AMOUNT IN D' is not defined"
  - case: constant-length-of-later-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'TWICE' is not defined"
  - case: constant-length-of-renaming
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'R' is not defined"
  - case: constant-length-of-sibling
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'A' is not defined"
  - case: copy-continuation-in-pseudo-text
    implementation: gnucobol
    verdict: fail
    reason: A literal continued inside pseudo-text does not match the whole literal, though 7.1.2.2 SR8 allows the continuation.
  - case: copy-debugging-line-in-pseudo-text
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected >"
  - case: copy-identifier-operand-is-archaic
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: copy-identifier-subscript-is-simple
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: copy-inside-an-entry
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid PICTURE character '#'"
  - case: copy-inside-copy
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: copy-match-ends-with-the-library-text
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid symbol '#' - skipping word"
  - case: copy-match-heeds-the-case-of-literals
    implementation: gnucobol
    verdict: fail
    reason: COPY REPLACING matches "a" with "A", where 7.1.2.3 GR10.c makes letter case count in an alphanumeric literal.
  - case: copy-match-ignores-the-quotation-symbol
    implementation: gnucobol
    verdict: fail
    reason: COPY REPLACING does not match literals of one value written with different quotation symbols, as 7.1.2.3 GR10.c asks.
  - case: copy-match-moves-on-by-one-word
    implementation: gnucobol
    verdict: fail
    reason: COPY REPLACING misses "A" "A" "B" in "A" "A" "A" "B", where 7.1.2.3 GR10.e starts again at the next text-word after a failed match.
  - case: copy-match-sees-debugging-lines
    implementation: gnucobol
    verdict: fail
    reason: COPY REPLACING finds no match that spans a >>D line, where 7.1.2.3 GR10.c has its text-words take part.
  - case: copy-needs-a-space-before
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: copy-nested-has-no-replacing
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: copy-operand-is-not-the-word-copy
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: copy-partial-word-is-no-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: copy-replacement-follows-the-first-word
    implementation: gnucobol
    verdict: fail
    reason: Text that starts on a >>D line is not matched, where 7.1.2.3 GR13 replaces it and puts the new text on a debugging line.
  - case: copy-with-replacing-holds-no-copy
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: corresponding-identified-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending group's subscript again for each corresponding pair, where 14.6.5 P1 evaluates it once, at the start.
  - case: corresponding-incompatible-last
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-DATA-INCOMPATIBLE, which 14.6.5 P4 sets.
  - case: corresponding-index
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL moves an index data item in MOVE CORRESPONDING, where 14.6.5 R4 leaves it out.
  - case: corresponding-move-invalid-pair
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid MOVE statement"
  - case: corresponding-name-not-unique
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL adds both of two items with the same name in ADD CORRESPONDING, where 14.6.5 R6 leaves out a name that is not unique.
  - case: corresponding-size-exception-last
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SIZE-TRUNCATION, which 14.6.5 P3 sets.
  - case: d-13-only-refuses-a-subclass-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: d-13-only-takes-its-own-class-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: declarative-that-stops-does-not-complete
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on after a checked size error, so the declarative that should end the run normally under 14.5.12.1.1 R1 never runs.
  - case: declarative-whose-callee-stops-does-not-complete
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on after a checked size error, so the declarative that should end the run normally under 14.5.12.1.1 R2 never runs.
  - case: default-as-by-initialize
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: default-for-blank-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-for-blank-national-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: default-for-invalid-or-blank-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-from-identifier
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-item-cannot-be-moved
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DEFAULT"
  - case: default-literal-cannot-be-moved
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DEFAULT"
  - case: default-needs-an-operand
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DEFAULT"
  - case: default-none-keeps-destination
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-none-on-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-none-still-gives-a-value
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-not-for-content-failure
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: default-not-for-group-with-invalid-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-on-index-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DEFAULT"
  - case: default-on-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DEFAULT"
  - case: default-only-for-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: default-serves-later-references
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: define-expression
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Variable, expecting OFF or PARAMETER or Literal"
  - case: define-name-is-no-exception-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: define-name-is-not-reserved
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: define-same-value-again
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: duplicate DEFINE directive 'LEVEL'"
  - case: definitions-name-themselves
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: delete-by-relative-key
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 00 for DELETE of a relative record that is already deleted, where 14.8.9.3 GR4 asks for the invalid key condition, with 23.
  - case: delete-invalid-key-under-sequential-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: delete-keeps-other-locks
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: delete-keeps-position
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL continues READ NEXT of a relative file after the record of a random DELETE, where 14.8.9.3 GR9 leaves the file position indicator alone.
  - case: delete-locked-record
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL deletes with status 00 a record that another connector of the run unit has locked, where 14.8.9.3 GR6 gives 51.
  - case: delete-releases-single-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: delete-sequential-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: destination-by-counter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: destination-cannot-receive-the-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DESTINATION"
  - case: destination-holds-a-status-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: destination-is-a-status-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: destination-needs-an-identifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DESTINATION"
  - case: destination-of-global-item-has-local-subscript
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DESTINATION"
  - case: destination-of-global-item-is-local
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DESTINATION"
  - case: destination-of-group-gets-actual-content
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: destination-only-within-the-operand
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: destination-several-in-order
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: destination-subscript-stays
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: directive-in-the-program-text-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: directive-inside-a-continued-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: directive-on-a-debugging-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: display-index-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: display-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: divide-composite
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: divide-divisor-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending operand's subscript again after the first receiver has changed it, where 14.8.11.3 GR4.a takes the operand once, at the start.
  - case: divide-quotient-size-error
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL stores the remainder after a size error in the quotient, where 14.8.11.3 GR6.c stores it only if there is none.
  - case: divide-remainder-rounded
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: dr-14-no-conversion
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: dr-14-rewrite-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: dr-14-rewrite-record-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: dr-14-write-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: dr-14-write-record-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: dr-18-address-is-restricted
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: dr-18-address-suits-restricted-pointer
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected TO"
  - case: dr-18-inner-group-needs-own-type
    implementation: gnucobol
    verdict: fail
    reason: A group within a strong type has an address only if it has a strong type of its own; GnuCOBOL accepts ADDRESS OF it without a warning.
  - case: dr-36-giving-selection-decides-filling
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FOR, expecting Identifier"
  - case: dr-36-sort-file-needs-a-record
    implementation: gnucobol
    verdict: fail
    reason: Under DR-36 a type declaration is not the record that an SD needs; GnuCOBOL takes it for one, as the published text did.
  - case: dr-36-type-is-no-record-of-its-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: size of record 'T' (9) larger than maximum of file 'F' (2)"
  - case: dr-36-types-in-every-section
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: illegal combination of TYPE TO with other clauses"
  - case: dr-39-factory-type-describes-a-parameter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: dr-39-factory-type-is-hidden-from-the-instance
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: dr-39-instance-type-serves-its-methods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: dr-48-exit-raising-a-factory
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: dr-48-instance-self-into-an-active-factory
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: dr-48-own-header-allows-a-factory
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: dr-48-own-header-allows-an-interface
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: editing-fixed-currency
    implementation: gnucobol
    verdict: fail
    reason: -5 moved to PIC +$**9 shows a plus sign, where 13.16.38.4 R5 asks for a minus.
  - case: editing-fixed-currency-string
    implementation: gnucobol
    verdict: fail
    reason: A currency string apart from its picture symbol is not implemented, so the symbol is inserted in one position, where 13.16.38.3 GR13 asks for the whole string.
  - case: editing-floating-after-truncation
    implementation: gnucobol
    verdict: fail
    reason: 1005 moved to PIC $$$9 gives $005, where 13.16.38.4 R6 edits the value that truncation leaves and gives $5.
  - case: editing-floating-currency-string
    implementation: gnucobol
    verdict: fail
    reason: A currency string apart from its picture symbol is not implemented, so the symbol is inserted in one position, where 13.16.38.3 GR13 asks for the whole string.
  - case: editing-floating-over-insertions
    implementation: gnucobol
    verdict: fail
    reason: 12 moved to PIC ++B+/+9 keeps the slant, between the sign and the digits, where 13.16.38.4 R6 makes it part of the floating string.
  - case: editing-floating-point-zero
    implementation: gnucobol
    verdict: fail
    reason: A floating-point edited picture is accepted but edited with no E and no exponent, where 13.16.38.4 R8 asks for a significand, E and a signed exponent.
  - case: editing-locale-blank-when-zero
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.4 R10 asks for.
  - case: editing-locale-named-or-current
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: editing-locale-right-justified
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.4 R14.a asks for.
  - case: editing-locale-separators
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.4 R12 asks for.
  - case: editing-locale-size-exception
    implementation: gnucobol
    verdict: fail
    reason: Neither the LOCALE phrase of PICTURE nor USE AFTER EXCEPTION CONDITION is implemented, so nothing is cut off and no declarative runs, where 13.16.38.4 R14.b cuts on the left and calls for EC-LOCALE-SIZE.
  - case: editing-locale-z-everywhere
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.4 R15.b asks for.
  - case: editing-of-significand
    implementation: gnucobol
    verdict: fail
    reason: A floating-point edited picture is accepted but edited with no E and no exponent, where 13.16.38.3 GR12.b asks for a significand, E and a signed exponent.
  - case: editing-suppression-over-insertions
    implementation: gnucobol
    verdict: fail
    reason: 12 moved to PIC *B*/*0*9 keeps the slant and the inserted zero, where 13.16.38.4 R7 replaces them with asterisks.
  - case: editing-two-currencies
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: duplicate CURRENCY clause"
  - case: end-class-names-another
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: end-interface-names-another
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: end-marker-missing-in-a-container
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: end-marker-names-another-function-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IS, expecting ."
  - case: end-marker-names-another-program-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: end-method-names-a-property
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: end-method-names-another
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: entry-any-length-takes-no-justified
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-any-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-justified-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-mixed-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-renaming
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-condition-name-on-strong-type
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-global-needs-level-1
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-implied-alphanumeric-picture
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: PICTURE clause required for 'A'"
  - case: entry-implied-boolean-picture
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: a non-numeric literal is expected for 'A'"
  - case: entry-implied-national-picture
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: PICTURE clause required for 'A'"
  - case: entry-index-takes-no-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-level-77-needs-a-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-locale-excludes-sign
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-pointer-takes-no-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-same-as-takes-no-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-typedef-comes-first
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-typedef-excludes-redefines
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: entry-typedef-needs-level-1
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-boolean-expressions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: evaluate-boolean-object-as-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid expression"
  - case: evaluate-boolean-range
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-boolean-subject-by-its-object
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid expression"
  - case: evaluate-condition-against-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: GREATER THAN operator may be misplaced"
  - case: evaluate-directive-arithmetic
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.2 SR14)."
  - case: evaluate-directive-boolean
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR3)."
  - case: evaluate-directive-first-match
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR4.a)."
  - case: evaluate-directive-in-one-text
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-lone-literal
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR2)."
  - case: evaluate-directive-nests
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.2 SR8)."
  - case: evaluate-directive-no-match
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR6)."
  - case: evaluate-directive-one-category
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-other
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR5)."
  - case: evaluate-directive-other-comes-last
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-other-text-on-a-new-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-range
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR4.b)."
  - case: evaluate-directive-range-is-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-strings
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR7)."
  - case: evaluate-directive-text-on-a-new-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-directive-true
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR8)."
  - case: evaluate-directive-true-no-match
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR10)."
  - case: evaluate-directive-true-other
    implementation: gnucobol
    verdict: fail
    reason: ">>EVALUATE and >>WHEN are ignored as invalid directives and the text of every branch is compiled, where 7.2.10.3 keeps at most one (7.2.10.3 GR9)."
  - case: evaluate-incomparable-object
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-literal-for-a-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-national-alphabet-for-alphanumeric-range
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IN"
  - case: evaluate-range-in-alphabet
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN"
  - case: evaluate-range-of-two-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: evaluate-subject-is-evaluated-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL calls the function that is the subject once for each WHEN, where 14.8.12.3 GR3 evaluates a subject once, at the start.
  - case: exception-name-flow-global-exit-is-not-propagated
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE is not implemented and goes on, where 14.5.12.1.2 R4 ends the run for the raised fatal condition.
  - case: exception-name-flow-global-goback-is-not-propagated
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE is not implemented and goes on, where 14.5.12.1.2 R4 ends the run for the raised fatal condition.
  - case: exception-names-form-a-hierarchy
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE and USE AFTER EXCEPTION CONDITION are not implemented and runs no declarative, where 14.5.12.1 P3 needs the one for the raised condition to run.
  - case: exception-names-of-fatal-statuses
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting ."
  - case: exception-names-that-are-fatal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: exception-names-that-are-not-fatal
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE and USE AFTER EXCEPTION CONDITION are not implemented and runs no declarative, where 14.5.12.1.5 P1 needs the one for the raised condition to run.
  - case: exception-object-is-cleared
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exception-object-is-shared
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: exception-object-is-universal
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: exception-object-receives
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: exception-of-a-user-is-not-fatal
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE and USE AFTER EXCEPTION CONDITION are not implemented and runs no declarative, where 14.5.12.1 P4 needs the one for the raised condition to run.
  - case: exception-runs-its-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and does not run the declarative for a checked STRING overflow, as 14.5.12.1.3 R2 asks.
  - case: exception-status-lasts
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE is not implemented and EXCEPTION-STATUS does not name the condition, which 14.5.12.1 P2 keeps as the last exception status.
  - case: exit-method-and-goback-return
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: exit-program-in-the-main-program
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-program-in-the-range-of-a-global-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after EXIT PROGRAM in the range of a global declarative although checking is on, where 14.8.13.3 GR2 sets EC-FLOW-GLOBAL-EXIT, which must end the run (14.5.12.1.2 R4).
  - case: exit-program-returns-the-result
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL warns that a program's RETURNING is not implemented and dies of SIGSEGV, where 14.8.13.3 GR6 returns the item's value.
  - case: exit-raising-a-level-2-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-a-name-the-header-lacks
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-a-named-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-a-superclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exit-raising-a-universal-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exit-raising-active-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exit-raising-an-unlisted-active-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exit-raising-an-unlisted-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: exit-raising-last
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-last-outside-a-declarative
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-last-that-the-header-lacks
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: exit-raising-last-with-none-raised
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-raising-what-the-caller-does-not-check
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: exit-section-without-a-section
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: exit-shares-its-paragraph
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: expands-in-a-parameterized-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-can-be-inherited
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-invokes-its-parameter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-of-an-undeclared-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-refuses-another-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-substitutes-its-parameter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-with-an-undeclared-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansion-with-too-many-parameters
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expansions-have-their-own-factories
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: expression-negative-base-exception
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 8.8.1.1 R6.c calls for EC-SIZE-EXPONENTIATION.
  - case: expression-powers-left-to-right
    implementation: gnucobol
    verdict: fail
    reason: 2 ** 3 ** 2 gives 512, where 8.8.1.1 R3 goes from left to right and gives 64.
  - case: expression-zero-base
    implementation: gnucobol
    verdict: fail
    reason: Zero to the power -1 gives 0 and no size error, where 8.8.1.1 R6.a raises the size error condition.
  - case: external-name-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: external-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: external-strong-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: factory-and-instance-methods-stay-apart
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: factory-header-with-raising
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: factory-interface-is-not-in-the-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: factory-lacks-a-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: factory-reference-resolves-to-factory-methods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: factory-with-a-source-computer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: factory-with-linkage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: factoryobject-gives-the-factory-of-the-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: fatal-exception-ends-after-its-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on after a checked zero divide, where 14.5.12.1.2 R2 runs the declarative and ends the run.
  - case: fatal-exception-ends-the-run
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after an ADD whose result does not fit although checking is on, where 14.6.4 R3 sets EC-SIZE-TRUNCATION, which must end the run (14.5.12.1.2 R4).
  - case: fatal-exception-is-propagated
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: fd-block-range-falls
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: fd-format-fixed-length
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: fd-no-record-no-size
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: RECORD description missing or invalid"
  - case: fd-no-record-read-without-into
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: RECORD description missing or invalid"
  - case: fd-report-file-in-read
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: fd-report-file-with-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: fd-sort-file-with-block
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: figurative-all-takes-a-concatenation
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected &, expecting TO"
  - case: figurative-all-zero-is-no-numeric-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: figurative-all-zero-is-not-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: figurative-in-a-concatenation
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only literals with the same category can be concatenated"
  - case: figurative-long-all-is-not-for-numbers
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: file-at-end-and-invalid-key-conditions
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented and status 10 ends the run, where 9.1.12 P3 sets EC-I-O-AT-END, whose declarative runs.
  - case: file-invalid-key-unhandled
    implementation: gnucobol
    verdict: fail
    reason: Status 23 with no INVALID KEY phrase and no USE procedure ends the run, where 9.1.13 R4 goes on to the end of the statement.
  - case: final-class-is-inherited
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: final-method-inherited-twice
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: final-method-meets-a-namesake
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: final-property-is-overridden
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: fixed-debugging-line-is-obsolete
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: fixed-debugging-line-too-early
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: fixed-national-literal-needs-floating-continuation
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: fixed-separator-split-across-lines
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: flag-85-all
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-corresponding
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-de-editing
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-divide
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-function-argument
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-inside-a-clause
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: flag-85-inside-a-statement
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: flag-85-move
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-numval
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-off
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-set
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-standard-1
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-standard-2
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-85-zero-length
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-native-arithmetic-function-argument
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-native-arithmetic-inside-a-statement
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: flag-native-arithmetic-needs-standard-arithmetic
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-native-arithmetic-off
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: flag-native-arithmetic-on
    implementation: gnucobol
    verdict: fail
    reason: did not flag the element
  - case: floating-comment-after-continuation-indicator
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-comment-needs-a-space-before
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-continuation-needs-the-same-symbol
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-continuation-on-a-fixed-continuation-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-continuation-then-fixed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-debugging-indicator-with-a-fixed-one
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: floating-indicator-split-across-lines
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: format-bit
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-character
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-external-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-index-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-numeric
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-records-without-select-when
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-redefines
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-renames-in-sender
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-selected-record
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-unselected-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-without-record
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: format-word-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: free-continued-line-without-content
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected -"
  - case: free-debugging-line-is-obsolete
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: free-debugging-line-too-early
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: free-hexadecimal-literal-continued
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only level 88 items may have multiple values"
  - case: free-inside-an-allocation
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-STORAGE-NOT-ALLOC, which 14.8.14.3 GR1.c sets.
  - case: free-line-of-256-positions
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: free-needs-a-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: free-resumes-with-next-pointer
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: free-twice
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-STORAGE-NOT-ALLOC, which 14.8.14.3 GR1.c sets.
  - case: function-abs-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-acos-above-one
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.7.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-acos-below-minus-one
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.7.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-activates-itself-in-a-report
    implementation: gnucobol
    verdict: crash
    reason: The compiler crashes with SIGSEGV on a function in a SOURCE clause, even an intrinsic one, where 8.4.2.2.2 SR3 lets a function's definition name the function itself.
  - case: function-all-subscript
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: function-all-subscript-depending-on
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: function-all-subscript-one-dimension
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: function-all-subscript-order
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: function-all-subscript-reference-modified
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: function-annuity-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-annuity-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-annuity-negative-periods
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.8.2 AR3 calls for EC-ARGUMENT-FUNCTION.
  - case: function-annuity-negative-rate
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.8.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-asin-above-one
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.9.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-asin-below-minus-one
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.9.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-bit-group-argument
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: function-boolean-argument
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: function-boolean-of-integer-fills
    implementation: gnucobol
    verdict: fail
    reason: BOOLEAN-OF-INTEGER compiles but ends the run as not implemented, where 15.11.3 RV1 defines its value.
  - case: function-boolean-of-integer-length-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-boolean-of-integer-length-zero
    implementation: gnucobol
    verdict: fail
    reason: BOOLEAN-OF-INTEGER compiles but ends the run as not implemented, where 15.11.2 AR2 asks for EC-ARGUMENT-FUNCTION, and only on the wrong argument.
  - case: function-boolean-of-integer-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-boolean-of-integer-negative
    implementation: gnucobol
    verdict: fail
    reason: BOOLEAN-OF-INTEGER compiles but ends the run as not implemented, where 15.11.2 AR1 asks for EC-ARGUMENT-FUNCTION, and only on the wrong argument.
  - case: function-boolean-of-integer-truncates
    implementation: gnucobol
    verdict: fail
    reason: BOOLEAN-OF-INTEGER compiles but ends the run as not implemented, where 15.11.3 RV1 defines its value.
  - case: function-boolean-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-XOR' is a reserved word, but isn't supported"
  - case: function-byte-length-based-without-storage
    implementation: gnucobol
    verdict: crash
    reason: BYTE-LENGTH of a variable-length based entry without storage crashes with SIGSEGV, where 15.12.3 RV2.a gives its largest size.
  - case: function-byte-length-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'N' is not defined"
  - case: function-char-beyond-the-sequence
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.13.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-char-national-beyond-the-sequence
    implementation: gnucobol
    verdict: fail
    reason: CHAR-NATIONAL compiles but ends the run as not implemented, where 15.14.2 AR2 asks for EC-ARGUMENT-FUNCTION, and only on the wrong argument.
  - case: function-char-national-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-char-national-program-sequence
    implementation: gnucobol
    verdict: fail
    reason: CHAR-NATIONAL compiles but ends the run as not implemented, where 15.14.3 RV1 defines its value.
  - case: function-char-national-shared-position
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-char-national-zero
    implementation: gnucobol
    verdict: fail
    reason: CHAR-NATIONAL compiles but ends the run as not implemented, where 15.14.2 AR2 asks for EC-ARGUMENT-FUNCTION, and only on the wrong argument.
  - case: function-char-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-char-program-sequence
    implementation: gnucobol
    verdict: fail
    reason: CHAR counts in the native order, where 15.13.3 RV1 counts in the program collating sequence.
  - case: function-char-shared-position
    implementation: gnucobol
    verdict: fail
    reason: CHAR counts in the native order, where 15.13.3 RV1 counts in the program collating sequence.
  - case: function-char-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.13.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-of-integer-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-date-of-integer-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.17.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-of-integer-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.17.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-date-to-yyyymmdd-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-present-year-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-present-year-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-too-large
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-window-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-date-to-yyyymmdd-window-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-window-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.18.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-date-to-yyyymmdd-year-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-day-of-integer-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-day-of-integer-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.19.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-of-integer-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.19.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-day-to-yyyyddd-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-present-year-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-present-year-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-too-large
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-window-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-day-to-yyyyddd-window-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-window-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.20.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-day-to-yyyyddd-year-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-display-of-argument-count
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-display-of-converts
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-display-of-national-substitute
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-display-of-needs-national
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-display-of-substitution
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-equals-equivalent-expression
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, and EXP (3) compares unequal to its equivalent expression, FUNCTION E ** 3, where 15.3.1 R1 makes them equal.
  - case: function-exception-file-n-no-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-file-n-status-and-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-no-exception
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-no-procedure
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-not-asked-for
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-paragraph
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-paragraph-of-section
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-n-section
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-exception-location-paragraph
    implementation: gnucobol
    verdict: fail
    reason: Under TURN WITH LOCATION, EXCEPTION-LOCATION names the program and the line but no paragraph or section, as 15.25.2 RV2.b asks.
  - case: function-exception-location-paragraph-of-section
    implementation: gnucobol
    verdict: fail
    reason: Under TURN WITH LOCATION, EXCEPTION-LOCATION names the program and the line but no paragraph or section, as 15.25.2 RV2.b asks.
  - case: function-exception-location-section
    implementation: gnucobol
    verdict: fail
    reason: Under TURN WITH LOCATION, EXCEPTION-LOCATION names the program and the line but no paragraph or section, as 15.25.2 RV2.b asks.
  - case: function-exception-statement-go-to
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented and GO TO DEPENDING goes on past a subscript out of range, so EXCEPTION-STATEMENT is never asked for the name that 15.27.2 RV3 gives.
  - case: function-exception-status-capitals
    implementation: gnucobol
    verdict: fail
    reason: RAISE and EC-USER are not implemented, so EXCEPTION-STATUS gives spaces, where 15.28.2 RV1 gives the name raised, in capitals.
  - case: function-factorial-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-factorial-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.31.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-highest-algebraic-numeric
    implementation: gnucobol
    verdict: fail
    reason: HIGHEST-ALGEBRAIC of PIC S9PP is not 900 (a receiver of four digits shows 9900), the greatest value that 15.33.3 RV1 asks for.
  - case: function-highest-algebraic-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-id-as-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-id-prototype-externalizes
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IS, expecting ."
  - case: function-identifier-exception-in-argument
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so the fault is detected but ends the run without the declarative for EC-BOUND-REF-MOD, which 8.4.2.2.3 GR5.a asks for.
  - case: function-identifier-numeric-is-no-integer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected intrinsic function name, expecting Identifier"
  - case: function-identifier-numeric-is-no-integer-argument
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-identifier-parenthesis-after-data-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'WHOLE' cannot be subscripted"
  - case: function-identifier-parenthesis-after-no-arguments
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'PI' has wrong number of arguments"
  - case: function-incorrect-value
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.2 P1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-boolean-any-usage
    implementation: gnucobol
    verdict: fail
    reason: INTEGER-OF-BOOLEAN compiles but ends the run as not implemented, where 15.35.3 RV1.a defines its value.
  - case: function-integer-of-boolean-needs-a-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-integer-of-boolean-unsigned
    implementation: gnucobol
    verdict: fail
    reason: INTEGER-OF-BOOLEAN compiles but ends the run as not implemented, where 15.35.3 RV1.b defines its value.
  - case: function-integer-of-date-day-0
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.c calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-date-day-not-in-month
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.c calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-date-month-0
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.b calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-date-month-13
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.b calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-date-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-integer-of-date-year-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.a calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-date-year-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.36.2 AR1.a calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-day-day-0
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.37.2 AR1.b calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-day-day-not-in-year
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.37.2 AR1.b calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-day-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-integer-of-day-year-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.37.2 AR1.a calls for EC-ARGUMENT-FUNCTION.
  - case: function-integer-of-day-year-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.37.2 AR1.a calls for EC-ARGUMENT-FUNCTION.
  - case: function-length-based
    implementation: gnucobol
    verdict: crash
    reason: LENGTH of a variable-length based entry without storage crashes with SIGSEGV, where 15.39.3 RV4.a gives its largest size.
  - case: function-length-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: a non-numeric literal is expected here"
  - case: function-length-elementary-types
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and LENGTH of a type of 11 bits is 2, where 15.39.3 RV1 counts boolean positions.
  - case: function-length-groups-with-usage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: function-length-variable-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'N' is not defined"
  - case: function-locale-compare-missing-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'NOWHERE' is not a field"
  - case: function-locale-compare-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-compare-order-of-the-locale
    implementation: gnucobol
    verdict: crash
    reason: An alphabet of a locale is not implemented, and as the program collating sequence it crashes the compiler with SIGSEGV, so the order of 15.40.3 RV4 cannot be compared with it.
  - case: function-locale-compare-second-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-compare-undefined-locale
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-date-current-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-locale-date-invalid
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.41.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-locale-date-missing-locale
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.41.3 RV1 calls for EC-LOCALE-MISSING.
  - case: function-locale-date-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-date-undefined-locale
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-date-wrong-length
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.41.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-locale-time-current-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-locale-time-hour-25
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.42.2 AR3.a calls for EC-ARGUMENT-FUNCTION.
  - case: function-locale-time-minute-60
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.42.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-locale-time-missing-locale
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.42.3 RV1 calls for EC-LOCALE-MISSING.
  - case: function-locale-time-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-time-undefined-locale
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-locale-time-wrong-length
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.42.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-log-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.43.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-log-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.43.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-log10-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.44.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-log10-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.44.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-lower-case-national
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-lower-case-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-lower-case-zero-length
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.45.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-lowest-algebraic-numeric
    implementation: gnucobol
    verdict: fail
    reason: LOWEST-ALGEBRAIC of PIC S9PP is not -900 (a receiver of four digits shows -9900), the lowest value that 15.46.3 RV1 asks for.
  - case: function-lowest-algebraic-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-mixed-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-national
    implementation: gnucobol
    verdict: fail
    reason: A national program collating sequence is not implemented and has no effect, where 15.47.3 RV1 goes by it.
  - case: function-max-national-and-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-strongly-typed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-max-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-mean-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-median-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-midrange-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-mixed-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-national
    implementation: gnucobol
    verdict: fail
    reason: A national program collating sequence is not implemented and has no effect, where 15.51.3 RV1 goes by it.
  - case: function-min-national-and-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-strongly-typed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-min-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-mod-by-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.52.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-mod-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-mod-second-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-national-argument
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-national-group-argument
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: function-national-of-alphanumeric-substitute
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-national-of-argument-count
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-national-of-converts
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-national-of-needs-alphanumeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-national-of-substitution
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-national-type
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: function-numval-32-digits
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.54.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-blank
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.54.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-32-digits
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR7 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-anycase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ANYCASE' is a reserved word, but isn't supported"
  - case: function-numval-c-blank-currency
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-case-matters
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR3 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-cr-in-currency
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-credit-and-debit
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL-C gives +1 for "$1CR" and 0 for cr or db with a small letter, where 15.55.2 AR5.a and 15.55.3 RV2 make each negative.
  - case: function-numval-c-currency-argument
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL-C gives 0 for a currency string of more than one character, which 15.55.2 AR2 allows.
  - case: function-numval-c-currency-of-another-class
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-numval-c-digit-in-currency
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-edited
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-numval-c-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-numval-c-locale-needs-a-digit
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-numval-c-missing-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-numval-c-national
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL-C gives 0 for a national argument that ends in dB, where 15.55.2 AR5.b takes DB in either case.
  - case: function-numval-c-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-numval-c-several-currencies
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: duplicate CURRENCY clause"
  - case: function-numval-c-sign-after-currency
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.55.2 AR5 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-c-undefined-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: function-numval-f-32-digits
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.56.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-f-forms
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL-F gives 0 for "-125e-003", where 15.56.2 AR1 allows a small e.
  - case: function-numval-f-long-exponent
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.56.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-f-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-numval-f-unsigned-exponent
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.56.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-grouping
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.54.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-numval-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-numval-negative
    implementation: gnucobol
    verdict: fail
    reason: NUMVAL gives +3 for "3CR" and 0 for cr or db with a small letter, where 15.54.3 RV3 makes each negative.
  - case: function-numval-two-signs
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.54.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-ord-max-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-max-mixed-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-max-national-and-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-max-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-max-strongly-typed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-min-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-min-mixed-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-min-national-and-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-min-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-min-strongly-typed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-national
    implementation: gnucobol
    verdict: fail
    reason: A national program collating sequence is not implemented and has no effect, where 15.57.3 RV2 goes by it.
  - case: function-ord-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-ord-program-sequence
    implementation: gnucobol
    verdict: fail
    reason: ORD counts in the native order, where 15.57.3 RV1 counts in the program collating sequence.
  - case: function-ord-shared-position
    implementation: gnucobol
    verdict: fail
    reason: ORD counts in the native order, where 15.57.3 RV1 counts in the program collating sequence.
  - case: function-ord-two-characters
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.57.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-other-exception-comes-first
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so the fault is detected but ends the run without the declarative for EC-BOUND-SUBSCRIPT, which 15.2 P5 asks for.
  - case: function-present-value-amount-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-present-value-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-present-value-rate-minus-one
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.61.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-random-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-random-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-random-negative-seed
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.62.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-range-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-range-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-rem-by-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.64.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-rem-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-rem-second-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-result-compares-as-strong-type
    implementation: gnucobol
    verdict: fail
    reason: Strongly-typed groups compare item by item, so -2 is less than -1; GnuCOBOL does not find the group that holds -2 the lesser.
  - case: function-reverse-national
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-reverse-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-reverse-zero-length
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.65.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-sqrt-argument-not-rounded
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 15.68.3 RV1 asks for.
  - case: function-sqrt-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.68.2 AR2 calls for EC-ARGUMENT-FUNCTION.
  - case: function-standard-compare-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-standard-compare-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-standard-compare-second-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-standard-compare-undefined-level
    implementation: gnucobol
    verdict: fail
    reason: STANDARD-COMPARE ends the run as not implemented, where 15.69.3 RV2 sets EC-ORDER-NOT-SUPPORTED even on a processor without the ordering.
  - case: function-standard-compare-undefined-ordering
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: PROCEDURE DIVISION header missing"
  - case: function-standard-deviation-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-sum-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-sum-type-follows-arguments
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-date-yyyymmdd-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-day-yyyyddd-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-numval-32nd-digit
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL gives 0 for 33 digits, where 15.75.3 RV1.b gives the position of the 32nd.
  - case: function-test-numval-c-32nd-digit
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-C gives 0 for 33 digits, where 15.76.3 RV1.b gives the position of the 32nd.
  - case: function-test-numval-c-anycase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ANYCASE' is a reserved word, but isn't supported"
  - case: function-test-numval-c-currency-of-another-class
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-numval-c-first-fault
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-C gives 0 for "$-1", where 15.76.3 RV1.b gives 2, as a leading sign must stand before the currency string.
  - case: function-test-numval-c-incomplete
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-C gives 2 for "-$", where 15.76.3 RV1.c gives one more than the length of an incomplete number.
  - case: function-test-numval-c-missing-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: function-test-numval-c-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-numval-c-undefined-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: function-test-numval-c-valid
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-C finds a fault at a small db, which 15.55.2 AR5.a allows, so that 15.76.3 RV1.a asks for 0.
  - case: function-test-numval-f-32nd-digit
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-F gives 0 for 33 digits, where 15.77.3 RV1.b gives the position of the 32nd.
  - case: function-test-numval-f-first-fault
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-F gives 0 for an exponent of four digits and for a trailing sign, where 15.77.3 RV1.b gives the position of the fault.
  - case: function-test-numval-f-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-numval-f-valid
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL-F finds a fault at a small e, which 15.56.2 AR1 allows, so that 15.77.3 RV1.a asks for 0.
  - case: function-test-numval-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-test-numval-valid
    implementation: gnucobol
    verdict: fail
    reason: TEST-NUMVAL finds a fault at a small cr, which 15.54.2 AR1 allows, so that 15.75.3 RV1.a asks for 0.
  - case: function-upper-case-national
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: function-upper-case-needs-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-upper-case-zero-length
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.78.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-user-bit-argument-not-aligned
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-user-bit-argument-variable-position
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-user-by-content
    implementation: gnucobol
    verdict: fail
    reason: A numeric literal or expression reaches a user-defined function unconverted, so the parameter holds another value, where 8.4.2.2.3 GR4.b passes it by content, in the form of the parameter.
  - case: function-user-by-value
    implementation: gnucobol
    verdict: fail
    reason: A PIC 99 argument of 21 reaches a BINARY-LONG parameter as 50, with a warning that BY VALUE is unfinished, where 8.4.2.2.3 GR4.c passes its value.
  - case: function-user-by-value-class
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-user-conformance
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-user-left-to-right
    implementation: gnucobol
    verdict: fail
    reason: The arguments of MAX are evaluated from right to left, where 8.4.2.2.3 GR2 asks for left to right.
  - case: function-user-not-found
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IS, expecting ."
  - case: function-user-omitted-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
  - case: function-user-omitted-needs-optional
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OMITTED"
  - case: function-user-omitted-referenced
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
  - case: function-user-propagates
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: function-user-returning-description
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ("
  - case: function-variance-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-year-to-yyyy-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-year-to-yyyy-negative
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-present-year-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-present-year-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR4 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-too-large
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR1 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-window-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: function-year-to-yyyy-window-too-early
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-window-too-late
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 15.81.2 AR6 calls for EC-ARGUMENT-FUNCTION.
  - case: function-year-to-yyyy-year-needs-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: get-method-with-a-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: get-method-without-a-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: global-at-level-77
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: global-file-with-same-record-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: global-local-storage-and-linkage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: GLOBAL not allowed here"
  - case: global-record-of-a-local-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: global-record-with-same-record-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: go-to-before-another-statement
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: go-to-depending-on-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: goback-in-a-global-declarative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: goback-in-the-main-program
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: goback-in-the-range-of-a-global-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after GOBACK in the range of a global declarative although checking is on, where 14.8.17.3 GR5 sets EC-FLOW-GLOBAL-GOBACK, which must end the run (14.5.12.1.2 R4).
  - case: goback-raising
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RAISING' is a reserved word, but isn't supported"
  - case: group-function-differs-from-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IS, expecting ."
  - case: group-program-differs-from-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-arithmetic
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-class-clause
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-input-output
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-object-computer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-statement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-prototype-with-working-storage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: group-usage-bit-in-expression
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-is-elementary
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-is-implied
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-needs-bits
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-needs-boolean
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-takes-no-usage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-bit-variable-length
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-corresponding
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-initialize
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-holds-no-bit-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-inspect
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-is-elementary
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-is-implied
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-is-not-edited
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-needs-national
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-sign-is-separate
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-national-takes-no-usage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-usage-not-strong
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: group-with-unrelated-units
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: header-by-value-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: header-content-is-computed
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and passes a BY CONTENT argument unconverted, where 14.1.3 GR9 converts it to the description of the formal parameter.
  - case: header-content-is-moved
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and passes a BY CONTENT argument unconverted, where 14.1.3 GR9 converts it to the description of the formal parameter.
  - case: header-raising-a-level-2-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: header-raising-a-standard-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: header-raising-an-unknown-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RAISING' is a reserved word, but isn't supported"
  - case: header-returning-is-a-parameter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: header-returning-names-the-result
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid RETURNING field"
  - case: header-returning-redefines
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: header-specifier-converts-in-format-2
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: header-value-is-computed
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that CALL AS NESTED is not implemented and leaves a wrong value in a BY VALUE parameter of usage display, which 14.1.3 GR10 fills from the argument as COMPUTE does.
  - case: hidden-object-data-is-qualified
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: identification-invokes-before-it-modifies
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: identification-subscript-before-modifier
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: if-directive-in-one-text
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: if-next-sentence-with-end-if
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: incompatible-edited-number
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after de-editing content that the picture could not give although checking is on, where 14.5.12.2 R2 sets EC-DATA-INCOMPATIBLE, which must end the run (14.5.12.1.2 R4).
  - case: inherited-data-is-hidden
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inherited-method-implements-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inherited-methods-conflict
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inherited-prototype-is-not-implemented
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: inherited-prototypes-conflict
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: initialize-bit-group-replacement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: initialize-bit-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: initialize-boolean-and-national-defaults
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that national data is unfinished and does not find boolean zeros and national spaces in all of the items after INITIALIZE, as 14.8.19.3 GR6.c asks.
  - case: initialize-category-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: initialize-index-item-is-skipped
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL changes an index data item in an initialized group, which 14.8.19.3 GR5.a leaves out.
  - case: initialize-index-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: initialize-invalid-move
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: initialize-invalid-set
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'DATA-POINTER' is a reserved word, but isn't supported"
  - case: initialize-literal-for-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'DATA-POINTER' is a reserved word, but isn't supported"
  - case: initialize-makes-a-reference-null
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: initialize-national-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: initialize-pointer-gets-null
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL leaves a pointer unchanged under INITIALIZE ALL TO VALUE, where 14.8.19.3 GR6.a sets it to NULL.
  - case: initialize-pointer-is-replaced
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'DATA-POINTER' is a reserved word, but isn't supported"
  - case: initialize-renames-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: initialize-replacing-several-categories
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected NUMERIC-EDITED, expecting BY"
  - case: initialize-restricted-pointer-by-plain-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: initialize-restricted-program-pointer-by-plain-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: initialize-resumes-at-next-operand
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: initialize-strongly-typed-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid expression"
  - case: initialize-to-table-value
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
  - case: initialize-to-value
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL restores an alphanumeric item under NUMERIC TO VALUE, where 14.8.19.3 GR5.c takes only the category named.
  - case: initialize-to-value-ignores-group-value
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL applies a group's VALUE clause under ALL TO VALUE, where 14.8.19.3 GR5.c takes only elementary items with a VALUE clause of their own.
  - case: initialize-to-value-spares-other-categories
    implementation: gnucobol
    verdict: fail
    reason: Only items of the category named get their VALUE; GnuCOBOL ignores the category.
  - case: inline-invocation-gives-the-result
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-of-any-length
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-on-a-universal-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-on-null
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-receives
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-resumes-at-the-next-statement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-with-omitted
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocation-without-a-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inline-invocations-chain
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: inspect-all-literal-replacement
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-alphanumeric-in-national-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-before-delimiter-precedes-after
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL looks for the BEFORE delimiter only past the AFTER delimiter, where 14.8.21.3 GR8.b takes its first occurrence in the whole item.
  - case: inspect-boolean-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 2 is not an alphanumeric literal"
  - case: inspect-characters-by-long-item
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-INSPECT-SIZE, which 14.8.21.3 GR14 sets.
  - case: inspect-computational-delimiter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-computational-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-converting-to-all-literal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: CONVERTING operands differ in size"
  - case: inspect-converting-to-another-size
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-INSPECT-SIZE, which 14.8.21.3 GR21 sets.
  - case: inspect-empty-delimiter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: inspect-group-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-identified-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates an operand's subscript after TALLYING has changed it, where 14.8.21.3 GR5 identifies every item once, at the start.
  - case: inspect-national-edited-item
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that national data is unfinished and counts 1 character before the B of N"A/B", where 14.8.21.3 GR3.c gives 2.
  - case: inspect-national-item
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that national data is unfinished and does not give N"A0B0" when the spaces of N"A B " are replaced by ZERO, where 14.8.21.3 GR3.a inspects national characters.
  - case: inspect-position-before-operand
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL lets the first operand take a later position ahead of the second, where 14.8.21.3 GR7.b tries every operand at one position before the next.
  - case: inspect-replacement-of-another-size
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-INSPECT-SIZE, which 14.8.21.3 GR13 sets.
  - case: inspect-replacing-is-identified-first
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates an operand's subscript after TALLYING has changed it, where 14.8.21.3 GR5 identifies every item once, at the start.
  - case: inspect-signed-operand
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL does not find "12" when the item sought holds -12, where 14.8.21.3 GR3.d treats a signed operand as unsigned.
  - case: inspect-space-in-boolean-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-strongly-typed-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: inspect-tallying-all-after-characters
    implementation: gnucobol
    verdict: fail
    reason: The phrases after FOR may come in any order; GnuCOBOL refuses ALL or LEADING after CHARACTERS.
  - case: instance-property-of-a-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: interface-expansion-is-implemented
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: interface-expansion-refuses-another-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: interface-expansion-with-an-undeclared-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: interface-expansion-with-too-many-parameters
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: interface-inherits-a-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-inherits-itself
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-inherits-prototypes
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-is-final
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-is-unknown
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-literal-is-numeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-name-is-not-in-the-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-parameter-has-no-specifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interface-with-a-class-clause
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: interfaces-inherit-each-other
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: invalid-clause-marks-its-subject
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: invalid-clause-needs-when
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected INVALID KEY"
  - case: invalid-clause-on-index-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected INVALID KEY"
  - case: invalid-clause-on-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected INVALID KEY"
  - case: invalid-clause-only-for-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: invocation-follows-the-class-at-run-time
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invocation-operator-without-spaces
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-active-class-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-active-factory-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-argument-does-not-conform
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-bit-item-off-a-byte
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-bit-item-with-a-variable-subscript
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-class-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-class-with-an-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-content-for-a-value-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-factory-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-factory-self-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-factory-super-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-group-with-active-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-identifies-the-result-first
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-instance-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-instance-self-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-instance-super-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-interface-lacks-the-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: invoke-is-prevented-by-a-bad-argument
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-matches-by-position
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-method-in-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-names-the-method-in-an-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-null-names-its-method-by-identifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: invoke-numeric-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-object-data-by-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-of-a-missing-method-is-fatal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-omits-a-required-argument
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-omits-arguments
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-on-a-null-reference
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-on-a-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-passes-by-content
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-passes-by-reference
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-passes-by-value
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-passes-object-data-by-content
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-result-by-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-returning-an-invocation
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-returns-a-result
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-sends-an-address
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-text-by-value
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-text-literal-by-value
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-typed-with-an-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-universal-by-content
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: invoke-value-for-a-reference-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: justified-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'A' cannot have JUSTIFIED RIGHT"
  - case: justified-cuts-an-integer-on-the-left
    implementation: gnucobol
    verdict: fail
    reason: A justified receiver keeps the rightmost characters; from a numeric sender GnuCOBOL keeps the leftmost.
  - case: justified-national
    implementation: gnucobol
    verdict: fail
    reason: After MOVE "Z" a justified PIC NNN item does not equal two spaces and Z, as 13.16.30.3 GR2 asks; the compiler warns that usage national is unfinished.
  - case: key-alternate-at-same-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-alternate-name-has-category
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-alternate-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-alternate-variable-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-prime-name-has-category
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-prime-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-prime-sources-of-two-categories
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-prime-variable-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-sequence-first-is-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-sequence-of-key-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-sequence-of-other-files-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-sequence-of-other-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: key-sequence-second-is-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: leap-second-between-units
    implementation: gnucobol
    verdict: crash
    reason: The compiler crashes with SIGSEGV on >>LEAP-SECOND ON before the first unit, which 7.2.14.1 GF allows; it accepts the directive alone or with OFF.
  - case: leap-second-inside-a-unit
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: life-cycle-index-follows-its-table
    implementation: gnucobol
    verdict: fail
    reason: A recursive call changes the caller's index of a local-storage table, where 8.6.3 P7 gives each activation its own.
  - case: like-expansions-are-one-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: linage-bad-values
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: linage-counter-as-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linage-counter-is-external
    implementation: gnucobol
    verdict: fail
    reason: A called program does not see the value of an external file's LINAGE-COUNTER, which 13.3.4.3 GR3 makes external too.
  - case: linage-counter-is-global
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid LINAGE-COUNTER usage"
  - case: linage-footing-below-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linage-signed-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linkage-condition-outside-the-header
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linkage-differs-from-the-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: linkage-function-parameter-receives
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linkage-item-outside-the-header
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: linkage-part-outside-the-header
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: literal-boolean-characters-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
  - case: literal-boolean-hexadecimal
    implementation: gnucobol
    verdict: fail
    reason: A BX literal is stored in PIC 1(32) as its value in decimal, where 8.3.1.2.3.3 GR5 gives four boolean characters for each digit.
  - case: literal-boolean-hexadecimal-digits-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
  - case: literal-boolean-is-a-category-of-its-own
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: literal-boolean-is-not-empty
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
  - case: literal-boolean-of-164-positions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
  - case: literal-boolean-value
    implementation: gnucobol
    verdict: fail
    reason: B"011" is stored in PIC 1(3) as its value in decimal, 003, where 8.3.1.2.3.3 GR3 makes the literal its boolean characters.
  - case: literal-exponent-of-four-digits
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: literal-has-one-sign
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: literal-national-is-a-category-of-its-own
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: literal-significand-of-32-digits
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: locale-compare-uses-current
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-current-program-sequence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE, expecting Identifier"
  - case: locale-date-uses-current
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-from-alphanumeric-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: locale-named-item-ignores-switch
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-named-program-sequence
    implementation: gnucobol
    verdict: crash
    reason: The GnuCOBOL compiler dies of SIGSEGV on a program collating sequence that is a named locale, by which 14.5.6 R4 compares.
  - case: locale-null-pointer
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-other-categories-stay
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-save-and-restore
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-save-user-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-saved-in-alphanumeric-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: locale-set-named
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-set-user-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-sort-ignores-switch
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE, expecting Identifier"
  - case: locale-starts-as-user-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-switch-outlasts-call
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-system-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: locale-undefined-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: locale-user-default-to-default
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected LOCALE"
  - case: logical-not-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-absent-input-runs-use
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure when a USING file of MERGE is absent, where the implicit OPEN of 14.8.23.3 GR7.a fails with status 35 and runs it.
  - case: merge-alphabet-not-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-alphabet-not-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-fills-selected-input
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: merge-fills-selected-output
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: merge-fills-short-national-input
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: merge-fills-short-national-output
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: merge-goes-on-after-use
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure when MERGE writes a duplicate prime key to its GIVING file, as 14.8.23.3 GR12.b asks.
  - case: merge-in-declaratives
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-indexed-output-descending
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-indexed-output-other-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-input-already-open
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-FILE-OPEN, which 14.8.23.3 GR7 sets.
  - case: merge-input-has-random-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-input-record-too-long
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-input-record-too-short
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-keeps-record-sizes
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives every variable-length record that passes through MERGE a size of 4, where 14.8.23.3 GR7.b keeps the size with which it was read.
  - case: merge-key-beyond-shortest-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-key-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-key-in-a-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-key-outside-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-key-variable-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-numbers-relative-output
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL leaves the relative key unchanged and writes no record 2 in a relative GIVING file of MERGE, where 14.8.23.3 GR12.b numbers the records from 1 and leaves the last number in the key.
  - case: merge-one-input-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-out-of-sequence
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-SEQUENCE, which 14.8.23.3 GR6 sets.
  - case: merge-output-already-open
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-FILE-OPEN, which 14.8.23.3 GR12 sets.
  - case: merge-output-is-report-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-output-minimum-too-long
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-output-record-too-short
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-repeated-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-same-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-same-record-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-same-sort-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: merge-sort-in-output-procedure
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-ACTIVE, which 14.8.23.3 GR8 sets.
  - case: method-data-is-global
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-differs-from-its-prototype
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: method-is-known-by-its-literal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-is-recursive
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-literal-is-numeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-name-hides-object-data
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-name-is-performed
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-with-a-configuration-section
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-with-a-file-section
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-with-a-report-section
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-with-an-input-output-section
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: method-with-working-storage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: modification-by-an-alphanumeric-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: modification-is-not-justified
    implementation: gnucobol
    verdict: fail
    reason: A MOVE to WORD (1:4) of a justified PIC X(4) item is aligned right, where 8.4.2.3.3 GR6 gives the modified item no JUSTIFIED clause.
  - case: modification-of-a-binary-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: modification-of-a-number-in-a-strong-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: modification-of-a-strong-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: modification-of-bits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: offset of 'BITS' out of bounds: 8"
  - case: modification-with-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: With checking on, a leftmost position of 1.5 is taken as 1, where 8.4.2.3.3 GR5 raises EC-BOUND-REF-MOD.
  - case: move-boolean-to-characters
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USAGE BIT is not implemented and moves B"101" to characters as "5", where 14.8.24.3 GR4.a gives "101".
  - case: move-corresponding-subscripts-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending group's subscript again for each corresponding pair, where 14.8.24.3 GR6 evaluates it once, at the start.
  - case: move-de-edits-db
    implementation: gnucobol
    verdict: fail
    reason: De-editing gives the signed value; GnuCOBOL loses the sign that DB shows.
  - case: move-letters-to-a-boolean
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after moving "12" to a boolean item although checking is on, where 14.8.24.3 GR4.d sets EC-DATA-INCOMPATIBLE, which must end the run (14.5.12.1.2 R4).
  - case: move-letters-to-a-number
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after moving a non-digit to a numeric item although checking is on, where 14.8.24.3 GR4.b sets EC-DATA-INCOMPATIBLE, which must end the run (14.5.12.1.2 R4).
  - case: move-long-literal-to-binary
    implementation: gnucobol
    verdict: fail
    reason: Excess digits are cut on the left; GnuCOBOL first overflows a 64-bit integer and stores another digit.
  - case: move-of-a-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-of-an-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-sized-binary-to-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-table-boolean-to-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-table-integer-to-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-table-national-edited-may-be-moved
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid source for MOVE"
  - case: move-table-national-edited-to-alphabetic
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-national-edited-to-alphanumeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-national-edited-to-boolean
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-national-edited-to-numeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-national-may-be-moved
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid source for MOVE"
  - case: move-table-national-to-alphabetic
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-national-to-alphanumeric
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid source for MOVE"
  - case: move-table-noninteger-to-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-table-noninteger-to-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-table-numeric-edited-to-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: move-to-a-boolean
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USAGE BIT is not implemented and shows 0001 after "11" is moved to four bits, where 14.8.24.3 GR4.d gives 1100.
  - case: move-to-a-strong-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: multiply-composite
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: multiply-multiplier-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending operand's subscript again after the first receiver has changed it, where 14.8.25.3 GR1 takes the operand once, at the start.
  - case: new-can-be-overridden
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: new-into-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: new-makes-an-object-of-the-invoked-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: new-object-has-null-references
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: not-before-a-negative-class-condition
    implementation: gnucobol
    verdict: fail
    reason: Any simple condition may be negated; GnuCOBOL refuses NOT before a class condition with NOT.
  - case: null-does-not-receive
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: null-is-not-moved
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: null-receives
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: null-refers-to-no-object
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: null-replaces-pointers
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'DATA-POINTER' is a reserved word, but isn't supported"
  - case: object-computer-alphanumeric-alphabet-for-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: object-computer-national-alphabet-first
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: object-computer-native-by-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN"
  - case: object-computer-sequence-from-initial-state
    implementation: gnucobol
    verdict: fail
    reason: VALUE LOW-VALUE gives the native lowest character, where 12.2.5.3 GR12 and 12.2.6.3 GR9 ask for the first of the program collating sequence.
  - case: object-computer-two-sequences
    implementation: gnucobol
    verdict: fail
    reason: A national program collating sequence is not implemented and has no effect, where 12.2.5.3 GR9 goes by it.
  - case: object-computer-utf-16-as-sequence
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: object-computer-utf-8-as-sequence
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: object-data-is-global
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-data-starts-under-its-collating-sequence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-file-serves-its-methods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-implements-a-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: object-lacks-a-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: object-outlives-its-first-reference
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-reference-in-a-file-by-same-as
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'T' is not defined"
  - case: object-reference-in-a-file-by-type
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PLAIN' is not defined"
  - case: object-reference-is-based
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: object-references-have-no-order
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-references-identify-objects
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-with-a-decimal-point-clause
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-with-a-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-with-a-statement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: object-with-local-storage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: objects-have-their-own-data
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: objects-have-their-own-files
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: objects-open-their-files-independently
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: obsolete-debugging-mode
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: occurs-boolean-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-count-above-bounds
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.36.3 GR7 calls for EC-BOUND-ODO.
  - case: occurs-count-below-bounds
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.36.3 GR7 calls for EC-BOUND-ODO.
  - case: occurs-count-is-an-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-count-outside-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-eight-dimensions
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-element-as-second-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-external-count
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-index-name-in-move
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-key-in-inner-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-key-outside-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-key-with-occurs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: occurs-qualified-names
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: a subscripted data-item cannot be used here"
  - case: omitted-argument-is-used-in-a-method
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: omitted-is-passed-on
    implementation: gnucobol
    verdict: fail
    reason: With checking on, passing an omitted parameter on in a CALL ends the run, where 8.8.4.1.7.3 GR1.c makes it omitted in the called program too.
  - case: omitted-test-of-a-containers-parameter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: omitted-test-of-working-storage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: one-factory-object-for-a-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: open-absent-sets-permanent-error
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run on status 35 without running the declarative for EC-I-O-PERMANENT-ERROR, which 14.8.26.3 GR25.b sets.
  - case: open-all-other-without-lock-mode
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: open-extend-indexed
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL writes a prime key below the highest in the file under EXTEND with status 00, where 14.8.47.3 GR34 gives 21.
  - case: open-extend-linage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: open-extend-random-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: open-extend-relative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL numbers the first record under EXTEND after a deleted record, where 14.8.26.3 GR13 goes on from the highest record that exists.
  - case: open-failure-keeps-file
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL opens a file for output with status 00 while another connector of the run unit has it open, where 9.1.12.8 R1.e gives 61.
  - case: open-format-i-o
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: open-goes-on-after-conflict
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: open-no-rewind-i-o
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: open-no-rewind-relative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: open-phrase-overrides-clause
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL opens a file with status 00 while another connector of the run unit has it open SHARING WITH NO OTHER, where 9.1.12.8 R1.a gives 61.
  - case: open-report-file-for-input
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: operator-concatenation-needs-spaces
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: operator-extended-takes-no-not
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: operators-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'B-AND' is a reserved word, but isn't supported"
  - case: options-empty-one-period
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PROCEDURE, expecting ."
  - case: options-empty-two-periods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PROCEDURE, expecting ."
  - case: options-entry-convention-in-contained-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: options-native-arithmetic
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: options-native-by-default
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: options-standard-arithmetic
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 11.8.4.2 GR2 asks for.
  - case: override-is-not-said
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: override-of-a-final-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: override-of-nothing
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: override-settles-a-conflict
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 57 (PROGRAM-ID: testcase)"
  - case: own-class-specifier-is-ignored
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: own-interface-specifier-is-ignored
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: paragraph-outside-the-sections
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: parameter-name-outside-its-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: perform-across-two-declaratives
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-fraction-from-an-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-from-an-alphanumeric-literal
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 8 (PROGRAM-ID: TESTCASE)"
  - case: perform-from-an-index-by-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-from-an-index-by-a-fractional-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-index-by-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-index-by-a-fractional-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-index-from-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-index-from-an-item-of-zero
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL goes on after starting an index from an item that holds zero although checking is on, where 14.8.27.3 GR1 sets EC-RANGE-PERFORM-VARYING, which must end the run (14.5.12.1.2 R4).
  - case: perform-index-from-zero
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: perform-times-the-literal-zero
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-a-with-usage-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-category-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'BOOLEAN' is a reserved word, but isn't supported"
  - case: picture-category-locale
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.3 GR15 asks for.
  - case: picture-category-national
    implementation: gnucobol
    verdict: fail
    reason: INITIALIZE REPLACING NATIONAL-EDITED leaves no edited value in PIC NBN0/, which 13.16.38.3 GR10 makes national-edited; the compiler warns that usage national is unfinished.
  - case: picture-check-all-suppressed
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-asterisks
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-binary-and-packed
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-boolean
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-comma-and-point
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-credit
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-digits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-embedded-sign
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-exponent
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-fixed-currency
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-fixed-minus
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-fixed-plus
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-floating-currency
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-floating-sign
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-insertion
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-leading-zero
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-letters
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-locale
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-mixed
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-national-digits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: picture-check-national-edited
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: picture-check-separate-sign
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-check-zero-suppression
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: picture-currency-at-either-end
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: a leading currency symbol cannot follow 9"
  - case: picture-exponent-of-four-digits
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: picture-fixed-currency-holds-no-digit
    implementation: gnucobol
    verdict: fail
    reason: The second floating symbol is the leftmost digit position; after a fixed symbol GnuCOBOL stores a digit in the first.
  - case: picture-fixed-currency-outlasts-truncation
    implementation: gnucobol
    verdict: fail
    reason: A fixed currency symbol is always inserted; after a fixed sign GnuCOBOL stores another character in its place.
  - case: picture-fixed-minus-before-currency
    implementation: gnucobol
    verdict: fail
    reason: A fixed minus shows a space unless the value is negative; before a currency symbol GnuCOBOL can show a minus for a positive value.
  - case: picture-floating-mixed-currencies
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: duplicate CURRENCY clause"
  - case: picture-floating-pair-around-insertion
    implementation: gnucobol
    verdict: fail
    reason: Simple insertions may be embedded in a floating string of two symbols; GnuCOBOL refuses the picture.
  - case: picture-floating-point-edited
    implementation: gnucobol
    verdict: fail
    reason: A floating-point edited picture is accepted but edited with no E and no exponent, where 13.16.38.3 GR12.b asks for a significand, E and a signed exponent.
  - case: picture-floating-right-of-point
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-floating-string-past-v
    implementation: gnucobol
    verdict: fail
    reason: Only a zero value blanks an item of floating symbols; GnuCOBOL also blanks a computed fraction after V.
  - case: picture-locale-comma
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-locale-currency-right-of-point
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-locale-currency-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-locale-plus-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-locale-sign-right-of-point
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-minus-with-exponent-sign
    implementation: gnucobol
    verdict: fail
    reason: A floating-point edited picture is accepted but edited with no E and no exponent, where 13.16.38.3 GR12.b asks for a significand, E and a signed exponent.
  - case: picture-of-32-digits
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-of-32-edited-digits
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-of-51-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-of-scaling-alone
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-p-counts-towards-31
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-p-in-a-binary-item
    implementation: gnucobol
    verdict: timeout
    reason: A binary item with trailing Ps may hold zero; GnuCOBOL loops for ever as it stores that value.
  - case: picture-rare-orders
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: P must be at start or end of PICTURE string"
  - case: picture-size-locale
    implementation: gnucobol
    verdict: fail
    reason: The LOCALE phrase of PICTURE is not implemented, so the item does not have the size, category or editing that 13.16.38.3 GR16 asks for.
  - case: picture-size-of-currency-string
    implementation: gnucobol
    verdict: fail
    reason: A currency string apart from its picture symbol is not implemented, so the symbol is inserted in one position, where 13.16.38.3 GR13 asks for the whole string.
  - case: picture-size-of-editing-symbols
    implementation: gnucobol
    verdict: fail
    reason: PIC +9.9E+99 takes 7 positions, where 13.16.38.3 GR13 counts each of its 8 symbols.
  - case: picture-slant-in-floating-string
    implementation: gnucobol
    verdict: fail
    reason: A simple insertion symbol inside a floating string is part of it; GnuCOBOL always inserts a slant.
  - case: picture-trailing-sign-after-floating-fraction
    implementation: gnucobol
    verdict: fail
    reason: Table 11 lets a trailing sign follow floating currency symbols right of the point; GnuCOBOL takes the last for a fixed one and refuses the picture.
  - case: picture-trailing-sign-after-p
    implementation: gnucobol
    verdict: fail
    reason: Table 11 lets a trailing sign follow P; GnuCOBOL refuses the picture.
  - case: picture-truncated-digit-ends-no-floating-string
    implementation: gnucobol
    verdict: fail
    reason: Floating insertion goes by the value as truncated; GnuCOBOL also counts a digit that falls under the first floating symbol.
  - case: picture-truncated-digit-ends-no-suppression
    implementation: gnucobol
    verdict: fail
    reason: Suppression ends at the first nonzero digit in the item; GnuCOBOL also counts a truncated digit that falls under a fixed symbol.
  - case: picture-two-different-fixed-currency-symbols
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: duplicate CURRENCY clause"
  - case: picture-x-with-usage-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: picture-zero-in-asterisk-string
    implementation: gnucobol
    verdict: fail
    reason: A simple insertion symbol inside a suppression string is part of it; GnuCOBOL always inserts the zero.
  - case: present-when-and-an-earlier-default
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: present-when-for-each-occurrence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: present-when-on-the-operand
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PRESENT"
  - case: present-when-selects-a-redefinition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PRESENT"
  - case: present-when-skips-the-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PRESENT"
  - case: probe-bits-in-a-byte
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: numeric field cannot be larger than 38 digits"
  - case: probe-char-national-of-a-tie
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: probe-float-extended-size
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: 'FLOAT-EXTENDED' is a reserved word, but isn't supported"
  - case: probe-format-representation
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: probe-format-restoring
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: 'FORMAT' is a reserved word, but isn't supported"
  - case: probe-national-correspondence
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF"
  - case: probe-object-reference-size
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected OBJECT"
  - case: probe-property-method-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: probe-select-when-alone
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: probe-substitution-character
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
  - case: probe-system-default-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
  - case: probe-ucs-4-correspondence
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: syntax error, unexpected FOR, expecting Identifier"
  - case: probe-validate-binary
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: processor-dependent-binary
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-binary-long
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-close-for-removal
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-close-no-rewind
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-close-unit
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-cursor
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-delete
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-float
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-lock-mode
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-national-display
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-national-literal
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-no-advancing
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-open-extend
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-open-i-o
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-open-no-rewind
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-packed-decimal
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-padding
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-read-previous
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-read-with-lock
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-rewrite
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-screen-attribute
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-sequence-of-one-key
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-sharing
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-split-key
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-start-less
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-stop-with-error
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-use-i-o
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-write-advancing
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: processor-dependent-zero-length-description
    implementation: gnucobol
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
  - case: program-address-called-with-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: program-address-is-restricted
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: program-address-not-found
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 8.4.2.12.3 GR4 calls for EC-PROGRAM-NOT-FOUND.
  - case: program-address-numeric-identifier
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: program-address-numeric-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: program-address-three-ways
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: program-id-as-externalizes
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: program-id-as-in-a-contained-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: program-id-initial-within-recursive
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: program-id-recursive-is-inherited
    implementation: gnucobol
    verdict: fail
    reason: Calling an active program that is contained in a RECURSIVE one ends the run as not recursive, where 11.9.3 GR4 makes it recursive too.
  - case: program-id-recursive-within-initial
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: program-id-repeated-within-one-program
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: propagate-inside-a-unit
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: propagate-off
    implementation: gnucobol
    verdict: fail
    reason: With EC-SIZE checking on, a size error in a called program does not end the run, as it must where propagation is off (7.2.17.3 GR3 and GR4).
  - case: propagate-on-is-implied
    implementation: gnucobol
    verdict: fail
    reason: ">>PROPAGATE is ignored as an invalid directive and USE AFTER EXCEPTION CONDITION is not implemented, where 7.2.17.3 GR1 passes the callee's size error to the caller's declarative."
  - case: propagate-passes-an-object-on
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: propagate-starts-off
    implementation: gnucobol
    verdict: fail
    reason: With EC-SIZE checking on, a size error in a called program does not end the run, as it must where propagation is off (7.2.17.3 GR3 and GR4).
  - case: property-clause-defines-both-methods
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-has-a-clause-and-a-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-holds-an-object
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-implements-a-prototype
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: property-in-a-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-in-a-table
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-a-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-a-type
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-based
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-not-edited-again
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-not-in-the-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-unknown
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-is-varied
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-method-is-overridden
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-methods-differ
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-name-reaches-contained-programs
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-needs-a-qualifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-of-a-null-reference
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-of-a-universal-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-of-null
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-repeats-an-inherited-one
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-without-get-is-read
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: property-without-set-is-changed
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: prototype-is-final
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: prototype-repeats-an-inherited-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: prototype-with-a-statement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: prototype-with-override
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: qualification-is-implied-within-a-group
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'N' is ambiguous; needs qualification"
  - case: raise-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: raise-null
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: raise-object-runs-its-declarative
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: raise-object-without-a-declarative
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: raise-of-a-fatal-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE is not implemented and goes on, where 14.5.12.1.2 R4 ends the run for the raised fatal condition.
  - case: raise-of-a-level-2-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: raise-of-an-unknown-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: raise-runs-the-declarative
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE and USE AFTER EXCEPTION CONDITION are not implemented and runs no declarative, where 14.8.28.1 GF needs the one for the raised condition to run.
  - case: raising-an-undeclared-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: range-follows-its-alphabet
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN"
  - case: range-reversed-is-empty
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN"
  - case: read-advancing-on-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that ADVANCING ON LOCK is not implemented and delivers a record that another connector has locked, which 14.8.29.3 GR19 passes over.
  - case: read-after-invalid-key
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure for READ NEXT after a failed random READ, where 14.8.29.3 GR15 leaves no valid position, so that the status is 46.
  - case: read-at-end-under-random-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-at-end-unhandled
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL ends the run at an end of file with no AT END phrase and no USE procedure, where 14.8.29.3 GR21.d goes on after the READ.
  - case: read-closed-file-sets-logic-error
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run on status 47 without running the declarative for EC-I-O-LOGIC-ERROR, which 9.1.12 P3 sets.
  - case: read-conflict-keeps-key-of-reference
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: read-conflict-keeps-position
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: read-duplicates-backwards
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 00 when the next record in the direction of reading has the same alternate key, where 14.8.29.3 GR24 gives 02.
  - case: read-duplicates-forwards
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 00 when the next record in the direction of reading has the same alternate key, where 14.8.29.3 GR24 gives 02.
  - case: read-ignoring-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: read-into-record-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-into-strong-type
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-into-varying-is-group-move
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL edits the receiver of READ INTO for a file with RECORD VARYING, where 14.8.29.3 GR4.b makes that a group move.
  - case: read-into-with-one-record
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL ignores the decimal point of an elementary record in READ INTO (12.3 arrives as 123), where 14.8.29.3 GR4.b follows the rules of MOVE.
  - case: read-into-with-several-records
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-key-is-no-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-key-of-relative-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-next-under-random-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: read-no-lock-releases-one
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: read-previous-sequential
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: READ PREVIOUS not allowed for this file type"
  - case: read-random-absent-file
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 10 for a random READ of an absent optional file, where 14.8.29.3 GR25 asks for the invalid key condition, with 23.
  - case: read-record-too-long
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL cuts a record that is longer than the maximum with status 00, where 14.8.29.3 GR13 gives 04, unless OPEN gives 39.
  - case: read-releases-single-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: read-without-record-description
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: RECORD description missing or invalid"
  - case: receiving-property-invokes-set
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: record-depending-signed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: record-fixed-size
    implementation: gnucobol
    verdict: fail
    reason: A file with RECORD CONTAINS 5 and a description of 3 bytes is not read back as records of 5 bytes, where 13.16.41.3 GR6 gives every record that size.
  - case: record-greatest-size-implied
    implementation: gnucobol
    verdict: fail
    reason: WRITE with a DEPENDING item of 5 succeeds though the longest description has 4 bytes, where 13.16.41.3 GR10 and 9.1.12.6 R4.a ask for status 44.
  - case: record-outside-range
    implementation: gnucobol
    verdict: crash
    reason: WRITE FILE FROM a literal generates C that does not compile, where 13.16.41.3 GR19.a asks for EC-I-O-LOGIC-ERROR at run time.
  - case: record-size-of-named-record
    implementation: gnucobol
    verdict: fail
    reason: READ INTO of records of 2 and 3 bytes delivers 5 bytes each time, where 13.16.41.3 GR13 and GR16.b go by the size of the record written.
  - case: record-table-shorter-than-range
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: record-too-short-is-a-logic-error
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so status 44 ends the run without the declarative for the EC-I-O-LOGIC-ERROR of 13.16.41.3 GR14.a.
  - case: record-zero-length
    implementation: gnucobol
    verdict: fail
    reason: WRITE of a record of length 0 to a file with RECORD VARYING FROM 0 gives status 44, where 13.16.41.2 SR6 and 8.5.4 R4 allow such a record; support for it is processor-dependent (B.3 R30).
  - case: redefines-a-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: redefines-any-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: redefines-by-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: redefines-file-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: redefines-needs-same-alignment
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: redefines-starts-at-the-bit
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: redefines-within-strong-type
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: reference-modification-from-1-is-not-justified
    implementation: gnucobol
    verdict: fail
    reason: A reference-modified item has no JUSTIFIED clause; GnuCOBOL justifies it all the same.
  - case: reference-modification-of-last-position-is-not-justified
    implementation: gnucobol
    verdict: fail
    reason: A reference-modified item has no JUSTIFIED clause; GnuCOBOL stores a space in place of the character.
  - case: relation-national-under-a-locale-drops-trailing-spaces
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ., expecting Identifier"
  - case: relation-of-a-boolean-literal-with-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-a-computational-item-with-characters
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: relation-of-a-fraction-with-characters
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: relation-of-a-strong-group-with-another-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-an-index-data-item-with-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: relation-of-booleans-has-no-order
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-booleans-pads-with-zeros
    implementation: gnucobol
    verdict: fail
    reason: B"01" equals B"0001" and not B"0100", where 8.8.4.1.1.7 R2 extends the shorter operand with zeros on the right.
  - case: relation-of-national-items
    implementation: gnucobol
    verdict: fail
    reason: A national program collating sequence is not implemented and has no effect, where 8.8.4.1.1 R5 goes by it.
  - case: relation-of-pointers-has-no-order
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-strong-groups
    implementation: gnucobol
    verdict: fail
    reason: STRONG is not implemented, and a group holding -9 is not less than one holding +1, where 8.8.4.1.1.9 P1 compares strongly-typed groups item by item.
  - case: relation-of-strong-groups-with-booleans
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-two-kinds-of-pointer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: relation-of-two-literals
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: relation-under-a-locale-drops-trailing-spaces
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ., expecting Identifier"
  - case: release-not-a-record
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: release-outside-sort
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-FLOW-RELEASE, which 14.8.30.3 GR1 sets.
  - case: release-size-out-of-range
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-RELEASE, which 13.16.41.3 GR14.b sets.
  - case: release-to-other-file
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-FLOW-RELEASE, which 14.8.30.3 GR1 sets.
  - case: removed-all-literal-compared
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: renames-part-of-a-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: renames-variable-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: repertoire-extended-letters-are-listed
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: repertoire-extended-letters-fold
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'été' is not defined"
  - case: repertoire-special-character-is-inner
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: replace-debugging-line-in-pseudo-text
    implementation: gnucobol
    verdict: fail
    reason: Pseudo-text that holds a >>D line does not match its words, though 7.1.3.2 SR10 allows the line and 7.1.3.3 GR8.c has it take part.
  - case: replace-directive-in-pseudo-text
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: replace-match-heeds-the-case-of-literals
    implementation: gnucobol
    verdict: fail
    reason: REPLACE matches "a" with "A", where 7.1.3.3 GR8.c makes letter case count in an alphanumeric literal.
  - case: replace-match-ignores-the-quotation-symbol
    implementation: gnucobol
    verdict: fail
    reason: REPLACE does not match literals of one value written with different quotation symbols, as 7.1.3.3 GR8.c asks.
  - case: replace-match-moves-on-by-one-word
    implementation: gnucobol
    verdict: fail
    reason: REPLACE misses "A" "A" "B" in "A" "A" "A" "B", where 7.1.3.3 GR8.e starts again at the next text-word after a failed match.
  - case: replace-match-sees-debugging-lines
    implementation: gnucobol
    verdict: fail
    reason: REPLACE finds no match that spans a >>D line, where 7.1.3.3 GR8.c has its text-words take part.
  - case: replace-needs-a-space-before
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: replace-needs-pseudo-text
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: replace-on-a-debugging-line
    implementation: gnucobol
    verdict: fail
    reason: Text that starts on a >>D line is not matched, where 7.1.3.3 GR11 replaces it and puts the new text on a debugging line.
  - case: replace-partial-word-is-no-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-code-a-numeric-code-is-refused
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-code-a-numeric-item-is-no-code
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-code-all-reports-of-a-file-have-a-code
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-column-a-column-is-within-the-width
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-a-line-too-wide-is-truncated-and-printed
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.14.3 GR5 calls for EC-REPORT-PAGE-WIDTH.
  - case: report-column-a-line-without-items-is-blank
    implementation: gnucobol
    verdict: fail
    reason: A report line without printable items is printed with stray bytes, where 13.16.14.3 GR11 leaves it blank.
  - case: report-column-a-relative-item-ends-within-the-width
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-an-absolute-item-ends-within-the-width
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-are-needs-a-plural
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-columns-ascend
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-is-needs-a-singular
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-items-do-not-overlap
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-column-operands-rotate-over-multiple-lines-and-columns
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'SOURCES' is a reserved word, but isn't supported"
  - case: report-column-overlapping-items-raise-a-condition
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.14.3 GR4 calls for EC-REPORT-COLUMN-OVERLAP.
  - case: report-column-relative-columns-count-from-the-last-printed-item
    implementation: gnucobol
    verdict: fail
    reason: An item without a COLUMN clause is printed, where 13.16.14.3 GR1 prints no such item.
  - case: report-control-a-control-has-a-fixed-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-control-a-modifier-is-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-control-breaks-print-footings-and-headings-in-order
    implementation: gnucobol
    verdict: fail
    reason: The minor control heading is printed before the major one as well as after it, where 13.16.55.3 GR6.c prints each once, from highest to lowest.
  - case: report-control-no-control-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-control-only-the-named-part-breaks
    implementation: gnucobol
    verdict: fail
    reason: With a reference-modified control, which 13.16.15.2 SR4 allows, its control footing is never printed.
  - case: report-control-terminate-shows-prior-values-and-restores-them
    implementation: gnucobol
    verdict: fail
    reason: The control footing that TERMINATE prints shows the current value of the control, where 13.16.15.3 GR5 asks for the prior one.
  - case: report-counter-a-condition-cannot-name-a-counter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-counter-line-counter-cannot-receive
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-counter-line-counter-of-two-reports-needs-a-qualifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-counter-page-counter-of-two-reports-needs-a-qualifier
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-entry-a-column-needs-a-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-a-column-needs-content
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-a-group-has-no-column
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-a-line-cannot-hold-a-line
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-a-statement-cannot-name-a-printable-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-group-indicate-excludes-present-when
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-justified-needs-a-column
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-next-group-is-only-at-level-1
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-source-needs-a-picture
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-type-is-only-at-level-1
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-entry-value-needs-a-column
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-file-a-name-needs-an-rd
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-file-a-report-file-is-not-opened-for-input
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-file-a-report-has-one-file
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-file-close-of-an-active-report-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.44.3 GR2 calls for EC-REPORT-NOT-TERMINATED.
  - case: report-file-two-reports-share-a-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
  - case: report-generate-a-summary-needs-controls
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-generate-an-inactive-report-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-REPORT-INACTIVE, which 14.8.15.3 GR7 sets.
  - case: report-generate-generate-d-in-a-contained-program-needs-a-global-file
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
  - case: report-generate-generate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
  - case: report-generate-only-a-detail-is-generated
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-indicate-only-a-detail-has-it
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-indicate-the-item-shows-after-a-break-or-a-new-page
    implementation: gnucobol
    verdict: fail
    reason: A GROUP INDICATE item is not printed after a break on a control that has no heading or footing, where 13.16.26.3 GR1 prints it after any control break.
  - case: report-initiate-a-closed-file-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-REPORT-FILE-MODE, which 14.8.20.3 GR3 sets.
  - case: report-initiate-an-active-report-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-REPORT-ACTIVE, which 14.8.20.3 GR2 sets.
  - case: report-initiate-initiate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
  - case: report-line-a-detail-is-not-above-its-region
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-a-detail-is-not-below-its-region
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-a-distance-is-within-the-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-a-group-that-does-not-fit-moves-whole
    implementation: gnucobol
    verdict: fail
    reason: A detail of two lines is split between pages, where 13.16.33.3 GR4.c moves it whole to the next page.
  - case: report-line-a-group-too-long-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.33.3 GR2 calls for EC-REPORT-PAGE-LIMIT.
  - case: report-line-a-report-heading-has-no-next-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-absolute-lines-and-next-page-advance
    implementation: gnucobol
    verdict: fail
    reason: A detail with LINE 5 ON NEXT PAGE stays on the current page, where 13.16.33.3 GR4.a always advances.
  - case: report-line-absolute-operands-come-first
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-lines-ascend
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-next-page-is-on-the-first-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-next-page-is-only-first
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-no-absolute-line-after-a-relative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-operands-ascend
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-or-page-needs-relative-lines
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-overlapping-lines-raise-a-condition
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 13.16.33.3 GR3 calls for EC-REPORT-LINE-OVERLAP.
  - case: report-line-plus-0-overprints
    implementation: gnucobol
    verdict: fail
    reason: LINE PLUS 0 is not implemented and starts a new line, where 13.16.33.3 GR3 overprints the one before.
  - case: report-line-several-lines-exclude-occurs
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-trailing-lines-keep-within-the-limit
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-line-without-pages-lines-are-relative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-detail-stays-in-the-body
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-distance-is-within-the-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-distance-stays-above-the-body
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-distance-stays-on-the-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-line-already-passed-is-saved-for-the-next-page
    implementation: gnucobol
    verdict: fail
    reason: After NEXT GROUP 3 a detail at LINE PLUS 1 is printed on line 3, where 13.16.35.3 GR4.a puts it on line 4.
  - case: report-next-a-page-footing-has-no-next-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-page-footing-moves-down
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-report-footing-has-none
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-a-report-heading-has-a-page-to-itself
    implementation: gnucobol
    verdict: fail
    reason: After a report heading with NEXT GROUP NEXT PAGE the first detail is on the third page with PAGE-COUNTER 1, where 13.16.35.3 GR3.c puts it on page 2.
  - case: report-next-a-report-heading-stays-above-the-body
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-next-it-is-ignored-below-the-level-of-the-break
    implementation: gnucobol
    verdict: fail
    reason: NEXT GROUP in a minor control footing takes effect at a major break, where 13.16.35.3 GR1 ignores it.
  - case: report-next-it-moves-the-report-footing
    implementation: gnucobol
    verdict: fail
    reason: A page footing at LINE 7 with NEXT GROUP PLUS 1 is printed on line 8 and the report footing on a new page, where 13.16.35.3 GR5 gives lines 7 and 9.
  - case: report-next-reset-numbers-the-next-page-1
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected WITH, expecting LEADING or TRAILING"
  - case: report-next-without-pages-it-is-relative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-occurs-an-absolute-column-needs-step
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-occurs-depending-counts-the-repetitions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: only level 88 items may have multiple values"
  - case: report-occurs-step-keeps-items-apart
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-page-at-most-9999-lines
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: PAGE LIMIT lines > 999"
  - case: report-page-the-default-width-is-999
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-present-absent-entries-take-no-room
    implementation: gnucobol
    verdict: fail
    reason: Items whose PRESENT WHEN condition has become true are still not printed, and an absent item shifts the next, where 13.16.39.3 GR2 and GR3 go by the condition at each GENERATE.
  - case: report-rd-a-contained-program-uses-a-global-report
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: GLOBAL is not allowed with RD"
  - case: report-rd-groups-keep-to-their-regions
    implementation: gnucobol
    verdict: fail
    reason: A page footing at LINE PLUS 1 follows the last detail, and later groups stand too high, where 13.16.33.3 GR5.b counts it from the FOOTING integer.
  - case: report-section-a-constant-may-stand-among-the-groups
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CONSTANT, expecting LEADING or TRAILING"
  - case: report-source-a-counter-is-no-subscript
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-source-a-printable-item-is-no-source
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-source-an-expression-needs-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected +, expecting LEADING or TRAILING"
  - case: report-source-an-operand-is-moved-or-computed
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected *, expecting LEADING or TRAILING"
  - case: report-source-expressions-need-parentheses
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'SOURCES' is a reserved word, but isn't supported"
  - case: report-source-operands-match-repetitions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'SOURCES' is a reserved word, but isn't supported"
  - case: report-source-rounded-needs-a-numeric-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-source-the-move-is-valid
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-a-size-error-is-raised-by-the-addition
    implementation: gnucobol
    verdict: fail
    reason: Under DR-47 a size error in adding to a sum raises EC-REPORT-SUM-SIZE; GnuCOBOL never runs the declarative.
  - case: report-sum-a-statement-alters-a-counter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'TOTAL' is not a numeric name"
  - case: report-sum-an-absent-counter-is-kept
    implementation: gnucobol
    verdict: fail
    reason: A sum counter under PRESENT WHEN is not printed even when its condition holds, where 13.16.52.3 GR10 keeps its total and prints it then.
  - case: report-sum-an-addend-is-numeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-an-addend-repeats-as-deeply
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-an-expression-names-no-report-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected +, expecting LEADING or TRAILING"
  - case: report-sum-repetitions-are-totalled-across-and-down
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'I' is not defined"
  - case: report-sum-repetitions-correspond
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-reset-names-a-higher-control
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-rounded-needs-column
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ROUNDED, expecting LEADING or TRAILING"
  - case: report-sum-rounded-rounds-the-sum
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ROUNDED, expecting LEADING or TRAILING"
  - case: report-sum-sums-are-printed-and-reset
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: duplicate SUM clause"
  - case: report-sum-the-item-takes-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-totals-roll-forward
    implementation: gnucobol
    verdict: fail
    reason: The SUM of an unprinted item of a detail stays zero, where 13.16.52.3 GR6 and GR7.a add its source each time the detail is processed.
  - case: report-sum-upon-adds-once-for-each-mention
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting LEADING or TRAILING"
  - case: report-sum-upon-excludes-a-report-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-sum-upon-names-a-detail
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-suppress-one-instance-of-one-group-is-left-out
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL prints a detail whose USE BEFORE REPORTING procedure has a SUPPRESS for it, where 14.8.41.3 GR3 inhibits its lines and its NEXT GROUP.
  - case: report-terminate-an-inactive-report-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-REPORT-INACTIVE, which 14.8.42.3 GR1 sets.
  - case: report-terminate-it-goes-on-after-a-line-too-wide
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and does not run the declarative for EC-REPORT-PAGE-WIDTH, after which 14.8.42.3 GR5 has TERMINATE go on.
  - case: report-terminate-terminate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
  - case: report-type-a-page-heading-needs-pages
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-type-one-footing-for-a-control
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-type-one-of-two-controls-is-named
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-type-one-report-heading
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-type-or-page-repeats-a-heading
    implementation: gnucobol
    verdict: fail
    reason: A control heading with OR PAGE is not printed after a page advance, as 13.16.55.3 GR6.c asks.
  - case: report-type-the-name-is-a-control
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-use-a-report-statement-in-its-range-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: GLOBAL is not allowed with RD"
  - case: report-use-it-alters-no-control
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-use-it-holds-no-generate
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-use-it-names-a-report-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: report-use-it-runs-after-adding-and-before-printing
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL prints the old value of a source item to which the USE BEFORE REPORTING procedure moves a sum counter, where 14.8.45.3 GR9 runs the procedure after the adding and before the printing.
  - case: report-value-literals-match-repetitions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: only level 88 items may have multiple values"
  - case: report-varying-a-fraction-raises-a-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'I' is not defined"
  - case: report-varying-counter-is-a-paragraph-too
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'I' is not defined"
  - case: report-varying-counters-select-the-source
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'I' is not defined"
  - case: report-varying-from-does-not-name-the-counter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'I' is not defined"
  - case: report-varying-the-entry-repeats
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'I' is not defined"
  - case: report-varying-the-name-is-its-own
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'I' is not defined"
  - case: repository-all-takes-every-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: repository-earlier-program
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
  - case: repository-intrinsic-name-as-data-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: repository-own-program
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: repository-unknown-program
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: repository-user-function-hides-intrinsic
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected AS, expecting intrinsic function name or INTRINSIC"
  - case: result-into-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: resume-after-a-faulty-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-after-the-innermost-statement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-at-a-declarative
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-at-a-procedure
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-at-next-statement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-ends-a-performed-declarative
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: resume-in-the-range-of-a-global-declarative
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: retry-negative-limit
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL deletes with status 00 a record that another connector of the run unit has locked, where 14.8.9.3 GR6 gives 51.
  - case: retry-seconds-then-fails
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL opens a file with status 00 while another connector of the run unit has it open SHARING WITH NO OTHER, where 9.1.12.8 R1.a gives 61.
  - case: retry-times-then-fails
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: return-after-at-end
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-RETURN, which 14.8.32.3 GR3 sets.
  - case: return-file-has-fd
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: return-into-number-from-several
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: return-into-strong-type
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: return-into-variable-record
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL leaves the DEPENDING item unchanged on RETURN and moves 4 bytes of a 3-byte record, where 14.8.32.3 GR5.b moves the record at its own size.
  - case: return-outside-sort
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run with an error of its own without running the declarative for EC-FLOW-RETURN, which 14.8.32.3 GR1 sets.
  - case: returned-object-runs-the-invokers-declarative
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: rewrite-bit-item-off-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-bit-item-with-variable-subscript
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-boolean-function-with-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-by-relative-key
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 00 for REWRITE of a relative record that does not exist, where 14.8.33.3 GR20 gives 23.
  - case: rewrite-changed-prime-key
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 22 and loses the record that was read when a sequential REWRITE changes the prime key, where 14.8.33.3 GR21 gives 21 and leaves the file alone.
  - case: rewrite-file-from-an-object-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: RECORD description missing or invalid"
  - case: rewrite-file-from-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-file-takes-size-of-sender
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: RECORD description missing or invalid"
  - case: rewrite-from-own-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-integer-function
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-invalid-key-relative-sequential
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-locked-record
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL rewrites with status 00 a record that another connector of the run unit has locked, where 14.8.33.3 GR10 gives 51.
  - case: rewrite-multiple-locks
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: rewrite-no-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-optional-word-record
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected RECORD"
  - case: rewrite-record-of-local-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: rewrite-single-lock
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: same-as-elementary
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'IS-A IN B' is not defined"
  - case: same-as-inner-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-as-table-element
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-as-takes-group-sign
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: item may not be subordinate to any item with SIGN clause"
  - case: same-as-takes-group-usage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: item may not be subordinate to any item with USAGE clause"
  - case: same-as-under-group-usage
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: same-external-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-file-in-two-clauses
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-record-clause-with-part-of-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-report-file-in-record-clause
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-sort-clause-with-part-of-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-sort-clause-without-sort-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: same-sort-file-in-file-clause
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: scope-common-program-does-not-see-itself
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: redefinition of program ID 'SUB'"
  - case: scope-linage-counter-of-a-global-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid LINAGE-COUNTER usage"
  - case: scope-paragraph-is-not-inherited
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: scope-record-key-name-of-a-global-file
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'BOTH-KEYS' is not defined"
  - case: screen-accept-at-column-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-accept-at-line-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-accept-only-output
    implementation: gnucobol
    verdict: fail
    reason: A group with output fields needs an input field to be accepted, and GnuCOBOL accepts the violation without a warning.
  - case: screen-background-alphanumeric-item
    implementation: gnucobol
    verdict: fail
    reason: A color item must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-background-eight
    implementation: gnucobol
    verdict: fail
    reason: A color number is from 0 to 7, and GnuCOBOL accepts the violation without a warning.
  - case: screen-background-signed-item
    implementation: gnucobol
    verdict: fail
    reason: A color item must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-column-fractional-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-column-signed-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-cursor-clause-in-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: screen-cursor-group-uneven
    implementation: gnucobol
    verdict: fail
    reason: A cursor group must be two items of three digits, and GnuCOBOL accepts the violation without a warning.
  - case: screen-cursor-item-signed
    implementation: gnucobol
    verdict: fail
    reason: The cursor item must be unsigned, and GnuCOBOL accepts the violation without a warning.
  - case: screen-display-at-column-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-display-at-line-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-first-column-minus
    implementation: gnucobol
    verdict: fail
    reason: The first elementary item cannot have PLUS or MINUS, and GnuCOBOL accepts the violation without a warning.
  - case: screen-first-column-plus
    implementation: gnucobol
    verdict: fail
    reason: The first elementary item cannot have PLUS or MINUS, and GnuCOBOL accepts the violation without a warning.
  - case: screen-first-line-minus
    implementation: gnucobol
    verdict: fail
    reason: The first elementary item cannot have PLUS or MINUS, and GnuCOBOL accepts the violation without a warning.
  - case: screen-first-line-plus
    implementation: gnucobol
    verdict: fail
    reason: The first elementary item cannot have PLUS or MINUS, and GnuCOBOL accepts the violation without a warning.
  - case: screen-foreground-alphanumeric-item
    implementation: gnucobol
    verdict: fail
    reason: A color item must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-foreground-eight
    implementation: gnucobol
    verdict: fail
    reason: A color number is from 0 to 7, and GnuCOBOL accepts the violation without a warning.
  - case: screen-foreground-signed-item
    implementation: gnucobol
    verdict: fail
    reason: A color item must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-from-invalid-move
    implementation: gnucobol
    verdict: fail
    reason: The move between a screen item and its data must be valid, and GnuCOBOL accepts the violation without a warning.
  - case: screen-from-screen-item
    implementation: gnucobol
    verdict: fail
    reason: FROM, TO and USING must name a data item, not a screen item, and GnuCOBOL accepts the violation without a warning.
  - case: screen-from-subscripted-in-table
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-global-below-level-1
    implementation: gnucobol
    verdict: fail
    reason: GLOBAL needs level 1, and GnuCOBOL accepts the violation without a warning.
  - case: screen-global-filler
    implementation: gnucobol
    verdict: fail
    reason: GLOBAL needs a screen-name, and GnuCOBOL accepts the violation without a warning.
  - case: screen-global-in-factory
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: screen-group-with-blank-line
    implementation: gnucobol
    verdict: fail
    reason: BLANK LINE is for elementary items, and GnuCOBOL accepts the violation without a warning.
  - case: screen-group-with-erase
    implementation: gnucobol
    verdict: fail
    reason: ERASE is for elementary items, and GnuCOBOL accepts the violation without a warning.
  - case: screen-line-fractional-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-line-signed-item
    implementation: gnucobol
    verdict: fail
    reason: An item that gives a line or column must be an unsigned integer, and GnuCOBOL accepts the violation without a warning.
  - case: screen-section-in-method
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: screen-set-attribute-twice
    implementation: gnucobol
    verdict: fail
    reason: SET may name an attribute only once, and GnuCOBOL accepts the violation without a warning.
  - case: screen-sign-with-locale
    implementation: gnucobol
    verdict: fail
    reason: SIGN cannot go with a LOCALE picture, and GnuCOBOL accepts the violation without a warning.
  - case: screen-status-item-not-global
    implementation: gnucobol
    verdict: fail
    reason: The CRT status item of a containing program must be global, and GnuCOBOL accepts the violation without a warning.
  - case: screen-status-item-numeric
    implementation: gnucobol
    verdict: fail
    reason: The CRT status item must be alphanumeric, and GnuCOBOL accepts the violation without a warning.
  - case: screen-table-of-other-dimensions
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-table-of-other-size
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-table-that-varies
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-three-dimensions
    implementation: gnucobol
    verdict: fail
    reason: A screen's table has at most two dimensions, and GnuCOBOL accepts the violation without a warning.
  - case: screen-to-invalid-move
    implementation: gnucobol
    verdict: fail
    reason: The move between a screen item and its data must be valid, and GnuCOBOL accepts the violation without a warning.
  - case: screen-to-screen-item
    implementation: gnucobol
    verdict: fail
    reason: FROM, TO and USING must name a data item, not a screen item, and GnuCOBOL accepts the violation without a warning.
  - case: screen-to-subscripted-in-table
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-using-cannot-receive
    implementation: gnucobol
    verdict: fail
    reason: The move between a screen item and its data must be valid, and GnuCOBOL accepts the violation without a warning.
  - case: screen-using-cannot-send
    implementation: gnucobol
    verdict: fail
    reason: The move between a screen item and its data must be valid, and GnuCOBOL accepts the violation without a warning.
  - case: screen-using-screen-item
    implementation: gnucobol
    verdict: fail
    reason: FROM, TO and USING must name a data item, not a screen item, and GnuCOBOL accepts the violation without a warning.
  - case: screen-using-subscripted-in-table
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
  - case: screen-using-with-from
    implementation: gnucobol
    verdict: fail
    reason: The format does not allow USING beside FROM, and GnuCOBOL accepts the violation without a warning.
  - case: screen-value-against-usage
    implementation: gnucobol
    verdict: fail
    reason: A screen item of usage national needs a national value, and GnuCOBOL accepts the violation without a warning.
  - case: screen-value-all-literal
    implementation: gnucobol
    verdict: fail
    reason: A screen item's value cannot be a figurative constant, and GnuCOBOL accepts the violation without a warning.
  - case: screen-value-with-to
    implementation: gnucobol
    verdict: fail
    reason: The format does not allow VALUE beside TO, and GnuCOBOL accepts the violation without a warning.
  - case: search-all-compares-with-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-all-compares-with-searched-element
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-all-no-match-raises-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-SEARCH-NO-MATCH, which 14.8.34.3 GR9 sets.
  - case: search-all-skips-major-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-all-with-relative-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-all-with-second-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-index-past-end
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-SEARCH-INDEX, which 14.8.34.3 GR4 sets.
  - case: search-next-sentence-with-end-search
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-no-match-raises-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-SEARCH-NO-MATCH, which 14.8.34.3 GR4 sets.
  - case: search-varying-fraction
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: search-varying-index-item
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives the VARYING item of SEARCH the value of the search index, where 14.8.34.3 GR3.b increments it from its own value.
  - case: search-varying-integer
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives the VARYING item of SEARCH the value of the search index, where 14.8.34.3 GR3.b increments it from its own value.
  - case: search-varying-item-keeps-its-distance
    implementation: gnucobol
    verdict: fail
    reason: The VARYING item is incremented along with the index; GnuCOBOL sets it to the index.
  - case: search-varying-other-index
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives the VARYING item of SEARCH the value of the search index, where 14.8.34.3 GR3.c increments it from its own value.
  - case: search-varying-subscripted-by-search-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-assign-figurative
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-indexed-sort-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-multiple-locks-sequential-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-padding-long-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-padding-long-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-random-file-in-sort
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-relative-sort-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-sort-file-with-status
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-using-numeric-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-using-own-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: select-when-below-level-1
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: select-when-condition-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: select-when-in-working-storage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: RECORD description missing or invalid"
  - case: select-when-missing-in-one-record
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: select-when-other-not-last
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: select-when-read-selects-none
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected SELECT"
  - case: select-when-variable-not-first
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: select-when-variables-differ
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected SELECT"
  - case: self-in-a-program
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: self-is-not-universal
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: self-is-the-invoked-object
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: self-receives
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: self-searches-from-the-object
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: sending-property-invokes-get
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: separator-closing-delimiter-before-a-word
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-closing-pseudo-text-delimiter-before-a-word
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-comma-needs-a-space
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-literals-cannot-touch
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-opening-delimiter-after-a-right-parenthesis
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-opening-delimiter-after-a-word
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-opening-pseudo-text-delimiter-needs-a-space
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-period-needs-a-space
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: separator-semicolon-needs-a-space
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: set-active-class-into-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-active-class-that-does-not-implement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-active-factory-into-active-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-address-needs-based
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-alphanumeric-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-amount-is-read-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending operand's subscript again after the first receiver has changed it, where 14.8.35.3 GR3 takes the operand once, at the start.
  - case: set-class-into-active-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-class-into-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-class-name-into-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-class-name-into-an-instance
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-class-name-that-does-not-implement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-copies-a-reference
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: set-device-to-on
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-factory-into-an-instance
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-factory-self-into-active-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-factory-self-into-an-instance
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-factory-that-does-not-implement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-fractional-amount
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: set-fractional-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-index-item-to-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-index-leaves-table
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: set-index-to-bad-subscript
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: set-index-to-expression
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected *"
  - case: set-instance-that-does-not-implement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-integer-to-index-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-integer-to-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-method-with-a-result
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: set-method-with-two-parameters
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: set-object-into-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-pointer-arithmetic-needs-pointers
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-pointer-by-fraction
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: set-pointer-into-an-object
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-pointer-null-arithmetic
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-DATA-PTR-NULL, which 14.8.35.3 GR15 sets.
  - case: set-pointer-out-of-range
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-RANGE-PTR, which 14.8.35.3 GR17 sets.
  - case: set-pointer-up-and-down
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected *"
  - case: set-restricted-from-plain-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: set-self-into-a-sibling
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-self-into-only
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-self-that-does-not-implement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-sender-is-read-once
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL evaluates the sending operand's subscript again after the first receiver has changed it, where 14.8.35.3 GR2 takes the operand once, at the start.
  - case: set-strong-address-from-plain-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: set-strong-pointer-takes-no-arithmetic
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: set-superclass-into-a-subclass
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-takes-self-and-active-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-takes-what-suits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-true-is-not-justified
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL right-justifies the literal of SET TO TRUE in a JUSTIFIED item, where 14.8.35.3 GR5 stores it as a VALUE clause does, without justification.
  - case: set-universal-into-an-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: set-untyped-address-from-restricted
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: set-up-by-on-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: set-wider-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: sharing-all-other-sees-changes
    implementation: gnucobol
    verdict: fail
    reason: Under SHARING WITH ALL OTHER a READ does not return the indexed record that another connector of the run unit has just written, where 9.1.14 R3 gives both access to one physical file.
  - case: sharing-conflict-condition
    implementation: gnucobol
    verdict: fail
    reason: OPEN OUTPUT of a file that another connector of the run unit has open gives 00, where 9.1.12.8 R1.e asks for 61 and 9.1.12 P3 for EC-I-O-FILE-SHARING.
  - case: sharing-locked-record-condition
    implementation: gnucobol
    verdict: fail
    reason: READ of a record that another connector of the run unit has locked gives 00, where 9.1.12.7 R1 asks for 51 and 9.1.12 P3 for EC-I-O-RECORD-OPERATION.
  - case: sharing-no-other-is-exclusive
    implementation: gnucobol
    verdict: fail
    reason: Two connectors of one run unit open a file with status 00 though one has SHARING WITH NO OTHER, where 9.1.14 R1 and 9.1.12.8 R1 ask for 61.
  - case: sharing-read-only-admits-readers
    implementation: gnucobol
    verdict: fail
    reason: A second connector of the run unit opens I-O with status 00 while the first has SHARING WITH READ ONLY, where 9.1.12.8 R1.c asks for 61.
  - case: sharing-read-only-meets-writer
    implementation: gnucobol
    verdict: fail
    reason: An OPEN under SHARING WITH READ ONLY gives 00 while another connector of the run unit is open I-O, where 9.1.12.8 R1.d asks for 61.
  - case: sign-condition-of-characters
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sign-condition-zero-before-and
    implementation: gnucobol
    verdict: fail
    reason: Any conditions may be combined; after IS ZERO GnuCOBOL refuses a class condition or a comparison with text.
  - case: sign-national
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sign-on-bit-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sign-with-code-set
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: size-error-first-floating-symbol-holds-no-digit
    implementation: gnucobol
    verdict: fail
    reason: The first floating symbol holds no digit, so 42 does not fit; GnuCOBOL counts it and raises no size error.
  - case: size-error-floating-string-with-insertion
    implementation: gnucobol
    verdict: fail
    reason: The picture has three integer digit positions, so 500 fits; GnuCOBOL raises a size error.
  - case: size-error-in-condition
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SIZE-ZERO-DIVIDE, which 14.6.4 R2 sets.
  - case: size-error-in-item-identification
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL dies of SIGFPE on a zero divisor in a subscript, where 14.6.4 P1 runs the declarative for EC-SIZE-ZERO-DIVIDE.
  - case: size-error-truncation-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SIZE-TRUNCATION, which 14.6.4 R3 sets.
  - case: size-error-zero-divide-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SIZE-ZERO-DIVIDE, which 14.6.4 R2 sets.
  - case: sort-absent-input-runs-use
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure when a USING file of SORT is absent, where the implicit OPEN of 14.8.36.3 GR11.a fails with status 35 and runs it.
  - case: sort-alphabet-not-alphanumeric
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-alphabet-not-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-ended-by-resume
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: sort-file-block-contains
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-fills-selected-input
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sort-fills-selected-output
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sort-fills-short-national-input
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sort-fills-short-national-output
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sort-in-declaratives
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-indexed-output-descending
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-indexed-output-other-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-input-already-open
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-FILE-OPEN, which 14.8.36.3 GR8.a sets.
  - case: sort-input-has-random-access
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-input-record-too-long
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-input-record-too-short
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-keeps-record-sizes
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives every variable-length record that passes through SORT a size of 4, where 14.8.36.3 GR11.b keeps the size with which it was read.
  - case: sort-key-beyond-shortest-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-key-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-key-in-a-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-key-outside-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-key-variable-length
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-numbers-relative-output
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL leaves the relative key unchanged and writes no record 2 in a relative GIVING file of SORT, where 14.8.36.3 GR14.b numbers the records from 1 and leaves the last number in the key.
  - case: sort-output-already-open
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-FILE-OPEN, which 14.8.36.3 GR8.c sets.
  - case: sort-output-is-report-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-output-minimum-too-long
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-output-record-too-short
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-outputs-in-same-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-same-sort-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-sort-in-input-procedure
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-ACTIVE, which 14.8.36.3 GR9 sets.
  - case: sort-sort-in-output-procedure
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-SORT-MERGE-ACTIVE, which 14.8.36.3 GR12 sets.
  - case: sort-table-inner
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: sort-table-inner-without-subscripts
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALL"
  - case: sort-table-key-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-table-key-in-inner-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: sort-table-key-is-incompatible
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'RESUME' is a reserved word, but isn't supported"
  - case: sort-table-key-outside
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: sort-table-last-subscript-not-all
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALL"
  - case: sort-table-national-sequence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: sort-table-strongly-typed-key
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that TYPEDEF STRONG is not implemented and sorts a strongly-typed key of -1 ahead of one of -2, where 14.8.36.3 GR18 compares as a relation condition does, item by item.
  - case: source-computer-debugging-mode-alone
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: PROCEDURE DIVISION header missing"
  - case: source-format-first-line-in-fixed-form
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: unknown statement '000100'"
  - case: source-format-first-line-in-free-form
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid indicator 'C' at column 7"
  - case: special-names-alphabet-long-range-end
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-alphabet-undefined-locale
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: special-names-class-in-alphabet
    implementation: gnucobol
    verdict: fail
    reason: The IN phrase of the CLASS clause is not implemented, where 12.2.6.3 GR12.a counts the ordinal in that alphabet.
  - case: special-names-class-in-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALPHABET, expecting Identifier"
  - case: special-names-class-national
    implementation: gnucobol
    verdict: crash
    reason: The compiler crashes with SIGSEGV on CLASS ... FOR NATIONAL, which 12.2.6.3 GR12.b defines.
  - case: special-names-class-national-literal
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: special-names-class-ordinal-too-large
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-currency-of-another-usage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-currency-strings
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: duplicate CURRENCY clause"
  - case: special-names-currency-symbol-in-small-letter
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: invalid PICTURE character 'F'"
  - case: special-names-currency-symbol-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: duplicate CURRENCY clause"
  - case: special-names-high-value-follows-sequence
    implementation: gnucobol
    verdict: fail
    reason: Under an alphabet that puts the native highest character first, VALUE HIGH-VALUE does not give the character that is then last, as 12.2.6.3 GR8 asks.
  - case: special-names-national-alphabet-alphanumeric-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-national-alphabet-long-also
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-national-class-alphanumeric-literal
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: attempt to reference unallocated memory (signal SIGSEGV)"
  - case: special-names-national-literal-by-default
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-national-symbolic-in-alphanumeric-alphabet
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FOR, expecting Identifier"
  - case: special-names-ordering-name-as-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ORDER"
  - case: special-names-switch-in-display
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-symbolic-in-class
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 11 (PROGRAM-ID: TESTCASE)"
  - case: special-names-symbolic-in-locale
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALPHABET, expecting Identifier"
  - case: special-names-symbolic-in-national-alphabet
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: special-names-symbolic-national
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FOR, expecting Identifier"
  - case: special-names-symbolic-ordinal-too-large
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: standard-arithmetic-add-order
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 14.8.2.3 GR2 asks for.
  - case: standard-arithmetic-comparison-rounds
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.1.3 R1 asks for.
  - case: standard-arithmetic-difference
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.3 P1 asks for.
  - case: standard-arithmetic-divide
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 14.8.11.3 GR1 asks for.
  - case: standard-arithmetic-largest
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so an intermediate result of 1E+1000 gives no size error, where 8.8.1.3.1 R2 asks for one.
  - case: standard-arithmetic-multiply
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 14.8.25.3 GR3 asks for.
  - case: standard-arithmetic-normalized
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.1.2 P1 asks for.
  - case: standard-arithmetic-overflow-exception
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 8.8.1.3.1 R2 calls for EC-SIZE-OVERFLOW.
  - case: standard-arithmetic-power-four
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.6 R2.d asks for.
  - case: standard-arithmetic-power-negative
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.6 R3 asks for.
  - case: standard-arithmetic-power-three
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.6 R2.c asks for.
  - case: standard-arithmetic-power-two
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.6 R2.b asks for.
  - case: standard-arithmetic-product
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.4 P1 asks for.
  - case: standard-arithmetic-quotient
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.5 P1 asks for.
  - case: standard-arithmetic-rounded-rounds-once
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.1.3 P1 asks for.
  - case: standard-arithmetic-rounding-causes-size-error
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.1.3 R3 asks for.
  - case: standard-arithmetic-smallest
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so 1E-999 is lost as zero and half of it gives no size error, where 8.8.1.3.1.1 P1 keeps the first and 8.8.1.3.1 R2 makes the second a size error.
  - case: standard-arithmetic-store-rounds
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.1.3 R3 asks for.
  - case: standard-arithmetic-subtract-order
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 14.8.40.3 GR2 asks for.
  - case: standard-arithmetic-sum
    implementation: gnucobol
    verdict: fail
    reason: ARITHMETIC IS STANDARD is not implemented, so the result is not that of the 32-digit intermediate items that 8.8.1.3.2 P1 asks for.
  - case: standard-arithmetic-underflow-exception
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 8.8.1.3.1 R2 calls for EC-SIZE-UNDERFLOW.
  - case: standard-arithmetic-zero-to-zero
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, and with checking on the run goes on with no declarative where 8.8.1.3.6 R4 calls for EC-SIZE-EXPONENTIATION.
  - case: start-bad-length
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 00 for START WITH LENGTH 1.5, where 14.8.37.3 GR14 gives 23 for a length that is no integer.
  - case: start-ignores-locks
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: start-item-longer-than-key
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: start-sequential-empty
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: START not allowed on SEQUENTIAL files"
  - case: start-sequential-ends
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: START not allowed on SEQUENTIAL files"
  - case: start-sequential-file-needs-an-end
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: START not allowed on SEQUENTIAL files"
  - case: start-with-length-backwards
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL positions START <= with a partial key at the first record that equals it, where 14.8.37.3 GR17.d searches in reverse and finds the last.
  - case: state-active-while-any-instance-is
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on after CANCEL of a recursive program that is still active, where 14.8.5.3 GR5 raises EC-PROGRAM-CANCEL-ACTIVE.
  - case: state-based-address-is-null-again
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL keeps the address of a based item across CANCEL, where 14.5.2.1.2.1 R7 sets it to null in the initial state.
  - case: state-collating-sequence-before-values
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL stores a zero byte for VALUE LOW-VALUE, where 14.5.2.1.2.1 P2 has the program collating sequence, whose lowest character is "A", in effect first.
  - case: stop-fractional-status-item
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: stop-fractional-status-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: stop-statement-after-stop
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-all-literal-delimiter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-all-literal-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-boolean-literal
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL strings B"101" as "5", where 14.8.39.2 SR1 allows a boolean literal, whose characters are "101".
  - case: string-computational-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-edited-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-empty-delimiter-means-size
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL transfers nothing when the delimiter of STRING has length zero, where 14.8.39.3 GR3.c transfers the whole sender.
  - case: string-fractional-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-justified-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-mixed-classes
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-modified-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-numeric-literal
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-overflow-raises-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-OVERFLOW-STRING, which 14.8.39.3 GR8.b sets.
  - case: string-pointer-is-tested-before-a-move
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL takes ON OVERFLOW for a pointer past the receiver although no character is to be moved, where 14.8.39.3 GR8 tests the pointer only before a move.
  - case: string-pointer-too-small
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-scaled-delimiter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: string-sending-and-receiving-lengths
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL uses the current length of a receiving group that holds its own DEPENDING item, where a receiving operand (14.8.39.2 SR9) has its maximum length by 13.16.36.3 GR8.
  - case: string-strongly-typed-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: subclass-factory-has-its-own-data
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: subclass-implements-what-it-inherits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: subclass-inherits-methods-and-data
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: subclass-reuses-a-data-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: subscript-all-stands-for-every-occurrence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
  - case: subscript-index-of-another-table
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: subscript-with-a-fraction
    implementation: gnucobol
    verdict: fail
    reason: With checking on, a subscript of 1.5 selects occurrence 1, where 8.4.1.2.3 GR1.b raises EC-BOUND-SUBSCRIPT.
  - case: subtract-composite-corresponding
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: subtract-composite-giving
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: subtract-composite-simple
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: subtract-corresponding-national-groups
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: subtract-literals-of-far-apart-scales
    implementation: gnucobol
    verdict: fail
    reason: No significant digit may be lost; GnuCOBOL gives a wrong sum for literals whose composite has 19 digits.
  - case: super-is-a-function-argument
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: super-is-ambiguous
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: super-is-sent
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: super-of-a-named-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: super-of-another-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: super-searches-above-its-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: superclass-is-an-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: superclass-is-not-in-the-repository
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: superclass-named-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: superclasses-are-searched-left-to-right
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: synchronized-not-by-itself-for-bits
    implementation: gnucobol
    verdict: fail
    reason: USAGE BIT is not implemented and each bit item takes a byte of its own, where 13.16.53.3 GR9 allows no such alignment unasked.
  - case: table-of-object-references
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: text-copy-may-complete-a-replace-statement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier or Literal, expecting BY"
  - case: text-replace-comes-after-copy-replacing
    implementation: gnucobol
    verdict: fail
    reason: REPLACE leaves alone the text that COPY REPLACING put in, where 7.1 R3 applies it to the result of that replacing.
  - case: text-source-format-counts-in-a-false-path
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: unknown statement 'LABEL1'"
  - case: text-variable-in-a-constant-entry
    implementation: gnucobol
    verdict: fail
    reason: CONSTANT FROM takes the last value that the compilation variable is given in the source, where 7.1 R2.b asks for its value at the entry.
  - case: turn-a-level-2-name
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR3.
  - case: turn-ec-all
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR2.
  - case: turn-file-name-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: invalid exception-name: TWO-FILE"
  - case: turn-follows-the-source-not-the-run
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR4.
  - case: turn-for-one-file
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR4.
  - case: turn-off
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR6.
  - case: turn-starts-off
    implementation: gnucobol
    verdict: fail
    reason: USE AFTER EXCEPTION CONDITION is not implemented, so no declarative runs for a condition whose checking is on by 7.2.19.3 GR1.
  - case: turn-takes-names-files-and-phrases
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected end of line, expecting OFF or ON or WITH or LOCATION"
  - case: two-classes-of-one-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: two-interfaces-of-one-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: two-methods-of-one-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: two-prototypes-of-one-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: type-alignment-is-not-copied
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'ALIGNED' is a reserved word, but isn't supported"
  - case: type-based
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: illegal combination of TYPE TO with other clauses"
  - case: type-group-is-aligned
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: type-leads-back-by-same-as
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'A' is not defined"
  - case: type-own-value-wins
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: duplicate VALUE clause"
  - case: type-strong-in-plain-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: type-strong-is-not-redefined
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: type-strong-shares-no-record-area
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: type-under-sign
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: type-under-usage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: typed-argument-for-a-universal-parameter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: typedef-brings-conditions-and-renamings
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'X2' is not defined"
  - case: typedef-elementary-is-not-strong
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: typedef-has-no-storage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: typedef-unused-names-an-undefined-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DESTINATION"
  - case: typedef-variable-table
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'N' is ambiguous; needs qualification"
  - case: types-currency-by-string
    implementation: gnucobol
    verdict: crash
    reason: The compiler refuses a second CURRENCY SIGN clause and crashes with SIGSEGV, where 8.5.3 R1 makes two symbols for one currency string match.
  - case: types-decimal-point-must-agree
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: types-inner-group-is-strong
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: types-other-picture
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: types-same-layout-other-name
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unhandled-object-becomes-a-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: universal-argument-by-content
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: universal-invocation-checks-conformance
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: universal-invocation-refuses-any-length
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: unlike-expansions-share-a-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: unlisted-object-becomes-a-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: unlock-closed-file
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure for UNLOCK of a closed file, where 9.1.12.6 R2 gives status 42.
  - case: unlock-releases-all
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL reads with status 00 a record that another connector of the run unit has locked, where 14.8.29.3 GR8 gives 51.
  - case: unrelated-classes-share-an-interface
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: unstring-a-constant
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-alphanumeric-delimiter-of-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-computational-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-count-in-needs-delimited
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-delimiter-in-needs-delimited
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-edited-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-empty-delimiter-is-ignored
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL fills the receivers of UNSTRING with spaces when a delimiter has length zero, where 14.8.44.3 GR9 ignores that delimiter.
  - case: unstring-empty-sender-takes-no-branch
    implementation: gnucobol
    verdict: fail
    reason: Under DR-42 an UNSTRING of a zero-length item runs neither phrase; GnuCOBOL runs NOT ON OVERFLOW.
  - case: unstring-empty-sender-with-pointer-takes-no-branch
    implementation: gnucobol
    verdict: fail
    reason: Under DR-42 an UNSTRING of a zero-length item runs neither phrase; with a pointer, GnuCOBOL runs ON OVERFLOW.
  - case: unstring-literal-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-national-receiver-alone
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-numeric-delimiter-in
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-numeric-item-delimiter
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-numeric-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-only-empty-delimiters
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL fills the receivers of UNSTRING with spaces when a delimiter has length zero, where 14.8.44.3 GR9 ignores that delimiter.
  - case: unstring-overflow-raises-exception
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and goes on without running the declarative for EC-OVERFLOW-UNSTRING, which 14.8.44.3 GR16.b sets.
  - case: unstring-pointer-too-small
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-receiver-has-maximum-length
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL uses the current length of a receiving group that holds its own DEPENDING item, where a receiving operand (14.8.44.2 SR9) has its maximum length by 13.16.36.3 GR8.
  - case: unstring-scaled-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-scaled-tally
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-strongly-typed-receiver
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: unstring-strongly-typed-sender
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: updated-property-invokes-both
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: usage-binary-holds-its-picture
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'A' binary field cannot be larger than 18 digits"
  - case: usage-bit-needs-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-differs-from-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-float-widens-exactly
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'FLOAT-EXTENDED' is a reserved word, but isn't supported"
  - case: usage-index-is-no-operand
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-index-is-not-displayed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-n-needs-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-national-categories
    implementation: gnucobol
    verdict: fail
    reason: PIC Z9 USAGE NATIONAL does not take the bytes of two national characters, as 13.16.58.3 GR8 asks; the compiler warns that usage national is unfinished.
  - case: usage-national-from-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-pointer-in-plain-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-pointer-in-strong-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected TO"
  - case: usage-pointer-is-not-displayed
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-pointer-is-not-moved
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-program-pointer-is-not-moved
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: usage-program-restriction-needs-typedef
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: usage-restricted-program-pointer
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'PROTOTYPE' is a reserved word, but isn't supported"
  - case: usage-restriction-needs-typedef
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
  - case: use-ec-all-takes-a-status
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run at an end of file, where 14.8.45.3 GR3.g selects a declarative for EC-I-O-AT-END and the run goes on.
  - case: use-ec-for-exception-condition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting ."
  - case: use-file-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: use-file-with-another-family
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: use-first-of-two-that-fit
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE and USE AFTER EXCEPTION CONDITION are not implemented and runs no declarative, where 14.8.45.3 GR3 needs the one for the raised condition to run.
  - case: use-for-an-undeclared-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: use-for-an-undeclared-interface
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: use-level-2-before-all
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run at an end of file, where 14.8.45.3 GR3.f selects a declarative for EC-I-O-AT-END and the run goes on.
  - case: use-level-2-with-file-before-level-3
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL generates C that does not compile (an undefined label) for a USE AFTER EXCEPTION CONDITION with the FILE phrase, where 14.8.45.3 GR3.d selects a declarative.
  - case: use-level-3-before-level-2
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and ends the run at an end of file, where 14.8.45.3 GR3.e selects a declarative for EC-I-O-AT-END and the run goes on.
  - case: use-level-3-with-file-before-level-2-with-file
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL generates C that does not compile (an undefined label) for a USE AFTER EXCEPTION CONDITION with the FILE phrase, where 14.8.45.3 GR3.c selects a declarative.
  - case: use-name-and-file-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: use-nearest-global
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs the outermost program's global declarative for the file, where 14.8.45.3 GR4.b selects the nearer program's declarative for the open mode.
  - case: use-needed-while-active
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that RAISE is not implemented and ends normally with no declarative run, where 14.8.45.3 GR2 sets the fatal EC-FLOW-USE when a declarative leads to itself.
  - case: use-open-mode-before-level-3-with-file
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL generates C that does not compile (an undefined label) for a USE AFTER EXCEPTION CONDITION with the FILE phrase, where 14.8.45.3 GR3.b selects a declarative.
  - case: use-open-mode-twice
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: use-own-before-global
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs the outermost program's global declarative for the file, where 14.8.45.3 GR4.a selects the nearer program's declarative for the open mode.
  - case: use-prefers-a-class-to-an-interface
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: use-takes-the-first-class-that-suits
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: user-function-argument-must-conform
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: user-function-bit-argument-off-a-byte
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: user-function-by-value-needs-a-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: user-function-converts-a-literal
    implementation: gnucobol
    verdict: fail
    reason: A numeric literal or expression reaches a user-defined function unconverted, so the parameter holds another value, where 8.4.2.2.3 GR4.b passes it by content, in the form of the parameter.
  - case: user-function-item-goes-by-reference
    implementation: gnucobol
    verdict: fail
    reason: A numeric literal or expression reaches a user-defined function unconverted, so the parameter holds another value, where 8.4.2.2.3 GR4.b passes it by content, in the form of the parameter.
  - case: user-function-omitted-arguments
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
  - case: user-function-omitted-parameter-is-referenced
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
  - case: user-function-recursion-keeps-operands
    implementation: gnucobol
    verdict: fail
    reason: A STRING that has a recursive call among its operands leaves 3----- for 321---, where 9.4 P3 lets a function call itself and 14.5.5 P3 puts each call's result in a temporary item of its own.
  - case: user-function-result-is-reference-modified
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected :"
  - case: validate-bad-content-is-not-incompatible
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-bad-subscript-is-incompatible
    implementation: gnucobol
    verdict: fail
    reason: Bad content in the operand's subscript must raise EC-DATA-INCOMPATIBLE; GnuCOBOL warns that VALIDATE is not implemented and skips the statement.
  - case: validate-bit-group-and-its-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: validate-clauses-beside-a-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-clauses-come-with-a-type
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-count-is-taken-once
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-default-from-earlier-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-distribution-before-checks
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: validate-each-redefinition
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-exception-follows-distribution
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-exception-for-each-stage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-exception-is-not-fatal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CLASS"
  - case: validate-fatal-condition-ends-the-statement
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-first-failed-stage-counts
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-format-before-distribution
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-global-item-in-contained-program
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-goes-on-after-a-failure
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-group-fails-alone
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-group-fails-with-its-parts
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-holds-its-own-status
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-index-item
    implementation: gnucobol
    verdict: fail
    reason: The operand must not be an index data item; GnuCOBOL only warns that VALIDATE is not implemented.
  - case: validate-indicators-start-valid
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-later-condition-exists-too
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-local-and-linkage-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-national-group-by-its-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: validate-object-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OBJECT"
  - case: validate-occurrences-independently
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: validate-one-occurrence
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-operands-one-after-another
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-passes-over-index-and-pointer
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-reference-modified
    implementation: gnucobol
    verdict: fail
    reason: The operand must not be reference-modified; GnuCOBOL only warns that VALIDATE is not implemented.
  - case: validate-resume-goes-to-next-operand
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DESTINATION"
  - case: validate-several-invalid-clauses
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-short-record-has-spaces
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DEFAULT"
  - case: validate-status-beyond-the-count
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-cannot-be-moved
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-error-phrase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-status-first-clause-wins
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-for-absent-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected PRESENT"
  - case: validate-status-for-index-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-for-item-never-validated
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-for-several-items
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-in-variable-table
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VAL-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-initialized-otherwise
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-moves-its-value
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-needs-for
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-needs-subscript
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-no-error-phrase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-status-of-global-item-is-local
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-only-for-its-item
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-reference-modified
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-short-spelling
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VAL-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-stage-twice
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VAL-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-subscript-is-literal
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-table-for-one-row
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-table-for-single-item
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-table-of-other-size
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-table-of-two-dimensions
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-status-table-takes-no-subscript
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: validate-statuses-come-last
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY"
  - case: validate-statuses-in-order-of-entries
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'VALIDATE-STATUS' is a reserved word, but isn't supported"
  - case: value-alphabet-of-other-class
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IN, expecting ."
  - case: value-boolean-needs-boolean
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-boolean-range
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-character-range-ascends
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IN, expecting ."
  - case: value-false-is-not-true
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-false-outside-character-range
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected IN, expecting ."
  - case: value-false-outside-numeric-range
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-from-needs-each-subscript
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FROM"
  - case: value-from-within-bounds
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FROM"
  - case: value-invalid-union
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-invalid-when
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-national-needs-national
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-numeric-needs-number
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-numeric-range-ascends
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-of-bit-and-national-groups
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: value-of-group-has-its-category
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: value-of-group-with-computational
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-of-group-with-justified
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-on-strong-group
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-range-in-alphabet
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN, expecting ."
  - case: value-range-needs-level-88
    implementation: gnucobol
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 6 (PROGRAM-ID: TESTCASE)"
  - case: value-subscript-is-a-literal
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FROM"
  - case: value-table-initialize
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
  - case: value-table-later-phrase-wins
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
  - case: value-table-repeats
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
  - case: value-table-row-by-row
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
  - case: value-to-follows-from
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FROM"
  - case: value-to-within-bounds
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FROM"
  - case: value-too-long-for-bit-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: value-too-long-for-national-group
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'GROUP-USAGE' is a reserved word, but isn't supported"
  - case: value-under-group-value
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: value-valid-and-invalid
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-character-range-descends
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-is-a-condition-name
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected INVALID KEY, expecting ."
  - case: value-valid-numeric-range-descends
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-only-with-the-phrase
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-range-in-alphabet
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-union
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-when
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VALUE, expecting Identifier"
  - case: value-valid-with-are
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VALUE, expecting Identifier"
  - case: values-valid-with-is
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VALUE, expecting Identifier"
  - case: varying-by-fraction-in-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-counter-again-in-subordinate
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-at-each-stage
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-counter-has-no-letter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-in-a-statement
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-is-a-data-item-too
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-is-a-paragraph-too
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-is-an-intrinsic-function-name
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-counter-of-a-type-is-a-paragraph-too
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-data-item-without-occurs
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-from-and-by-in-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-from-fraction-in-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-from-names-own-counter
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected VARYING"
  - case: varying-name-is-unique-in-its-own-entry
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'V' is not defined, but is a reserved word in another dialect"
  - case: varying-name-reused-by-sibling
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-nested-counters
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: varying-only-for-validate
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected VARYING"
  - case: view-as-a-class
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: view-as-a-class-only
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: view-as-a-factory
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: view-as-a-factory-only
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: view-as-an-interface
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'INTERFACE-ID' is a reserved word, but isn't supported"
  - case: view-as-universal
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: view-gives-a-description
    implementation: gnucobol
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: view-limits-the-methods
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: view-of-a-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: view-of-null
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: view-receives
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'CLASS-ID' is a reserved word, but isn't supported"
  - case: word-needs-a-letter
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: word-needs-separators
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: word-reserved-since-2002
    implementation: gnucobol
    verdict: inconclusive
    reason: refused the program, but diagnosed nothing
  - case: word-special-characters-are-listed
    implementation: gnucobol
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
  - case: write-above-varying-range
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL runs no USE procedure for a WRITE whose DEPENDING item exceeds the RECORD VARYING range, where 14.8.47.3 GR14 gives status 44.
  - case: write-advancing-relative-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-bit-item-off-byte
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: length of 'BITS' out of bounds: 24"
  - case: write-bit-item-with-variable-position
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: length of 'BITS' out of bounds: 24"
  - case: write-boolean-function-with-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-end-of-page-conditions
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL warns that USE AFTER EXCEPTION CONDITION is not implemented and runs neither declarative for EC-I-O-EOP and EC-I-O-EOP-OVERFLOW, which 14.8.47.3 GR23.a sets.
  - case: write-end-of-page-without-linage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-file-from-an-object-reference
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: RECORD description missing or invalid"
  - case: write-file-from-index
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-file-from-number
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: 'FORMAT' is a reserved word, but isn't supported"
  - case: write-file-takes-size-of-sender
    implementation: gnucobol
    verdict: crash
    reason: GnuCOBOL generates C that does not compile (an undeclared field) for WRITE FILE FROM, whose record takes the size of the sender by 14.8.47.3 GR5.
  - case: write-from-own-record
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-integer-function
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-keeps-position
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL continues READ NEXT of a relative file after the record of a random WRITE, where 14.8.47.3 GR9 leaves the file position indicator alone.
  - case: write-lines-not-integer
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-locks
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL gives status 23 for records that another connector of the run unit has just written to a shared file, where the lock of 14.8.47.3 GR8 gives 51, and its release 00.
  - case: write-mnemonic-with-linage
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-page-with-end-of-page
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-record-of-local-file
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
  - case: write-relative-key-too-small
    implementation: gnucobol
    verdict: fail
    reason: GnuCOBOL does not take INVALID KEY for record 10 with a one-digit relative key, where 14.8.47.3 GR25.a gives status 24.
  - case: zero-length-record
    implementation: gnucobol
    verdict: fail
    reason: WRITE of a record of length 0 to a file with RECORD VARYING FROM 0 gives status 44, where 13.16.41.2 SR6 and 8.5.4 R4 allow such a record; support for it is processor-dependent (B.3 R30).
  - case: flag-85-between-two-operands
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-ends-in-comma-before-a-clause
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-index-is-not-returned
    implementation: gnucobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-strong-address-from-null
    implementation: gnucobol
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected TO"
    refused: true
    stamp: e9ed0669
