rules:
  commit-and-rollback/unit-of-work:
    gist: >-
      A logical unit of work is a self-contained task that finds and leaves its files and data consistent, and during
      which other run units cannot reach the records that it uses.
    feature: commit
    untestable: definition
    reason: It defines a term, and the rules on locks and on COMMIT give the behavior.
    2023: 9.1.17 P1
  commit-and-rollback/eligible-files:
    gist: >-
      Any mass storage file can be put under commit and rollback by APPLY COMMIT, except a sort, merge or report file.
    feature: commit
    2023: 9.1.18.2 P1
  commit-and-rollback/clauses-stay-active:
    gist: >-
      The APPLY COMMIT clause of each element becomes active when the element is invoked, and stays so until a COMMIT or
      ROLLBACK after the element is canceled or put back in its initial state.
    feature: commit
    2023: 9.1.18.2 P2
  commit-and-rollback/changes-are-permanent:
    gist: Changes to files under APPLY COMMIT that have been committed survive even an abnormal end of the run.
    feature: commit
    2023: 9.1.18.3 P1
  commit-and-rollback/data-is-saved:
    gist: >-
      A commit saves, for a later rollback, the items listed in active APPLY COMMIT clauses and those named in the FILE
      STATUS, LINAGE and RECORD clauses of their files.
    feature: commit
    2023: 9.1.18.3 P2
  commit-and-rollback/commit-unlocks:
    gist: A commit releases all record locks on the files under APPLY COMMIT.
    feature: commit
    2023: 9.1.18.3 P3
  commit-and-rollback/state-is-restored:
    gist: >-
      A rollback puts the files and items under APPLY COMMIT, and the items named in those files' FILE STATUS, LINAGE
      and RECORD clauses, back as they were at the last commit or at the start of the run.
    feature: commit
    2023: 9.1.18.4 P1
  commit-and-rollback/canceled-elements:
    gist: >-
      A rollback does not restore the items of a program canceled since the last commit, unless they are external and
      still under the active APPLY COMMIT clause of another program, one that was not canceled.
    feature: commit
    2023: 9.1.18.4 P2
  commit-and-rollback/rollback-unlocks:
    gist: A rollback releases all record locks on the files under APPLY COMMIT.
    feature: commit
    2023: 9.1.18.4 P3
  commit-and-rollback/normal-termination:
    gist: A run unit that ends normally commits all its changes to files, and then releases its file and record locks.
    feature: commit
    2023: 9.1.18.5 P1
  commit-and-rollback/abnormal-termination:
    gist: >-
      A run unit that ends abnormally rolls back its uncommitted changes to files under active APPLY COMMIT clauses, and
      then releases its file and record locks.
    feature: commit
    2023: 9.1.18.5 P2
  commit-and-rollback/not-in-objects:
    gist: >-
      APPLY COMMIT, COMMIT and ROLLBACK must not be used in a class, in its methods, or in anything that those methods
      invoke.
    feature: commit
    2023: 9.1.18.6 P1
  commit-and-rollback/no-object-references:
    gist: An item that holds an object reference cannot be put under commit and rollback.
    feature: commit
    2023: 9.1.18.6 P2
  commit-and-rollback/apply-exception:
    gist: >-
      Activating an element with APPLY COMMIT from a recursive element, or during a MERGE or a file SORT, raises
      EC-FLOW-APPLY.
    feature: commit
    2023: 9.1.18.7 P1
  commit-and-rollback/statement-exceptions:
    gist: >-
      COMMIT raises EC-FLOW-COMMIT, and ROLLBACK raises EC-FLOW-ROLLBACK, when run during a MERGE or a file SORT, or
      under the control of a recursive element.
    feature: commit
    2023: 9.1.18.7 P2
