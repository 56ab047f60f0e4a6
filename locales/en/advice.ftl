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
