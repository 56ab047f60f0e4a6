## The card of a drive, and its alternatives

drive-motor = Motor { $name }: { $power } kW, { $speed } rpm
drive-own-motor = as given
drive-needed = { $power } kW needed, at a total efficiency of { $efficiency }
drive-ratio = Total ratio { $total }: { $parts }
drive-ratio-direct = The ratio needed is { $total }; the reducer has { $ratio }
drive-shaft = Shaft
drive-shaft-motor = motor
drive-splits = Ratio splits
drive-split = { $motor }, { $speed } rpm: { $size }, u = { $ratio }
drive-split-open = open stage { $ratio }
drive-more-splits = …and { $count } more
drive-one-split = The motor and the ratio are fixed. To compare others, clear them under “Change”.
drive-other-motors = Of the same power: { $list }

## Remarks and refusals

notice-no-motor = A motor of { $needed } kW is needed, and the { $speed } rpm АИР motors end at { $power } kW. Give your own motor.
notice-try-motor-speed = It works with a { $speed } rpm motor and a reducer of u = { $ratio }.
notice-motor-too-weak = A { $power } kW motor is too weak: { $needed } kW is needed.
notice-motor-overloaded = The motor is overloaded by { $percent } %; the guide allows up to 5 %.
notice-larger-motor = A smaller motor has the power, but the method asks for at least { $needed } kW.
notice-smaller-motor-overloaded = { $name } ({ $power } kW) would do too: overloaded by { $percent } %, with up to 5 % allowed.
notice-split-below-one = The total ratio, { $total }, is below the reducer’s { $ratio }: the open stage would have to speed up.
notice-split-mismatch = With no open stage the reducer needs a ratio near { $total }, not { $ratio }.
notice-no-split = The motor and the reducer could not be matched. Set the series or the reducer’s efficiency.
notice-try-ratio = It works with a reducer of u = { $ratio }.
notice-try-open-stage = Add a belt or a chain, or choose another type of reducer.
notice-try-no-open-stage = Drop the open stage, or choose another type of reducer.
notice-open-ratio-unusual = The open stage has u = { $openRatio }; { $least } to { $most } is usual. { $advice ->
        [type] Choose a type of reducer with a larger ratio.
        [scheme] Take it out of the scheme, or choose another type of reducer.
       *[split] Change the motor or the reducer’s ratio.
    }
notice-open-ratio-ceiling = The open stage ({ $kind }) would need u = { $openRatio }, and none is made above { $limit }. That is a common course value, not the books’.
notice-ratio-snapped = The series has no ratio { $given }; the nearest, { $ratio }, is used.
notice-radial-unknown = The load on the { $shaft ->
        [input] input
       *[output] output
    } shaft ({ $kind }) is not given, and not checked.
notice-faster-than-asked = The shaft turns faster than asked. If the machine keeps its torque ({ $torque } N·m), this reducer is too small.
