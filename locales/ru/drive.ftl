## The card of a drive, and its alternatives

drive-motor = Двигатель { $name }: { $power } кВт, { $speed } об/мин
drive-own-motor = заданный
drive-needed = Нужно { $power } кВт при общем КПД { $efficiency }
drive-ratio = Общее передаточное число { $total }: { $parts }
drive-ratio-direct = Нужно u = { $total }, у редуктора { $ratio }
drive-shaft = Вал
drive-shaft-motor = дв.
drive-splits = Разбивка передаточного числа
drive-split = { $motor }, { $speed } об/мин: { $size }, u = { $ratio }
drive-split-open = открытая передача { $ratio }
drive-more-splits = …и ещё { $count }
drive-one-split = Двигатель и передаточное число заданы. Чтобы сравнить другие, очистите их в «Изменить».
drive-other-motors = Той же мощности: { $list }

## Remarks and refusals

notice-no-motor = Нужен двигатель от { $needed } кВт, а АИР на { $speed } об/мин заканчиваются на { $power } кВт. Задайте свой двигатель.
notice-try-motor-speed = Получится с двигателем на { $speed } об/мин и редуктором с u = { $ratio }.
notice-motor-too-weak = Двигателя { $power } кВт мало: нужно { $needed } кВт.
notice-motor-overloaded = Двигатель перегружен на { $percent } %; пособие допускает до 5 %.
notice-larger-motor = По мощности хватило бы двигателя поменьше, но методика требует от { $needed } кВт.
notice-smaller-motor-overloaded = Можно взять и { $name } ({ $power } кВт): перегрузка { $percent } %, допустимо до 5 %.
notice-split-below-one = Общее передаточное число { $total } меньше, чем у редуктора ({ $ratio }): открытой передаче пришлось бы ускорять.
notice-split-mismatch = Без открытой передачи редуктору нужно передаточное число около { $total }, а задано { $ratio }.
notice-no-split = Не удалось согласовать двигатель и редуктор. Задайте серию или КПД редуктора.
notice-try-ratio = Получится с редуктором с u = { $ratio }.
notice-try-open-stage = Добавьте в схему ремень или цепь либо выберите другой тип редуктора.
notice-try-no-open-stage = Уберите из схемы открытую передачу либо выберите другой тип редуктора.
notice-open-ratio-unusual = У открытой передачи u = { $openRatio }, а обычно от { $least } до { $most }. { $advice ->
        [type] Выберите тип редуктора с бо́льшим передаточным числом.
        [scheme] Уберите её из схемы или выберите другой тип редуктора.
       *[split] Измените двигатель или передаточное число редуктора.
    }
notice-open-ratio-ceiling = На открытую передачу ({ $kind }) приходится u = { $openRatio }, а больше { $limit } не делают. Это обычный предел из курса деталей машин, не из методичек.
notice-ratio-snapped = Передаточного числа { $given } в серии нет, взято ближайшее: { $ratio }.
notice-radial-unknown = Нагрузка на { $shaft ->
        [input] входной
       *[output] выходной
    } вал ({ $kind }) не задана и не проверена.
notice-faster-than-asked = Вал вращается быстрее заданного. Если момент машины останется прежним ({ $torque } Н·м), этого редуктора не хватит.
