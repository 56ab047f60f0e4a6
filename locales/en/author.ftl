## The note’s own wording of messages that it shares with the chat: `author-x` stands in for `x`.
## An underscore marks a subscript.

author-sym-n2N = n_2N
    .name = output speed at the nominal ratio
author-sym-PminK = P_min.K
    .name = motor power with the service factor (for reference)
author-axis-centre = a_w = { $value } mm
author-axis-starts = starts an hour { $value }
author-axis-speed = n = { $value } rpm
author-check-series-note = Torque under the catalogue’s limits
author-element-v-belt = V-belt drive
author-element-flat-belt = flat belt drive
author-element-chain = chain drive
author-element-open-spur = open spur gears
author-element-open-bevel = open bevel gears
author-value-lubricant-synthetic-domestic = Russian synthetic oil
author-assumed-efficiencies = the elements have their usual efficiencies
author-picture-load-title = { $size } and other sizes, u = { $ratio }
author-correction = The source ({ $source }) prints { $column } { $printed }; the calculation takes { $used } ({ $reason }).
author-view-no-end = The catalogue has no dimensions for end { $end } at { $diameter } mm; the build is to be settled in the order.
author-view-unprinted = { $part }: the sources print no dimensions; they are to be had from the maker.
author-advice-lower-factor = The service factor decides the size: a smaller one may do for a lighter duty.
author-advice-shipped-filled = The reducer is supplied filled for the worm position ordered; at an overhaul the housing is flushed and the lubricant changed.
author-advice-shipped-dry = The reducer is supplied dry, and is filled to the level hole before the first start.
author-advice-gearmotor = Where the layout allows, a gearmotor is preferable to a reducer with a separate motor.
author-notice-load-from-machine = The kind of load is taken from the type of the driven machine.
author-notice-belt-moved = The belt drive is placed before the reducer, and the coupling after it.
author-notice-scheme-assumed = The scheme is not given in full, so the stages take their usual order, and free shafts are joined by couplings.
author-notice-life-from-years = The life in hours is the product of the years ({ $years }), the working days a year ({ $days }) and the hours a day ({ $hours }).
author-notice-starts-from-day = The starts an hour follow from { $starts } a day in { $hours } h of running.
author-notice-hours-from-year = The running time a day is found for { $days } working days a year.
author-notice-power-from-torque = The input power is found from the motor’s torque, { $torque } N·m at { $speed } rpm.
author-notice-ratio-off = The speed is { $speed } rpm against the required { $wanted } rpm.{ $by ->
        [none] {""}
        [inverter] {" "}A frequency converter gives the exact speed.
       *[belt] {" "}The exact speed needs { $inputSpeed } rpm at the input, from a belt drive or a frequency converter.
    }
author-notice-nearer-ratio = With u = { $ratio } the speed would be nearer to the required one: { $speed } rpm.
author-notice-better-next-size = { $size } also passes every check.
author-notice-engine-uncounted = The method ignores the engine’s uneven torque; the margin is to be agreed with the maker.
author-notice-much-lighter = { $size } ({ $mass } kg) is much lighter: with a { $power } kW motor it gives { $speed } rpm.
author-notice-peak-unchecked = The unit’s overload limit is not known, so the peak torque is to be agreed with the maker.
author-notice-peak-at-reducer = The given peak torque is taken at the reducer’s output shaft.
author-notice-motor-too-strong = The motor gives up to { $gives } N·m against the unit’s rated { $rated } N·m, so overload protection is needed.
author-notice-motor-short-at-speed = At the actual { $speed } rpm the power required is { $needed } kW, and a { $power } kW motor is not enough.
author-notice-stronger-motor-overloads = A { $power } kW motor overloads the unit at starting, so a soft start is needed.
author-notice-motor-slips = At the motor’s rated { $inputSpeed } rpm the output is { $speed } rpm, under the required { $wanted }.
author-notice-part-substituted = A part of the usual kind is sized in place of the one specified (“{ $text }”).
author-notice-under-loaded = The reducer is { $percent } % loaded; { $smallest ->
        [made] the series has no smaller size
       *[passing] the smaller sizes of the series do not meet the conditions
    }.
author-notice-self-locking = Self-locking is to be stated in the order. It holds only at rest and fails under shocks, so a hoist needs a brake.
author-notice-may-self-lock = Above u = { $limit } a worm unit may prove self-locking.
author-notice-not-self-locking = This reducer cannot be counted on to self-lock, so a brake is needed to hold the load.
author-notice-lower-bound = { $check }: the source’s table allows readings from { $low } to { $high }; the lower is taken.
author-notice-smaller-may-pass = With the higher reading of the table { $size } would also do; this is to be confirmed with the maker.
author-notice-hollow-assembly = Assembly { $assembly } has a hollow shaft, and end { $end } is solid; the build is to be settled in the order.
author-notice-solid-assembly = End { $end } is hollow, and assembly { $assembly } has a solid shaft; the build is to be settled in the order.
author-notice-code-unverified = The build code is to be confirmed in the maker’s catalogue: the sources do not give it.
author-notice-high-worm-ratio = Above a ratio of { $limit } in continuous duty, the ЦЧ and ПЧ series are recommended.
author-notice-long-life = For a life above { $limit } h, a spare worm pair is the cheaper course.
author-notice-unused-input = The method does not use these data: { $fields }.
author-notice-motor-weak = The method calls for a motor of at least { $needed } kW, and the given one has { $power } kW.
author-notice-motor-over-table = The tables used have no motor of this power for { $speed } rpm; it is to be chosen from a maker’s catalogue.
author-notice-needs-fan = The reducer needs a fan, with which it meets the condition on heat.
author-notice-worm-heat = This method does not limit the heat of worm reducers, but by the method for worm reducers it is above the limit.
author-notice-rated-as-modernised = The designation has no М; the ratings are those of the modernised { $size }. { $alike ->
        [yes] Up to a centre distance of 160 mm they are the same.
       *[no] Those of the plain reducer may be lower.
    }
author-notice-cone-unspecified = The kind of conical shaft end, К1 or К2, is to be settled in the order.
author-notice-unread-part = The part “{ $text }” of the designation is not used in the calculation.
author-notice-motor-overloaded = The motor is overloaded by { $percent } %, and 5 % is allowed.
author-notice-smaller-motor-overloaded = Motor { $name } of { $power } kW would also do: it would be overloaded by { $percent } %, and 5 % is allowed.
author-notice-ratio-snapped = The series has no ratio of { $given }, so the nearest is taken: { $ratio }.
author-notice-output-too-fast = { $size } is rated up to an output speed of { $limit } rpm.
author-notice-most-torque = Under this duty { $size } allows up to { $torque } N·m.
author-notice-most-peak = { $size } allows a peak of { $torque } N·m; a greater one needs a safety clutch.
author-notice-too-small = Even the largest size of the series, { $size }, does not meet the conditions.

## Drives and their parts

author-notice-slower-than-asked = The driven shaft turns slower than asked. The torques follow from the given power, and so are { $percent } % higher, on the safe side.
author-notice-faster-than-asked = By the nominal ratios the driven shaft turns at { $speed } rpm, { $percent } % faster than asked; the motor’s power allows for that.
author-notice-open-ratio-unusual = The ratio { $openRatio } ({ $kind }) is outside the { $range ->
        [own] given
       *[usual] usual
    } range of { $least } to { $most }.
author-notice-equivalent-power = { $smaller ->
        [yes] By heat, motor { $name } of { $power } kW would do, but
       *[no] The equivalent power allows no smaller motor;
    } the drive is sized for its largest sustained load.
author-notice-motor-start-weak = The drive will not start: it needs a starting torque ratio of { $needed }, and the motor has { $limit }.
author-notice-motor-start-unknown = To start the drive, the motor needs a starting torque ratio of at least { $needed }; this is to be confirmed from its data sheet.
author-notice-own-wheel = The shaft load ({ $kind }) is brought to the given diameter of { $given } mm; the stage itself is sized for { $sized } mm.
author-notice-large-wheel = The open stage’s driven wheel is { $diameter } mm across, which the layout must allow for.
author-notice-most-pull = The load on the { $shaft ->
        [input] input
       *[output] output
    } shaft ({ $kind }) must not exceed { $force } N.
author-notice-least-wheel = To keep the load on the { $shaft ->
        [input] input
       *[output] output
    } shaft within { $force } N, the gear on it needs a pitch diameter of at least { $diameter } mm.
author-notice-hollow-output = The reducer’s output shaft is hollow, so the next element ({ $kind }) sits on an inserted shaft.
author-notice-maker-figures = The unit's ratings are from { $origin }.{ $namesakes ->
        [none] {""}
       *[other] {" "}Other makers' { $size } may carry less, so its rated torque is to be confirmed before ordering.
    }
author-notice-heat-unrated = The source has no allowance for { $ambient } °C; heat is to be agreed with the maker.
author-notice-state-in-order = Not in the designation, and to be agreed when ordering: { $fields }.
author-notice-old-overloaded = The old unit is overloaded. { $check }: { $comparison }.
author-notice-old-over-lowest = The table gives the old unit { $limit } to { $high } N·m; by the lowest it is overloaded: { $comparison }.
author-notice-old-loaded = The old unit is loaded to { $percent } %.
author-notice-old-sound = The old unit is loaded to only { $percent } %, so its oil, its alignment, the tension of its drive and the real load are to be checked.
author-notice-old-heat-unknown = There are no data on the old unit’s heat.
author-notice-new-heat = The new unit’s heat: { $comparison }.
author-notice-new-heat-unknown = There are no data on the new unit’s heat.
author-notice-new-weaker = The new unit is chosen for the given load, and carries less than the old.
author-notice-reserve-blind = The old unit does not cope and its ratings are unknown, so K is taken as at least { $factor }.
author-notice-less-torque = The same motor will give less torque; keeping it takes a motor of up to { $needed } kW.
author-notice-motor-apart = The new unit needs a separate motor and a coupling.
author-notice-motor-on-flange = The motor mounts on the new unit’s flange with no coupling; the old motor’s flange and shaft are to be compared.
author-notice-motor-by-maker = The new unit is chosen without a motor; its supply as a gearmotor is to be agreed with the maker.
author-notice-mounting-unknown = The mountings and shafts of the two may differ, and are to be compared before ordering.
author-notice-key-overloaded = The key alone will not carry the torque, so the hub must be { $end ->
        [cone] drawn tight on the cone
       *[plain] an interference fit
    }.
author-notice-chain-ratio = No standard chain is found: one chain gives a ratio of 1 to { $limit }.
author-notice-chain-too-fast = No standard chain is found: roller chains allow at most { $limit } rpm. The chain should follow the reducer, or give way to a belt.
author-notice-chain-too-weak = No standard chain is found: even two rows carry at most { $limit } N·m here. Two chains side by side, or gears, are needed.
author-notice-belt-ratio = No standard belt is found: a V-belt gives a ratio of 1 to { $limit }.
author-notice-belt-too-fast = No standard belt is found: on standard pulleys it runs too fast. A slower motor is needed.
author-notice-belt-too-weak = No standard belt is found: a set of { $count } carries at most { $limit } kW against { $demand } kW. A coupling or a chain is needed.
author-notice-coupling-too-weak = With its service factor, the torque is above that of the largest coupling of this type ({ $limit } N·m). One of another type is to be chosen from a maker’s catalogue.
author-notice-coupling-bore = The shaft, { $given } mm, is above the largest bore of this type ({ $limit } mm). A coupling of another type is to be chosen from a maker’s catalogue.
author-notice-coupling-too-fast = The coupling that suits the torque and the shafts allows at most { $limit } rpm. One of another type is to be chosen from a maker’s catalogue.
author-part-assumed-otherShaft = the other shaft, whose diameter is not known, is also { $value } mm
author-part-assumed-bothShafts = both shafts, whose diameters are not known, are { $value } mm
author-part-assumed-hubLength = the hub is at least { $value } mm long
author-axis-rows = rows: { $value }
author-axis-shifts = shifts a day: { $value }
author-axis-belts = belts: { $value }
author-axis-keyWidth = a keyway { $value } mm wide
author-value-rule-spare-shaft = enlarged to lessen the load on the shaft

## In one setting only: `author-hoist-x` stands in for `x` in the note of a hoist

author-drive-sym-Pmin = P_in
    .name = reducer’s input power at the required speed
author-drive-sym-T2max = T_peak
    .name = output torque under the given short overload
author-drive-sym-Pstart = P_start
    .name = motor power needed for starting
author-worm-sym-Pmin = P_in.K
    .name = reducer’s input power with the factors for lubricant and running-in
author-least-sym-Preq = P_work
    .name = power on the motor’s shaft under the working load
author-least-sym-Pleast = P_req
    .name = required motor power
author-drum-sym-v = v
    .name = belt speed
author-drum-input-velocity = Belt speed
author-sprocket-sym-v = v
    .name = speed of the hauling chain
author-sprocket-input-velocity = Speed of the hauling chain
author-hoist-sym-v = v
    .name = rope speed at the drum
author-hoist-sym-F = F
    .name = pull of the rope
author-hoist-input-velocity = Lifting speed
author-hoist-input-force = Weight of the load
