## Checks

check-torque = Момент
check-power = Мощность
check-ratio = Передаточное число
check-radial-input = Нагрузка на входной вал
check-radial-output = Нагрузка на выходной вал
check-thermal = Нагрев
check-series-note = Момент по примечанию к серии
check-start-overload = Перегрузка при пуске
check-contact = P/n по контакту
check-bending = P/n по изгибу
check-peak = Пиковый момент
check-ratio-actual = { $actual } (в обозначении { $nominal })
check-ratio-differs = { $nominal } вместо { $wanted } ({ $deviation } %)
check-times-rated = { $comparison } номинала
check-radials-not-given = Консольные нагрузки не заданы; допустимо { $input } и { $output } Н
check-no-data = Нет данных для проверки: { $checks }
check-load-unchecked = { $check }, { $force } Н, не проверена: в каталоге нет предела. Спросите у завода.
why-not-given = не задана; допустимо { $limit }
why-not-limited = ограничения нет
why-in-factor = учтён в температурном коэффициенте
why-not-printed = в книгах нет предела, не проверено
why-not-in-table = в таблице серии нет предела, не проверено
why-no-motor = не проверена: задайте двигатель и кратность его пускового момента
why-many-starts = не проверена: таблица заканчивается на 80 пусках в час

## The card

card-bevel-name = { $series }, { $size } мм, u = { $ratio }
card-gearmotor = { $series } мотор-редуктор
card-summary = { $series }, { $speed } об/мин, КПД { $efficiency }
card-mass-no-motor = { $mass } без двигателя
card-nmrv-is-fast = На такую частоту рассчитаны червячные NMRV, но в методичках их нет.
card-design-torque = Расчётный момент: { $torque } × { $factor } = { $design } Н·м
card-motor = Двигатель: от { $power } кВт
card-motor-at-speed = Двигатель: от { $power } кВт при { $speed } об/мин
card-motor-named = { $name } ({ $power } кВт)
card-motor-own = Ваш двигатель { $power } кВт даст до { $torque } Н·м; нужно от { $needed } кВт
card-motor-2009 = С коэффициентом условий работы, как в методике 2009 года, двигатель — от { $power } кВт
card-power-gives = { $power } кВт на входе дадут { $torque } Н·м на выходе
card-power-cautious = В расчёте с запасом взято { $torque } Н·м, как при требуемой частоте: она меньше
card-motor-like = Такая мощность есть у { $named }
card-why = Почему: { $why }. Следующий — { $other }.
card-why-no-rival = Почему: другие подходящие намного больше, чем нужно.
card-why-alone = Почему: наименьший подходящий в серии { $series }.
card-margin = При { $list } нужен { $size }.
    .example = При { $list } нужен другой, например { $size }.
    .next = При { $list } — например, { $size }.
card-margin-none = При { $list } в этой серии габарита нет.
    .open = При { $list } нужен другой вариант.
card-assumed-too = Принято также: { $list }
card-was = Раньше здесь был { $name }. С тех пор расчёт уточнён: сверьтесь с заказом.
card-was-none = Раньше решения не было. С тех пор расчёт уточнён.
card-keys-unchecked = Шпонки на его валах не проверены
fix-drop-selfLocking = Тормоз вместо самоторможения
fix-layout = Взять { $value }: { $size }
margin-hoursPerDay = { $value } ч/сут
margin-startsPerHour = { $value } пусках в час
margin-ambient = { $value } °C
margin-load = { $value ->
        [heavy] сильных
       *[moderate] средних
    } толчках
margin-reversing = реверсе
margin-elasticOutput = цепи на выходе
margin-lubricant = минеральном масле
why-first-oversized = лучше подходит по нагрузке
why-first-self-locking = у него есть самоторможение
why-first-ratio = частота ближе к заданной
why-first-start = у следующего перегрузка при пуске
why-first-unchecked = его вал проверен на заданную силу
why-first-peak = он проверен на пиковый момент
why-first-plain-worm = до u = 40 хватает одной ступени
why-first-high-ratio = при u больше 40 он долговечнее простого червячного
why-first-harsh-duty = при толчках и частых пусках он долговечнее простого червячного
why-first-one-worm = один червяк проще двух
why-first-cooling = не нужно охлаждение
why-first-efficiency = выше КПД
why-first-reserve = больше запас
why-first-smaller = он меньше
why-first-simpler = меньше ступеней
why-first-catalogued = его можно заказать по обозначению
why-first-warnings = меньше оговорок
why-first-motor = двигатель меньше
why-first-open-ratio = передаточное число открытой передачи ближе к обычному
why-first-equal = из равных он первый в каталоге
card-smaller = { $size } мал. { $check }: { $comparison }
card-by-type = Другие типы:
card-option = { $size }, u = { $ratio }: { $speed } об/мин, КПД { $efficiency }, { $bulk }, загрузка { $load } %
card-option-unlocked = самоторможение только по спецзаказу
card-option-load = сила на валу не проверена
card-option-peak = пик не проверен
card-centre = межосевое { $centre } мм
card-no-mass = масса не указана
card-cone = Re { $centre } мм
card-lower-bounds = Таблица читается неоднозначно, взяты нижние оценки: { $checks }.
card-given = Дано: { $list }
card-assumed = Принято: { $list }
card-method = методика { $method }
card-unread = Не понял и не учёл: { $list }
card-quote = «{ $text }»
card-none = Подходящего редуктора нет
card-invalid = Так посчитать нельзя
card-missing = Не хватает данных: { $fields }.
card-doubt = Неясно, что значит «{ $text }»: { $options }?
card-or = или
card-pass = Подходит
card-pass-with-warning = Подходит с оговоркой
card-fail = Не подходит
card-max-torque = В этих условиях выдержит до { $torque } Н·м
card-is-smallest = Это наименьший подходящий габарит серии.
card-smaller-would-do = Хватит и меньшего:
card-smaller-would-warn = Меньший тоже проходит, но с оговоркой:
card-right-size = Подойдёт:

## Views behind the buttons

view-derivation = Расчёт
view-drive = Привод
view-reducer = Редуктор
view-checks = Проверки
view-rejected = Меньшие габариты
view-motor-as-asked = Двигатель и пуск выше рассчитаны по методике, для заданной частоты.
view-candidates = Варианты: наименьший габарит каждой серии
view-excluded = Не подошли
view-excluded-ratio = { $list }: нет близкого передаточного числа.
view-excluded-condition = { $list }: не отвечают вашим требованиям.
view-methods = Та же задача по разным методикам
view-method-row = K = { $factor }, расчётный момент { $torque } Н·м
view-one-method = Для этого типа в книгах только одна методика.
view-own-method = Серии с рынка считаются только по одной методике.
view-methods-hint = Коэффициенты у книг разные. Сдавайте по той, которую назвал преподаватель.
view-dimensions = Размеры { $size }, мм
view-mass = Масса { $mass } кг
view-no-dimensions = Размеры: нет данных. Возьмите чертёж у поставщика.
view-no-other-dimensions = Другие размеры: нет данных. Возьмите чертёж у поставщика.
view-omitted = Не приведены (столбец в таблице не определить): { $letters }
view-letters = Буквы — по чертежам в книге. Два числа через дробь напечатаны в одной ячейке.
view-no-end = Для конца { $end } диаметром { $diameter } мм в каталоге нет размеров: уточните исполнение.
view-motor-shaft = Двигатель { $name }: вал Ø{ $shaft } мм, масса { $mass } кг
view-oil = Масло
view-oil-volume = Объём { $least }–{ $most } л, смотря по положению червяка
view-oil-viscosity = Вязкость { $viscosity } мм²/с при 40 °C
view-oil-ask = Для этой смазки, температуры или частоты вращения марку уточните у изготовителя.
part-foot = Корпус
part-flange = Корпус на фланце
part-input-end = Конец входного вала
part-output-end = Конец выходного вала
part-ends = Концы валов
part-conical-ends = Конические концы валов
part-coupling-end = Конец вала в виде полумуфты
part-hollow-end = Полый вал
part-hollow-bores = Полый вал: отверстия на выбор
part-torque-arm = Реактивная штанга

## A designation explained

decode-centre = межосевое расстояние выходной ступени, мм
decode-size = типоразмер
decode-centres = межосевые расстояния ступеней, мм
decode-total-centre = условный габарит; у выходной ступени aw = { $centre } мм
decode-cone = конусное расстояние, мм
decode-suffix = { $suffix ->
        [M] модернизированный
        [N] зацепление Новикова
        [NM] зацепление Новикова, модифицированный
        [MRZ] завод-изготовитель
       *[ES] название серии
    }
decode-ratio = передаточное число
decode-speed = частота вращения выходного вала, об/мин
decode-motor-kilowatts = мощность двигателя, кВт
decode-ratings = Характеристики при u = { $ratio }
decode-rating = { $speed } об/мин: { $torque } Н·м
decode-bevel-rating = { $speed } об/мин на выходе: P/n { $contact } по контакту, { $bending } по изгибу
decode-power = { $power } кВт
decode-efficiency = КПД { $efficiency }
decode-radial = Консольные нагрузки: вход { $input } Н, выход { $output } Н
decode-ratios = Передаточные числа и моменты, Н·м
decode-ratios-at = Передаточные числа и моменты при { $speed } об/мин, Н·м
decode-at-least = не менее { $value }

## Worked examples: the title, and why the book's figures differ

example-differs = В книге иначе: { $why }
example-worm-2010 = Червячный, ГГТУ 2010
    .differs = там K = 1,21, потому что взяты K₃ = 0,8 и K₆ = 1,2, которых нет в таблицах методики; выбран Ч-125М.
example-ntc-1 = Конвейер, каталог НТЦ, пример 1
    .differs = каталог получает 1,9 кВт по данным, которых нет в его таблицах, и выбирает ПЧ-100М по КПД.
example-ntc-2 = Тихоходный, каталог НТЦ, пример 2
    .differs = каталог берёт ПЧ2-125/250М, но он рассчитан на 12 000 Н·м при расчётных 14 472.
example-ntc-gearmotor = Мотор-редуктор, каталог НТЦ
    .differs = каталог округляет K до 1,45 и выбирает МПЧ-125М за наибольший момент.
example-helical-2009 = Цилиндрический, ГГТУ 2009
    .differs = там выбран Ц2У-315НМ, а мощность двигателя (74 кВт) посчитана с коэффициентом условий работы.
example-bevel-helical = Коническо-цилиндрический
    .differs = редуктор стоит на улице, а термическая мощность взята для помещения, поэтому там нужен вентилятор.
example-drive-helical-1 = Привод: ремень и 1ЦУ
    .differs = написано «средние толчки», а взят класс Б (слабые); двигатель 709 об/мин, а по таблице 700.
example-drive-helical-2 = Привод: 1Ц2У и коническая передача
    .differs = написано «средние толчки», а взят класс Б (слабые).
example-drive-worm = Привод: червячный и цепь
    .differs = там Ч-125М с допускаемой нагрузкой 8000 Н, но по таблице она 7000 при расчётных 7463. Толчки взяты слабые, а не средние.
example-drive-bevel = Привод: конический и цепь
    .differs = двигатель там 719,25 об/мин, а по таблице 700. Выбран там узкий редуктор с Re 220.
example-drive-bevel-helical = Привод: ремень и КЦ1
    .differs = там 695 × 1,478 = 997,65, а на деле 1027 Н, и КЦ1-400 не проходит. Двигатель там 731 об/мин, по таблице 720.
