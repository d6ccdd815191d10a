# What all five chips share.
format: 1
extends:
  - host-bus.yaml
  - ram-access.yaml
  - display.yaml
  - power.yaml
  - picture-rules.yaml
