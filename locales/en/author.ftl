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
author-notice-scheme-assumed = The order of the stages is not given, so any belt drive is placed before the reducer and the other stages after it; free shafts are joined by couplings.
author-notice-life-from-years = The life in hours is the product of the years ({ $years }), the working days a year ({ $days }) and the hours a day ({ $hours }).
author-notice-starts-from-day = The starts an hour follow from { $starts } a day in { $hours } h of running.
author-notice-hours-from-year = The running time a day is found for { $days } working days a year.
author-notice-power-from-torque = The input power is found from the motor’s torque, { $torque } N·m at { $speed } rpm.
author-notice-ratio-off = The output speed is { $speed } rpm against the required { $wanted } rpm. The exact speed needs { $inputSpeed } rpm at the input, from a belt drive or a frequency converter.
author-notice-nearer-ratio = With u = { $ratio } the speed would be nearer to the required one: { $speed } rpm.
author-notice-under-loaded = The reducer is { $percent } % loaded; { $smallest ->
        [made] the series has no smaller size
       *[passing] the smaller sizes of the series do not meet the conditions
    }.
author-notice-self-locking = { $made ->
        [usual] Self-locking is to be stated in the order.
       *[special] A self-locking unit is made to special order.
    } It holds only at rest and fails under shocks, so a hoist needs a brake.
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
author-notice-open-ratio-unusual = The open stage’s ratio, { $openRatio }, is outside the usual range of { $least } to { $most }.
author-notice-ratio-snapped = The series has no ratio of { $given }, so the nearest is taken: { $ratio }.
author-notice-faster-than-asked = The driven shaft turns faster than asked. If the machine keeps its torque ({ $torque } N·m), the reducer will be overloaded.
author-notice-output-too-fast = { $size } is rated up to an output speed of { $limit } rpm.
author-notice-most-torque = Under this duty { $size } allows up to { $torque } N·m.
author-notice-most-peak = { $size } allows a peak of { $torque } N·m; a greater one needs a safety clutch.
author-notice-too-small = Even the largest size of the series, { $size }, does not meet the conditions.
