## Grades

outcome-right = right
outcome-partial = partly checked
outcome-slip = a slip in the working
outcome-incomplete = incomplete
outcome-oversized = oversized
outcome-wrong-build = wrong build
outcome-wrong-ratio = wrong ratio
outcome-wrong-type = wrong type
outcome-fails = fails
outcome-unreadable = cannot be checked
outcome-blank = not answered
outcome-none = faulty variant
grade-tally = Students' answers: { $list }.
grade-common = The most common error is in { $count } works: { $error }.
grade-unchecked = Not checked (unreadable, or with nothing to hold it against): { $list }.
grade-belt-table = The belt is not checked: my power table for section { $section } starts at a pulley of { $least } mm.
grade-corrected = The answer names several reducers. The final one, { $graded }, was checked, and not { $list }.
grade-undecided = The final choice is unclear, so it was not checked. The answer names: { $list }. Keep one designation.
column-grade = Grade
column-departure = First departure

## Steps and figures

step-load = Load on the driven shaft
step-efficiency = Efficiency
step-power = Required power
step-motor = Motor
step-split = Ratio split
step-shafts = Shaft table
step-factors = Factors
step-factor = Factor { $symbol }
step-service-factor = Product of the factors
step-design-torque = Design torque
step-reducer = Reducer
step-parts = Chain, belt and couplings
figure-designation = reducer
figure-motor = motor
figure-motorPower = motor power
figure-serviceFactor = service factor
figure-designTorque = design torque
figure-drivenPower = output power
figure-drivenSpeed = output speed
figure-drivenAngular = output angular speed
figure-drivenTorque = output torque
figure-efficiency = efficiency
figure-requiredPower = required power
figure-totalRatio = total ratio
figure-reducerRatio = reducer ratio
figure-openRatio = open ratio
figure-open2Ratio = second open ratio
figure-chainRatio = chain ratio
figure-beltRatio = belt ratio
figure-chain = chain
figure-chainTeeth = teeth
figure-belt = belt
figure-beltCount = number of belts
figure-beltPulley = pulley diameter
figure-coupling = coupling
figure-inputCoupling = input coupling
figure-outputCoupling = output coupling
figure-key = key
figure-inputKey = input shaft’s key
figure-outputKey = output shaft’s key

## What is wrong. None of these gives the right answer away.

remark-departs-table = { $figure } = { $given } is not the table's
remark-departs-range = { $figure } = { $given } cannot come from this scheme
remark-departs-motor = { $figure } = { $given } is not the motor’s rated speed
remark-departs-formula = { $figure } = { $given } does not follow from the figures before it
remark-departs-task = { $figure } = { $given } does not follow from the variant's data
remark-two-ratios = The working has { $figure } = { $given }, but the designation has { $designated }: they must agree
remark-on-wheel = { $part } with { $symbol } = { $value }
remark-thousandfold = { $figure } = { $given } is 1000 times off: the units are mixed up
remark-no-unit = No reducer is named
remark-no-ratio = The designation { $given } has no ratio
remark-smaller-size = { $size } is larger than it need be: { $actual } N·m for a design torque of { $expected }
remark-too-strong = { $size } is far too strong: { $actual } N·m for a design torque of { $expected }
remark-other-build = The designation's { $field } is { $own }, and the variant's is { $demanded }
remark-other-ratio = A reducer ratio of { $actual } does not fit
remark-no-such-ratio = { $size } is not made with a ratio of { $actual }
remark-other-type = { $size } is { $own }, and the variant says { $demanded }
remark-other-kind = { $size } breaks the variant's condition "{ $demanded }"
remark-fails = { $size } is overloaded: { $checks }
remark-unrated = { $size } will not do for this variant: { $reason }
remark-unreadable = "{ $given }": { $reason }
remark-reason-none = the tables do not rate it under these conditions
remark-reason-unknown-designation = neither the catalogue nor the guides have this designation
remark-motor-weak = Motor { $given } is too weak: { $actual } kW where { $expected } is required
remark-motor-large = Motor { $given } is larger than it need be: { $actual } kW where { $expected } is required
remark-motor-speed = Motor { $given } is for { $actual } rpm, and the variant says { $expected }
remark-motor-series = Motor { $given } is not of the variant's series
remark-open-ratio = { $figure } = { $actual } is out of its limits
remark-part-unknown = "{ $given }" ({ $figure }): the tables have no such size
remark-part-weak = { $given } ({ $figure }) carries { $actual } N·m where { $expected } is needed
remark-part-fast = { $given } ({ $figure }) allows { $actual } rpm, and its shaft turns at { $expected }
remark-part-unfit = { $given } ({ $figure }) will not do at this power, speed and ratio
remark-part-large = { $given } ({ $figure }) is larger than it need be: { $actual } N·m where { $expected } is needed
remark-belts-few = Too few belts: { $actual } of this section will not do
remark-belts-many = Far more belts than are needed ({ $actual })
remark-belt-short = Belt { $given } is too short to go round this drive's pulleys
remark-belt-long = Belt { $given } is too long: the centres are over 2·(d1 + d2) apart
remark-key-section = { $given } ({ $figure }): this section is not for a shaft end of { $actual } mm
remark-key-long = { $given } ({ $figure }) is longer than the shaft end, of { $actual } mm
remark-follows = As a result: { $remark }.

## What is right, and where to look

right-value = it should be { $value }
right-least = at least { $value } are needed
right-range = anything from { $low } to { $high } works
right-no-ratio = this series has none that fits
right-choice = { $value } will do
right-coupling = a coupling for { $value } N·m will do
right-enough = { $value } is enough
hint-table = Where to look: { $source }.
hint-formula = Work it out again: { $figure } = { $formula }.
hint-efficiency = Check each factor against the table of efficiencies.
hint-load = Formulas: P = F·v (kW, kN, m/s); n = 60,000·v / (π·D), with D in mm; T = 9550·P / n.
hint-motor = Where to look: the table of motors. Take the smallest that gives the required power at the speed set.
hint-motor-speed = Where to look: the table of motors. The rated speed is below the synchronous one.
hint-split = Where to look: the ratios of the series. With the open stages, the reducer must give the speed set.
hint-factors = The variant gives this factor.
hint-reducer = Where to look: the variant, and the ratings of the series. Take the smallest size that passes every check.
hint-parts = Where to look: the table of sizes. Take the torque and speed of the stage's driving shaft.

## The summary

summary-sheet = Summary
summary-title = Grades. Works: { $total }
summary-number = No.
summary-who = Student
summary-grade = Grade
summary-step = First wrong step
summary-answer = Student's reducer
summary-remarks = Remarks
summary-bad-variant = Not graded: the variant was not solved. The sheet of solutions says why.
summary-common = Common errors
summary-error = { $error }: { $count } of { $total }

## The check in chat

review-right = No errors found
review-partial = Not all was checked. What was has no errors
review-checked = Checked: { $list }.
review-first = First error: { $step }
review-follows = What you chose after it will change too.
review-more = Further remarks: { $count }. Mend this one and send your working again.
review-given = Given: { $list }.
review-assumed = Assumed: { $list }. If your variant says otherwise, add that.
review-override = Below, the reducer is checked with your own factors.
review-no-variant = To check your figures I need the whole variant.
review-bad-variant = I cannot check your figures.
review-how = Write the variant, then "my work:" and your own figures:
review-sample = /check worm 400 Nm 1500/47 rpm 14 h, my work: K1=1 K2=1 Ke=1.2 T2e=480 Ч-125М-31,5
review-sample-drive = /check drive: coupling, worm reducer, chain, F=4 kN, v=0.8 m/s, D=300 mm, my work: efficiency=0.75 Preq=4.27 АИР112М4 ured=10 n2=144 T2=235
button-reveal = Show the right value
