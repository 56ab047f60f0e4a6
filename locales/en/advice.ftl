## Ratings in intermittent duty

correction-below-continuous = an intermittent rating is no lower than the continuous one
sym-Ki = K_int
    .name = service factor against a rating for the actual duty

## Dimensions

view-unprinted = { $part }: the books print no dimensions, so they must be obtained from the maker.
part-conical-input = Conical input end
part-conical-output = Conical output end
view-masses = Mass { $mass } kg in a cast-iron housing, { $aluminium } kg in aluminium
note-aluminium = The mass is that with a cast-iron housing; with an aluminium one it is { $mass } kg.
note-market-dimensions = The known dimensions are given below; the rest are to be taken from the maker's drawing.
part-fan = Fan
part-motor = Motor on feet
part-motor-flange = Motor’s large flange
motor-mountings = Mountings (GOST 2479): { $list }.
    .feet = { $code }, on feet
    .feet-flange = { $code }, on feet with a large flange
    .flange = { $code }, with a large flange
    .feet-small-flange = { $code }, on feet with a small flange
    .small-flange = { $code }, with a small flange
note-motor-dimensions = Dimensions of the motor
    .lead = The dimensions of the { $name } motor are in tables { $first } and { $last }.

## Warnings on a worm unit's lubricant

notice-oil-preheat = The oil sets at { $limit } °C: at { $ambient } °C it must be heated before starting.
notice-oil-cold = The catalogue names no oil below { $limit } °C: one that sets above { $ambient } °C needs pre-heating.
notice-grease-cold = Semi-fluid grease is rated down to { $limit } °C: { $ambient } °C needs pre-heating or another lubricant.
notice-grease-fast = Semi-fluid grease allows { $limit } m/s at the wheel, which may reach { $velocity } m/s here: oil is safer.

## The catalogue's general advice. The chat and the note share it, so its voice is impersonal.

advice-topic-service = Servicing
advice-topic-use = Advice on use
advice-topic-order = Ordering
note-advice = Servicing and ordering
    .service = Servicing follows the catalogue { $source }.
    .use = The following advice of the maker applies to this drive { $source }.
    .order = The order follows the catalogue { $source }.
advice-shipped-filled = The unit comes filled for the worm position ordered; at an overhaul it is flushed and refilled.
advice-shipped-dry = The unit comes dry, and is filled to the level hole before the first start.
advice-oil-changes = The first oil change, with a flush, is at { $firstChange } h; the oil is then checked every { $inspection } h and changed as needed.
advice-oil-temperature = The oil must not run hotter than { $limit } °C.
advice-grease = Semi-fluid grease lasts { $life } h or more at ambients of { $coldest } to +{ $hottest } °C; it is drained warm, just after a stop.
advice-no-mixing = Brands of lubricant must not be mixed.
advice-breather = The breather goes at the top of the housing, however the unit is mounted.
advice-gearmotor = Where the layout allows, a gearmotor is better than a reducer with a separate motor.
advice-flange-or-arm = A flange, or shaft mounting with a torque arm, is preferable to feet.
advice-protection = A soft starter or a torque-limiting coupling would ease the dynamic loads, and may allow a smaller size.
advice-geared-worm = More torque or life is most simply had from the ЦЧ or ПЧ series.
advice-lower-ratio = Where the kinematics allow, a ratio of { $limit } or less is better.
advice-output-coupling = The output shaft is best joined to the machine by a flexible coupling, which takes up shocks and misalignment.
advice-large-unit = A unit this large has particular need of protection from overloads and accidents.
advice-lower-factor = The service factor of { $factor } raised the size: easier conditions may allow a smaller one.
advice-order = An order states the full designation and the catalogue number K04R0508; conditions outside the method are agreed with the maker.
advice-order-motor = The motor is described separately: current and phases, number of speeds, voltage, protection class, version and any brake.
