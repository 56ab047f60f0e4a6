variants-help =
    I make a class’s assignments: a sheet to hand out and a separate key. Figures are round, every variant solves without warnings, and neighbours get different units.

    Name a type of reducer or a drive’s scheme. Ranges, conditions and a count are optional. Tap an example to copy it:
variants-examples =
    worm, torque 200–800 Nm, 25 variants
    helical, output 40–120 rpm, 16 h a day, 30 variants
    conveyor: V-belt, reducer, coupling, F from 2 to 6 kN, 12 variants
variants-count-words = variant*, student*, assignment*, count
variants-seed-words = seed
variants-bad-count = The count of variants must be one whole number from 1 to { $most }. Yours: { $given }.
variants-bad-seed = The seed must be one whole number from 0 to { $most }. Yours: { $given }.
notice-variants-no-subject = Name a type of reducer or a drive’s scheme: “worm”, or “V-belt, reducer, coupling”. Leave the size out: the students select it.
notice-variants-bad-range = I cannot take “{ $text }” as a range. It needs two allowed values, the lower first: “torque 200–800 Nm”.
notice-variants-stray = I cannot tell what “{ $text }” belongs to. Give a range its name and unit, with ends at most 20 times apart: “torque 200–800 Nm”.
notice-variants-twice = { $field } is given twice. Keep one value or one range.
notice-variants-warned = { $check }: the check passes with a warning.
variants-unclear = Name the quantity and its range, the lower end first: “output power 2–5 kW”.
variants-short = Variants asked for: { $count }. Found under these conditions: { $found }.
variants-short-figures = These ranges hold too few round figures. Widen them, or ask for fewer variants.
variants-short-units = Nearly all lead to the same unit, and neighbours must get different ones. Widen the range of load or speed.
variants-short-faults = Too many do not solve, or solve with warnings. Change the ranges or the conditions.
variants-short-example = For example: { $given }.
variants-made = Variants: { $count }. Seed { $seed }.
variants-count-assumed = No count was given, so there are { $count }.
variants-fixed = The same for all: { $list }.
variants-ranged = Within your ranges:
variants-chosen = Not given, so chosen for you:
variants-repeat = To repeat this set:
variants-command = /variants { $text }, count { $count }, seed { $seed }
variants-repeat-options = To repeat this set: the same text with --count { $count } --seed { $seed }
variants-handout-caption = The sheet to hand out. Send it back filled in, and I will grade it.
variants-key-caption = The key to seed { $seed }. For the instructor only.
variants-key-private = The key is in your private chat with me.
variants-key-withheld = I do not post a key in a group, and I cannot write to you in private. Open a chat with me and send the command that repeats this set.
variants-file = Variants-{ $seed }
variants-key-file = key
variants-handout-title = Assignments, seed { $seed }
variants-key-title = Key, seed { $seed }
variants-column-number = Variant
variants-column-student = Student
variants-column-given = { $name } (given)
variants-column-factor = Ke
variants-column-torque = Design torque, N·m
variants-column-designation = Designation
variants-column-unit = Reducer
variants-column-efficiency = Efficiency
variants-column-power = Required power, kW
variants-column-motor = Motor
variants-column-ratio = Reducer ratio
variants-column-total-ratio = Total ratio
variants-column-chain-ratio = Chain ratio
variants-column-belt-ratio = Belt ratio
variants-column-open-ratio = u open
variants-column-open2-ratio = u open 2
variants-column-shaft-speed = n{ $shaft }, rpm
variants-column-shaft-power = P{ $shaft }, kW
variants-column-shaft-torque = T{ $shaft }, N·m
variants-column-chain = Chain
variants-column-teeth = z1
variants-column-belt = Belt
variants-column-pulley = d1, mm
variants-column-belts = Number of belts
variants-column-coupling = Coupling
variants-column-input-coupling = Input coupling
variants-column-output-coupling = Output coupling
variants-column-split = Ratios
variants-column-parts = Parts
variants-assumed = Unless given:
variants-other-answers = This is one solution: another series or another split may be right too. /batch grades the filled-in sheet.
variants-defaults = Defaults
variants-steps = Steps, seed { $seed }
variants-coupling =
    { $style ->
        [star] star
       *[muvp] MUVP
    } { $torque }
variants-shaft = shaft { $shaft }
variants-shafts = Shaft numbers: shaft 0 (the motor’s){ $chain }.
