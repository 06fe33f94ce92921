corrigenda:
  - id: ours1
    title: Our own corrigendum
    date: 2011
    contents: known
    note: An invented corrigendum.
