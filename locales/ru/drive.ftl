## The card of a drive, and its alternatives

drive-motor = Двигатель { $name }: { $power } кВт, { $speed } об/мин
drive-own-motor = заданный
drive-needed = Нужно { $power } кВт; общий КПД { $efficiency }
drive-needed-more = Нужно { $power } кВт с запасом; общий КПД { $efficiency }
drive-equivalent = Эквивалентная мощность { $power } кВт
drive-motor-built-in = { $motor }, в составе мотор-редуктора
drive-ratio = Общее передаточное число { $total }: { $parts }
drive-ratio-off = Общее передаточное число { $total } (нужно { $needed }): { $parts }
drive-actual-speed = На приводном валу выйдет { $speed } об/мин
drive-chain = Цепь { $name }, { $links } зв.; звёздочки z = { $small } и { $large }
drive-belt = Ремень { $name }, { $count } шт.; шкивы { $small } и { $large } мм
drive-coupling = Муфта { $style ->
        [star] со звёздочкой
       *[muvp] МУВП
    } { $torque } Н·м на валы { $first } и { $second } мм
drive-parts-assumed = Для передач и муфт принято: { $list }
drive-ratio-direct = Нужно u = { $total }, у редуктора { $ratio }
drive-shaft = Вал
drive-shaft-motor = дв.
drive-splits = Разбивка передаточного числа
drive-split = { $motor }, { $speed } об/мин: { $size }, u = { $ratio }
drive-split-open = открытая передача { $ratio }
drive-more-splits = …и ещё { $count }
drive-one-split = С заданными двигателем и передаточными числами другой разбивки нет. Чтобы сравнить варианты, очистите их в «Изменить».
drive-only-split = Другой подходящей разбивки нет.
drive-split-lost = (выбранный лучше: { $why })
drive-passed-over = На { $speed } об/мин: { $why }
passed-over-fast = быстроходный двигатель берут, только если не подходит более тихоходный
passed-over-no-unit = нет подходящего редуктора
drive-next = { $size }, u = { $ratio }
drive-next-motor = { $unit } с { $name } на { $speed } об/мин
why-first-lighter-motor = двигатель той же мощности легче
why-first-lighter = вместе с двигателем он легче
why-first-reduces = редуктор с u = 1 ничего не понижает
why-first-parts = для него есть стандартные передача и муфты
why-first-keys = его шпонки нагружены легче
why-first-wheels = звёздочки и шкивы меньше
motor-speed-echo = на { $speed } об/мин
drive-other-motors = Той же мощности: { $list }

## Remarks and refusals

notice-no-motor = Нужен двигатель от { $needed } кВт, а { $motors } на { $speed } об/мин заканчиваются на { $power } кВт. Задайте свой двигатель.
notice-try-motor-speed = Получится с двигателем на { $speed } об/мин и редуктором с u = { $ratio }.
notice-motor-too-weak = Двигателя { $power } кВт мало: нужно { $needed } кВт.
notice-motor-overloaded = Двигатель перегружен на { $percent } %; пособие допускает до 5 %.
notice-larger-motor = По мощности хватило бы двигателя поменьше, но методика требует от { $needed } кВт.
notice-motor-short-by-loss = С учётом потерь перед редуктором ({ $kind }) нужно { $needed } кВт, а у двигателя { $power } кВт: надёжнее взять следующий по мощности.
notice-smaller-motor-overloaded = Можно взять и { $name } ({ $power } кВт): перегрузка { $percent } %, допустимо до 5 %.
notice-split-below-one = С двигателем на { $speed } об/мин нужно передаточное число { $total }, а у одного редуктора уже { $ratio }: открытой передаче пришлось бы ускорять.
notice-split-mismatch = Редуктору нужно передаточное число около { $total }, а задано { $ratio }, и взять разницу на себя некому.
notice-no-split = Не удалось согласовать двигатель и редуктор. Задайте серию или КПД редуктора.
notice-shaft-outpulled = По моменту подошёл бы { $size } с u = { $ratio }, но { $kind } перегружает его вал. { $check }: { $comparison }.
notice-try-ratio = Получится с редуктором с u = { $ratio }.
notice-try-open-stage = Добавьте в схему ещё одну ступень, ремень или цепь, либо выберите другой тип редуктора.
notice-try-no-open-stage = Уберите из схемы открытую передачу либо выберите другой тип редуктора.
notice-open-ratio-unusual = У открытой передачи ({ $kind }) u = { $openRatio }, а { $range ->
        [own] задано
       *[usual] обычно
    } от { $least } до { $most }. { $advice ->
        [given] Проверьте задание.
        [locking] Остальное забрал редуктор: самоторможению нужно u больше 31,5.
        [type] Выберите тип редуктора с бо́льшим передаточным числом.
        [scheme] Уберите её из схемы или выберите другой тип редуктора.
       *[split] Измените двигатель или передаточное число редуктора.
    }
notice-open-ratio-ceiling = { $origin ->
        [given] Открытой передаче ({ $kind }) задано
       *[rest] С двигателем на { $speed } об/мин и редуктором с u = { $ratio } на открытую передачу ({ $kind }) приходится
    } u = { $openRatio }, а больше { $limit } не делают. Это обычный предел из курса деталей машин, не из методичек.
notice-ratio-snapped = Передаточного числа { $given } в серии нет, взято ближайшее: { $ratio }.
notice-radial-unknown = Нагрузка на { $shaft ->
        [input] входной
       *[output] выходной
    } вал ({ $kind }) не задана и не проверена.
notice-slower-than-asked = Вал медленнее заданного, а мощность взята заданная: поэтому моменты в таблице на { $percent } % выше, в запас.
notice-faster-than-asked = По номинальным передаточным числам вал даёт { $speed } об/мин, на { $percent } % больше заданного: на столько же увеличена мощность.
notice-bad-graph = Доли времени в графике нагрузки дают в сумме { $total }, а должны давать 1. Паузу задайте ступенью с нулевым моментом.
notice-hoist = Канат на барабане: { $pull } Н, { $rope } м/с. Для подъёма груза нужен тормоз.
notice-block-losses = Потери в полиспасте не учтены: на деле мощность и момент немного больше.
notice-equivalent-power = Эквивалентная мощность по графику { $equivalent } кВт{ $smaller ->
        [yes] : по нагреву хватило бы { $name } ({ $power } кВт).
       *[no] ; меньшего двигателя она не даёт.
    }
notice-motor-for-start = По мощности хватило бы { $name }, но при перегрузке { $peak } он не стронет привод.
notice-motor-start-weak = Двигатель не стронет привод: нужна кратность пускового момента { $needed }, а у него { $limit }.
notice-motor-start-unknown = Пуск не проверен: кратность пускового момента двигателя должна быть не меньше { $needed }.
notice-no-coaxial = Во встроенных сериях соосных редукторов нет; ближе всего цилиндрический с параллельными валами. Соосную серию может добавить владелец бота из таблицы завода.
notice-ratio-out-of-range = У подходящих редукторов нет передаточных чисел от { $min } до { $max }.
notice-try-air = В серии АИР такой двигатель есть.
notice-motor-not-listed = Этого двигателя нет в таблицах: мощность и частоту смотрите на его табличке.
notice-own-coupling = Выходной конец редуктора — зубчатая полумуфта: упругая муфта к нему не подбирается.
notice-own-wheel = Нагрузка на вал ({ $kind }) пересчитана на заданный диаметр { $given } мм, а сама передача подобрана для { $sized } мм.
notice-motor-shaft-assumed = Вал двигателя принят { $diameter } мм, как у { $name }.
notice-try-free-stage = Если не задавать передаточное число открытой передачи, решение есть.
notice-large-wheel = Ведомое колесо передачи выходит { $diameter } мм: проверьте, поместится ли оно.
notice-part-off-range = Со стандартными деталями { $kind } даёт u = { $openRatio }, а задано от { $least } до { $most }.
notice-most-pull = Нагрузка на { $shaft ->
        [input] входной
       *[output] выходной
    } вал ({ $kind }) не рассчитана: допустимо до { $force } Н.
notice-least-wheel = Зубчатое колесо на { $shaft ->
        [input] входном
       *[output] выходном
    } валу — не меньше { $diameter } мм: вал выдержит { $force } Н.
notice-reducer-for-pull = По моменту хватило бы { $size }, но его { $shaft ->
        [input] входной
       *[output] выходной
    } вал не выдержит нагрузки ({ $kind }){ $tried ->
        [chain] {" "}даже с увеличенными звёздочками.
        [belt] {" "}даже с увеличенными шкивами.
       *[nothing] .
    }
notice-hollow-output = Выходной вал полый, а на нём стоит { $kind }: нужен вставной вал или сплошной конец.
notice-key-overloaded = Шпонка { $shaft ->
        [input] входного
       *[output] выходного
    } вала: смятие{ $at ->
        [peak] {" "}при пике
       *[load] {""}
    } { $stress } > { $limit } МПа. { $end ->
        [cone] Затяните ступицу гайкой на конусе
       *[plain] Посадите ступицу с натягом
    }{ $larger ->
        [yes] {" "}или возьмите { $size }.
       *[no] {" "}или закажите вал { $twoKeys ->
            [yes] с двумя шпонками.
           *[no] со шлицами.
        }
    }
notice-key-unchecked = Шпонка { $shaft ->
        [input] входного
       *[output] выходного
    } вала не проверена: в книге нет его размеров.

## Inputs, sources and symbols

input-motorSeries = Серия двигателя
    .echo = серия { $value }
    .ask = Из какой серии взять двигатель?
input-shaftDiameter = Диаметр приводного вала
    .echo = приводной вал { $value } мм
    .ask = Какой диаметр у вала машины под муфтой, мм?
input-motorShaftDiameter = Диаметр вала двигателя
    .echo = вал двигателя { $value } мм
    .ask = Какой диаметр у вала двигателя, мм?
input-couplingStyle = Тип муфт
    .ask = Какие взять муфты?
value-couplingStyle-muvp = муфты МУВП
value-couplingStyle-star = муфты со звёздочкой
input-chainLubrication = Смазка цепи
    .ask = Как смазывается цепь?
value-chainLubrication-periodic = периодическая смазка цепи
value-chainLubrication-drip = капельная смазка цепи
value-chainLubrication-bath = цепь в масляной ванне
input-chainIncline = Наклон цепи, °
    .echo = наклон цепи { $value }°
    .ask = Под каким углом к горизонту стоит цепная передача, °?
book-air-catalogue = каталог «ЕС Трейд»
    .full = Электродвигатели АИР, 5АИ : каталог / ООО «ЕС Трейд». — С. 5–7.
book-series-4a = справочные данные
    .full = Двигатели асинхронные серии 4А : справочные данные.
sym-mL = m
    .name = масса груза
sym-FL = F_гр
    .name = вес груза
sym-vL = v_гр
    .name = скорость подъёма груза
sym-iR = i_п
    .name = кратность полиспаста
sym-kS = k_дл
    .name = наибольшая длительная нагрузка в долях номинальной
sym-kE = k_экв
    .name = коэффициент эквивалентной нагрузки
sym-kP = k_пуск
    .name = перегрузка при пуске
sym-kV = k_n
    .name = отношение действительной частоты вращения к заданной
sym-Peq = P_экв
    .name = эквивалентная мощность
sym-Pstart = P_пуск
    .name = мощность двигателя, нужная для пуска
sym-Pleast = P_наим
    .name = мощность, по которой выбирают двигатель
sym-dW = d_расч
    .name = диаметр звёздочки или шкива по расчёту
sym-uO_ = u_{ $index }
    .name = передаточное число звена { $index }
sym-kG_ = k_{ $index }
    .name = доля момента на ступени { $index } графика
sym-tG_ = t_{ $index }
    .name = доля времени на ступени { $index } графика

## A motor's name explained

motor-field-series = { $family ->
        [air] асинхронный двигатель серии АИР
        [four] асинхронный двигатель четвёртой серии
       *[other] серия асинхронных двигателей
    }
motor-field-variant = модификация; её данные могут отличаться от основного исполнения
motor-field-frame = высота оси вала, мм
motor-field-body = { $length ->
        [short] короткая
        [long] длинная
       *[medium] средняя
    } станина
motor-field-core = { $length ->
        [short] короткий
       *[long] длинный
    } сердечник статора
motor-field-poles = число полюсов: синхронная частота { $speed } об/мин
motor-field-climate = климатическое исполнение и категория размещения
motor-ratings = Данные { $name }
motor-rating = { $power } кВт, { $speed } об/мин, { $torque } Н·м
motor-torque-ratios = Кратность момента: пускового { $start }, максимального { $peak }
motor-shaft-diameter = Диаметр вала { $shaft } мм

## The parts of a drive, behind their button

parts-title = Передачи, муфты и шпонки
parts-duty = Ведущий вал: { $torque } Н·м, { $speed } об/мин
parts-chain = Звёздочки: { $z1 } и { $z2 } зуб., диаметры { $d1 } и { $d2 } мм
    Длина { $links } зв., межосевое расстояние { $centres } мм
parts-belt = Ремней: { $count }; шкивы { $d1 } и { $d2 } мм
    Межосевое расстояние { $centres } мм, натяжение ветви { $pretension } Н
parts-ratio = u = { $actual } (нужно { $ratio }), скорость { $velocity } м/с
parts-ratio-moved = Взято u = { $sized } вместо { $ratio }, чтобы не выйти за заданные пределы
parts-coupling = Отверстия { $first } и { $second } мм, наружный диаметр { $diameter } мм
parts-load = Нагрузка на валы { $force } Н
parts-own-load = Редуктор проверен по вашим данным: { $force } Н
parts-factored-load = В проверке редуктора, с коэффициентом режима: { $force } Н
drive-unsized = { $kind }: u = { $ratio }, размеры не рассчитаны
parts-no-tables = Таблиц для расчёта этой передачи нет.
parts-key = Шпонка { $shaft ->
        [input] входного
       *[output] выходного
    } вала
parts-key-end = { $shape ->
        [cone] Конический конец
       *[plain] Вал
    } { $diameter } мм, { $torque } Н·м
parts-key-none = У этого конца шпонки нет.
parts-peak = Учтён пиковый момент { $torque } Н·м
parts-assumed = Принято: { $list }
parts-second-hand = Таблицы передач, муфт и шпонок взяты из вторых рук: перед заказом сверьте их со стандартом.
