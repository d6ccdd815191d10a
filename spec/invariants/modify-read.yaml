# The two ends of modify-read, on the chips built on parts/ram-access.yaml.
format: 1
optional: true

invariants:
  modify-read-starts:
    source: Set Modify-Read
    after: [set-modify-read]
    when: not past(busy)
    holds: modify_read and saved_column == past(column)

  modify-read-ends:
    source: Reset Modify-Read
    after: [reset-modify-read]
    when: not past(busy)
    holds:
      - not modify_read
      - column == (if past(modify_read) then past(saved_column) else past(column))

stimulus:
  corners:
    modify-read-round: [data 18, send set-modify-read, data 24, send reset-modify-read]
