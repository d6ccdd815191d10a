# It comes after cog-132-rules.yaml, two of whose examples expect no note at all, and so must choose a ratio.
format: 1
extends: [mono-set-up.yaml]

examples:
  written-rectangle:
    script: |
      reset
      cmd 24 2f af
      data 0f*31
      cmd b1 10 00
      data 0f*31
      expect finding=uninitialised-ram finding=warning no-finding=note # 31 x 16
      data 0f
      cmd b0 11 0f
      data 0f
      expect finding=uninitialised-ram no-finding=warning # 32 x 16
      data 0f
      expect finding=uninitialised-ram finding=warning no-finding=note # It is no rectangle now.
  low-rectangle:
    script: "reset\ncmd 24 2f af\ndata 0f*32\nexpect finding=uninitialised-ram finding=warning no-finding=note"
