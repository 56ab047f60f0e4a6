## A request that cannot be answered as it stands

notice-not-a-request = A request must be a JSON object, or a string of text.
notice-bad-json = The line is not valid JSON.
notice-unknown-key = Unknown key “{ $key }”.
notice-not-a-number = { $field }: a number is needed, not “{ $value }”.
notice-out-of-range = { $field }: { $value } will not do; it must be { $bound ->
        [open] above 0 and at most
       *[closed] from { $min } to
    } { $max }.
notice-bad-choice = { $field }: “{ $value }” will not do. Possible: { $choices }.
notice-no-series = The catalogue has no series “{ $value }”: it was removed, or never imported. There are: { $choices }.
notice-ratio-estimated = The ratio is worked out from the speeds: the series’ table has none. Order by output speed and motor.
notice-figures-estimated = { $figures ->
        [efficiency] The efficiency is an estimate: the series’ table has none.
        [stages] The number of stages is an estimate: the series’ table has none.
       *[both] The efficiency and the number of stages are estimates: the series’ table has neither.
    }
notice-bad-value = { $field }: “{ $value }” will not do.
notice-two-loads = The load is given twice: { $fields }. Keep one.
notice-conflict = { $field }: both { $first } and { $second } are given. Keep one.
notice-swap-absent = I cannot replace “{ $text }”: the scheme has none. Write the whole new scheme, from the motor on.
notice-swap-twice = I cannot replace “{ $text }”: the scheme has two. Write the whole new scheme, from the motor on.
notice-ratio-conflict = A contradiction: { $inputSpeed } and { $outputSpeed } rpm make a ratio of { $implied }, not { $ratio }.
notice-speeds-reversed = The output ({ $outputSpeed } rpm) cannot turn faster than the input ({ $inputSpeed } rpm).
notice-size-out-of-scope = No type or series that was asked for has the size { $size }.
notice-series-not-of-type = Series { $series } is of another type: { $type }.
notice-method-not-for-type = The { $method } method does not cover the { $type } type. Use: { $methods }.
notice-method-for-series = The method { $method } is for series { $series } alone.
notice-gearmotor-not-worm = These books have worm gearmotors only. Choose a worm, or a reducer without a motor.
notice-factors-need-method = Choose a type or a method before setting factors: the same symbol means different things in each book.
notice-unknown-factor = The { $method } method has no factor { $key }. It has: { $keys }.
notice-reversing-conflict = A contradiction: no reversing, yet a pause before reversing is given.
notice-is-a-drive = This describes a whole drive: use the drive command.
notice-bad-chain = { $why ->
        [reducers] A scheme needs exactly one reducer.
        [open] A scheme may have at most two open stages.
        [gearmotor] A gearmotor comes first in the scheme, with no coupling or belt before it.
        [ratio] A coupling has no ratio: give it to the reducer or an open stage.
        [style] Only a coupling has a style.
        [lubrication] Only a chain has a lubrication and an incline.
        [range] A ratio lies outside the range given for it. Keep one of the two.
       *[radial] A load or a diameter belongs to a coupling or an open stage, not to the reducer.
    }
notice-two-ways = The same thing is given twice: { $fields }. Keep one.

## Why nothing was selected, and what would help

notice-too-fast = The input is { $speed } rpm, and the reducers are rated up to { $limit }. Take a { $motor } rpm motor, or put a belt before the reducer.
notice-others-too-fast = The other series are rated up to { $limit } rpm.
notice-too-hot = The tables end at { $limit } °C, and { $ambient } is given. Cool the site, or ask the maker.
notice-too-long-life = The life table ends at { $limit } h, and { $life } is given. Ask for less, and plan to replace the worm pair.
notice-needs-life-factor = For bevel units K₂ is known only up to 20,000 h, and { $life } is given. Read it from the course guide’s graph (fig. 17).
notice-no-ratio = There is no ratio { $ratio }. The nearest is { $nearest } (series: { $series }), which gives { $speed } rpm.
notice-no-stages = At this ratio series { $series } has { $actual } stages, not { $stages }.
notice-no-code = Series { $series } is not built so: { $field } { $value }. Possible: { $codes }.
notice-vertical-by-order = This type’s designation has no code for a vertical shaft. The figures are for the usual position; agree a vertical one with the maker.
notice-cold-end = The figures are for the warmest weather. A start at { $ambient } °C needs a winter oil or preheating.
notice-hoist-reverses = A load goes up and down, so reversing is assumed.
notice-machine-reverses = Such a machine runs both ways, so reversing is assumed.
notice-load-from-word = “{ $text }” with no strength given is taken as { $load }.
notice-speed-from-ratio = The input speed is found from the ratio in the designation: { $speed } × { $ratio }.
notice-outdoor-climate = Climate { $climate } is for indoors. The open air needs У1, and a shelter У2.
notice-no-option = Series { $series } has no such option: { $field } { $value }.
notice-not-made = { $size } is not made in this build.
notice-lacks-ratio = { $size } has no ratio { $ratio }.
notice-speed-ruled-out = At u = { $ratio }, { $size } gives { $speed } rpm, which is not a permitted speed.
notice-too-many-starts = Series { $series } is rated for at most { $limit } starts an hour.
notice-output-too-fast = For { $size } the table ends at { $limit } rpm on the output. Lower the speed.
notice-speed-not-rated = { $size } with u = { $nearest } has no rating at an input of { $speed } rpm, only up to { $limit }.
notice-too-small = Even the largest, { $size }, fails. { $check }: { $comparison }.
notice-too-small-at-ratio = With u = { $ratio } even the largest, { $size }, fails. { $check }: { $comparison }.
notice-breaks-condition = Series { $series } does not meet the condition “{ $value }”.
notice-condition-unmet = No unit that would do meets the condition “{ $value }”. Without it there is an answer.
notice-nearest-speed = The nearest speed to be had is { $speed } rpm.
notice-peak-below-torque = The peak, { $given } N·m, is below the running torque, { $running } N·m: are they swapped?
notice-most-peak = { $size } takes a peak of up to { $torque } N·m. A torque limiter would help.
notice-most-torque = Under this duty { $size } carries up to { $torque } N·m.
notice-most-radial = { $size } would do with up to { $force } N on its { $shaft ->
        [input] input
       *[output] output
    } shaft.
notice-less-heat = It overheats: a lower duty cycle, cooler air or a fan would help.
notice-smaller-motor = A weaker motor or fewer starts would help.
notice-try-type = Another type would do: { $types }.
notice-try-series = Another series would do: { $seriesList }.
notice-try-speed = A motor of { $speeds } rpm would give a closer speed.

## Remarks on a selected unit

notice-capped = The product of the factors, { $product }, is capped at { $cap } by the method.
notice-over-rating = The factors are below 1, so the real load exceeds the rating: { $comparison }. That holds only for this very duty.
notice-ratio-off = It will turn at { $speed } rpm instead of { $wanted }.{ $by ->
        [none] {""}
        [inverter] {" "}An inverter would give the exact speed.
       *[belt] {" "}An input of { $inputSpeed } rpm, through a belt or an inverter, gives the exact speed.
    }
notice-within-bound = It will turn at { $speed } rpm, within the limit of { $wanted }.
notice-nearer-ratio = With u = { $ratio } the speed is nearer: { $speed } rpm.
notice-closer-size = A larger size gives a closer speed: { $size } with u = { $nearest }.
notice-better-next-size = { $merit ->
        [nearer] Nearer in speed, and also passes: { $size }.
        [cooler] The next size passes with no cooling: { $size }.
        [catalogued] { $size } also passes, and can be ordered by its designation.
        [leaner] More efficient, and also passes: { $size }, efficiency { $efficiency }.
        [smaller] Much smaller, and also passes: { $size }, efficiency { $efficiency }.
       *[lighter] Lighter, and also passes: { $size }, { $mass } kg.
    }
notice-engine-uncounted = This method ignores the engine’s uneven torque, so the margin may be too small. The GSTU 2009 method counts it.
notice-much-lighter = Much lighter is { $size }, { $mass } kg: with a { $power } kW motor it gives { $speed } rpm.
notice-peak-unchecked = The peak torque is not checked: this unit has no data on overload. Ask the maker.
notice-peak-at-reducer = The peak is taken at the reducer’s output shaft; chains and belts are not checked for it. Give one at the driven shaft as a multiple: “peak 1.6T”.
notice-motor-too-strong = The motor gives up to { $gives } N·m, and the unit is rated for { $rated }: a start or a jam may break it.
notice-motor-short-at-speed = At { $speed } rpm the same torque takes { $needed } kW, so a { $power } kW motor is too small: take { $enough } kW.
notice-stronger-motor-overloads = A { $power } kW motor overloads this unit at starting: it needs a soft start, or a larger unit.
notice-motor-slips = Under load the motor turns at { $inputSpeed } rpm, so the output is { $speed }, under the least of { $wanted }.
notice-part-substituted = “{ $text }”: I have no such tables. The usual part is sized in its place; choose yours for the same torque and speed.
notice-under-loaded = It is only { $percent } % loaded, but { $smallest ->
        [made] it is the smallest of its series
       *[passing] no smaller size of its series will do
    }.{ $advice ->
        [type] {" "}This type suits the load better: { $types }.
       *[none] {""}
    }
notice-self-locking = { $made ->
        [market] At this ratio it should self-lock: have the supplier confirm that.
       *[usual] State self-locking in the order.
    } It holds only at rest, and shocks undo it: a hoist still needs a brake.
notice-not-self-locking = { $cause ->
        [ratio] At u = { $ratio } the standard unit does not self-lock: that takes u above { $limit }, or else a special order.
       *[stages] Self-locking cannot be counted on: a unit of several stages has it only by special order.
    } To hold the load, fit a brake.
notice-may-self-lock = Above u = { $limit } a worm unit may self-lock, and cannot be turned from its output. If that will not do, take a gear unit.
notice-motor-over-rated = The { $power } kW motor exceeds the reducer’s rated { $limit } kW: it needs overload protection.
notice-above-table-speed = { $speed } rpm is above the table’s { $row }: the rated torque is lowered in proportion.
notice-near-table-speed = { $speed } rpm is above the table's { $row }: the allowed loads are lowered in proportion.
notice-maker-figures = Figures: { $origin }.{ $namesakes ->
        [weaker] {" "}Other makers' { $size } usually carries less: check its own rated torque.
        [unknown] {" "}Other makers' { $size } may carry less.
       *[none] {""}
    }
notice-heat-unrated = The table has no allowance for { $ambient } °C: ask the supplier about heat.
notice-nrv-input = An NMRV has a hollow output shaft, and takes its motor on a flange. With an input shaft for a coupling or a pulley, it is called NRV.
notice-nmrv-flange = An NMRV has a hollow output shaft. Whether the motor's flange fits is not checked: there are no data on flanges.
notice-state-in-order = Not in the designation, so agree it when ordering: { $fields }.
notice-lower-bound = { $check }: the table can be read as { $low } to { $high }; the lowest is used.
notice-smaller-may-pass = If the table’s higher value is the right one, { $size } passes too. Ask the maker.
notice-hollow-assembly = Assembly { $assembly } has a hollow shaft, yet end { $end } is solid. Confirm when ordering.
notice-solid-assembly = End { $end } is hollow, yet assembly { $assembly } has a solid shaft. Confirm when ordering.
notice-arm-needs-hollow = A torque arm goes with a hollow output shaft.
notice-code-unverified = The tables at hand cannot confirm this code: check it in the maker’s catalogue.
notice-jet-lubrication = The rated torque needs jet lubrication.
notice-by-agreement = This build must be agreed with the maker.
notice-high-worm-ratio = Above u = { $limit } in continuous duty the books advise ЦЧ or ПЧ.
notice-long-life = A life over { $limit } h is uneconomical: a spare worm pair costs less.
notice-rigid-input = A gearmotor’s input is rigid: the elastic input was not counted.
notice-unused-input = No bearing on this unit: { $fields }.
notice-motor-weak = The { $power } kW motor is too small: this method needs at least { $needed } kW.
notice-motor-over-table = The АИР table has no motor this strong at { $speed } rpm: give your own.
notice-needs-fan = A fan is needed: with it { $demand } ≤ { $limit } kW.
notice-needs-heat-exchanger = A heat exchanger is needed: a fan is not enough, or not offered.
notice-worm-heat = This method sets worm units no thermal limit, but by the 2010 guide the unit runs too hot.
notice-start-over-double = At a start the torque is over twice the reducer’s rating: use a soft start, or ask the maker.

## Designations

notice-unknown-designation = “{ $text }” is not in my books. Give its torque and ratio, and I will select a match: “400 Nm, 1500 rpm, u = 30”.
notice-no-such-size = Series { $series } has no size { $gauge }. The nearest is { $nearest }.
notice-no-such-ratio = { $size } has no ratio { $ratio }. The nearest is { $nearest }.
notice-no-such-code = { $field }: series { $series } has no code { $value }. The nearest is { $nearest }.
notice-no-such-speed = This ratio cannot give { $speed } rpm. The nearest is { $nearest }.
notice-not-as-named = This is the older name of { $nearest }. The books rate nothing under it, so the figures are those of { $nearest }.
notice-not-rated = I have no ratings for { $size }, so it cannot be checked.
notice-same-gears = Motovario’s is { $nearest } with an input shaft, and that I can check.
notice-not-the-same = It is not the catalogue’s { $nearest }, whose tables do not apply to it.
notice-ratio-or-speed = { $ratio } is read as the ratio, as in the catalogue. Other makers put the output speed there: if so, write “output { $ratio } rpm”.
notice-rated-as-modernised = There is no М; the figures are those of { $size }. { $alike ->
        [yes] Up to 160 mm the catalogue rates both alike.
       *[no] A standard unit of this size may be rated lower.
    }
notice-es-not-rated = { $size } is of the ES series. The catalogue lists it without ratings.
notice-special-unit = { $size } is a special unit: its figures are for reference, and it is neither selected nor checked.
notice-screw-unit = Worm and screw, screw { $screw }: { $force } kN at { $velocity } m/s, efficiency { $efficiency }.
notice-flange-mismatch = Ф means a flange (mounting 6 or 7), yet the mounting is { $mounting }.
notice-has-fan = В means a fan. To count it in a check, add “fan cooled”.
notice-cone-unspecified = К is a conical end. The catalogue has two: К1 and К2.
notice-unread-part = Not understood in the designation: “{ $text }”.
notice-designation-conflict = { $field } in the request does not match { $size }.

## Typed text

notice-load-from-machine = From “{ $text }” I took: { $load }.
notice-belt-moved = The belt is placed before the reducer and the coupling after it. Check against your drawing.
notice-reset = Reset by your change: { $field } ({ $first }). Give it again if you need it.
notice-life-from-years = The life is taken as { $years } × { $days } days × { $hours } h.
notice-hours-from-shifts = { $hours } h is taken as one shift: { $shifts } × { $hours } h a day.
notice-per-second =
    { $counted ->
        [turns] “{ $text }” is taken as revolutions a second. For radians, write “rad/s”.
       *[radians] “{ $text }” is taken as radians a second. For revolutions, write “rps”.
    }
notice-bound-as-value = “{ $text }”: a limit cannot be set here, so exactly this figure is used.
notice-range-top = “{ $text }”: the higher figure is used.
notice-scheme-assumed = I completed the scheme in the usual order: check it in the “Given” line.
notice-starts-from-day = Starts an hour: { $starts } a day in { $hours } h of work.
notice-hours-from-year = The hours of a day are counted on { $days } working days a year.
notice-rope-force = { $rope } N is the rope’s pull at the drum.{ $falls ->
        [single] {""}
       *[other] {" "}The force on the hook is { $falls } times that.
    }
notice-rope-velocity = { $rope } m/s is the rope’s speed at the drum.{ $falls ->
        [single] {""}
       *[other] {" "}The load’s is that divided by { $falls }.
    }
notice-hook-force = { $force } N is taken as the force on the hook. If it is not, write “rope pull { $force } N”.
notice-power-from-torque = The input power comes from the motor’s torque: { $torque } N·m at { $speed } rpm.
notice-motor-class = In place of your { $given } rpm, a catalogue motor of the { $value } rpm class is taken. To keep your own, give its power and speed.
notice-twin-tackle = The tackle is a twin one: two ropes run onto the drum. The pull at the drum is their sum, and each carries half.
notice-power-agrees = The { $power } kW agrees with { $by ->
        [force] the pull and the velocity, which are used.
       *[torque] the torque and the speed; the torque is used.
    }
notice-typo = I read “{ $text }” as “{ $word }”.

## Corrections to the books

correction = Corrected ({ $source }): { $column } { $printed } → { $used }; { $reason }.
correction-column = { $column ->
        [torque] torque
        [power] power
        [efficiency] efficiency
        [mass] mass
        [output] output load
        [heading] heading
        [cell] value
       *[other] { $column }
    }
correction-misprint = a misprint
correction-above-slower-row = printed higher than at a lower speed
correction-copied-row = the row repeats another
correction-power-from-torque = recomputed from the torque and efficiency
correction-books-disagree = the books differ, and the lower is used
correction-tables-disagree = the book’s tables differ
correction-misheaded = a misprint
correction-safer-speed = the safer reading is used
correction-lost-digit = a digit seems lost; the safer reading is used
correction-not-printed = no value is printed
correction-larger-dimension = the books differ, and the larger is used
