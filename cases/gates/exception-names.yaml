# A name must be accepted even where its condition cannot be detected.
cases:
  - id: gate-ec-locale
    title: EC-LOCALE is an exception-name
    gate: ec-locale
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report
    title: EC-REPORT is an exception-name
    gate: ec-report
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-screen
    title: EC-SCREEN is an exception-name
    gate: ec-screen
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SCREEN CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-validate
    title: EC-VALIDATE is an exception-name
    gate: ec-validate
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-VALIDATE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-argument-function
    title: EC-ARGUMENT-FUNCTION is an exception-name
    gate: ec-argument-function
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-ARGUMENT-FUNCTION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-odo
    title: EC-BOUND-ODO is an exception-name
    gate: ec-bound-odo
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-BOUND-ODO CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-ptr
    title: EC-BOUND-PTR is an exception-name
    gate: ec-bound-ptr
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-BOUND-PTR CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-ref-mod
    title: EC-BOUND-REF-MOD is an exception-name
    gate: ec-bound-ref-mod
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-BOUND-REF-MOD CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-subscript
    title: EC-BOUND-SUBSCRIPT is an exception-name
    gate: ec-bound-subscript
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-data-incompatible
    title: EC-DATA-INCOMPATIBLE is an exception-name
    gate: ec-data-incompatible
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-DATA-INCOMPATIBLE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-data-ptr-null
    title: EC-DATA-PTR-NULL is an exception-name
    gate: ec-data-ptr-null
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-DATA-PTR-NULL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-global-exit
    title: EC-FLOW-GLOBAL-EXIT is an exception-name
    gate: ec-flow-global-exit
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-GLOBAL-EXIT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-global-goback
    title: EC-FLOW-GLOBAL-GOBACK is an exception-name
    gate: ec-flow-global-goback
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-GLOBAL-GOBACK CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-release
    title: EC-FLOW-RELEASE is an exception-name
    gate: ec-flow-release
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-RELEASE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-report
    title: EC-FLOW-REPORT is an exception-name
    gate: ec-flow-report
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-REPORT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-return
    title: EC-FLOW-RETURN is an exception-name
    gate: ec-flow-return
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-RETURN CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-use
    title: EC-FLOW-USE is an exception-name
    gate: ec-flow-use
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-FLOW-USE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-linage
    title: EC-I-O-LINAGE is an exception-name
    gate: ec-i-o-linage
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-LINAGE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-logic-error
    title: EC-I-O-LOGIC-ERROR is an exception-name
    gate: ec-i-o-logic-error
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-LOGIC-ERROR CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-permanent-error
    title: EC-I-O-PERMANENT-ERROR is an exception-name
    gate: ec-i-o-permanent-error
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-PERMANENT-ERROR CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-locale-incompatible
    title: EC-LOCALE-INCOMPATIBLE is an exception-name
    gate: ec-locale-incompatible
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE-INCOMPATIBLE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-locale-invalid
    title: EC-LOCALE-INVALID is an exception-name
    gate: ec-locale-invalid
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE-INVALID CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-locale-invalid-ptr
    title: EC-LOCALE-INVALID-PTR is an exception-name
    gate: ec-locale-invalid-ptr
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE-INVALID-PTR CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-locale-missing
    title: EC-LOCALE-MISSING is an exception-name
    gate: ec-locale-missing
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE-MISSING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-locale-size
    title: EC-LOCALE-SIZE is an exception-name
    gate: ec-locale-size
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-LOCALE-SIZE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-conformance
    title: EC-OO-CONFORMANCE is an exception-name
    gate: ec-oo-conformance
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-CONFORMANCE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-exception
    title: EC-OO-EXCEPTION is an exception-name
    gate: ec-oo-exception
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-EXCEPTION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-method
    title: EC-OO-METHOD is an exception-name
    gate: ec-oo-method
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-METHOD CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-null
    title: EC-OO-NULL is an exception-name
    gate: ec-oo-null
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-NULL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-resource
    title: EC-OO-RESOURCE is an exception-name
    gate: ec-oo-resource
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-RESOURCE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-universal
    title: EC-OO-UNIVERSAL is an exception-name
    gate: ec-oo-universal
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OO-UNIVERSAL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-order-not-supported
    title: EC-ORDER-NOT-SUPPORTED is an exception-name
    gate: ec-order-not-supported
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-ORDER-NOT-SUPPORTED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-arg-mismatch
    title: EC-PROGRAM-ARG-MISMATCH is an exception-name
    gate: ec-program-arg-mismatch
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-ARG-MISMATCH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-arg-omitted
    title: EC-PROGRAM-ARG-OMITTED is an exception-name
    gate: ec-program-arg-omitted
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-ARG-OMITTED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-cancel-active
    title: EC-PROGRAM-CANCEL-ACTIVE is an exception-name
    gate: ec-program-cancel-active
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-CANCEL-ACTIVE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-not-found
    title: EC-PROGRAM-NOT-FOUND is an exception-name
    gate: ec-program-not-found
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-NOT-FOUND CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-ptr-null
    title: EC-PROGRAM-PTR-NULL is an exception-name
    gate: ec-program-ptr-null
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-PTR-NULL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-recursive-call
    title: EC-PROGRAM-RECURSIVE-CALL is an exception-name
    gate: ec-program-recursive-call
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-RECURSIVE-CALL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-program-resources
    title: EC-PROGRAM-RESOURCES is an exception-name
    gate: ec-program-resources
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-PROGRAM-RESOURCES CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-raising-not-specified
    title: EC-RAISING-NOT-SPECIFIED is an exception-name
    gate: ec-raising-not-specified
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RAISING-NOT-SPECIFIED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-index
    title: EC-RANGE-INDEX is an exception-name
    gate: ec-range-index
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-INDEX CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-inspect-size
    title: EC-RANGE-INSPECT-SIZE is an exception-name
    gate: ec-range-inspect-size
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-INSPECT-SIZE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-perform-varying
    title: EC-RANGE-PERFORM-VARYING is an exception-name
    gate: ec-range-perform-varying
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-PERFORM-VARYING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-ptr
    title: EC-RANGE-PTR is an exception-name
    gate: ec-range-ptr
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-PTR CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-active
    title: EC-REPORT-ACTIVE is an exception-name
    gate: ec-report-active
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-ACTIVE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-file-mode
    title: EC-REPORT-FILE-MODE is an exception-name
    gate: ec-report-file-mode
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-FILE-MODE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-inactive
    title: EC-REPORT-INACTIVE is an exception-name
    gate: ec-report-inactive
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-INACTIVE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-sum-size
    title: EC-REPORT-SUM-SIZE is an exception-name
    gate: ec-report-sum-size
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-SUM-SIZE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-varying
    title: EC-REPORT-VARYING is an exception-name
    gate: ec-report-varying
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-VARYING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-address
    title: EC-SIZE-ADDRESS is an exception-name
    gate: ec-size-address
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-ADDRESS CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-exponentiation
    title: EC-SIZE-EXPONENTIATION is an exception-name
    gate: ec-size-exponentiation
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-EXPONENTIATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-overflow
    title: EC-SIZE-OVERFLOW is an exception-name
    gate: ec-size-overflow
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-OVERFLOW CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-truncation
    title: EC-SIZE-TRUNCATION is an exception-name
    gate: ec-size-truncation
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-TRUNCATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-underflow
    title: EC-SIZE-UNDERFLOW is an exception-name
    gate: ec-size-underflow
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-UNDERFLOW CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-size-zero-divide
    title: EC-SIZE-ZERO-DIVIDE is an exception-name
    gate: ec-size-zero-divide
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SIZE-ZERO-DIVIDE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-sort-merge-active
    title: EC-SORT-MERGE-ACTIVE is an exception-name
    gate: ec-sort-merge-active
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SORT-MERGE-ACTIVE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-sort-merge-file-open
    title: EC-SORT-MERGE-FILE-OPEN is an exception-name
    gate: ec-sort-merge-file-open
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SORT-MERGE-FILE-OPEN CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-sort-merge-release
    title: EC-SORT-MERGE-RELEASE is an exception-name
    gate: ec-sort-merge-release
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SORT-MERGE-RELEASE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-sort-merge-return
    title: EC-SORT-MERGE-RETURN is an exception-name
    gate: ec-sort-merge-return
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SORT-MERGE-RETURN CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-sort-merge-sequence
    title: EC-SORT-MERGE-SEQUENCE is an exception-name
    gate: ec-sort-merge-sequence
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SORT-MERGE-SEQUENCE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-validate-varying
    title: EC-VALIDATE-VARYING is an exception-name
    gate: ec-validate-varying
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-VALIDATE-VARYING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-table-limit
    title: EC-BOUND-TABLE-LIMIT is an exception-name
    gate: ec-bound-table-limit
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-BOUND-TABLE-LIMIT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-data-not-finite
    title: EC-DATA-NOT-FINITE is an exception-name
    gate: ec-data-not-finite
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-DATA-NOT-FINITE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-data-overflow
    title: EC-DATA-OVERFLOW is an exception-name
    gate: ec-data-overflow
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-DATA-OVERFLOW CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-search
    title: EC-FLOW-SEARCH is an exception-name
    gate: ec-flow-search
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-FLOW-SEARCH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-function-arg-omitted
    title: EC-FUNCTION-ARG-OMITTED is an exception-name
    gate: ec-function-arg-omitted
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-FUNCTION-ARG-OMITTED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-function-not-found
    title: EC-FUNCTION-NOT-FOUND is an exception-name
    gate: ec-function-not-found
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-FUNCTION-NOT-FOUND CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-function-ptr-invalid
    title: EC-FUNCTION-PTR-INVALID is an exception-name
    gate: ec-function-ptr-invalid
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-FUNCTION-PTR-INVALID CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-function-ptr-null
    title: EC-FUNCTION-PTR-NULL is an exception-name
    gate: ec-function-ptr-null
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-FUNCTION-PTR-NULL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-oo-arg-omitted
    title: EC-OO-ARG-OMITTED is an exception-name
    gate: ec-oo-arg-omitted
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-OO-ARG-OMITTED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-external-data-mismatch
    title: EC-EXTERNAL-DATA-MISMATCH is an exception-name
    gate: ec-external-data-mismatch
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-EXTERNAL-DATA-MISMATCH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-external-file-mismatch
    title: EC-EXTERNAL-FILE-MISMATCH is an exception-name
    gate: ec-external-file-mismatch
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-EXTERNAL-FILE-MISMATCH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-external-format-conflict
    title: EC-EXTERNAL-FORMAT-CONFLICT is an exception-name
    gate: ec-external-format-conflict
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-EXTERNAL-FORMAT-CONFLICT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-apply-commit
    title: EC-FLOW-APPLY-COMMIT is an exception-name
    gate: ec-flow-apply-commit
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-FLOW-APPLY-COMMIT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-commit
    title: EC-FLOW-COMMIT is an exception-name
    gate: ec-flow-commit
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-FLOW-COMMIT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-flow-rollback
    title: EC-FLOW-ROLLBACK is an exception-name
    gate: ec-flow-rollback
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-FLOW-ROLLBACK CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-record-content
    title: EC-I-O-RECORD-CONTENT is an exception-name
    gate: ec-i-o-record-content
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-I-O-RECORD-CONTENT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-data-conversion
    title: EC-DATA-CONVERSION is an exception-name
    gate: ec-data-conversion
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-DATA-CONVERSION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-at-end
    title: EC-I-O-AT-END is an exception-name
    gate: ec-i-o-at-end
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-AT-END CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-eop
    title: EC-I-O-EOP is an exception-name
    gate: ec-i-o-eop
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-EOP CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-eop-overflow
    title: EC-I-O-EOP-OVERFLOW is an exception-name
    gate: ec-i-o-eop-overflow
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-EOP-OVERFLOW CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-file-sharing
    title: EC-I-O-FILE-SHARING is an exception-name
    gate: ec-i-o-file-sharing
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-FILE-SHARING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-invalid-key
    title: EC-I-O-INVALID-KEY is an exception-name
    gate: ec-i-o-invalid-key
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-INVALID-KEY CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-record-operation
    title: EC-I-O-RECORD-OPERATION is an exception-name
    gate: ec-i-o-record-operation
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-I-O-RECORD-OPERATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-overflow-string
    title: EC-OVERFLOW-STRING is an exception-name
    gate: ec-overflow-string
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OVERFLOW-STRING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-overflow-unstring
    title: EC-OVERFLOW-UNSTRING is an exception-name
    gate: ec-overflow-unstring
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-OVERFLOW-UNSTRING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-invalid
    title: EC-RANGE-INVALID is an exception-name
    gate: ec-range-invalid
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-INVALID CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-search-index
    title: EC-RANGE-SEARCH-INDEX is an exception-name
    gate: ec-range-search-index
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-SEARCH-INDEX CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-range-search-no-match
    title: EC-RANGE-SEARCH-NO-MATCH is an exception-name
    gate: ec-range-search-no-match
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-RANGE-SEARCH-NO-MATCH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-column-overlap
    title: EC-REPORT-COLUMN-OVERLAP is an exception-name
    gate: ec-report-column-overlap
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-COLUMN-OVERLAP CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-line-overlap
    title: EC-REPORT-LINE-OVERLAP is an exception-name
    gate: ec-report-line-overlap
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-LINE-OVERLAP CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-not-terminated
    title: EC-REPORT-NOT-TERMINATED is an exception-name
    gate: ec-report-not-terminated
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-NOT-TERMINATED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-page-limit
    title: EC-REPORT-PAGE-LIMIT is an exception-name
    gate: ec-report-page-limit
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-PAGE-LIMIT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-report-page-width
    title: EC-REPORT-PAGE-WIDTH is an exception-name
    gate: ec-report-page-width
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-REPORT-PAGE-WIDTH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-screen-field-overlap
    title: EC-SCREEN-FIELD-OVERLAP is an exception-name
    gate: ec-screen-field-overlap
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SCREEN-FIELD-OVERLAP CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-screen-item-truncated
    title: EC-SCREEN-ITEM-TRUNCATED is an exception-name
    gate: ec-screen-item-truncated
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SCREEN-ITEM-TRUNCATED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-screen-line-number
    title: EC-SCREEN-LINE-NUMBER is an exception-name
    gate: ec-screen-line-number
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SCREEN-LINE-NUMBER CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-screen-starting-column
    title: EC-SCREEN-STARTING-COLUMN is an exception-name
    gate: ec-screen-starting-column
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-SCREEN-STARTING-COLUMN CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-storage-not-alloc
    title: EC-STORAGE-NOT-ALLOC is an exception-name
    gate: ec-storage-not-alloc
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-STORAGE-NOT-ALLOC CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-storage-not-avail
    title: EC-STORAGE-NOT-AVAIL is an exception-name
    gate: ec-storage-not-avail
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-STORAGE-NOT-AVAIL CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-validate-content
    title: EC-VALIDATE-CONTENT is an exception-name
    gate: ec-validate-content
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-VALIDATE-CONTENT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-validate-format
    title: EC-VALIDATE-FORMAT is an exception-name
    gate: ec-validate-format
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-VALIDATE-FORMAT CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-validate-relation
    title: EC-VALIDATE-RELATION is an exception-name
    gate: ec-validate-relation
    rules: [exception-condition/predefined-names]
    directives: |
      >>TURN EC-VALIDATE-RELATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-overflow
    title: EC-BOUND-OVERFLOW is an exception-name
    gate: ec-bound-overflow
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-BOUND-OVERFLOW CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-set
    title: EC-BOUND-SET is an exception-name
    gate: ec-bound-set
    rules: [exception-condition/predefined-names]
    since: 2014
    directives: |
      >>TURN EC-BOUND-SET CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-bound-func-ret-value
    title: EC-BOUND-FUNC-RET-VALUE is an exception-name
    gate: ec-bound-func-ret-value
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-BOUND-FUNC-RET-VALUE CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-continue-less-than-zero
    title: EC-CONTINUE-LESS-THAN-ZERO is an exception-name
    gate: ec-continue-less-than-zero
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-CONTINUE-LESS-THAN-ZERO CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-i-o-warning
    title: EC-I-O-WARNING is an exception-name
    gate: ec-i-o-warning
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-I-O-WARNING CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-abnormal-termination
    title: EC-MCS-ABNORMAL-TERMINATION is an exception-name
    gate: ec-mcs-abnormal-termination
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-ABNORMAL-TERMINATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-invalid-tag
    title: EC-MCS-INVALID-TAG is an exception-name
    gate: ec-mcs-invalid-tag
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-INVALID-TAG CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-message-length
    title: EC-MCS-MESSAGE-LENGTH is an exception-name
    gate: ec-mcs-message-length
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-MESSAGE-LENGTH CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-no-requester
    title: EC-MCS-NO-REQUESTER is an exception-name
    gate: ec-mcs-no-requester
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-NO-REQUESTER CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-no-server
    title: EC-MCS-NO-SERVER is an exception-name
    gate: ec-mcs-no-server
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-NO-SERVER CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-normal-termination
    title: EC-MCS-NORMAL-TERMINATION is an exception-name
    gate: ec-mcs-normal-termination
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-NORMAL-TERMINATION CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING

  - id: gate-ec-mcs-requestor-failed
    title: EC-MCS-REQUESTOR-FAILED is an exception-name
    gate: ec-mcs-requestor-failed
    rules: [exception-condition/predefined-names]
    since: 2023
    directives: |
      >>TURN EC-MCS-REQUESTOR-FAILED CHECKING OFF
    procedure: |
      DISPLAY "RUNNING"
    expect:
      stdout: |
        RUNNING
