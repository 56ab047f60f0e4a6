## The note’s chapters on the parts of a drive

note-part = Element
    .twin = { $title } (pos. { $position })
    .duty = The driving shaft (subscript 1) is { $from }, and the driven one (subscript 2) is { $to }. The data are:
    .moved = The ratio is adjusted from { $ratio } to { $sized }, to keep its actual value and the driven shaft’s speed within the limits given.
    .data = The tables of { $source } ({ $ground }) give:
    .taken = This is taken as { $value }.
    .assumed = It is assumed that { $list }.
note-chain = The chain drive
    .teeth = Teeth of the sprockets
    .pitch = Pitch and hinge pressure
    .length = Links and centre distance
    .strength = Strength and shaft load
    .taken = The chain taken is { $name }, of { $count } links.
note-chain-factors = Service factors of the chain
    .lead = The factors of Table { $table } account for the chain’s conditions.
note-v-belt = The V-belt drive
    .pulleys = Section and pulleys
    .length = Length and centre distance
    .section = Trying the sections and the standard pulleys in turn gives section { $section }, which is worked through below.
    .count = Number of belts
    .pull = Tension and shaft load
    .taken = The belt taken is { $name }, { $count } off.
note-v-belt-factors = Correction factors of the belt drive
    .lead = The factors of Table { $table } correct for this drive’s geometry.
note-actual-speed = Actual speed of the driven shaft
    .lead = The speed of the driven shaft with the actual ratios:
    .ratio = ratio of { $stage }
    .given = required speed
note-part-check-ratio = on the ratio’s deviation
note-part-check-deviation = of the speed’s deviation
note-part-check-chain-speed = on the small sprocket’s speed
note-part-check-pressure = on the hinge pressure
note-part-check-safety = on the chain’s strength
note-part-check-belt-speed = on the belt’s speed
note-part-check-wrap = on the wrap angle
note-part-check-torque = on torque
note-part-check-bore = on the larger shaft’s diameter
note-part-check-speed = on speed
note-part-check-crushing = on crushing
note-couplings = Selection of the couplings
    .one = Selection of the coupling
    .each = The coupling at pos. { $position }
    .duty = The coupling joins { $from } and { $to }. It is selected for:
    .bores = shafts of { $first } and { $second } mm
    .taken = The coupling taken is { $name }.
note-joined = an intermediate shaft
    .motor = the motor’s shaft
    .input = the reducer’s input shaft
    .output = the reducer’s output shaft
    .machine = the machine’s shaft
note-keys = Check of the keys
    .lead = The round-ended parallel keys on the reducer’s shafts are checked for crushing.
    .input = The input shaft’s key
    .output = The output shaft’s key
    .duty = The data are:
    .cone = the mean diameter of a conical end of nominal diameter { $diameter } mm
    .length = an end { $length } mm long
    .pass = The key { $name } will do.
    .none = This end carries its torque without a key.
    .no-data = The check is not made: the sources lack the dimensions.
note-bought = Bought parts
    .lead = Table { $table } lists the bought parts of the drive, by their positions in the scheme.
    .motor = { $power } kW, { $speed } rpm
    .built-in = { $rating }; part of the gearmotor
    .chain = { $links } links; sprockets of { $first } and { $second } teeth
    .belt = pulleys of { $first } and { $second } mm
    .coupling = for shafts of { $first } and { $second } mm
    .refused = no standard part was found
    .second-hand = The data of chains, belts, couplings and keys are second-hand, and are to be compared with the standards in force before ordering.
    .key = { $shaft ->
        [input] for the input
       *[output] for the output
    } shaft of the reducer{ $status ->
        [fail] ; fails in crushing
       *[other] {""}
    }
