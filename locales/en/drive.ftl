## The card of a drive, and its alternatives

drive-motor = Motor { $name }: { $power } kW, { $speed } rpm
drive-own-motor = as given
drive-needed = { $power } kW needed; overall efficiency { $efficiency }
drive-needed-more = { $power } kW needed, with a margin; overall efficiency { $efficiency }
drive-equivalent = Equivalent power { $power } kW
drive-motor-built-in = { $motor }, part of the gearmotor
drive-ratio = Overall ratio { $total }: { $parts }
drive-ratio-off = Total ratio { $total } ({ $needed } needed): { $parts }
drive-actual-speed = The driven shaft will turn at { $speed } rpm
drive-chain = Chain { $name }, { $links } links; sprockets z = { $small } and { $large }
drive-belt = Belt { $name } × { $count }; pulleys { $small } and { $large } mm
drive-coupling = { $style ->
        [star] Jaw coupling
       *[muvp] МУВП coupling
    } { $torque } N·m, shafts { $first } and { $second } mm
drive-parts-assumed = Assumed for the parts: { $list }
drive-ratio-direct = The ratio needed is { $total }; the reducer has { $ratio }
drive-shaft = Shaft
drive-shaft-motor = motor
drive-splits = Ratio splits
drive-split = { $motor }, { $speed } rpm: { $size }, u = { $ratio }
drive-split-open = open stage { $ratio }
drive-more-splits = …and { $count } more
drive-one-split = What you gave for the motor and the ratios leaves no other split. To compare others, clear it under “Change”.
drive-only-split = No other split will do.
drive-split-lost = (the chosen one wins: { $why })
drive-passed-over = At { $speed } rpm: { $why }
passed-over-fast = so fast a motor is taken only when no slower one will do
passed-over-no-unit = no reducer fits
drive-next = { $size }, u = { $ratio }
drive-next-motor = { $unit } with { $name } at { $speed } rpm
why-first-lighter-motor = a lighter motor of the same power
why-first-lighter = with its motor it is the lighter
why-first-reduces = a unit with u = 1 reduces nothing
why-first-parts = standard parts can be had for it
why-first-keys = its keys are less loaded
why-first-wheels = smaller sprockets and pulleys
motor-speed-echo = at { $speed } rpm
drive-other-motors = Of the same power: { $list }

## Remarks and refusals

notice-no-motor = A motor of at least { $needed } kW is needed, and { $motors } at { $speed } rpm ends at { $power } kW. Give your own motor.
notice-try-motor-speed = It works with a { $speed } rpm motor and a reducer of u = { $ratio }.
notice-motor-too-weak = A { $power } kW motor is too weak: { $needed } kW is needed.
notice-motor-overloaded = The motor is overloaded by { $percent } %; the guide allows up to 5 %.
notice-larger-motor = A smaller motor has the power, but the method asks for at least { $needed } kW.
notice-motor-short-by-loss = With the loss before the reducer ({ $kind }), { $needed } kW is needed, and the motor has { $power } kW: the next larger one is safer.
notice-smaller-motor-overloaded = { $name } ({ $power } kW) would do too: overloaded by { $percent } %, with up to 5 % allowed.
notice-split-below-one = With a { $speed } rpm motor the ratio needed is { $total }, and the reducer alone has { $ratio }: the open stage would have to speed up.
notice-split-mismatch = The reducer needs a ratio of about { $total }, not the { $ratio } given, and no stage is free to take up the difference.
notice-no-split = The motor and the reducer could not be matched. Set the series or the reducer’s efficiency.
notice-shaft-outpulled = { $size } with u = { $ratio } would carry the torque, but the { $kind } overloads its shaft. { $check }: { $comparison }.
notice-try-ratio = It works with a reducer of u = { $ratio }.
notice-try-open-stage = Add one more stage, a belt or a chain, or choose another type of reducer.
notice-try-no-open-stage = Drop the open stage, or choose another type of reducer.
notice-open-ratio-unusual = The open stage ({ $kind }) has u = { $openRatio }; { $range ->
        [own] you asked for
       *[usual] the usual is
    } { $least } to { $most }. { $advice ->
        [given] Check the assignment.
        [locking] The reducer takes the rest: self-locking needs u above 31.5.
        [type] Choose a type of reducer with a higher ratio.
        [scheme] Drop it, or choose another type of reducer.
       *[split] Change the motor or the reducer’s ratio.
    }
notice-open-ratio-ceiling = { $origin ->
        [given] The open stage ({ $kind }) is given
       *[rest] With a { $speed } rpm motor and a reducer of u = { $ratio }, the open stage ({ $kind }) is left
    } u = { $openRatio }, and none is made above { $limit }. That is a common limit of machine-design courses, not the books’.
notice-ratio-snapped = The series has no ratio { $given }; the nearest, { $ratio }, is used.
notice-radial-unknown = The load on the { $shaft ->
        [input] input
       *[output] output
    } shaft ({ $kind }) is not given, and not checked.
notice-slower-than-asked = The shaft is slower than asked and the power is as given, so the table’s torques are { $percent } % higher, on the safe side.
notice-faster-than-asked = By the nominal ratios the shaft turns at { $speed } rpm, { $percent } % faster than asked, so the power is raised by as much.
notice-bad-graph = The times of the load graph add up to { $total }, and must make 1. Give a pause as a step with no torque.
notice-hoist = Rope at the drum: { $pull } N, { $rope } m/s. Lifting a load needs a brake.
notice-block-losses = The pulley block’s losses are not counted: the real power and torque are a little higher.
notice-equivalent-power = The graph’s equivalent power is { $equivalent } kW{ $smaller ->
        [yes] : by heat, { $name } ({ $power } kW) would do.
       *[no] , which allows no smaller motor.
    }
notice-motor-for-start = { $name } has the power, but would not start under an overload of { $peak }.
notice-motor-start-weak = The motor will not start the drive: that takes { $needed } times its rated torque, and it gives { $limit }.
notice-motor-start-unknown = Starting is not checked: the motor must give at least { $needed } times its rated torque.
notice-no-coaxial = The built-in series have no coaxial unit; the nearest is a helical one with parallel shafts. Whoever runs the bot can add a coaxial series from a maker’s table.
notice-ratio-out-of-range = No reducer in question has a ratio from { $min } to { $max }.
notice-try-air = The АИР series has such a motor.
notice-motor-not-listed = The tables lack this motor: read its power and speed from its plate.
notice-own-coupling = The reducer’s output end is half a gear coupling, so no elastic coupling is sized for it.
notice-own-wheel = The pull ({ $kind }) is scaled to the { $given } mm given; the part itself is sized for { $sized } mm.
notice-motor-shaft-assumed = The motor’s shaft is taken as { $diameter } mm, like that of { $name }.
notice-try-free-stage = With the open stage’s ratio left free, there is a solution.
notice-large-wheel = A driven sprocket or pulley comes to { $diameter } mm: check that there is room.
notice-part-off-range = With standard parts the { $kind } has u = { $openRatio }, outside the { $least } to { $most } given.
notice-most-pull = The pull on the { $shaft ->
        [input] input
       *[output] output
    } shaft ({ $kind }) is not worked out: keep it within { $force } N.
notice-least-wheel = The gear on the { $shaft ->
        [input] input
       *[output] output
    } shaft must be at least { $diameter } mm: the shaft bears { $force } N.
notice-reducer-for-pull = { $size } has the torque, but its { $shaft ->
        [input] input
       *[output] output
    } shaft would not bear the pull ({ $kind }){ $tried ->
        [chain] , even with larger sprockets.
        [belt] , even with larger pulleys.
       *[nothing] .
    }
notice-hollow-output = The output shaft is hollow, and what follows it ({ $kind }) needs a stub shaft or a solid end.
notice-key-overloaded = { $shaft ->
        [input] Input
       *[output] Output
    } shaft’s key: crushing{ $at ->
        [peak] {" "}at the peak
       *[load] {""}
    } { $stress } > { $limit } MPa. { $end ->
        [cone] Draw the hub tight on the cone with its nut
       *[plain] Give the hub an interference fit
    }{ $larger ->
        [yes] , or take { $size }.
       *[no] , or order the shaft with { $twoKeys ->
            [yes] two keys.
           *[no] splines.
        }
    }
notice-key-unchecked = The { $shaft ->
        [input] input
       *[output] output
    } shaft’s key is not checked: the book does not dimension that end.

## Inputs, sources and symbols

input-motorSeries = Motor series
    .echo = series { $value }
    .ask = Which series should the motor come from?
input-shaftDiameter = Driven shaft’s diameter
    .echo = driven shaft { $value } mm
    .ask = What is the diameter of the machine’s shaft at the coupling, mm?
input-motorShaftDiameter = Motor shaft’s diameter
    .echo = motor shaft { $value } mm
    .ask = What is the diameter of the motor’s shaft, mm?
input-couplingStyle = Style of couplings
    .ask = Which couplings?
value-couplingStyle-muvp = pin-and-bush couplings
value-couplingStyle-star = jaw couplings
input-chainLubrication = Chain lubrication
    .ask = How is the chain lubricated?
value-chainLubrication-periodic = chain oiled now and then
value-chainLubrication-drip = drip-fed chain
value-chainLubrication-bath = chain in an oil bath
input-chainIncline = Chain incline, °
    .echo = chain at { $value }°
    .ask = At what angle to the horizontal does the chain run, °?
book-air-catalogue = ES Trade catalogue
    .full = Электродвигатели АИР, 5АИ : каталог / ООО «ЕС Трейд». — С. 5–7.
book-series-4a = reference data
    .full = Induction motors of series 4А : reference data.
sym-mL = m
    .name = mass of the load
sym-FL = F_L
    .name = weight of the load
sym-vL = v_L
    .name = lifting speed
sym-iR = i_r
    .name = falls of rope
sym-kS = k_s
    .name = largest sustained load, as a multiple of the nominal
sym-kE = k_eq
    .name = equivalent load factor
sym-kP = k_st
    .name = overload at starting
sym-kV = k_n
    .name = actual speed over the one asked for
sym-Peq = P_eq
    .name = equivalent power
sym-Pstart = P_st
    .name = motor power that starting takes
sym-Pleast = P_least
    .name = power that the motor is chosen by
sym-dW = d_calc
    .name = diameter of the sprocket or pulley as sized
sym-uO_ = u_{ $index }
    .name = ratio of element { $index }
sym-kG_ = k_{ $index }
    .name = share of the torque at step { $index }
sym-tG_ = t_{ $index }
    .name = share of the time at step { $index }

## A motor's name explained

motor-field-series = { $family ->
        [air] an induction motor of the АИР series
        [four] an induction motor of the fourth series
       *[other] a series of induction motors
    }
motor-field-variant = a variant, whose ratings may differ from the basic motor’s
motor-field-frame = height of the shaft’s axis, mm
motor-field-body = { $length ->
        [short] short
        [long] long
       *[medium] medium
    } frame
motor-field-core = { $length ->
        [short] short
       *[long] long
    } stator core
motor-field-poles = poles: { $speed } rpm synchronous
motor-field-climate = climate and placement category
motor-ratings = Ratings of { $name }
motor-rating = { $power } kW, { $speed } rpm, { $torque } N·m
motor-torque-ratios = Times the rated torque: { $start } at starting, { $peak } at most
motor-shaft-diameter = Shaft diameter { $shaft } mm

## The parts of a drive, behind their button

parts-title = Chains, belts, couplings and keys
parts-duty = Driving shaft: { $torque } N·m, { $speed } rpm
parts-chain = Sprockets: { $z1 } and { $z2 } teeth, diameters { $d1 } and { $d2 } mm
    { $links } links, centre distance { $centres } mm
parts-belt = Belts: { $count }; pulleys { $d1 } and { $d2 } mm
    Centre distance { $centres } mm, pretension { $pretension } N a strand
parts-ratio = u = { $actual } ({ $ratio } needed), { $velocity } m/s
parts-ratio-moved = Sized for u = { $sized } instead of { $ratio }, to keep within the limits given
parts-coupling = Bores { $first } and { $second } mm, outer diameter { $diameter } mm
parts-load = Load on the shafts { $force } N
parts-own-load = The reducer is checked for your own figure: { $force } N
parts-factored-load = In the reducer’s check, with its duty factor: { $force } N
drive-unsized = { $kind }: u = { $ratio }, not sized
parts-no-tables = There are no tables to size it by.
parts-key = { $shaft ->
        [input] Input
       *[output] Output
    } shaft’s key
parts-key-end = { $shape ->
        [cone] Conical end
       *[plain] Shaft
    } { $diameter } mm, { $torque } N·m
parts-key-none = This end has no key.
parts-peak = Checked for a peak of { $torque } N·m
parts-assumed = Assumed: { $list }
parts-second-hand = The tables of these parts are second-hand: check them against the standard before ordering.
