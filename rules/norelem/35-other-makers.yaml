# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2
title: What other makers say of the same profiles
rules:
  - id: borrowed-allowable-tension
    source: {publication: Elatech catalogue, page: "8, 14", remark: second-hand copy}
    otherwise: true
    when: listed(t_belts.allowable_tensions(profile, width = belt_width))
    set: {allowable_tension: "t_belts.allowable_tensions(profile, width = belt_width)"}

  - id: not-for-joined-belts
    source: {basis: "The ratings beside those of MISUMI and Iron Rubber"}
    note: For T5 and T10 they are 2.0 to 3.3 times MISUMI's. Iron Rubber and Elatech allow a joined belt half the tension or less.
    assume: >-
      The belt is taken to be norelem's, with unbroken cords. Other makers rate the same profile as low as a third: size
      their belts by their own data. These ratings are not for a joined (welded) belt, which carries half as much or less:
      size that with the method iron-rubber.
