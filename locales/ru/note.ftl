## Pictures

picture-motor = электродвигатель
    .flanged = фланцевый электродвигатель
picture-hollow = { $name }, с полым выходным валом
picture-reducer = редуктор { $size }, u = { $ratio }
picture-gearmotor = мотор-редуктор { $size }, u = { $ratio }
picture-bevel = { $series } редуктор { $size }, u = { $ratio }
picture-coupling = муфта
picture-v-belt = клиноремённая передача, u = { $ratio }
picture-flat-belt = плоскоремённая передача, u = { $ratio }
picture-chain = цепная передача, u = { $ratio }
picture-open-spur = открытая цилиндрическая передача, u = { $ratio }
picture-open-bevel = открытая коническая передача, u = { $ratio }
picture-drum = приводной барабан
picture-hoist = { $falls ->
        [1] канатный барабан с грузом
       *[other] канатный барабан и полиспаст кратности { $falls }
    }
picture-graph = Момент
    .time = Время
picture-sprocket = тяговая звёздочка
picture-machine = рабочий орган машины
picture-motor-shaft = Вал двигателя
picture-shaft = Вал { $number }
picture-input-shaft = Входной вал
picture-output-shaft = Выходной вал
picture-ratio-deviation = Отклонение передаточного числа
picture-load-title = { $size } и другие габариты, u = { $ratio }
picture-load-limit = допускаемое значение, 100 %
picture-load-pass = условие выполнено
picture-load-warn = превышение, не исключающее выбор
picture-load-fail = условие не выполнено

## The note: what recurs

note-title-select = Расчёт и выбор редуктора
note-title-check = Проверочный расчёт редуктора
note-title-drive = Расчёт привода и выбор редуктора
note-table = Таблица
note-figure = Рисунок
note-where = где
note-column-parameter = Параметр
note-column-quantity = Величина
note-column-value = Значение
note-column-ground = Основание
note-column-source = Источник
note-column-check = Проверка
note-column-comparison = Расчётное и допускаемое значения
note-column-use = Загрузка, %
note-column-verdict = Условие
note-column-size = Типоразмер
note-column-reason = Причина
note-column-field = Часть
note-column-meaning = Значение
note-column-motor = Двигатель
note-column-reducer = Редуктор
note-column-assessment = Оценка
note-column-position = Поз.
note-column-item = Наименование и обозначение
note-column-count = Кол.
note-column-remark = Примечание
note-own = задано в исходных данных
note-catalogued = по каталогу для выбранного редуктора
note-common = общепринятое значение, в источниках не приведено
note-recommended = рекомендуемое значение

## Names that the note words more formally than the chat

note-input-torque = Момент на выходном валу
    .drive = Момент на приводном валу
note-input-inputSpeed = Частота вращения входного вала
note-input-outputSpeed = Частота вращения выходного вала
note-input-speed = Частота вращения приводного вала
note-input-ratio = Передаточное число редуктора
note-input-hoursPerDay = Продолжительность работы в сутки, ч
note-input-startsPerHour = Число пусков в час
note-input-dutyCycle = Продолжительность включения ПВ
note-input-motor-power = Мощность заданного двигателя
note-input-motor-speed = Частота вращения заданного двигателя
note-input-gearmotor = Исполнение
note-input-prefer = Критерий выбора серии
note-input-critical = Ответственность механизма
note-input-exclude = Исключённый тип редуктора
note-input-speedBound = Частота вращения выходного вала должна быть
note-input-speedTolerance = Допускаемое отклонение частоты вращения
note-input-runIn = Ввод в эксплуатацию
note-input-method = Методика расчёта
note-input-elasticInput = Соединение входного вала
note-input-elasticOutput = Соединение выходного вала
note-input-ratioRange = Пределы передаточного числа редуктора
note-input-openRadialLoad = Нагрузка на вал от открытой передачи
note-input-factor = Коэффициент { $symbol }
note-unit-torque = Н·м
note-unit-power = кВт
note-unit-speed = об/мин
note-unit-force = Н
note-unit-mass = кг
note-unit-velocity = м/с
note-unit-length = мм
note-unit-hours = ч
note-unit-percent = %
note-unit-temperature = °C
note-unit-seconds = с

## Given data

note-given = Исходные данные
note-aim-select = Требуется выбрать стандартный редуктор по данным таблицы { $table }.
note-aim-check = Требуется проверить, пригоден ли заданный редуктор для работы в условиях, указанных в таблице { $table }.
note-aim-drive = Требуется рассчитать привод и выбрать для него электродвигатель и стандартный редуктор по данным таблицы { $table }.
note-unread = В расчёте не учтены следующие данные задания: { $list }.
note-assumed = Принятые допущения
    .lead = Условия, которые в задании не оговорены, принимаем по таблице { $table }.
    .build = исполнение редуктора в части, не оговорённой заданием, – обычное для серии
    .other = Принимаем также следующее:
    .one = Принимаем также: { $item }.
note-graph = График нагрузки
    .lead = График нагрузки показан на рисунке { $figure }, где { $T } – номинальный момент, { $t } – продолжительность цикла.
note-rounding = Промежуточные результаты округляем до { $digits ->
        [4] четырёх
        [5] пяти
       *[6] шести
    } значащих цифр; в КПД и процентах оставляем на одну цифру меньше.
note-drive-scheme = Кинематическая схема привода
    .lead = Схема привода показана на рисунке { $figure }; параметры валов на ней взяты из дальнейшего расчёта.
note-reducer-scheme = Кинематическая схема редуктора
    .lead = Схема редуктора показана на рисунке { $figure }; взаимное положение валов на ней условное.

## The drive

note-drive = Энергетический и кинематический расчёт привода
note-demand = Параметры приводного вала
    .hoist = Привод вращает канатный барабан механизма подъёма. { $falls ->
        [1] Груз подвешен на одной ветви каната
       *[other] Полиспаст уменьшает натяжение каната и увеличивает его скорость пропорционально своей кратности; потери в блоках не учитываем
    }. Ускорение свободного падения принимаем равным 9,81 м/с².
note-required = Мощность двигателя
    .faster = С принятыми далее двигателем и передаточными числами приводной вал вращается быстрее заданного. Момент на нём считаем прежним, поэтому мощность возрастает.
    .graph = Нагрев двигателя оцениваем по эквивалентной (среднеквадратичной) нагрузке. Доли момента k_i и времени t_i для каждой ступени берём по рисунку { $figure }.
    .starts = Она не больше требуемой, поэтому пуск на выбор двигателя не влияет.
    .method = По методике выбора редуктора { $power }, см. формулу ({ $formula }). Двигатель должен обеспечить и её.
note-alternatives = Варианты привода
    .lead = В таблице { $table } сравниваем варианты привода. Для каждого указаны частота вращения двигателя { $nm }, общее передаточное число { $uT }, подходящий редуктор, его передаточное число { $uN } и { $rest }. Оценка дана в сравнении с принятым вариантом.
    .open = передаточное число каждой открытой передачи { $last }
    .speed = получаемая частота вращения приводного вала { $last }
    .taken = принят
    .lost = принятый лучше: { $why }
    .unnamed = на { $speed } об/мин
note-lost-oversized = редуктор недогружен
note-lost-self-locking = самоторможение не обеспечено
note-lost-ratio = больше отклонение частоты вращения
note-lost-start = перегрузка редуктора при пуске
note-lost-plain-worm = лишняя ступень в редукторе
note-lost-high-ratio = меньше долговечность при большом передаточном числе
note-lost-harsh-duty = меньше долговечность при толчках и частых пусках
note-lost-one-worm = две червячные ступени вместо одной
note-lost-cooling = редуктор требует охлаждения
note-lost-efficiency = ниже КПД
note-lost-reserve = меньше запас по нагрузке
note-lost-smaller = редуктор крупнее
note-lost-simpler = больше ступеней
note-lost-catalogued = у редуктора нет обозначения для заказа
note-lost-warnings = больше ограничений по применению
note-lost-motor = двигатель крупнее
note-lost-open-ratio = менее удачное передаточное число открытой передачи
note-lost-equal = равноценен
note-lost-lighter-motor = двигатель тяжелее
note-lost-lighter = двигатель с редуктором тяжелее
note-lost-unchecked = вал не проверен на заданную нагрузку
note-lost-reduces = редуктор не снижает частоту вращения
note-lost-parts = нет стандартной передачи или муфты
note-lost-keys = перегружена шпонка
note-lost-wheels = звёздочки или шкивы крупнее
note-passed-fast = не рассматриваем: подходит более тихоходный двигатель
note-passed-no-unit = нет подходящего редуктора
note-motor = Выбор электродвигателя
note-efficiencies = КПД звеньев привода
    .lead = Потери в звеньях привода учитываем по таблице { $table }. Звенья пронумерованы от двигателя.
note-motor-taken = Принимаем электродвигатель { $name } { $source }: { $figures }.
note-motor-given = Двигатель задан: { $figures }.
note-motor-data = Диаметр вала двигателя – { $shaft } мм, масса – { $mass } кг.
note-split = Передаточные числа
    .actual = Его фактическое значение по каталогу { $ratio }.
    .reducer = Из стандартного ряда принимаем номинальное передаточное число редуктора { $ratio }.
    .given = Номинальное передаточное число редуктора задано: { $ratio }.
    .own = Передаточное число { $stage } задано: { $ratio }.
    .chosen = Передаточное число { $stage } назначаем: { $ratio }.
    .rest = Передаточное число { $stage }:
note-of-coupling = муфты
note-of-reducer = редуктора
note-of-chain = цепной передачи
note-of-v-belt = клиноремённой передачи
note-of-flat-belt = плоскоремённой передачи
note-of-open-spur = открытой цилиндрической передачи
note-of-open-bevel = открытой конической передачи
note-pull = Консольная нагрузка
    .input = На входной вал действует нагрузка от { $element } { $force }, найденная по формуле ({ $formula }).
    .output = На выходной вал действует нагрузка от { $element } { $force }, найденная по формуле ({ $formula }).
note-shafts = Частоты вращения, мощности и моменты на валах
    .lead = Для каждого вала находим частоту вращения { $n }, мощность { $P }, угловую скорость ω и вращающий момент { $T }; индекс обозначает вал. Расчёт ведём по мощности, которую двигатель отдаёт под нагрузкой, а не по номинальной.
note-shaft-table = Параметры валов привода
    .lead = Результаты сведены в таблицу { $table }.
    .motor = Двигателя
    .speed = Частота вращения { $n }, об/мин
    .angular = Угловая скорость ω, рад/с
    .power = Мощность { $P }, кВт
    .torque = Вращающий момент { $T }, Н·м
note-shaft-key = Далее индекс 1 относится к входному валу редуктора (на схеме – { $input }), индекс 2 – к выходному ({ $output }). Данные для выбора редуктора:
    .bearings = Момент на выходе редуктора взят без потерь в подшипниках приводного вала, поэтому он больше, чем в таблице валов.

## The reducer

note-selection = Выбор редуктора
    .lead = Расчёт ведём по методике { $source }. Типоразмеры серии перебираем от меньшего к большему до первого, который проходит по всем обязательным условиям. Ниже приведён расчёт для него: { $size }, { $series }.
note-duty = Расчётная нагрузка
    .lead = Расчёт ведём по методике { $source }. Проверяемый типоразмер – { $size }, { $series }.
note-ratio = Передаточное число
    .exact = Оно совпадает с требуемым.
note-torque = Расчётный момент
note-factors = Коэффициенты условий работы
    .lead = Условия работы учитываем коэффициентами, приведёнными в таблице { $table }.
note-row-shocks = Слабые толчки в методике не выделены, поэтому с запасом принимаем значение для средних.
note-row-speed = Частоты { $speed } в каталоге нет, поэтому используем данные для { $row } об/мин.
    .faster = Частоты { $speed } в каталоге нет, поэтому используем данные для { $row } об/мин: при меньшей частоте допускаемый момент не ниже.
note-row-pulley = Для шкивов больше { $row } мм данных в источнике нет, поэтому мощность с запасом принята для этого диаметра.
note-checks = Проверка редуктора
note-capacity = Нагрузочная способность
note-radial = Консольные нагрузки
note-power = Мощность двигателя
    .start = Мощность и пуск
    .input = Мощность на входном валу
note-verdict-parts = Подобраны и проверены следующие звенья: { $list }.
note-verdict-keys = Шпонки на валах редуктора проходят по смятию.
note-verdict-speed = Частота вращения приводного вала составляет { $speed } об/мин и отличается от требуемой на { $deviation } %.
note-verdict-refused = Стандартные изделия не удалось подобрать для следующих звеньев: { $list }.
note-verdict-apart = Следующие звенья рассчитывают отдельно: { $list }.
note-verdict-key = Шпоночное соединение { $shaft ->
        [input] входного
       *[output] выходного
    } вала не проходит по смятию и требует усиления.
note-verdict-brake = Механизм подъёма должен быть оснащён тормозом.
note-heat = Нагрев

## Checks, named as they follow "условие" and "проверка"

note-check-torque = по моменту
note-check-power = по мощности
note-check-motor = по мощности двигателя
note-check-ratio = по отклонению передаточного числа
note-check-radial-input = по консольной нагрузке на входной вал
note-check-radial-output = по консольной нагрузке на выходной вал
note-check-thermal = по нагреву
note-check-series-note = по моменту с учётом ограничений каталога
note-check-start-overload = по перегрузке при пуске
note-check-contact = по контактной прочности
note-check-bending = по прочности на изгиб
note-check-peak = по пиковому моменту
note-condition = Условие { $name }:
    .use = загрузка { $percent } %
    .pass = Условие ({ $formula }) выполнено: { $outcome }.
    .warn = Условие ({ $formula }) не выполнено: { $outcome }. По принятой методике такое превышение не исключает выбор.
    .fail = Условие ({ $formula }) не выполнено: { $outcome }.
note-why-not-given = Проверку { $name } не выполняем: нагрузка не задана. Допускаемое значение – { $limit }.
note-why-not-limited = Проверка { $name } не требуется: для этого редуктора ограничение не установлено.
note-why-in-factor = Отдельная проверка { $name } не требуется: он учтён температурным коэффициентом.
note-why-not-printed = Проверка { $name } не выполнена: допускаемое значение в источниках не приведено.
note-why-no-motor = Проверка { $name } не выполнена: неизвестна кратность пускового момента двигателя.
note-why-many-starts = Проверка { $name } не выполнена: таблица методики заканчивается на 80 пусках в час.
note-summary = Результаты проверок
    .lead = Результаты сведены в таблицу { $table }.
    .table = Результаты проверки { $size }
note-load = Загрузка типоразмеров по каждому условию
    .lead = На рисунке { $figure } показано, как при той же нагрузке загружены другие типоразмеры серии.
note-status-pass = выполнено
note-status-warn = превышение допускается
note-status-fail = не выполнено
note-status-skipped = не проверялось
note-status-needless = не требуется
note-status-no-data = нет данных
note-rejected = Отклонённые типоразмеры
    .lead = Меньшие типоразмеры серии не подходят по причинам, указанным в таблице { $table }.
    .factors = Коэффициенты зависят от типоразмера, поэтому расчётный момент у них может быть другим.

## The unit

note-unit = Характеристика редуктора
    .motor = Характеристики редуктора и двигателя
note-data = Основные данные редуктора
note-designation = Состав условного обозначения
    .lead = Условное обозначение: { $designation }. Его части пояснены в таблице { $table }.
note-ratings = Техническая характеристика { $size }
    .lead = Данные редуктора при расчётной частоте вращения приведены в таблице { $table }.
    .type = Тип
    .stages = Число ступеней
    .centre = Межосевое расстояние выходной ступени, мм
    .cone = Внешнее конусное расстояние, мм
    .ratio = Номинальное передаточное число
    .input-speed = Частота вращения входного вала, об/мин
    .output-speed = Частота вращения выходного вала, об/мин
    .torque = Номинальный момент на выходном валу, Н·м
    .power = Номинальная мощность на входном валу, кВт
    .efficiency = КПД
    .radial-input = Допускаемая консольная нагрузка на входном валу, Н
    .radial-output = Допускаемая консольная нагрузка на выходном валу, Н
    .mass = Масса, кг
note-dimensions = Габаритные и присоединительные размеры
    .lead = Размеры приведены в { $count ->
        [1] таблице { $first }
        [2] таблицах { $first } и { $last }
       *[other] таблицах { $first }–{ $last }
    }. Буквенные обозначения соответствуют чертежам источника.
    .table = { $part }, мм { $source }
    .omitted = Не приведены размеры, которые не удаётся однозначно прочесть в источнике: { $letters }.
    .hollow = Размер d_вых относится к сплошному выходному валу; размеры полого вала даны отдельно.
note-oil = Смазка
    .lead = Смазочный материал – { $lubricant } { $source }.
    .volume = Объём заливки – от { $least } до { $most } л в зависимости от положения червяка.
    .viscosity = Рекомендуемая вязкость – { $viscosity } мм²/с при 40 °C.
    .brands = Подходящие марки: { $list }.
    .ask = Марку для этих условий следует согласовать с изготовителем.

## Remarks, the conclusion and the sources

note-remarks = Замечания к расчёту
note-replacement = Сравнение с заменяемым редуктором
    .lead = Известные данные заменяемого и нового редукторов сопоставлены в таблице { $table }.
    .old = Заменяемый
    .new = Новый
    .name = Редуктор
note-own-factors = Коэффициенты, заданные в исходных данных вместо табличных: { $list }.
note-example = Исходные данные совпадают с опубликованным примером «{ $title }». Настоящий расчёт выполнен по таблицам и отличается от него: { $why }
note-conclusion = Заключение
note-the-reducer = редуктор { $name }
note-the-gearmotor = мотор-редуктор { $name }
note-the-bevel = { $series } редуктор ({ $size } мм, u = { $ratio })
note-verdict-selected = Принимаем { $unit }. Расчётный момент на его выходном валу – { $torque } Н·м, частота вращения – { $speed } об/мин.
    .drive = Принимаем { $unit }. Расчётный момент на его выходном валу – { $torque } Н·м.
note-verdict-pass = Проверяемый { $unit } пригоден для работы в заданных условиях.
note-verdict-fail = Проверяемый { $unit } непригоден для работы в заданных условиях: { $failed }.
note-max-torque = По нагрузочной способности он допускает в этих условиях момент до { $torque } Н·м.
note-is-smallest = Это наименьший подходящий типоразмер серии.
note-smaller-would-do = Условиям отвечает и меньший { $unit }.
note-right-size = Условиям отвечает { $unit }.
note-verdict-motor = Электродвигатель – { $name } мощностью { $power } кВт.
note-verdict-warned = Допущены превышения: { $list }.
note-verdict-unchecked = Из-за отсутствия данных { $count ->
        [1] не выполнена проверка
       *[other] не выполнены проверки
    } { $list }.
note-sources = Список использованных источников
note-column-condition = Формула

## The title page, the contents and the stamp

note-cover = ПОЯСНИТЕЛЬНАЯ ЗАПИСКА
    .department = Кафедра «{ $department }»
    .author = Исполнитель, группа { $group }
    .supervisor = Руководитель
note-contents = Содержание
note-stamp = Основная надпись
    .change = Изм.
    .sheet = Лист
    .document = № докум.
    .signature = Подп.
    .date = Дата
    .author = Разраб.
    .checker = Пров.
    .standards = Н. контр.
    .approver = Утв.
    .letter = Лит.
    .sheets = Листов
    .group = гр. { $group }
    .title = { $title }. Пояснительная записка

## Values as they follow their names in the tables of given data

note-value-critical-true = повышенная
note-value-critical-false = обычная
note-value-load-uniform = равномерная
note-value-reversing-true = есть
note-value-reversing-false = нет
note-value-cooling-natural = естественное
note-value-cooling-water = водяное
note-value-cooling-fan = вентилятором
note-value-cooling-fan-water = вентилятором и водяное
note-value-elasticInput-true = упругое
note-value-elasticInput-false = жёсткое
note-value-elasticOutput-true = упругое
note-value-elasticOutput-false = жёсткое
note-value-selfLocking-true = требуется
note-value-selfLocking-false = не требуется
note-value-market-true = рассматриваются
note-value-market-false = не рассматриваются
note-value-layout-parallel = параллельное
note-value-layout-right-angle = под прямым углом
note-value-layout-coaxial = соосное
note-value-speedBound-max = не выше заданной
note-value-speedBound-min = не ниже заданной
note-value-prefer-compact = наименьший габарит
note-value-design-jet-true = есть
note-value-design-jet-false = нет
note-value-engine-electric = электрический
note-value-lubricant-semi-fluid = полужидкая
