## Pictures

picture-motor = electric motor
    .flanged = flange-mounted motor
picture-hollow = { $name }, with a hollow output shaft
picture-reducer = reducer { $size }, u = { $ratio }
picture-gearmotor = gearmotor { $size }, u = { $ratio }
picture-bevel = { $series } reducer { $size }, u = { $ratio }
picture-coupling = coupling
picture-v-belt = V-belt drive, u = { $ratio }
picture-flat-belt = flat belt drive, u = { $ratio }
picture-chain = chain drive, u = { $ratio }
picture-open-spur = open spur gears, u = { $ratio }
picture-open-bevel = open bevel gears, u = { $ratio }
picture-drum = driving drum
picture-hoist = { $falls ->
        [1] rope drum with its load
       *[other] rope drum and tackle of { $falls } falls
    }
picture-graph = Torque
    .time = Time
picture-sprocket = hauling sprocket
picture-machine = driven machine
picture-motor-shaft = Motor shaft
picture-shaft = Shaft { $number }
picture-input-shaft = Input shaft
picture-output-shaft = Output shaft
picture-ratio-deviation = Ratio deviation
picture-load-title = { $size } and other sizes, u = { $ratio }
picture-load-limit = the limit, 100 %
picture-load-pass = condition met
picture-load-warn = exceeded, but the size is not ruled out
picture-load-fail = condition not met

## The note: what recurs

note-title-select = Calculation and selection of a reducer
note-title-check = Verification of a reducer
note-title-drive = Calculation of a drive and selection of its reducer
note-table = Table
note-figure = Figure
note-where = where
note-column-parameter = Parameter
note-column-quantity = Quantity
note-column-value = Value
note-column-ground = Basis
note-column-source = Source
note-column-check = Check
note-column-comparison = Design value and limit
note-column-use = Use, %
note-column-verdict = Condition
note-column-size = Size
note-column-reason = Reason
note-column-field = Field
note-column-meaning = Meaning
note-column-motor = Motor
note-column-reducer = Reducer
note-column-assessment = Assessment
note-column-position = Pos.
note-column-item = Item and designation
note-column-count = Qty
note-column-remark = Remark
note-own = set in the given data
note-catalogued = from the catalogue, for the selected reducer
note-common = a common value, not in the sources
note-recommended = the recommended value

## Names that the note words more formally than the chat

note-input-torque = Output torque
    .drive = Torque on the driven shaft
note-input-inputSpeed = Input shaft speed
note-input-outputSpeed = Output shaft speed
note-input-speed = Driven shaft speed
note-input-ratio = Reducer ratio
note-input-hoursPerDay = Running time a day, h
note-input-startsPerHour = Starts an hour
note-input-dutyCycle = Duty cycle
note-input-motor-power = Power of the given motor
note-input-motor-speed = Speed of the given motor
note-input-gearmotor = Build
note-input-prefer = Criterion for choosing the series
note-input-critical = Responsibility of the mechanism
note-input-exclude = Excluded type of reducer
note-input-speedBound = The output speed must be
note-input-speedTolerance = Allowed deviation of the speed
note-input-runIn = Commissioning
note-input-method = Method
note-input-elasticInput = Connection of the input shaft
note-input-elasticOutput = Connection of the output shaft
note-input-ratioRange = Range of the reducer’s ratio
note-input-openRadialLoad = Shaft load from the open stage
note-input-factor = Factor { $symbol }
note-unit-torque = N·m
note-unit-power = kW
note-unit-speed = rpm
note-unit-force = N
note-unit-mass = kg
note-unit-velocity = m/s
note-unit-length = mm
note-unit-hours = h
note-unit-percent = %
note-unit-temperature = °C
note-unit-seconds = s

## Given data

note-given = Given data
note-aim-select = A standard reducer is to be selected for the data of Table { $table }.
note-aim-check = The given reducer is to be verified for the duty of Table { $table }.
note-aim-drive = A drive is to be calculated, and its motor and standard reducer selected, for the data of Table { $table }.
note-unread = The calculation does not use these data of the task: { $list }.
note-assumed = Assumptions
    .lead = Conditions that the task does not state are assumed as in Table { $table }.
    .build = where the task is silent, the reducer has the usual build of its series
    .other = The following are also assumed:
    .one = Also assumed: { $item }.
note-graph = Load graph
    .lead = Figure { $figure } shows the load graph, where { $T } is the nominal torque and { $t } the length of a cycle.
note-rounding = Intermediate results are rounded to { $digits } significant digits, and efficiencies and percentages to one fewer.
note-drive-scheme = Kinematic scheme of the drive
    .lead = Figure { $figure } shows the drive; the figures on its shafts come from the calculation below.
note-reducer-scheme = Kinematic scheme of the reducer
    .lead = Figure { $figure } shows the reducer; the relative position of its shafts is schematic.

## The drive

note-drive = Power and kinematic calculation of the drive
note-demand = The driven shaft
    .hoist = The drive turns the rope drum of a hoist. { $falls ->
        [1] The load hangs on one fall of rope
       *[other] The tackle divides the rope’s pull, and multiplies its speed, by the number of falls; losses in the sheaves are neglected
    }. Gravity is taken as 9.81 m/s².
note-required = Motor power
    .faster = With the motor and the ratios taken below, the driven shaft turns faster than asked. Its torque is taken to stay the same, so the power rises.
    .graph = The motor’s heating is judged by the equivalent (root-mean-square) load. Each step’s shares of torque k_i and of time t_i are those of Figure { $figure }.
    .starts = This is within the required power, so starting does not bear on the choice of the motor.
    .method = The reducer’s method gives the { $power }, by formula ({ $formula }). The motor must supply that too.
note-alternatives = Alternatives for the drive
    .lead = Table { $table } compares the alternatives. Each has its motor speed { $nm }, total ratio { $uT }, a reducer that passes, its ratio { $uN } and { $rest }. Each is assessed against the one taken.
    .open = the ratio of each open stage { $last }
    .speed = the resulting speed of the driven shaft { $last }
    .taken = taken
    .lost = the one taken is better: { $why }
    .unnamed = of { $speed } rpm
note-lost-oversized = the reducer is underloaded
note-lost-self-locking = self-locking cannot be counted on
note-lost-ratio = the speed is further off
note-lost-start = the reducer is overloaded at starting
note-lost-plain-worm = the reducer has a needless stage
note-lost-high-ratio = a shorter life at a high ratio
note-lost-harsh-duty = a shorter life under shocks and frequent starts
note-lost-one-worm = two worm stages in place of one
note-lost-cooling = the reducer needs cooling
note-lost-efficiency = lower efficiency
note-lost-reserve = less reserve
note-lost-smaller = a larger reducer
note-lost-simpler = more stages
note-lost-catalogued = the reducer has no designation to order by
note-lost-warnings = more reservations
note-lost-motor = a larger motor
note-lost-open-ratio = a less suitable ratio of the open stage
note-lost-equal = as good
note-lost-lighter-motor = a heavier motor
note-lost-lighter = the motor and the reducer are heavier
note-lost-unchecked = its shaft is not checked for the given load
note-lost-reduces = the reducer does not reduce the speed
note-lost-parts = no standard chain, belt or coupling
note-lost-keys = a key is overloaded
note-lost-wheels = larger sprockets or pulleys
note-passed-fast = not considered: a slower motor will do
note-passed-no-unit = no reducer passes
note-motor = Selection of the motor
note-efficiencies = Efficiencies of the drive’s elements
    .lead = Losses are taken as in Table { $table }. The elements are numbered from the motor.
note-motor-taken = Motor { $name } is taken { $source }: { $figures }.
note-motor-given = The motor is given: { $figures }.
note-motor-data = The motor’s shaft is { $shaft } mm in diameter, and its mass is { $mass } kg.
note-split = Ratios
    .actual = The catalogue gives its actual value as { $ratio }.
    .reducer = The reducer’s nominal ratio is taken from the standard range: { $ratio }.
    .given = The reducer’s nominal ratio is given: { $ratio }.
    .own = The ratio of { $stage } is given: { $ratio }.
    .chosen = The ratio of { $stage } is chosen: { $ratio }.
    .rest = The ratio of { $stage }:
note-of-coupling = the coupling
note-of-reducer = the reducer
note-of-chain = the chain drive
note-of-v-belt = the V-belt drive
note-of-flat-belt = the flat belt drive
note-of-open-spur = the open spur gears
note-of-open-bevel = the open bevel gears
note-pull = Radial load
    .input = The input shaft bears the load of { $element }, { $force }, from formula ({ $formula }).
    .output = The output shaft bears the load of { $element }, { $force }, from formula ({ $formula }).
note-shafts = Speeds, powers and torques on the shafts
    .lead = Each shaft has a speed { $n }, a power { $P }, an angular speed ω and a torque { $T }; the subscript names the shaft. The calculation starts from the power that the motor gives under load, not from its rating.
note-shaft-table = The shafts of the drive
    .lead = Table { $table } gathers the results.
    .motor = Motor
    .speed = Speed { $n }, rpm
    .angular = Angular speed ω, rad/s
    .power = Power { $P }, kW
    .torque = Torque { $T }, N·m
note-shaft-key = From here on, subscript 1 is the reducer’s input shaft ({ $input } in the scheme) and subscript 2 its output shaft ({ $output }). The reducer is selected for:
    .bearings = The reducer’s output torque is taken before the loss in the driven shaft’s bearings, so it is larger than in the table of shafts.

## The reducer

note-selection = Selection of the reducer
    .lead = The calculation follows the method of { $source }. The sizes of the series are tried from the smallest up, until one meets every binding condition. That size is worked through below: { $size }, { $series }.
note-duty = Design load
    .lead = The calculation follows the method of { $source }. The size to be verified is { $size }, { $series }.
note-ratio = Ratio
    .exact = It is the one required.
note-torque = Design torque
note-factors = Service factors
    .lead = The factors of Table { $table } account for the operating conditions.
note-row-shocks = The method has no light shocks, so the value for moderate ones is taken, on the safe side.
note-row-speed = The catalogue does not list { $speed }, so its data for { $row } rpm are used.
    .faster = The catalogue does not list { $speed }, so its data for { $row } rpm are used: at a lower speed the rated torque is no less.
note-row-pulley = The source has no pulleys above { $row } mm, so the power is taken for that diameter, on the safe side.
note-checks = Checks of the reducer
note-capacity = Load capacity
note-radial = Radial loads
note-power = Motor power
    .start = Power and starting
    .input = Input power
note-verdict-parts = These elements are sized and checked: { $list }.
note-verdict-keys = The keys on the reducer’s shafts pass in crushing.
note-verdict-speed = The driven shaft turns at { $speed } rpm, { $deviation } % off the required speed.
note-verdict-refused = No standard part was found for: { $list }.
note-verdict-apart = To be designed separately: { $list }.
note-verdict-key = The keyed joint of the { $shaft ->
        [input] input
       *[output] output
    } shaft fails in crushing, and must be strengthened.
note-verdict-brake = The hoist must have a brake.
note-heat = Heat

## Checks, named as they follow "condition" and "check"

note-check-torque = on torque
note-check-power = on power
note-check-motor = of the motor’s power
note-check-ratio = on the ratio’s deviation
note-check-radial-input = on the input shaft’s radial load
note-check-radial-output = on the output shaft’s radial load
note-check-thermal = on heat
note-check-series-note = on torque under the catalogue’s limits
note-check-start-overload = on the starting overload
note-check-contact = on contact strength
note-check-bending = on bending strength
note-check-peak = on the peak torque
note-condition = The condition { $name }:
    .use = { $percent } % used
    .pass = Condition ({ $formula }) is met: { $outcome }.
    .warn = Condition ({ $formula }) is not met: { $outcome }. Under this method such an excess does not rule the size out.
    .fail = Condition ({ $formula }) is not met: { $outcome }.
note-why-not-given = The check { $name } is not made: no load is given. The limit is { $limit }.
note-why-not-limited = No check { $name } is needed: this reducer has no such limit.
note-why-in-factor = No separate check { $name } is needed: the temperature factor covers it.
note-why-not-printed = The check { $name } is not made: the sources print no limit.
note-why-no-motor = The check { $name } is not made: the motor’s starting torque ratio is not known.
note-why-many-starts = The check { $name } is not made: the method’s table ends at 80 starts an hour.
note-summary = Results of the checks
    .lead = Table { $table } gathers the results.
    .table = Checks of { $size }
note-load = Use of each size in each check
    .lead = Figure { $figure } shows how the same duty loads other sizes of the series.
note-status-pass = met
note-status-warn = excess allowed
note-status-fail = not met
note-status-skipped = not checked
note-status-needless = not needed
note-status-no-data = no data
note-rejected = Rejected sizes
    .lead = Table { $table } says why the smaller sizes of the series do not do.
    .factors = The factors depend on the size, so their design torque may differ.

## The unit

note-unit = Data of the reducer
    .motor = Data of the reducer and the motor
note-data = Main data of the reducer
note-designation = Fields of the designation
    .lead = The designation is { $designation }. Table { $table } explains its fields.
note-ratings = Technical data of { $size }
    .lead = Table { $table } gives the reducer’s data at the design speed.
    .type = Type
    .stages = Number of stages
    .centre = Centre distance of the output stage, mm
    .cone = Outer cone distance, mm
    .ratio = Nominal ratio
    .input-speed = Input speed, rpm
    .output-speed = Output speed, rpm
    .torque = Rated output torque, N·m
    .power = Rated input power, kW
    .efficiency = Efficiency
    .radial-input = Allowed radial load on the input shaft, N
    .radial-output = Allowed radial load on the output shaft, N
    .mass = Mass, kg
note-dimensions = Overall and mounting dimensions
    .lead = The dimensions are in { $count ->
        [1] Table { $first }
        [2] Tables { $first } and { $last }
       *[other] Tables { $first }–{ $last }
    }. The letters are those of the source’s drawings.
    .table = { $part }, mm { $source }
    .omitted = Left out, as the source cannot be read unambiguously: { $letters }.
    .hollow = The size d_вых is that of a solid output shaft; the hollow one is given separately.
note-oil = Lubrication
    .lead = The lubricant is { $lubricant } { $source }.
    .volume = The fill is { $least } to { $most } l, by the worm’s position.
    .viscosity = The recommended viscosity is { $viscosity } mm²/s at 40 °C.
    .brands = Suitable grades: { $list }.
    .ask = The grade for these conditions is to be agreed with the maker.

## Remarks, the conclusion and the sources

note-remarks = Remarks on the calculation
note-replacement = Comparison with the unit replaced
    .lead = Table { $table } sets what is known of the old unit beside the new one.
    .old = Old
    .new = New
    .name = Reducer
note-own-factors = Factors set in the given data in place of the tables’: { $list }.
note-example = The given data match the published example “{ $title }”. This calculation follows the tables, and differs from it: { $why }
note-conclusion = Conclusion
note-the-reducer = reducer { $name }
note-the-gearmotor = gearmotor { $name }
note-the-bevel = { $series } reducer ({ $size } mm, u = { $ratio })
note-verdict-selected = The { $unit } is selected. The design torque on its output shaft is { $torque } N·m, and the speed is { $speed } rpm.
    .drive = The { $unit } is selected. The design torque on its output shaft is { $torque } N·m.
note-verdict-pass = The { $unit } is fit for the given duty.
note-verdict-fail = The { $unit } is not fit for the given duty: { $failed }.
note-max-torque = By its load capacity, it allows up to { $torque } N·m under this duty.
note-is-smallest = It is the smallest passing size of its series.
note-smaller-would-do = The smaller { $unit } also meets the conditions.
note-right-size = The { $unit } meets the conditions.
note-verdict-motor = The motor is { $name }, { $power } kW.
note-verdict-warned = These excesses are accepted: { $list }.
note-verdict-unchecked = For want of data, { $count ->
        [1] no check is
       *[other] no checks are
    } made { $list }.
note-sources = References
note-column-condition = Formula

## The title page, the contents and the stamp

note-cover = EXPLANATORY NOTE
    .department = Department of { $department }
    .author = Student of group { $group }
    .supervisor = Supervisor
note-contents = Contents
note-stamp = Title block
    .change = Rev.
    .sheet = Sheet
    .document = Doc. no.
    .signature = Signed
    .date = Date
    .author = Author
    .checker = Checked
    .standards = Std. check
    .approver = Approved
    .letter = Stage
    .sheets = Sheets
    .group = group { $group }
    .title = { $title }. Explanatory note

## Values as they follow their names in the tables of given data

note-value-critical-true = raised
note-value-critical-false = ordinary
note-value-load-uniform = uniform
note-value-reversing-true = yes
note-value-reversing-false = no
note-value-cooling-natural = natural
note-value-cooling-water = by water
note-value-cooling-fan = by a fan
note-value-cooling-fan-water = by a fan and by water
note-value-elasticInput-true = elastic
note-value-elasticInput-false = rigid
note-value-elasticOutput-true = elastic
note-value-elasticOutput-false = rigid
note-value-selfLocking-true = required
note-value-selfLocking-false = not required
note-value-market-true = considered
note-value-market-false = not considered
note-value-layout-parallel = parallel
note-value-layout-right-angle = at a right angle
note-value-layout-coaxial = coaxial
note-value-speedBound-max = at most the given speed
note-value-speedBound-min = at least the given speed
note-value-prefer-compact = the smallest size
note-value-design-jet-true = yes
note-value-design-jet-false = no
note-value-engine-electric = electric
note-value-lubricant-semi-fluid = semi-fluid grease
