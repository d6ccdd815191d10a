# The rules on a faint or dark picture, in words that also fit a glass made for another bias. It adds to glass-rules.yaml.
format: 1
optional: true

rules:
  faint-picture:
    message: V0 is {V0} V but the glass is made for {$made_for}, so black pixels reach only {round(on_shade * 100)}% of their shade.
  dark-picture:
    message: V0 is {V0} V but the glass is made for {$made_for}, so white pixels turn {round(off_shade * 100)}% black.
