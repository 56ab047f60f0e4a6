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
