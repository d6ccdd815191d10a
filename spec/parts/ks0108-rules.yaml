# The rules of start-line-rules.yaml in the words of the KS0108. It adds to ks0108.yaml.
format: 1
optional: true
extends: [start-line-rules.yaml]

rules:
  picture-rolled:
    source: $start-line
    fix: If the picture is rolled, send c0 to each chip for start line 0. Scrolling needs another value.
