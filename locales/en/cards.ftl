## Checks

check-torque = Torque
check-power = Power
check-ratio = Ratio
check-radial-input = Input radial load
check-radial-output = Output radial load
check-thermal = Heat
check-series-note = Torque by the series’ note
check-start-overload = Starting overload
check-contact = P/n for contact
check-bending = P/n for bending
check-peak = Peak torque
check-ratio-actual = { $actual } (nominally { $nominal })
check-ratio-differs = { $nominal } instead of { $wanted } ({ $deviation } %)
check-times-rated = { $comparison } × rated
check-radials-not-given = Radial loads not given; { $input } and { $output } N allowed
check-no-data = No data to check: { $checks }
check-load-unchecked = { $check }, { $force } N, is not checked: the catalogue gives no limit. Ask the maker.
why-not-given = not given; { $limit } allowed
why-not-limited = not limited
why-in-factor = covered by the temperature factor
why-not-printed = the books print no limit; not checked
why-not-in-table = the series' table has no limit, so not checked
why-no-motor = not checked: give the motor and its starting torque ratio
why-many-starts = not checked: the table ends at 80 starts an hour

## The card

card-bevel-name = { $series }, { $size } mm, u = { $ratio }
card-gearmotor = { $series } gearmotor
card-summary = { $series }, { $speed } rpm, efficiency { $efficiency }
card-mass-no-motor = { $mass } without the motor
card-nmrv-is-fast = NMRV worm units take this speed, but they are not in the course books.
card-design-torque = Design torque: { $torque } × { $factor } = { $design } N·m
card-motor = Motor: { $power } kW or more
card-motor-at-speed = Motor: { $power } kW or more at { $speed } rpm
card-motor-named = { $name } ({ $power } kW)
card-motor-own = Your { $power } kW motor gives up to { $torque } N·m; at least { $needed } kW is needed
card-motor-2009 = With the service factor, as in the 2009 guide, the motor is at least { $power } kW
card-power-gives = { $power } kW in gives { $torque } N·m out
card-power-cautious = To be safe it is sized for { $torque } N·m, as at the speed required, which is lower
card-motor-like = { $named } has that power
card-why = Why this one: { $why }. Next is { $other }.
card-why-no-rival = Why this one: the others that pass are far larger than needed.
card-why-alone = Why this one: the smallest of series { $series } that passes.
card-margin = With { $list }, you would need { $size }.
    .example = With { $list }, you would need another, such as { $size }.
    .next = With { $list }, one such as { $size }.
card-margin-none = With { $list }, this series has no size that will do.
    .open = With { $list }, you would need another choice.
card-assumed-too = Also assumed: { $list }
card-was = This used to show { $name }. The calculation has since been corrected: check your order.
card-was-none = This used to have no answer. The calculation has since been corrected.
card-keys-unchecked = The keys on its shafts are not checked
fix-drop-selfLocking = A brake in place of self-locking
fix-layout = Take { $value }: { $size }
margin-hoursPerDay = { $value } h/day
margin-startsPerHour = { $value } starts an hour
margin-ambient = { $value } °C
margin-load = { $value ->
        [heavy] heavy
       *[moderate] moderate
    } shocks
margin-reversing = reversing
margin-elasticOutput = a chain on the output
margin-lubricant = mineral oil
why-first-oversized = it suits the load, with no needless reserve
why-first-self-locking = it is self-locking
why-first-ratio = its speed is nearer to the one asked for
why-first-start = the next is overloaded at starting
why-first-unchecked = its shaft is checked for the load given
why-first-peak = it is checked for the peak torque
why-first-plain-worm = one stage is enough up to u = 40
why-first-high-ratio = above u = 40 it outlasts a plain worm
why-first-harsh-duty = under shocks and frequent starts it outlasts a plain worm
why-first-one-worm = one worm is simpler than two
why-first-cooling = it needs no cooling
why-first-efficiency = it is more efficient
why-first-reserve = it has more reserve
why-first-smaller = it is smaller
why-first-simpler = it has fewer stages
why-first-catalogued = it can be ordered by its designation
why-first-warnings = it has fewer warnings
why-first-motor = the motor is smaller
why-first-open-ratio = the open stage’s ratio is nearer the usual
why-first-equal = of equals, it is first in the catalogue
card-smaller = { $size } is too small. { $check }: { $comparison }
card-by-type = Other types:
card-option = { $size }, u = { $ratio }: { $speed } rpm, efficiency { $efficiency }, { $bulk }, { $load } % loaded
card-option-unlocked = self-locking only by special order
card-option-load = shaft load not checked
card-option-peak = peak not checked
card-centre = centres { $centre } mm
card-no-mass = mass not given
card-cone = Re { $centre } mm
card-lower-bounds = The table can be read more than one way; lower bounds are used for: { $checks }.
card-given = Given: { $list }
card-assumed = Assumed: { $list }
card-method = { $method } method
card-unread = Not understood, and not used: { $list }
card-quote = “{ $text }”
card-none = No reducer fits
card-invalid = This cannot be calculated
card-missing = Still needed: { $fields }.
card-doubt = “{ $text }” is unclear: { $options }?
card-or = or
card-pass = It passes
card-pass-with-warning = It passes, with a warning
card-fail = It fails
card-max-torque = Under this duty it carries up to { $torque } N·m
card-is-smallest = It is the smallest passing size of its series.
card-smaller-would-do = A smaller one would do:
card-smaller-would-warn = A smaller one passes too, but with a warning:
card-right-size = This one passes:

## Views behind the buttons

view-derivation = Calculation
view-drive = Drive
view-reducer = Reducer
view-checks = Checks
view-rejected = Smaller sizes
view-motor-as-asked = The motor and its start above follow the method, at the speed asked for.
view-candidates = Candidates: the smallest size of each series
view-excluded = Left out
view-excluded-ratio = { $list }: no ratio is near.
view-excluded-condition = { $list }: do not meet your requirements.
view-methods = The same duty by each method
view-method-row = K = { $factor }, design torque { $torque } N·m
view-one-method = The books have one method for this type.
view-own-method = A market series is rated by one method only.
view-methods-hint = The books’ factors differ. Use the one that your instructor named.
view-dimensions = Dimensions of { $size }, mm
view-mass = Mass { $mass } kg
view-no-dimensions = Dimensions: no data. Ask the supplier for a drawing.
view-no-other-dimensions = Other dimensions: no data. Ask the supplier for a drawing.
view-omitted = Left out (their column cannot be established): { $letters }
view-letters = The letters are those of the book’s drawings. Two figures with a slash share one printed cell.
view-no-end = The catalogue has no dimensions for end { $end } at { $diameter } mm: confirm the build.
view-motor-shaft = Motor { $name }: shaft Ø{ $shaft } mm, mass { $mass } kg
view-oil = Oil
view-oil-volume = { $least }–{ $most } l, by the worm’s position
view-oil-viscosity = Viscosity { $viscosity } mm²/s at 40 °C
view-oil-ask = For this lubricant, temperature or speed, ask the maker for a grade.
part-foot = Housing
part-flange = Flanged housing
part-input-end = Input shaft end
part-output-end = Output shaft end
part-ends = Shaft ends
part-conical-ends = Conical shaft ends
part-coupling-end = Gear coupling end
part-hollow-end = Hollow shaft
part-hollow-bores = Hollow shaft: a choice of bores
part-torque-arm = Torque arm

## A designation explained

decode-centre = centre distance of the output stage, mm
decode-size = size
decode-centres = centre distances of the stages, mm
decode-total-centre = nominal size; the output stage’s centre distance is { $centre } mm
decode-cone = cone distance, mm
decode-suffix = { $suffix ->
        [M] modernised
        [N] Novikov gearing
        [NM] Novikov gearing, modified
        [MRZ] the maker
       *[ES] the name of the series
    }
decode-ratio = ratio
decode-speed = output speed, rpm
decode-motor-kilowatts = motor power, kW
decode-ratings = Ratings at u = { $ratio }
decode-rating = { $speed } rpm: { $torque } N·m
decode-bevel-rating = { $speed } rpm out: P/n { $contact } for contact, { $bending } for bending
decode-power = { $power } kW
decode-efficiency = efficiency { $efficiency }
decode-radial = Radial limits: { $input } N in, { $output } N out
decode-ratios = Ratios and torques, N·m
decode-ratios-at = Ratios and torques at { $speed } rpm, N·m
decode-at-least = at least { $value }

## Worked examples: the title, and why the book's figures differ

example-differs = The book differs: { $why }
example-worm-2010 = Worm, GSTU 2010
    .differs = it has K = 1.21, from K₃ = 0.8 and K₆ = 1.2, which are in none of its tables. It takes Ч-125М.
example-ntc-1 = Conveyor, NTC example 1
    .differs = the catalogue gets 1.9 kW from ratings that are not in its tables, and picks ПЧ-100М for efficiency.
example-ntc-2 = Slow drive, NTC example 2
    .differs = the catalogue takes ПЧ2-125/250М, rated 12,000 N·m, for a design torque of 14,472.
example-ntc-gearmotor = Gearmotor, NTC catalogue
    .differs = the catalogue rounds K to 1.45, and picks МПЧ-125М for its torque.
example-helical-2009 = Helical, GSTU 2009
    .differs = it takes Ц2У-315НМ, and its motor power (74 kW) includes the service factor.
example-bevel-helical = Bevel-helical
    .differs = the unit stands outdoors, yet it reads the indoor thermal rows, and so needs a fan.
example-drive-helical-1 = Drive: belt and 1ЦУ
    .differs = it says moderate shocks and uses class Б (light); its motor turns at 709 rpm, the table’s at 700.
example-drive-helical-2 = Drive: 1Ц2У and a bevel gear
    .differs = it says moderate shocks and uses class Б (light).
example-drive-worm = Drive: worm and chain
    .differs = it takes Ч-125М with a radial limit of 8000 N; the table says 7000, and the load is 7463. It uses light shocks, not moderate.
example-drive-bevel = Drive: bevel and chain
    .differs = its motor turns at 719.25 rpm, the table’s at 700. It takes the narrow unit with Re 220.
example-drive-bevel-helical = Drive: belt and КЦ1
    .differs = it has 695 × 1.478 as 997.65; it is 1027 N, and КЦ1-400 fails. Its motor turns at 731 rpm, the table’s at 720.
