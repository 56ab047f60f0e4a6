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
