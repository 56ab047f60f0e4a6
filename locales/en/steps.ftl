## Units

unit-Nm = N·m
unit-kW = kW
unit-rpm = rpm
unit-N = N
unit-mm = mm
unit-ms = m/s
unit-rads = rad/s
unit-kg = kg
unit-h = h
unit-s = s

## Books: the short name, and the full reference

book-ntc = NTC catalogue
    .full = NTC Reduktor. Modernised worm reducers and gearmotors, catalogue K04R0508. St Petersburg (in Russian).
book-gstu-2010 = GSTU 2010
    .full = Konovalov, Poleychuk, Tkachev. Selecting a worm reducer. Gomel: Sukhoi State Technical University, 2010 (in Russian).
book-gstu-2009 = GSTU 2009
    .full = Tkachev, Konovalov. Selecting a reducer. Gomel: Sukhoi State Technical University, 2009 (in Russian).
book-gstu-bevel-helical = bevel-helical guide
    .full = A method of selecting a bevel-helical reducer: a course project guide (in Russian).
book-course-guide = course guide
    .full = A guide to the course project in Mechanics: selecting standard reducers (in Russian).
book-course-values = machine design course
    .full = Values in common use in machine design courses.
source-table = { $book }, table { $table }
source-section = { $book }, { $table }
source-pages = { $book }, p. { $pages }
source-series = the table of series { $series }
source-interpolated = interpolated
source-own = your own value
source-common = a common value, not from the books
source-reducer = that of the selected reducer

## The rows and columns of tables

axis-hours = { $value } h/day
axis-starts = starts an hour: { $value }
axis-centre = centre distance { $value } mm
axis-ambient = { $value } °C
axis-dutyCycle = duty cycle { $value } %
axis-pause = pause { $value } s
axis-life = life { $value } h
axis-use = power use { $value } %
axis-K1 = row K₁ = { $value }
axis-ratio = u = { $value }
axis-speed = { $value } rpm
axis-size = { $value }
axis-motor = { $value }
axis-elastic = elastic elements { $value ->
        [both] on both shafts
        [input] on the input only
        [output] on the output only
       *[none] on neither shaft
    }
axis-position = { $value ->
        [under] worm under the wheel
        [over] worm over the wheel
        [wheel-vertical] wheel shaft vertical
       *[worm-vertical] worm vertical
    }
axis-reversing = { $value ->
        [yes] reversing
       *[no] no reversing
    }
axis-place = { $value ->
        [outdoors] outdoors
       *[indoors] indoors
    }
axis-strength = { $value ->
        [contact] contact
       *[bending] bending
    }
axis-reversingNote = reversing −{ $value } %
axis-startsNote = frequent starts −{ $value } %
axis-overWheelNote = worm over the wheel −{ $value } %

## Factors, by what they account for

factor-regime = service regime factor
factor-temperature = temperature factor
factor-lubricant = lubricant factor
factor-elastic = elastic elements factor
factor-reversing = reversing factor
factor-run-in = running-in factor
factor-position = worm position factor
factor-life = service life factor
factor-engine = prime mover and shock factor
factor-hours = daily hours factor
factor-starts = starts factor
factor-duty-cycle = duty cycle factor
factor-load = load factor
factor-life-contact = life factor for contact
factor-life-bending = life factor for bending
factor-efficiency-coupling = efficiency of the coupling
factor-efficiency-reducer = efficiency of the reducer
factor-efficiency-v-belt = efficiency of the V-belt
factor-efficiency-flat-belt = efficiency of the flat belt
factor-efficiency-chain = efficiency of the chain
factor-efficiency-open-spur = efficiency of the open spur gear
factor-efficiency-open-bevel = efficiency of the open bevel gear
factor-efficiency-bearings = efficiency of a pair of bearings

## Symbols as printed, with the subscript after an underscore

sym-Kduty = K_duty
sym-Kreverse = K_rev
sym-Kworm = K_worm
sym-K2contact = K_2H
sym-K2bending = K_2F
sym-pi = π
sym-n1 = n_1
    .name = input speed
sym-n2 = n_2
    .name = required output speed
sym-n2N = n_2N
    .name = output speed at the nominal ratio
sym-n2A = n_2act
    .name = actual output speed
sym-nRow = n_row
    .name = speed of the table’s row
sym-u = u
    .name = required ratio
sym-uN = u_N
    .name = nominal ratio of the reducer
sym-uA = u_act
    .name = actual ratio of the reducer
sym-du = Δu
    .name = deviation of the ratio
sym-dn = Δn
    .name = deviation of the speed
sym-T2 = T_2
    .name = output torque
sym-P1 = P_1
    .name = input power
sym-P2 = P_2
    .name = output power
sym-eta = η
    .name = efficiency of the reducer
sym-K = K
    .name = service factor
sym-Ke = K_E
    .name = service factor
sym-Kur = K_S
    .name = service factor
sym-Kmin = K_min
    .name = least service factor asked for
sym-T2e = T_2d
    .name = design torque
sym-T2c = T_d
    .name = design torque
sym-P1e = P_1d
    .name = design power
sym-Trow = T_row
    .name = torque of the table’s row
sym-Prow = P_row
    .name = power of the table’s row
sym-Tn = T_N
    .name = rated torque
sym-Pn = P_N
    .name = rated power
sym-kd = k_d
    .name = derating by the series’ note
sym-Td = T_allow
    .name = allowed torque
sym-kn = k_n
    .name = derating factor for the duty
sym-Ti = T_int
    .name = rated torque in intermittent duty
sym-Tnote = T_note
    .name = design torque without the factors that the catalogue covers
sym-Tlim = T_lim
    .name = torque allowed in the duty
sym-F1 = F_in
    .name = radial load on the input shaft
sym-F2 = F_out
    .name = radial load on the output shaft
sym-F1c = F_in.d
    .name = design load on the input shaft
sym-F2c = F_out.d
    .name = design load on the output shaft
sym-F1row = F_in.row
    .name = table’s load on the input shaft
sym-F2row = F_out.row
    .name = table’s load on the output shaft
sym-F1n = F_in.max
    .name = allowed load on the input shaft
sym-F2n = F_out.max
    .name = allowed load on the output shaft
sym-Pheat = P_in.d
    .name = design input power
sym-Pterm = P_th
    .name = thermal power
sym-Kt = K_T
    .name = cooling factor
sym-Plim = P_allow
    .name = power that heating allows
sym-Pmin = P_min
    .name = least motor power
sym-PminK = P_min.K
    .name = power with the service factor, as in the 2009 guide
sym-Pm = P_m
    .name = rated power of the motor
sym-lambda = λ
    .name = starting torque ratio
sym-Tstart = T_start
    .name = output torque at starting
sym-Tpeak = T_start.lim
    .name = torque allowed at starting
sym-T2max = T_peak
    .name = peak torque on the output shaft
sym-kOver = k_over
    .name = short overload allowed
sym-Tover = T_peak.lim
    .name = peak torque allowed
sym-fH = f_H
    .name = start frequency factor
sym-Kstart = K_start
    .name = starting overload
sym-Kp = K_P
    .name = power use
sym-fA = f_A
    .name = power use factor
sym-fW = f_W
    .name = temperature factor
sym-PG1 = P_G1
    .name = thermal power without a fan
sym-PG2 = P_G2
    .name = thermal power with a fan
sym-Pfan = P_fan
    .name = power allowed with a fan
sym-Rc = (P/n)_H
    .name = required P/n for contact
sym-Rb = (P/n)_F
    .name = required P/n for bending
sym-RcN = (P/n)_H.max
    .name = allowed P/n for contact
sym-RbN = (P/n)_F.max
    .name = allowed P/n for bending
sym-F = F
    .name = pull
sym-v = v
    .name = velocity of the belt or chain
sym-D = D
    .name = drum diameter
sym-z = z
    .name = sprocket teeth
sym-p = p
    .name = chain pitch
sym-P = P
    .name = power on the driven shaft
sym-n = n
    .name = speed of the driven shaft
sym-T = T
    .name = torque on the driven shaft
sym-etaB = η_b
    .name = efficiency of a pair of bearings
sym-etaT = η_total
    .name = total efficiency
sym-Preq = P_req
    .name = required motor power
sym-nm = n_m
    .name = motor speed
sym-uT = u_total
    .name = total ratio
sym-uO = u_open
    .name = ratio of the open stage
sym-nD = n_act
    .name = actual speed of the driven shaft
sym-uF_ = u_act{ $index }
sym-D0 = D_0
    .name = coupling diameter
sym-d = d
    .name = diameter of the open gear
sym-n_ = n_{ $index }
    .name = speed of shaft { $shaft }
sym-w_ = ω_{ $index }
    .name = angular speed of shaft { $shaft }
sym-P_ = P_{ $index }
    .name = power on shaft { $shaft }
sym-T_ = T_{ $index }
    .name = torque on shaft { $shaft }
sym-eta_ = η_{ $index }
    .name = efficiency of element { $index }
motor-shaft = m
    .name = 0 (the motor’s)
