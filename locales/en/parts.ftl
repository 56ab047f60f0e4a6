## Units and books

unit-MPa = MPa
unit-kN = kN
unit-kgm = kg/m
unit-mm2 = mm²
book-chernavsky = Chernavsky
    .full = Chernavsky et al. Course design of machine parts. 1988 (in Russian).
book-trinh-chat = Trịnh Chất, Lê Văn Uyển
    .full = Trịnh Chất, Lê Văn Uyển. Calculation and design of mechanical drives (in Vietnamese).
book-gost-1284 = GOST 1284.1
    .full = GOST 1284.1. V-belts of standard sections (in Russian).
book-gost-21424 = GOST 21424-93
    .full = GOST 21424-93. Elastic pin-and-bush couplings (in Russian).
book-gost-14084 = GOST 14084
    .full = GOST 14084. Elastic couplings with a star (in Russian).
book-gost-23360 = GOST 23360-78
    .full = GOST 23360-78. Joints with parallel keys (in Russian).

## The rows and columns of tables, and the rules that settle a figure

axis-pitch = pitch { $value } mm
axis-rows = rows: { $value }
axis-shifts = shifts a day: { $value }
axis-section = section { $value }
axis-pulley = pulley { $value } mm
axis-beltSpeed = { $value } m/s
axis-wrap = wrap angle { $value }°
axis-lengthShare = L/L₀ = { $value }
axis-belts = belts: { $value }
axis-coupling = the { $value } N·m coupling
axis-shaft = shaft { $value } mm
axis-keyWidth = key width { $value } mm
value-incline-gentle = incline up to 60°
value-incline-steep = incline over 60°
value-tensioning-periodic = periodic tensioning
value-lubrication-periodic = periodic lubrication
value-lubrication-drip = drip lubrication
value-lubrication-bath = oil bath
value-sag-level = incline under 45°
value-sag-inclined = an inclined drive
value-sag-upright = an upright drive
value-rule-whole = rounded to a whole number
value-rule-even = rounded to an even number
value-rule-up = rounded up
value-rule-teeth-range = at least 13 teeth on the small sprocket and at most 120 on the large one
value-rule-spare-shaft = raised to lower the load on the shaft
value-rule-least-pitch = the smallest pitch that passes the checks
value-rule-least-pulley = the smallest section and pulley that suit the count of belts and the ratio
value-rule-R20 = the nearest standard diameter, series R20
value-rule-R40 = the nearest standard diameter, series R40
value-rule-length = the nearest standard length that fits
value-rule-by-speed = lowered in proportion to the speed
value-rule-assumed = an assumed value
value-rule-least-coupling = the smallest coupling that suits the torque, the shafts and the speed
value-rule-steel-hub = a steel hub
value-rule-cast-iron-hub = a cast-iron hub
value-hub-steel = steel hub
value-hub-cast-iron = cast-iron hub
value-rule-key-given = the length is given
value-rule-key-fits = the longest standard length that fits the shaft end
value-rule-key-least = from the series of standard lengths

## Symbols

sym-Pdrv = P_1
    .name = power on the driving shaft
sym-Tdrv = T_1
    .name = torque on the driving shaft
sym-ndrv = n_1
    .name = speed of the driving shaft
sym-uReq = u
    .name = required ratio of the stage
sym-uAct = u_act
    .name = actual ratio of the stage
sym-uDev = Δu
    .name = deviation of the ratio
sym-nOut = n_2
    .name = actual speed of the driven shaft
sym-aw0 = a_0
    .name = first centre distance
sym-aCen = a
    .name = centre distance
sym-Kdyn = K_d
    .name = load factor
sym-qm = q
    .name = mass of one metre
sym-Fsh = F_s
    .name = load on the shaft
sym-z1c = z_1c
    .name = recommended teeth of the small sprocket
sym-z1 = z_1
    .name = teeth of the small sprocket
sym-z2c = z_2c
    .name = calculated teeth of the large sprocket
sym-z2 = z_2
    .name = teeth of the large sprocket
sym-Kinc = K_inc
    .name = incline factor
sym-Kten = K_ten
    .name = tensioning factor
sym-Klub = K_lub
    .name = lubrication factor
sym-Kshift = K_sh
    .name = shift factor
sym-Kch = K_e
    .name = service factor of the chain
sym-tch = t
    .name = pitch of the chain
sym-Ach = A
    .name = bearing area of a hinge
sym-Qch = Q
    .name = breaking load of the chain
sym-nTop = [n]
    .name = allowed speed
sym-ds1 = d_1
    .name = pitch diameter of the small sprocket
sym-ds2 = d_2
    .name = pitch diameter of the large sprocket
sym-vch = v
    .name = speed of the chain
sym-Ft = F_t
    .name = tangential force
sym-pRow = p_tab
    .name = allowed pressure at 17 teeth
sym-pLim = [p]
    .name = allowed pressure in the hinges
sym-pch = p
    .name = pressure in the hinges
sym-zDelta = Δ
    .name = term for the difference in teeth
sym-Ltc = L_tc
    .name = calculated number of links
sym-Lt = L_t
    .name = number of links
sym-Lw = w
    .name = links less half the sum of the teeth
sym-kf = k_f
    .name = sag factor
sym-Ff = F_f
    .name = pull of the chain's sag
sym-Fv = F_v
    .name = centrifugal pull
sym-sch = s
    .name = safety factor of the chain
sym-sLim = [s]
    .name = required safety factor
sym-kPull = k_s
    .name = shaft load factor
sym-dp1 = d_1
    .name = diameter of the small pulley
sym-dp2c = d_2c
    .name = calculated diameter of the large pulley
sym-dp2 = d_2
    .name = diameter of the large pulley
sym-slip = ε
    .name = slip of the belt
sym-vb = v
    .name = speed of the belt
sym-Lbc = L_c
    .name = calculated length of the belt
sym-Lb = L
    .name = length of the belt
sym-Lfree = w
    .name = length of the belt less half of each pulley's circle
sym-wrap = α
    .name = wrap angle on the small pulley
sym-Kadd = ΔK
    .name = addition for shifts
sym-Kb = K_s
    .name = service factor of the belt
sym-P0 = P_0
    .name = power that one belt carries
sym-Lb0 = L_0
    .name = base length of the belt
sym-Cwrap = C_α
    .name = wrap angle factor
sym-CL = C_L
    .name = length factor
sym-Cu = C_u
    .name = ratio factor
sym-Cz = C_z
    .name = factor for the count of belts
sym-zbc = z_c
    .name = calculated count of belts
sym-zb = z
    .name = count of belts
sym-F0 = F_0
    .name = pretension in a strand of one belt
sym-Tsh = T
    .name = torque on the shaft
sym-nsh = n
    .name = speed of the shaft
sym-dsh = d
    .name = diameter of the shaft
sym-kpk = k_peak
    .name = peak torque as a multiple of the running one
sym-Tpk = T_peak
    .name = peak torque on the shaft
sym-kc = k
    .name = service factor of the coupling
sym-Tcc = T_c
    .name = design torque of the coupling
sym-Tcn = [T]
    .name = rated torque of the coupling
sym-Dc = D
    .name = outer diameter of the coupling
sym-dTop = d_max
    .name = largest bore of a half
sym-bk = b
    .name = width of the key
sym-hk = h
    .name = height of the key
sym-tk = t_1
    .name = depth of the shaft's keyway
sym-lkc = l_c
    .name = least length of the key against crushing
sym-lk = l
    .name = length of the key
sym-sigma = σ_cr
    .name = crushing stress
sym-sigmaLim = [σ]_cr
    .name = allowed crushing stress

## Checks

part-check-ratio = Deviation of the ratio
part-check-chain-speed = Speed of the sprocket
part-check-pressure = Hinge pressure
part-check-safety = Safety factor
part-check-belt-speed = Belt speed
part-check-wrap = Wrap angle
part-check-belts = Count of belts
part-check-torque = Design torque
part-check-bore = Shaft diameter
part-check-speed = Speed
part-check-crushing = Crushing stress
part-check-shaft-load = Shaft load

## What was assumed

part-assumed-load = uniform load
part-assumed-hoursPerDay = { $value } h a day
part-assumed-incline = a level drive
part-assumed-lubrication = periodic lubrication
part-assumed-tensioning = periodic tensioning
part-assumed-centrePitches = a centre distance of about { $value } pitches
part-assumed-slip = { $value } % slip
part-assumed-beltCentres = a centre distance near the sum of the pulleys’ diameters
part-assumed-style = a pin-and-bush coupling
part-assumed-couplingFactor = a service factor of { $value }
part-assumed-otherShaft = the other shaft is { $value } mm too
part-assumed-bothShafts = both shafts are { $value } mm
part-assumed-allowedStress = a steel hub, which allows { $value } MPa
part-assumed-hubStress = { $value } MPa allowed
part-assumed-keyEnds = round ends
part-assumed-hubLength = a hub at least { $value } mm long

## Why no standard part will do, and remarks on one that does

notice-chain-ratio = One chain gives a ratio from 1 to { $limit }, and { $ratio } is needed. Give part of it to a reducer or a second stage.
notice-chain-too-fast = { $speed } rpm is too fast for a roller chain: the limit is { $limit } rpm. Put the chain after the reducer, or take a V-belt.
notice-chain-teeth = { $given } teeth on the small sprocket cannot give u = { $ratio }: the large one has at most { $limit }, and u may be off by { $percent } %. Take z1 = { $usual }.
notice-chain-one-row = A single-row chain carries at most { $limit } N·m at { $speed } rpm, and { $demand } N·m is needed. Try a duplex one.
notice-chain-centres = A centre distance of { $given } mm will not do: the chains that bear this load need { $min } to { $max } mm.
notice-centres-unmet = The drive cannot keep to { $given } mm. The nearest centre distance is { $centres } mm.
notice-belt-given = No drive passes with the given { $cause ->
        [section] section
        [pulley] pulley
        [centreDistance] centre distance
       *[all] sizes
    }. Section { $section } would do, with a small pulley of { $pulley } mm and a centre distance of { $centres } mm.
notice-belt-ratio = A V-belt gives a ratio from 1 to { $limit }, and { $ratio } is needed. Give part of it to a reducer or a second stage.
notice-belt-below-table = My power table for section { $section } starts at a pulley of { $limit } mm, so I cannot rate a smaller one. A small pulley of { $pulley } mm would do.
notice-belt-too-fast = At { $speed } rpm the belt is too fast for standard pulleys: the limit is { $limit } m/s, and lower on the smallest ones. Take a slower motor.
notice-belt-too-weak = Up to { $count } V-belts carry at most { $limit } kW at { $speed } rpm, and { $demand } kW is needed. Put a coupling or a chain in the belt's place.
notice-coupling-bored = The { $size } N·m coupling is bored to order for the { $given } mm shaft.
notice-key-diameter = The table of keys has shafts from { $min } to { $max } mm, and { $given } mm is given. Check the diameter.
notice-key-too-short = { $given } mm is too short: keys { $width } mm wide are at least { $limit } mm long. Lengthen the key and the hub.
notice-chain-too-weak = Even a two-row chain carries at most { $limit } N·m at { $speed } rpm, and { $demand } N·m is needed. { $lubrication ->
        [bath] Use two chains side by side, or gears.
       *[other] A chain in an oil bath carries more; past that it takes several chains side by side, or gears.
    }
notice-coupling-too-weak = The coupling's design torque is { $demand } N·m, and the table's largest carries { $limit } N·m. { $style ->
        [star] Take a pin-and-bush coupling.
       *[muvp] It takes a gear coupling, from a maker's catalogue.
    }
notice-coupling-bore = A { $given } mm shaft does not fit: the table's largest bore is { $limit } mm. { $style ->
        [star] Take a pin-and-bush coupling.
       *[muvp] It takes a gear coupling, from a maker's catalogue.
    }
notice-coupling-too-fast = The { $size } N·m coupling, which suits the torque and the shafts, allows { $limit } rpm, and { $speed } is needed. { $style ->
        [star] Try a pin-and-bush coupling, or lower the speed.
       *[muvp] Lower the speed, or take a gear coupling.
    }
notice-key-crushed = The key { $key } fails in crushing: { $demand } MPa against the allowed { $limit }. { $help ->
        [longer] A key { $length } mm long would help.
       *[other] It takes a thicker shaft, or splines.
    }
notice-part-load-limit = { $part ->
        [chain] Even on larger sprockets the chain
       *[belt] Even on larger pulleys the belt
    } loads the shaft with { $least } N, and { $limit } N is allowed. It takes a stronger shaft, or bearings of its own.
notice-part-enlarged = { $part ->
        [chain] The small sprocket
       *[belt] The small pulley
    } is enlarged from { $from } to { $to } mm, to lower the shaft load from { $before } to { $after } N.

## A part's card

part-title-chain = Chain drive
part-title-v-belt = V-belt drive
part-title-coupling = Coupling
part-title-key = Key
part-links = { $n } links
part-pieces = { $n } { $n ->
        [one] belt
       *[other] belts
    }
part-sprockets = Sprockets: z = { $z1 } and { $z2 }, ⌀{ $d1 } and { $d2 } mm
part-pulleys = Pulleys: ⌀{ $d1 } and { $d2 } mm
part-centres = Centre distance: { $a } mm
part-ratio = u = { $ratio }, driven shaft { $speed } rpm
part-pretension = Pretension of a strand: { $force } N
part-shaft-load = Load on the shaft: { $load } N
part-bores = Bores { $d1 } and { $d2 } mm, outer ⌀{ $outer } mm
part-keyways = Keyway depth: shaft { $shaft } mm, hub { $hub } mm
part-unchecked = not given; up to { $limit } is allowed
part-steps = The working
part-second-hand = The tables are second-hand: compare them with the standard before ordering.

## A part sized alone

part-unread = Not taken into account: { $list }
part-missing = Missing: { $list }.
part-missing-torque = the power or the torque
part-missing-speed = the speed of the driving shaft
part-missing-ratio = the ratio
part-missing-diameter = the diameter of the shaft
part-ask-torque = What is the power or the torque? Give its unit: “3 kW” or “200 N·m”.
part-ask-speed = What is the driving shaft’s speed, rpm?
part-ask-ratio = What is the ratio?
part-ask-diameter = What is the shaft’s diameter, mm?
part-retype = Send the whole request, for example:
part-change = To recalculate, send the whole request again.
part-example-chain = chain drive 3 kW 120 rpm u=3
part-example-v-belt = V-belt 4 kW 1440 rpm u=2.5
part-example-coupling = coupling 200 Nm shaft 32 mm
part-example-key = key shaft 40 mm 400 Nm
part-style-muvp = pins and bushes
part-style-star = with a star
part-input-kind = Kind of part
part-input-torque = Torque
    .echo = { $value } N·m
part-input-power = Power
    .echo = { $value } kW
part-input-speed = Speed
    .echo = driving shaft { $value } rpm
part-input-outputSpeed = Speed of the driven shaft
    .echo = driven shaft { $value } rpm
part-input-ratio = Ratio
    .echo = u = { $value }
part-input-load = Kind of load
part-input-hoursPerDay = Hours a day
    .echo = { $value } h a day
part-input-maxShaftLoad = Allowed load on the shaft, N
    .echo = a shaft load of up to { $value } N
part-input-incline = Incline, degrees
    .echo = incline { $value }°
part-input-lubrication = Lubrication
part-input-centreDistance = Centre distance, mm
    .echo = centre distance about { $value } mm
part-input-centreBound = Limit on the centre distance
value-centreBound-max = but no more
value-centreBound-min = but no less
part-input-rows = Rows of the chain
    .echo = rows: { $value }
part-input-teeth = Teeth of the small sprocket
    .echo = z1 = { $value }
part-input-section = Belt section
    .echo = section { $value }
part-input-pulley = Small pulley, mm
    .echo = small pulley { $value } mm
part-input-hub = Hub material
part-input-style = Style of coupling
part-input-diameter = Diameter of the shaft, mm
    .echo = shaft { $value } mm
part-input-secondDiameter = Diameter of the second shaft, mm
    .echo = second shaft { $value } mm
part-input-width = Width of the key, mm
    .echo = width { $value } mm
part-input-height = Height of the key, mm
    .echo = height { $value } mm
part-input-length = Length of the key, mm
    .echo = key length { $value } mm
part-input-endLength = Length of the hub or shaft end, mm
    .echo = hub or shaft end { $value } mm
part-input-allowedStress = Allowed crushing stress, MPa
    .echo = { $value } MPa allowed
notice-key-section = There is no standard key { $given }. The section { $standard } would suit.
notice-not-a-part = Name one part: a chain, a V-belt, a coupling or a key. A task with a reducer or a drum is for the commands select and drive.
notice-part-foreign = “{ $text }”: I have no such tables. I size roller chains, classical V-belts, pin-and-bush and star couplings, and parallel keys.
notice-part-driven = A chain or a belt is sized from its driving shaft, which has the small sprocket or pulley. Give that shaft's power or torque and its speed, without “output” or the index 2.
notice-part-loads-differ = A contradiction: { $power } kW at { $speed } rpm is { $implied } N·m, and { $torque } N·m is given. Keep the power or the torque.
