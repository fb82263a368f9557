# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2
title: Base rating
source: {section: "5.1"}
# The catalogue prints no ratings. The stand-in yields to any other rule that sets base_rating, so a user's catalogue
# brings TBI Motion's own with one table and one rule: docs/methods/timing.md shows how. Where no rule gives a rating,
# the method asks for it.
include:
  - {file: common/timing/stand-in-ratings, when: 'pulley_profile in ["S3M", "S5M", "S8M"]'}
rules:
  - id: stand-in-rating
    note: Both makers rate these pulleys at the same reference widths.
    otherwise: true
    when: >-
      (pulley_profile == "S2M" and listed(misumi.ratings_s2m(teeth = small_teeth, speed = small_speed)))
      or (pulley_profile == "S3M" and listed(misumi.ratings_s3m(teeth = small_teeth, speed = small_speed)))
      or (pulley_profile == "MXL" and listed(misumi.ratings_mxl(teeth = small_teeth, speed = small_speed)))
    set:
      base_rating: >-
        if(pulley_profile == "S2M", misumi.ratings_s2m(teeth = small_teeth, speed = small_speed),
        if(pulley_profile == "S3M", misumi.ratings_s3m(teeth = small_teeth, speed = small_speed),
        misumi.ratings_mxl(teeth = small_teeth, speed = small_speed)))
    assume: >-
      TBI Motion prints no ratings, so MISUMI's {base_rating} for {pulley_profile} stands in for this {profile} belt in
      {material}. Confirm it with TBI Motion, or give base_rating.
