# yaml-language-server: $schema=../../../../../schemas/rules.schema.json
format: 2
title: Five criteria and eleven numbers
source: {basis: What each peer of the benchmark works out}
formulas:
  length_at(distance): >-
    2 * sqrt(distance^2 - offset^2) + (driver_teeth + driven_teeth) * pitch / 2 + 2 * offset * radians(asin(offset / distance))
facts:
  offset: {label: Half the difference of the diameters, unit: mm}
  fewer_teeth: {label: Teeth of the small pulley}
  carrying_teeth: {label: Those times the teeth that bear the load}
  start_width: {label: Width for starting, unit: mm}
  pull: {label: Greatest pull, unit: N}
  whole_teeth: {label: Nearest number of teeth of the belt}
  pitch: {label: Pitch, unit: mm}
rules:
  - id: geometry
    set:
      pitch: norelem.profiles(profile)
      fewer_teeth: min(driver_teeth, driven_teeth)
      offset: abs(driven_teeth - driver_teeth) * pitch / (2 * pi)
      actual_center_distance: >-
        solve(distance, length_at(distance) == belt_length, (driver_teeth + driven_teeth) * pitch / (2 * pi), belt_length / 2)
      wrap_angle: 2 * acos(offset / actual_center_distance)
      teeth_in_mesh: floor(fewer_teeth * wrap_angle / 360 deg)
      whole_teeth: round(belt_length / pitch)
      belt_speed: driver_teeth * pitch * angular_speed(speed) / (2 * pi)

  - id: rating
    set:
      service_factor: norelem.load_factors(load) * norelem.speed_up_factors(ratio = driven_teeth / driver_teeth)
      design_power: power * service_factor
      carrying_teeth: fewer_teeth * min(teeth_in_mesh, 12)
      rated_power: norelem.tooth_ratings(profile, speed = speed * driver_teeth / fewer_teeth).power * carrying_teeth * belt_width
      margin: rated_power / design_power
      start_width: >-
        start_torque * fewer_teeth / driver_teeth * service_factor / (norelem.tooth_ratings(profile, speed = 0).torque * carrying_teeth)
      required_width: max(belt_width / margin, start_width)

  - id: tension
    set:
      pull: 2 * pi * max(power / angular_speed(speed), start_torque) / (driver_teeth * pitch)
      tension_max: pull * norelem.pretension(belt_teeth = whole_teeth).numerator / norelem.pretension(belt_teeth = whole_teeth).denominator
      shaft_load: 2 * tension_max * sin(wrap_angle / 2)

  - id: designation
    write: {designation: "{belt_width:number} {profile} - {belt_length:number}"}

  - {id: capacity, require: rated_power >= design_power, else: The belt is too weak.}
  - {id: starting-torque, require: belt_width >= start_width, else: The belt is too weak for the start.}
  - {id: teeth-engage, require: teeth_in_mesh >= 1, else: No tooth is in mesh.}
  - {id: whole-belt-teeth, require: abs(belt_length - whole_teeth * pitch) <= 0.05 mm, else: The belt has no whole number of teeth.}
  - id: allowable-tension
    when: listed(t_belts.allowable_tensions(profile, width = belt_width))
    require: t_belts.allowable_tensions(profile, width = belt_width) > service_factor * pull
    else: The cords are too weak.
