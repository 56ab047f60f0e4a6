## Ratings in intermittent duty

correction-below-continuous = с паузами допустимо не меньше, чем при непрерывной работе
sym-Ki = K_реж
    .name = коэффициент условий работы при моменте, заданном для фактического режима

## Dimensions

view-unprinted = { $part }: размеры в книгах не приведены, их следует запросить у изготовителя.
part-conical-input = Конический конец входного вала
part-conical-output = Конический конец выходного вала
view-masses = Масса { $mass } кг в чугунном корпусе, { $aluminium } кг в алюминиевом
note-aluminium = Масса указана для чугунного корпуса; в алюминиевом корпусе она составляет { $mass } кг.
part-fan = Вентилятор
part-motor = Двигатель на лапах
part-motor-flange = Большой фланец двигателя
motor-mountings = Исполнения по способу монтажа (ГОСТ 2479): { $list }.
    .feet = { $code } – на лапах
    .feet-flange = { $code } – на лапах с большим фланцем
    .flange = { $code } – с большим фланцем
    .feet-small-flange = { $code } – на лапах с малым фланцем
    .small-flange = { $code } – с малым фланцем
note-motor-dimensions = Размеры двигателя
    .lead = Размеры двигателя { $name } приведены в таблицах { $first } и { $last }.

## Warnings on a worm unit's lubricant

notice-oil-preheat = Масло застывает при { $limit } °C: при { $ambient } °C перед пуском нужен подогрев.
notice-oil-cold = Ниже { $limit } °C масло в каталоге не подобрано: если оно застывает выше { $ambient } °C, нужен подогрев.
notice-grease-cold = Полужидкая смазка рассчитана до { $limit } °C: при { $ambient } °C нужен подогрев или другая смазка.
notice-grease-fast = Полужидкая смазка допустима до { $limit } м/с на колесе, а здесь возможно до { $velocity } м/с: надёжнее масло.
