# 3.1.11: on request, an implementation points these out.
cases:
  - id: obsolete-debugging-mode
    title: The DEBUGGING MODE phrase is flagged
    rules: [obsolete/debugging-lines]
    source-computer: |
      {{computer}} WITH DEBUGGING MODE
    expect:
      flagged: { as: obsolete, text: WITH DEBUGGING MODE, repair: '' }
